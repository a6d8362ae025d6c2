package dev.gltape.replayer.replay;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Counts omissions by function and reason, in bounded memory. */
final class Omissions {
    /** Past this many reasons, a function's further ones are counted together. */
    private static final int MOST_REASONS = 200;

    private static final Pattern NUMBER = Pattern.compile("\\b\\d+\\b");

    private final Map<List<String>, Omission> merged = new LinkedHashMap<>();

    /** Reasons that differ only in their numbers are one reason, and keep the words of the first. */
    void add(long call, String function, String reason) {
        List<String> key = List.of(function, NUMBER.matcher(reason).replaceAll("#"));
        Omission omission = new Omission(function, reason, call, 1);
        if (merged.size() >= MOST_REASONS && !merged.containsKey(key)) {
            key = List.of(function);
            omission = new Omission(function, "various reasons, the first: " + reason, call, 1);
        }
        merged.merge(
                key,
                omission,
                (first, next) -> new Omission(function, first.reason(), first.call(), first.count() + 1));
    }

    List<Omission> toList() {
        return List.copyOf(merged.values());
    }
}
