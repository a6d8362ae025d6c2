package dev.gltape.samples.bench.scene;

import static org.lwjgl.opengl.GL30.*;

import dev.gltape.samples.lwjgl3.Window;
import java.util.Random;

/** Makes one 1920x1080 copy of noise in each {@link Format}, in that order. */
public final class LargeCopies {
    public static final int WIDTH = 1920;
    public static final int HEIGHT = 1080;

    /** Source and destination have the same. */
    public enum Format {
        RGBA8(GL_RGBA8, GL_RGBA, GL_COLOR_ATTACHMENT0, 4),
        RGBA16F(GL_RGBA16F, GL_RGBA, GL_COLOR_ATTACHMENT0, 8),
        DEPTH24(GL_DEPTH_COMPONENT24, GL_DEPTH_COMPONENT, GL_DEPTH_ATTACHMENT, 4);

        private final int internalFormat;
        private final int pixelFormat;
        private final int attachment;
        private final int texelBytes;

        Format(int internalFormat, int pixelFormat, int attachment, int texelBytes) {
            this.internalFormat = internalFormat;
            this.pixelFormat = pixelFormat;
            this.attachment = attachment;
            this.texelBytes = texelBytes;
        }

        public int imageBytes() {
            return WIDTH * HEIGHT * texelBytes;
        }
    }

    private LargeCopies() {}

    public static void main(String[] args) {
        int[] noise = new Random(1).ints(4 * WIDTH * HEIGHT).toArray();
        try (Window window = Window.open(64, 64)) {
            for (Format format : Format.values()) {
                int source = glGenTextures();
                glBindTexture(GL_TEXTURE_2D, source);
                glTexImage2D(
                        GL_TEXTURE_2D,
                        0,
                        format.internalFormat,
                        WIDTH,
                        HEIGHT,
                        0,
                        format.pixelFormat,
                        GL_UNSIGNED_INT,
                        noise);
                glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
                glFramebufferTexture2D(GL_FRAMEBUFFER, format.attachment, GL_TEXTURE_2D, source, 0);
                glBindTexture(GL_TEXTURE_2D, glGenTextures());
                glCopyTexImage2D(GL_TEXTURE_2D, 0, format.internalFormat, 0, 0, WIDTH, HEIGHT, 0);
            }
            window.swap();
        }
    }
}
