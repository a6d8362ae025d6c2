package dev.gltape.samples.memory;

import static org.lwjgl.opengl.GL45.*;

import dev.gltape.samples.lwjgl3.Window;
import java.nio.FloatBuffer;
import java.util.Objects;
import java.util.Random;

/** Fills a large coherent mapping with noise, and draws from a little of it; then from interleaved client memory. */
public final class SparseWrites {
    static final int DRAWS = 50;
    static final int VERTEX_BYTES = 12;
    static final int DRAW_BYTES = 3 * VERTEX_BYTES;
    private static final int MAPPING_BYTES = 8 << 20;

    private SparseWrites() {}

    public static void main(String[] args) {
        try (Window window = Window.open(Stage.SIZE, Stage.SIZE)) {
            int access = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
            int buffer = glGenBuffers();
            glBindBuffer(GL_ARRAY_BUFFER, buffer);
            glBufferStorage(GL_ARRAY_BUFFER, MAPPING_BYTES, access);
            FloatBuffer mapping = Objects.requireNonNull(glMapBufferRange(GL_ARRAY_BUFFER, 0, MAPPING_BYTES, access))
                    .asFloatBuffer();
            Random random = new Random(1);
            while (mapping.hasRemaining()) {
                mapping.put(random.nextFloat());
            }
            // Bound, but the program has no such block.
            glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 0, buffer);
            glUseProgram(Stage.attributeProgram("vec4", "colour"));
            point(0);
            for (int frame = 0; frame < 2; frame++) {
                for (int draw = 0; draw < DRAWS; draw++) {
                    glDrawArrays(GL_TRIANGLES, 10_000 * draw, 3);
                }
                window.swap();
            }
            glBindBuffer(GL_ARRAY_BUFFER, 0);
            point(Fenced.ints(new int[100]));
            glDrawArrays(GL_TRIANGLES, 10, 3);
            window.swap();
        }
    }

    private static void point(long pointer) {
        glEnableVertexAttribArray(0);
        glEnableVertexAttribArray(1);
        glVertexAttribPointer(0, 2, GL_FLOAT, false, VERTEX_BYTES, pointer);
        glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, true, VERTEX_BYTES, pointer + 8);
    }
}
