package dev.gltape.samples.bench;

import java.nio.file.Path;

/** How much to measure, and where the traces go. {@code scale} shrinks every workload, for a trial. */
record Setup(int rounds, double scale, Path scratch) {
    int scaled(int size) {
        return Math.max(2, (int) (size * scale));
    }

    GltapeTrace gltape(String name) {
        return new GltapeTrace(scratch.resolve(name + ".gltape"));
    }

    ApitraceTrace apitrace(String name) {
        return new ApitraceTrace(scratch.resolve(name + ".trace"));
    }

    /** Runs each contender once a round, starting one further along each time, so that drift favours none. */
    void alternate(Runnable... contenders) {
        for (int round = 0; round < rounds; round++) {
            for (int turn = 0; turn < contenders.length; turn++) {
                contenders[(round + turn) % contenders.length].run();
            }
        }
    }
}
