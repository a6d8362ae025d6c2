package dev.gltape.samples.bench;

import dev.gltape.samples.bench.scene.CallTimer;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Project;
import dev.gltape.samples.harness.Sample;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A program of a sample module, to be run bare or under either tracer. */
record Workload(String module, String mainClass, List<?> arguments) {
    static final String CALLS_ONLY = "snapshots=off,copies=off";

    static Workload scene(Class<?> main, Object... arguments) {
        return new Workload("lwjgl3", main.getName(), List.of(arguments));
    }

    static Workload of(Sample sample, int frames) {
        return new Workload(sample.module(), sample.mainClass(), List.of(frames));
    }

    /** {@code module} is that of a binding. With no calls, this is a program of one frame. */
    static Workload cheapCalls(String module, long calls) {
        return new Workload(
                module, CallTimer.class.getName(), List.of("dev.gltape.samples." + module + ".CheapCalls", calls));
    }

    ProcessBuilder bare() {
        return program().processBuilder();
    }

    ProcessBuilder underGltape(GltapeTrace trace, String options) {
        trace.delete();
        return program().withAgent(trace.path(), options).processBuilder();
    }

    ProcessBuilder underApitrace(ApitraceTrace trace) {
        trace.delete();
        Object[] launch =
                Stream.concat(Stream.of(mainClass), arguments.stream()).toArray();
        ProcessBuilder builder = Program.on(classPath(), UnderApitrace.class.getName(), launch)
                .withDefaultJvm()
                .processBuilder();
        builder.command()
                .addAll(0, List.of("apitrace", "trace", "--output", trace.path().toString()));
        return builder;
    }

    private Program program() {
        return Program.on(classPath(), mainClass, arguments.toArray()).withDefaultJvm();
    }

    private List<Path> classPath() {
        List<Path> entries = new ArrayList<>(Project.classPathOf(module));
        entries.add(Project.root().resolve("samples/bench/target/classes"));
        return entries;
    }
}
