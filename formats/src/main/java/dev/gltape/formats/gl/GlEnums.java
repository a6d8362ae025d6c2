package dev.gltape.formats.gl;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The names of GL's enum values and bits. */
public final class GlEnums {
    /** Small values mean different things in each group, so only a group may name them. */
    private static final long FIRST_UNAMBIGUOUS = 0x100;

    private static final Map<String, Long> VALUES = new HashMap<>();
    private static final Map<Long, String> NAMES = new HashMap<>();
    private static final Map<String, Map<Long, String>> GROUPS = new HashMap<>();

    static {
        // The table lists core names first, so that they win over their extension twins.
        for (String row : TableFile.rows("enums.tsv")) {
            List<String> columns = TableFile.split(row, '\t');
            String name = columns.get(0);
            long value = Long.parseUnsignedLong(columns.get(1), 16);
            VALUES.put(name, value);
            if (value >= FIRST_UNAMBIGUOUS && !name.contains("_BIT_") && !name.endsWith("_BIT")) {
                NAMES.putIfAbsent(value, name);
            }
            for (String group : columns.subList(2, columns.size())) {
                GROUPS.computeIfAbsent(group, g -> new TreeMap<>()).putIfAbsent(value, name);
            }
        }
    }

    private GlEnums() {}

    /** The value of a name such as {@code GL_RGBA8}. */
    public static int value(String name) {
        return Objects.requireNonNull(VALUES.get(name), name).intValue();
    }

    /** The value's name in the group, else in any group, else null. */
    public static @Nullable String find(int value, String group) {
        Long key = Integer.toUnsignedLong(value);
        String name = members(group).get(key);
        return name != null ? name : NAMES.get(key);
    }

    /** The value's name, or its number where it has none. */
    public static String name(int value, String group) {
        String name = find(value, group);
        return name != null ? name : value >= 0 && value < 10 ? Integer.toString(value) : hex(value);
    }

    public static String name(int value) {
        return name(value, "");
    }

    /** A mask as {@code GL_DEPTH_BUFFER_BIT | GL_COLOR_BUFFER_BIT}. */
    public static String bits(int mask, String group) {
        String whole = members(group).get(Integer.toUnsignedLong(mask));
        if (whole != null) {
            return whole;
        }
        StringJoiner names = new StringJoiner(" | ").setEmptyValue("0");
        int unnamed = mask;
        for (Map.Entry<Long, String> member : members(group).entrySet()) {
            int bit = member.getKey().intValue();
            if (Integer.bitCount(bit) == 1 && (unnamed & bit) != 0) {
                names.add(member.getValue());
                unnamed &= ~bit;
            }
        }
        return (unnamed == 0 ? names : names.add(hex(unnamed))).toString();
    }

    /** A group's values and their names; empty for an unknown group. */
    public static Map<Long, String> members(String group) {
        return Collections.unmodifiableMap(GROUPS.getOrDefault(group, Collections.emptyMap()));
    }

    private static String hex(int value) {
        return String.format(Locale.ROOT, "0x%04X", value);
    }
}
