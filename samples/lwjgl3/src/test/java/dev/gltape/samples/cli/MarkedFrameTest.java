package dev.gltape.samples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.samples.harness.Json;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Project;
import dev.gltape.samples.harness.Recording;
import dev.gltape.samples.harness.Replayed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkedFrameTest {
    private static final Program GAME = Program.of(ThreePasses.class, 3, "Tint <b>");

    @TempDir
    Path folder;

    @Test
    void aSoundFrameHasThreeExactPassesAndTheGameNoticesNothing() {
        Recording recording = GAME.record(folder.resolve("sound.gltape"), "mark=1");
        Path images = folder.resolve("images");
        Replayed replay = recording.replay("--images", images).assertExact(1);

        assertThat(recording.info().number("passes")).isEqualTo(3);
        assertThat(replay.number("passes.exact")).isEqualTo(3);
        assertThat(images.toFile().list())
                .filteredOn(name -> name.matches("pass-\\d+\\.recorded\\.png"))
                .hasSize(3);
        assertThat(images.toFile().list())
                .as("only the first pass writes depth")
                .filteredOn(name -> name.endsWith("-depth.recorded.png"))
                .hasSize(1);
        assertThat(recording.outcome().out()).isEqualTo(GAME.run().out());
    }

    @Test
    void anotherRendererDoesNotDepart() {
        Replayed replay = GAME.onSoftpipe()
                .record(folder.resolve("softpipe.gltape"), "mark=1")
                .replay();
        assertThat(replay.number("passes.compared")).isEqualTo(3);
        assertThat(replay.json().list("departures")).isEmpty();
    }

    @Test
    void aFaultInTheSecondOfThreePassesIsNamedWithItsJavaLine() throws IOException {
        Recording recording = withMiscompiledTint().record(folder.resolve("faulty.gltape"), "mark=1");
        Path page = folder.resolve("report.html");
        Replayed replay = recording.replay("--report", page);
        String line = "ThreePasses.drawTint(ThreePasses.java:" + lineOfTintDraw() + ")";

        assertThat(replay.outcome().status()).isEqualTo(1);
        assertThat(replay.number("passes.exact")).isEqualTo(1);
        assertThat(replay.number("passes.differing")).isEqualTo(2);
        assertThat(replay.number("departures.0.pass")).isEqualTo(2);
        assertThat(replay.json().texts("departures.0.debugGroups")).containsExactly("Tint <b>");
        Json finding = replay.findings().stream()
                .filter(found -> found.text("rule").equals("pass-differs"))
                .findFirst()
                .orElseThrow();
        assertThat(finding.number("frame")).isEqualTo(1);
        assertThat(finding.text("message"))
                .contains("pass 2 of 3", "Tint <b>", "tint.frag", line)
                .doesNotContain("show.frag");
        assertThat(finding.text("stack.0")).endsWith(line);
        assertThat(Files.readString(page))
                .contains("pass 2 of 3", "Tint &lt;b&gt;", line)
                .doesNotContain("Tint <b>");
    }

    /** Mesa can be told to swap one shader for another behind the program's back: a real fault in the driver. */
    private Program withMiscompiledTint() throws IOException {
        Path shaders = Files.createDirectory(folder.resolve("shaders"));
        GAME.withEnvironment("MESA_SHADER_DUMP_PATH", shaders.toString()).run().succeeded();
        try (Stream<Path> files = Files.list(shaders)) {
            for (Path shader : files.toList()) {
                Files.writeString(
                        shader, Files.readString(shader).replace(ThreePasses.TINT, "vec4(0.25, 1.0, 1.0, 1.0)"));
            }
        }
        return GAME.withEnvironment("MESA_SHADER_READ_PATH", shaders.toString());
    }

    private static int lineOfTintDraw() throws IOException {
        List<String> source = Files.readAllLines(
                Project.root().resolve("samples/lwjgl3/src/test/java/dev/gltape/samples/cli/ThreePasses.java"));
        int line = source.indexOf("    private void drawTint() {");
        while (!source.get(line).contains("glDrawArrays")) {
            line++;
        }
        return line + 1;
    }
}
