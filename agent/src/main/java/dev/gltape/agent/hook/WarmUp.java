package dev.gltape.agent.hook;

import com.github.luben.zstd.util.Native;
import dev.gltape.agent.record.Recording;
import dev.gltape.formats.gl.GlCommands;
import dev.gltape.formats.memory.Bytes;
import dev.gltape.formats.memory.RawMemory;
import dev.gltape.formats.memory.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Does the agent's start-up work on a spare core, while the game is still loading its driver and opening its window.
 * Whatever is not done in time is done by the thread that needs it.
 */
final class WarmUp extends Thread {
    private static final String[] GLFW = {"org/lwjgl/glfw/GLFW"};
    private static final String[] LWJGL = {
        "org/lwjgl/opengl/GL11",
        "org/lwjgl/opengl/GL11C",
        "org/lwjgl/opengl/GL12C",
        "org/lwjgl/opengl/GL13C",
        "org/lwjgl/opengl/GL14C",
        "org/lwjgl/opengl/GL15C",
        "org/lwjgl/opengl/GL20C",
        "org/lwjgl/opengl/GL21C",
        "org/lwjgl/opengl/GL30C"
    };
    private static final String[] JOGL = {"jogamp/opengl/gl4/GL4bcImpl"};
    private static final String[] FIRST_FRAME_PACKAGES = {
        "agent.record.",
        "agent.binding.",
        "agent.snapshot.",
        "formats.driver.",
        "formats.event.",
        "formats.trace.",
        "formats.readback."
    };

    private final Recording recording;
    private final Instrumenter instrumenter;
    private final @Nullable ClassLoader loader;
    private final boolean jogl;

    WarmUp(Recording recording, Instrumenter instrumenter, @Nullable ClassLoader loader, boolean jogl) {
        super("gltape-warm-up");
        setDaemon(true);
        this.recording = recording;
        this.instrumenter = instrumenter;
        this.loader = loader;
        this.jogl = jogl;
    }

    @Override
    public void run() {
        try {
            instrumentEarly(jogl ? JOGL : GLFW);
            if (!jogl) {
                instrumentEarly(LWJGL);
            }
            recording.plan(GlCommands.named("glDrawArrays"));
            touchMemory();
            linkOwnClasses();
            Native.load();
        } catch (IOException | ReflectiveOperationException | RuntimeException | Error harmless) {
            // The same fault will meet the thread that needs the work, and be reported there.
        }
    }

    private void instrumentEarly(String[] names) throws IOException {
        // Only the JDK's own loader is sure to tolerate another thread.
        if (loader == null || loader.getClass().getClassLoader() != null) {
            return;
        }
        for (String name : names) {
            try (InputStream in = loader.getResourceAsStream(name.concat(".class"))) {
                if (in != null) {
                    instrumenter.prepare(name, loader, Streams.readAll(in));
                }
            }
        }
    }

    private static void touchMemory() {
        Bytes scratch = Bytes.of(new byte[Long.BYTES]);
        RawMemory.putLong(scratch.base(), scratch.offset(), scratch.getLong(0) + scratch.getByte(0));
        RawMemory.putInt(scratch.base(), scratch.offset(), scratch.getInt(0));
        RawMemory.storeFence();
        scratch.copyTo(scratch);
    }

    /** Loads and verifies them but runs no initialiser, which could deadlock with the game's thread. */
    private static void linkOwnClasses() throws ClassNotFoundException {
        ClassLoader own = WarmUp.class.getClassLoader();
        for (String prefix : FIRST_FRAME_PACKAGES) {
            String start = "dev.gltape.".concat(prefix);
            for (Object name : (Iterable<?>) own) {
                if (name.toString().startsWith(start)) {
                    Objects.requireNonNull(
                            Class.forName(name.toString(), false, own).getDeclaredConstructors());
                }
            }
        }
    }
}
