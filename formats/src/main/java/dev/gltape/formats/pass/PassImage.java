package dev.gltape.formats.pass;

import dev.gltape.formats.texel.TexelImage;

/** One buffer of a render target, from its lower left corner. */
public final class PassImage {
    private final int buffer;
    private final TexelImage image;

    public PassImage(int buffer, TexelImage image) {
        this.buffer = buffer;
        this.image = image;
    }

    /** A colour attachment, a colour buffer of the window such as GL_BACK, or GL_DEPTH_ATTACHMENT for any depth buffer. */
    public int buffer() {
        return buffer;
    }

    public TexelImage image() {
        return image;
    }
}
