package dev.gltape.samples.bench.scene;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Draws one frame, then makes cheap calls, 100,000 to a frame. Arguments: a binding's {@code CheapCalls} class, and the
 * number of calls. It prints when the calls began, the CPU time used before that, and the bytes that a call allocates
 * in the median frame.
 */
public final class CallTimer {
    private static final int CALLS_A_FRAME = 100_000;

    private CallTimer() {}

    public static void main(String[] args) throws ReflectiveOperationException {
        Object binding = Class.forName(args[0]).getConstructor().newInstance();
        Runnable swap = (Runnable) binding;
        swap.run();
        long calls = Long.parseLong(args[1]);
        if (calls > 0) {
            time((IntConsumer) binding, swap, calls);
        }
        System.exit(0);
    }

    private static void time(IntConsumer makeCalls, Runnable swap, long calls) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        System.out.println("cpuBefore "
                + ProcessHandle.current()
                        .info()
                        .totalCpuDuration()
                        .orElseThrow()
                        .toNanos());
        System.out.println("began " + System.currentTimeMillis());
        double[] bytesACall = new double[(int) ((calls - 1) / CALLS_A_FRAME + 1)];
        for (int frame = 0; frame < bytesACall.length; frame++) {
            int batch = (int) Math.min(calls - (long) frame * CALLS_A_FRAME, CALLS_A_FRAME);
            long before = threads.getCurrentThreadAllocatedBytes();
            makeCalls.accept(batch);
            bytesACall[frame] = (double) (threads.getCurrentThreadAllocatedBytes() - before) / batch;
            swap.run();
        }
        Arrays.sort(bytesACall);
        System.out.println("allocated " + bytesACall[bytesACall.length / 2]);
    }
}
