package dev.gltape.formats.event;

import java.util.List;

/** The Java stack of the thread's next call, innermost first, without the binding's own frames. */
public final class CallSite implements Event {
    private final List<String> stack;

    public CallSite(List<String> stack) {
        this.stack = stack;
    }

    /** Each as {@code com.example.Sky.bake(Sky.java:88)}. */
    public List<String> stack() {
        return stack;
    }
}
