package dev.gltape.formats.readback;

import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/** A set of {@link Fact}s. One that is absent, or too short, reads as 0. Ids from later releases are carried along. */
public final class Facts {
    private static final int[] ABSENT = {};

    private final Map<Integer, int[]> values = new TreeMap<>();

    public Facts set(Fact fact, int... value) {
        return set(fact.id(), value);
    }

    public Facts set(int id, int... value) {
        values.put(id, value);
        return this;
    }

    /** Sets the fact, or removes it for 0. */
    public Facts setUnlessZero(Fact fact, int value) {
        return value == 0 ? remove(fact) : set(fact, value);
    }

    public Facts setFlag(Fact fact, boolean on) {
        return setUnlessZero(fact, on ? 1 : 0);
    }

    public Facts setFloats(Fact fact, float... floats) {
        int[] bits = new int[floats.length];
        Arrays.setAll(bits, i -> Float.floatToRawIntBits(floats[i]));
        return set(fact, bits);
    }

    public Facts remove(Fact fact) {
        values.remove(fact.id());
        return this;
    }

    public boolean has(Fact fact) {
        return values.containsKey(fact.id());
    }

    public int length(Fact fact) {
        return values.getOrDefault(fact.id(), ABSENT).length;
    }

    public int get(Fact fact) {
        return get(fact, 0);
    }

    public int get(Fact fact, int index) {
        int[] value = values.getOrDefault(fact.id(), ABSENT);
        return index < value.length ? value[index] : 0;
    }

    /** All of a fact's floats; none if it is absent. */
    public float[] floats(Fact fact) {
        float[] floats = new float[length(fact)];
        for (int i = 0; i < floats.length; i++) {
            floats[i] = Float.intBitsToFloat(get(fact, i));
        }
        return floats;
    }

    public boolean agreesWith(Facts other, Fact... facts) {
        return Arrays.stream(facts).allMatch(fact -> Arrays.equals(values.get(fact.id()), other.values.get(fact.id())));
    }

    /** Every fact, in order of id. */
    public Map<Integer, int[]> byId() {
        return Collections.unmodifiableMap(values);
    }

    public Facts copy() {
        Facts copy = new Facts();
        copy.values.putAll(values);
        return copy;
    }
}
