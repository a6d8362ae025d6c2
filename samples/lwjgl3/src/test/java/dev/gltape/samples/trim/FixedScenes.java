package dev.gltape.samples.trim;

import static org.lwjgl.opengl.GL30.*;

import dev.gltape.samples.trim.Scenes.Scene;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import org.lwjgl.BufferUtils;

/** Scenes that depend on the fixed-function pipeline's state. */
final class FixedScenes {
    private FixedScenes() {}

    /** The arrays are declared once. A list takes in their early contents; draws and single elements read the latest. */
    static Scene clientArrays() {
        FloatBuffer corners = BufferUtils.createFloatBuffer(24);
        ByteBuffer colors = Shapes.noise(48, 1);
        glEnableClientState(GL_VERTEX_ARRAY);
        glEnableClientState(GL_COLOR_ARRAY);
        glVertexPointer(2, GL_FLOAT, 0, corners);
        glColorPointer(4, GL_UNSIGNED_BYTE, 0, colors);
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        return round -> {
            corners.put(0, Shapes.corners(4, round));
            colors.put(0, (byte) round);
            if (round == 2) {
                glNewList(5, GL_COMPILE);
                glDrawArrays(GL_TRIANGLES, 0, 3);
                glEndList();
            }
            Shapes.clear(round);
            glDrawArrays(GL_TRIANGLES, 3, 3);
            glDrawElements(
                    GL_TRIANGLES,
                    BufferUtils.createShortBuffer(3).put(new short[] {8, 6, 7}).flip());
            glBegin(GL_TRIANGLES);
            glNormal3f(0, 0, 1);
            glArrayElement(11);
            glArrayElement(9);
            glArrayElement(10);
            glEnd();
            glCallList(5);
        };
    }

    /** Lists call lists that are defined later, move the matrix as glyphs do, and leave state for the next frame. */
    static Scene displayLists() {
        int base = glGenLists(5);
        int texture = Shapes.texture(4, 1);
        glNewList(base, GL_COMPILE);
        glCallList(base + 1);
        glTranslatef(0.2f, 0, 0);
        glEndList();
        glListBase(base);
        return round -> {
            if (round <= 3) {
                glNewList(base + 1, round == 3 ? GL_COMPILE_AND_EXECUTE : GL_COMPILE);
                glLineWidth(1f + round);
                Shapes.triangle(round);
                Shapes.color(round);
                glEndList();
                glNewList(base + 2, GL_COMPILE);
                glNormal3f(0, 1, 0);
                Shapes.show(texture, 0, 0.5f);
                Shapes.color(round + 5);
                glEndList();
                glNewList(base + 3, GL_COMPILE);
                glRectf(-1, -1, 1, 0);
                glEndList();
            }
            if (round == 6) {
                glDeleteLists(base + 3, 1);
            }
            glEnable(GL_DEPTH_TEST);
            Shapes.clear(round);
            glLoadIdentity();
            glCallLists(
                    BufferUtils.createByteBuffer(4).put(new byte[] {0, 0, 3, 2}).flip());
        };
    }

    /** An early push is popped only in each later frame's turn, and pops put back some of the state but not the rest. */
    static Scene stacks() {
        int texture = Shapes.texture(4, 1);
        glEnable(GL_LIGHT0);
        return round -> {
            if (round == 1) {
                glRotatef(20, 0, 0, 1);
                glLightfv(GL_LIGHT0, GL_POSITION, new float[] {1, 0, 1, 0});
                glPushMatrix();
                glScalef(0.9f, 0.7f, 1);
                glPushMatrix();
            }
            if (round == 2) {
                glPushAttrib(GL_LINE_BIT | GL_TEXTURE_BIT);
                glLineWidth(9);
                glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
                glPolygonMode(GL_FRONT_AND_BACK, GL_LINE);
                glPopAttrib();
            }
            if (round == 3) {
                glEnable(GL_COLOR_MATERIAL);
                glColor3f(0.9f, 0.2f, 0.6f);
                glDisable(GL_COLOR_MATERIAL);
            }
            Shapes.clear(round);
            if (round > 1) {
                glPopMatrix();
                glPushMatrix();
                glTranslatef(round / 100f, 0, 0);
            }
            glPushAttrib(GL_ALL_ATTRIB_BITS);
            glEnable(GL_LIGHTING);
            Shapes.coloredTriangle(round);
            glDisable(GL_LIGHTING);
            glPolygonMode(GL_FRONT_AND_BACK, GL_FILL);
            Shapes.show(texture, 0, 1);
            glPopAttrib();
            Shapes.coloredTriangle(round + 1);
        };
    }

    /** Whether a triangle is drawn hangs on a query from an early frame, which passed only through a hole in the depth. */
    static Scene conditional() {
        int query = glGenQueries();
        return round -> {
            Shapes.clear(round);
            if (round == 0 || round == 4) {
                glEnable(GL_DEPTH_TEST);
                glDepthFunc(GL_LESS);
                glRectf(-1, -1, 0, 1);
                glDepthFunc(GL_EQUAL);
                glBeginQuery(GL_SAMPLES_PASSED, query);
                glRectf(round == 4 ? -0.5f : 0.5f, -1, 1, 1);
                glEndQuery(GL_SAMPLES_PASSED);
                glDisable(GL_DEPTH_TEST);
            }
            glBeginConditionalRender(query, GL_QUERY_WAIT);
            Shapes.coloredTriangle(round);
            glEndConditionalRender();
        };
    }

    static Scene neverCleared() {
        Shapes.clear(1);
        return round -> {
            Shapes.color(round);
            glRectf(round / 32f - 1, -0.5f, round / 32f - 0.95f, 0.5f);
        };
    }

    static Scene rotatedBySteps() {
        return round -> {
            glRotatef(3, 0, 0, 1);
            Shapes.clear(round);
            Shapes.coloredTriangle(1);
        };
    }
}
