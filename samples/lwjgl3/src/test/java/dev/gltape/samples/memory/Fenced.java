package dev.gltape.samples.memory;

import static org.lwjgl.system.linux.MMAN.*;

import org.lwjgl.system.MemoryUtil;

/** Memory beside pages that cannot be read, so that reading a byte too many ends the process. It is never freed. */
final class Fenced {
    private static final int PAGE = MemoryUtil.PAGE_SIZE;
    private static final int MOAT = 256 * PAGE;

    private Fenced() {}

    /** The address of these values, which end at a forbidden page. */
    static long ints(int... values) {
        return place(page() + PAGE - 4L * values.length, values);
    }

    static long floats(float... values) {
        return ints(Stage.bits(values));
    }

    /** The address of these values, which start right after a forbidden page. */
    static long intsAtStart(int... values) {
        return place(page(), values);
    }

    /** An address where nothing can be read. */
    static long nothing() {
        return page() + PAGE;
    }

    private static long place(long address, int[] values) {
        MemoryUtil.memIntBuffer(address, values.length).put(values);
        return address;
    }

    private static long page() {
        long area = mmap(null, 0, 2L * MOAT + PAGE, PROT_NONE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
        return mmap(null, area + MOAT, PAGE, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS | MAP_FIXED, -1, 0);
    }
}
