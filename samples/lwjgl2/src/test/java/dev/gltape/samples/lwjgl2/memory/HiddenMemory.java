package dev.gltape.samples.lwjgl2.memory;

import static org.lwjgl.opengl.GL11.*;
import static org.lwjgl.opengl.GL15.*;
import static org.lwjgl.opengl.GL20.*;
import static org.lwjgl.opengl.GL30.*;
import static org.lwjgl.opengl.GL44.*;

import dev.gltape.samples.lwjgl2.Natives;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;
import org.lwjgl.LWJGLException;
import org.lwjgl.opengl.Display;
import org.lwjgl.opengl.DisplayMode;

/** Draws three frames whose colours come from client-side arrays, a plain mapping and a coherent one. */
public final class HiddenMemory {
    static final int FRAMES = 3;
    private static final int COHERENT = GL_MAP_WRITE_BIT | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;

    private static final FloatBuffer CORNERS =
            BufferUtils.createFloatBuffer(6).put(0, new float[] {-1, -1, 3, -1, -1, 3});
    private static final ByteBuffer COLOURS = fill(BufferUtils.createByteBuffer(12), 0xFF204080);

    private HiddenMemory() {}

    public static void main(String[] args) throws LWJGLException {
        Natives.install();
        Display.setDisplayMode(new DisplayMode(16, 16));
        Display.create();
        glEnableVertexAttribArray(0);
        glVertexAttribPointer(0, 2, false, 0, CORNERS);
        glEnableClientState(GL_COLOR_ARRAY);
        glColorPointer(4, true, 0, COLOURS);
        glBindBuffer(GL_ELEMENT_ARRAY_BUFFER, glGenBuffers());
        glBufferData(
                GL_ELEMENT_ARRAY_BUFFER, BufferUtils.createIntBuffer(3).put(0, new int[] {0, 1, 2}), GL_STATIC_DRAW);
        show();

        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        glBufferData(GL_ARRAY_BUFFER, 12, GL_STREAM_DRAW);
        glColorPointer(4, GL_UNSIGNED_BYTE, 0, 0);
        fill(glMapBuffer(GL_ARRAY_BUFFER, GL_WRITE_ONLY, null), 0xFF408020);
        glUnmapBuffer(GL_ARRAY_BUFFER);
        show();

        glBufferStorage(GL_ARRAY_BUFFER, 12, COHERENT);
        fill(glMapBufferRange(GL_ARRAY_BUFFER, 0, 12, COHERENT, null), 0xFF802040);
        show();
        Display.destroy();
    }

    private static ByteBuffer fill(ByteBuffer colours, int colour) {
        return colours.putInt(0, colour).putInt(4, colour).putInt(8, colour);
    }

    private static void show() {
        glDrawElements(GL_TRIANGLES, 3, GL_UNSIGNED_INT, 0);
        Display.update();
    }
}
