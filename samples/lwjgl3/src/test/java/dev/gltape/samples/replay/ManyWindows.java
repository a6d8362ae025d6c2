package dev.gltape.samples.replay;

import static org.lwjgl.glfw.GLFW.GLFW_ALPHA_BITS;
import static org.lwjgl.opengl.GL46.GL_COLOR_ATTACHMENT0;
import static org.lwjgl.opengl.GL46.GL_COLOR_BUFFER_BIT;
import static org.lwjgl.opengl.GL46.GL_FRAMEBUFFER;
import static org.lwjgl.opengl.GL46.GL_FRONT;
import static org.lwjgl.opengl.GL46.GL_LINEAR;
import static org.lwjgl.opengl.GL46.GL_RGBA;
import static org.lwjgl.opengl.GL46.GL_RGBA8;
import static org.lwjgl.opengl.GL46.GL_SYNC_GPU_COMMANDS_COMPLETE;
import static org.lwjgl.opengl.GL46.GL_TEXTURE_2D;
import static org.lwjgl.opengl.GL46.GL_TEXTURE_MIN_FILTER;
import static org.lwjgl.opengl.GL46.GL_TIMEOUT_IGNORED;
import static org.lwjgl.opengl.GL46.GL_TRIANGLES;
import static org.lwjgl.opengl.GL46.GL_UNSIGNED_BYTE;
import static org.lwjgl.opengl.GL46.glBegin;
import static org.lwjgl.opengl.GL46.glBindFramebuffer;
import static org.lwjgl.opengl.GL46.glBindTexture;
import static org.lwjgl.opengl.GL46.glClear;
import static org.lwjgl.opengl.GL46.glColor3f;
import static org.lwjgl.opengl.GL46.glCopyTexSubImage2D;
import static org.lwjgl.opengl.GL46.glDeleteSync;
import static org.lwjgl.opengl.GL46.glEnable;
import static org.lwjgl.opengl.GL46.glEnd;
import static org.lwjgl.opengl.GL46.glFenceSync;
import static org.lwjgl.opengl.GL46.glFinish;
import static org.lwjgl.opengl.GL46.glFramebufferTexture2D;
import static org.lwjgl.opengl.GL46.glGenFramebuffers;
import static org.lwjgl.opengl.GL46.glGenTextures;
import static org.lwjgl.opengl.GL46.glReadBuffer;
import static org.lwjgl.opengl.GL46.glRectf;
import static org.lwjgl.opengl.GL46.glRotatef;
import static org.lwjgl.opengl.GL46.glTexCoord2f;
import static org.lwjgl.opengl.GL46.glTexImage2D;
import static org.lwjgl.opengl.GL46.glTexParameteri;
import static org.lwjgl.opengl.GL46.glVertex2f;
import static org.lwjgl.opengl.GL46.glWaitSync;

import dev.gltape.samples.lwjgl3.Window;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;

/** Two windows that share objects, one that does not, a loader thread, and a context that moves to another thread. */
public final class ManyWindows {
    static final int ROUNDS = 6;
    static final int FRAMES = 3 * ROUNDS + 1;

    private ManyWindows() {}

    private record Upload(int texture, long fence) {}

    public static void main(String[] args) throws InterruptedException {
        Window main = Window.open(64, 48);
        Window twin = Window.sized(32, 32).samples(4).sharing(main).create();
        Window stranger = Window.sized(40, 24).hint(GLFW_ALPHA_BITS, 0).create();
        Window hidden = Window.sized(8, 8).hidden().sharing(main).create();
        BlockingQueue<Upload> uploads = new LinkedBlockingQueue<>();
        Thread loader = new Thread(() -> load(hidden, uploads));
        loader.start();

        for (int round = 0; round < ROUNDS; round++) {
            Upload upload = uploads.take();
            for (Window window : List.of(main, twin)) {
                window.makeCurrent();
                glWaitSync(upload.fence(), 0, GL_TIMEOUT_IGNORED);
                draw(window, upload.texture());
            }
            glDeleteSync(upload.fence());
            stranger.makeCurrent();
            draw(stranger, texture(100 + round));
        }
        loader.join();
        stranger.release();
        Thread heir = new Thread(() -> drawLastFrame(main));
        heir.start();
        heir.join();
        for (Window window : List.of(hidden, stranger, twin, main)) {
            window.close();
        }
    }

    private static void load(Window context, BlockingQueue<Upload> uploads) {
        context.makeCurrent();
        int framebuffer = glGenFramebuffers();
        glBindFramebuffer(GL_FRAMEBUFFER, framebuffer);
        for (int round = 0; round < ROUNDS; round++) {
            int texture = texture(round);
            glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, texture, 0);
            glColor3f(1, round / 8f, 0);
            glRectf(-1, -1, 0, -0.5f);
            long fence = glFenceSync(GL_SYNC_GPU_COMMANDS_COMPLETE, 0);
            glFinish();
            uploads.add(new Upload(texture, fence));
        }
        context.release();
    }

    /** Reads the front buffer, as Processing does when a sketch first asks for its pixels. */
    private static void drawLastFrame(Window window) {
        window.makeCurrent();
        int texture = texture(ROUNDS);
        glReadBuffer(GL_FRONT);
        glCopyTexSubImage2D(GL_TEXTURE_2D, 0, 0, 0, 30, 22, 4, 4);
        draw(window, texture);
        window.release();
    }

    private static int texture(int seed) {
        int texture = glGenTextures();
        glBindTexture(GL_TEXTURE_2D, texture);
        glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
        int[] texels = new Random(seed).ints(8 * 8).toArray();
        glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, 8, 8, 0, GL_RGBA, GL_UNSIGNED_BYTE, texels);
        return texture;
    }

    private static void draw(Window window, int texture) {
        glClear(GL_COLOR_BUFFER_BIT);
        glEnable(GL_TEXTURE_2D);
        glBindTexture(GL_TEXTURE_2D, texture);
        glRotatef(10, 0, 0, 1);
        glBegin(GL_TRIANGLES);
        for (int corner = 0; corner < 3; corner++) {
            glTexCoord2f(corner & 1, corner >> 1);
            glVertex2f((corner & 1) * 1.7f - 0.8f, (corner >> 1) * 1.7f - 0.8f);
        }
        glEnd();
        window.swap();
    }
}
