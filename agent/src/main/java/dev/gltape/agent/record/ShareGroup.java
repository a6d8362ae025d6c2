package dev.gltape.agent.record;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** Contexts that see the same objects. */
final class ShareGroup {
    final Map<Class<?>, Object> observerState = new ConcurrentHashMap<>();
    /** 0 until the trace has mentioned it. */
    int id;

    volatile boolean beginsAreWatched;
}
