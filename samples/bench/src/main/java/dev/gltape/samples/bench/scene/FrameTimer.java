package dev.gltape.samples.bench.scene;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.lwjgl.glfw.GLFW.glfwFocusWindow;

import dev.gltape.samples.lwjgl3.Window;
import java.util.Scanner;
import java.util.StringJoiner;
import java.util.function.IntConsumer;

/** For each line of standard input, draws frames for that many seconds and prints their times in milliseconds. */
final class FrameTimer {
    private FrameTimer() {}

    static void run(Window window, IntConsumer drawFrame) {
        Scanner turns = new Scanner(System.in, UTF_8);
        int frame = 0;
        for (int turn = 0; turns.hasNextLine(); turn++) {
            double seconds = Double.parseDouble(turns.nextLine());
            // The contenders share a screen, and a covered window swaps faster.
            glfwFocusWindow(window.handle());
            long[] ends = new long[10_000];
            int count = 0;
            ends[0] = System.nanoTime();
            while (ends[count] - ends[0] < seconds * 1e9 && count + 1 < ends.length) {
                drawFrame.accept(frame++);
                ends[++count] = System.nanoTime();
            }
            StringJoiner line = new StringJoiner(" ", "turn " + turn + ": ", "");
            for (int i = 0; i < count; i++) {
                line.add(Double.toString((ends[i + 1] - ends[i]) / 1e6));
            }
            System.out.println(line);
        }
    }
}
