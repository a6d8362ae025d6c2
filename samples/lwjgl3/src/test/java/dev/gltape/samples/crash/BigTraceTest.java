package dev.gltape.samples.crash;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.trace.TraceSummary;
import dev.gltape.samples.harness.Gltape;
import dev.gltape.samples.harness.Outcome;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Running;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Takes a trace of over 4 GB, and one a tenth as long, through the commands. Needs Linux and 5 GB of disk. */
@EnabledIfSystemProperty(named = "gltape.bigTrace", matches = "true")
class BigTraceTest {
    private static final int FRAMES = 4200;

    @TempDir
    Path folder;

    private record Cost(Duration time, long residentKilobytes) {}

    @Test
    void everyCommandStreamsUnderASmallHeap() throws Exception {
        Map<String, Cost> tenth = costs(FRAMES / 10);
        Map<String, Cost> whole = costs(FRAMES);

        assertThat(Files.size(folder.resolve(FRAMES + ".gltape"))).isGreaterThan(4L << 30);
        for (String command : whole.keySet()) {
            System.out.println(command + ": " + tenth.get(command) + ", then " + whole.get(command));
        }
        whole.forEach((command, cost) -> assertThat(cost.residentKilobytes())
                .as(command)
                .isLessThan(tenth.get(command).residentKilobytes() + 200_000));
    }

    private Map<String, Cost> costs(int frames) throws Exception {
        Path trace = folder.resolve(frames + ".gltape");
        Path trimmed = folder.resolve(frames + "-trimmed.gltape");
        Program.of(StreamingGame.class, frames)
                .withDefaultJvm()
                .withTimeout(Duration.ofMinutes(30))
                .record(trace, "limit=8g");
        Map<String, Cost> costs = new LinkedHashMap<>();
        costs.put("info", run("\"frames\": " + frames, "info", "--json", trace));
        costs.put("dump", run("glDrawArrays", "dump", "--grep", "glDrawArrays", trace));
        costs.put("trim", run("", "trim", trace, "--frames", frames - 2, "-o", trimmed));
        costs.put("replay", run("\"skipped\": 0", "replay", "--json", trace));
        assertThat(TraceSummary.of(trimmed).lastFrame()).isEqualTo(frames - 2);
        return costs;
    }

    private static Cost run(String expected, Object... arguments) throws InterruptedException {
        long start = System.nanoTime();
        long resident = 0;
        try (Running running = new Running(Gltape.processBuilder(List.of("-Xmx256m"), arguments))) {
            Process process = running.process();
            while (!process.waitFor(20, TimeUnit.MILLISECONDS)) {
                long now = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                        .mapToLong(BigTraceTest::residentKilobytes)
                        .sum();
                resident = Math.max(resident, now);
            }
            Outcome outcome = running.finish().succeeded();
            assertThat(outcome.out()).contains(expected);
        }
        return new Cost(Duration.ofNanos(System.nanoTime() - start), resident);
    }

    private static long residentKilobytes(ProcessHandle process) {
        try (Stream<String> status = Files.lines(Path.of("/proc", Long.toString(process.pid()), "status"))) {
            return status.filter(line -> line.startsWith("VmRSS:"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException | UncheckedIOException justEnded) {
            return 0;
        }
    }
}
