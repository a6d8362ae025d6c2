package dev.gltape.samples.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.samples.harness.Json;
import dev.gltape.samples.harness.Outcome;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Project;
import dev.gltape.samples.harness.Replayed;
import dev.gltape.samples.harness.Running;
import dev.gltape.samples.harness.Sample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;

/** The jars, the launcher and the demo's trace, as a user meets them. */
@Execution(ExecutionMode.CONCURRENT)
class PackagingTest {
    @TempDir
    Path folder;

    @Test
    void theTwoJarsAloneRecordTheGameAndFindBothFlaws() throws IOException {
        Files.copy(Project.agentJar(), folder.resolve("gltape-agent.jar"));
        Files.copy(Project.gltapeJar(), folder.resolve("gltape.jar"));
        ProcessBuilder recording = Program.inModule(Sample.GAME.module(), Sample.GAME.mainClass(), 5, "flawed")
                .processBuilder();
        String java = recording.command().get(0);
        recording.command().addAll(0, List.of(java, "-jar", "gltape.jar", "record", "-o", "game.gltape", "--"));
        Running.run(recording.directory(folder.toFile())).succeeded();

        Replayed replayed = replay(new ProcessBuilder(java, "-jar", "gltape.jar", "replay", "--json", "game.gltape"));

        assertFindsBothFlaws(replayed.assertExact(1));
    }

    @Test
    void theLauncherWorksThroughLinksAndJudgesTheDemosTraceWithNoGl() throws IOException {
        Path inner = Files.createDirectory(folder.resolve("with space")).resolve("link");
        Files.createSymbolicLink(inner, Project.root().resolve("scripts/gltape"));
        Path outer = Files.createSymbolicLink(folder.resolve("gltape"), folder.relativize(inner));
        String trace = Project.root().resolve("samples/lanterns.gltape").toString();

        assertFindsBothFlaws(
                replay(new ProcessBuilder(outer.toString(), "replay", "--json", "--engine=reference", trace)));
    }

    private Replayed replay(ProcessBuilder command) {
        command.environment().remove("DISPLAY");
        Outcome outcome = Running.run(command.directory(folder.toFile()));
        assertThat(outcome.status()).as(outcome.toString()).isEqualTo(1);
        return new Replayed(outcome, new Json(outcome.json()));
    }

    private static void assertFindsBothFlaws(Replayed replayed) {
        assertThat(replayed.findings())
                .extracting(finding ->
                        finding.text("verdict") + " " + finding.text("stack.0").replaceAll(".*\\(|:.*", ""))
                .containsExactlyInAnyOrder("driver-fault Sky.java", "undefined Lake.java");
    }
}
