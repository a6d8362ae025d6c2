package dev.gltape.samples.lwjgl3;

import static org.lwjgl.egl.EGL14.*;

import org.lwjgl.BufferUtils;
import org.lwjgl.PointerBuffer;
import org.lwjgl.opengl.GL;

/** The test card on an EGL pbuffer, with no window. Argument: the number of frames. */
public final class EglProgram {
    public static void main(String[] args) {
        long display = eglGetDisplay(EGL_DEFAULT_DISPLAY);
        eglInitialize(display, new int[1], new int[1]);
        eglBindAPI(EGL_OPENGL_API);
        int[] wanted = {
            EGL_SURFACE_TYPE, EGL_PBUFFER_BIT, EGL_RENDERABLE_TYPE, EGL_OPENGL_BIT, EGL_BUFFER_SIZE, 32, EGL_NONE
        };
        PointerBuffer config = BufferUtils.createPointerBuffer(1);
        eglChooseConfig(display, wanted, config, new int[1]);
        int[] size = {EGL_WIDTH, CardProgram.SIZE, EGL_HEIGHT, CardProgram.SIZE, EGL_NONE};
        long surface = eglCreatePbufferSurface(display, config.get(0), size);
        long context = eglCreateContext(display, config.get(0), EGL_NO_CONTEXT, new int[] {EGL_NONE});
        if (!eglMakeCurrent(display, surface, surface, context)) {
            throw new IllegalStateException("EGL error " + eglGetError());
        }
        GL.createCapabilities();
        CardProgram.drawFrames(args, () -> eglSwapBuffers(display, surface));
        eglMakeCurrent(display, EGL_NO_SURFACE, EGL_NO_SURFACE, EGL_NO_CONTEXT);
        eglTerminate(display);
    }
}
