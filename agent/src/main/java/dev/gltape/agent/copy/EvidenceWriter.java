package dev.gltape.agent.copy;

import dev.gltape.agent.record.GameThread;
import dev.gltape.formats.copy.CopyEvidence;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.atomic.AtomicBoolean;

/** Lends memory for texels, and takes it back once the evidence is in the trace. */
final class EvidenceWriter {
    /** Larger evidence is encoded on the trace's own thread. */
    private static final int LARGE = 1 << 20;

    private final Queue<TexelArena> spare = new ArrayBlockingQueue<>(2);
    private final AtomicBoolean encoding = new AtomicBoolean();

    TexelArena lend() {
        TexelArena arena = spare.poll();
        if (arena == null) {
            return new TexelArena();
        }
        arena.reset();
        return arena;
    }

    void write(GameThread thread, List<CopyEvidence> evidence, TexelArena arena) {
        if (evidence.size() == 1 && arena.used() >= LARGE && encoding.compareAndSet(false, true)) {
            thread.writer().eventLater(evidence.get(0), () -> {
                spare.offer(arena);
                encoding.set(false);
            });
        } else {
            evidence.forEach(thread::write);
            spare.offer(arena);
        }
    }
}
