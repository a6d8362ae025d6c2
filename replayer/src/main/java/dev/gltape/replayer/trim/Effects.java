package dev.gltape.replayer.trim;

import java.util.HashSet;
import java.util.Set;

/** Writes the effects of the current item into the ledger. {@link Op} says what each method means. */
final class Effects {
    private final Ledger ledger;
    private final Set<Long> pinned = new HashSet<>();
    private long resources;

    Effects(Ledger ledger) {
        this.ledger = ledger;
    }

    /** Mixes two values into a key or a variant. */
    static long key(long first, long second) {
        long mixed = (first ^ (first >>> 29)) * 0x9E3779B97F4A7C15L + second;
        return (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L + 1;
    }

    /** The number of the current item. */
    long item() {
        return ledger.items();
    }

    /** How much the current item has written so far. */
    int size() {
        return ledger.itemLength();
    }

    long newResource() {
        op(Op.BIRTH).add(++resources);
        return resources;
    }

    /** Starts another effect of the same item, which comes after the first and is needed or not by itself. */
    void then() {
        op(Op.END_EFFECT);
    }

    void keep() {
        op(Op.KEEP);
    }

    void draws() {
        op(Op.DRAWS);
    }

    void closes(long opener) {
        if (opener != item()) {
            op(Op.CLOSES).add(item() - opener);
        }
    }

    void set(long resource, long key) {
        set(resource, key, 0);
    }

    void set(long resource, long key, long variant) {
        write(Op.SET, resource).add(key).add(variant);
    }

    void change(long resource, long key) {
        change(resource, key, 0);
    }

    void change(long resource, long key, long variant) {
        write(Op.CHANGE, resource).add(key).add(variant);
    }

    void setAll(long resource) {
        write(Op.SET_ALL, resource);
    }

    void fill(long resource, Extent extent) {
        write(resource, extent, true);
    }

    void paint(long resource, Extent extent) {
        write(resource, extent, false);
    }

    void write(long resource, Extent extent, boolean replaces) {
        add(write(replaces ? Op.FILL : Op.PAINT, resource), extent);
    }

    void horizon(int frames) {
        op(Op.HORIZON).add(frames);
    }

    void redrawn(long resource, Extent extent) {
        add(op(Op.REDRAWN).add(resource), extent);
    }

    /** Keeps every later write to the resource, because something that is not modelled may read it at any time. */
    void pin(long resource) {
        pinned.add(resource);
    }

    void read(long resource, long key) {
        op(Op.READ).add(resource).add(key);
    }

    void read(long resource, Extent extent) {
        add(op(Op.READ_RANGE).add(resource), extent);
    }

    void readAll(long resource) {
        op(Op.READ_ALL).add(resource);
    }

    void need(long resource, long key) {
        op(Op.NEED).add(resource).add(key);
    }

    void needAll(long resource) {
        op(Op.NEED_ALL).add(resource);
    }

    private Ledger write(Op op, long resource) {
        if (!pinned.isEmpty() && pinned.contains(resource)) {
            keep();
        }
        return op(op).add(resource);
    }

    private static void add(Ledger op, Extent extent) {
        op.add(extent.start()).add(extent.length()).add(extent.rows());
    }

    private Ledger op(Op op) {
        return ledger.add(op.code());
    }
}
