package dev.gltape.samples.lwjgl2;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.newdawn.slick.AppGameContainer;
import org.newdawn.slick.BasicGame;
import org.newdawn.slick.Color;
import org.newdawn.slick.GameContainer;
import org.newdawn.slick.Graphics;
import org.newdawn.slick.Image;
import org.newdawn.slick.ImageBuffer;
import org.newdawn.slick.Input;
import org.newdawn.slick.SlickException;
import org.newdawn.slick.fills.GradientFill;
import org.newdawn.slick.geom.Rectangle;
import org.newdawn.slick.util.Log;

/** Slick2D: sprites, shapes, text, and a magnifier made with {@code copyArea}. Argument: the number of frames. */
public final class SlickScene extends BasicGame {
    private static final int WIDTH = 400;
    private static final int HEIGHT = 300;

    private final int frames;
    private @Nullable Art art;
    private int frame;

    private record Art(Image gem, Image lens) {}

    private SlickScene(int frames) {
        super("Slick2D sample");
        this.frames = frames;
    }

    public static void main(String[] args) throws SlickException {
        Natives.install();
        Log.setVerbose(false);
        Input.disableControllers();
        AppGameContainer container =
                new AppGameContainer(new SlickScene(Integer.parseInt(args[0])), WIDTH, HEIGHT, false);
        container.setShowFPS(false);
        container.setAlwaysRender(true);
        container.setUpdateOnlyWhenVisible(false);
        container.start();
    }

    @Override
    public void init(GameContainer container) throws SlickException {
        ImageBuffer gem = new ImageBuffer(32, 32);
        for (int y = 0; y < 32; y++) {
            for (int x = 0; x < 32; x++) {
                int distance = Math.abs(x - 16) + Math.abs(y - 16);
                gem.setRGBA(x, y, 255 - 7 * distance, 8 * y, 8 * x, distance < 15 ? 255 : 0);
            }
        }
        art = new Art(gem.getImage(), new Image(64, 64));
    }

    @Override
    public void update(GameContainer container, int millisecondsPassed) {
        if (++frame >= frames) {
            container.exit();
        }
    }

    @Override
    public void render(GameContainer container, Graphics graphics) {
        Art images = Objects.requireNonNull(art);
        graphics.fill(
                new Rectangle(0, 0, WIDTH, HEIGHT),
                new GradientFill(0, 0, new Color(20, 30, 70), 0, HEIGHT, new Color(20, 110, 100)));
        for (int i = 0; i < 40; i++) {
            images.gem().setRotation((frame + 20 * i) % 360);
            images.gem().draw((i * 53 + frame * (1 + i % 3)) % WIDTH, 30 + i * 37 % 230);
        }
        graphics.setColor(Color.orange);
        graphics.fillArc(20, 220, 60, 60, 0, 30 + frame * 3 % 330);
        graphics.drawRoundRect(10, 210, 80, 80, 10);
        graphics.setColor(Color.white);
        graphics.drawString("Frame " + frame, 10, 8);

        graphics.copyArea(images.lens(), 20 + frame % 100, 60);
        images.lens().draw(WIDTH - 138, HEIGHT - 138, 2);
        graphics.drawRect(WIDTH - 138, HEIGHT - 138, 128, 128);
    }
}
