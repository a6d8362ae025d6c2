package dev.gltape.samples.bench;

import dev.gltape.samples.bench.scene.NoiseUploads;
import dev.gltape.samples.harness.Sample;
import java.util.List;
import java.util.Locale;

/** How large traces are, and how fast they are read. */
final class FileCost {
    /** The tracers count a little differently: each leaves out some of a binding's own queries. */
    private static final double LEAST_SHARE_OF_CALLS = 0.9;

    private FileCost() {}

    private record Traces(GltapeTrace ours, ApitraceTrace theirs) {
        static Traces record(Setup setup, String name, Workload workload) {
            Traces traces = new Traces(setup.gltape(name), setup.apitrace(name));
            // These runs are not timed, so they may share the machine.
            List<Runnable> runs = List.of(
                    () -> Timed.run(workload.underGltape(traces.ours, Workload.CALLS_ONLY)),
                    () -> Timed.run(workload.underApitrace(traces.theirs)));
            runs.parallelStream().forEach(Runnable::run);
            return traces;
        }

        Traces requireTheSameCalls() {
            theirs.requireCalls(LEAST_SHARE_OF_CALLS * ours.calls());
            return this;
        }
    }

    static List<Row> size(Setup setup, Sample sample, String engine) {
        int frames = setup.scaled(600);
        Traces traces =
                Traces.record(setup, "size", Workload.of(sample, frames)).requireTheSameCalls();
        traces.ours.requireCalls(frames);
        Row row = new Row("File size, %s, %d frames".formatted(engine, frames), "kB");
        row.gltape.add(traces.ours.bytes() / 1e3);
        row.apitrace.add(traces.theirs.bytes() / 1e3);
        double ratio = row.apitrace.median() / row.gltape.median();
        return List.of(row.judged("1/" + Figures.round(ratio) + " of apitrace's", "≤ 1/3", ratio >= 3));
    }

    static List<Row> cheapReplay(Setup setup) {
        int calls = setup.scaled(30_000_000);
        Traces traces = Traces.record(setup, "cheap", Workload.cheapCalls("lwjgl3", calls));
        traces.ours.requireCalls(calls);
        traces.theirs.requireCalls(calls);
        Row row = new Row(String.format(Locale.ROOT, "Replay of %,d cheap calls", calls), "s");
        setup.alternate(
                () -> row.gltape.add(traces.ours.replay().seconds()),
                () -> row.apitrace.add(traces.theirs.replay(1).seconds()));
        return List.of(atLeastAsFast(row, 3));
    }

    static List<Row> engineReplay(Setup setup, Sample sample, String engine) {
        int frames = setup.scaled(3000);
        Traces start = Traces.record(setup, "start", Workload.of(sample, 2));
        Traces whole =
                Traces.record(setup, "whole", Workload.of(sample, frames)).requireTheSameCalls();
        int samples = start.ours.samples();
        Row row = new Row(String.format(Locale.ROOT, "Replay of %s, %,d frames, less start-up", engine, frames), "s");
        setup.alternate(
                () -> row.gltape.add(
                        whole.ours.replay().seconds() - start.ours.replay().seconds()),
                () -> row.apitrace.add(whole.theirs.replay(samples).seconds()
                        - start.theirs.replay(samples).seconds()));
        return List.of(atLeastAsFast(row, 1));
    }

    static List<Row> info(Setup setup) {
        GltapeTrace tiny = setup.gltape("tiny");
        GltapeTrace huge = setup.gltape("huge");
        Timed.run(Workload.cheapCalls("lwjgl3", 0).underGltape(tiny, ""));
        int megabytes = setup.scaled(4096);
        Timed.run(Workload.scene(NoiseUploads.class, megabytes).underGltape(huge, "limit=8g"));
        huge.requireCalls(megabytes);
        Row row = new Row("`info` on " + Figures.round(huge.bytes() / 1e9) + " GB (bare: on a tiny trace)", "s");
        setup.alternate(
                () -> row.bare.add(tiny.info().seconds()),
                () -> row.gltape.add(huge.info().seconds()));
        huge.delete();
        return List.of(row.atMostTimesBare(2));
    }

    private static Row atLeastAsFast(Row row, int times) {
        double speed = row.apitrace.median() / row.gltape.median();
        return row.judged(
                Figures.round(speed) + " × as fast as `glretrace -b`",
                "≥ " + times,
                row.gltape.median() > 0 && speed >= times);
    }
}
