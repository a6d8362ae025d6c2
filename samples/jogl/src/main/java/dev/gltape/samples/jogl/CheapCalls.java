package dev.gltape.samples.jogl;

import static com.jogamp.opengl.GL.GL_COLOR_BUFFER_BIT;

import com.jogamp.newt.opengl.GLWindow;
import com.jogamp.opengl.GL2;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLProfile;
import java.util.function.IntConsumer;

/** This binding's part of the cheap-call benchmark: {@link #accept} makes that many calls, and {@link #run} swaps. */
public final class CheapCalls implements IntConsumer, Runnable {
    private final GLWindow window = GLWindow.create(new GLCapabilities(GLProfile.get(GLProfile.GL2)));
    private final GL2 gl;

    public CheapCalls() {
        window.setSize(64, 64);
        window.setVisible(true);
        window.getContext().makeCurrent();
        gl = window.getGL().getGL2();
    }

    @Override
    public void accept(int calls) {
        for (int call = 0; call < calls; call++) {
            gl.glColor3f((call & 255) / 255f, (call >> 8 & 255) / 255f, 0.5f);
        }
    }

    @Override
    public void run() {
        gl.glClear(GL_COLOR_BUFFER_BIT);
        window.swapBuffers();
    }
}
