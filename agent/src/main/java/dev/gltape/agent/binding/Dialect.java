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
            return withSuffix(
                    name.endsWith("Delegate") ? name.substring(0, name.length() - "Delegate".length()) : name);
        }
        String name = method.charAt(0) == 'n' ? method.substring(1) : method;
        if (GlCommands.find(name) != null) {
            return name;
        }
        if (this != LWJGL2) {
            return withSuffix(name);
        }
        if (name.endsWith("BO")) {
            return name.substring(0, name.length() - 2);
        }
        return Character.isDigit(name.charAt(name.length() - 1)) ? name.substring(0, name.length() - 1) : name;
    }

    /** A binding may leave off a command's vendor suffix, or say OES where the registry says EXT. */
    private static String withSuffix(String name) {
        if (GlCommands.find(name) != null) {
            return name;
        }
        String stem = name.endsWith("OES") ? name.substring(0, name.length() - "OES".length()) : name;
        for (String suffix : new String[] {"EXT", "OES", "NV", "APPLE"}) {
            if (GlCommands.find(stem + suffix) != null) {
                return stem + suffix;
            }
        }
        return name;
    }

    public boolean passesEntryPoint() {
        return this != LWJGL3;
    }
}
