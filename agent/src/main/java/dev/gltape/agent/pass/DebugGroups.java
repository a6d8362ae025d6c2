package dev.gltape.agent.pass;

import dev.gltape.agent.record.Invocation;
import dev.gltape.formats.memory.Bytes;
import java.util.ArrayDeque;
import java.util.Deque;

/** The debug groups that a context has opened in a marked frame. */
final class DebugGroups {
    private static final int MOST_NAME_BYTES = 200;
    private static final int MOST_NAMED = 16;

    /** For each depth, the names down to it. */
    private final Deque<String> paths = new ArrayDeque<>();

    /** Takes glPushDebugGroup or glPushGroupMarkerEXT, which both end with a length and a text. */
    void push(Invocation call) {
        int text = call.command().params().size() - 1;
        int length = call.intArg(text - 1);
        boolean endsWithNul = length < 0 || (length == 0 && text == 1);
        Bytes memory = call.memory(text, endsWithNul ? MOST_NAME_BYTES : Math.min(length, MOST_NAME_BYTES));
        paths.push(paths.size() >= MOST_NAMED ? path() : (paths.isEmpty() ? "" : path() + " > ") + memory.toText());
    }

    /** A group from before the frame is not known here. */
    void pop() {
        paths.poll();
    }

    String path() {
        return paths.isEmpty() ? "" : paths.element();
    }
}
