package dev.gltape.samples.trim;

import static org.lwjgl.opengl.GL45.*;

import dev.gltape.samples.lwjgl3.Shaders;
import dev.gltape.samples.trim.Scenes.Scene;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.Objects;

/** Scenes that depend on buffers. */
final class BufferScenes {
    private static final int TRIANGLE_BYTES = 6 * Float.BYTES;
    private static final String PLAIN = "#version 430\nout vec4 color; void main() { color = vec4(1, 0.5, 0, 1); }";

    private BufferScenes() {}

    private static int boundBuffer() {
        int buffer = glGenBuffers();
        glBindBuffer(GL_ARRAY_BUFFER, buffer);
        glEnableClientState(GL_VERTEX_ARRAY);
        glVertexPointer(2, GL_FLOAT, 0, 0);
        return buffer;
    }

    /** Early writes overlap in part; one comes by a copy and one through a mapping; the last triangle always changes. */
    static Scene piecemeal() {
        int buffer = boundBuffer();
        glBufferData(GL_ARRAY_BUFFER, Shapes.corners(6, 1), GL_DYNAMIC_DRAW);
        int staging = glCreateBuffers();
        return round -> {
            if (round < 3) {
                glBufferSubData(GL_ARRAY_BUFFER, 16L * round, Shapes.corners(1, round + 10));
            }
            glNamedBufferData(staging, Shapes.corners(1, round + 20), GL_STREAM_COPY);
            if (round == 4) {
                glCopyNamedBufferSubData(staging, buffer, 0, 3 * TRIANGLE_BYTES, TRIANGLE_BYTES);
            }
            if (round == 5) {
                ByteBuffer mapped = glMapBufferRange(
                        GL_ARRAY_BUFFER,
                        4 * TRIANGLE_BYTES,
                        TRIANGLE_BYTES,
                        GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT);
                Objects.requireNonNull(mapped).asFloatBuffer().put(Shapes.corners(1, 30));
                glFlushMappedBufferRange(GL_ARRAY_BUFFER, 0, TRIANGLE_BYTES);
                glUnmapBuffer(GL_ARRAY_BUFFER);
            }
            glBufferSubData(GL_ARRAY_BUFFER, 5 * TRIANGLE_BYTES, Shapes.corners(1, round + 40));
            Shapes.clear(round);
            glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
            glDrawArrays(GL_TRIANGLES, 0, 18);
        };
    }

    /** The ring is longer than the run, so only knowing which vertices a draw reads keeps earlier frames out. */
    static Scene mappedRing() {
        boundBuffer();
        int access = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
        glBufferStorage(GL_ARRAY_BUFFER, 1 << 20, access);
        FloatBuffer ring = Objects.requireNonNull(glMapBufferRange(GL_ARRAY_BUFFER, 0, 1 << 20, access))
                .asFloatBuffer();
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ELEMENT_ARRAY_BUFFER, new short[] {2, 1, 0}, GL_STATIC_DRAW);
        long[] fence = {glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0)};
        return round -> {
            glClientWaitSync(fence[0], GL_SYNC_FLUSH_COMMANDS_BIT, Long.MAX_VALUE);
            glDeleteSync(fence[0]);
            ring.put(1024 * round, Shapes.corners(1, round));
            Shapes.clear(round);
            glDrawElementsBaseVertex(GL_TRIANGLES, 3, GL_UNSIGNED_SHORT, 0, 512 * round);
            glDrawArrays(GL_LINE_LOOP, 512 * Math.min(round, 2), 3);
            fence[0] = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
        };
    }

    /** A few early dispatches add to a buffer and paint an image. Every draw has the buffer bound, and only reads it. */
    static Scene compute() {
        int image = Shapes.texture(8, 1);
        int buffer = glCreateBuffers();
        glNamedBufferData(buffer, Shapes.corners(1, 3), GL_DYNAMIC_COPY);
        glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 2, buffer);
        glBindImageTexture(1, image, 0, false, 0, GL_WRITE_ONLY, GL_RGBA8);
        int computing = Shaders.link(Shaders.compile(GL_COMPUTE_SHADER, """
                #version 430
                layout(local_size_x = 3) in;
                layout(std430, binding = 2) buffer Corners { vec2 corners[]; };
                layout(rgba8, binding = 1) uniform writeonly image2D picture;
                layout(location = 0) uniform int row;
                void main() {
                    corners[gl_LocalInvocationIndex].x *= 0.8;
                    imageStore(picture, ivec2(gl_LocalInvocationIndex, row), vec4(1));
                }"""));
        int drawing = Shaders.program("""
                #version 430
                layout(std430, binding = 2) buffer Corners { vec2 corners[]; };
                void main() { gl_Position = vec4(corners[gl_VertexID], 0, 1); }""", PLAIN);
        return round -> {
            if (round < 6 && round % 2 == 1) {
                glUseProgram(computing);
                glUniform1i(0, round);
                glDispatchCompute(1, 1, 1);
                glMemoryBarrier(GL_ALL_BARRIER_BITS);
            }
            Shapes.clear(round);
            glUseProgram(drawing);
            glDrawArrays(GL_TRIANGLES, 0, 3);
            glUseProgram(0);
            Shapes.show(image, 0, 1);
        };
    }

    /** Two draws of one early frame are captured, with a pause between them, and drawn ever after. */
    static Scene transformFeedback() {
        int captured = boundBuffer();
        glBufferData(GL_ARRAY_BUFFER, 4 * TRIANGLE_BYTES, GL_DYNAMIC_COPY);
        int program = glCreateProgram();
        glAttachShader(program, Shaders.compile(GL_VERTEX_SHADER, """
                #version 430
                layout(location = 0) uniform float turn;
                out vec2 corner;
                void main() { corner = vec2(cos(turn + 2 * gl_VertexID), sin(turn + 2 * gl_VertexID)); }"""));
        glTransformFeedbackVaryings(program, "corner", GL_INTERLEAVED_ATTRIBS);
        glLinkProgram(program);
        int capture = glGenTransformFeedbacks();
        return round -> {
            if (round == 1 || round == 3) {
                glDisableClientState(GL_VERTEX_ARRAY);
                glUseProgram(program);
                glEnable(GL_RASTERIZER_DISCARD);
                glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, capture);
                glBindBufferBase(GL_TRANSFORM_FEEDBACK_BUFFER, 0, captured);
                glBeginTransformFeedback(GL_TRIANGLES);
                for (int draw = 0; draw < 2; draw++) {
                    glUniform1f(0, (float) (round + draw));
                    glDrawArrays(GL_TRIANGLES, 0, 3);
                    glPauseTransformFeedback();
                    glDrawArrays(GL_TRIANGLES, 3, 3);
                    glResumeTransformFeedback();
                }
                glEndTransformFeedback();
                glBindTransformFeedback(GL_TRANSFORM_FEEDBACK, 0);
                glDisable(GL_RASTERIZER_DISCARD);
                glUseProgram(0);
                glEnableClientState(GL_VERTEX_ARRAY);
            }
            Shapes.clear(round);
            if (round > 0) {
                glDrawTransformFeedback(GL_TRIANGLES, capture);
            }
        };
    }
}
