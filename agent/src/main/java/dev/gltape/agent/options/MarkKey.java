package dev.gltape.agent.options;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The key that marks a frame, in words that every window toolkit has a constant for. */
public final class MarkKey {
    static final String CHOICES =
            "F1 to F24, a letter, a digit, PrintScreen, Pause, ScrollLock, Insert, Delete, Home, End, PageUp, PageDown or off";

    /** Each key's names, the players' first and then the toolkits'. */
    private static final String[][] NAMED = {
        {"PRINTSCREEN", "SYSRQ"},
        {"PAUSE"},
        {"SCROLLLOCK", "SCROLL"},
        {"INSERT"},
        {"DELETE"},
        {"HOME"},
        {"END"},
        {"PAGEUP", "PRIOR"},
        {"PAGEDOWN", "NEXT"}
    };

    private final List<String> names;

    private MarkKey(String... names) {
        this.names = Arrays.asList(names);
    }

    static @Nullable MarkKey parse(String typed) {
        String name = plain(typed.toUpperCase(Locale.ROOT));
        if (name.equals("OFF") || name.equals("NONE")) {
            return new MarkKey();
        }
        for (String[] key : NAMED) {
            if (key[0].equals(name)) {
                return new MarkKey(key);
            }
        }
        return name.matches("[A-Z0-9]|F([1-9]|1[0-9]|2[0-4])") ? new MarkKey(name) : null;
    }

    static MarkKey standard() {
        return new MarkKey("F12");
    }

    public boolean isOff() {
        return names.isEmpty();
    }

    /** Whether a toolkit's constant, such as {@code PAGE_UP} of {@code GLFW_KEY_PAGE_UP}, stands for this key. */
    public boolean isNamed(String constant) {
        return names.contains(plain(constant));
    }

    private static String plain(String name) {
        return name.replace("_", "").replace(" ", "").replace("-", "");
    }

    @Override
    public String toString() {
        return isOff() ? "off" : names.get(0);
    }
}
