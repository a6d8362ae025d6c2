package dev.gltape.replayer.trim;

import dev.gltape.formats.gl.ObjectClass;
import dev.gltape.formats.vertex.ArrayFormat;
import dev.gltape.formats.vertex.ArraySlot;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;

/** Declaring vertex arrays, through the bound vertex array object or a named one. */
final class ArrayRules {
    private static final List<String> SELECTORS = List.of("index", "attribindex", "bindingindex", "array", "texunit");
    private static final Map<String, Integer> FIXED_SLOTS = Map.of(
            "Vertex", ArraySlot.VERTEX,
            "Normal", ArraySlot.NORMAL,
            "Color", ArraySlot.COLOR,
            "SecondaryColor", ArraySlot.SECONDARY_COLOR,
            "FogCoord", ArraySlot.FOG_COORD,
            "Index", ArraySlot.INDEX,
            "EdgeFlag", ArraySlot.EDGE_FLAG);
    private static final int UNSIGNED_BYTE = 0x1401;

    private ArrayRules() {}

    static void addTo(Rules rules) {
        rules.executed("BindVertexArray", step -> {
            Context context = step.context;
            context.array = step.bind(ObjectClass.VERTEX_ARRAY, step.arg("array")) instanceof VertexArray named
                    ? named
                    : context.defaultArray;
            context.setBinding(ObjectClass.VERTEX_ARRAY);
        });
        rules.executed("ClientActiveTexture", step -> {
            step.context.clientUnit = step.intArg("texture") - Enums.TEXTURE0;
            step.context.set(step.context.state, Slot.CLIENT_ACTIVE_TEXTURE.key());
        });
        FIXED_SLOTS.forEach((noun, slot) -> rules.executed(
                noun + "Pointer|VertexArray" + noun + "Offset", onArray((step, array) -> point(step, array, slot))));
        rules.executed("(Multi)?TexCoordPointer|VertexArray(Multi)?TexCoordOffset", step -> {
            int slot = texCoordSlot(step);
            point(step, array(step, slot), slot);
        });
        rules.executed(
                "VertexAttrib[IL]?Pointer|VertexArrayVertexAttrib[IL]?Offset",
                onArray((step, array) -> point(step, array, generic(step, "index"))));
        rules.executed("InterleavedArrays", ArrayRules::interleave);
        rules.executed("(En|Dis)able(ClientState(i|Indexed)?|VertexArray)", ArrayRules::enableFixed);
        rules.executed("(En|Dis)ableVertex(AttribArray|ArrayAttrib)", step -> enable(step, generic(step, "index")));
        rules.executed("Vertex(Array(Vertex)?)?Attrib[IL]?Format", onArray((step, array) -> {
            int slot = generic(step, "attribindex");
            array.attributes.put(
                    slot,
                    new VertexArray.Attribute(
                            array.attribute(slot).binding(), step.arg("relativeoffset"), elementBytes(step, 4)));
        }));
        rules.executed(
                "Vertex(Array(Vertex)?)?AttribBinding",
                onArray((step, array) -> rebind(array, generic(step, "attribindex"), generic(step, "bindingindex"))));
        rules.executed(
                "Vertex(Array(Vertex)?)?BindingDivisor",
                onArray((step, array) -> array.divisors.put(generic(step, "bindingindex"), step.intArg("divisor"))));
        rules.executed("(VertexArray)?VertexAttribDivisor", onArray((step, array) -> {
            int slot = generic(step, "index");
            rebind(array, slot, slot);
            array.divisors.put(slot, step.intArg("divisor"));
        }));
        rules.executed(
                "(Bind|VertexArray(Bind)?)VertexBuffer",
                onArray((step, array) -> array.bindings.put(
                        generic(step, "bindingindex"),
                        new VertexArray.Binding(
                                step.buffer(step.arg("buffer")), step.arg("offset"), step.arg("stride")))));
        rules.executed("(Bind|VertexArray)VertexBuffers", ArrayRules::bindBuffers);
        rules.executed("VertexArrayElementBuffer", step -> {
            VertexArray array = array(step);
            array.elements = step.buffer(step.arg("buffer"));
            step.context.setOn(array, Slot.BUFFER_BINDING.key(Enums.ELEMENT_ARRAY_BUFFER));
        });
    }

    private static Consumer<Step> onArray(BiConsumer<Step, VertexArray> rule) {
        return step -> rule.accept(step, array(step, 0));
    }

    private static VertexArray array(Step step) {
        if (!step.has("vaobj")) {
            return step.context.boundArray();
        }
        return step.bind(ObjectClass.VERTEX_ARRAY, step.arg("vaobj")) instanceof VertexArray named
                ? named
                : step.context.defaultArray;
    }

    /** The array object, with the call noted as setting what its command, its selectors and that number tell apart. */
    private static VertexArray array(Step step, long selector) {
        VertexArray array = array(step);
        step.context.setOn(array, Effects.key(step.keyOf(SELECTORS), selector));
        return array;
    }

    private static int generic(Step step, String param) {
        return ArraySlot.FIRST_GENERIC + (step.intArg(param) & 0xFFFF);
    }

    private static int texCoordSlot(Step step) {
        if (step.has("texunit") || step.has("index")) {
            return ArraySlot.FIRST_TEX_COORD + step.intArg("index", step.intArg("texunit", 0) - Enums.TEXTURE0);
        }
        step.effects.need(step.context.state, Slot.CLIENT_ACTIVE_TEXTURE.key());
        return ArraySlot.FIRST_TEX_COORD + step.context.clientUnit;
    }

    private static int elementBytes(Step step, int fixedSize) {
        return new ArrayFormat(
                        step.intArg("size", fixedSize),
                        step.intArg("type", UNSIGNED_BYTE),
                        ArrayFormat.Conversion.FLOAT,
                        0)
                .elementBytes();
    }

    private static void point(Step step, VertexArray array, int slot) {
        int bytes = elementBytes(step, slot == ArraySlot.NORMAL ? 3 : 1);
        point(step, array, slot, bytes, step.arg("stride") == 0 ? bytes : step.arg("stride"));
    }

    private static void point(Step step, VertexArray array, int slot, int bytes, long stride) {
        Buffer buffer = step.has("buffer") ? step.buffer(step.arg("buffer")) : step.context.buffer(Enums.ARRAY_BUFFER);
        array.attributes.put(slot, new VertexArray.Attribute(slot, 0, bytes));
        array.bindings.put(
                slot,
                new VertexArray.Binding(
                        buffer, step.call.arg(step.call.command().params().size() - 1), stride));
    }

    /** Which arrays a format has is not followed: one stands for them all, and reads all of its buffer. */
    private static void interleave(Step step) {
        int texCoords = texCoordSlot(step);
        VertexArray array = array(step, Effects.key(texCoords, step.arg("format")));
        int all = -texCoords;
        point(step, array, all, 0, VertexArray.UNKNOWN_STRIDE);
        array.enabled.add(all);
    }

    private static void enableFixed(Step step) {
        int capability = step.intArg("array");
        long slots = ArraySlot.ofCapability(capability);
        if (Long.bitCount(slots) > 1) {
            enable(step, texCoordSlot(step));
        } else if (slots != 0) {
            enable(step, ArraySlot.first(slots));
        } else if (capability >= Enums.TEXTURE0
                && capability < Enums.TEXTURE0 + ArraySlot.FIRST_GENERIC - ArraySlot.FIRST_TEX_COORD) {
            enable(step, ArraySlot.FIRST_TEX_COORD + capability - Enums.TEXTURE0);
        } else {
            Unmodelled.keep(step);
        }
    }

    private static void enable(Step step, int slot) {
        VertexArray array = array(step);
        Updates.toggle(array.enabled, slot, step.name().startsWith("glEnable"));
        step.context.setOn(array, Slot.ENABLE.key(slot));
    }

    private static void rebind(VertexArray array, int slot, int binding) {
        VertexArray.Attribute old = array.attribute(slot);
        array.attributes.put(slot, new VertexArray.Attribute(binding, old.offset(), old.bytes()));
    }

    private static void bindBuffers(Step step) {
        VertexArray array = array(step, Effects.key(step.arg("first"), step.arg("count")));
        BindingRules.forEach(step, "buffers", (index, name) -> {
            long i = index - step.arg("first");
            array.bindings.put(
                    ArraySlot.FIRST_GENERIC + index,
                    new VertexArray.Binding(
                            step.buffer(name),
                            step.element(step.index("offsets"), i),
                            step.element(step.index("strides"), i)));
        });
    }
}
