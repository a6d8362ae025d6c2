package dev.gltape.samples.harness;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds a Java 25. Tests that need one carry {@link #TAG}, so that a machine with none can leave them out. */
public final class Java25 {
    public static final String TAG = "java25";

    private Java25() {}

    static Path home() {
        return Stream.concat(
                        Optional.ofNullable(System.getenv("JAVA25_HOME")).stream(),
                        Stream.of("/usr/lib/jvm/temurin-25-jdk-amd64", "/usr/lib/jvm/java-25-openjdk-amd64"))
                .map(Path::of)
                .filter(home -> Files.isDirectory(home.resolve("bin")))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("No Java 25 found: set JAVA25_HOME"));
    }
}
