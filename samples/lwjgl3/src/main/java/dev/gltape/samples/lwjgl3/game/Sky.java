package dev.gltape.samples.lwjgl3.game;

import static org.lwjgl.opengl.GL12.*;

/** The sky takes its colours from a table, which is drawn in the window and then copied into a 1D texture. */
final class Sky {
    private static final int COLOURS = 64;
    private static final int GLOW_COLOURS = 32;

    private final int table = glGenTextures();

    /** A border gives filtering a colour beyond each end. It is legal, but Mesa drops it. */
    Sky(boolean withBorder) {
        int border = withBorder ? 1 : 0;
        int width = COLOURS + 2 * border;
        drawRamp(width, new float[] {0.75f, 0.35f, 0.55f}, new float[] {0.05f, 0.07f, 0.3f});
        glBindTexture(GL_TEXTURE_1D, table);
        glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glTexParameteri(GL_TEXTURE_1D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, width, border);
    }

    void draw(int frame) {
        glBindTexture(GL_TEXTURE_1D, table);
        if (frame % 10 == 0) {
            bakeGlow(frame);
        }
        glEnable(GL_TEXTURE_1D);
        glColor3f(1, 1, 1);
        glBegin(GL_QUADS);
        glTexCoord1f(0);
        glVertex2i(0, Lake.LEVEL);
        glVertex2i(Lanterns.WIDTH, Lake.LEVEL);
        glTexCoord1f(1);
        glVertex2i(Lanterns.WIDTH, Lanterns.HEIGHT);
        glVertex2i(0, Lanterns.HEIGHT);
        glEnd();
        glDisable(GL_TEXTURE_1D);
    }

    /** Only the lower half of the table changes with the hour. */
    private static void bakeGlow(int frame) {
        float hour = (float) StrictMath.cos(frame / 200.0);
        drawRamp(GLOW_COLOURS, new float[] {1, 0.5f + 0.2f * hour, 0.3f}, new float[] {0.4f, 0.21f, 0.425f});
        glCopyTexSubImage1D(GL_TEXTURE_1D, 0, 0, 0, 0, GLOW_COLOURS);
    }

    private static void drawRamp(int width, float[] first, float[] last) {
        glBegin(GL_QUADS);
        glColor3fv(first);
        glVertex2i(0, 1);
        glVertex2i(0, 0);
        glColor3fv(last);
        glVertex2i(width, 0);
        glVertex2i(width, 1);
        glEnd();
    }
}
