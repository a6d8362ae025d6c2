package dev.gltape.samples.memory;

import static org.lwjgl.opengl.GL45.*;

import dev.gltape.samples.lwjgl3.Shaders;
import dev.gltape.samples.lwjgl3.Window;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Runs scenes, one a frame. Each must paint the window in a colour of its own that reaches GL only through the memory
 * under test; so a replay that lacks that memory cannot be exact.
 */
final class Stage {
    static final int SIZE = 16;
    /** A triangle that covers the window. */
    static final float[] COVER = {-1, -1, 3, -1, -1, 3};

    static final String PASS_COLOUR = """
            #version 450 compatibility
            flat in vec4 tint;
            void main() { gl_FragColor = tint; }
            """;

    private final Window window;
    private int colours;

    Stage(Window window) {
        this.window = window;
    }

    /** RGBA bytes in memory order, never the same twice. */
    int nextColour() {
        colours++;
        return 0xFF000000 | ((colours * 0x3B7519 + 0x102030) & 0xFFFFFF);
    }

    void scene(String name, IntConsumer paint) {
        int colour = nextColour();
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glPushClientAttrib(GL_CLIENT_ALL_ATTRIB_BITS);
        glClear(GL_COLOR_BUFFER_BIT);
        paint.accept(colour);
        int error = glGetError();
        glUseProgram(0);
        glBindVertexArray(0);
        glPopClientAttrib();
        glPopAttrib();
        int[] pixel = new int[1];
        glReadPixels(SIZE / 2, SIZE / 2, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
        if (error != 0 || pixel[0] != colour) {
            throw new IllegalStateException("%s: error %x, painted %x for %x".formatted(name, error, pixel[0], colour));
        }
        System.out.println(name);
        window.swap();
    }

    /** A program that covers the window in the value of a GLSL expression, with no vertex array. */
    static int painter(String declarations, String colour) {
        return Shaders.program("""
                #version 450 compatibility
                %s
                flat out vec4 tint;
                void main() {
                    tint = %s;
                    gl_Position = vec4(4 * (gl_VertexID & 1) - 1, 2 * (gl_VertexID & 2) - 1, 0, 1);
                }
                """.formatted(declarations, colour), PASS_COLOUR);
    }

    /** A program that takes its position from attribute 0 and its colour from attribute 1. */
    static int attributeProgram(String colourType, String colour) {
        return Shaders.program("""
                #version 450 compatibility
                layout(location = 0) in vec2 position;
                layout(location = 1) in %s colour;
                flat out vec4 tint;
                void main() {
                    tint = %s;
                    gl_Position = vec4(position, 0, 1);
                }
                """.formatted(colourType, colour), PASS_COLOUR);
    }

    static void paintWith(int program) {
        glUseProgram(program);
        glDrawArrays(GL_TRIANGLES, 0, 3);
    }

    static void setColour(int colour) {
        glColor4ub((byte) colour, (byte) (colour >> 8), (byte) (colour >> 16), (byte) 255);
    }

    /** Makes and binds a texture that needs no mipmaps. */
    static int texture(int target) {
        int texture = glGenTextures();
        glBindTexture(target, texture);
        glTexParameteri(target, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
        glTexParameteri(target, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
        return texture;
    }

    static int buffer(int target, int... contents) {
        int buffer = glGenBuffers();
        glBindBuffer(target, buffer);
        glBufferData(target, contents, GL_STATIC_DRAW);
        return buffer;
    }

    static int[] bits(float... values) {
        return IntStream.range(0, values.length)
                .map(i -> Float.floatToRawIntBits(values[i]))
                .toArray();
    }
}
