package dev.gltape.replayer.diff;

import dev.gltape.formats.copy.CopyEvidence;
import dev.gltape.replayer.compare.Comparison;
import dev.gltape.replayer.compare.Match;
import dev.gltape.replayer.finding.Finding;
import dev.gltape.replayer.finding.Verdict;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The frames and copies that differ: one finding for each run of frames, and one for each call site of a copy. */
final class Differences {
    private static final int MOST_FINDINGS = 1000;

    private final Map<Object, Finding> findings = new LinkedHashMap<>();
    private @Nullable Long runStart;
    private long unlisted;

    void frame(long call, long frame, Comparison comparison) {
        if (comparison.match() != Match.DIFFERING) {
            runStart = null;
            return;
        }
        runStart = runStart == null ? frame : runStart;
        add(
                runStart,
                new Finding(
                        Verdict.FRAME_DIFFERS,
                        "frame-differs",
                        call,
                        frame,
                        "",
                        1,
                        comparison.description(),
                        List.of()));
    }

    void copy(long call, long frame, CopyEvidence evidence, Comparison comparison) {
        if (comparison.match() == Match.DIFFERING) {
            String function = evidence.function().name();
            add(
                    List.of(function, evidence.stack()),
                    new Finding(
                            Verdict.COPY_DIFFERS,
                            "copy-differs",
                            call,
                            frame,
                            function,
                            1,
                            comparison.description(),
                            evidence.stack()));
        }
    }

    /** In the order of their first calls. */
    List<Finding> findings() {
        return findings.values().stream()
                .sorted(Comparator.comparingLong(Finding::call))
                .toList();
    }

    /** How many differing frames and copies came after the list was full. */
    long unlisted() {
        return unlisted;
    }

    private void add(Object key, Finding finding) {
        if (findings.size() < MOST_FINDINGS || findings.containsKey(key)) {
            findings.merge(key, finding, (first, next) -> first.withCount(first.count() + 1));
        } else {
            unlisted++;
        }
    }
}
