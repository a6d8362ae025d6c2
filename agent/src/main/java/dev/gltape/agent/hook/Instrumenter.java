package dev.gltape.agent.hook;

import dev.gltape.agent.binding.Bindings;
import dev.gltape.agent.window.WindowHooks;
import dev.gltape.agent.window.WindowSystems;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import org.jspecify.annotations.Nullable;

/** Rewrites one class of a binding, perhaps ahead of time. */
final class Instrumenter {
    private final WindowSystems windowSystems;
    private final Sites sites;
    private final HookedMethods hooks;
    private final Map<String, Early> early = new ConcurrentHashMap<>();

    /** A class that is rewritten before the game asks for it. */
    private final class Early extends FutureTask<Optional<byte[]>> {
        final ClassLoader loader;
        final byte[] original;

        Early(String name, ClassLoader loader, byte[] original) {
            super(new Callable<Optional<byte[]>>() {
                @Override
                public Optional<byte[]> call() {
                    return Optional.ofNullable(rewrite(name, loader, original));
                }
            });
            this.loader = loader;
            this.original = original;
        }
    }

    Instrumenter(WindowSystems windowSystems, Sites sites, HookedMethods hooks) {
        this.windowSystems = windowSystems;
        this.sites = sites;
        this.hooks = hooks;
    }

    static boolean mayHaveGlNatives(String name) {
        if (name.startsWith("org/lwjgl/opengl")) {
            return !name.endsWith("Capabilities")
                    && !name.contains("$")
                    && !name.contains("/GLX")
                    && !name.contains("/WGL");
        }
        return name.equals("jogamp/opengl/gl4/GL4bcImpl")
                || name.equals("jogamp/opengl/es3/GLES3Impl")
                || name.equals("jogamp/opengl/es1/GLES1Impl");
    }

    boolean wants(String name, @Nullable ClassLoader loader) {
        return mayHaveGlNatives(name) || windowSystems.hooksFor(name, loader) != null;
    }

    void prepare(String name, ClassLoader loader, byte[] original) {
        Early task = new Early(name, loader, original);
        early.put(name, task);
        task.run();
    }

    /** Null if the class needs no change. */
    byte @Nullable [] instrument(String name, @Nullable ClassLoader loader, byte[] original) {
        Early task = early.remove(name);
        if (task != null && task.loader == loader && Arrays.equals(task.original, original)) {
            try {
                return task.get().orElse(null);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException e) {
                throw new IllegalStateException(e.getCause());
            }
        }
        return rewrite(name, loader, original);
    }

    private byte @Nullable [] rewrite(String name, @Nullable ClassLoader loader, byte[] original) {
        WindowHooks windowHooks = windowSystems.hooksFor(name, loader);
        ClassReader reader = new ClassReader(original);
        ClassWriter writer = new ClassWriter(reader, 0);
        ClassVisitor next = windowHooks == null ? writer : new HookWriter(writer, name, windowHooks, hooks);
        WrapperWriter wrappers = mayHaveGlNatives(name)
                ? new WrapperWriter(next, name, loader, Bindings.dialect(name, original), sites)
                : null;
        reader.accept(wrappers == null ? next : wrappers, 0);
        return windowHooks != null || (wrappers != null && wrappers.hasWrapped()) ? writer.toByteArray() : null;
    }
}
