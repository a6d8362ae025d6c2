package dev.gltape.samples.cli;

import static org.lwjgl.opengl.GL43C.*;

import dev.gltape.samples.lwjgl3.Shaders;
import dev.gltape.samples.lwjgl3.Window;

/** Draws a scene into a texture, tints it into another, and shows that: three passes a frame, each in a debug group. */
public final class ThreePasses {
    static final String TINT = "vec4(1.0, 0.5, 0.25, 1.0)";

    private static final int SIZE = 48;
    private static final String COVER = """
            #version 330 core
            out vec2 at;
            void main() {
              at = vec2(gl_VertexID & 1, gl_VertexID >> 1) * 2.0;
              gl_Position = vec4(at * 2.0 - 1.0, at.x * 0.25, 1.0);
            }
            """;

    private final int sceneProgram = program("scene", "vec4(at, 0.75, 1.0)");
    private final int tintProgram = program("tint", "texture(picture, at) * " + TINT);
    private final int showProgram = program("show", "texture(picture, at)");
    private final int sceneTexture = glGenTextures();
    private final int tintTexture = glGenTextures();
    private final int sceneTarget = target(sceneTexture);
    private final int tintTarget = target(tintTexture);

    /** Takes the number of frames and the name of the second pass's debug group. */
    public static void main(String[] args) {
        try (Window window = Window.sized(SIZE, SIZE).core(3, 3).open()) {
            glBindVertexArray(glGenVertexArrays());
            ThreePasses game = new ThreePasses();
            for (int frame = 0; frame < Integer.parseInt(args[0]); frame++) {
                game.pass("Scene", game.sceneTarget, game::drawScene);
                game.pass(args[1], game.tintTarget, game::drawTint);
                game.pass("Show", 0, game::drawResult);
                window.swap();
            }
            System.out.println("error " + glGetError() + ", next texture " + glGenTextures());
        }
    }

    private void pass(String group, int framebuffer, Runnable draw) {
        glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, group);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glClear(GL_COLOR_BUFFER_BIT);
        draw.run();
        glPopDebugGroup();
    }

    private void drawScene() {
        glClear(GL_DEPTH_BUFFER_BIT);
        glEnable(GL_DEPTH_TEST);
        glUseProgram(sceneProgram);
        glDrawArrays(GL_TRIANGLES, 0, 3);
        glDisable(GL_DEPTH_TEST);
    }

    private void drawTint() {
        glUseProgram(tintProgram);
        glBindTexture(GL_TEXTURE_2D, sceneTexture);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    private void drawResult() {
        glUseProgram(showProgram);
        glBindTexture(GL_TEXTURE_2D, tintTexture);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    private static int program(String label, String colour) {
        int vertex = Shaders.compile(GL_VERTEX_SHADER, COVER);
        int fragment = Shaders.compile(
                GL_FRAGMENT_SHADER,
                "#version 330 core\nuniform sampler2D picture; in vec2 at; out vec4 colour;\nvoid main() { colour = "
                        + colour + "; }\n");
        glObjectLabel(GL_SHADER, fragment, label + ".frag");
        int program = Shaders.link(vertex, fragment);
        glObjectLabel(GL_PROGRAM, program, label);
        return program;
    }

    private static int target(int texture) {
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGBA8, SIZE, SIZE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glBindTexture(GL_TEXTURE_2D, 0);
        int depth = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, depth);
        glRenderbufferStorage(GL_RENDERBUFFER, GL_DEPTH_COMPONENT24, SIZE, SIZE);
        int framebuffer = glGenFramebuffers();
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_DEPTH_ATTACHMENT, GL_RENDERBUFFER, depth);
        return framebuffer;
    }
}
