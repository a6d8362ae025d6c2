package dev.gltape.samples.lwjgl3;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.copy.CopyEvidence;
import dev.gltape.samples.harness.Outcome;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import dev.gltape.samples.lwjgl3.game.Lanterns;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A program sees and draws the same with the agent as without it. */
@Execution(ExecutionMode.CONCURRENT)
class HarmlessGuestTest {
    @TempDir
    Path folder;

    @Test
    void theGameEndsWithTheSameScoreAndPicture() {
        Program game = Program.of(Lanterns.class, 30, "flawed");
        Outcome bare = game.run().succeeded();

        Outcome recorded = game.record(folder.resolve("game.gltape"), "snapshots=all,copies=all,mark=10")
                .outcome();

        assertThat(recorded.out()).isEqualTo(bare.out()).matches("score 1, GL error 0, picture \\p{XDigit}{8}\\R");
        assertThat(recorded.err().lines().filter(line -> !bare.err().contains(line)))
                .as("one line at the start and one at the end")
                .hasSize(2)
                .allMatch(line -> line.contains("game.gltape"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"snapshots=all,copies=all,mark=1", "mode=copies,copies=all"})
    void errorsStateAndNamesAreTheSame(String options) {
        Program program = Program.of(WatchfulProgram.class, 3);
        String bare = program.run().succeeded().out();

        Recording recording = program.record(folder.resolve("watchful.gltape"), options);

        assertThat(recording.outcome().out()).isEqualTo(bare).contains("errors 500 0", "errors 501 0");
        assertThat(recording.contents().events(CopyEvidence.class)).hasSizeGreaterThanOrEqualTo(9);
    }
}
