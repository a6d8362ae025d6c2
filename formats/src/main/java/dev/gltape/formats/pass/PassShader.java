package dev.gltape.formats.pass;

/** One shader of a {@link PassProgram}. */
public final class PassShader {
    private final int name;
    private final int type;
    private final String label;
    private final String source;

    public PassShader(int name, int type, String label, String source) {
        this.name = name;
        this.type = type;
        this.label = label;
        this.source = source;
    }

    public int name() {
        return name;
    }

    /** GL_VERTEX_SHADER or one of its kin. */
    public int type() {
        return type;
    }

    /** Its debug label, or empty. */
    public String label() {
        return label;
    }

    public String source() {
        return source;
    }
}
