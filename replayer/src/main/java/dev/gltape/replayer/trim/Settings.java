package dev.gltape.replayer.trim;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The state that decides what a call reads and writes, and that glPushAttrib saves. */
final class Settings {
    record UnitTarget(int unit, int target) {}

    static final int ALL_DRAW_BUFFERS = -1;
    private static final int MOST_DRAW_BUFFERS = 32;

    int activeUnit;
    final Map<UnitTarget, Image> textures = new HashMap<>();
    /** Fixed-function texturing. */
    final Set<UnitTarget> texturing = new HashSet<>();

    final Set<Integer> enabled = new HashSet<>();
    int matrixMode = Enums.MODELVIEW;
    /** Null where it is not known, or differs between viewports. */
    @Nullable
    Box scissor;
    /** A bit for each draw buffer that has some channel masked. */
    int partlyMasked;
    /** A bit for each draw buffer that has all channels masked. */
    int whollyMasked;

    boolean depthMask = true;
    int frontStencilMask = -1;
    int backStencilMask = -1;
    long colorMaterial;
    long listBase;

    boolean isOn(int cap) {
        return enabled.contains(cap);
    }

    void maskColor(int drawBuffer, int channelsWritten) {
        int bits = drawBuffer == ALL_DRAW_BUFFERS
                ? -1
                : drawBuffer >= 0 && drawBuffer < MOST_DRAW_BUFFERS ? 1 << drawBuffer : 0;
        partlyMasked = channelsWritten < 4 ? partlyMasked | bits : partlyMasked & ~bits;
        whollyMasked = channelsWritten == 0 ? whollyMasked | bits : whollyMasked & ~bits;
    }

    Settings copy() {
        Settings copy = new Settings();
        copy.restore(this, -1);
        return copy;
    }

    /** As glPopAttrib does with that mask. */
    void restore(Settings saved, int mask) {
        if ((mask & Enums.TEXTURE_BIT) != 0) {
            activeUnit = saved.activeUnit;
            Updates.replace(textures, saved.textures);
        }
        if ((mask & (Enums.TEXTURE_BIT | Enums.ENABLE_BIT)) != 0) {
            texturing.clear();
            texturing.addAll(saved.texturing);
        }
        enabled.removeIf(cap -> (groupsOf(cap) & mask) != 0);
        saved.enabled.stream().filter(cap -> (groupsOf(cap) & mask) != 0).forEach(enabled::add);
        if ((mask & Enums.TRANSFORM_BIT) != 0) {
            matrixMode = saved.matrixMode;
        }
        if ((mask & Enums.SCISSOR_BIT) != 0) {
            scissor = saved.scissor;
        }
        if ((mask & Enums.COLOR_BUFFER_BIT) != 0) {
            partlyMasked = saved.partlyMasked;
            whollyMasked = saved.whollyMasked;
        }
        if ((mask & Enums.DEPTH_BUFFER_BIT) != 0) {
            depthMask = saved.depthMask;
        }
        if ((mask & Enums.STENCIL_BUFFER_BIT) != 0) {
            frontStencilMask = saved.frontStencilMask;
            backStencilMask = saved.backStencilMask;
        }
        if ((mask & Enums.LIGHTING_BIT) != 0) {
            colorMaterial = saved.colorMaterial;
        }
        if ((mask & Enums.LIST_BIT) != 0) {
            listBase = saved.listBase;
        }
    }

    /** The attribute groups that save a capability, for those that are followed; else 0. */
    static int groupsOf(int cap) {
        return switch (cap) {
            case Enums.DEPTH_TEST, Enums.DEPTH_BOUNDS_TEST -> Enums.ENABLE_BIT | Enums.DEPTH_BUFFER_BIT;
            case Enums.STENCIL_TEST -> Enums.ENABLE_BIT | Enums.STENCIL_BUFFER_BIT;
            case Enums.SCISSOR_TEST -> Enums.ENABLE_BIT | Enums.SCISSOR_BIT;
            case Enums.COLOR_MATERIAL -> Enums.ENABLE_BIT | Enums.LIGHTING_BIT;
            case Enums.FRAGMENT_PROGRAM -> Enums.ENABLE_BIT;
            default -> 0;
        };
    }
}
