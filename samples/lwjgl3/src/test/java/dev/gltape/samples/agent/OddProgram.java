package dev.gltape.samples.agent;

import static org.lwjgl.opengl.GL43.*;

import dev.gltape.samples.lwjgl3.Window;
import java.util.List;
import org.lwjgl.opengl.GL;
import org.lwjgl.opengl.GLCapabilities;
import org.lwjgl.opengl.GLDebugMessageCallback;
import org.lwjgl.system.JNI;
import org.lwjgl.system.MemoryUtil;
import org.lwjgl.system.linux.MMAN;

/** Does what its argument names in each of three frames. */
public final class OddProgram {
    private static final int PAGE = 4096;
    private static final int UNKNOWN = 0xDEAD;

    private OddProgram() {}

    public static void main(String[] args) {
        try (Window window = Window.open(32, 32)) {
            for (int frame = 0; frame < 3; frame++) {
                glClearColor(0, 0.25f * frame, 0, 1);
                glClear(GL_COLOR_BUFFER_BIT);
                switch (args[0]) {
                    case "native-clear" -> clearNatively(GL.getCapabilities());
                    case "native-texture" -> JNI.callV(GL_TEXTURE_2D, 3, GL.getCapabilities().glBindTexture);
                    case "own-names" -> useOwnNamesAndAttributeStack(frame);
                    case "finish" -> finishTwice();
                    case "refused" -> makeRefusedCalls();
                    case "callback" -> callGlFromTheDebugCallback();
                    default -> throw new IllegalArgumentException(args[0]);
                }
                window.swap();
            }
        }
    }

    private static void clearNatively(GLCapabilities entryPoints) {
        JNI.callV(1f, 0f, 0f, 1f, entryPoints.glClearColor);
        JNI.callV(GL_COLOR_BUFFER_BIT, entryPoints.glClear);
    }

    private static void useOwnNamesAndAttributeStack(int frame) {
        glBindTexture(GL_TEXTURE_2D, 1 + frame);
        glPushAttrib(GL_ALL_ATTRIB_BITS);
        glClearColor(2, -1, 0.5f, 0);
        glScissor(1, 2, 3, 4);
        glPopAttrib();
        glScissor(0, 0, -5, 5);
    }

    private static void finishTwice() {
        glFinish();
        glClear(GL_COLOR_BUFFER_BIT);
        glFinish();
    }

    /** Every pointer leads into, or runs into, a page that cannot be read. */
    private static void makeRefusedCalls() {
        long page = MMAN.mmap(null, 0, 2 * PAGE, MMAN.PROT_READ, MMAN.MAP_PRIVATE | MMAN.MAP_ANONYMOUS, -1, 0);
        long forbidden = MMAN.mmap(
                null, page + PAGE, PAGE, MMAN.PROT_NONE, MMAN.MAP_PRIVATE | MMAN.MAP_ANONYMOUS | MMAN.MAP_FIXED, -1, 0);
        List<Runnable> calls = List.of(
                () -> nglTexImage2D(UNKNOWN, 0, GL_RGBA8, 512, 512, 0, GL_RGBA, GL_UNSIGNED_BYTE, page),
                () -> nglTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, -4, 4, 0, GL_RGBA, GL_UNSIGNED_BYTE, forbidden),
                () -> nglTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 4, 4, 0, UNKNOWN, GL_UNSIGNED_BYTE, forbidden),
                () -> nglBufferData(UNKNOWN, 16, forbidden, GL_STATIC_DRAW),
                () -> nglBufferSubData(GL_ARRAY_BUFFER, 0, 1L << 40, page),
                () -> nglUniform4fv(0, 100_000, page),
                () -> nglTexParameterfv(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER + 0x4000, page),
                () -> nglGetIntegerv(UNKNOWN, forbidden),
                () -> nglDeleteTextures(-1, forbidden),
                () -> nglShaderSource(999, 1, forbidden, MemoryUtil.NULL),
                () -> nglDrawElements(UNKNOWN, 6, GL_UNSIGNED_INT, forbidden));
        for (Runnable call : calls) {
            call.run();
            System.out.println(glGetError());
        }
    }

    private static void callGlFromTheDebugCallback() {
        glEnable(GL_DEBUG_OUTPUT);
        glEnable(GL_DEBUG_OUTPUT_SYNCHRONOUS);
        try (GLDebugMessageCallback callback = GLDebugMessageCallback.create(
                (source, type, id, severity, length, text, user) -> System.out.println(id + " " + glIsTexture(77)))) {
            glDebugMessageCallback(callback, 0);
            glDebugMessageInsert(GL_DEBUG_SOURCE_APPLICATION, GL_DEBUG_TYPE_MARKER, 7, GL_DEBUG_SEVERITY_HIGH, "note");
            glDebugMessageCallback(null, 0);
        }
    }
}
