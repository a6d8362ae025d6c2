package dev.gltape.samples.gdx;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.BitmapFont;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;

/** Falling coins and a caption over a backdrop, and a corner that shows the middle of the screen again. */
final class Sprites {
    private static final int GRAB_SIZE = 96;

    private final SpriteBatch batch = new SpriteBatch();
    private final BitmapFont font = new BitmapFont();
    private final Texture coin = paintCoin();
    private final Texture grab = new Texture(GRAB_SIZE, GRAB_SIZE, Pixmap.Format.RGB888);

    void draw(Texture backdrop, int frame) {
        batch.begin();
        batch.draw(backdrop, 0, 0, GdxScene.WIDTH, GdxScene.HEIGHT, 0, 0, 1, 1);
        for (int i = 0; i < 50; i++) {
            batch.draw(coin, i * 83 % GdxScene.WIDTH, Math.floorMod(i * 47 - frame * (1 + i % 3), GdxScene.HEIGHT));
        }
        font.draw(batch, "Frame " + frame, 10, GdxScene.HEIGHT - 10);
        batch.flush();
        grab.bind();
        Gdx.gl.glCopyTexSubImage2D(GL20.GL_TEXTURE_2D, 0, 0, 0, 100, 100, GRAB_SIZE, GRAB_SIZE);
        batch.draw(grab, GdxScene.WIDTH - 72, 8, 64, 64, 0, 0, 1, 1);
        batch.end();
    }

    private static Texture paintCoin() {
        Pixmap pixels = new Pixmap(16, 16, Pixmap.Format.RGBA8888);
        pixels.setColor(Color.GOLD);
        pixels.fillCircle(8, 8, 6);
        pixels.setColor(Color.BROWN);
        pixels.drawCircle(8, 8, 4);
        Texture texture = new Texture(pixels, true);
        pixels.dispose();
        return texture;
    }
}
