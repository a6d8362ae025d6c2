package dev.gltape.samples.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** One measure of one contender, a value for each round. */
final class Figures {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
    }

    double median() {
        List<Double> sorted = values.stream().sorted().toList();
        return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2;
    }

    /** The median, then the range. */
    String describe(String unit) {
        if (values.isEmpty()) {
            return "";
        }
        String median = round(median()) + " " + unit;
        return values.size() == 1
                ? median
                : "%s (%s to %s)".formatted(median, round(Collections.min(values)), round(Collections.max(values)));
    }

    /** To three significant digits. */
    static String round(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, new MathContext(3)).toPlainString() : "undefined";
    }
}
