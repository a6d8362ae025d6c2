package dev.gltape.samples.lwjgl3;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL11.glViewport;

/** The test card at 64x64, at 96x80 and at 48x32. Argument: the number of frames at each size. */
public final class Resizes {
    public static void main(String[] args) {
        try (Window window = Window.open(64, 64)) {
            CardProgram.drawFrames(args, window::swap);
            resize(window, 96, 80);
            CardProgram.drawFrames(args, window::swap);
            resize(window, 48, 32);
            CardProgram.drawFrames(args, window::swap);
        }
    }

    private static void resize(Window window, int width, int height) {
        glfwSetWindowSize(window.handle(), width, height);
        int[] actual = new int[1];
        while (actual[0] != width) {
            glfwWaitEventsTimeout(0.01);
            glfwGetFramebufferSize(window.handle(), actual, null);
        }
        glViewport(0, 0, width, height);
    }
}
