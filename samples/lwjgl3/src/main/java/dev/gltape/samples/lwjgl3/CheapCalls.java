package dev.gltape.samples.lwjgl3;

import static org.lwjgl.opengl.GL11.*;

import java.util.function.IntConsumer;

/** This binding's part of the cheap-call benchmark: {@link #accept} makes that many calls, and {@link #run} swaps. */
public final class CheapCalls implements IntConsumer, Runnable {
    private final Window window = Window.open(64, 64);

    @Override
    public void accept(int calls) {
        for (int call = 0; call < calls; call++) {
            glColor3f((call & 255) / 255f, (call >> 8 & 255) / 255f, 0.5f);
        }
    }

    @Override
    public void run() {
        glClear(GL_COLOR_BUFFER_BIT);
        window.swap();
    }
}
