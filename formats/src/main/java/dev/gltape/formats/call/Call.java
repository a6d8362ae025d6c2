package dev.gltape.formats.call;

import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.GlCommands;
import dev.gltape.formats.memory.Bytes;
import java.util.Arrays;

/**
 * One GL call at C level, whatever binding made it. Recorder and reader each reuse an instance; {@link #copy} keeps one.
 *
 * <p>An argument of up to 32 bits is held as a sign-extended int (a float as its raw bits; unsigned bytes, shorts and
 * booleans as their small positive value); a wider one as a long (a double as its raw bits).
 */
public final class Call {
    private final long[] args = new long[GlCommand.MAX_PARAMS];
    private final PointerKind[] kinds = new PointerKind[GlCommand.MAX_PARAMS];
    private final Bytes[] data = new Bytes[GlCommand.MAX_PARAMS];
    private GlCommand command;
    private long result;

    public Call(GlCommand command) {
        this.command = command;
        Arrays.fill(kinds, PointerKind.NULL);
        for (int i = 0; i < data.length; i++) {
            data[i] = new Bytes();
        }
    }

    /** A call with these arguments, and null pointers. */
    public static Call of(String command, long... args) {
        Call call = new Call(GlCommands.named(command));
        System.arraycopy(args, 0, call.args, 0, args.length);
        return call;
    }

    public GlCommand command() {
        return command;
    }

    /** Makes this another call. Every argument must then be set anew. */
    public void setCommand(GlCommand newCommand) {
        command = newCommand;
    }

    /** The live array of arguments. A pointer's is its offset or its output size, else 0. */
    public long[] args() {
        return args;
    }

    public long arg(int param) {
        return args[param];
    }

    public int intArg(int param) {
        return (int) args[param];
    }

    public float floatArg(int param) {
        return Float.intBitsToFloat((int) args[param]);
    }

    public double doubleArg(int param) {
        return Double.longBitsToDouble(args[param]);
    }

    public long result() {
        return result;
    }

    public Call setResult(long newResult) {
        result = newResult;
        return this;
    }

    /** Meaningful for pointer parameters only. */
    public PointerKind kind(int param) {
        return kinds[param];
    }

    /** The bytes behind a pointer; empty if it has none. From a reader they are native memory, valid until it moves on. */
    public Bytes data(int param) {
        return data[param];
    }

    /** Sets a pointer's kind and argument, and empties its {@link #data}, which the caller may then point at bytes. */
    public Call setPointer(int param, PointerKind kind, long arg) {
        if (kinds[param] != kind) {
            kinds[param] = kind;
        }
        args[param] = arg;
        data[param].set(null, 0, 0);
        return this;
    }

    public Call setPointer(int param, PointerKind kind, long arg, Bytes bytes) {
        setPointer(param, kind, arg).data[param].set(bytes.base(), bytes.offset(), bytes.size());
        return this;
    }

    /** The same call with its data on the heap. */
    public Call copy() {
        Call copy = new Call(command).setResult(result);
        for (int i = 0; i < command.params().size(); i++) {
            copy.args[i] = args[i];
            if (command.param(i).isPointer()) {
                copy.setPointer(i, kinds[i], args[i], Bytes.of(data[i].toArray()));
            }
        }
        return copy;
    }
}
