package dev.gltape.agent.window;

import dev.gltape.agent.record.GameThread;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One call of a hooked method. Every primitive is a Long, and true is 1. */
public final class HookCall {
    final String method;
    final GameThread thread;
    private final @Nullable Object[] arguments;
    private final @Nullable Object result;

    public HookCall(
            String method, @Nullable Object[] receiverAndArguments, @Nullable Object result, GameThread thread) {
        this.method = method;
        this.arguments = receiverAndArguments;
        this.result = result;
        this.thread = thread;
    }

    Object receiver() {
        return Objects.requireNonNull(arguments[0]);
    }

    @Nullable
    Object arg(int n) {
        return arguments[n + 1];
    }

    long number(int n) {
        return (Long) Objects.requireNonNull(arg(n));
    }

    @Nullable
    Object result() {
        return result;
    }

    /** Whether it returned true, or a handle. */
    boolean succeeded() {
        return result != null && !result.equals(0L);
    }
}
