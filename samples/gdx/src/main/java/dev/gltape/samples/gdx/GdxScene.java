package dev.gltape.samples.gdx;

import com.badlogic.gdx.ApplicationAdapter;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** libGDX: lit models in a frame buffer, then sprites, a font and a copy of the screen. Argument: the number of frames. */
public final class GdxScene extends ApplicationAdapter {
    static final int WIDTH = 400;
    static final int HEIGHT = 300;

    private final int frames;
    private @Nullable Layers layers;
    private int frame;

    private record Layers(Models models, Sprites sprites) {}

    private GdxScene(int frames) {
        this.frames = frames;
    }

    public static void main(String[] args) {
        Lwjgl3ApplicationConfiguration configuration = new Lwjgl3ApplicationConfiguration();
        configuration.setTitle("libGDX sample");
        configuration.setWindowedMode(WIDTH, HEIGHT);
        configuration.disableAudio(true);
        configuration.useVsync(false);
        new Lwjgl3Application(new GdxScene(Integer.parseInt(args[0])), configuration);
    }

    @Override
    public void create() {
        layers = new Layers(new Models(), new Sprites());
    }

    @Override
    public void render() {
        Layers created = Objects.requireNonNull(layers);
        created.sprites().draw(created.models().draw(frame), frame);
        if (++frame >= frames) {
            Gdx.app.exit();
        }
    }
}
