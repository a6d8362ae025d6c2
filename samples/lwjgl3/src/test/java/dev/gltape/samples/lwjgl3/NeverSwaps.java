package dev.gltape.samples.lwjgl3;

import static org.lwjgl.opengl.GL30.*;

/** Draws the test card into a framebuffer object and reads it, as a thumbnail maker would. Argument: how often. */
public final class NeverSwaps {
    public static void main(String[] args) {
        int size = CardProgram.SIZE;
        try (Window unused = Window.sized(16, 16).hidden().open()) {
            int colour = glGenRenderbuffers();
            glBindRenderbuffer(GL_RENDERBUFFER, colour);
            glRenderbufferStorage(GL_RENDERBUFFER, GL_RGBA8, size, size);
            glBindFramebuffer(GL_FRAMEBUFFER, glGenFramebuffers());
            glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colour);
            glViewport(0, 0, size, size);
            CardProgram.drawFrames(
                    args, () -> glReadPixels(0, 0, size, size, GL_RGBA, GL_UNSIGNED_BYTE, new int[size * size]));
        }
    }
}
