package dev.gltape.formats.gl.generator;

import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** A command while the table is being made. */
record Draft(String name, String alias, String provider, Set<String> traits, Slot result, List<Slot> params) {
    boolean hasParam(String paramName) {
        return params.stream().anyMatch(param -> param.name.equals(paramName));
    }

    /** Whether every parameter that the size names exists. */
    boolean canUse(String size) {
        return Pattern.compile("[A-Za-z]\\w*+(?!\\()").matcher(size).results().allMatch(word -> hasParam(word.group()));
    }

    String row() {
        Set<String> allTraits = new TreeSet<>(traits);
        if (params.stream().anyMatch(Slot::isOpaque)) {
            allTraits.add("UNSUPPORTED");
        }
        StringJoiner row = new StringJoiner("\t");
        row.add(name).add(alias).add(provider).add(String.join(",", allTraits)).add(result.column());
        params.forEach(param -> row.add(param.column()));
        return row.toString();
    }
}
