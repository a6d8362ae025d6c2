package dev.gltape.replayer.trim;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * One of GL's stacks. Whatever happens at a depth needs the push that led there, and a pop is kept with its push, so a
 * trimmed trace is always at the same depth as the original.
 */
final class Stack<T> {
    record Frame<T>(long pusher, T saved) {}

    final long resource;
    private final int capacity;
    private final Deque<Frame<T>> frames = new ArrayDeque<>();

    Stack(long resource, int capacity) {
        this.resource = resource;
        this.capacity = capacity;
    }

    int depth() {
        return frames.size();
    }

    @Nullable
    T top() {
        return frames.isEmpty() ? null : frames.getLast().saved();
    }

    void needDepth(Effects effects) {
        if (!frames.isEmpty()) {
            effects.need(resource, Slot.FRAME.key(depth()));
        }
    }

    /** Returns false on overflow, when GL does nothing. */
    boolean push(Effects effects, T saved) {
        needDepth(effects);
        if (depth() == capacity) {
            return false;
        }
        frames.addLast(new Frame<>(effects.item(), saved));
        effects.set(resource, Slot.FRAME.key(depth()));
        return true;
    }

    /** Returns null on underflow, when GL does nothing. */
    @Nullable
    T pop(Effects effects) {
        needDepth(effects);
        Frame<T> frame = frames.pollLast();
        if (frame == null) {
            return null;
        }
        effects.closes(frame.pusher());
        return frame.saved();
    }
}
