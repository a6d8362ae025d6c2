package dev.gltape.replayer.text;

import dev.gltape.replayer.finding.Finding;
import java.util.ArrayList;
import java.util.List;

/** Findings as they are printed for a person. */
public final class FindingText {
    private static final int MOST_FRAMES = 6;

    private FindingText() {}

    /** A heading, the message broken at {@code width}, and the top of the Java stack. */
    public static List<String> of(Finding finding, int width) {
        List<String> lines = new ArrayList<>();
        String function = finding.function().isEmpty() ? "" : finding.function() + ", ";
        String repeats = finding.count() == 1 ? "" : " (the first of " + Words.number(finding.count()) + ")";
        lines.add(finding.verdict().label() + ": " + function + "call " + finding.call() + ", frame " + finding.frame()
                + repeats);
        lines.addAll(Words.wrap("  ", Words.sentence(finding.message()), width));
        finding.stack().stream().limit(MOST_FRAMES).forEach(frame -> lines.add("    at " + frame));
        if (finding.stack().size() > MOST_FRAMES) {
            lines.add("    ... " + (finding.stack().size() - MOST_FRAMES) + " more");
        }
        return lines;
    }
}
