package dev.gltape.samples.trim;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.copy.CopyEvidence;
import dev.gltape.formats.event.Mark;
import dev.gltape.formats.pass.PassEnd;
import dev.gltape.formats.texel.TexelImage;
import dev.gltape.samples.harness.Contents;
import dev.gltape.samples.harness.Gltape;
import dev.gltape.samples.harness.Json;
import dev.gltape.samples.harness.Outcome;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Replayed;
import dev.gltape.samples.harness.Running;
import dev.gltape.samples.lwjgl3.game.Lanterns;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The game copies the screen in every frame, and part of its sky in every tenth. */
@Execution(ExecutionMode.CONCURRENT)
class TrimEvidenceTest {
    @TempDir
    Path folder;

    @Test
    void withNoGlKeepsTheMarkedFramesEvidenceAndSaysThatNothingWasConfirmed() {
        Path whole = Program.of(Lanterns.class, 12)
                .record(folder.resolve("whole.gltape"), "mark=10,copies=all,snapshots=all")
                .trace();
        Path trimmed = folder.resolve("trimmed.gltape");
        ProcessBuilder withNoGl = Gltape.processBuilder(List.of(), "trim", whole, "--marked", "-o", trimmed, "--json");
        withNoGl.environment()
                .put(
                        "__EGL_VENDOR_LIBRARY_FILENAMES",
                        folder.resolve("none.json").toString());

        Outcome outcome = Running.run(withNoGl).succeeded();

        assertThat(outcome.err()).contains("not confirmed");
        assertThat(new Json(outcome.json()).text("confirmed")).isEqualTo("false");
        Contents kept = Contents.of(trimmed);
        assertThat(kept.events(Mark.class)).extracting(Mark::frame).containsExactly(10L);
        assertThat(kept.events(PassEnd.class))
                .isNotEmpty()
                .hasSameSizeAs(Contents.of(whole).events(PassEnd.class));
        assertThat(kept.pictures())
                .singleElement()
                .extracting(TexelImage::data)
                .isEqualTo(Contents.of(whole).pictures().get(10).data());
        assertThat(kept.events(CopyEvidence.class)).hasSize(2);
        Gltape.replay(trimmed).assertExact(1).assertClean(2);
        assertThat(Gltape.run("replay", trimmed).out()).contains("without evidence; a trimmed trace");
    }

    @Test
    void aTraceOfCopiesAloneKeepsThoseOfTheFrames() {
        Path whole = Program.of(Lanterns.class, 12)
                .record(folder.resolve("whole.gltape"), "mode=copies,copies=all")
                .trace();
        Path trimmed = folder.resolve("trimmed.gltape");

        Gltape.run("trim", whole, "--frames", "9-10", "-o", trimmed).succeeded();

        Replayed replayed = Gltape.replay(trimmed).assertClean(3);
        assertThat(replayed.number("copies.recorded")).isEqualTo(3);
    }
}
