package dev.gltape.samples.agent;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.samples.harness.Outcome;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Execution(ExecutionMode.CONCURRENT)
class OddProgramsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"native-clear, changed GL state", "native-texture, made a texture"})
    void noticesCallsThatBypassTheBinding(String deed, String blindSpot) {
        assertThat(record(deed).info().texts("blindSpots"))
                .singleElement()
                .asString()
                .contains(blindSpot);
    }

    @Test
    void takesNoLegalStateChangeForNativeCode() {
        assertThat(record("own-names").info().texts("blindSpots")).isEmpty();
    }

    @Test
    void countsOnlySwapsInAProgramThatSwaps() {
        Recording recording = record("finish");

        assertThat(recording.info().number("frames")).isEqualTo(3);
        assertThat(recording.info().number("snapshots")).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"refused", "callback"})
    void leavesTheOutputAloneAndReplays(String deed) {
        String bare = Program.of(OddProgram.class, deed).run().succeeded().out();

        Recording recording = record(deed);

        assertThat(recording.outcome().out()).isNotBlank().isEqualTo(bare);
        recording.replay().assertExact(3);
    }

    @Test
    void namesAMistypedOptionAndStillRecords() {
        Recording recording = Program.of(OddProgram.class, "finish").record(folder.resolve("t.gltape"), "snapshot=all");

        assertThat(recording.outcome().err())
                .contains(
                        "\"snapshot\"",
                        "out, mode, snapshots",
                        "recording to " + recording.trace(),
                        "wrote " + recording.trace());
    }

    @Test
    void saysOnceThatItCannotWriteAndTheGameRunsOn() throws IOException {
        Path inTheWay = Files.writeString(folder.resolve("file"), "keep me");

        Outcome outcome = Program.of(OddProgram.class, "finish")
                .withAgent(inTheWay.resolve("t.gltape"), "")
                .run()
                .succeeded();

        assertThat(outcome.err().lines().filter(line -> line.startsWith("gltape")))
                .singleElement()
                .asString()
                .contains("cannot write", "out=");
        assertThat(inTheWay).hasContent("keep me");
    }

    private Recording record(String deed) {
        return Program.of(OddProgram.class, deed).recordAll(folder.resolve(deed + ".gltape"));
    }
}
