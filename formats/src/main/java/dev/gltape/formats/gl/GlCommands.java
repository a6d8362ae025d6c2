package dev.gltape.formats.gl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The table of every GL and GL ES command. A row is parsed when first asked for, to keep a game's start quick. */
public final class GlCommands {
    private static final List<String> ROWS = TableFile.rows("commands.tsv");
    private static final Map<String, Integer> IDS = new HashMap<>(8192);
    /** Read without a lock, which is safe because a command's fields are final. */
    private static final @Nullable GlCommand[] PARSED = new GlCommand[ROWS.size()];

    static {
        for (int id = 0; id < ROWS.size(); id++) {
            String row = ROWS.get(id);
            IDS.put(row.substring(0, row.indexOf('\t')), id);
        }
    }

    private GlCommands() {}

    public static int count() {
        return ROWS.size();
    }

    public static GlCommand byId(int id) {
        GlCommand command = PARSED[id];
        return command != null ? command : parse(id);
    }

    private static synchronized GlCommand parse(int id) {
        GlCommand command = PARSED[id];
        if (command == null) {
            command = CommandRow.parse(id, ROWS.get(id));
            PARSED[id] = command;
        }
        return command;
    }

    public static @Nullable GlCommand find(String name) {
        Integer id = IDS.get(name);
        return id == null ? null : byId(id);
    }

    /** For names written in our own source, where a missing one is a bug. */
    public static GlCommand named(String name) {
        return Objects.requireNonNull(find(name), name);
    }

    public static List<GlCommand> all() {
        List<GlCommand> all = new ArrayList<>(count());
        for (int id = 0; id < count(); id++) {
            all.add(byId(id));
        }
        return all;
    }
}
