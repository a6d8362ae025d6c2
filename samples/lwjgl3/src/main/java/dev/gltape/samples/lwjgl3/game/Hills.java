package dev.gltape.samples.lwjgl3.game;

import static org.lwjgl.opengl.GL11.*;

/** Three ridges; the nearer, the darker and the faster. */
final class Hills {
    private Hills() {}

    static void draw(int frame) {
        for (int ridge = 3; ridge > 0; ridge--) {
            glColor3f(0.09f * ridge, 0.06f * ridge, 0.1f + 0.07f * ridge);
            glBegin(GL_TRIANGLE_STRIP);
            for (int x = 0; x <= Lanterns.WIDTH; x += 16) {
                double along = (x + 3.0 * frame / ridge + 400 * ridge) / 70;
                double height = ridge * (20 + 8 * StrictMath.sin(along) + 3 * StrictMath.sin(2.7 * along));
                glVertex2f(x, Lake.LEVEL);
                glVertex2f(x, Lake.LEVEL + (float) height);
            }
            glEnd();
        }
    }
}
