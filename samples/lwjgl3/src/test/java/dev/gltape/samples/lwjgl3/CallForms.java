package dev.gltape.samples.lwjgl3;

import static org.lwjgl.opengl.GL15.*;
import static org.lwjgl.system.MemoryUtil.memAddress;

import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.opengl.ARBVertexShader;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL11C;
import org.lwjgl.opengl.GL15C;
import org.lwjgl.opengl.GL20;
import org.lwjgl.opengl.GL20C;

/** Calls GL in each of LWJGL 3's forms, with a serial number as the last argument, and then draws the test card. */
public final class CallForms {
    private static final FloatBuffer SERIAL = BufferUtils.createFloatBuffer(4).position(3);

    public static void main(String[] args) {
        try (Window window = Window.open(CardProgram.SIZE, CardProgram.SIZE)) {
            GL11.glTexCoord1f(1);
            GL11.glTexCoord1fv(buffer(2));
            GL11.glTexCoord1fv(new float[] {3});
            GL11.nglTexCoord1fv(memAddress(buffer(4)));

            GL20.glVertexAttrib1fv(1, buffer(5));
            GL20.glVertexAttrib1fv(1, new float[] {6});
            GL20.nglVertexAttrib1fv(1, memAddress(buffer(7)));
            GL20C.glVertexAttrib1fv(1, buffer(8));
            GL20C.glVertexAttrib1fv(1, new float[] {9});
            GL20C.nglVertexAttrib1fv(1, memAddress(buffer(10)));
            ARBVertexShader.glVertexAttrib1fvARB(1, new float[] {11});

            GL11.glLineWidth(12);
            GL11.glGetFloatv(GL_LINE_WIDTH, new float[1]);
            GL11C.glLineWidth(13);
            GL11C.glGetFloat(GL_LINE_WIDTH);

            int[] names = new int[1];
            glGenBuffers(names);
            glBindBuffer(GL_ARRAY_BUFFER, names[0]);
            glBufferData(GL_ARRAY_BUFFER, 4, GL_STATIC_DRAW);
            glBufferSubData(GL_ARRAY_BUFFER, 0, new float[] {14});
            GL15C.glBufferSubData(GL_ARRAY_BUFFER, 0, buffer(15));
            glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 1, 0, GL_RED, GL_FLOAT, new float[] {16});
            GL11C.glTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 1, 0, GL_RED, GL_FLOAT, buffer(17));
            CardProgram.drawFrames(args, window::swap);
        }
    }

    /** The buffer's position is not 0. */
    private static FloatBuffer buffer(float serial) {
        return SERIAL.put(SERIAL.position(), serial);
    }
}
