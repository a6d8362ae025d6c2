package dev.gltape.samples.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.samples.harness.Gltape;
import dev.gltape.samples.harness.Json;
import dev.gltape.samples.harness.Outcome;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Project;
import dev.gltape.samples.harness.Running;
import dev.gltape.samples.lwjgl3.game.Lanterns;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The two jars, copied alone to a folder with an awkward name, as a user has them. */
class PackagedJarsTest {
    private static final String SECRET = "hunter2-access-token";
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static Path home;
    private static Path trace;
    private static Outcome recorded;

    @BeforeAll
    static void recordThroughALauncher(@TempDir Path folder) throws IOException {
        home = Files.createDirectory(folder.resolve("Zoe's games, a=b"));
        Files.copy(Project.gltapeJar(), home.resolve("gltape.jar"));
        Files.copy(Project.agentJar(), home.resolve("gltape-agent.jar"));
        trace = home.resolve("bug, mode=copies.gltape");

        List<Object> record = new ArrayList<>(List.of(
                "record",
                "-o",
                trace.getFileName(),
                "--snapshots",
                "all",
                "--copies",
                "all",
                "--mark",
                1,
                "--json",
                "--"));
        record.addAll(Program.of(Launcher.class).processBuilder().command());
        record.addAll(Program.of(Lanterns.class, 3, SECRET)
                .withJvmOptions("-Dtoken=" + SECRET, "-Duser.name=" + SECRET)
                .processBuilder()
                .command());
        ProcessBuilder builder = gltape(record.toArray());
        builder.environment().put("DISPLAY", System.getenv("DISPLAY"));
        builder.environment().put("TOKEN", SECRET);
        recorded = Running.run(builder);
    }

    @Test
    void recordReachesTheGameAndPassesOnTheExitStatus() {
        assertThat(recorded.status()).as(recorded.toString()).isEqualTo(Launcher.STATUS);
        assertThat(new Json(recorded.json()).texts("traces")).containsExactly(trace.toString());
        assertThat(home.toFile().list())
                .filteredOn(name -> name.endsWith(".gltape"))
                .hasSize(1);
    }

    @Test
    void recordSaysWhenThereWasNothingToRecord() {
        Outcome outcome = Running.run(gltape("record", "--", "true"));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("no trace was written");
    }

    @Test
    void replayNeedsNoDisplay() {
        Json replay = json("replay", trace, "--json");
        assertThat(replay.text("engine")).isEqualTo("llvmpipe");
        assertThat(replay.number("frames.exact")).isEqualTo(3);
        assertThat(replay.number("copies.match")).isPositive().isEqualTo(replay.number("copies.replayed"));
    }

    @Test
    void withNoGlEveryCopyIsStillJudged() {
        ProcessBuilder replay = withoutGl(gltape("replay", trace, "--json"));
        Outcome outcome = Running.run(replay).succeeded();
        Json json = new Json(outcome.json());
        assertThat(json.text("engine")).isEqualTo("reference");
        assertThat(json.number("copies.match")).isEqualTo(Gltape.info(trace).number("copies"));
        assertThat(json.text("leftOut.0")).contains("frames", "libegl");
        assertThat(outcome.err()).contains("libegl").hasLineCount(1);

        assertThat(Running.run(withoutGl(gltape("replay", trace, "--engine", "llvmpipe")))
                        .status())
                .isEqualTo(2);
    }

    @Test
    void doctorNamesWhatWorksAndWhatToInstall() {
        Json doctor = json("doctor", "--json");
        assertThat(doctor.text("engines.1.renderer")).startsWith("llvmpipe");
        assertThat(doctor.text("engines.2.renderer")).startsWith("softpipe");
        assertThat(doctor.text("agent"))
                .isEqualTo(home.resolve("gltape-agent.jar").toString());
        assertThat(Running.run(withoutGl(gltape("doctor"))).out()).contains("does not work", "libegl");
    }

    @Test
    void theOtherCommandsWorkOnTheRecording() {
        assertThat(Running.run(gltape("--version")).out()).matches("gltape \\d+\\.\\d+\\.\\d+\\n");
        assertThat(json("dump", trace, "--grep", "^glCopyTex", "--json").list("calls"))
                .isNotEmpty();
        assertThat(json("diff", trace, trace, "--json").list("findings")).isEmpty();
        json("trim", trace, "--marked", "-o", "small.bin", "--json");
        assertThat(json("replay", "small.bin", "--json").number("passes.exact")).isPositive();
        assertThat(json("export", trace, "--to", "apitrace", "-o", "bug.trace", "--json")
                        .number("calls"))
                .isPositive();
        assertThat(home.resolve("bug.trace")).isNotEmptyFile();
    }

    @Test
    void theTraceHoldsNothingOfTheUser() throws IOException {
        String held = TraceText.of(trace);
        assertThat(held).as("the search sees inside the trace").contains("Lanterns.java", "llvmpipe");
        assertThat(held)
                .doesNotContain(
                        SECRET,
                        home.getFileName().toString(),
                        Project.root().toString(),
                        System.getProperty("user.home") + "/",
                        "javaagent");
    }

    @Test
    void accentsInPathsWorkUnderTheCLocale() {
        // The shell makes the name, so that this JVM's own locale does not matter.
        Outcome outcome = shell(
                "name=$(printf 'jeu \\303\\251t\\303\\251'); mkdir \"$name\" && cp \"$1\" \"$name/$name.zip\" && LC_ALL=C \"$0\" -jar gltape.jar replay \"$name/$name.zip\" --json; status=$?; rm -r \"$name\"; exit $status");
        assertThat(new Json(outcome.succeeded().json()).text("file")).isEqualTo("jeu été/jeu été.zip");
    }

    @Test
    void aClosedPipeIsQuietAndAFullDiskIsOneLine() {
        assertThat(shell("\"$0\" -jar gltape.jar dump \"$1\" | true").err()).isEmpty();
        Outcome full = shell("\"$0\" -jar gltape.jar dump \"$1\" >/dev/full");
        assertThat(full.status()).isEqualTo(2);
        assertThat(full.err()).hasLineCount(1).contains("standard output");
    }

    private static ProcessBuilder withoutGl(ProcessBuilder builder) {
        builder.environment()
                .put(
                        "__EGL_VENDOR_LIBRARY_FILENAMES",
                        home.resolve("no-such-driver.json").toString());
        return builder;
    }

    private static Json json(Object... arguments) {
        return new Json(Running.run(gltape(arguments)).succeeded().json());
    }

    /** Runs a script with java as $0 and the trace as $1. */
    private static Outcome shell(String script) {
        return Running.run(new ProcessBuilder("sh", "-c", script, JAVA, trace.toString()).directory(home.toFile()));
    }

    private static ProcessBuilder gltape(Object... arguments) {
        ProcessBuilder builder = Gltape.processBuilder(List.of("-XX:TieredStopAtLevel=1"), arguments)
                .directory(home.toFile());
        builder.command().replaceAll(word -> word.equals(Project.gltapeJar().toString()) ? "gltape.jar" : word);
        return builder;
    }
}
