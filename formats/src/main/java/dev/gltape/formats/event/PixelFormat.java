package dev.gltape.formats.event;

/** The bits of a window or pbuffer, as GL reported them. */
public final class PixelFormat {
    private final int red;
    private final int green;
    private final int blue;
    private final int alpha;
    private final int depth;
    private final int stencil;
    private final int samples;
    private final boolean doubleBuffered;
    private final boolean srgb;

    public PixelFormat(
            int red,
            int green,
            int blue,
            int alpha,
            int depth,
            int stencil,
            int samples,
            boolean doubleBuffered,
            boolean srgb) {
        this.red = red;
        this.green = green;
        this.blue = blue;
        this.alpha = alpha;
        this.depth = depth;
        this.stencil = stencil;
        this.samples = samples;
        this.doubleBuffered = doubleBuffered;
        this.srgb = srgb;
    }

    public int red() {
        return red;
    }

    public int green() {
        return green;
    }

    public int blue() {
        return blue;
    }

    public int alpha() {
        return alpha;
    }

    public int depth() {
        return depth;
    }

    public int stencil() {
        return stencil;
    }

    /** 0 without multisampling. */
    public int samples() {
        return samples;
    }

    public boolean doubleBuffered() {
        return doubleBuffered;
    }

    public boolean srgb() {
        return srgb;
    }
}
