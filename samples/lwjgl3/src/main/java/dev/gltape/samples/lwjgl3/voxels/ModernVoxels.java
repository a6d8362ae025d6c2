package dev.gltape.samples.lwjgl3.voxels;

import static org.lwjgl.opengl.GL45C.*;

import dev.gltape.samples.lwjgl3.Shaders;
import dev.gltape.samples.lwjgl3.Window;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;

/**
 * A voxel world as today's renderers draw it: chunks in one arena, filled by a loader thread while the main one draws;
 * the camera and the indirect commands in a coherent ring of three frames; water that reads a copy of the depth
 * buffer; debug groups. Argument: the number of frames.
 */
public final class ModernVoxels {
    private static final int SIZE = 256;
    private static final int RING_FRAMES = 3;
    private static final int FRAME_BYTES = 1024;
    private static final int COMMANDS_AT = 256;
    private static final int RING_ACCESS = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;

    private final int terrainProgram = Shaders.program("""
            #version 450
            layout(binding = 0) uniform Camera { mat4 view; };
            layout(location = 0) in vec3 position;
            layout(location = 1) in vec4 colour;
            out vec4 tint;
            void main() {
                tint = colour;
                gl_Position = view * vec4(position, 1.0);
            }
            """, """
            #version 450
            in vec4 tint;
            out vec4 colour;
            void main() { colour = tint; }
            """);
    private final int waterProgram = Shaders.program("""
            #version 450
            layout(binding = 0) uniform Camera { mat4 view; };
            void main() { gl_Position = view * vec4(16 * (gl_VertexID & 1) - 8, 2.4, 8 * (gl_VertexID & 2) - 8, 1.0); }
            """, """
            #version 450
            layout(binding = 0) uniform sampler2D ground;
            out vec4 colour;
            void main() {
                float depth = texelFetch(ground, ivec2(gl_FragCoord.xy), 0).r - gl_FragCoord.z;
                colour = vec4(0.1, 0.3, 0.8, clamp(0.3 + 12.0 * depth, 0.0, 0.9));
            }
            """);
    private final int arena = glCreateBuffers();
    private final int ring = glCreateBuffers();
    private final int groundDepth = glCreateTextures(GL_TEXTURE_2D);
    private final ByteBuffer mappedRing;
    private final long[] fences = new long[RING_FRAMES];
    /** Where each chunk lies in the arena. The loader fills a spare slot, which no frame in flight reads. */
    private final int[] slots = IntStream.range(0, Terrain.CHUNKS).toArray();

    private int spareSlot = Terrain.CHUNKS;

    private ModernVoxels() {
        glNamedBufferStorage(arena, (Terrain.CHUNKS + 1L) * Terrain.CHUNK_BYTES, 0);
        glObjectLabel(GL_BUFFER, arena, "chunk arena");
        glNamedBufferStorage(ring, RING_FRAMES * FRAME_BYTES, RING_ACCESS);
        mappedRing = Objects.requireNonNull(glMapNamedBufferRange(ring, 0, RING_FRAMES * FRAME_BYTES, RING_ACCESS));
        glTextureStorage2D(groundDepth, 1, GL_DEPTH24_STENCIL8, SIZE, SIZE);
        glBindTextureUnit(0, groundDepth);
        glBindBuffer(GL_DRAW_INDIRECT_BUFFER, ring);
        glBindVertexArray(chunkArrays());
        glClearColor(0.5f, 0.7f, 1, 1);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
        glEnable(GL_DEPTH_TEST);
    }

    public static void main(String[] args) {
        try (Window window = Window.sized(SIZE, SIZE).core(4, 5).open()) {
            new ModernVoxels().run(window, Integer.parseInt(args[0]));
        }
    }

    private int chunkArrays() {
        int quads = glCreateBuffers();
        int[] corners = {0, 1, 2, 0, 2, 3};
        glNamedBufferStorage(
                quads,
                IntStream.range(0, 6 * Terrain.CHUNK_QUADS)
                        .map(i -> i / 6 * 4 + corners[i % 6])
                        .toArray(),
                0);
        int arrays = glCreateVertexArrays();
        glVertexArrayElementBuffer(arrays, quads);
        glVertexArrayVertexBuffer(arrays, 0, arena, 0, Terrain.VERTEX_BYTES);
        glVertexArrayAttribFormat(arrays, 0, 3, GL_FLOAT, false, 0);
        glVertexArrayAttribFormat(arrays, 1, 4, GL_UNSIGNED_BYTE, true, Terrain.COLOUR_OFFSET);
        for (int attribute = 0; attribute < 2; attribute++) {
            glVertexArrayAttribBinding(arrays, attribute, 0);
            glEnableVertexArrayAttrib(arrays, attribute);
        }
        return arrays;
    }

    private void run(Window window, int frames) {
        try (ChunkLoader loader = new ChunkLoader(window, arena)) {
            for (int chunk = 0; chunk < Terrain.CHUNKS; chunk++) {
                loader.load(chunk, 0, chunk).join();
            }
            for (int frame = 0; frame < frames; frame++) {
                int part = frame % RING_FRAMES;
                if (fences[part] != 0) {
                    ChunkLoader.await(fences[part]);
                }
                int chunk = frame / RING_FRAMES % Terrain.CHUNKS;
                CompletableFuture<Void> loading = part == 0 ? loader.load(chunk, frame, spareSlot) : null;
                draw(frame, part * FRAME_BYTES);
                fences[part] = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
                window.swap();
                if (loading != null) {
                    loading.join();
                    int freed = slots[chunk];
                    slots[chunk] = spareSlot;
                    spareSlot = freed;
                }
            }
        }
    }

    private void draw(int frame, int ringOffset) {
        mappedRing.position(ringOffset).asFloatBuffer().put(Terrain.camera(frame));
        mappedRing.position(ringOffset + COMMANDS_AT);
        for (int slot : slots) {
            mappedRing
                    .putInt(6 * Terrain.CHUNK_QUADS)
                    .putInt(1)
                    .putInt(0)
                    .putInt(slot * 4 * Terrain.CHUNK_QUADS)
                    .putInt(0);
        }
        glBindBufferRange(GL_UNIFORM_BUFFER, 0, ring, ringOffset, 16 * Float.BYTES);

        glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 1, "terrain");
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT);
        glUseProgram(terrainProgram);
        glMultiDrawElementsIndirect(GL_TRIANGLES, GL_UNSIGNED_INT, (long) ringOffset + COMMANDS_AT, Terrain.CHUNKS, 0);
        glPopDebugGroup();

        glPushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 2, "water");
        glCopyTextureSubImage2D(groundDepth, 0, 0, 0, 0, 0, SIZE, SIZE);
        glUseProgram(waterProgram);
        glEnable(GL_BLEND);
        glDrawArrays(GL_TRIANGLE_STRIP, 0, 4);
        glDisable(GL_BLEND);
        glPopDebugGroup();
    }
}
