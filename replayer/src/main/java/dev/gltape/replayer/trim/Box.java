package dev.gltape.replayer.trim;

/** A rectangle of texels; the far edges lie outside it. */
record Box(long left, long bottom, long right, long top) {
    static final Box EVERYWHERE = new Box(0, 0, Extent.ROW, Extent.ROW);

    static Box at(long x, long y, long width, long height) {
        return new Box(x, y, x + width, y + height);
    }

    static Box between(long x0, long y0, long x1, long y1) {
        return new Box(Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1));
    }

    Box intersect(Box other) {
        return new Box(
                Math.max(left, other.left),
                Math.max(bottom, other.bottom),
                Math.min(right, other.right),
                Math.min(top, other.top));
    }

    Box grow(long texels) {
        return new Box(left - texels, bottom - texels, right + texels, top + texels);
    }

    boolean contains(Box other) {
        return intersect(other).equals(other);
    }

    boolean isEmpty() {
        return left >= right || bottom >= top;
    }
}
