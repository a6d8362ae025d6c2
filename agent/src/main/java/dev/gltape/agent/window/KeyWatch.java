package dev.gltape.agent.window;

import dev.gltape.agent.jvm.Reflect;
import dev.gltape.agent.record.Recording;
import java.lang.reflect.Field;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Marks the next frame when a toolkit reports the player's key. */
final class KeyWatch {
    private static final int NO_KEY = Integer.MIN_VALUE;

    private final Recording recording;
    private final String constants;
    private final String prefix;
    private final @Nullable ClassLoader loader;
    private volatile @Nullable Integer code;
    private volatile boolean down;

    /** The toolkit's key codes are the fields of that class that begin with the prefix. */
    KeyWatch(Recording recording, String constants, String prefix, @Nullable ClassLoader loader) {
        this.recording = recording;
        this.constants = constants;
        this.prefix = prefix;
        this.loader = loader;
    }

    boolean isOn() {
        return recording.isRunning() && !recording.options().key().isOff() && code() != NO_KEY;
    }

    /** A key that is held marks one frame only. */
    void report(long key, boolean pressed) {
        if (key == code()) {
            if (pressed && !down) {
                recording.clock().markNextFrame();
            }
            down = pressed;
        }
    }

    int code() {
        Integer known = code;
        if (known == null) {
            known = NO_KEY;
            Class<?> type = Reflect.type(constants, loader);
            for (Field field : type.getDeclaredFields()) {
                String name = field.getName();
                if (name.startsWith(prefix) && recording.options().key().isNamed(name.substring(prefix.length()))) {
                    known = ((Number) Objects.requireNonNull(Reflect.field(type, name))).intValue();
                }
            }
            code = known;
        }
        return known;
    }
}
