package dev.gltape.samples.lwjgl3;

import static org.lwjgl.glfw.GLFW.*;

import dev.gltape.samples.harness.KeyPress;
import java.util.concurrent.atomic.AtomicBoolean;

/** Draws the test card until its key callback hears F12. Argument: the number of frames after that. */
public final class GlfwKeyProgram {
    public static void main(String[] args) throws InterruptedException {
        try (Window window = Window.sized(CardProgram.SIZE, CardProgram.SIZE)
                .titled("test card")
                .open()) {
            AtomicBoolean pressed = new AtomicBoolean();
            glfwSetKeyCallback(window.handle(), (handle, key, code, action, modifiers) -> {
                if (key == GLFW_KEY_F12 && action == GLFW_PRESS) {
                    pressed.set(true);
                }
            });
            KeyPress.drawUntil(pressed::get, () -> {
                glfwPollEvents();
                CardProgram.draw();
                window.swap();
            });
            CardProgram.drawFrames(args, window::swap);
        }
    }
}
