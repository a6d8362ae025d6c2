package dev.gltape.agent.window;

import java.util.Arrays;
import java.util.List;

/** Follows one window system's contexts, surfaces, swaps or keys, through a few of its Java methods. */
public abstract class WindowHooks {
    private final List<String> methods;

    /** Each method is given by its name, or by its name and the start of its descriptor. */
    WindowHooks(String... methods) {
        this.methods = Arrays.asList(methods);
    }

    public boolean watches(String className, String name, String descriptor) {
        for (String method : methods) {
            if (method.startsWith(name)
                    && (method.length() == name.length()
                            || name.concat(descriptor).startsWith(method))) {
                return true;
            }
        }
        return false;
    }

    /** Whether the GL calls made inside the method are the binding's own questions to the driver. */
    public boolean isQuiet(String method) {
        return false;
    }

    public void before(HookCall call) {}

    /** Not called if the method throws. */
    public void after(HookCall call) {}

    /** In place of the other two once the recording has stopped, when handles may go stale unseen. */
    public void stopped() {}
}
