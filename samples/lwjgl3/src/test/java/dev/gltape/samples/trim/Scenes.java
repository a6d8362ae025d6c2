package dev.gltape.samples.trim;

import dev.gltape.samples.lwjgl3.Window;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * Plays scenes side by side, each in a window and a context of its own. A round is one frame of each.
 *
 * <p>Arguments: the number of rounds, then {@code hard}, or the first seed and the number of random scenes.
 */
public final class Scenes {
    static final int SIZE = 64;

    /** A scene is made with its context current. */
    interface Scene {
        void draw(int round);
    }

    private Scenes() {}

    public static void main(String[] args) {
        List<Function<Window, Scene>> makers = new ArrayList<>();
        if (args[1].equals("hard")) {
            Arrays.stream(HardScene.values()).forEach(scene -> makers.add(scene::make));
        } else {
            int first = Integer.parseInt(args[1]);
            IntStream.range(first, first + Integer.parseInt(args[2]))
                    .forEach(seed -> makers.add(window -> new RandomScene(seed)));
        }
        List<Window> windows = new ArrayList<>();
        List<Scene> scenes = new ArrayList<>();
        for (Function<Window, Scene> maker : makers) {
            Window window = Window.sized(SIZE, SIZE).hidden().open();
            windows.add(window);
            scenes.add(maker.apply(window));
        }
        for (int round = 0; round < Integer.parseInt(args[0]); round++) {
            for (int i = 0; i < scenes.size(); i++) {
                windows.get(i).makeCurrent();
                scenes.get(i).draw(round);
                windows.get(i).swap();
            }
        }
    }
}
