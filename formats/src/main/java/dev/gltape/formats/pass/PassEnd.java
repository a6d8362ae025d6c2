package dev.gltape.formats.pass;

import dev.gltape.formats.event.Event;
import java.util.Collections;
import java.util.List;

/**
 * The end of a pass of a marked frame: a run of draws into one render target. It is written while that target is still
 * the thread's draw framebuffer, so a replay can read the same images at the same point.
 */
public final class PassEnd implements Event {
    /** The agent records no more passes of one frame. */
    public static final int MOST_IN_A_FRAME = 256;

    private final int index;
    private final int framebuffer;
    private final String label;
    private final List<PassDraw> draws;
    private final List<PassProgram> programs;
    private final List<PassImage> images;

    public PassEnd(
            int index,
            int framebuffer,
            String label,
            List<PassDraw> draws,
            List<PassProgram> programs,
            List<PassImage> images) {
        this.index = index;
        this.framebuffer = framebuffer;
        this.label = label;
        this.draws = draws;
        this.programs = programs;
        this.images = images;
    }

    /** The pass's place in its frame, from 0. */
    public int index() {
        return index;
    }

    /** The framebuffer object as the game named it, or 0 for the window. */
    public int framebuffer() {
        return framebuffer;
    }

    /** The framebuffer's debug label, or empty. */
    public String label() {
        return label;
    }

    /** One entry for each call site, debug group and program, in order of first use. Clears and blits count as draws. */
    public List<PassDraw> draws() {
        return draws;
    }

    public List<PassProgram> programs() {
        return programs;
    }

    /** The buffers that the pass wrote to, as far as they could be read. */
    public List<PassImage> images() {
        return images;
    }

    /** The same pass without its pixels, small enough to keep. */
    public PassEnd withoutImages() {
        return new PassEnd(index, framebuffer, label, draws, programs, Collections.emptyList());
    }
}
