package dev.gltape.replayer.trim;

import java.util.List;
import java.util.stream.IntStream;

/**
 * State that the last call decides. A call replaces only one of the same command with the same selecting arguments.
 * Commands that overlap, like glBlendFunc and glBlendFuncSeparate, each keep their last call, in order, and so give the
 * same state without a word here on how they overlap.
 */
final class StateRules {
    private static final List<String> SELECTORS = List.of(
            "target",
            "pname",
            "face",
            "light",
            "index",
            "buf",
            "plane",
            "coord",
            "map",
            "first",
            "count",
            "texunit",
            "texture",
            "maskNumber",
            "shadertype");

    private StateRules() {}

    static void addTo(Rules rules) {
        rules.compiled("(Enable|Disable)i?", StateRules::enable);
        rules.geometry(
                "Color([34]|P[34])u?[bsifdxh]v?(NV)?", step -> step.context.set(step.context.state, Slot.COLOR.key()));
        rules.geometry(
                "(Normal|TexCoord|MultiTexCoord|SecondaryColor)P?[1-4]u?[bsifdxh]v?(NV)?"
                        + "|(FogCoord|Index)u?[bsifdxh]v?|EdgeFlagv?",
                StateRules::set);
        rules.geometry("Material[fix]v?", StateRules::material);
        rules.compiled(
                "ColorMaterial",
                step -> whileColorMayLatch(step, () -> {
                    step.context.settings.colorMaterial = Effects.key(step.arg("face"), step.arg("mode"));
                    step.context.set(step.context.state, Slot.COLOR_MATERIAL.key());
                }));
        rules.compiled("Light[fix]v?|ClipPlane[fx]?|MultiTexGen[fidx]v?", step -> {
            StackRules.readMatrices(step);
            set(step);
        });
        rules.compiled("TexGen[fidx]v?", step -> {
            StackRules.readMatrices(step);
            setOnActiveUnit(step);
        });
        rules.compiled("TexEnv[fix]v?", StateRules::setOnActiveUnit);
        rules.compiled("PolygonStipple", step -> {
            PixelRules.unpack(step);
            set(step);
        });
        rules.compiled(
                "(AlphaFunc|Clear(Accum|Color|Depth|Index|Stencil)|DepthRange|LineWidth|PointSize|PolygonOffset(Clamp)?"
                        + "|SampleCoverage)[fx]?|Blend(Color|(Equation|Func)(Separate)?i?)|ClampColor|ClipControl|CullFace"
                        + "|DepthBounds|DepthFunc|DepthRange(Arrayf?v|Indexedf?)|FrontFace|Hint|IndexMask|LineStipple|LogicOp"
                        + "|(Fog|LightModel|MultiTexEnv|PatchParameter|PointParameter)[fix]v?|Map(Grid)?[12][fd]"
                        + "|MinSampleShading|PolygonMode|PrimitiveBoundingBox|PrimitiveRestartIndex|ProvokingVertex"
                        + "|SampleMaski|ShadeModel|Stencil(Func|Op)(Separate)?|Viewport(Arrayv|Indexedfv?)?"
                        + "|ProgramEnvParameters?4[fd]v?",
                StateRules::set);
        addTargeting(rules);
    }

    private static void addTargeting(Rules rules) {
        rules.compiled("ColorMaski?", step -> {
            int first = step.has("index") ? 1 : 0;
            long written = IntStream.range(first, first + 4)
                    .filter(i -> step.call.arg(i) != 0)
                    .count();
            step.context.settings.maskColor(step.intArg("index", Settings.ALL_DRAW_BUFFERS), (int) written);
            setTargeting(step);
        });
        rules.compiled("DepthMask", step -> {
            step.context.settings.depthMask = step.arg("flag") != 0;
            setTargeting(step);
        });
        rules.compiled("StencilMask(Separate)?", step -> {
            Settings settings = step.context.settings;
            int face = step.intArg("face", Enums.FRONT_AND_BACK);
            settings.frontStencilMask = face == Enums.BACK ? settings.frontStencilMask : step.intArg("mask");
            settings.backStencilMask = face == Enums.FRONT ? settings.backStencilMask : step.intArg("mask");
            setTargeting(step);
        });
        rules.compiled("Scissor(Arrayv|Indexedv?)?", step -> {
            step.context.settings.scissor = step.has("x") && step.arg("width") >= 0 && step.arg("height") >= 0
                    ? Box.at(step.arg("x"), step.arg("y"), step.arg("width"), step.arg("height"))
                    : null;
            setTargeting(step);
        });
        // Selection and feedback draw nothing, and their buffers change no picture.
        rules.executed("RenderMode", step -> {
            step.context.renders = step.intArg("mode") == Enums.RENDER;
            step.effects.needAll(step.context.pixels);
            setTargeting(step);
        });
        rules.executed(
                "(Select|Feedback)Buffer",
                step -> step.effects.set(
                        step.context.pixels, step.call.command().id()));
        rules.compiled("InitNames|(Load|Push|Pop)Name|PassThrough", step -> {});
    }

    static void set(Step step) {
        step.context.set(step.context.state, step.keyOf(SELECTORS));
    }

    static void setPixelState(Step step) {
        step.context.set(step.context.pixels, step.keyOf(SELECTORS));
    }

    /** Runs a change after which the material may stop following the colour, and so keeps the one it has now. */
    static void whileColorMayLatch(Step step, Runnable change) {
        Context context = step.context;
        long before = followed(context.settings);
        if (before != 0) {
            step.effects.read(context.state, Slot.COLOR.key());
            readColorMaterial(step);
            context.set(context.state, Slot.LATCHED_MATERIAL.key(before));
            step.effects.then();
        }
        change.run();
    }

    private static void setTargeting(Step step) {
        step.context.set(step.context.targeting, step.keyOf(SELECTORS));
    }

    private static void setOnActiveUnit(Step step) {
        step.context.set(step.context.state, Effects.key(step.keyOf(SELECTORS), step.context.activeUnit()));
    }

    /** GL ignores the part of a material that follows the colour, so such a call replaces only its like. */
    private static void material(Step step) {
        readColorMaterial(step);
        step.context.set(step.context.state, Effects.key(step.keyOf(SELECTORS), followed(step.context.settings)));
    }

    private static long followed(Settings settings) {
        return settings.isOn(Enums.COLOR_MATERIAL) ? settings.colorMaterial | 1 : 0;
    }

    private static void readColorMaterial(Step step) {
        step.effects.read(step.context.state, Slot.ENABLE.key(Enums.COLOR_MATERIAL, -1));
        step.effects.read(step.context.state, Slot.COLOR_MATERIAL.key());
    }

    private static void enable(Step step) {
        if (step.call.intArg(0) == Enums.COLOR_MATERIAL && !isEnable(step)) {
            whileColorMayLatch(step, () -> setCapability(step));
        } else {
            setCapability(step);
        }
    }

    private static boolean isEnable(Step step) {
        return step.name().startsWith("glEnable");
    }

    private static void setCapability(Step step) {
        Context context = step.context;
        int cap = step.call.intArg(0);
        int index = step.intArg("index", -1);
        boolean generatesCoordinates = cap >= 0x0C60 && cap <= 0x0C63;
        if (Enums.isFixedTextureTarget(cap) || generatesCoordinates) {
            index = step.has("index") ? index : context.activeUnit();
            Updates.toggle(
                    context.settings.texturing,
                    new Settings.UnitTarget(index, cap),
                    isEnable(step) && !generatesCoordinates);
        } else if (cap == Enums.SCISSOR_TEST && step.has("index")) {
            // The viewports may now differ, which is the same to the analysis as a box that it does not know.
            context.settings.enabled.add(cap);
            context.settings.scissor = null;
        } else if (Settings.groupsOf(cap) != 0 || cap == Enums.RASTERIZER_DISCARD) {
            Updates.toggle(context.settings.enabled, cap, isEnable(step));
        }
        boolean targets = cap == Enums.DEPTH_TEST
                || cap == Enums.STENCIL_TEST
                || cap == Enums.SCISSOR_TEST
                || cap == Enums.RASTERIZER_DISCARD;
        context.set(targets ? context.targeting : context.state, Slot.ENABLE.key(cap, index));
    }
}
