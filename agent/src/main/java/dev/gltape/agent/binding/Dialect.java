package dev.gltape.agent.binding;

import dev.gltape.formats.gl.GlCommands;

/** How a binding spells its native methods. */
public enum Dialect {
    /** {@code glX} or {@code nglX}; the native code finds the entry point itself. */
    LWJGL3,
    /** One of LWJGL 3's array overloads, named as the command, with the entry point last. */
    LWJGL3_ARRAYS,
    /** {@code nglX}, {@code nglXBO} or {@code nglX2}, with the entry point last. */
    LWJGL2,
    /** {@code dispatch_glX0} for direct buffers only or {@code dispatch_glX1} for any, with the entry point last. */
    JOGL;

    /** The method's name as a GL name, which the table may not have. */
    public String glName(String method) {
        if (this == JOGL) {
            String name = method.substring("dispatch_".length(), method.length() - 1);
            return name.endsWith("Delegate") ? name.substring(0, name.length() - "Delegate".length()) : name;
        }
        String name = method.charAt(0) == 'n' ? method.substring(1) : method;
        if (this != LWJGL2 || GlCommands.find(name) != null) {
            return name;
        }
        if (name.endsWith("BO")) {
            return name.substring(0, name.length() - 2);
        }
        return Character.isDigit(name.charAt(name.length() - 1)) ? name.substring(0, name.length() - 1) : name;
    }

    boolean passesEntryPoint() {
        return this != LWJGL3;
    }
}
