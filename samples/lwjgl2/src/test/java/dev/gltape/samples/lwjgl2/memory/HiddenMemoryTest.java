package dev.gltape.samples.lwjgl2.memory;

import dev.gltape.samples.harness.Program;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HiddenMemoryTest {
    @Test
    void clientArraysAndMappingsReplayExactly(@TempDir Path folder) {
        Program.of(HiddenMemory.class)
                .recordAll(folder.resolve("memory.gltape"))
                .replay()
                .assertExact(HiddenMemory.FRAMES);
    }
}
