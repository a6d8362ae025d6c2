package dev.gltape.samples.lwjgl3;

import static org.lwjgl.opengl.GL11.*;

/** Draws the test card in a GLFW window. Argument: the number of frames. */
public final class CardProgram {
    static final int SIZE = 64;

    public static void main(String[] args) {
        try (Window window = Window.open(SIZE, SIZE)) {
            drawFrames(args, window::swap);
        }
    }

    static void drawFrames(String[] args, Runnable endFrame) {
        for (int frame = 0; frame < Integer.parseInt(args[0]); frame++) {
            draw();
            endFrame.run();
        }
    }

    /** Blue, with a red stripe down the left edge, and one copy. */
    static void draw() {
        glClearColor(0, 0, 1, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glEnable(GL_SCISSOR_TEST);
        glScissor(0, 0, 8, 4096);
        glClearColor(1, 0, 0, 1);
        glClear(GL_COLOR_BUFFER_BIT);
        glDisable(GL_SCISSOR_TEST);
        glBindTexture(GL_TEXTURE_2D, 2);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB8, 0, 0, 16, 16, 0);
    }
}
