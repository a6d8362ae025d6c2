package dev.gltape.replayer.cli;

import static dev.gltape.replayer.cli.Ran.gltape;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import dev.gltape.formats.event.BlindSpot;
import dev.gltape.formats.event.Mark;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InfoAndDumpTest {
    @TempDir
    Path folder;

    private Path trace;

    @BeforeEach
    void writeTrace() throws IOException {
        trace = RedFrames.write(
                folder.resolve("red.gltape"), 3, RedFrames.RED, new Mark(0), new BlindSpot("Native code drew."));
    }

    @Test
    void infoCountsWhatTheTraceHolds() {
        Ran info = gltape("info", trace, "--json");
        JsonObject json = info.json();
        assertThat(info.status()).isZero();
        assertThat(Stream.of("formatVersion", "ended", "calls", "frames", "snapshots", "copies", "marks", "blindSpots")
                        .map(name -> json.get(name).toString()))
                .containsExactly("1", "\"cleanly\"", "6", "3", "3", "0", "[0]", "[\"Native code drew.\"]");
        assertThat(info.item("contexts", 0).get("renderer").getAsString()).isEqualTo("Acme " + RedFrames.HOSTILE);
    }

    @Test
    void infoNamesOnlyWhatIsThereToShareAndKeepsItText() {
        assertThat(gltape("info", trace).out())
                .contains("screenshots", "Acme <b>\\u001b[2J]]>&\\u0000\\n")
                .doesNotContain("shader source", "\u001b");
    }

    @Test
    void aCutIsSaidButIsNoTrouble() throws IOException {
        byte[] whole = Files.readAllBytes(trace);
        Files.write(trace, Arrays.copyOf(whole, whole.length - 9));
        Ran info = gltape("info", trace, "--json");
        assertThat(info.status()).isZero();
        assertThat(info.json().get("ended").getAsString()).isEqualTo("cut");
        assertThat(info.err()).contains("cut", "frame");
    }

    @ParameterizedTest
    @ValueSource(strings = {"info", "dump", "replay"})
    void damageIsTrouble(String command) throws IOException {
        byte[] bytes = Files.readAllBytes(trace);
        bytes[bytes.length - 40] ^= 1;
        Ran ran = gltape(command, Files.write(trace, bytes), "--json");
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.err()).contains("damaged").hasLineCount(1);
        assertThat(ran.json().size()).isPositive();
    }

    @Test
    void dumpPrintsOneLineACall() {
        assertThat(gltape("dump", trace).out()).hasLineCount(6);
        assertThat(gltape("dump", trace, "--frames", "1").out().lines())
                .containsExactly(
                        "2 glClearColor(1.0, 0.0, 0.0, 1.0)  // frame 1", "3 glClear(GL_COLOR_BUFFER_BIT)  // frame 1");
    }

    @Test
    void dumpAppliesAllItsFilters() {
        Ran dump = gltape("dump", trace, "--frames", "1-", "--calls", "0-4", "--grep", "^glClear\\(", "--json");
        assertThat(dump.json().getAsJsonArray("calls")).hasSize(1);
        assertThat(dump.item("calls", 0).get("call").getAsInt()).isEqualTo(3);
        assertThat(dump.item("calls", 0).get("args").toString()).isEqualTo("{\"mask\":\"GL_COLOR_BUFFER_BIT\"}");
        assertThat(gltape("dump", trace, "--grep", "nothing", "--json").json().getAsJsonArray("calls"))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "dump TRACE --frames 7-9|frames 0-2",
                "dump TRACE --calls 6|it has 6 calls",
                "dump TRACE --frames 9-7|write 7-9",
                "dump TRACE --grep gl(|not a regular expression",
                "dump TRACE --farmes 1|unknown option '--farmes'",
                "dump|FILE",
                "info TRACE TRACE|unexpected argument",
                "info missing.gltape|missing.gltape",
                "info pom.xml|pom.xml",
                "info src|folder",
                "repaly TRACE|did you mean replay?",
                "replay missing.gltape --json|missing.gltape",
                "replay src/main/java|holds no .gltape",
                "replay TRACE --engine gpu|auto, reference, llvmpipe, softpipe, system",
                "replay TRACE --portable-to gles9|gl1.1, gl4-core",
                "replay TRACE --fail-on bugs|driver-fault",
                "replay TRACE --jobs 0|1 or more",
                "replay TRACE --jobs many|'many'",
                "replay TRACE --shard 3/2|from 1 to N",
                "replay TRACE --timeout 0|above zero",
                "replay TRACE --report TRACE|overwritten",
                "replay TRACE --junit TRACE|overwritten",
                "replay TRACE --images TRACE|cannot write images",
                "export TRACE --to apitrace -o TRACE|overwritten",
                "export TRACE --to pdf -o TRACE|apitrace, java",
                "export TRACE --to apitrace --call 3 -o TRACE|--to java",
                "record -o TRACE --agent-jar pom.xml -- true|never overwritten",
                "record --agent-jar pom.xml -- no-such-game|cannot start no-such-game",
                "record|COMMAND"
            })
    void badInputGetsOneLineAndLosesNothing(String line, String expected) throws IOException {
        byte[] before = Files.readAllBytes(trace);
        Ran ran = gltape(Stream.of(line.split(" "))
                .map(word -> word.equals("TRACE") ? trace : word)
                .toArray());
        assertThat(ran.status()).isEqualTo(2);
        assertThat(ran.out()).isEmpty();
        assertThat(ran.err())
                .hasLineCount(1)
                .startsWith("gltape: ")
                .contains(expected)
                .doesNotContain("Exception");
        assertThat(trace).hasBinaryContent(before);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void runningOutOfMemoryIsOneLineWithTheRemedy() {
        PrintWriter exhausted = new PrintWriter(new StringWriter()) {
            @Override
            public void println(String line) {
                throw new OutOfMemoryError("Java heap space");
            }
        };
        StringWriter err = new StringWriter();
        assertThat(Main.run(exhausted, new PrintWriter(err), "dump", trace.toString()))
                .isEqualTo(2);
        assertThat(err.toString()).hasLineCount(1).contains("out of memory", "-Xmx");
    }

    @Test
    void everyCommandHasHelpWithAnExampleAndJson() {
        Set<String> commands = new TreeSet<>(Main.parser().getSubcommands().keySet());
        commands.remove("help");
        assertThat(commands).contains("record", "info", "dump", "replay", "diff", "trim", "export", "doctor");
        for (String command : commands) {
            Ran help = gltape(command, "--help");
            assertThat(help.status()).isZero();
            assertThat(help.out()).contains("--json", "Example", "gltape " + command);
        }
        assertThat(gltape("completion").out()).contains(commands).contains("--portable-to", "softpipe");
    }
}
