package dev.gltape.agent.record;

import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.GlCommands;
import dev.gltape.formats.memory.Bytes;
import org.jspecify.annotations.Nullable;

/** The call that a thread is making, at C level, with its real addresses. Valid only during that call. */
public final class Invocation {
    private final GameThread thread;
    private final long[] args = new long[GlCommand.MAX_PARAMS];
    private final @Nullable Object[] bases = new Object[GlCommand.MAX_PARAMS];
    private GlCommand command = GlCommands.named("glGetError");
    private long result;

    Invocation(GameThread thread) {
        this.thread = thread;
    }

    public GlCommand command() {
        return command;
    }

    /** A pointer is its address, or its offset in {@link #base}. */
    public long[] args() {
        return args;
    }

    public long arg(int param) {
        return args[param];
    }

    public int intArg(int param) {
        return (int) args[param];
    }

    /** The array that a pointer points into; null for native memory. */
    public @Nullable Object base(int param) {
        return bases[param];
    }

    public @Nullable Object[] bases() {
        return bases;
    }

    /** The bytes at a pointer: fewer than asked for where its array ends, and none where it cannot be an address. */
    public Bytes memory(int param, long size) {
        return new Bytes().set(bases[param], args[param], Math.min(size, readable(param)));
    }

    /** What the driver returned; for a mapping, its address. */
    public long result() {
        return result;
    }

    public GameThread thread() {
        return thread;
    }

    public GameContext context() {
        return thread.context();
    }

    /** The most that can lie behind a pointer. */
    long readable(int param) {
        return GameMemory.readable(bases[param], args[param]);
    }

    void begin(GlCommand newCommand) {
        command = newCommand;
        result = 0;
    }

    void setResult(long newResult) {
        result = newResult;
    }
}
