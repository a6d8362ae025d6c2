package dev.gltape.formats.memory;

import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.nio.Buffer;
import java.nio.ByteBuffer;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Unchecked access to memory named by a base and an offset: an array and an offset from {@link #arrayOffset}, or null
 * and a native address.
 *
 * <p>Java 8 has no public API for this. The JDK's internal Unsafe is preferred where it has been opened to us,
 * since Java 24 and later warn about {@code sun.misc}'s.
 */
public final class RawMemory {
    private static final Object UNSAFE = findUnsafe();
    private static final jdk.internal.misc.@Nullable Unsafe INTERNAL =
            UNSAFE.getClass().getName().startsWith("jdk.") ? (jdk.internal.misc.Unsafe) UNSAFE : null;
    private static final ByteBuffer NO_BYTES = ByteBuffer.allocateDirect(0);
    private static final long BYTES_OFFSET = number("arrayBaseOffset", Class.class, byte[].class);
    private static final long LONGS_OFFSET = number("arrayBaseOffset", Class.class, long[].class);
    private static final long ADDRESS_FIELD = number("objectFieldOffset", Field.class, bufferAddressField());

    /** No system that runs a JVM maps the first 64 KB, so a lower pointer is null or an offset that lacks its buffer. */
    public static final long LOWEST_ADDRESS = 1 << 16;

    /** The size of a pointer in this process. */
    public static final int POINTER_BYTES = (int) ((Number) invoke("addressSize", new Class<?>[0])).longValue();

    private RawMemory() {}

    public static byte getByte(@Nullable Object base, long offset) {
        return INTERNAL != null ? INTERNAL.getByte(base, offset) : misc().getByte(base, offset);
    }

    public static int getInt(@Nullable Object base, long offset) {
        return INTERNAL != null ? INTERNAL.getInt(base, offset) : misc().getInt(base, offset);
    }

    public static long getLong(@Nullable Object base, long offset) {
        return INTERNAL != null ? INTERNAL.getLong(base, offset) : misc().getLong(base, offset);
    }

    public static long getPointer(@Nullable Object base, long offset) {
        return POINTER_BYTES == 8 ? getLong(base, offset) : Integer.toUnsignedLong(getInt(base, offset));
    }

    public static void putInt(@Nullable Object base, long offset, int value) {
        if (INTERNAL != null) {
            INTERNAL.putInt(base, offset, value);
        } else {
            misc().putInt(base, offset, value);
        }
    }

    public static void putLong(@Nullable Object base, long offset, long value) {
        if (INTERNAL != null) {
            INTERNAL.putLong(base, offset, value);
        } else {
            misc().putLong(base, offset, value);
        }
    }

    /** Keeps earlier stores before later ones. */
    public static void storeFence() {
        if (INTERNAL != null) {
            INTERNAL.storeFence();
        } else {
            misc().storeFence();
        }
    }

    public static void copy(@Nullable Object fromBase, long from, @Nullable Object toBase, long to, long bytes) {
        if (INTERNAL != null) {
            INTERNAL.copyMemory(fromBase, from, toBase, to, bytes);
        } else {
            misc().copyMemory(fromBase, from, toBase, to, bytes);
        }
    }

    /** Native memory, uninitialised, until {@link #free}. */
    public static long allocate(long bytes) {
        return number("allocateMemory", long.class, bytes);
    }

    public static void free(long address) {
        invoke("freeMemory", new Class<?>[] {long.class}, address);
    }

    /** The offset of a primitive array's first element. */
    public static long arrayOffset(Object array) {
        return array instanceof long[] || array instanceof double[] ? LONGS_OFFSET : BYTES_OFFSET;
    }

    /** The address of a direct buffer's element 0, whatever its position. */
    public static long address(Buffer direct) {
        return getLong(direct, ADDRESS_FIELD);
    }

    /** A buffer that only names an address, for native code that asks a buffer for its address and nothing else. */
    public static Buffer handle(long address) {
        Buffer handle = NO_BYTES.duplicate();
        putLong(handle, ADDRESS_FIELD, address);
        return handle;
    }

    private static sun.misc.Unsafe misc() {
        return (sun.misc.Unsafe) UNSAFE;
    }

    private static Object findUnsafe() {
        try {
            return Class.forName("jdk.internal.misc.Unsafe")
                    .getMethod("getUnsafe")
                    .invoke(null);
        } catch (ReflectiveOperationException notOpenToUs) {
            try {
                Field instance = Class.forName("sun.misc.Unsafe").getDeclaredField("theUnsafe");
                instance.setAccessible(true);
                return instance.get(null);
            } catch (ReflectiveOperationException e) {
                throw unchecked(e);
            }
        }
    }

    private static Field bufferAddressField() {
        try {
            return Buffer.class.getDeclaredField("address");
        } catch (NoSuchFieldException e) {
            throw unchecked(e);
        }
    }

    private static long number(String name, Class<?> param, Object argument) {
        return ((Number) invoke(name, new Class<?>[] {param}, argument)).longValue();
    }

    private static Object invoke(String name, Class<?>[] params, Object... arguments) {
        try {
            return UNSAFE.getClass().getMethod(name, params).invoke(UNSAFE, arguments);
        } catch (InvocationTargetException e) {
            throw unchecked(Objects.requireNonNull(e.getCause()));
        } catch (ReflectiveOperationException e) {
            throw unchecked(e);
        }
    }

    private static RuntimeException unchecked(Throwable e) {
        if (e instanceof Error) {
            throw (Error) e;
        }
        return e instanceof RuntimeException ? (RuntimeException) e : new IllegalStateException(e);
    }
}
