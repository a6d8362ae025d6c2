package dev.gltape.replayer.finding;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers findings. Repeats of one rule at one call site become one finding with a count, and memory stays bounded. */
public final class FindingList {
    /** Past this many call sites, further ones are counted together for each rule and function. */
    private static final int MOST_SITES = 500;

    /** Deeper frames tell apart a helper's callers; a whole stack would also tell apart each depth of a recursion. */
    private static final int SITE_FRAMES = 8;

    private record Key(Verdict verdict, String rule, String function, List<String> site) {}

    private final Map<Key, Finding> merged = new LinkedHashMap<>();

    public void add(Finding finding) {
        add(finding, Stacks.top(finding.stack(), SITE_FRAMES));
    }

    /** For a finding that its stack does not tell apart from others: {@code site} does. */
    public void add(Finding finding, List<String> site) {
        Key key = new Key(finding.verdict(), finding.rule(), finding.function(), site);
        if (merged.size() >= MOST_SITES && !merged.containsKey(key)) {
            key = new Key(finding.verdict(), finding.rule(), finding.function(), List.of());
        }
        merged.merge(
                key,
                finding,
                (kept, repeat) ->
                        (repeat.call() < kept.call() ? repeat : kept).withCount(kept.count() + repeat.count()));
    }

    /** Everything but notes, in the order of their first calls. */
    public List<Finding> findings() {
        return select(false);
    }

    public List<Finding> notes() {
        return select(true);
    }

    private List<Finding> select(boolean notes) {
        return merged.values().stream()
                .filter(finding -> (finding.verdict() == Verdict.NOTE) == notes)
                .sorted(Comparator.comparingLong(Finding::call))
                .toList();
    }
}
