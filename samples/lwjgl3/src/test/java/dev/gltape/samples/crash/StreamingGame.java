package dev.gltape.samples.crash;

import static org.lwjgl.opengl.GL15.*;

import dev.gltape.samples.lwjgl3.Window;
import java.nio.ByteBuffer;
import java.util.SplittableRandom;
import org.lwjgl.BufferUtils;

/** Uploads a megabyte of fresh noise and makes 5,000 calls in each frame, to make a large trace quickly. */
public final class StreamingGame {
    private StreamingGame() {}

    public static void main(String[] arguments) {
        SplittableRandom random = new SplittableRandom(1);
        ByteBuffer noise = BufferUtils.createByteBuffer(1 << 20);
        try (Window window = Window.open(64, 64)) {
            glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
            glEnableClientState(GL_VERTEX_ARRAY);
            for (int frame = Integer.parseInt(arguments[0]); frame > 0; frame--) {
                for (int at = 0; at < noise.capacity(); at += Long.BYTES) {
                    noise.putLong(at, random.nextLong());
                }
                glBufferData(GL_ARRAY_BUFFER, noise, GL_STREAM_DRAW);
                glClear(GL_COLOR_BUFFER_BIT);
                for (int i = 0; i < 5000; i++) {
                    glColor3f(1, i / 5000f, frame % 7 / 7f);
                }
                glLoadIdentity();
                glScalef(1f / Short.MAX_VALUE, 1f / Short.MAX_VALUE, 1);
                glVertexPointer(2, GL_SHORT, 0, 0);
                glDrawArrays(GL_TRIANGLES, 0, 9);
                window.swap();
            }
        }
    }
}
