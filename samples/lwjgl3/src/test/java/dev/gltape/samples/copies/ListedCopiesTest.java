package dev.gltape.samples.copies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.trace.TraceException;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Replayed;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ListedCopiesTest {
    private static Cases cases;

    @TempDir
    static Path folder;

    @BeforeAll
    static void record() throws TraceException {
        cases = Cases.record(Program.of(ListedCopies.class), folder.resolve("lists.gltape"), "copies=all");
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({
        "usesStateAtCall, MATCH MATCH",
        "setsItsOwnState, MATCH",
        "drawsFirst, MATCH",
        "drawsAround, UNCHECKED",
        "twoTextures, MATCH MATCH",
        "oneTextureTwice, UNCHECKED MATCH",
        "nested, MATCH",
        "invalid, INVALID_CALL",
        "insideBegin, INVALID_CALL",
        "compiledAndExecuted, UNCHECKED MATCH",
        "neverCalled, ''",
        "replaced, ''"
    })
    void judges(String method, String outcomes) {
        assertThat(cases.outcomes(method)).as(cases.of(method).toString()).isEqualTo(outcomes);
    }

    @Test
    void theReplayMakesTheSameTexels() {
        Replayed replayed = cases.recording().replay();
        assertThat(replayed.number("copies.replayed")).isGreaterThanOrEqualTo(9);
        assertThat(replayed.number("copies.replayDiffers")).isZero();
    }
}
