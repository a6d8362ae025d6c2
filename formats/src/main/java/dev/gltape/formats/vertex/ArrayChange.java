package dev.gltape.formats.vertex;

import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.Passing;
import org.jspecify.annotations.Nullable;

/** Which vertex arrays a command can change. It errs towards more: its only use is to ask the driver again. */
public final class ArrayChange {
    private static final CommandSet SWITCHES_GENERIC = new CommandSet(
            "EnableVertexAttribArray",
            "DisableVertexAttribArray",
            "EnableVertexArrayAttrib",
            "DisableVertexArrayAttrib");
    private static final CommandSet SWITCHES_CONVENTIONAL = new CommandSet("EnableClientState", "DisableClientState");
    private static final CommandSet CHANGES_ANY = new CommandSet(
            "EnableClientState*",
            "DisableClientState*",
            "EnableVertexArray",
            "DisableVertexArray",
            "BindVertexArray*",
            "DeleteVertexArrays*",
            "DeleteBuffers",
            "BindVertexBuffer*",
            "VertexAttribBinding",
            "VertexAttribFormat",
            "VertexAttribIFormat",
            "VertexAttribLFormat",
            "VertexAttribDivisor",
            "VertexBindingDivisor",
            "VertexArray*",
            "PopClientAttrib",
            "ClientAttribDefault",
            "PushClientAttribDefault");
    private static final long INTERLEAVED = ArraySlot.bit(ArraySlot.VERTEX)
            | ArraySlot.bit(ArraySlot.NORMAL)
            | ArraySlot.bit(ArraySlot.COLOR)
            | ArraySlot.TEX_COORDS;

    private enum Selector {
        NONE,
        CAPABILITY,
        ATTRIBUTE
    }

    private final long slots;
    private final Selector selector;
    private final int selectorParam;
    private final int pointerParam;
    private final boolean enables;
    private final boolean usesActiveUnit;

    private ArrayChange(GlCommand command, long slots, Selector selector, int selectorParam) {
        String name = command.name();
        int last = command.params().size() - 1;
        this.slots = slots;
        this.selector = selector;
        this.selectorParam = selectorParam;
        pointerParam = last >= 0 && command.param(last).passing() == Passing.VERTEX_ARRAY ? last : -1;
        enables = name.startsWith("glEnable") || name.equals("glInterleavedArrays");
        usesActiveUnit = name.startsWith("glTexCoordPointer")
                || SWITCHES_CONVENTIONAL.contains(command)
                || name.equals("glInterleavedArrays");
    }

    /** Null if the command leaves vertex arrays alone. */
    public static @Nullable ArrayChange of(GlCommand command) {
        String name = command.name();
        if (name.equals("glInterleavedArrays")) {
            return new ArrayChange(command, INTERLEAVED, Selector.NONE, 0);
        }
        if (SWITCHES_GENERIC.contains(command)) {
            return new ArrayChange(
                    command, 0, Selector.ATTRIBUTE, command.params().size() - 1);
        }
        if (SWITCHES_CONVENTIONAL.contains(command)) {
            return new ArrayChange(command, 0, Selector.CAPABILITY, 0);
        }
        if (CHANGES_ANY.contains(command)) {
            return new ArrayChange(command, ArraySlot.ALL, Selector.NONE, 0);
        }
        return ofPointerCommand(command);
    }

    private static @Nullable ArrayChange ofPointerCommand(GlCommand command) {
        String name = command.name().equals("glMultiTexCoordPointerEXT") ? "glTexCoordPointer" : command.name();
        if (name.startsWith("glVertexAttrib") && name.contains("Pointer") && !name.endsWith("NV")) {
            return new ArrayChange(command, 0, Selector.ATTRIBUTE, 0);
        }
        for (int slot = 0; slot <= ArraySlot.FIRST_TEX_COORD; slot++) {
            ArrayKind kind = ArraySlot.kind(slot);
            if (name.equals(kind.pointerCommand) || name.equals(kind.pointerCommand + "EXT")) {
                return new ArrayChange(command, ArraySlot.ofCapability(kind.enabled), Selector.NONE, 0);
            }
        }
        return null;
    }

    /** The arrays whose kept state a call makes stale. */
    public long stale(long[] args) {
        // Attributes can share a binding, and glInterleavedArrays disables the arrays that it does not set.
        if (pointerParam >= 0 && (selector == Selector.ATTRIBUTE || enables)) {
            return enables ? ~ArraySlot.GENERICS : ArraySlot.GENERICS;
        }
        return named(args);
    }

    /** The arrays that a call sets or switches, with the client's active texture unit left open. */
    public long named(long[] args) {
        switch (selector) {
            case CAPABILITY:
                return ArraySlot.ofCapability((int) args[selectorParam]);
            case ATTRIBUTE:
                return ArraySlot.generic(args[selectorParam]);
            case NONE:
                break;
        }
        return slots;
    }

    /** As {@link #named}, but asks the driver for the active unit where that narrows the answer. */
    public long targets(long[] args, VertexArrays arrays) {
        long named = named(args);
        return usesActiveUnit && (named & ArraySlot.TEX_COORDS) != 0
                ? (named & ~ArraySlot.TEX_COORDS) | arrays.activeTexCoord()
                : named;
    }

    /** Whether it can enable the arrays that it names. */
    public boolean enables() {
        return enables;
    }

    /** The parameter that holds the array's address or offset, or -1. */
    public int pointerParam() {
        return pointerParam;
    }
}
