package dev.gltape.formats.event;

/** A window or pbuffer: written before its first use, and again whenever its size changes. */
public final class SurfaceInfo implements Event {
    private final int id;
    private final int width;
    private final int height;
    private final PixelFormat format;

    public SurfaceInfo(int id, int width, int height, PixelFormat format) {
        this.id = id;
        this.width = width;
        this.height = height;
        this.format = format;
    }

    /** From 1. */
    public int id() {
        return id;
    }

    /** In pixels, not window units. */
    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    public PixelFormat format() {
        return format;
    }
}
