package dev.gltape.samples.crash;

import static org.lwjgl.opengl.GL15.*;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.GlCommands;
import dev.gltape.formats.trace.TraceReader;
import dev.gltape.samples.lwjgl3.Window;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.BrokenBarrierException;
import java.util.concurrent.CyclicBarrier;
import org.lwjgl.BufferUtils;

/**
 * Makes numbered calls on several threads, and notes in a mapped file how many have returned, which a kill cannot undo.
 * Arguments: that file, the threads, the calls of each, and how to end.
 */
public final class CountingGame {
    private static final List<long[]> HOARD = new ArrayList<>();

    private CountingGame() {}

    public static void main(String[] arguments) throws Exception {
        int threads = Integer.parseInt(arguments[1]);
        int calls = Integer.parseInt(arguments[2]);
        ByteBuffer returned;
        try (RandomAccessFile file = new RandomAccessFile(arguments[0], "rw")) {
            returned = file.getChannel().map(FileChannel.MapMode.READ_WRITE, 0, 4L * threads);
        }
        CyclicBarrier start = new CyclicBarrier(threads, () -> System.out.println("playing"));
        Window window = Window.open(32, 32);
        for (int i = 1; i < threads; i++) {
            int player = i;
            Window own = Window.sized(32, 32).hidden().create();
            Thread thread = new Thread(() -> {
                own.makeCurrent();
                play(own, player, calls, returned, start);
            });
            thread.setDaemon(true);
            thread.start();
        }
        play(window, 0, calls, returned, start);
        end(arguments[3]);
    }

    /** How many of each thread's numbered calls had returned. */
    static int[] returned(Path file) throws IOException {
        IntBuffer counts = ByteBuffer.wrap(Files.readAllBytes(file)).asIntBuffer();
        int[] returned = new int[counts.remaining()];
        counts.get(returned);
        return returned;
    }

    /** How many of each thread's numbered calls a trace holds. Fails if one is missing in between. */
    static int[] recorded(TraceReader reader, int threads) {
        int[] recorded = new int[threads];
        GlCommand numbered = GlCommands.named("glTexCoord2i");
        while (reader.next()) {
            Call call = reader.call();
            if (reader.isCall() && call.command().equals(numbered) && call.intArg(1) != recorded[call.intArg(0)]++) {
                throw new AssertionError("A call is missing before call " + reader.callNumber());
            }
        }
        return recorded;
    }

    private static void play(Window window, int player, int calls, ByteBuffer returned, CyclicBarrier start) {
        byte[] noise = new byte[6 << 20];
        Random random = new Random(player);
        random.nextBytes(noise);
        ByteBuffer memory = BufferUtils.createByteBuffer(noise.length).put(noise);
        glBindBuffer(GL_ARRAY_BUFFER, glGenBuffers());
        try {
            start.await();
        } catch (InterruptedException | BrokenBarrierException e) {
            throw new AssertionError(e);
        }
        for (int i = 0; i < calls; i++) {
            glTexCoord2i(player, i);
            returned.putInt(4 * player, i + 1);
            if (i % 100 == 0) {
                glGetError();
            }
            if (i % 1000 == 999) {
                // Now and then more than the trace's live area holds.
                int size = random.nextInt(random.nextInt(30) == 0 ? 5 << 20 : 100_000);
                glBufferData(GL_ARRAY_BUFFER, memory.slice(random.nextInt(1 << 20), size), GL_STREAM_DRAW);
            }
            if (i % 5000 == 4999) {
                window.swap();
            }
            memory.clear();
        }
    }

    private static void end(String how) {
        System.out.println("played");
        switch (how) {
            case "halt" -> Runtime.getRuntime().halt(9);
            case "hoard" -> hoard();
            case "stray" -> nglVertex3fv(0x1234_5678_9000L);
            case "copy" -> copyFromNothing();
            default -> System.exit(0);
        }
    }

    private static void hoard() {
        while (true) {
            HOARD.add(new long[100]);
        }
    }

    /** Mesa should raise an error for this copy, and crashes instead. */
    private static void copyFromNothing() {
        glBindTexture(GL_TEXTURE_1D, glGenTextures());
        glReadBuffer(GL_NONE);
        glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, 1, 0);
    }
}
