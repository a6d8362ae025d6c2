package dev.gltape.formats.gl.generator;

/** A parameter or a result while the table is being made. */
final class Slot {
    final String name;
    String type = "VOID";
    String group = "";
    String object = "";
    String passing = "";
    String size = "";
    String buffer = "";

    Slot(String name) {
        this.name = name;
    }

    boolean isPointer() {
        return !passing.isEmpty();
    }

    /** Whether a recorder would not know what to do with it. */
    boolean isOpaque() {
        return passing.equals("FOREIGN") || (size.isEmpty() && (passing.equals("IN") || passing.equals("OUT")));
    }

    String column() {
        return String.join(":", name, type, group, object, passing, size, buffer)
                .replaceAll(":+$", "");
    }
}
