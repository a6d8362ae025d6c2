package dev.gltape.agent.record;

import org.jspecify.annotations.Nullable;

/** A context as a window system made it. Its driver is first asked about it when the game calls GL in it. */
public final class NativeContext {
    private final Object key;
    private final ShareGroup group;
    private volatile @Nullable GameContext described;

    /** The key is the window system's handle or object for it. */
    public NativeContext(Object key, @Nullable NativeContext sharesWith) {
        this.key = key;
        this.group = sharesWith == null ? new ShareGroup() : sharesWith.group;
    }

    Object key() {
        return key;
    }

    ShareGroup group() {
        return group;
    }

    @Nullable
    GameContext described() {
        return described;
    }

    void describe(GameContext context) {
        described = context;
    }
}
