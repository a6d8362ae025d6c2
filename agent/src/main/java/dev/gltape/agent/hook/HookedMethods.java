package dev.gltape.agent.hook;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Numbers the hooked methods, so that each can name itself with a constant. */
final class HookedMethods {
    private final List<HookedMethod> methods = new CopyOnWriteArrayList<>();

    synchronized int add(HookedMethod method) {
        methods.add(method);
        return methods.size() - 1;
    }

    HookedMethod get(int id) {
        return methods.get(id);
    }
}
