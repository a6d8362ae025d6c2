package dev.gltape.formats.pass;

import java.util.List;

/** The draws that one line of Java made in a pass, with one program and in one debug group. */
public final class PassDraw {
    private final String function;
    private final String debugGroup;
    private final int program;
    private final List<String> stack;
    private final int count;

    public PassDraw(String function, String debugGroup, int program, List<String> stack, int count) {
        this.function = function;
        this.debugGroup = debugGroup;
        this.program = program;
        this.stack = stack;
        this.count = count;
    }

    public String function() {
        return function;
    }

    /** The open groups, outermost first, joined by {@code " > "}; empty for none. */
    public String debugGroup() {
        return debugGroup;
    }

    /** The name of one of the pass's programs, or 0 for none. */
    public int program() {
        return program;
    }

    /** Innermost first, without the binding's own frames. */
    public List<String> stack() {
        return stack;
    }

    public int count() {
        return count;
    }
}
