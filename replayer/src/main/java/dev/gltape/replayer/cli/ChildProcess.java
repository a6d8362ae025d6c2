package dev.gltape.replayer.cli;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Waits for a process that must not outlive gltape. */
final class ChildProcess {
    private static final int SECONDS_TO_FINISH = 10;

    private ChildProcess() {}

    /** Returns its exit status. If gltape is told to stop, so is the process, and it gets time to finish its files. */
    static int await(Process process) {
        Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(process), "gltape-stop-child"));
        return process.onExit().join().exitValue();
    }

    private static void stop(Process process) {
        if (!process.isAlive()) {
            return;
        }
        List<ProcessHandle> family = Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
        family.forEach(ProcessHandle::destroy);
        CompletableFuture.allOf(family.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new))
                .completeOnTimeout(null, SECONDS_TO_FINISH, TimeUnit.SECONDS)
                .join();
    }
}
