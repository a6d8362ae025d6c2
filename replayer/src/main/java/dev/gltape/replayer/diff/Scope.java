package dev.gltape.replayer.diff;

import dev.gltape.formats.event.ContextInfo;
import org.jspecify.annotations.Nullable;

/** Where a call was made. Both are 0 for a call without a context. */
record Scope(int context, int shareGroup) {
    static Scope of(@Nullable ContextInfo context) {
        return context == null ? new Scope(0, 0) : new Scope(context.id(), context.shareGroup());
    }
}
