package dev.gltape.samples.lwjgl3;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.samples.harness.Outcome;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import dev.gltape.samples.harness.Replayed;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

@Execution(ExecutionMode.CONCURRENT)
class BlindSpotsTest {
    @TempDir
    Path folder;

    /** A program that draws nothing. */
    public static final class NoGl {
        public static void main(String[] args) {
            System.out.println("done");
        }
    }

    @Test
    void namesNanoVgAndDoesNotBlameTheDriverForIt() {
        Recording recording = Program.of(NanoVgProgram.class, 3).recordAll(folder.resolve("nanovg.gltape"));

        Replayed replayed = recording.replay();

        assertThat(replayed.json().texts("blindSpots")).anyMatch(spot -> spot.contains("NanoVG"));
        assertThat(replayed.verdicts()).contains("frame-differs").doesNotContain("driver-fault");
        assertThat(replayed.findings())
                .filteredOn(finding -> finding.text("verdict").equals("frame-differs"))
                .allMatch(finding -> finding.text("message").contains("NanoVG"));
    }

    @Test
    void saysThatItSawNoGlCall() {
        Outcome outcome =
                Program.of(NoGl.class).record(folder.resolve("none.gltape"), "").outcome();

        assertThat(outcome.out()).isEqualToIgnoringNewLines("done");
        assertThat(outcome.err()).containsPattern("(?i)no (Open)?GL call").contains("LWJGL", "JOGL");
    }
}
