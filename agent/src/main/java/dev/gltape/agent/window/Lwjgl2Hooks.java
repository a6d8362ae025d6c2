package dev.gltape.agent.window;

import dev.gltape.agent.jvm.Reflect;
import dev.gltape.agent.record.Recording;
import dev.gltape.formats.memory.RawMemory;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** LWJGL 2: Display, Pbuffer and shared drawables, which all go through ContextGL, and the keyboard. */
final class Lwjgl2Hooks extends WindowHooks {
    /** An event is the key as an int, its state as a byte, a character as an int, its time as a long, and a flag. */
    private static final int EVENT_BYTES = 18;

    private static final int EVENT_STATE = 4;
    private static final int EVENT_TIME = 9;
    private static final String KEYBOARD = "org.lwjgl.input.Keyboard";

    private final Windows windows;
    private final KeyWatch keys;
    private final @Nullable ClassLoader loader;
    private long lastEventTime;

    Lwjgl2Hooks(Recording recording, Windows windows, @Nullable ClassLoader loader) {
        super(
                "create(Lorg/lwjgl/opengl/PeerInfo;",
                "createPbuffer",
                "useContext(Ljava/lang/Object;Z)",
                "poll()",
                "processMessages",
                "update(Z)",
                "setDisplayModeAndFullscreenInternal");
        this.windows = windows;
        this.loader = loader;
        this.keys = new KeyWatch(recording, KEYBOARD, "KEY_", loader);
    }

    /** Display and others have methods named as ContextGL's, which lead to those. */
    @Override
    public boolean watches(String className, String name, String descriptor) {
        boolean ofContext = Arrays.asList("makeCurrent", "releaseCurrent", "swapBuffers", "destroy")
                .contains(name);
        return ofContext ? className.endsWith("/ContextGL") : super.watches(className, name, descriptor);
    }

    @Override
    public boolean isQuiet(String method) {
        return method.equals("useContext");
    }

    @Override
    public void before(HookCall call) {
        if (call.method.equals("swapBuffers")) {
            windows.swappingCurrent(call.thread);
        } else if (call.method.equals("makeCurrent")) {
            windows.leaving(call.thread, handle(call.receiver()));
        } else if (call.method.equals("releaseCurrent") && windows.isCurrent(call.thread, handle(call.receiver()))) {
            windows.leaving(call.thread, null);
        }
    }

    @Override
    public void after(HookCall call) {
        switch (call.method) {
            case "create":
                windows.contextCreated(address(call.result()), call.arg(2) == null ? null : address(call.arg(2)));
                break;
            case "createPbuffer":
                windows.surface(Objects.requireNonNull(call.result()))
                        .resize((int) call.number(0), (int) call.number(1));
                break;
            case "makeCurrent":
                windows.madeCurrent(call.thread, handle(call.receiver()), Reflect.field(call.receiver(), "peer_info"));
                measureDisplay();
                break;
            case "releaseCurrent":
                windows.madeCurrent(call.thread, null, null);
                break;
            case "destroy":
                windows.destroying(call.thread, handle(call.receiver()));
                break;
            case "useContext":
                call.thread.entryPointsChanged();
                break;
            case "poll":
                readKeys();
                break;
            default:
                measureDisplay();
        }
    }

    private void measureDisplay() {
        Class<?> display = Reflect.type("org.lwjgl.opengl.Display", loader);
        Object drawable = Reflect.field(display, "drawable");
        Object peer = drawable == null ? null : Reflect.field(drawable, "peer_info");
        if (peer != null) {
            float scale = (Float) Objects.requireNonNull(Reflect.call(display, "getPixelScaleFactor"));
            windows.surface(peer)
                    .resize(
                            Math.round(scale * (float) Reflect.number(display, "getWidth")),
                            Math.round(scale * (float) Reflect.number(display, "getHeight")));
        }
    }

    /** Looks at the queue without taking from it. A game that never reads it lets it fill, so the state counts too. */
    private void readKeys() {
        if (!keys.isOn()) {
            return;
        }
        Class<?> keyboard = Reflect.type(KEYBOARD, loader);
        ByteBuffer events = (ByteBuffer) Objects.requireNonNull(Reflect.field(keyboard, "readBuffer"));
        long newest = lastEventTime;
        for (int at = events.position(); at + EVENT_BYTES <= events.limit(); at += EVENT_BYTES) {
            long time = events.getLong(at + EVENT_TIME);
            if (time > lastEventTime) {
                keys.report(events.getInt(at) & 0xFF, events.get(at + EVENT_STATE) != 0);
                newest = Math.max(newest, time);
            }
        }
        lastEventTime = newest;
        keys.report(keys.code(), Objects.equals(Reflect.call(keyboard, "isKeyDown", keys.code()), true));
    }

    private static Object handle(Object context) {
        return address(Reflect.field(context, "handle"));
    }

    private static Object address(@Nullable Object buffer) {
        return RawMemory.address((Buffer) Objects.requireNonNull(buffer));
    }
}
