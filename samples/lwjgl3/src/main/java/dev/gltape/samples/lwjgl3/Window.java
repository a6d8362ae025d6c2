package dev.gltape.samples.lwjgl3;

import static org.lwjgl.glfw.GLFW.*;
import static org.lwjgl.system.MemoryUtil.NULL;

import java.util.LinkedHashMap;
import java.util.Map;
import org.lwjgl.glfw.GLFWErrorCallback;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengles.GLES;

/** A GLFW window and its context. By default: compatibility profile, RGBA8, 24 bits of depth and 8 of stencil. */
public final class Window implements AutoCloseable {
    private final long handle;
    private final boolean es;

    private Window(long handle, boolean es) {
        this.handle = handle;
        this.es = es;
    }

    /** A default window, current on this thread. */
    public static Window open(int width, int height) {
        return sized(width, height).open();
    }

    public static Options sized(int width, int height) {
        return new Options(width, height);
    }

    public long handle() {
        return handle;
    }

    /** Makes the context current on this thread, ready for calls. */
    public void makeCurrent() {
        glfwMakeContextCurrent(handle);
        if (es) {
            GLES.createCapabilities();
        } else {
            GL.createCapabilities();
        }
    }

    /** Leaves this thread with no context, so that another thread can take it. */
    public void release() {
        glfwMakeContextCurrent(NULL);
    }

    /** Ends the frame. Any thread may call this. */
    public void swap() {
        glfwSwapBuffers(handle);
    }

    @Override
    public void close() {
        glfwDestroyWindow(handle);
    }

    /** What to ask GLFW for. */
    public static final class Options {
        private final int width;
        private final int height;
        private final Map<Integer, Integer> hints = new LinkedHashMap<>();
        private String title = "gltape sample";
        private long shared = NULL;

        private Options(int width, int height) {
            this.width = width;
            this.height = height;
        }

        public Options core(int major, int minor) {
            return hint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE).version(major, minor);
        }

        /** OpenGL ES through EGL, for the classes of {@code org.lwjgl.opengles}. */
        public Options es(int major, int minor) {
            return hint(GLFW_CLIENT_API, GLFW_OPENGL_ES_API)
                    .hint(GLFW_CONTEXT_CREATION_API, GLFW_EGL_CONTEXT_API)
                    .version(major, minor);
        }

        public Options samples(int count) {
            return hint(GLFW_SAMPLES, count);
        }

        public Options hidden() {
            return hint(GLFW_VISIBLE, GLFW_FALSE);
        }

        public Options titled(String text) {
            title = text;
            return this;
        }

        public Options sharing(Window other) {
            shared = other.handle;
            return this;
        }

        /** Any GLFW window hint. */
        public Options hint(int name, int value) {
            hints.put(name, value);
            return this;
        }

        /** Creates the window and makes it current on this thread. */
        public Window open() {
            Window window = create();
            window.makeCurrent();
            glfwSwapInterval(0);
            return window;
        }

        /** Creates the window, and leaves the current context as it is. */
        public Window create() {
            glfwSetErrorCallback(GLFWErrorCallback.createPrint(System.err));
            if (!glfwInit()) {
                throw new IllegalStateException("GLFW did not start. Is there a display?");
            }
            glfwDefaultWindowHints();
            hints.forEach((name, value) -> glfwWindowHint(name, value));
            long handle = glfwCreateWindow(width, height, title, NULL, shared);
            if (handle == NULL) {
                throw new IllegalStateException("GLFW could not create such a window");
            }
            return new Window(handle, hints.getOrDefault(GLFW_CLIENT_API, GLFW_OPENGL_API) == GLFW_OPENGL_ES_API);
        }

        private Options version(int major, int minor) {
            return hint(GLFW_CONTEXT_VERSION_MAJOR, major).hint(GLFW_CONTEXT_VERSION_MINOR, minor);
        }
    }
}
