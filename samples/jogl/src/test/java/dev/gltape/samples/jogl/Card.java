package dev.gltape.samples.jogl;

import static com.jogamp.opengl.GL2.*;

import com.jogamp.common.nio.Buffers;
import com.jogamp.opengl.GL;
import com.jogamp.opengl.GLAutoDrawable;
import com.jogamp.opengl.GLEventListener;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;

/** Draws the test card. First it calls GL in each of JOGL's forms, with a serial number as the last argument. */
final class Card implements GLEventListener {
    private final int[] texture = new int[1];

    @Override
    public void init(GLAutoDrawable drawable) {
        GL gl = drawable.getGL();
        gl.glGenTextures(1, texture, 0);
        gl.glLineWidth(1);
        gl.glGetFloatv(GL_LINE_WIDTH, new float[20], 3);
        gl.glGetFloatv(GL_LINE_WIDTH, FloatBuffer.allocate(20).position(2));
        gl.getGL2ES2().glVertexAttrib1fv(1, new float[] {0, 0, 2}, 2);
        gl.getGL2ES2().glVertexAttrib1fv(1, heap(3));
        gl.getGL2ES2().glVertexAttrib1fv(1, heap(4).slice());
        gl.getGL2ES2()
                .glVertexAttrib1fv(
                        1, Buffers.newDirectFloatBuffer(new float[] {0, 0, 5}).position(2));
        int[] names = new int[3];
        gl.glGenBuffers(1, names, 2);
        gl.glBindBuffer(GL_ARRAY_BUFFER, names[2]);
        gl.glBufferData(GL_ARRAY_BUFFER, 4, null, GL_STATIC_DRAW);
        gl.glBufferSubData(GL_ARRAY_BUFFER, 0, 4, heap(6));
        gl.glBufferSubData(
                GL_ARRAY_BUFFER,
                0,
                4,
                ByteBuffer.allocate(7)
                        .order(ByteOrder.nativeOrder())
                        .putFloat(3, 7)
                        .position(3));
        gl.glBindBuffer(GL_ARRAY_BUFFER, 0);
    }

    @Override
    public void display(GLAutoDrawable drawable) {
        GL gl = drawable.getGL();
        gl.glClearColor(0, 0, 1, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glEnable(GL_SCISSOR_TEST);
        gl.glScissor(0, 0, 8, 4096);
        gl.glClearColor(1, 0, 0, 1);
        gl.glClear(GL_COLOR_BUFFER_BIT);
        gl.glDisable(GL_SCISSOR_TEST);
        gl.glBindTexture(GL_TEXTURE_2D, texture[0]);
        gl.glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGB, 0, 0, 16, 16, 0);
    }

    @Override
    public void reshape(GLAutoDrawable drawable, int x, int y, int width, int height) {}

    @Override
    public void dispose(GLAutoDrawable drawable) {}

    private static FloatBuffer heap(float serial) {
        return FloatBuffer.wrap(new float[] {0, 0, serial}).position(2);
    }
}
