package dev.gltape.samples.lwjgl2;

import static org.lwjgl.opengl.GL11.*;

import java.util.function.IntConsumer;
import org.lwjgl.LWJGLException;
import org.lwjgl.opengl.Display;
import org.lwjgl.opengl.DisplayMode;

/** This binding's part of the cheap-call benchmark: {@link #accept} makes that many calls, and {@link #run} swaps. */
public final class CheapCalls implements IntConsumer, Runnable {

    public CheapCalls() throws LWJGLException {
        Natives.install();
        Display.setDisplayMode(new DisplayMode(64, 64));
        Display.create();
    }

    @Override
    public void accept(int calls) {
        for (int call = 0; call < calls; call++) {
            glColor3f((call & 255) / 255f, (call >> 8 & 255) / 255f, 0.5f);
        }
    }

    @Override
    public void run() {
        glClear(GL_COLOR_BUFFER_BIT);
        Display.update();
    }
}
