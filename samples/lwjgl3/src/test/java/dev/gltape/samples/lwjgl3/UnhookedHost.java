package dev.gltape.samples.lwjgl3;

import static org.lwjgl.system.JNI.invokePV;

import org.lwjgl.glfw.GLFW;
import org.lwjgl.opengl.GL;

/** Makes its context current and swaps through bare function pointers, as native code would. Argument: the frames. */
public final class UnhookedHost {
    public static void main(String[] args) {
        try (Window window = Window.sized(CardProgram.SIZE, CardProgram.SIZE).create()) {
            invokePV(window.handle(), GLFW.Functions.MakeContextCurrent);
            GL.createCapabilities();
            CardProgram.drawFrames(args, () -> invokePV(window.handle(), GLFW.Functions.SwapBuffers));
        }
    }
}
