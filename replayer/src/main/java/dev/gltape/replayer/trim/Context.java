package dev.gltape.replayer.trim;

import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.gl.ObjectClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the analysis knows of one GL context. */
final class Context {
    /** A level of an attribute stack: the masks from the bottom up, mixed into one number, and what a pop does. */
    record Saved(long masks, Runnable restore) {}

    record ImageUnit(Image.Part part, int access) {}

    record IndexedTarget(int target, int index) {}

    record ActiveQuery(GlObject query, long beginning) {}

    /** Mesa's limits, since a trace is replayed there. */
    private static final int ATTRIBUTE_DEPTH = 16;

    private static final int DEBUG_GROUP_DEPTH = 63;

    /** Bindings, and all else that a draw may use but for the resources below. */
    final long state;
    /** The state that decides where a draw or a clear writes. */
    final long targeting;
    /** Pixel store and transfer. */
    final long pixels;
    /** What is read only by key: open brackets, the raster position, the events before a call. */
    final long scratch;

    final ObjectNames shared;
    final DisplayLists lists;
    final ObjectNames own = new ObjectNames();
    final Settings settings = new Settings();
    final Stack<Saved> attributes;
    final Stack<Saved> clientAttributes;
    final Stack<Boolean> debugGroups;
    final Map<Long, Stack<Boolean>> matrices = new HashMap<>();

    final Map<Integer, Buffer> buffers = new HashMap<>();
    final Map<IndexedTarget, Buffer.Range> indexedBuffers = new HashMap<>();
    final PixelStore pixelStore;
    final Map<Integer, Image> defaultTextures = new HashMap<>();
    final Map<Integer, GlObject> samplers = new HashMap<>();
    final Map<Integer, ImageUnit> imageUnits = new HashMap<>();
    final Map<Integer, GlObject> assemblyPrograms = new HashMap<>();
    final Map<IndexedTarget, ActiveQuery> queries = new HashMap<>();
    final Framebuffer window;
    final VertexArray defaultArray;
    final Capture defaultCapture;

    Framebuffer drawFramebuffer;
    Framebuffer readFramebuffer;
    VertexArray array;
    Capture capture;

    @Nullable
    Image renderbuffer;

    @Nullable
    Program program;

    @Nullable
    Pipeline pipeline;

    @Nullable
    ActiveQuery condition;

    DisplayLists.@Nullable Compilation compilation;
    int clientUnit;
    /** The item of its last call. */
    long lastCall;
    /** How many blocks of client-side arrays have come for its next draw. */
    int clientArrays;

    boolean renders = true;
    /** The item of the open glBegin, or -1. */
    long primitive = -1;

    private final Effects effects;

    Context(Effects effects, ContextInfo info, ObjectNames shared, DisplayLists lists) {
        pixelStore = new PixelStore(info);
        this.effects = effects;
        this.shared = shared;
        this.lists = lists;
        state = effects.newResource();
        targeting = effects.newResource();
        pixels = effects.newResource();
        scratch = effects.newResource();
        attributes = new Stack<>(effects.newResource(), ATTRIBUTE_DEPTH);
        clientAttributes = new Stack<>(effects.newResource(), ATTRIBUTE_DEPTH);
        debugGroups = new Stack<>(effects.newResource(), DEBUG_GROUP_DEPTH);
        window = new Framebuffer(effects);
        window.drawBuffers = List.of(Enums.BACK);
        window.readBuffer = Enums.BACK;
        drawFramebuffer = window;
        readFramebuffer = window;
        defaultArray = new VertexArray(effects);
        array = defaultArray;
        defaultCapture = new Capture(effects);
        capture = defaultCapture;
    }

    ObjectNames names(ObjectClass kind) {
        return kind.isShared() ? shared : own;
    }

    /**
     * Sets state that a pop may put back. A write replaces only one made under the same attribute masks: whatever those
     * masks save, they treat both alike. So nothing here has to know which state belongs to which mask.
     */
    void set(long resource, long key) {
        effects.set(resource, key, masks());
    }

    void change(long resource, long key) {
        effects.change(resource, key, masks());
    }

    private long masks() {
        Saved server = attributes.top();
        Saved client = clientAttributes.top();
        if (server == null && client == null) {
            return 0;
        }
        attributes.needDepth(effects);
        clientAttributes.needDepth(effects);
        return Effects.key(server == null ? 0 : server.masks(), client == null ? 0 : client.masks());
    }

    /** Sets an object's state, which a pop puts back only if the object was bound at the push. */
    void setOn(GlObject object, long key) {
        set(object.state, key);
        if (attributes.depth() > 0) {
            effects.need(attributes.resource, Slot.VALUE.key(attributes.depth()));
        }
        if (clientAttributes.depth() > 0) {
            effects.need(clientAttributes.resource, Slot.VALUE.key(clientAttributes.depth()));
        }
    }

    int activeUnit() {
        effects.need(state, Slot.ACTIVE_TEXTURE.key());
        return settings.activeUnit;
    }

    Image texture(int unit, int target) {
        effects.need(state, Slot.TEXTURE_BINDING.key(unit, target));
        Image bound = settings.textures.get(new Settings.UnitTarget(unit, target));
        return bound != null ? bound : defaultTexture(target);
    }

    Image defaultTexture(int target) {
        return defaultTextures.computeIfAbsent(target, t -> {
            Image texture = new Image(effects);
            texture.target = t;
            return texture;
        });
    }

    VertexArray boundArray() {
        effects.need(state, Slot.OBJECT_BINDING.key(ObjectClass.VERTEX_ARRAY.hashCode()));
        return array;
    }

    @Nullable
    Buffer buffer(int target) {
        if (target == Enums.ELEMENT_ARRAY_BUFFER) {
            effects.need(boundArray().state, Slot.BUFFER_BINDING.key(target));
            return array.elements;
        }
        effects.need(state, Slot.BUFFER_BINDING.key(target));
        return buffers.get(target);
    }

    Framebuffer framebuffer(int target) {
        boolean reads = target == Enums.READ_FRAMEBUFFER;
        effects.need(targeting, Slot.FRAMEBUFFER_BINDING.key(reads ? target : Enums.DRAW_FRAMEBUFFER));
        return reads ? readFramebuffer : drawFramebuffer;
    }

    /** Needs the binding of a class that has only one. */
    void needBinding(ObjectClass kind) {
        effects.need(state, Slot.OBJECT_BINDING.key(kind.hashCode()));
    }

    void setBinding(ObjectClass kind) {
        set(state, Slot.OBJECT_BINDING.key(kind.hashCode()));
    }
}
