package dev.gltape.samples.bench;

import java.util.Arrays;

/**
 * Runs a main class so that apitrace sees it: GLFW must open the very library that apitrace stands in for. Arguments:
 * the class, then its own.
 */
public final class UnderApitrace {
    private UnderApitrace() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        System.setProperty("org.lwjgl.opengl.libname", "libGL.so.1");
        System.setProperty("jogl.disable.surfacelesscontext", "true");
        if (ClassLoader.getSystemResource("org/lwjgl/glfw/GLFWNativeGLX.class") != null) {
            Class.forName("org.lwjgl.glfw.GLFWNativeGLX")
                    .getMethod("setPath", String.class)
                    .invoke(null, "libGL.so.1");
        }
        Class.forName(args[0]).getMethod("main", String[].class).invoke(null, (Object)
                Arrays.copyOfRange(args, 1, args.length));
    }
}
