package dev.gltape.samples.jogl.memory;

import static com.jogamp.opengl.GL4bc.*;

import com.jogamp.common.nio.Buffers;
import com.jogamp.newt.opengl.GLWindow;
import com.jogamp.opengl.GL4bc;
import com.jogamp.opengl.GLCapabilities;
import com.jogamp.opengl.GLProfile;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;

/** Draws three frames whose colours come from client-side arrays, a plain mapping and a coherent one. */
public final class HiddenMemory {
    static final int FRAMES = 3;
    private static final int COHERENT = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;

    private static final FloatBuffer CORNERS = Buffers.newDirectFloatBuffer(new float[] {-1, -1, 3, -1, -1, 3});
    private static final ByteBuffer COLOURS = fill(Buffers.newDirectByteBuffer(12), 0xFF204080);

    private HiddenMemory() {}

    public static void main(String[] args) {
        GLWindow window = GLWindow.create(new GLCapabilities(GLProfile.get(GLProfile.GL4bc)));
        window.setSize(16, 16);
        window.setVisible(true);
        window.getContext().makeCurrent();
        GL4bc gl = window.getGL().getGL4bc();
        int[] buffers = new int[2];
        gl.glGenBuffers(2, buffers, 0);
        gl.glEnableVertexAttribArray(0);
        gl.glVertexAttribPointer(0, 2, GL_FLOAT, false, 0, CORNERS);
        gl.glEnableClientState(GL_COLOR_ARRAY);
        gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, COLOURS);
        gl.glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, buffers[0]);
        gl.glBufferData(GL_ELEMENT_ARRAY_BUFFER, 12, IntBuffer.wrap(new int[] {0, 1, 2}), GL_STATIC_DRAW);
        show(window);

        gl.glBindBuffer(GL_ARRAY_BUFFER, buffers[1]);
        gl.glBufferData(GL_ARRAY_BUFFER, 12, null, GL_STREAM_DRAW);
        gl.glColorPointer(4, GL_UNSIGNED_BYTE, 0, 0);
        fill(gl.glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY), 0xFF408020);
        gl.glUnmapBuffer(GL_ARRAY_BUFFER);
        show(window);

        gl.glBufferStorage(GL_ARRAY_BUFFER, 12, null, COHERENT);
        fill(gl.glMapBufferRange(GL_ARRAY_BUFFER, 0, 12, COHERENT), 0xFF802040);
        show(window);
        window.getContext().release();
        window.destroy();
    }

    private static ByteBuffer fill(ByteBuffer colours, int colour) {
        return colours.putInt(0, colour).putInt(4, colour).putInt(8, colour);
    }

    private static void show(GLWindow window) {
        window.getGL().glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, 0);
        window.swapBuffers();
    }
}
