package dev.gltape.formats.trace;

/** Writes the payloads that end a record: each in full, or as a reference to the reader's store. */
final class PayloadWriter {
    /** zstd finds smaller repeats at less cost to the game's thread. */
    private static final int SMALLEST_STORED = 2048;

    final Payloads payloads = new Payloads();

    private long[] hashes = new long[0];
    private int[] storage = new int[0];
    private int[] offsets = new int[0];
    private boolean hashed;
    private boolean placed;

    void clear() {
        payloads.clear();
        hashed = false;
        placed = false;
    }

    /** The slow half of finding repeats, which needs no lock. */
    void hash() {
        for (int i = 0; i < payloads.count(); i++) {
            if (isStorable(i)) {
                if (hashes.length < payloads.count()) {
                    hashes = new long[2 * payloads.count()];
                    storage = new int[hashes.length];
                    offsets = new int[hashes.length];
                }
                hashes[i] = PayloadHash.of(payloads.get(i));
                hashed = true;
            }
        }
    }

    /** Looks all up before adding any, as a record's references are to the store as it was before the record. */
    void place(StoreIndex store) {
        if (!hashed) {
            return;
        }
        for (int i = 0; i < payloads.count(); i++) {
            offsets[i] = isStorable(i) ? store.find(hashes[i], size(i)) : -1;
            storage[i] = offsets[i] < 0 ? Records.INLINE : Records.KEPT;
        }
        for (int i = 0; i < payloads.count(); i++) {
            if (offsets[i] < 0 && isStorable(i)) {
                offsets[i] = store.add(hashes[i], size(i));
                storage[i] = Records.KEEP;
            }
        }
        placed = true;
    }

    long words() {
        long words = 0;
        for (int i = 0; i < payloads.count(); i++) {
            words += storage(i) == Records.INLINE ? 1 : 2;
            words += storage(i) == Records.KEPT
                    ? 0
                    : Records.words(payloads.get(i).size());
        }
        return words;
    }

    void write(WordSink out) {
        for (int i = 0; i < payloads.count(); i++) {
            out.putInt(size(i) | storage(i) << Records.STORAGE_SHIFT);
            if (storage(i) != Records.INLINE) {
                out.putInt(offsets[i]);
            }
            if (storage(i) != Records.KEPT) {
                out.putPadded(payloads.get(i));
            }
        }
    }

    private boolean isStorable(int index) {
        long size = payloads.get(index).size();
        return size >= SMALLEST_STORED && size <= Limits.STORE_BYTES;
    }

    private int storage(int index) {
        return placed ? storage[index] : Records.INLINE;
    }

    private int size(int index) {
        return (int) payloads.get(index).size();
    }
}
