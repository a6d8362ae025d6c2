package dev.gltape.samples.copies;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.opengl.GL45.*;

import dev.gltape.formats.trace.TraceException;
import dev.gltape.formats.trace.TraceSummary;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.lwjgl3.Window;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplingTest {
    private static final int FRAMES = 8;
    private static final int COPIES_A_FRAME = 50;

    /** Repeats one copy, from the row whose number is that of the frame. */
    public static final class Game {
        private Game() {}

        public static void main(String[] args) {
            try (Window window = Window.sized(16, 16).hidden().open()) {
                Scene.bind(GL_TEXTURE_1D);
                for (int frame = 0; frame < FRAMES; frame++) {
                    for (int i = 0; i < COPIES_A_FRAME; i++) {
                        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, frame, 16, 0);
                    }
                    window.swap();
                }
            }
        }
    }

    @Test
    void keepsTheFirstFewAndAllOfAMarkedFrameAndNoCalls(@TempDir Path folder) throws TraceException {
        Cases cases = Cases.record(Program.of(Game.class), folder.resolve("sampled.gltape"), "mode=copies,mark=5");

        Map<Integer, Long> byFrame = cases.copies().stream()
                .collect(Collectors.groupingBy(
                        copy -> copy.evidence().call().source().y(), Collectors.counting()));
        assertThat(byFrame.get(0)).isGreaterThanOrEqualTo(3);
        assertThat(byFrame).containsEntry(5, (long) COPIES_A_FRAME);
        assertThat(cases.copies()).hasSizeLessThan(2 * COPIES_A_FRAME);
        assertThat(TraceSummary.of(cases.recording().trace()).calls()).isZero();
    }
}
