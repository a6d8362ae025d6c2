package dev.gltape.samples.harness;

import static java.util.stream.Collectors.joining;

import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A main class to run in a JVM of its own, with or without the packaged agent. Each setting returns a new one. */
public final class Program {
    /** Most test programs live for a second: the optimising compiler would only cost them time. */
    static final List<String> SHORT_LIVED = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-XX:-UsePerfData");

    private final String mainClass;
    private final List<String> arguments;
    private final List<String> jvmOptions = new ArrayList<>();
    private final Map<String, String> environment = new HashMap<>();
    private List<Path> classPath;
    private Path javaHome = Path.of(System.getProperty("java.home"));
    private Duration timeout = Running.PATIENCE;

    private Program(List<Path> classPath, String mainClass, List<String> arguments) {
        this.classPath = classPath;
        this.mainClass = mainClass;
        this.arguments = arguments;
    }

    /** A program on this JVM's own class path. */
    public static Program of(Class<?> main, Object... arguments) {
        return on(Project.split(System.getProperty("java.class.path")), main.getName(), arguments);
    }

    /** A program of any module under {@code samples} that has been built. */
    public static Program inModule(String module, String mainClass, Object... arguments) {
        return on(Project.classPathOf(module), mainClass, arguments);
    }

    public static Program on(List<Path> classPath, String mainClass, Object... arguments) {
        Program program = new Program(
                classPath,
                mainClass,
                Arrays.stream(arguments).map(String::valueOf).toList());
        program.jvmOptions.addAll(SHORT_LIVED);
        return program;
    }

    /** With these jars in place of their namesakes. */
    public Program with(Libraries libraries) {
        Program copy = copy();
        copy.classPath = Stream.concat(
                        classPath.stream().filter(entry -> !libraries.replaces(entry)), libraries.jars().stream())
                .toList();
        return copy;
    }

    public Program withJvmOptions(String... options) {
        Program copy = copy();
        copy.jvmOptions.addAll(List.of(options));
        return copy;
    }

    /** With the compiler and the collector that a player's JVM would choose. */
    public Program withDefaultJvm() {
        Program copy = copy();
        copy.jvmOptions.removeAll(SHORT_LIVED);
        return copy;
    }

    public Program withEnvironment(String name, String value) {
        Program copy = copy();
        copy.environment.put(name, value);
        return copy;
    }

    public Program withTimeout(Duration limit) {
        Program copy = copy();
        copy.timeout = limit;
        return copy;
    }

    public Program onSoftpipe() {
        return withEnvironment("GALLIUM_DRIVER", "softpipe");
    }

    /** A test that calls this carries {@link Java25#TAG}. */
    public Program onJava25() {
        Program copy = withJvmOptions("--enable-native-access=ALL-UNNAMED");
        copy.javaHome = Java25.home();
        return copy;
    }

    /** {@code options} are the agent's, without {@code out}; they may be empty. */
    public Program withAgent(Path trace, String options) {
        String all = "out=" + trace + (options.isEmpty() ? "" : "," + options);
        return withJvmOptions("-javaagent:" + Project.agentJar() + "=" + all);
    }

    /** Runs under the agent, and fails unless the program succeeds. */
    public Recording record(Path trace, String options) {
        return new Recording(trace, withAgent(trace, options).run().succeeded());
    }

    /** Records a snapshot of every frame, and evidence for every copy. */
    public Recording recordAll(Path trace) {
        return record(trace, "snapshots=all,copies=all");
    }

    public Outcome run() {
        try (Running running = start()) {
            return running.finish();
        }
    }

    public Running start() {
        return new Running(processBuilder(), timeout);
    }

    public List<Path> classPath() {
        return classPath;
    }

    public ProcessBuilder processBuilder() {
        List<String> command = new ArrayList<>();
        command.add(javaHome.resolve("bin/java").toString());
        command.addAll(jvmOptions);
        command.add("-cp");
        command.add(classPath.stream().map(Path::toString).collect(joining(File.pathSeparator)));
        command.add(mainClass);
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command);
        // Bit-exact replay needs the same renderer on both sides, also on a machine with a GPU.
        builder.environment().put("LIBGL_ALWAYS_SOFTWARE", "1");
        builder.environment().put("__GLX_VENDOR_LIBRARY_NAME", "mesa");
        builder.environment().put("GALLIUM_DRIVER", "llvmpipe");
        builder.environment().put("XDG_SESSION_TYPE", "x11");
        builder.environment().remove("WAYLAND_DISPLAY");
        builder.environment().putAll(environment);
        return builder;
    }

    private Program copy() {
        Program copy = new Program(classPath, mainClass, arguments);
        copy.jvmOptions.addAll(jvmOptions);
        copy.environment.putAll(environment);
        copy.javaHome = javaHome;
        copy.timeout = timeout;
        return copy;
    }
}
