package dev.gltape.samples.lwjgl3.voxels;

import static org.lwjgl.opengl.GL11.*;

import dev.gltape.samples.lwjgl3.Window;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import org.lwjgl.BufferUtils;

/**
 * A voxel world as games drew it in 2010: chunks compiled into display lists from one reused client-side array, fog,
 * particles streamed through that same array, and a cursor in immediate mode. Argument: the number of frames.
 */
public final class OldVoxels {
    private static final int SIZE = 256;
    private static final int PARTICLES = 24;

    private final ByteBuffer batch = BufferUtils.createByteBuffer(Terrain.CHUNK_BYTES);
    private final IntBuffer lists = BufferUtils.createIntBuffer(Terrain.CHUNKS);

    private OldVoxels() {
        int first = glGenLists(Terrain.CHUNKS);
        for (int chunk = 0; chunk < Terrain.CHUNKS; chunk++) {
            lists.put(chunk, first + chunk);
            compile(chunk, 0);
        }
        glClearColor(0.5f, 0.7f, 1, 1);
        glFogi(GL_FOG_MODE, GL_LINEAR);
        glFogf(GL_FOG_END, 2);
        glFogfv(GL_FOG_COLOR, new float[] {0.5f, 0.7f, 1, 1});
    }

    public static void main(String[] args) {
        try (Window window = Window.open(SIZE, SIZE)) {
            OldVoxels world = new OldVoxels();
            for (int frame = 0; frame < Integer.parseInt(args[0]); frame++) {
                world.draw(frame);
                window.swap();
            }
        }
    }

    private void draw(int frame) {
        if (frame % 3 == 0) {
            compile(frame / 3 % Terrain.CHUNKS, frame);
        }
        glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
        glLoadMatrixf(Terrain.camera(frame));
        glPushAttrib(GL_ENABLE_BIT);
        glEnable(GL_DEPTH_TEST);
        glEnable(GL_FOG);
        glCallLists(lists);
        drawParticles(frame);
        glPopAttrib();
        drawCursor();
    }

    private void compile(int chunk, int edition) {
        Terrain.mesh(chunk, edition, batch);
        glNewList(lists.get(chunk), GL_COMPILE);
        flush(GL_QUADS);
        glEndList();
    }

    private void drawParticles(int frame) {
        for (int i = 0; i < PARTICLES; i++) {
            float x = i * 7 % 16 - 8;
            float y = 12 - (frame + 5 * i) % 40 * 0.25f;
            float z = i * 5 % 16 - 8;
            Terrain.vertex(batch, x, y, z, 255, 255, 255);
            Terrain.vertex(batch, x + 0.4f, y, z + 0.4f, 255, 255, 255);
            Terrain.vertex(batch, x, y + 0.6f, z + 0.2f, 200, 220, 255);
        }
        flush(GL_TRIANGLES);
    }

    private void flush(int mode) {
        int vertices = batch.position() / Terrain.VERTEX_BYTES;
        glEnableClientState(GL_VERTEX_ARRAY);
        glEnableClientState(GL_COLOR_ARRAY);
        glColorPointer(4, GL_UNSIGNED_BYTE, Terrain.VERTEX_BYTES, batch.position(Terrain.COLOUR_OFFSET));
        glVertexPointer(3, GL_FLOAT, Terrain.VERTEX_BYTES, batch.position(0));
        glDrawArrays(mode, 0, vertices);
        glDisableClientState(GL_COLOR_ARRAY);
        glDisableClientState(GL_VERTEX_ARRAY);
    }

    private static void drawCursor() {
        glLoadIdentity();
        glColor3f(1, 1, 1);
        glBegin(GL_LINES);
        glVertex2f(-0.05f, 0);
        glVertex2f(0.05f, 0);
        glVertex2f(0, -0.05f);
        glVertex2f(0, 0.05f);
        glEnd();
    }
}
