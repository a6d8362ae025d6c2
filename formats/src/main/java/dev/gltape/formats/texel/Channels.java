package dev.gltape.formats.texel;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A base internal format: the components that a texel has. */
public enum Channels {
    ALPHA(Component.ALPHA),
    LUMINANCE(Component.LUMINANCE),
    LUMINANCE_ALPHA(Component.LUMINANCE, Component.ALPHA),
    INTENSITY(Component.INTENSITY),
    RED(Component.RED),
    RG(Component.RED, Component.GREEN),
    RGB(Component.RED, Component.GREEN, Component.BLUE),
    RGBA(Component.RED, Component.GREEN, Component.BLUE, Component.ALPHA),
    DEPTH(Component.DEPTH),
    DEPTH_STENCIL(Component.DEPTH, Component.STENCIL),
    STENCIL(Component.STENCIL);

    @SuppressWarnings("ImmutableEnumChecker") // An unmodifiable view of a private array.
    private final List<Component> components;

    Channels(Component... components) {
        this.components = Collections.unmodifiableList(Arrays.asList(components));
    }

    public List<Component> components() {
        return components;
    }

    int indexOf(Component component) {
        return components.indexOf(component);
    }

    public boolean has(Aspect aspect) {
        return components.get(0).aspect() == aspect
                || components.get(components.size() - 1).aspect() == aspect;
    }

    /** Whether the core profile dropped it. */
    public boolean isLegacy() {
        return this == ALPHA || this == LUMINANCE || this == LUMINANCE_ALPHA || this == INTENSITY;
    }
}
