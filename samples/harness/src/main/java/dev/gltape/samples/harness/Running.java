package dev.gltape.samples.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/** A child process. Closing it kills it, with its descendants, if it still runs. */
public final class Running implements AutoCloseable {
    /** Only a hang should reach this, however busy the machine. */
    static final Duration PATIENCE = Duration.ofMinutes(5);

    private final Process process;
    private final Path out;
    private final Path err;
    private final Duration patience;

    public Running(ProcessBuilder builder) {
        this(builder, PATIENCE);
    }

    Running(ProcessBuilder builder, Duration patience) {
        this.patience = patience;
        try {
            out = Files.createTempFile("gltape-test", ".out");
            err = Files.createTempFile("gltape-test", ".err");
            process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs a command to its end. */
    public static Outcome run(ProcessBuilder builder) {
        try (Running running = new Running(builder)) {
            return running.finish();
        }
    }

    public Process process() {
        return process;
    }

    /** Waits for a whole line of standard output that starts with {@code prefix}, and returns the rest of it. */
    public String awaitLine(String prefix) {
        long deadline = System.nanoTime() + patience.toNanos();
        while (true) {
            boolean ended = waitFor(Duration.ofMillis(10));
            String printed = read(out);
            Optional<String> line = printed.substring(0, printed.lastIndexOf('\n') + 1)
                    .lines()
                    .filter(candidate -> candidate.startsWith(prefix))
                    .findFirst();
            if (line.isPresent()) {
                return line.get().substring(prefix.length());
            }
            if (ended || System.nanoTime() > deadline) {
                throw new AssertionError("No line starts with '" + prefix + "':\n" + printed + read(err));
            }
        }
    }

    /** Waits for the process to end. */
    public Outcome finish() {
        if (!waitFor(patience)) {
            throw new AssertionError("Still running after " + patience + ":\n" + read(out) + read(err));
        }
        return new Outcome(process.exitValue(), read(out), read(err));
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroyForcibly);
        process.destroyForcibly();
        waitFor(patience);
        try {
            Files.deleteIfExists(out);
            Files.deleteIfExists(err);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private boolean waitFor(Duration time) {
        try {
            return process.waitFor(time.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new AssertionError("Interrupted while waiting for process " + process.pid(), e);
        }
    }

    private static String read(Path file) {
        try {
            return new String(Files.readAllBytes(file), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
