package dev.gltape.samples.lwjgl3;

import static org.lwjgl.opengles.GLES30.*;

import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/**
 * OpenGL ES 3.0 through EGL: instanced petals in a multisampled target, resolved by a blit, and a picture in the
 * picture that is copied from the window and drawn from a client-side array. Argument: the number of frames.
 */
public final class EsScene {
    private static final int SIZE = 256;

    private final int petalProgram = program("""
            #version 300 es
            layout(location = 0) in vec2 corner;
            uniform float time;
            out vec3 tint;
            void main() {
                float angle = time + 0.5236 * float(gl_InstanceID);
                tint = 0.55 + 0.45 * sin(angle + vec3(0.0, 2.0, 4.0)) * corner.x;
                gl_Position = vec4(mat2(cos(angle), sin(angle), -sin(angle), cos(angle)) * corner, 0.0, 1.0);
            }
            """, """
            #version 300 es
            precision mediump float;
            in vec3 tint;
            out vec4 colour;
            void main() { colour = vec4(tint, 1.0); }
            """);
    private final int insetProgram = program("""
            attribute vec2 corner;
            varying vec2 place;
            void main() {
                place = corner;
                gl_Position = vec4(0.6 * corner + 0.35, 0.0, 1.0);
            }
            """, """
            precision mediump float;
            uniform sampler2D picture;
            varying vec2 place;
            void main() { gl_FragColor = vec4(1.0 - texture2D(picture, place).rgb, 1.0); }
            """);
    private final FloatBuffer insetCorners =
            BufferUtils.createFloatBuffer(8).put(0, new float[] {0, 0, 1, 0, 0, 1, 1, 1});
    private final int petal = glGenVertexArrays();
    private final int multisampled = glGenFramebuffers();
    private final int resolved = glGenFramebuffers();

    private EsScene() {
        glBindVertexArray(petal);
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ARRAY_BUFFER, new float[] {0.1f, 0, 0.7f, -0.14f, 0.7f, 0.14f, 0.95f, 0}, GL_STATIC_DRAW);
        glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, 0);
        glEnableVertexAttribArray(0);
        glBindBuffer(GL_ARRAY_BUFFER, 0);
        attachColour(multisampled, 4);
        attachColour(resolved, 0);
        glBindTexture(GL_TEXTURE_2D, glGenTextures());
        glTexStorage2D(GL_TEXTURE_2D, 1, GL_RGB8, SIZE / 2, SIZE / 2);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    }

    public static void main(String[] args) {
        try (Window window = Window.sized(SIZE, SIZE).es(3, 0).open()) {
            EsScene scene = new EsScene();
            for (int frame = 0; frame < Integer.parseInt(args[0]); frame++) {
                scene.drawPetals(frame);
                scene.drawInset();
                window.swap();
            }
            System.out.println("GL error " + glGetError());
        }
    }

    private void drawPetals(int frame) {
        glBindFramebuffer(GL_FRAMEBUFFER, multisampled);
        glClearBufferfv(GL_COLOR, 0, new float[] {0.1f, 0.12f, 0.2f, 1});
        glUseProgram(petalProgram);
        glUniform1f(glGetUniformLocation(petalProgram, "time"), frame / 20f);
        glBindVertexArray(petal);
        glDrawArraysInstanced(GL_TRIANGLE_STRIP, 0, 4, 12);
        blit(multisampled, resolved);
        blit(resolved, 0);
    }

    private void drawInset() {
        glBindFramebuffer(GL_FRAMEBUFFER, 0);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, SIZE / 4, SIZE / 4, SIZE / 2, SIZE / 2);
        glUseProgram(insetProgram);
        glBindVertexArray(0);
        int corner = glGetAttribLocation(insetProgram, "corner");
        glVertexAttribPointer(corner, 2, GL_FLOAT, false, 0, insetCorners);
        glEnableVertexAttribArray(corner);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    }

    private static void blit(int source, int destination) {
        glBindFramebuffer(GL_READ_FRAMEBUFFER, source);
        glBindFramebuffer(GL_DRAW_FRAMEBUFFER, destination);
        glBlitFramebuffer(0, 0, SIZE, SIZE, 0, 0, SIZE, SIZE, GL_COLOR_BUFFER_BIT, GL_NEAREST);
    }

    private static void attachColour(int framebuffer, int samples) {
        int colour = glGenRenderbuffers();
        glBindRenderbuffer(GL_RENDERBUFFER, colour);
        glRenderbufferStorageMultisample(GL_RENDERBUFFER, samples, GL_RGBA8, SIZE, SIZE);
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        glFramebufferRenderbuffer(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_RENDERBUFFER, colour);
    }

    private static int program(String vertexSource, String fragmentSource) {
        int program = glCreateProgram();
        attach(program, GL_VERTEX_SHADER, vertexSource);
        attach(program, GL_FRAGMENT_SHADER, fragmentSource);
        glLinkProgram(program);
        if (glGetProgrami(program, GL_LINK_STATUS) == GL_FALSE) {
            throw new IllegalStateException(glGetProgramInfoLog(program));
        }
        return program;
    }

    private static void attach(int program, int type, String source) {
        int shader = glCreateShader(type);
        glShaderSource(shader, source);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }
}
