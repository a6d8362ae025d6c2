package dev.gltape.samples.trim;

import static org.lwjgl.opengl.GL30.*;

import java.nio.ByteBuffer;
import java.util.Random;
import org.lwjgl.BufferUtils;

/** What the scenes draw with. */
final class Shapes {
    /** A texture, and a framebuffer that draws into it. */
    record Target(int texture, int framebuffer) {
        static Target create() {
            int texture = Shapes.texture(Scenes.SIZE, 0);
            int framebuffer = glGenFramebuffers();
            glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
            glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
            glBindFramebuffer(GL_FRAMEBUFFER, 0);
            return new Target(texture, framebuffer);
        }

        void drawInto(Runnable drawing) {
            glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
            drawing.run();
            glBindFramebuffer(GL_FRAMEBUFFER, 0);
        }
    }

    private Shapes() {}

    static ByteBuffer noise(int bytes, int seed) {
        byte[] noise = new byte[bytes];
        new Random(seed).nextBytes(noise);
        return BufferUtils.createByteBuffer(bytes).put(noise).flip();
    }

    /** The corners of triangles, as pairs from -1 to 1. */
    static float[] corners(int triangles, int seed) {
        Random random = new Random(seed * 7919L);
        float[] corners = new float[6 * triangles];
        for (int i = 0; i < corners.length; i++) {
            corners[i] = 2 * random.nextFloat() - 1;
        }
        return corners;
    }

    /** Leaves it bound. */
    static int texture(int size, int seed) {
        int texture = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexImage2D(
                GL_TEXTURE_2D, 0, GL_RGBA8, size, size, 0, GL_RGBA, GL_UNSIGNED_BYTE, noise(4 * size * size, seed));
        return texture;
    }

    static void clear(int seed) {
        glClearColor(seed % 7 / 7f, seed % 5 / 5f, seed % 3 / 3f, 1);
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    }

    static void color(int seed) {
        glColor3f(1 - seed % 11 / 11f, seed % 13 / 13f, 1 - seed % 4 / 4f);
    }

    static void triangle(int seed) {
        float[] corners = corners(1, seed);
        glBegin(GL_TRIANGLES);
        for (int i = 0; i < corners.length; i += 2) {
            glTexCoord2f(corners[i + 1], corners[i]);
            glVertex3f(corners[i], corners[i + 1], corners[i] * corners[i + 1]);
        }
        glEnd();
    }

    static void coloredTriangle(int seed) {
        color(seed);
        triangle(seed);
    }

    /** Draws the texture from x to x + size in both directions. */
    static void show(int texture, float x, float size) {
        glBindTexture(GL_TEXTURE_2D, texture);
        glEnable(GL_TEXTURE_2D);
        glColor3f(1, 1, 1);
        glBegin(GL_TRIANGLE_STRIP);
        for (int corner = 0; corner < 4; corner++) {
            int right = corner % 2;
            int top = corner / 2;
            glTexCoord2f(right, top);
            glVertex2f(x + size * right, x + size * top);
        }
        glEnd();
        glDisable(GL_TEXTURE_2D);
    }
}
