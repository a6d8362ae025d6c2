package dev.gltape.replayer.export.apitrace;

import dev.gltape.formats.memory.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.function.LongFunction;

/** An argument or a result in apitrace's terms. */
sealed interface Value {
    Value NULL = new Pointer(0);

    record Signed(long value) implements Value {}

    record Unsigned(long value) implements Value {}

    record Single(int bits) implements Value {}

    record Wide(long bits) implements Value {}

    /** Without its NUL. */
    record Text(Bytes bytes) implements Value {}

    record Blob(Bytes bytes) implements Value {}

    /** An address of the traced process, or an offset into a buffer. */
    record Pointer(long address) implements Value {}

    record Named(String name, long value) implements Value {}

    /** The group is one of {@code GlEnums}. */
    record Bits(String group, long value) implements Value {}

    /** Its elements are made as they are written, since there may be millions. */
    record Array(long length, LongFunction<Value> element) implements Value {}

    static Value text(String text) {
        return new Text(Bytes.of(text.getBytes(StandardCharsets.UTF_8)));
    }

    static Value array(Value... elements) {
        return new Array(elements.length, i -> elements[(int) i]);
    }
}
