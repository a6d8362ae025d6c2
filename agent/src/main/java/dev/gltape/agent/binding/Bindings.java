package dev.gltape.agent.binding;

import dev.gltape.agent.record.Binding;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The bindings of this process: one for each kind and each class loader that has loaded it. */
public final class Bindings {
    /** What a binding's native method is renamed with, once a wrapper has its name. */
    public static final String NATIVE_PREFIX = "gltape$";

    private final Map<List<Object>, Binding> known = new ConcurrentHashMap<>();

    /** The dialect of a class's natives. Both LWJGLs use the same class names, and may be on one class path. */
    public static Dialect dialect(String owner, byte[] classFile) {
        if (owner.startsWith("jogamp/")) {
            return Dialect.JOGL;
        }
        return new String(classFile, StandardCharsets.ISO_8859_1).contains("org/lwjgl/opengl/ContextCapabilities")
                ? Dialect.LWJGL2
                : Dialect.LWJGL3;
    }

    public Binding of(Dialect spelling, String owner, @Nullable ClassLoader loader) {
        Dialect dialect = spelling == Dialect.LWJGL3_ARRAYS ? Dialect.LWJGL3 : spelling;
        boolean es = owner.startsWith("org/lwjgl/opengles/");
        List<Object> key = Arrays.asList(dialect, es, loader == null ? "bootstrap" : loader);
        Binding binding = known.get(key);
        if (binding == null) {
            binding = dialect == Dialect.JOGL ? new JoglBinding(loader) : new LwjglBinding(dialect, es, loader);
            known.put(key, binding);
        }
        return binding;
    }
}
