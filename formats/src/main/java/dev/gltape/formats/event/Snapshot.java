package dev.gltape.formats.event;

import dev.gltape.formats.texel.TexelImage;

/** The picture of the current frame, read just before its {@link FrameEnd}. */
public final class Snapshot implements Event {
    private final int surface;
    private final int framebuffer;
    private final int readBuffer;
    private final TexelImage image;

    public Snapshot(int surface, int framebuffer, int readBuffer, TexelImage image) {
        this.surface = surface;
        this.framebuffer = framebuffer;
        this.readBuffer = readBuffer;
        this.image = image;
    }

    /** The surface that was read, if {@link #framebuffer} is 0. */
    public int surface() {
        return surface;
    }

    /** The framebuffer object that was read, or 0. */
    public int framebuffer() {
        return framebuffer;
    }

    /** GL_BACK, GL_FRONT or a colour attachment. */
    public int readBuffer() {
        return readBuffer;
    }

    public TexelImage image() {
        return image;
    }
}
