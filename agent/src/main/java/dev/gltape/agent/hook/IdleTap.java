package dev.gltape.agent.hook;

import dev.gltape.agent.bridge.Tap;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Lets a call pass unrecorded. */
final class IdleTap extends Tap {
    @Override
    protected Tap forNestedCall() {
        return this;
    }

    @Override
    protected boolean onShortCall(int site, int a, int b, int c, int d) {
        return true;
    }

    @Override
    protected void onEnter(int site) {
        Arrays.fill(references, null);
    }

    @Override
    public void leave() {}

    @Override
    protected long onLeave(long result) {
        return result;
    }

    @Override
    public void leave(@Nullable Object result) {}

    @Override
    public void beforeHook(int hook, @Nullable Object[] arguments) {}

    @Override
    public void afterHook(int hook, @Nullable Object[] arguments, @Nullable Object result) {}
}
