package dev.gltape.samples.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.copy.CopyEvidence;
import dev.gltape.samples.harness.Json;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same calls give the same evidence and the same verdicts, whichever binding makes them. */
class ThreeBindingsTest {
    private static final int FRAMES = 2;

    @TempDir
    Path folder;

    @Test
    void evidenceAndVerdictsAreTheSame() {
        Recording lwjgl3 = record("lwjgl3");
        List<CopyEvidence> evidence = lwjgl3.contents().events(CopyEvidence.class);
        List<String> verdicts = verdicts(lwjgl3);

        assertThat(evidence).hasSize(8 * FRAMES);
        assertThat(verdicts)
                .satisfiesExactlyInAnyOrder(
                        verdict -> assertThat(verdict).startsWith("2 undefined glCopyTexSubImage2D"),
                        verdict -> assertThat(verdict).startsWith("2 invalid-call glCopyTexSubImage1D"),
                        verdict -> assertThat(verdict).startsWith("2 driver-fault glCopyTexImage1D"));
        for (String binding : List.of("lwjgl2", "jogl")) {
            Recording other = record(binding);
            assertThat(other.contents().events(CopyEvidence.class))
                    .as(binding)
                    .usingRecursiveComparison()
                    .ignoringFields("stack")
                    .isEqualTo(evidence);
            assertThat(verdicts(other)).as(binding).isEqualTo(verdicts);
        }
    }

    private Recording record(String binding) {
        return Program.inModule(binding, "dev.gltape.samples." + binding + ".CopyScene", FRAMES)
                .recordAll(folder.resolve(binding + ".gltape"));
    }

    private static List<String> verdicts(Recording recording) {
        List<Json> findings = recording.replay().assertExact(FRAMES).findings();
        assertThat(findings).allMatch(finding -> finding.text("stack.0").contains("CopyScene.earnEachVerdict"));
        return findings.stream()
                .map(finding -> String.join(
                        " ",
                        finding.text("count"),
                        finding.text("verdict"),
                        finding.text("function"),
                        finding.text("message")))
                .toList();
    }
}
