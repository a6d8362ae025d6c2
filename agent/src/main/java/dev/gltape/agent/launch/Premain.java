package dev.gltape.agent.launch;

import java.io.File;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.InvocationTargetException;
import java.util.jar.JarFile;
import org.jspecify.annotations.Nullable;

/** The only part of the agent that a game's class loaders can see. It loads the rest privately. */
public final class Premain {
    private Premain() {}

    public static void premain(@Nullable String options, Instrumentation instrumentation) {
        try {
            JarFile jar = new JarFile(
                    new File(Premain.class
                            .getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()),
                    false);
            Class.forName("dev.gltape.agent.Agent", true, new PrivateLoader(jar))
                    .getMethod("start", String.class, Instrumentation.class)
                    .invoke(null, options == null ? "" : options, instrumentation);
        } catch (Throwable failure) {
            // Anything that escaped from here would end the JVM.
            Throwable cause = failure instanceof InvocationTargetException ? failure.getCause() : failure;
            System.err.println("gltape: could not start (" + cause + "). The game runs unrecorded.");
        }
    }
}
