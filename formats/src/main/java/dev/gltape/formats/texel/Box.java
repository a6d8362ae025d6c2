package dev.gltape.formats.texel;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A block of texels. Its numbers may be any that a program passed, so its ends are longs. */
public final class Box {
    public static final Box EMPTY = new Box(0, 0, 0, 0, 0, 0);

    private final int x;
    private final int y;
    private final int z;
    private final int width;
    private final int height;
    private final int depth;

    public Box(int x, int y, int z, int width, int height, int depth) {
        this.x = x;
        this.y = y;
        this.z = z;
        this.width = width;
        this.height = height;
        this.depth = depth;
    }

    public static Box flat(int x, int y, int width, int height) {
        return new Box(x, y, 0, width, height, 1);
    }

    /** From its corners. What lies beyond any image is cut off, so that the sizes fit an int. */
    public static Box between(long x0, long y0, long z0, long x1, long y1, long z1) {
        return new Box(near(x0), near(y0), near(z0), near(x1) - near(x0), near(y1) - near(y0), near(z1) - near(z0));
    }

    private static int near(long coordinate) {
        return (int) Math.max(-Integer.MAX_VALUE / 2, Math.min(Integer.MAX_VALUE / 2, coordinate));
    }

    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    public int z() {
        return z;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public int depth() {
        return depth;
    }

    public long endX() {
        return (long) x + width;
    }

    public long endY() {
        return (long) y + height;
    }

    public long endZ() {
        return (long) z + depth;
    }

    public boolean isEmpty() {
        return width <= 0 || height <= 0 || depth <= 0;
    }

    /** How many texels it holds; at most {@code Long.MAX_VALUE}. */
    public long texels() {
        long area = (long) width * height;
        return isEmpty() ? 0 : area > Long.MAX_VALUE / depth ? Long.MAX_VALUE : area * depth;
    }

    public boolean contains(long atX, long atY, long atZ) {
        return atX >= x && atX < endX() && atY >= y && atY < endY() && atZ >= z && atZ < endZ();
    }

    /** Whether all of the other's texels are among its own. */
    public boolean holds(Box other) {
        return other.isEmpty() || other.equals(intersect(other));
    }

    public Box intersect(Box other) {
        Box common = between(
                Math.max(x, other.x),
                Math.max(y, other.y),
                Math.max(z, other.z),
                Math.min(endX(), other.endX()),
                Math.min(endY(), other.endY()),
                Math.min(endZ(), other.endZ()));
        return common.isEmpty() ? EMPTY : common;
    }

    public Box moved(long dx, long dy, long dz) {
        return between(x + dx, y + dy, z + dz, endX() + dx, endY() + dy, endZ() + dz);
    }

    public Box grown(int sideways, int layers) {
        return between(
                (long) x - sideways,
                (long) y - sideways,
                (long) z - layers,
                endX() + sideways,
                endY() + sideways,
                endZ() + layers);
    }

    /** Its first layers, or the first layer's bottom rows, up to that many texels. */
    public Box atMost(long most) {
        if (texels() <= most) {
            return this;
        }
        long layers = most / ((long) width * height);
        return layers > 0
                ? new Box(x, y, z, width, height, (int) layers)
                : new Box(x, y, z, width, (int) (most / width), 1);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        if (!(object instanceof Box)) {
            return false;
        }
        Box other = (Box) object;
        return x == other.x
                && y == other.y
                && z == other.z
                && width == other.width
                && height == other.height
                && depth == other.depth;
    }

    @Override
    public int hashCode() {
        return Objects.hash(x, y, z, width, height, depth);
    }

    @Override
    public String toString() {
        return width + "x" + height + (depth == 1 ? "" : "x" + depth) + " at (" + x + ", " + y
                + (z == 0 ? "" : ", " + z) + ")";
    }
}
