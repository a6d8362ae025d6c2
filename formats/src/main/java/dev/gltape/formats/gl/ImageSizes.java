package dev.gltape.formats.gl;

import dev.gltape.formats.driver.Gl;
import java.util.Arrays;

/** The size rules that depend on pack or unpack state. */
final class ImageSizes {
    private static final int TEXTURE_WIDTH = 0x1000;
    private static final int TEXTURE_HEIGHT = 0x1001;
    private static final int TEXTURE_DEPTH = 0x8071;
    private static final int COMPRESSED_IMAGE_SIZE = 0x86A0;
    private static final int TEXTURE_CUBE_MAP = 0x8513;
    private static final int CUBE_MAP_POSITIVE_X = 0x8515;
    private static final int STIPPLE_SIDE = 32;
    /** No colour table, histogram or convolution filter is larger. */
    private static final int LARGEST_IMAGING_TABLE = 4096;

    private static final int LARGEST_FILTER_SIDE = 64;
    /** The GL_PROXY_ targets, sorted. They read no pixels. */
    private static final int[] PROXIES = {
        0x8063, 0x8064, 0x8070, 0x80D3, 0x80D4, 0x80D5, 0x84F7, 0x851B, 0x8C19, 0x8C1B, 0x900B
    };

    private final GlCommand command;
    private final long[] args;
    private final SizeRule rule;
    private final Gl gl;
    private final boolean pack;

    ImageSizes(GlCommand command, long[] args, GlParam param, Gl gl) {
        this.command = command;
        this.args = args;
        this.rule = param.size();
        this.gl = gl;
        this.pack = param.passing() == Passing.OUT;
    }

    long bytes() {
        int target = command.indexOf("target");
        if (target >= 0 && Arrays.binarySearch(PROXIES, (int) args[target]) >= 0) {
            return 0;
        }
        switch (rule.name()) {
            case "image":
                return store(rule.operandCount() == 5)
                        .imageBytes(operand(0), operand(1), operand(2), operandOr(3, 1), operandOr(4, 1));
            case "compressed":
                return store(rule.operandCount() == 4)
                        .compressedBytes(operand(0), operand(1), operandOr(2, 1), operandOr(3, 1));
            case "bitmap":
                return store(false)
                        .imageBytes(0, PixelTypes.BITMAP, operandOr(0, STIPPLE_SIDE), operandOr(1, STIPPLE_SIDE), 1);
            case "imagingTable":
                return store(false).imageBytes(operand(0), operand(1), LARGEST_IMAGING_TABLE, LARGEST_FILTER_SIDE, 1);
            case "level":
                return store(true)
                        .imageBytes(
                                operand(1),
                                operand(2),
                                level(TEXTURE_WIDTH),
                                level(TEXTURE_HEIGHT),
                                faces() * level(TEXTURE_DEPTH));
            case "compressedLevel":
                return store(true)
                        .compressedBytes(
                                faces() * level(COMPRESSED_IMAGE_SIZE),
                                level(TEXTURE_WIDTH),
                                level(TEXTURE_HEIGHT),
                                faces() * level(TEXTURE_DEPTH));
            default:
                throw new IllegalStateException(command + " has the unknown size rule " + rule.name());
        }
    }

    private PixelStore store(boolean volume) {
        return new PixelStore(gl, pack, volume);
    }

    private long faces() {
        return operand(0) == TEXTURE_CUBE_MAP ? 6 : 1;
    }

    /** Asks about the image that the call reads, naming the texture as the call does. The level follows the target. */
    private long level(int name) {
        int target = operand(0) == TEXTURE_CUBE_MAP ? CUBE_MAP_POSITIVE_X : operand(0);
        long level = args[rule.operand(0) + 1];
        if (rule.operand(0) == 0) {
            return gl.queryInt("glGetTexLevelParameteriv", target, level, name);
        }
        String query = command.indexOf("texunit") == 0
                ? "glGetMultiTexLevelParameterivEXT"
                : "glGetTextureLevelParameterivEXT";
        return gl.queryInt(query, args[0], target, level, name);
    }

    private int operand(int n) {
        return (int) args[rule.operand(n)];
    }

    private int operandOr(int n, int absent) {
        return n < rule.operandCount() ? operand(n) : absent;
    }
}
