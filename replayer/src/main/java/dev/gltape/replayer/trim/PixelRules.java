package dev.gltape.replayer.trim;

import dev.gltape.formats.gl.BufferBinding;
import dev.gltape.formats.gl.PixelTypes;

/** Clears, blits, and pixel rectangles on their way in and out. */
final class PixelRules {
    private static final int ACCUM_LOAD = 0x0101;
    private static final int ACCUM_RETURN = 0x0102;

    private PixelRules() {}

    static void addTo(Rules rules) {
        rules.compiled("Clear", step -> clear(step, step.intArg("mask"), Settings.ALL_DRAW_BUFFERS));
        rules.compiled(
                "Clear(Buffer|NamedFramebuffer)(u?iv|fv|fi)",
                step -> clear(step, maskOf(step.intArg("buffer")), step.intArg("drawbuffer")));
        rules.compiled("Blit(Named)?Framebuffer", PixelRules::blit);
        rules.executed("PixelStore[fi]", step -> {
            boolean isFloat = step.name().endsWith("f");
            step.context.pixelStore.values.put(
                    step.intArg("pname"), isFloat ? Math.round(step.call.floatArg(1)) : step.call.intArg(1));
            step.context.set(step.context.pixels, step.arg("pname"));
        });
        rules.compiled("PixelTransfer[fi]|PixelZoom", StateRules::setPixelState);
        rules.compiled("PixelMap(f|ui|us)v", step -> {
            readUnpackBuffer(step);
            StateRules.setPixelState(step);
        });
        rules.compiled("(Raster|Window)Pos[2-4][sifd]v?", step -> {
            step.effects.readAll(step.context.state);
            StackRules.readMatrices(step);
            ShaderAccess.programs(step.context).forEach(program -> step.effects.readAll(program.contents));
            step.context.set(step.context.scratch, Slot.RASTER_POSITION.key());
        });
        rules.compiled("Bitmap", step -> {
            drawRectangle(step);
            step.effects.then();
            step.context.change(step.context.scratch, Slot.RASTER_POSITION.key());
        });
        rules.compiled("DrawPixels", step -> writeRectangle(step, step.intArg("format")));
        rules.compiled("CopyPixels", step -> {
            RenderTarget.source(step).read(maskOf(step.intArg("type")), boxOf(step));
            writeRectangle(step, step.intArg("type"));
        });
        rules.compiled("Accum", PixelRules::accumulate);
    }

    /** What an upload reads. A display list has done so already. */
    static void unpack(Step step) {
        step.effects.needAll(step.context.pixels);
        readUnpackBuffer(step);
    }

    /** A read-back matters only if it lands in a buffer. */
    static void pack(Step step) {
        QueryRules.observe(step);
        Buffer buffer = step.context.buffers.get(Enums.PIXEL_PACK_BUFFER);
        if (buffer == null) {
            return;
        }
        step.effects.need(step.context.state, Slot.BUFFER_BINDING.key(Enums.PIXEL_PACK_BUFFER));
        step.effects.needAll(step.context.pixels);
        boolean whole = true;
        if (step.name().endsWith("Pixels")) {
            whole = RenderTarget.source(step).read(maskOf(step.intArg("format")), boxOf(step));
        } else {
            Image texture = TextureRules.texture(step);
            texture.need(step.effects);
            Extent level = new Image.Part(texture, step.intArg("level", step.intArg("lod", 0)), 0, Image.ALL_LAYERS)
                    .extent(Box.EVERYWHERE);
            step.effects.read(texture.texels(), level);
            step.effects.read(texture.texels(), level.stencil());
        }
        int param = step.call.command().params().size() - 1;
        long size = step.context.pixelStore.bytes(step.call, param);
        step.model.redraws.drawInto(buffer.contents, extentAt(step, param, size));
        BufferRules.writeOnGpu(step, buffer, extentAt(step, param, size), whole && isGapless(step, size));
    }

    static void readUnpackBuffer(Step step) {
        for (int param : step.signature.pointerParams()) {
            boolean unpacks =
                    step.nesting == 0 && step.call.command().param(param).buffer() == BufferBinding.UNPACK;
            Buffer buffer = unpacks ? step.context.buffer(Enums.PIXEL_UNPACK_BUFFER) : null;
            if (buffer != null) {
                buffer.read(step.effects, extentAt(step, param, step.context.pixelStore.bytes(step.call, param)));
            }
        }
    }

    /** Whether the rows of a read-back follow one another with no bytes left alone between them. */
    private static boolean isGapless(Step step, long size) {
        return step.has("width")
                && step.has("format")
                && size
                        == step.arg("width")
                                * step.arg("height")
                                * step.intArg("depth", 1)
                                * PixelTypes.pixelBytes(step.intArg("format"), step.intArg("type"));
    }

    private static Extent extentAt(Step step, int param, long size) {
        return size < 0 ? Extent.from(step.call.arg(param)) : Extent.bytes(step.call.arg(param), size);
    }

    private static Box boxOf(Step step) {
        return Box.at(step.arg("x"), step.arg("y"), step.arg("width"), step.arg("height"));
    }

    /** The buffers that a pixel format, or a name like GL_DEPTH, stands for. */
    private static int maskOf(int kind) {
        return switch (kind) {
            case Enums.DEPTH, Enums.DEPTH_COMPONENT -> Enums.DEPTH_BUFFER_BIT;
            case Enums.STENCIL, Enums.STENCIL_INDEX -> Enums.STENCIL_BUFFER_BIT;
            case Enums.DEPTH_STENCIL -> Enums.DEPTH_BUFFER_BIT | Enums.STENCIL_BUFFER_BIT;
            default -> Enums.COLOR_BUFFER_BIT;
        };
    }

    private static void clear(Step step, int mask, int drawBuffer) {
        step.effects.readAll(step.context.state);
        RenderTarget.destination(step, FramebufferRules.framebuffer(step, Enums.DRAW_FRAMEBUFFER))
                .clear(mask, drawBuffer);
        if ((mask & Enums.ACCUM_BUFFER_BIT) != 0) {
            writeAccumulation(step, true);
        }
    }

    private static void blit(Step step) {
        boolean named = step.has("readFramebuffer");
        int mask = step.intArg("mask");
        Box from = Box.between(step.arg("srcX0"), step.arg("srcY0"), step.arg("srcX1"), step.arg("srcY1"));
        Box to = Box.between(step.arg("dstX0"), step.arg("dstY0"), step.arg("dstX1"), step.arg("dstY1"));
        RenderTarget source = named
                ? new RenderTarget(step, step.framebuffer(step.arg("readFramebuffer")))
                : RenderTarget.source(step);
        RenderTarget destination = RenderTarget.destination(
                step, named ? step.framebuffer(step.arg("drawFramebuffer")) : step.context.drawFramebuffer);
        step.effects.draws();
        step.effects.readAll(step.context.state);
        // A linear filter reaches one texel further.
        source.read(mask, from.grow(1));
        destination.blit(mask, to, source.read(mask, from) && !from.isEmpty());
        if (step.model.inChosenFrame) {
            // The evidence for a blit takes in texels around it.
            step.effects.then();
            destination.readAll();
        }
    }

    private static void drawRectangle(Step step) {
        unpack(step);
        step.effects.read(step.context.scratch, Slot.RASTER_POSITION.key());
        DrawRules.draw(step);
    }

    /** Stencil pixels, alone or with depth, go straight to their buffers whichever tests are on. */
    private static void writeRectangle(Step step, int kind) {
        drawRectangle(step);
        if ((maskOf(kind) & Enums.STENCIL_BUFFER_BIT) != 0) {
            new RenderTarget(step, step.context.drawFramebuffer).blit(maskOf(kind), Box.EVERYWHERE, false);
        }
    }

    private static void accumulate(Step step) {
        step.effects.draws();
        if (step.intArg("op") == ACCUM_RETURN) {
            step.effects.read(
                    step.window.contents,
                    Extent.levels(RenderTarget.WINDOW_ACCUMULATION, RenderTarget.WINDOW_ACCUMULATION));
            step.effects.readAll(step.context.state);
            RenderTarget.destination(step, step.context.drawFramebuffer)
                    .clear(Enums.COLOR_BUFFER_BIT, Settings.ALL_DRAW_BUFFERS);
        } else {
            step.effects.needAll(step.context.targeting);
            RenderTarget.source(step).read(Enums.COLOR_BUFFER_BIT, Box.EVERYWHERE);
            writeAccumulation(step, step.intArg("op") == ACCUM_LOAD);
        }
    }

    private static void writeAccumulation(Step step, boolean replaces) {
        boolean unclipped =
                !step.context.settings.isOn(Enums.SCISSOR_TEST) && step.context.drawFramebuffer == step.context.window;
        step.effects.write(
                step.window.contents,
                Extent.levels(RenderTarget.WINDOW_ACCUMULATION, RenderTarget.WINDOW_ACCUMULATION),
                replaces && unclipped);
    }
}
