package dev.gltape.samples.bench;

import dev.gltape.samples.bench.loop.Codec;
import dev.gltape.samples.bench.loop.Judging;
import dev.gltape.samples.bench.scene.LargeCopies;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The rows that JMH measures. Each iteration is a round. */
final class InnerLoops {
    private InnerLoops() {}

    static List<Row> judging(Setup setup) {
        GltapeTrace trace = setup.gltape("copies");
        Timed.run(Workload.scene(LargeCopies.class).underGltape(trace, "snapshots=off,copies=all"));
        List<Row> rows = new ArrayList<>();
        for (LargeCopies.Format format : LargeCopies.Format.values()) {
            Row row = new Row("Judging a 1920x1080 " + format + " copy (bare: array copy and compare)", "ms");
            measure(options(setup, Judging.class, "copyAndCompare", trace).param("format", format.name()), row.bare);
            measure(options(setup, Judging.class, "judge", trace).param("format", format.name()), row.gltape);
            rows.add(row.atMostTimesBare(format == LargeCopies.Format.RGBA8 ? 5 : 20));
        }
        return rows;
    }

    static List<Row> codec(Setup setup) {
        Row write = new Row("Writing a cheap call, no driver", "ns");
        Row read = new Row("Reading a cheap call, no driver", "ns");
        measure(
                options(setup, Codec.class, "write", setup.gltape("codec")).timeUnit(TimeUnit.NANOSECONDS),
                write.gltape);
        measure(options(setup, Codec.class, "read", setup.gltape("codec")).timeUnit(TimeUnit.NANOSECONDS), read.gltape);
        return List.of(write, read);
    }

    private static ChainedOptionsBuilder options(Setup setup, Class<?> loops, String method, GltapeTrace trace) {
        return new OptionsBuilder()
                .include(Pattern.quote(loops.getName() + "." + method) + "$")
                .param("trace", trace.path().toString())
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .warmupIterations(1)
                .warmupTime(TimeValue.milliseconds(setup.scaled(1000)))
                .measurementIterations(setup.rounds())
                .measurementTime(TimeValue.milliseconds(setup.scaled(200)))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    private static void measure(ChainedOptionsBuilder options, Figures figures) {
        try {
            new Runner(options.build())
                    .runSingle()
                    .getAggregatedResult()
                    .getIterationResults()
                    .forEach(iteration ->
                            figures.add(iteration.getPrimaryResult().getScore()));
        } catch (RunnerException e) {
            throw new IllegalStateException(
                    "JMH failed: "
                            + Arrays.toString(
                                    Objects.requireNonNullElse(e.getCause(), e).getSuppressed()),
                    e);
        }
    }
}
