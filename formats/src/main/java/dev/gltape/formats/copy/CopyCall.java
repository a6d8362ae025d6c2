package dev.gltape.formats.copy;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.gl.GlCommands;
import dev.gltape.formats.texel.Box;
import java.util.Arrays;
import java.util.Objects;

/** A copy's arguments by meaning, whichever of the many commands took them. What a command lacks reads as 0. */
public final class CopyCall {
    private final CopyFunction function;
    private final int[] args;
    private int object;
    private int target;
    private int level;
    private int sourceObject;
    private int sourceTarget;
    private int sourceLevel;
    private int internalFormat;
    private int border;
    private int firstCorner;
    private Box source = Box.EMPTY;
    private Box destination = Box.EMPTY;

    /** Takes arguments as {@code Call} holds them; more than the command has are ignored. */
    public CopyCall(CopyFunction function, long... callArgs) {
        this.function = function;
        args = new int[function.command().params().size()];
        Arrays.setAll(args, i -> (int) callArgs[i]);
        if (function.isTextureCopy()) {
            parseTextureCopy();
        } else if (function.kind() == CopyFunction.Kind.BLIT) {
            parseBlit();
        } else {
            parseImageCopy();
        }
    }

    public static CopyCall of(String command, long... args) {
        return new CopyCall(Objects.requireNonNull(CopyFunction.of(GlCommands.named(command)), command), args);
    }

    private void parseTextureCopy() {
        int next = 0;
        int dimensions = function.dimensions();
        object = function.access() == CopyFunction.Access.BOUND ? 0 : args[next++];
        target = function.access() == CopyFunction.Access.NAME ? 0 : args[next++];
        level = args[next++];
        int[] offset = new int[3];
        if (function.kind() == CopyFunction.Kind.TEX_IMAGE) {
            internalFormat = args[next++];
            border = args[args.length - 1];
        } else {
            System.arraycopy(args, next, offset, 0, dimensions);
            next += dimensions;
        }
        source = Box.flat(args[next], args[next + 1], args[next + 2], dimensions == 1 ? 1 : args[next + 3]);
        destination = new Box(offset[0], offset[1], offset[2], source.width(), source.height(), 1);
    }

    private void parseBlit() {
        if (function.access() == CopyFunction.Access.NAME) {
            sourceObject = args[0];
            object = args[1];
            firstCorner = 2;
        }
        source = rectangle(0);
        destination = rectangle(4);
    }

    private Box rectangle(int first) {
        int x0 = corner(first);
        int y0 = corner(first + 1);
        int x1 = corner(first + 2);
        int y1 = corner(first + 3);
        return Box.between(Math.min(x0, x1), Math.min(y0, y1), 0, Math.max(x0, x1), Math.max(y0, y1), 1);
    }

    private void parseImageCopy() {
        sourceObject = args[0];
        sourceTarget = args[1];
        sourceLevel = args[2];
        object = args[6];
        target = args[7];
        level = args[8];
        source = new Box(args[3], args[4], args[5], args[12], args[13], args[14]);
        destination = new Box(args[9], args[10], args[11], args[12], args[13], args[14]);
    }

    public CopyFunction function() {
        return function;
    }

    public CopyFunction.Kind kind() {
        return function.kind();
    }

    public int[] args() {
        return args.clone();
    }

    /** The same as an ordinary call. */
    public Call toCall() {
        return Call.of(
                function.command().name(), Arrays.stream(args).asLongStream().toArray());
    }

    /** The destination's texture, texture unit, renderbuffer or framebuffer, where the call names one. */
    public int object() {
        return object;
    }

    public int target() {
        return target;
    }

    public int level() {
        return level;
    }

    public int sourceObject() {
        return sourceObject;
    }

    public int sourceTarget() {
        return sourceTarget;
    }

    public int sourceLevel() {
        return sourceLevel;
    }

    public int internalFormat() {
        return internalFormat;
    }

    public int border() {
        return border;
    }

    /** As given, negative sizes included; for a blit, with any flip taken out. */
    public Box source() {
        return source;
    }

    /** Like {@link #source}. A sub-copy's offsets count from inside the border. */
    public Box destination() {
        return destination;
    }

    /** One of a blit's eight coordinates, from srcX0 to dstY1. */
    public int corner(int index) {
        return args[firstCorner + index];
    }

    public int mask() {
        return kind() == CopyFunction.Kind.BLIT ? args[firstCorner + 8] : 0;
    }

    public int filter() {
        return kind() == CopyFunction.Kind.BLIT ? args[firstCorner + 9] : 0;
    }

    /** Whether a blit changes the size. */
    public boolean isScaled() {
        return source.width() != destination.width() || source.height() != destination.height();
    }
}
