package dev.gltape.replayer.export.program;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The statements of the exported program. Nothing from a trace enters them but numbers. */
final class Code {
    private static final String INDENT = " ".repeat(8);

    private final List<String> lines = new ArrayList<>();
    private final Map<String, Integer> variables = new HashMap<>();

    /** Starts a paragraph. */
    void section(String comment) {
        if (!lines.isEmpty()) {
            lines.add("");
        }
        line("// " + comment);
    }

    void line(String text) {
        text.lines().forEach(line -> lines.add(INDENT + line));
    }

    void call(String function, Object... arguments) {
        line(expression(function, arguments) + ";");
    }

    /** Declares an int, and returns its name: the wanted one, with a number if that is taken. */
    String declare(String wanted, Object value) {
        String name = fresh(wanted);
        line("int " + name + " = " + value + ";");
        return name;
    }

    String fresh(String wanted) {
        int uses = variables.merge(wanted, 1, Integer::sum);
        return uses == 1 ? wanted : wanted + uses;
    }

    /** A list among the arguments is spread. */
    static String expression(String function, Object... arguments) {
        return Stream.of(arguments)
                .flatMap(argument -> argument instanceof List<?> list ? list.stream() : Stream.of(argument))
                .map(String::valueOf)
                .collect(Collectors.joining(", ", function + "(", ")"));
    }

    boolean calls(String function) {
        Pattern call = Pattern.compile("\\b" + function + "\\(");
        return lines.stream().anyMatch(line -> call.matcher(line).find());
    }

    List<String> lines() {
        return lines;
    }
}
