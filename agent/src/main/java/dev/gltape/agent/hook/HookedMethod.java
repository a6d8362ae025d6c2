package dev.gltape.agent.hook;

import dev.gltape.agent.window.WindowHooks;

/** One hooked Java method of a window system. */
final class HookedMethod {
    final WindowHooks hooks;
    final String name;
    /** Whether the GL calls made inside it are the binding's own, and not to be recorded. */
    final boolean quiet;

    HookedMethod(WindowHooks hooks, String name, boolean quiet) {
        this.hooks = hooks;
        this.name = name;
        this.quiet = quiet;
    }
}
