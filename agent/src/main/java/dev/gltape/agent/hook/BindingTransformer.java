package dev.gltape.agent.hook;

import dev.gltape.agent.binding.Bindings;
import dev.gltape.agent.bridge.Tap;
import dev.gltape.agent.jvm.Reflect;
import dev.gltape.agent.record.Messages;
import dev.gltape.agent.record.Recording;
import dev.gltape.agent.window.WindowHooks;
import dev.gltape.agent.window.WindowSystems;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.security.ProtectionDomain;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import net.bytebuddy.jar.asm.ClassReader;
import net.bytebuddy.jar.asm.ClassVisitor;
import net.bytebuddy.jar.asm.ClassWriter;
import org.jspecify.annotations.Nullable;

/** Instruments the classes of the bindings as they load, whichever loader loads them. */
public final class BindingTransformer implements ClassFileTransformer {
    private final Recording recording;
    private final WindowSystems windowSystems;
    private final Sites sites;
    private final HookedMethods hooks = new HookedMethods();
    private final Set<String> warnings = ConcurrentHashMap.newKeySet();

    private BindingTransformer(Recording recording, WindowSystems windowSystems) {
        this.recording = recording;
        this.windowSystems = windowSystems;
        this.sites = new Sites(recording);
    }

    public static void install(Instrumentation instrumentation, Recording recording, WindowSystems windowSystems) {
        BindingTransformer transformer = new BindingTransformer(recording, windowSystems);
        Tap.install(new ThreadLocal<Tap>() {
            @Override
            protected Tap initialValue() {
                return new ThreadTap(recording, transformer.sites, transformer.hooks);
            }
        });
        instrumentation.addTransformer(transformer);
        instrumentation.setNativeMethodPrefix(transformer, Bindings.NATIVE_PREFIX);
        for (Class<?> loaded : instrumentation.getAllLoadedClasses()) {
            if (mayHaveGlNatives(loaded.getName().replace('.', '/'))) {
                transformer.warn(
                        "The binding was loaded before gltape, so calls may be missing; put gltape's -javaagent first");
            }
        }
    }

    static boolean mayHaveGlNatives(String name) {
        if (name.startsWith("org/lwjgl/opengl")) {
            return !name.endsWith("Capabilities")
                    && !name.contains("$")
                    && !name.contains("/GLX")
                    && !name.contains("/WGL");
        }
        return name.equals("jogamp/opengl/gl4/GL4bcImpl")
                || name.equals("jogamp/opengl/es3/GLES3Impl")
                || name.equals("jogamp/opengl/es1/GLES1Impl");
    }

    /** Also for a redefinition, which starts from the original bytes and must end with the same methods. */
    @Override
    public byte @Nullable [] transform(
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] bytes) {
        if (name == null) {
            return null;
        }
        try {
            WindowHooks windowHooks = windowSystems.hooksFor(name, loader);
            boolean natives = mayHaveGlNatives(name);
            if (windowHooks == null && !natives) {
                return null;
            }
            if (Reflect.findClass(Tap.class.getName(), loader) != Tap.class) {
                warn("A class loader hides the agent from the binding, so its calls are missing");
                return null;
            }
            ClassReader reader = new ClassReader(bytes);
            ClassWriter writer = new ClassWriter(reader, 0);
            ClassVisitor next = windowHooks == null ? writer : new HookWriter(writer, name, windowHooks, hooks);
            WrapperWriter wrappers =
                    natives ? new WrapperWriter(next, name, loader, Bindings.dialect(name, bytes), sites) : null;
            reader.accept(wrappers == null ? next : wrappers, 0);
            return windowHooks != null || (wrappers != null && wrappers.hasWrapped()) ? writer.toByteArray() : null;
        } catch (RuntimeException | LinkageError fault) {
            warn(name.replace('/', '.') + " could not be instrumented (" + fault + "), so its calls are missing");
            return null;
        }
    }

    private void warn(String problem) {
        if (warnings.add(problem)) {
            Messages.say(problem + ".");
            recording.blindSpotLater(problem);
        }
    }
}
