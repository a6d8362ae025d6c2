package dev.gltape.samples.copies;

import static org.lwjgl.opengles.GLES32.*;

import dev.gltape.samples.lwjgl3.Window;

/** Copies on OpenGL ES, which has no glGetTexImage. Prints the errors and names that a recorder might have disturbed. */
public final class EsCopies {
    private EsCopies() {}

    public static void main(String[] args) {
        try (Window window = Window.sized(16, 16).es(3, 1).hidden().open()) {
            glClearColor(0.2f, 0.4f, 0.6f, 0.8f);
            glClear(GL_COLOR_BUFFER_BIT);
            texture(GL_TEXTURE_2D);
            report(() -> glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 1, 2, 5, 3, 0));
            report(() -> glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 1, 1, 0, 0, 2, 2));
            for (int format : new int[] {GL_RGBA8, GL_RGB10_A2, GL_RGB565, GL_RGBA16F}) {
                copyWithin(format);
            }
            texture(GL_TEXTURE_2D);
            report(() -> glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA, 0, 0, 4, 4, 0));

            window.swap();
        }
    }

    private static void copyWithin(int format) {
        int source = texture(GL_TEXTURE_2D);
        glTexStorage2D(GL_TEXTURE_2D, 1, format, 4, 4);
        glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, source, 0);
        glBindFramebuffer(GL_READ_FRAMEBUFFER, 0);
        report(() -> glBlitFramebuffer(0, 0, 16, 16, 0, 0, 4, 4, GL_COLOR_BUFFER_BIT, GL_LINEAR));
        glBindFramebuffer(GL_READ_FRAMEBUFFER, glGetInteger(GL_DRAW_FRAMEBUFFER_BINDING));
        int layers = texture(GL_TEXTURE_2D_ARRAY);
        glTexStorage3D(GL_TEXTURE_2D_ARRAY, 1, format, 4, 4, 3);
        report(() -> glCopyTexSubImage3D(GL_TEXTURE_2D_ARRAY, 0, 1, 1, 1, 0, 0, 3, 2));
        report(() -> glCopyImageSubData(
                source, GL_TEXTURE_2D, 0, 0, 0, 0, layers, GL_TEXTURE_2D_ARRAY, 0, 0, 0, 2, 4, 4, 1));
    }

    private static int texture(int target) {
        int texture = glGenTextures();
        glBindTexture(target, texture);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        return texture;
    }

    private static void report(Runnable copy) {
        copy.run();
        int spare = glGenFramebuffers();
        System.out.println("error " + glGetError() + ", next names " + glGenTextures() + " " + spare + ", reading "
                + glGetInteger(GL_READ_FRAMEBUFFER_BINDING));
    }
}
