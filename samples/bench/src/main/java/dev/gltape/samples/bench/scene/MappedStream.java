package dev.gltape.samples.bench.scene;

import static org.lwjgl.opengl.GL44.*;

import dev.gltape.samples.lwjgl3.Shaders;
import dev.gltape.samples.lwjgl3.Window;
import java.nio.FloatBuffer;
import java.util.Objects;

/** Each frame writes the next 1 MB of a 64 MB coherent mapping, a piece before each of 1,000 draws. */
public final class MappedStream {
    public static final int DRAWS = 1000;
    private static final int MAPPING_BYTES = 64 << 20;
    private static final int VERTEX_BYTES = 32;
    private static final int TRIANGLES_A_DRAW = 11;
    private static final int VERTICES_A_DRAW = 3 * TRIANGLES_A_DRAW;

    private final FloatBuffer mapping;

    private MappedStream() {
        glUseProgram(Shaders.program("""
                #version 330 core
                layout(location = 0) in vec4 place;
                layout(location = 1) in vec4 tint;
                out vec4 blended;
                void main() { gl_Position = place; blended = tint; }
                """, """
                #version 330 core
                in vec4 blended;
                out vec4 colour;
                void main() { colour = blended; }
                """));
        glBindVertexArray(glGenVertexArrays());
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        int access = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
        glBufferStorage(GL_ARRAY_BUFFER, MAPPING_BYTES, access);
        mapping = Objects.requireNonNull(glMapBufferRange(GL_ARRAY_BUFFER, 0, MAPPING_BYTES, access))
                .asFloatBuffer();
        for (int attribute = 0; attribute < 2; attribute++) {
            glVertexAttribPointer(attribute, 4, GL_FLOAT, false, VERTEX_BYTES, 16L * attribute);
            glEnableVertexAttribArray(attribute);
        }
    }

    public static void main(String[] args) {
        try (Window window = Window.sized(1280, 720).core(4, 4).open()) {
            MappedStream stream = new MappedStream();
            FrameTimer.run(window, frame -> {
                stream.draw(frame);
                window.swap();
            });
        }
    }

    private void draw(int frame) {
        if (mapping.remaining() * Float.BYTES < DRAWS * VERTICES_A_DRAW * VERTEX_BYTES) {
            glFinish();
            mapping.rewind();
        }
        glClear(GL_COLOR_BUFFER_BIT);
        for (int draw = 0; draw < DRAWS; draw++) {
            int first = mapping.position() * Float.BYTES / VERTEX_BYTES;
            for (int triangle = 0; triangle < TRIANGLES_A_DRAW; triangle++) {
                float x = (draw * 37 + frame) % 1000 / 500f - 1 + triangle / 100f;
                float y = draw / 500f - 1;
                putVertex(x, y, draw);
                putVertex(x + 0.01f, y, draw);
                putVertex(x, y + 0.02f, draw);
            }
            glDrawArrays(GL_TRIANGLES, first, VERTICES_A_DRAW);
        }
    }

    private void putVertex(float x, float y, int draw) {
        mapping.put(x).put(y).put(0).put(1);
        mapping.put(1).put(draw % 7 / 6f).put(draw % 11 / 10f).put(1);
    }
}
