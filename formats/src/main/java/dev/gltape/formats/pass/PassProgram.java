package dev.gltape.formats.pass;

import java.util.List;

/** A shader program that a pass drew with. */
public final class PassProgram {
    private final int name;
    private final String label;
    private final List<PassShader> shaders;

    public PassProgram(int name, String label, List<PassShader> shaders) {
        this.name = name;
        this.label = label;
        this.shaders = shaders;
    }

    public int name() {
        return name;
    }

    /** Its debug label, or empty. */
    public String label() {
        return label;
    }

    /** Empty if the game detached them after linking. */
    public List<PassShader> shaders() {
        return shaders;
    }
}
