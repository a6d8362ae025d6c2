package dev.gltape.formats.program;

import dev.gltape.formats.event.Event;
import java.util.List;

/** What the driver made of a program. It follows each call that links one or loads its binary. */
public final class ProgramLayout implements Event {
    /** The most resources that a layout holds. */
    public static final int MOST_RESOURCES = 1 << 16;

    private final int program;
    private final boolean linked;
    private final List<ProgramResource> resources;

    public ProgramLayout(int program, boolean linked, List<ProgramResource> resources) {
        this.program = program;
        this.linked = linked;
        this.resources = resources;
    }

    /** The program's name in the game. */
    public int program() {
        return program;
    }

    public boolean linked() {
        return linked;
    }

    /** Empty if the link failed. */
    public List<ProgramResource> resources() {
        return resources;
    }
}
