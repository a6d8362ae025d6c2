package dev.gltape.samples.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Either tracer's file. */
sealed interface TraceFile permits GltapeTrace, ApitraceTrace {
    Path path();

    long calls();

    /** A tracer that has seen nothing costs nothing, and would win every row. */
    default void requireCalls(double least) {
        long held = calls();
        if (held < least) {
            throw new IllegalStateException(path() + " holds only " + held + " of " + (long) least + " calls");
        }
    }

    default long bytes() {
        return path().toFile().length();
    }

    default void delete() {
        try {
            Files.deleteIfExists(path());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
