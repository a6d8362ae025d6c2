package dev.gltape.samples.copies;

import static org.lwjgl.opengl.GL45.*;

import dev.gltape.samples.lwjgl3.Window;
import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;

/**
 * What the small copy programs share: a 16x16 window whose pixel (x, y) is (16y + x, 100, 50, 200), with depth 1 and
 * stencil 0x5A. Each case is a method, so that a copy's Java stack says which case it belongs to.
 */
final class Scene {
    static final int SIZE = 16;

    private Scene() {}

    /** Runs each case from the same state, in a compatibility context. */
    static void run(Runnable... cases) {
        try (Window window = Window.sized(SIZE, SIZE).hidden().open()) {
            for (Runnable each : cases) {
                paint();
                glPushAttrib(GL_ALL_ATTRIB_BITS);
                each.run();
                glBindFramebuffer(GL_FRAMEBUFFER, 0);
                glPopAttrib();
                glGetError();
            }
            window.swap();
        }
    }

    private static void paint() {
        ByteBuffer pixels = BufferUtils.createByteBuffer(4 * SIZE * SIZE);
        for (int i = 0; i < SIZE * SIZE; i++) {
            pixels.put((byte) i).put((byte) 100).put((byte) 50).put((byte) 200);
        }
        glClearStencil(0x5A);
        glClear(GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glWindowPos2i(0, 0);
        glDrawPixels(SIZE, SIZE, GL_RGBA, GL_UNSIGNED_BYTE, pixels.flip());
    }

    /** A new texture with no image, left bound. */
    static int bind(int target) {
        int texture = glGenTextures();
        glBindTexture(target, texture);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        return texture;
    }

    /** A new square 2D texture, left bound. */
    static int texture(int format, int size) {
        int texture = bind(GL_TEXTURE_2D);
        glTexStorage2D(GL_TEXTURE_2D, 1, format, size, size);
        return texture;
    }

    /** A new framebuffer with that one attachment, left bound. */
    static int framebuffer(int point, int texture) {
        int framebuffer = glGenFramebuffers();
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glFramebufferTexture2D(GL_FRAMEBUFFER, point, GL_TEXTURE_2D, texture, 0);
        return framebuffer;
    }

    /** Like {@link #framebuffer}, with a colour texture cleared to that grey. */
    static int grey(int format, int size, float grey) {
        int framebuffer = framebuffer(GL_COLOR_ATTACHMENT0, texture(format, size));
        glClearBufferfv(GL_COLOR, 0, new float[] {grey, grey, grey, 1});
        return framebuffer;
    }

    static void blit(int from, int to, int fromSize, int toSize, int mask) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, from);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, to);
        glBlitFramebuffer(0, 0, fromSize, fromSize, 0, 0, toSize, toSize, mask, GL_NEAREST);
    }
}
