package dev.gltape.samples.bench;

import dev.gltape.samples.bench.scene.MappedStream;
import dev.gltape.samples.bench.scene.SpriteField;
import java.util.List;

/** What recording with the default options does to frame times. */
final class FrameCost {
    private FrameCost() {}

    static List<Row> busyFrame(Setup setup) {
        Row full = new Row("Frame of 20,000 calls", "ms");
        Row copies = new Row("Frame of 20,000 calls, `mode=copies`", "ms");
        Workload scene = Workload.scene(SpriteField.class, 2 * setup.scale(), 1280, 720);
        setup.alternate(
                () -> {
                    double mean = scene.bare().printed("mean");
                    full.bare.add(mean);
                    copies.bare.add(mean);
                },
                () -> full.gltape.add(
                        underGltape(setup, scene, SpriteField.CALLS_A_FRAME).printed("mean")),
                () -> copies.gltape.add(inCopiesMode(setup, scene).printed("mean")),
                () -> full.apitrace.add(
                        underApitrace(setup, scene, SpriteField.CALLS_A_FRAME).printed("mean")));
        double ratio = full.gltape.median() / full.bare.median();
        boolean met = ratio <= 1.1 && full.gltape.median() < full.apitrace.median();
        return List.of(
                full.judged(Figures.round(ratio) + " × bare", "≤ 1.10, and below apitrace", met),
                copies.atMostTimesBare(1.02));
    }

    static List<Row> stutter(Setup setup) {
        Workload scene = Workload.scene(SpriteField.class, 3 * setup.scale(), 1920, 1080);
        Row row = new Row("99th-percentile frame at 1920x1080", "ms");
        return List.of(
                compare(setup, scene, SpriteField.CALLS_A_FRAME, "p99", row).atMostTimesBare(1.5));
    }

    static List<Row> mapping(Setup setup) {
        Workload scene = Workload.scene(MappedStream.class, 2 * setup.scale());
        Row row = new Row("Frame of 1,000 draws and 1 MB of writes to a 64 MB coherent mapping", "ms");
        return List.of(compare(setup, scene, MappedStream.DRAWS, "mean", row).atMostTimesBare(1.5));
    }

    private static Row compare(Setup setup, Workload scene, int callsAFrame, String figure, Row row) {
        setup.alternate(
                () -> row.bare.add(scene.bare().printed(figure)),
                () -> row.gltape.add(underGltape(setup, scene, callsAFrame).printed(figure)),
                () -> row.apitrace.add(underApitrace(setup, scene, callsAFrame).printed(figure)));
        return row;
    }

    private static Timed underGltape(Setup setup, Workload scene, int callsAFrame) {
        GltapeTrace trace = setup.gltape("frames");
        Timed run = scene.underGltape(trace, "");
        trace.requireCalls(run.printed("frames") * callsAFrame);
        return run;
    }

    private static Timed underApitrace(Setup setup, Workload scene, int callsAFrame) {
        ApitraceTrace trace = setup.apitrace("frames");
        Timed run = scene.underApitrace(trace);
        trace.requireCalls(run.printed("frames") * callsAFrame);
        return run;
    }

    private static Timed inCopiesMode(Setup setup, Workload scene) {
        GltapeTrace trace = setup.gltape("copies");
        Timed run = scene.underGltape(trace, "mode=copies");
        if (trace.copies() == 0) {
            throw new IllegalStateException("mode=copies recorded no copy");
        }
        return run;
    }
}
