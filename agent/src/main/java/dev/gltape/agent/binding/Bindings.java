package dev.gltape.agent.binding;

import dev.gltape.agent.jvm.Reflect;
import dev.gltape.agent.record.Binding;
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

    /** The dialect of the natives in a class, given as {@code org/lwjgl/opengl/GL11}. */
    public static Dialect dialect(String owner, @Nullable ClassLoader loader) {
        if (owner.startsWith("jogamp/")) {
            return Dialect.JOGL;
        }
        return Reflect.findClass("org.lwjgl.system.JNI", loader) != null ? Dialect.LWJGL3 : Dialect.LWJGL2;
    }

    public Binding of(Dialect dialect, String owner, @Nullable ClassLoader loader) {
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
