package dev.gltape.formats.gl;

import org.jspecify.annotations.Nullable;

/** One parameter of a command, or its result. */
public final class GlParam {
    private final String name;
    private final GlType type;
    private final Passing passing;
    private final SizeRule size;
    private final String group;
    private final @Nullable ObjectClass objectClass;
    private final @Nullable BufferBinding buffer;

    GlParam(
            String name,
            GlType type,
            Passing passing,
            SizeRule size,
            String group,
            @Nullable ObjectClass objectClass,
            @Nullable BufferBinding buffer) {
        this.name = name;
        this.type = type;
        this.passing = passing;
        this.size = size;
        this.group = group;
        this.objectClass = objectClass;
        this.buffer = buffer;
    }

    public String name() {
        return name;
    }

    public GlType type() {
        return type;
    }

    public Passing passing() {
        return passing;
    }

    public boolean isPointer() {
        return passing != Passing.VALUE;
    }

    public SizeRule size() {
        return size;
    }

    /** The enum group that names its values, or empty. */
    public String group() {
        return group;
    }

    /** What the value, or each element behind the pointer, names. */
    public @Nullable ObjectClass objectClass() {
        return objectClass;
    }

    /** The binding that makes this pointer an offset. */
    public @Nullable BufferBinding buffer() {
        return buffer;
    }
}
