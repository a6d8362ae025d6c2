package dev.gltape.formats.trace;

import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.Trait;
import org.jspecify.annotations.Nullable;

/** A kind of thing in a trace that a player may not want to share. */
public enum Content {
    SCREENSHOTS("screenshots of the game"),
    TEXTURES("textures"),
    GEOMETRY("models and other vertex data"),
    SHADERS("shader source"),
    LABELS("debug labels"),
    JAVA_STACKS("Java class, method and file names");

    private final String words;

    Content(String words) {
        this.words = words;
    }

    /** In plain words, to follow "The trace holds". */
    public String words() {
        return words;
    }

    /** What the calls of a command carry, if anything. */
    static @Nullable Content of(GlCommand command) {
        String name = command.name();
        if (name.contains("ShaderSource")
                || name.contains("CreateShaderProgram")
                || name.contains("NamedString")
                || name.contains("ProgramString")
                || name.contains("Binary")) {
            return SHADERS;
        }
        if (name.contains("Label")
                || name.contains("PushDebugGroup")
                || name.contains("DebugMessageInsert")
                || name.contains("Marker")) {
            return LABELS;
        }
        if (command.has(Trait.COPY) || command.has(Trait.QUERY) || name.startsWith("glBind")) {
            return null;
        }
        if ((name.contains("Tex") && name.contains("Image"))
                || name.equals("glDrawPixels")
                || name.equals("glBitmap")) {
            return TEXTURES;
        }
        boolean fillsBuffer = name.contains("Buffer") && (name.contains("Data") || name.contains("Storage"));
        return fillsBuffer || command.has(Trait.DRAW) || name.equals("glBegin") ? GEOMETRY : null;
    }
}
