package sun.misc;

import org.jspecify.annotations.Nullable;

/** Declares the JDK's class for {@code RawMemory}, since {@code --release 8} hides it. It is not packaged. */
public final class Unsafe {
    private Unsafe() {}

    public native byte getByte(@Nullable Object base, long offset);

    public native int getInt(@Nullable Object base, long offset);

    public native long getLong(@Nullable Object base, long offset);

    public native void putInt(@Nullable Object base, long offset, int value);

    public native void putLong(@Nullable Object base, long offset, long value);

    public native void storeFence();

    public native void copyMemory(@Nullable Object fromBase, long from, @Nullable Object toBase, long to, long bytes);
}
