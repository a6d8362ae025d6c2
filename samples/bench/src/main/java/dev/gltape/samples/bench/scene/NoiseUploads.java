package dev.gltape.samples.bench.scene;

import static org.lwjgl.opengl.GL15.*;

import dev.gltape.samples.lwjgl3.Window;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Uploads a megabyte of fresh noise each frame, which no compressor can shrink. Argument: the number of frames. */
public final class NoiseUploads {
    private NoiseUploads() {}

    public static void main(String[] args) {
        SplittableRandom random = new SplittableRandom(1);
        long[] noise = new long[(1 << 20) / Long.BYTES];
        try (Window window = Window.open(64, 64)) {
            glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
            for (int frame = 0; frame < Integer.parseInt(args[0]); frame++) {
                Arrays.setAll(noise, index -> random.nextLong());
                glBufferData(GL_ARRAY_BUFFER, noise, GL_STREAM_DRAW);
                window.swap();
            }
        }
    }
}
