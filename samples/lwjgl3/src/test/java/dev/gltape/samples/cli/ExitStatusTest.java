package dev.gltape.samples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import dev.gltape.samples.harness.Replayed;
import dev.gltape.samples.lwjgl3.Window;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lwjgl.opengl.GL11;

class ExitStatusTest {
    /** Copies into the default texture, which is legal but suspicious, at a width that OpenGL 1.1 refuses. */
    public static final class OddCopy {
        private OddCopy() {}

        public static void main(String[] args) {
            try (Window window = Window.open(16, 16)) {
                for (int frame = 0; frame < 3; frame++) {
                    GL11.glClear(GL11.GL_COLOR_BUFFER_BIT);
                    GL11.glCopyTexImage1D(GL11.GL_TEXTURE_1D, 0, GL11.GL_RGBA8, 0, 0, 6, 0);
                    window.swap();
                }
            }
        }
    }

    @Test
    void aNoteNeverFailsTheRunButAFindingOnTheSameCopyDoes(@TempDir Path folder) {
        Recording recording = Program.of(OddCopy.class).recordAll(folder.resolve("odd.gltape"));

        Replayed plain = recording.replay("--engine", "reference");
        assertThat(plain.outcome().status()).isZero();
        assertThat(plain.findings()).isEmpty();
        assertThat(plain.number("notes.0.count")).isEqualTo(3);

        Replayed ported = recording.replay("--engine", "reference", "--portable-to", "gl4-core, GL1.1");
        assertThat(ported.outcome().status()).isEqualTo(1);
        assertThat(ported.verdicts()).containsExactly("not-portable");
        assertThat(ported.number("findings.0.count")).isEqualTo(3);
    }
}
