package dev.gltape.formats.gl.generator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Writes the command and enum tables. Arguments: gl.xml, and the folder to write to. */
public final class TableGenerator {
    private static final String CREDIT = """
            # Made by scripts/tables from the Khronos OpenGL API Registry (gl.xml, copyright The Khronos Group Inc.,
            # Apache-2.0) and overlay.txt. Do not edit.
            """;

    /** GlCommand.MAX_PARAMS. The generator stands alone, so that it runs before a table exists. */
    private static final int MOST_PARAMS = 18;

    private TableGenerator() {}

    public static void main(String[] args) throws Exception {
        try (InputStream xml = Files.newInputStream(Path.of(args[0]))) {
            Registry registry = new Registry(xml);
            List<Draft> commands = registry.commands();
            Overlay.apply(commands);
            // Three copies between the GPUs of one machine, which no replay could make.
            commands.removeIf(command -> command.params().size() > MOST_PARAMS);
            write(Path.of(args[1], "commands.tsv"), """
                    # Columns: name, the command it is an alias of, first version or extension, traits, result, parameters.
                    # A result or parameter is name:GlType:enum group:ObjectClass:Passing:size:BufferBinding.
                    """, rows(commands));
            write(
                    Path.of(args[1], "enums.tsv"),
                    "# Columns: name, value in hex, groups. Core names come first.\n",
                    registry.enums());
        }
    }

    private static List<String> rows(List<Draft> commands) throws IOException {
        Map<String, String> rows = new TreeMap<>();
        Overlay.lines("additions.tsv").forEach(row -> rows.put(row.substring(0, row.indexOf('\t')), row));
        commands.forEach(command -> rows.put(command.name(), command.row()));
        return List.copyOf(rows.values());
    }

    private static void write(Path file, String legend, List<String> rows) throws IOException {
        Files.writeString(file, CREDIT + legend + String.join("\n", rows) + "\n");
    }
}
