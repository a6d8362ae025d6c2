package dev.gltape.samples.diff;

import static org.lwjgl.opengl.GL46.*;

import dev.gltape.samples.lwjgl3.Window;
import java.util.concurrent.CompletableFuture;

/**
 * Two threads load a texture each, and the main thread draws and copies them. The arguments are which loader goes
 * first, which changes names and context numbers, and the frame from which a scissor spoils the picture.
 */
final class TwoLoaders {
    private TwoLoaders() {}

    public static void main(String[] args) {
        int first = Integer.parseInt(args[0]);
        int spoiltFrom = Integer.parseInt(args[1]);
        try (Window window = Window.open(32, 32)) {
            int[] textures = new int[2];
            for (int loader : new int[] {first, 1 - first}) {
                Window hidden = Window.sized(8, 8).hidden().sharing(window).create();
                textures[loader] = CompletableFuture.supplyAsync(
                                () -> load(hidden, 0xFF0000FF << (8 * loader)), task -> new Thread(task).start())
                        .join();
            }
            int grab = glGenTextures();
            for (int frame = 0; frame < 6; frame++) {
                glDisable(GL_SCISSOR_TEST);
                glClear(GL_COLOR_BUFFER_BIT);
                glEnable(GL_SCISSOR_TEST);
                glScissor(0, 0, frame < spoiltFrom ? 32 : 16, 32);
                glEnable(GL_TEXTURE_2D);
                glBindTexture(GL_TEXTURE_2D, textures[frame % 2]);
                glRectf(-1, -1, 1, 0);
                glBindTexture(GL_TEXTURE_2D, grab);
                // Half of it lies outside the window, where the texels are whatever the driver's memory held.
                glCopyTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 0, 0, 64, 32, 0);
                window.swap();
            }
        }
    }

    private static int load(Window hidden, int colour) {
        hidden.makeCurrent();
        int texture = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 1, 1, 0, GL_RGBA, GL_UNSIGNED_BYTE, new int[] {colour});
        long sync = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
        while (glClientWaitSync(sync, GL_SYNC_FLUSH_COMMANDS_BIT, 0) == GL_TIMEOUT_EXPIRED) {
            Thread.onSpinWait();
        }
        glDeleteSync(sync);
        hidden.release();
        return texture;
    }
}
