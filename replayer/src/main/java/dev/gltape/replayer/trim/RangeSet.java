package dev.gltape.replayer.trim;

import java.util.Map;
import java.util.TreeMap;

/** A set of addresses, held as disjoint ranges. */
final class RangeSet {
    private final TreeMap<Long, Long> ends = new TreeMap<>();

    int rangeCount() {
        return ends.size();
    }

    void add(long start, long end) {
        if (start >= end) {
            return;
        }
        long from = start;
        long to = end;
        Map.Entry<Long, Long> touching = ends.floorEntry(to);
        if (touching != null && touching.getKey() <= start && touching.getValue() >= end) {
            return;
        }
        while (touching != null && touching.getValue() >= from) {
            from = Math.min(from, touching.getKey());
            to = Math.max(to, touching.getValue());
            ends.remove(touching.getKey());
            touching = ends.floorEntry(to);
        }
        ends.put(from, to);
    }

    void remove(long start, long end) {
        if (start >= end) {
            return;
        }
        Map.Entry<Long, Long> overlapping = ends.lowerEntry(end);
        while (overlapping != null && overlapping.getValue() > start) {
            long from = overlapping.getKey();
            long to = overlapping.getValue();
            if (from < start) {
                ends.put(from, start);
            } else {
                ends.remove(from);
            }
            if (to > end) {
                ends.put(end, to);
            }
            overlapping = ends.lowerEntry(end);
        }
    }

    boolean intersects(long start, long end) {
        Map.Entry<Long, Long> last = ends.lowerEntry(end);
        return start < end && last != null && last.getValue() > start;
    }

    boolean contains(long start, long end) {
        Map.Entry<Long, Long> range = ends.floorEntry(start);
        return range != null && range.getValue() >= end;
    }
}
