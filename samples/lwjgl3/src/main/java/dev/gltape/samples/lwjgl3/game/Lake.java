package dev.gltape.samples.lwjgl3.game;

import static org.lwjgl.opengl.GL20.*;

import dev.gltape.samples.lwjgl3.Shaders;
import java.nio.ByteBuffer;
import org.lwjgl.BufferUtils;

/** The lake grabs what has been drawn above it, and mirrors it in ripples. */
final class Lake {
    static final int LEVEL = 120;
    private static final int TEXTURE_HEIGHT = 256;
    private static final int VISIBLE_ROWS = Lanterns.HEIGHT - LEVEL;

    private final int reflection = glGenTextures();
    private final int program = Shaders.program("""
            #version 120
            varying vec2 place;
            void main() {
                place = gl_MultiTexCoord0.xy;
                gl_Position = ftransform();
            }
            """, """
            #version 120
            uniform sampler2D reflection;
            uniform float time;
            varying vec2 place;
            void main() {
                vec2 ripple = vec2(0.012 * place.y * sin(70.0 * place.y + time), 0.0);
                gl_FragColor = texture2D(reflection, place + ripple) * vec4(0.6, 0.7, 0.9, 1.0);
            }
            """);
    private final int time = glGetUniformLocation(program, "time");
    private final int grabbedRows;

    /** The texture is taller than the view above the lake: filling it is a mistake, which reads past the window's top. */
    Lake(boolean fillsTheTexture) {
        grabbedRows = fillsTheTexture ? TEXTURE_HEIGHT : VISIBLE_ROWS;
        glBindTexture(GL_TEXTURE_2D, reflection);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
        ByteBuffer black = BufferUtils.createByteBuffer(Lanterns.WIDTH * TEXTURE_HEIGHT * 4);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, Lanterns.WIDTH, TEXTURE_HEIGHT, 0, GL_RGBA, GL_UNSIGNED_BYTE, black);
    }

    void draw(int frame) {
        glBindTexture(GL_TEXTURE_2D, reflection);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, LEVEL, Lanterns.WIDTH, grabbedRows);
        float farEdge = (float) grabbedRows / TEXTURE_HEIGHT;
        glUseProgram(program);
        glUniform1f(time, frame / 5f);
        glBegin(GL_QUADS);
        glTexCoord2f(0, 0);
        glVertex2i(0, LEVEL);
        glTexCoord2f(1, 0);
        glVertex2i(Lanterns.WIDTH, LEVEL);
        glTexCoord2f(1, farEdge);
        glVertex2i(Lanterns.WIDTH, 0);
        glTexCoord2f(0, farEdge);
        glVertex2i(0, 0);
        glEnd();
        glUseProgram(0);
    }
}
