package dev.gltape.samples.lwjgl3.voxels;

import static org.lwjgl.opengl.GL45C.*;

import dev.gltape.samples.lwjgl3.Window;
import java.nio.ByteBuffer;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/** A thread with a shared context, which meshes chunks into a persistent staging buffer and copies them to the arena. */
final class ChunkLoader implements AutoCloseable {
    private static final int STAGING_ACCESS = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT;

    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final Window context;
    private final int arena;
    private final int staging = glCreateBuffers();
    private final ByteBuffer mapped;

    ChunkLoader(Window main, int arena) {
        this.arena = arena;
        glNamedBufferStorage(staging, Terrain.CHUNK_BYTES, STAGING_ACCESS);
        mapped = Objects.requireNonNull(
                glMapNamedBufferRange(staging, 0, Terrain.CHUNK_BYTES, STAGING_ACCESS | GL_MAP_FLUSH_EXPLICIT_BIT));
        glFinish();
        context = Window.sized(1, 1).core(4, 5).hidden().sharing(main).create();
        thread.execute(context::makeCurrent);
    }

    /** Completes once the chunk is in that slot of the arena. */
    CompletableFuture<Void> load(int chunk, int edition, int slot) {
        return CompletableFuture.runAsync(() -> upload(chunk, edition, slot), thread);
    }

    private void upload(int chunk, int edition, int slot) {
        Terrain.mesh(chunk, edition, mapped.clear());
        glFlushMappedNamedBufferRange(staging, 0, Terrain.CHUNK_BYTES);
        glCopyNamedBufferSubData(staging, arena, 0, (long) slot * Terrain.CHUNK_BYTES, Terrain.CHUNK_BYTES);
        await(glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0));
    }

    /** Waits for a fence and deletes it. */
    static void await(long fence) {
        glClientWaitSync(fence, GL_SYNC_FLUSH_COMMANDS_BIT, Long.MAX_VALUE);
        glDeleteSync(fence);
    }

    @Override
    public void close() {
        CompletableFuture.runAsync(context::release, thread).join();
        thread.shutdown();
        context.close();
    }
}
