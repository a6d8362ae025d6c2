package dev.gltape.formats.memory;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A bounds-checked view of bytes on or off the heap. It can be pointed elsewhere, so hot paths allocate nothing. */
public final class Bytes {
    private @Nullable Object base;
    private long offset;
    private long size;

    public static Bytes of(byte[] array) {
        return new Bytes().set(array, RawMemory.arrayOffset(array), array.length);
    }

    /** Views memory as {@link RawMemory} names it. The caller vouches that it is there. */
    public Bytes set(@Nullable Object newBase, long newOffset, long newSize) {
        if (base != newBase) {
            base = newBase;
        }
        offset = newOffset;
        size = newSize;
        return this;
    }

    /** The array that holds the bytes, or null where {@link #offset} is a native address. */
    public @Nullable Object base() {
        return base;
    }

    public long offset() {
        return offset;
    }

    public long size() {
        return size;
    }

    public byte getByte(long at) {
        return RawMemory.getByte(base, checked(at, 1));
    }

    public int getUnsignedShort(long at) {
        return (getByte(at) & 0xFF) | (getByte(at + 1) & 0xFF) << 8;
    }

    public int getInt(long at) {
        return RawMemory.getInt(base, checked(at, 4));
    }

    public long getLong(long at) {
        return RawMemory.getLong(base, checked(at, 8));
    }

    public Bytes slice(long at, long length) {
        return new Bytes().set(base, checked(at, length), length);
    }

    /** Copies all of these bytes to the start of the target. */
    public void copyTo(Bytes target) {
        RawMemory.copy(base, offset, target.base, target.checked(0, size), size);
    }

    public byte[] toArray() {
        byte[] array = new byte[Math.toIntExact(size)];
        copyTo(of(array));
        return array;
    }

    /** How many bytes come before the first NUL; all of them if there is none. */
    public long lengthToNul() {
        long length = 0;
        while (length < size && getByte(length) != 0) {
            length++;
        }
        return length;
    }

    /** The UTF-8 text before the first NUL. */
    public String toText() {
        return new String(slice(0, lengthToNul()).toArray(), StandardCharsets.UTF_8);
    }

    private long checked(long at, long length) {
        if (at < 0 || length < 0 || at > size - length) {
            throw new IndexOutOfBoundsException(length + " bytes at " + at + " of " + size);
        }
        return offset + at;
    }
}
