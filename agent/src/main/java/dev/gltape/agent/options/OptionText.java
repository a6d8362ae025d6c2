package dev.gltape.agent.options;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Splits the text after {@code -javaagent:gltape-agent.jar=} as people type it. */
final class OptionText {
    private static final String OPENING_QUOTES = "\"'\u201C\u2018";
    private static final String CLOSING_QUOTES = "\"'\u201D\u2019";
    /** Besides white space, what a copy from a web page or a Windows file brings along. */
    private static final String INVISIBLE = "\u00A0\u200B\u202A\u202C\u202F\u3000\uFEFF";

    private OptionText() {}

    /** Names in lower case, with their values; a name without {@code =} has an empty one. */
    static List<Map.Entry<String, String>> split(String text, List<String> names) {
        List<Map.Entry<String, String>> options = new ArrayList<>();
        String rest = trim(text);
        while (!rest.isEmpty()) {
            int end = endOfOption(rest, names);
            String option = trim(rest.substring(0, end));
            rest = trim(rest.substring(Math.min(rest.length(), end + 1)));
            if (isQuoted(option)) {
                options.addAll(split(unquote(option), names));
            } else if (!option.isEmpty()) {
                int equals = option.indexOf('=');
                String name = equals < 0 ? option : option.substring(0, equals);
                options.add(new AbstractMap.SimpleEntry<>(
                        name(name), equals < 0 ? "" : unquote(trim(option.substring(equals + 1)))));
            }
        }
        return options;
    }

    private static int endOfOption(String text, List<String> names) {
        int equals = text.indexOf('=');
        boolean isPath = equals >= 0 && name(text.substring(0, equals)).equals("out");
        for (int at = 0; at < text.length(); at++) {
            char next = text.charAt(at);
            int quote = OPENING_QUOTES.indexOf(next);
            // An apostrophe inside a path is not a quote.
            if (quote >= 0
                    && (at == 0
                            || (equals >= 0
                                    && at > equals
                                    && trim(text.substring(equals + 1, at)).isEmpty()))) {
                at = Math.max(at, text.indexOf(CLOSING_QUOTES.charAt(quote), at + 1));
            } else if (next == ','
                    && !(isPath && continuesPath(text.substring(0, at), text.substring(at + 1), names))) {
                return at;
            } else if ((next == ';' || isBlank(next)) && at > equals && startsOption(text.substring(at + 1), names)) {
                return at;
            }
        }
        return text.length();
    }

    /** A folder may have a comma in its name. */
    private static boolean continuesPath(String before, String after, List<String> names) {
        String path = trim(before);
        String piece = trim(after.split(",", -1)[0]);
        return !path.endsWith(".gltape")
                && CLOSING_QUOTES.indexOf(path.charAt(path.length() - 1)) < 0
                && piece.indexOf('=') < 0
                && !names.contains(name(piece))
                && (piece.contains("/") || piece.contains("\\") || piece.contains("."));
    }

    private static boolean startsOption(String text, List<String> names) {
        int equals = text.indexOf('=');
        return equals > 0 && names.contains(name(text.substring(0, equals)));
    }

    private static String name(String typed) {
        String name = unquote(trim(typed)).toLowerCase(Locale.ROOT);
        return name.startsWith("--") ? name.substring(2) : name;
    }

    private static boolean isQuoted(String text) {
        int quote = text.length() < 2 ? -1 : OPENING_QUOTES.indexOf(text.charAt(0));
        return quote >= 0 && text.charAt(text.length() - 1) == CLOSING_QUOTES.charAt(quote);
    }

    private static String unquote(String text) {
        return isQuoted(text) ? text.substring(1, text.length() - 1) : text;
    }

    private static String trim(String text) {
        int start = 0;
        int end = text.length();
        while (start < end && isBlank(text.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(text.charAt(end - 1))) {
            end--;
        }
        return text.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || INVISIBLE.indexOf(c) >= 0;
    }
}
