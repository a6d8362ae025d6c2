package dev.gltape.samples.bench.scene;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.DoubleStream;

/** Draws frames for a while, and prints their number, mean time and 99th percentile in milliseconds. */
final class FrameTimer {
    private static final double WARM_UP_SHARE = 0.4;

    private FrameTimer() {}

    static void run(double seconds, IntConsumer drawFrame) {
        int warmUpFrames = time(0, WARM_UP_SHARE * seconds, drawFrame).length;
        double[] times = time(warmUpFrames, seconds, drawFrame);
        Arrays.sort(times);
        System.out.println("frames " + (warmUpFrames + times.length));
        System.out.println("mean " + Arrays.stream(times).average().orElseThrow());
        System.out.println("p99 " + times[(int) Math.ceil(0.99 * times.length) - 1]);
    }

    private static double[] time(int firstFrame, double seconds, IntConsumer drawFrame) {
        DoubleStream.Builder times = DoubleStream.builder();
        long start = System.nanoTime();
        long last = start;
        for (int frame = firstFrame; last - start < seconds * 1e9; frame++) {
            drawFrame.accept(frame);
            long now = System.nanoTime();
            times.add((now - last) / 1e6);
            last = now;
        }
        return times.build().toArray();
    }
}
