package dev.gltape.samples.memory;

import static dev.gltape.samples.memory.Stage.COVER;
import static org.lwjgl.opengl.GL45.*;

import dev.gltape.samples.lwjgl3.Shaders;
import dev.gltape.samples.lwjgl3.Window;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.EXTDirectStateAccess;

/** Every kind of mapping, and every way for a call to read a coherent one. */
public final class MappingScenes {
    private static final int BYTES = 1 << 16;
    private static final int COHERENT =
            GL_MAP_WRITE_BIT | GL_MAP_READ_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;
    private static final String UNIFORM = "layout(std140, binding = 3) uniform U { uint value; };";
    private static final String STORAGE = "layout(std430, binding = 2) buffer S { uint value; };";

    private final Window window;
    private final Stage stage;
    private final int fromUniform = Stage.painter(UNIFORM, "unpackUnorm4x8(value)");
    private final int fromTexture = Stage.painter("uniform sampler2D image;", "texelFetch(image, ivec2(0), 0)");
    private final int attributes = Stage.attributeProgram("vec4", "colour");
    private final int plain = glCreateBuffers();
    private final int ring = glCreateBuffers();
    private final IntBuffer words;

    private MappingScenes(Window window) {
        this.window = window;
        stage = new Stage(window);
        glNamedBufferData(plain, BYTES, GL_DYNAMIC_DRAW);
        glNamedBufferStorage(ring, BYTES, COHERENT | GL_DYNAMIC_STORAGE_BIT);
        words = ints(glMapNamedBufferRange(ring, 0, BYTES, COHERENT));
    }

    public static void main(String[] args) {
        try (Window window = Window.open(Stage.SIZE, Stage.SIZE)) {
            MappingScenes scenes = new MappingScenes(window);
            scenes.announced();
            // The second time, each scene changes bytes that the trace already holds.
            for (int round = 0; round < 2; round++) {
                scenes.vertices();
                scenes.shaders();
                scenes.transfers();
                scenes.writtenByTheGpu();
            }
            scenes.ended();
        }
    }

    private static IntBuffer ints(@Nullable ByteBuffer mapping) {
        return Objects.requireNonNull(mapping).asIntBuffer();
    }

    private void show(int buffer, int offset) {
        glBindBufferRange(GL_UNIFORM_BUFFER, 3, buffer, offset, 16);
        Stage.paintWith(fromUniform);
    }

    private void throughPlain(String name, IntConsumer writeAt256) {
        stage.scene(name, colour -> {
            glBindBuffer(GL_COPY_WRITE_BUFFER, plain);
            writeAt256.accept(colour);
            show(plain, 256);
        });
    }

    private void announced() {
        throughPlain("a whole buffer, ended through another target", colour -> {
            ints(glMapBuffer(GL_COPY_WRITE_BUFFER, GL_WRITE_ONLY)).put(64, colour);
            glBindBuffer(GL_COPY_READ_BUFFER, plain);
            glUnmapBuffer(GL_COPY_READ_BUFFER);
        });
        throughPlain("a range", colour -> {
            ints(glMapBufferRange(GL_COPY_WRITE_BUFFER, 252, 8, GL_MAP_WRITE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT))
                    .put(1, colour);
            glUnmapBuffer(GL_COPY_WRITE_BUFFER);
        });
        throughPlain("a flushed range", colour -> {
            ints(glMapBufferRange(GL_COPY_WRITE_BUFFER, 128, 512, GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT))
                    .put(32, colour);
            glFlushMappedBufferRange(GL_COPY_WRITE_BUFFER, 128, 4);
            glUnmapBuffer(GL_COPY_WRITE_BUFFER);
        });
        throughPlain("by name", colour -> {
            ints(glMapNamedBuffer(plain, GL_READ_WRITE)).put(64, colour);
            glUnmapNamedBuffer(plain);
        });
        throughPlain("by name, EXT", colour -> {
            ints(EXTDirectStateAccess.glMapNamedBufferRangeEXT(
                            plain, 256, 4, GL_MAP_WRITE_BIT | GL_MAP_FLUSH_EXPLICIT_BIT))
                    .put(0, colour);
            EXTDirectStateAccess.glFlushMappedNamedBufferRangeEXT(plain, 0, 4);
            EXTDirectStateAccess.glUnmapNamedBufferEXT(plain);
        });
        throughPlain("ended by new storage", colour -> {
            ints(glMapNamedBuffer(plain, GL_WRITE_ONLY)).put(64, 0);
            glNamedBufferData(plain, BYTES, GL_DYNAMIC_DRAW);
            ints(glMapNamedBufferRange(plain, 0, 4, GL_MAP_READ_BIT));
            glUnmapNamedBuffer(plain);
            glNamedBufferSubData(plain, 256, new int[] {colour});
        });
    }

    /** Puts a triangle in the ring as its vertices {@code first} and on, and binds it. */
    private void ringVertices(int colour, int first) {
        int[] xy = Stage.bits(COVER);
        words.put(100 + 3 * first, new int[] {xy[0], xy[1], colour, xy[2], xy[3], colour, xy[4], xy[5], colour});
        glBindVertexArray(glGenVertexArrays());
        glBindVertexBuffer(4, ring, 400, 12);
        glVertexAttribFormat(0, 2, GL_FLOAT, false, 0);
        glVertexAttribFormat(1, 4, GL_UNSIGNED_BYTE, true, 8);
        for (int attribute = 0; attribute < 2; attribute++) {
            glVertexAttribBinding(attribute, 4);
            glEnableVertexAttribArray(attribute);
        }
        glUseProgram(attributes);
    }

    private void vertices() {
        stage.scene("vertices", colour -> {
            ringVertices(colour, 10);
            glDrawArrays(GL_TRIANGLES, 10, 3);
        });
        stage.scene("vertices by indices that are then replaced", colour -> {
            ringVertices(0, 20);
            Stage.buffer(GL_ELEMENT_ARRAY_BUFFER, 15, 16, 17);
            glDrawElementsBaseVertex(GL_TRIANGLES, 3, GL_UNSIGNED_INT, 0, 5);
            int indices = glGetInteger(GL_ELEMENT_ARRAY_BUFFER_BINDING);
            glNamedBufferSubData(indices, 0, new int[] {25, 26, 27});
            ringVertices(colour, 30);
            glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, indices);
            glDrawElementsBaseVertex(GL_TRIANGLES, 3, GL_UNSIGNED_INT, 0, 5);
        });
        stage.scene("commands, indices and vertices", colour -> {
            int first = 40 + (colour & 31);
            ringVertices(colour, first);
            words.put(1000, new int[] {first, first + 1, first + 2}).put(1100, new int[] {3, 1, 1000, 0, 0});
            glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, ring);
            glBindBuffer(GL_DRAW_INDIRECT_BUFFER, ring);
            glDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, 4400);
        });
        stage.scene("an instanced attribute", colour -> {
            ringVertices(0, 0);
            words.put(1206, colour);
            glBindBuffer(GL_ARRAY_BUFFER, ring);
            glVertexAttribPointer(1, 4, GL_UNSIGNED_BYTE, true, 0, 4800);
            glVertexAttribDivisor(1, 1);
            glDrawArraysInstancedBaseInstance(GL_TRIANGLES, 0, 3, 3, 4);
        });
        stage.scene("array elements", colour -> {
            ringVertices(colour, 90);
            glBegin(GL_TRIANGLES);
            IntStream.range(90, 93).forEach(i -> glArrayElement(i));
            glEnd();
        });
    }

    private void shaders() {
        stage.scene("a uniform block", colour -> {
            words.put(2048, colour);
            show(ring, 8192);
        });
        stage.scene("a uniform block, from a list", colour -> {
            int list = glGenLists(1);
            glNewList(list, GL_COMPILE);
            glUseProgram(fromUniform);
            glRectf(0, 0, 1, 1);
            glEndList();
            words.put(2112, colour);
            glBindBuffersRange(GL_UNIFORM_BUFFER, 3, new int[] {ring}, pointers(8448), pointers(16));
            glCallList(list);
        });
        stage.scene("a storage block, through a pipeline", colour -> {
            int pipeline = glCreateProgramPipelines();
            glUseProgramStages(
                    pipeline,
                    GL_FRAGMENT_SHADER_BIT,
                    glCreateShaderProgramv(
                            GL_FRAGMENT_SHADER,
                            "#version 450 compatibility\n" + STORAGE
                                    + "void main() { gl_FragColor = unpackUnorm4x8(value); }"));
            glBindProgramPipeline(pipeline);
            words.put(2304, colour);
            glBindBufferRange(GL_SHADER_STORAGE_BUFFER, 2, ring, 9216, 4);
            glRectf(-1, -1, 1, 1);
            glBindProgramPipeline(0);
        });
        stage.scene("a texture buffer", colour -> {
            glBindTexture(GL_TEXTURE_BUFFER, glGenTextures());
            glTexBufferRange(GL_TEXTURE_BUFFER, GL_RGBA8, ring, 10240, 64);
            words.put(2560 + 5, colour);
            Stage.paintWith(Stage.painter("uniform samplerBuffer texels;", "texelFetch(texels, 5)"));
        });
        stage.scene("an indirect dispatch", colour -> {
            glNamedBufferSubData(plain, 0, new int[] {colour - (colour & 15) - 1});
            words.put(2700, new int[] {(colour & 15) + 1, 1, 1});
            glBindBufferBase(GL_SHADER_STORAGE_BUFFER, 2, plain);
            glBindBuffer(GL_DISPATCH_INDIRECT_BUFFER, ring);
            glUseProgram(compute(STORAGE, "atomicAdd(value, 1u)"));
            glDispatchComputeIndirect(10800);
            glMemoryBarrier(GL_ALL_BARRIER_BITS);
            show(plain, 0);
        });
    }

    private void transfers() {
        stage.scene("a buffer copy", colour -> {
            words.put(3000, colour);
            glCopyNamedBufferSubData(ring, plain, 12000, 512, 4);
            show(plain, 512);
        });
        stage.scene("an upload that skips rows", colour -> {
            words.put(3100 + 3 * 50, colour);
            glBindBuffer(GL_PIXEL_UNPACK_BUFFER, ring);
            glPixelStorei(GL_UNPACK_ROW_LENGTH, 50);
            glPixelStorei(GL_UNPACK_SKIP_ROWS, 3);
            Stage.texture(GL_TEXTURE_2D);
            glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, 12400);
            Stage.paintWith(fromTexture);
        });
    }

    private void writtenByTheGpu() {
        stage.scene("a counter that is reset to what it was", colour -> {
            glUseProgram(
                    compute("layout(binding = 1) uniform atomic_uint counter;", "atomicCounterIncrement(counter)"));
            glBindBufferRange(GL_ATOMIC_COUNTER_BUFFER, 1, ring, 16384, 4);
            for (int round = 0; round < 3; round++) {
                words.put(4096, colour - 7);
                glDispatchCompute(7, 1, 1);
                glMemoryBarrier(GL_ALL_BARRIER_BITS);
                awaitFence();
            }
            show(ring, 16384);
        });
        stage.scene("sums that are still under way", colour -> {
            int draws = 20;
            words.put(4352, colour - draws * Stage.SIZE * Stage.SIZE);
            glBindBufferRange(GL_SHADER_STORAGE_BUFFER, 2, ring, 17408, 64);
            glUseProgram(Shaders.link(Shaders.compile(
                    GL_FRAGMENT_SHADER,
                    "#version 450 compatibility\n" + STORAGE + "void main() { atomicAdd(value, 1u); }")));
            for (int draw = 0; draw < draws; draw++) {
                words.put(4353, draw);
                glRectf(-1, -1, 1, 1);
                glFlush();
            }
            glMemoryBarrier(GL_ALL_BARRIER_BITS);
            show(ring, 17408);
        });
        overwritten("a copy", () -> glCopyNamedBufferSubData(plain, ring, 4096, 20480, 4));
        overwritten("an update", () -> glNamedBufferSubData(ring, 20480, new int[] {5}));
        overwritten(
                "a clear",
                () -> glClearNamedBufferSubData(
                        ring, GL_R32UI, 20480, 4, GL_RED_INTEGER, GL_UNSIGNED_INT, new int[] {6}));
        overwritten("a read-back", () -> {
            glClear(GL_COLOR_BUFFER_BIT);
            glBindBuffer(GL_PIXEL_PACK_BUFFER, ring);
            glReadPixels(0, 0, 1, 1, GL_RGBA, GL_UNSIGNED_BYTE, 20480);
        });
        overwritten("transform feedback", () -> {
            int program = Stage.painter("", "vec4(0.5)");
            glTransformFeedbackVaryings(program, "tint", GL_INTERLEAVED_ATTRIBS);
            glLinkProgram(program);
            glUseProgram(program);
            glBindBufferRange(GL_TRANSFORM_FEEDBACK_BUFFER, 0, ring, 20480, 16);
            glBeginTransformFeedback(GL_POINTS);
            glDrawArrays(GL_POINTS, 0, 1);
            glEndTransformFeedback();
        });
    }

    /** The game writes a value, GL replaces it, and the game writes the same value again. */
    private void overwritten(String name, Runnable overwrite) {
        stage.scene("written back after " + name, colour -> {
            words.put(5120, colour);
            show(ring, 20480);
            overwrite.run();
            glFinish();
            words.put(5120, colour);
            show(ring, 20480);
        });
    }

    private void ended() {
        stage.scene("mapped in one context, written by a thread with none, read in another", colour -> {
            int buffer = glCreateBuffers();
            glNamedBufferStorage(buffer, 1024, COHERENT);
            glFinish();
            try (Window other = Window.sized(1, 1).hidden().sharing(window).open()) {
                IntBuffer mapped = ints(glMapNamedBufferRange(buffer, 256, 512, COHERENT));
                other.release();
                window.makeCurrent();
                CompletableFuture.runAsync(() -> mapped.put(64, colour)).join();
                show(buffer, 512);
                glDeleteBuffers(buffer);
            }
        });
        stage.scene("read only after the mapping has ended", colour -> {
            words.put(8192, colour);
            glUnmapNamedBuffer(ring);
            show(ring, 32768);
        });
    }

    private static int compute(String declarations, String statement) {
        return Shaders.link(Shaders.compile(
                GL_COMPUTE_SHADER,
                "#version 450\nlayout(local_size_x = 1) in;\n%s\nvoid main() { %s; }"
                        .formatted(declarations, statement)));
    }

    private static PointerBuffer pointers(long value) {
        return PointerBuffer.allocateDirect(1).put(0, value);
    }

    private static void awaitFence() {
        long fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
        glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, Long.MAX_VALUE);
        glDeleteSync(fence);
    }
}
