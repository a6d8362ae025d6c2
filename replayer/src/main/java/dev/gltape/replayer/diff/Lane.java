package dev.gltape.replayer.diff;

import dev.gltape.formats.copy.CopyEvidence;
import dev.gltape.formats.event.Event;
import dev.gltape.formats.event.Snapshot;
import dev.gltape.formats.gl.GlCommand;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The calls of one context. Threads interleave differently in each run, but within a context the order is the
 * program's own, so two traces are compared lane by lane.
 */
final class Lane {
    private final int context;

    /** The fingerprints of the first 1, 2, 4, 8… calls. */
    private final List<Long> beginnings = new ArrayList<>();

    private long calls;
    private long fingerprint;
    private long memory;
    private long snapshots;
    private long copies;

    Lane(int context) {
        this.context = context;
    }

    record Pair(Lane a, Lane b) {
        boolean haveSameCalls() {
            return a.calls == b.calls && a.fingerprint == b.fingerprint && a.memory == b.memory;
        }

        boolean haveEvidence() {
            return (a.snapshots > 0 && b.snapshots > 0) || (a.copies > 0 && b.copies > 0);
        }
    }

    void addCall(CallStream stream) {
        GlCommand command = stream.reader().call().command();
        fingerprint = Fingerprint.extend(fingerprint, command.canonicalName().hashCode() + stream.result());
        for (int i = 0; i < command.params().size(); i++) {
            fingerprint = Fingerprint.extend(fingerprint, stream.meaning(i));
        }
        fingerprint = Fingerprint.extend(fingerprint, stream.extras().vertices());
        memory = Fingerprint.extend(memory, stream.extras().memory());
        if (Long.bitCount(++calls) == 1) {
            beginnings.add(fingerprint);
        }
    }

    void addEvent(Event event) {
        snapshots += event instanceof Snapshot ? 1 : 0;
        copies += event instanceof CopyEvidence ? 1 : 0;
    }

    int context() {
        return context;
    }

    long calls() {
        return calls;
    }

    long snapshots() {
        return snapshots;
    }

    long copies() {
        return copies;
    }

    /**
     * Contexts are numbered as threads happen to reach them, so lanes are paired by their calls: equal ones first, then
     * those that agree for longest, then in order. One without a partner gets an empty lane.
     */
    static List<Pair> pair(Collection<Lane> ofA, Collection<Lane> ofB) {
        List<Lane> a = new ArrayList<>(ofA);
        List<Lane> b = new ArrayList<>(ofB);
        List<Pair> pairs = new ArrayList<>();
        pairBy(lane -> Fingerprint.extend(lane.fingerprint, lane.memory), a, b, pairs);
        pairBy(lane -> lane.fingerprint, a, b, pairs);
        for (int level = Long.SIZE; level >= 0; level--) {
            int index = level;
            pairBy(lane -> index < lane.beginnings.size() ? lane.beginnings.get(index) : null, a, b, pairs);
        }
        pairBy(lane -> lane.calls == 0 ? null : 0L, a, b, pairs);
        pairBy(lane -> 0L, a, b, pairs);
        a.forEach(lane -> pairs.add(new Pair(lane, new Lane(-1))));
        b.forEach(lane -> pairs.add(new Pair(new Lane(-1), lane)));
        pairs.sort(Comparator.comparing(pair -> pair.a.context, Integer::compareUnsigned));
        return pairs;
    }

    /** Moves lanes with equal keys out of both lists and into the pairs. A null key pairs with nothing. */
    private static void pairBy(Function<Lane, @Nullable Long> key, List<Lane> a, List<Lane> b, List<Pair> pairs) {
        Map<Long, Deque<Lane>> waiting = new HashMap<>();
        for (Lane lane : b) {
            Long value = key.apply(lane);
            if (value != null) {
                waiting.computeIfAbsent(value, unused -> new ArrayDeque<>()).add(lane);
            }
        }
        Set<Lane> paired = new HashSet<>();
        for (Lane lane : a) {
            Deque<Lane> partners = waiting.get(key.apply(lane));
            if (partners != null && !partners.isEmpty()) {
                Lane partner = partners.remove();
                pairs.add(new Pair(lane, partner));
                paired.addAll(List.of(lane, partner));
            }
        }
        a.removeAll(paired);
        b.removeAll(paired);
    }
}
