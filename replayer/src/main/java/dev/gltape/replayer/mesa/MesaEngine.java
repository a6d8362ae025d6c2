package dev.gltape.replayer.mesa;

import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** Replays a trace on a real GL in a child process, so that no crash or hang of the driver can take gltape with it. */
public final class MesaEngine {
    private MesaEngine() {}

    /** Starts a child only to open a context. {@link #replay} needs no probe first. */
    public static Probe probe(Driver driver) {
        try {
            MesaOptions options = new MesaOptions(driver, MesaOptions.DEFAULT_TIMEOUT, MesaOptions.Images.NONE);
            MesaResult result = run(null, options, new MesaListener() {});
            return new Probe(true, result.renderer(), result.version(), "");
        } catch (NoGlException e) {
            return new Probe(false, "", "", String.valueOf(e.getMessage()));
        }
    }

    /**
     * Returns when the child is gone. An exception from the listener ends the child and is passed on.
     *
     * @param trace a file that {@code TraceReader} can open
     * @throws NoGlException if the driver is not usable here, before the listener has heard anything but progress
     */
    public static MesaResult replay(Path trace, MesaOptions options, MesaListener listener) {
        return run(trace, options, listener);
    }

    private static MesaResult run(@Nullable Path trace, MesaOptions options, MesaListener listener) {
        if (!"Linux".equals(System.getProperty("os.name"))) {
            throw new NoGlException("replay on Mesa needs Linux: run gltape there, in WSL or in a container");
        }
        try (ChildJvm child = new ChildJvm()) {
            return new Supervisor(child, child.start(options, trace), options.timeout(), listener).run();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the replay was interrupted");
        } catch (IOException e) {
            throw new NoGlException("cannot start the replay process (" + e.getMessage()
                    + "): give it a writable folder with -Djava.io.tmpdir=FOLDER");
        }
    }
}
