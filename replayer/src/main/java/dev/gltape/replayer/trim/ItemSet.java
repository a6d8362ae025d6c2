package dev.gltape.replayer.trim;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A set of item numbers that takes memory only for stretches of the trace that are partly in it. */
final class ItemSet {
    private static final int PAGE_BITS = 12;
    private static final int PAGE_ITEMS = 1 << PAGE_BITS;
    private static final BitSet FULL = new BitSet();

    static {
        FULL.set(0, PAGE_ITEMS);
    }

    private final @Nullable BitSet[] pages;
    private final short[] pageCounts;
    private long size;

    ItemSet(long items) {
        pages = new BitSet[Math.toIntExact((items >>> PAGE_BITS) + 1)];
        pageCounts = new short[pages.length];
    }

    long size() {
        return size;
    }

    boolean contains(long item) {
        long index = item >>> PAGE_BITS;
        BitSet page = index < pages.length ? pages[(int) index] : null;
        return page != null && page.get((int) item & (PAGE_ITEMS - 1));
    }

    void add(long item) {
        if (contains(item)) {
            return;
        }
        int index = (int) (item >>> PAGE_BITS);
        BitSet page = pages[index];
        if (page == null) {
            page = new BitSet(PAGE_ITEMS);
        }
        page.set((int) item & (PAGE_ITEMS - 1));
        pages[index] = ++pageCounts[index] == PAGE_ITEMS ? FULL : page;
        size++;
    }
}
