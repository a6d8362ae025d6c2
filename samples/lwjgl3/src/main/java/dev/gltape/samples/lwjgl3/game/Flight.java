package dev.gltape.samples.lwjgl3.game;

import static org.lwjgl.opengl.GL11.*;

import java.util.ArrayDeque;
import java.util.Random;

/** The balloon steers towards the next lantern, and scores when it reaches it. */
final class Flight {
    private static final int BALLOON_X = 140;
    private static final int SPACING = 110;
    private static final int SPEED = 4;

    private final Random random = new Random(1);
    private final ArrayDeque<Integer> lanternHeights = new ArrayDeque<>();
    private final int disc = glGenLists(1);
    private int nextLanternX = BALLOON_X + SPACING;
    private int balloonY = 240;
    private int score;

    Flight() {
        while (lanternHeights.size() < 5) {
            releaseLantern();
        }
        glNewList(disc, GL_COMPILE);
        glBegin(GL_POLYGON);
        for (int corner = 0; corner < 24; corner++) {
            glVertex2d(StrictMath.cos(corner * Math.PI / 12), StrictMath.sin(corner * Math.PI / 12));
        }
        glEnd();
        glEndList();
    }

    int score() {
        return score;
    }

    void advance() {
        balloonY += 2 * Integer.signum((lanternHeights.getFirst() - balloonY) / 2);
        nextLanternX -= SPEED;
        if (nextLanternX <= BALLOON_X) {
            if (Math.abs(lanternHeights.removeFirst() - balloonY) < 24) {
                score++;
            }
            nextLanternX += SPACING;
            releaseLantern();
        }
    }

    void draw() {
        glEnable(GL_BLEND);
        int x = nextLanternX;
        for (int y : lanternHeights) {
            glColor4f(1, 0.8f, 0.3f, 0.25f);
            drawEllipse(x, y, 15, 15);
            glColor4f(1, 0.9f, 0.55f, 1);
            drawEllipse(x, y, 6, 8);
            x += SPACING;
        }
        glDisable(GL_BLEND);
        drawBalloon();
        glColor3f(1, 0.9f, 0.55f);
        for (int point = 0; point < score % 40; point++) {
            drawEllipse(14 + 14 * point, Lanterns.HEIGHT - 14, 4, 5);
        }
    }

    private void drawBalloon() {
        glColor3f(0.85f, 0.2f, 0.2f);
        drawEllipse(BALLOON_X, balloonY, 22, 26);
        glColor3f(1, 0.95f, 0.85f);
        drawEllipse(BALLOON_X, balloonY, 9, 26);
        glColor3f(0.45f, 0.27f, 0.12f);
        glRecti(BALLOON_X - 7, balloonY - 39, BALLOON_X + 7, balloonY - 30);
    }

    private void drawEllipse(int x, int y, int halfWidth, int halfHeight) {
        glPushMatrix();
        glTranslatef(x, y, 0);
        glScalef(halfWidth, halfHeight, 1);
        glCallList(disc);
        glPopMatrix();
    }

    private void releaseLantern() {
        lanternHeights.add(200 + random.nextInt(110));
    }
}
