package dev.gltape.samples.bench.scene;

import static org.lwjgl.opengl.GL11.*;

import dev.gltape.samples.lwjgl3.Window;
import java.util.Random;

/** Moving, blended, textured sprites in 20,000 calls a frame, and one copy. Arguments: width and height. */
public final class SpriteField {
    public static final int CALLS_A_FRAME = 20_000;
    private static final int CALLS_A_SPRITE = 11;
    private static final int SPRITE_SIZE = 16;
    private static final int GRAB_SIZE = 256;

    private final int width;
    private final int height;
    private final int sprite = glGenTextures();
    private final int grab = glGenTextures();

    private SpriteField(int width, int height) {
        this.width = width;
        this.height = height;
        glOrtho(0, width, 0, height, -1, 1);
        glBindTexture(GL_TEXTURE_2D, grab);
        glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, GRAB_SIZE, GRAB_SIZE, 0);
        glBindTexture(GL_TEXTURE_2D, sprite);
        int[] texels = new Random(1).ints(SPRITE_SIZE * SPRITE_SIZE).toArray();
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, SPRITE_SIZE, SPRITE_SIZE, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        glEnable(GL_TEXTURE_2D);
        glEnable(GL_BLEND);
        glBlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);
    }

    public static void main(String[] args) {
        int width = Integer.parseInt(args[0]);
        int height = Integer.parseInt(args[1]);
        try (Window window = Window.open(width, height)) {
            SpriteField field = new SpriteField(width, height);
            FrameTimer.run(window, frame -> {
                field.draw(frame);
                window.swap();
            });
        }
    }

    private void draw(int frame) {
        glClear(GL_COLOR_BUFFER_BIT);
        glBindTexture(GL_TEXTURE_2D, sprite);
        for (int i = 0; i < CALLS_A_FRAME / CALLS_A_SPRITE; i++) {
            drawSprite(i, (i * 7919 + frame * (1 + i % 5)) % width, (i * i + frame * (i % 3)) % height);
        }
        glBindTexture(GL_TEXTURE_2D, grab);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 0, 0, GRAB_SIZE, GRAB_SIZE);
    }

    private static void drawSprite(int index, float x, float y) {
        glColor3f(1, index % 7 / 6f, index % 11 / 10f);
        glBegin(GL_QUADS);
        glTexCoord2f(0, 0);
        glVertex2f(x, y);
        glTexCoord2f(1, 0);
        glVertex2f(x + SPRITE_SIZE, y);
        glTexCoord2f(1, 1);
        glVertex2f(x + SPRITE_SIZE, y + SPRITE_SIZE);
        glTexCoord2f(0, 1);
        glVertex2f(x, y + SPRITE_SIZE);
        glEnd();
    }
}
