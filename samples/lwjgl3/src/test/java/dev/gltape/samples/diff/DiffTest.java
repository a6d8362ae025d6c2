package dev.gltape.samples.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.samples.harness.Gltape;
import dev.gltape.samples.harness.Json;
import dev.gltape.samples.harness.Outcome;
import dev.gltape.samples.harness.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiffTest {
    private static final int NEVER = 99;

    @TempDir
    static Path folder;

    private static Path good;

    @BeforeAll
    static void recordTheGoodRun() {
        good = Program.of(TwoLoaders.class, 0, NEVER)
                .recordAll(folder.resolve("good.gltape"))
                .trace();
    }

    @Test
    void otherNamesThreadOrderAndSnapshotsAreNoDifference() {
        Path again = Program.of(TwoLoaders.class, 1, NEVER)
                .record(folder.resolve("again.gltape"), "snapshots=2,copies=auto,mark=3")
                .trace();

        Json json =
                new Json(Gltape.run("diff", good, again, "--json").succeeded().json());

        assertThat(json.number("frames.exact")).isBetween(3L, 4L);
        assertThat(json.number("copies.exact")).isPositive();
    }

    @Test
    void namesTheFirstCallAndShowsWhatItSpoils() {
        Path bad = Program.of(TwoLoaders.class, 1, 4)
                .recordAll(folder.resolve("bad.gltape"))
                .trace();
        Path page = folder.resolve("diff.html");

        Outcome outcome = Gltape.run("diff", good, bad, "--json", "--report", page, "--images", folder.resolve("png"));

        Json json = new Json(outcome.json());
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(json.text("firstCall.message")).isEqualTo("the argument 'width' is 32 in A and 16 in B");
        assertThat(json.number("firstCall.a.frame")).isEqualTo(4);
        assertThat(List.of(json.number("frames.differing"), json.number("copies.differing")))
                .containsOnly(2L);
        assertThat(page).content().contains("glScissor", "TwoLoaders.java", "data-exhibit=\"frame-000004\"");
        assertThat(folder.resolve("png/frame-000004.diff.png")).isNotEmptyFile();
    }

    @Test
    void refusesAFileThatIsNoTraceAndAReportOverItsInput() throws IOException {
        Path text = Files.writeString(folder.resolve("text.gltape"), "not a trace");

        for (Outcome outcome :
                List.of(Gltape.run("diff", good, text), Gltape.run("diff", good, good, "--report", good))) {
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err()).hasLineCount(1);
        }
    }
}
