package dev.gltape.agent.hook;

import dev.gltape.agent.binding.Dialect;
import dev.gltape.agent.binding.NativeSignature;
import dev.gltape.agent.record.Binding;
import dev.gltape.agent.record.CallPlan;
import org.jspecify.annotations.Nullable;

/** One wrapped native method. What it means is worked out at its first call, since most are never called. */
final class Site {
    final String owner;
    final String method;
    final String descriptor;
    final @Nullable ClassLoader loader;
    final Dialect dialect;
    /** Its fields are final, so another thread sees all of it or none. */
    @Nullable
    Meaning meaning;

    static final class Meaning {
        final Binding binding;
        final NativeSignature signature;
        final CallPlan plan;
        final boolean plain;

        Meaning(Binding binding, NativeSignature signature, CallPlan plan) {
            this.binding = binding;
            this.signature = signature;
            this.plan = plan;
            plain = plan.isPlain() && signature.isIdentity();
        }
    }

    Site(String owner, String method, String descriptor, @Nullable ClassLoader loader, Dialect dialect) {
        this.owner = owner;
        this.method = method;
        this.descriptor = descriptor;
        this.loader = loader;
        this.dialect = dialect;
    }
}
