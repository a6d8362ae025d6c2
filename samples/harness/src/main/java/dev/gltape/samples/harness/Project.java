package dev.gltape.samples.harness;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Where the build has put things. The working directory must lie inside the project. */
public final class Project {
    private Project() {}

    public static Path root() {
        Path start = Path.of("").toAbsolutePath();
        for (Path folder = start; folder != null; folder = folder.getParent()) {
            if (Files.isRegularFile(folder.resolve("samples/harness/pom.xml"))) {
                return folder;
            }
        }
        throw new IllegalStateException(start + " is not inside the gltape project");
    }

    public static Path agentJar() {
        return built("agent/target/gltape-agent.jar");
    }

    public static Path gltapeJar() {
        return built("replayer/target/gltape.jar");
    }

    /** The programs of a module under {@code samples}, and the libraries that they need. */
    public static List<Path> classPathOf(String module) {
        List<Path> entries = new ArrayList<>();
        entries.add(built("samples/" + module + "/target/classes"));
        try {
            entries.addAll(split(Files.readString(built("samples/" + module + "/target/classpath.txt"))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return entries;
    }

    static List<Path> split(String classPath) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(classPath.strip())
                .map(entry -> Path.of(entry).toAbsolutePath())
                .toList();
    }

    static Path built(String relative) {
        Path path = root().resolve(relative);
        if (!Files.exists(path)) {
            throw new IllegalStateException(relative + " has not been built: run scripts/test, or mvn verify");
        }
        return path;
    }
}
