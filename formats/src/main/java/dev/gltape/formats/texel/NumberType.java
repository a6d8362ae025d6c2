package dev.gltape.formats.texel;

import org.jspecify.annotations.Nullable;

/** What the bits of a component mean. */
public enum NumberType {
    UNORM(0x8C17),
    SNORM(0x8F9C),
    FLOAT(0x1406),
    INT(0x1404),
    UINT(0x1405);

    private final int value;

    NumberType(int value) {
        this.value = value;
    }

    public static @Nullable NumberType find(int value) {
        for (NumberType type : values()) {
            if (type.value == value) {
                return type;
            }
        }
        return null;
    }

    /** As GL_TEXTURE_RED_TYPE reports it. */
    public int value() {
        return value;
    }

    public boolean isInteger() {
        return this == INT || this == UINT;
    }
}
