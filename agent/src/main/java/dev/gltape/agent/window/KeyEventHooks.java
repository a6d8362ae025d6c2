package dev.gltape.agent.window;

import dev.gltape.agent.jvm.Reflect;
import dev.gltape.agent.record.Recording;
import org.jspecify.annotations.Nullable;

/** AWT and NEWT, which each pass all their key events through one method. */
final class KeyEventHooks extends WindowHooks {
    private final KeyWatch keys;
    private final String typeGetter;
    private final int pressed;

    private KeyEventHooks(String method, KeyWatch keys, String typeGetter, int pressed) {
        super(method);
        this.keys = keys;
        this.typeGetter = typeGetter;
        this.pressed = pressed;
    }

    static KeyEventHooks awt(Recording recording) {
        return new KeyEventHooks(
                "dispatchKeyEvent", new KeyWatch(recording, "java.awt.event.KeyEvent", "VK_", null), "getID", 401);
    }

    static KeyEventHooks newt(Recording recording, @Nullable ClassLoader loader) {
        return new KeyEventHooks(
                "consumeKeyEvent",
                new KeyWatch(recording, "com.jogamp.newt.event.KeyEvent", "VK_", loader),
                "getEventType",
                300);
    }

    @Override
    public void before(HookCall call) {
        Object event = call.arg(0);
        if (event != null && keys.isOn()) {
            keys.report(Reflect.number(event, "getKeyCode"), Reflect.number(event, typeGetter) == pressed);
        }
    }
}
