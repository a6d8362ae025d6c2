package dev.gltape.formats.gl.generator;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Applies {@code overlay.txt}, whose first lines describe it. */
final class Overlay {
    private static final String SUFFIX =
            "(ARB|EXT|KHR|OES|NV|NVX|AMD|APPLE|ATI|ANGLE|IBM|IMG|INTEL|SGI|SGIS|SGIX|SUN)?";

    private Overlay() {}

    static void apply(List<Draft> commands) throws IOException {
        lines("overlay.txt").forEach(line -> applyLine(line, commands));
    }

    /** A resource's lines, without its comments. */
    static List<String> lines(String name) throws IOException {
        try (InputStream in = Overlay.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        }
    }

    private static void applyLine(String line, List<Draft> commands) {
        List<String> words = List.of(line.split(" +", -1));
        Pattern names = Pattern.compile("gl(" + words.get(0) + ")" + SUFFIX);
        Pattern params = Pattern.compile(words.get(1));
        List<String> facts = words.subList(2, words.size());
        boolean used = false;
        for (Draft command : commands) {
            if (!names.matcher(command.name()).matches()) {
                continue;
            }
            if (words.get(1).equals("-")) {
                facts.forEach(trait -> setTrait(command, trait));
                used = true;
            }
            for (Slot slot : Stream.concat(command.params().stream(), Stream.of(command.result()))
                    .toList()) {
                if (params.matcher(slot.name).matches()) {
                    facts.forEach(fact -> setFact(command, slot, fact));
                    used = true;
                }
            }
        }
        if (!used) {
            throw new IllegalStateException("This overlay line matches nothing: " + line);
        }
    }

    private static void setTrait(Draft command, String trait) {
        if (trait.startsWith("!")) {
            command.traits().remove(trait.substring(1));
        } else {
            command.traits().add(trait);
        }
    }

    private static void setFact(Draft command, Slot slot, String fact) {
        String value = fact.substring(fact.indexOf('=') + 1);
        switch (fact.substring(0, fact.indexOf('='))) {
            case "type" -> slot.type = value;
            case "object" -> slot.object = value;
            case "passing" -> slot.passing = value.equals("VALUE") ? "" : value;
            case "buffer" -> slot.buffer = slot.isPointer() ? value : "";
            case "size" -> slot.size = slot.isPointer() && command.canUse(value) ? value : slot.size;
            case "text" -> {
                if (slot.type.equals("CHAR") && (slot.passing.equals("IN") || slot.passing.equals("STRING"))) {
                    slot.passing = "STRING";
                    slot.size = value.isEmpty() || !command.canUse(value) ? "" : value;
                }
            }
            default -> throw new IllegalStateException("Unknown fact in the overlay: " + fact);
        }
    }
}
