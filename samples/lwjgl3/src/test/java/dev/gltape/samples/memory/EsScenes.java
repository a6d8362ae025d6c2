package dev.gltape.samples.memory;

import static org.lwjgl.opengles.GLES30.*;

import dev.gltape.samples.lwjgl3.Window;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengles.EXTBufferStorage;
import org.lwjgl.opengles.OESMapbuffer;

/** OpenGL ES, where a buffer can be read only by mapping it. Prints a line for each frame. */
public final class EsScenes {
    private final Window window;
    private int colour = 0xFF102030;

    private EsScenes(Window window) {
        this.window = window;
        int program = glCreateProgram();
        attach(program, GL_VERTEX_SHADER, """
                attribute vec2 position;
                attribute vec4 colour;
                varying vec4 tint;
                void main() { tint = colour; gl_Position = vec4(position, 0.0, 1.0); }
                """);
        attach(program, GL_FRAGMENT_SHADER, "varying highp vec4 tint; void main() { gl_FragColor = tint; }");
        glBindAttribLocation(program, 0, "position");
        glBindAttribLocation(program, 1, "colour");
        glLinkProgram(program);
        glUseProgram(program);
        for (int attribute = 0; attribute < 3; attribute++) {
            glEnableVertexAttribArray(attribute);
        }
        glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, Fenced.floats(Stage.COVER));
    }

    public static void main(String[] args) {
        try (Window window = Window.sized(Stage.SIZE, Stage.SIZE).es(3, 0).open()) {
            new EsScenes(window).run();
        }
    }

    private static void attach(int program, int type, String source) {
        int shader = glCreateShader(type);
        glShaderSource(shader, source);
        glCompileShader(shader);
        glAttachShader(program, shader);
    }

    private void run() {
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, new short[] {999, 0, 1, 2}, GL_STATIC_DRAW);
        glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, true, 0, Fenced.ints(colour, colour, colour));
        show("client-side arrays with indices in a buffer");

        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ARRAY_BUFFER, 12, GL_STREAM_DRAW);
        glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, true, 0, 0);
        fill(OESMapbuffer.glMapBufferOES(GL_ARRAY_BUFFER, OESMapbuffer.GL_WRITE_ONLY_OES));
        OESMapbuffer.glUnmapBufferOES(GL_ARRAY_BUFFER);
        show("a mapping of OES_mapbuffer");

        int access = GL_MAP_WRITE_BIT
                | EXTBufferStorage.GL_MAP_PERSISTENT_BIT_EXT
                | EXTBufferStorage.GL_MAP_COHERENT_BIT_EXT;
        EXTBufferStorage.glBufferStorageEXT(GL_ARRAY_BUFFER, 12, access);
        ByteBuffer coherent = glMapBufferRange(GL_ARRAY_BUFFER, 0, 12, access);
        for (int round = 0; round < 2; round++) {
            fill(coherent);
            show("a coherent mapping");
        }
    }

    private void fill(@Nullable ByteBuffer mapping) {
        Objects.requireNonNull(mapping).asIntBuffer().put(new int[] {colour, colour, colour});
    }

    private void show(String name) {
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, 2);
        int[] pixel = new int[1];
        glReadPixels(1, 1, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, pixel);
        if (glGetError() != 0 || pixel[0] != colour) {
            throw new IllegalStateException(name + " was not drawn");
        }
        System.out.println(name);
        colour += 0x112233;
        window.swap();
    }
}
