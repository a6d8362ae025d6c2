package dev.gltape.samples.trim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.opengl.GL30.*;

import dev.gltape.samples.harness.Glretrace;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import dev.gltape.samples.lwjgl3.Window;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.BufferUtils;

/** glretrace has no calls for a window's size, and guesses it from viewports. */
class ApitraceWindowsTest {
    @Test
    void glretraceDrawsInWindowsOfTheRecordedSizes(@TempDir Path folder) throws IOException {
        Recording recording = Program.of(Resizing.class).recordAll(folder.resolve("resizing.gltape"));

        Path exported = Glretrace.assertDrawsTheRecordedPictures(recording.trace());

        assertThat(recording.contents().pictureSizes()).contains("64x48", "100x80", "40x36", "20x12");
        assertThat(Glretrace.dump(exported)).anyMatch(line -> line.contains("ApitraceWindowsTest.java:"));
    }

    /** A window that grows and shrinks, and one too small for glretrace's windows. */
    static final class Resizing {
        private Resizing() {}

        public static void main(String[] args) throws InterruptedException {
            Window window = Window.open(64, 48);
            draw(window);
            for (int[] size : new int[][] {{100, 80}, {40, 36}}) {
                glfwSetWindowSize(window.handle(), size[0], size[1]);
                IntBuffer width = BufferUtils.createIntBuffer(1);
                for (; width.get(0) != size[0]; Thread.sleep(10)) {
                    glfwPollEvents();
                    glfwGetFramebufferSize(window.handle(), width, null);
                }
                glfwPollEvents();
                draw(window);
                draw(window);
            }
            draw(Window.open(20, 12));
        }

        private static void draw(Window window) {
            glViewport(0, 0, 128, 128);
            Shapes.clear(3);
            glViewport(2, 2, 30, 30);
            Shapes.coloredTriangle(1);
            glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 4, 4, 0);
            window.swap();
        }
    }
}
