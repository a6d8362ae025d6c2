package dev.gltape.agent.bridge;

import org.jspecify.annotations.Nullable;

/**
 * What instrumented code calls: one per thread. The bootstrap loader defines it, so that every class loader finds it,
 * and it may therefore use nothing else of the agent.
 */
public abstract class Tap {
    /** No native method of a binding has more parameters. */
    public static final int MAX_ARGUMENTS = 40;

    private static ThreadLocal<Tap> taps = new ThreadLocal<>();
    /** Most games draw on one thread, so this spares the lookup. A stale read only costs that lookup. */
    private static @Nullable Tap latest;

    /** A wrapper's primitive arguments by position, floating-point ones as raw bits. */
    public final long[] values = new long[MAX_ARGUMENTS];

    /** Its other arguments by position. */
    public final @Nullable Object[] references = new Object[MAX_ARGUMENTS];

    private final Thread owner = Thread.currentThread();

    /** Whether the thread is inside a call already. */
    protected boolean busy;

    protected Tap() {}

    public static void install(ThreadLocal<Tap> source) {
        taps = source;
    }

    @SuppressWarnings("ReferenceEquality")
    public static Tap ofThread() {
        Tap tap = latest;
        if (tap == null || tap.owner != Thread.currentThread()) {
            tap = taps.get();
            latest = tap;
        }
        return tap;
    }

    /** The tap to fill in for a GL call. */
    public static Tap forCall() {
        Tap tap = ofThread();
        return tap.busy ? tap.forNestedCall() : tap;
    }

    protected abstract Tap forNestedCall();

    public abstract void enter(int site);

    public abstract void leave();

    /** Returns the result that the game is to see. */
    public abstract long leave(long result);

    public abstract void leave(@Nullable Object result);

    /** The arguments begin with the receiver, which is null for a static method. */
    public abstract void beforeHook(int hook, @Nullable Object[] arguments);

    public abstract void afterHook(int hook, @Nullable Object[] arguments, @Nullable Object result);
}
