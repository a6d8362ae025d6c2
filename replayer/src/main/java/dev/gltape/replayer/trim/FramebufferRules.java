package dev.gltape.replayer.trim;

import dev.gltape.formats.gl.ObjectClass;
import java.util.List;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** Framebuffer and renderbuffer objects. */
final class FramebufferRules {
    private static final int MOST_DRAW_BUFFERS = 32;

    private FramebufferRules() {}

    static void addTo(Rules rules) {
        rules.executed("BindFramebuffer", FramebufferRules::bind);
        rules.executed("BindRenderbuffer", step -> {
            step.context.renderbuffer = (Image) step.bind(ObjectClass.RENDERBUFFER, step.arg("renderbuffer"));
            step.context.setBinding(ObjectClass.RENDERBUFFER);
        });
        rules.executed("(Named)?RenderbufferStorage(Multisample)?", FramebufferRules::allocate);
        rules.executed(
                "(Named)?FramebufferRenderbuffer",
                step -> attach(step, (Image) step.object(ObjectClass.RENDERBUFFER, step.arg("renderbuffer"))));
        rules.executed(
                "(Named)?FramebufferTexture([123]D|Layer|2DMultisample)?",
                step -> attach(step, step.texture(step.arg("texture"))));
        rules.executed(
                "(Named)?FramebufferParameteri",
                step -> step.effects.set(framebuffer(step, step.intArg("target", 0)).state, step.arg("pname")));
        rules.compiled("((Named)?Framebuffer)?DrawBuffers?", FramebufferRules::setDrawBuffers);
        rules.compiled("((Named)?Framebuffer)?ReadBuffer", step -> {
            Framebuffer framebuffer = framebuffer(step, Enums.READ_FRAMEBUFFER);
            framebuffer.readBuffer =
                    step.call.intArg(step.call.command().params().size() - 1);
            step.context.set(framebuffer.state, Enums.READ_FRAMEBUFFER);
        });
    }

    static Framebuffer framebuffer(Step step, int target) {
        return step.has("framebuffer") ? step.framebuffer(step.arg("framebuffer")) : step.context.framebuffer(target);
    }

    private static void bind(Step step) {
        Context context = step.context;
        int target = step.intArg("target");
        Framebuffer bound = step.bind(ObjectClass.FRAMEBUFFER, step.arg("framebuffer")) instanceof Framebuffer named
                ? named
                : context.window;
        if (target != Enums.READ_FRAMEBUFFER) {
            context.drawFramebuffer = bound;
            step.effects.set(context.targeting, Slot.FRAMEBUFFER_BINDING.key(Enums.DRAW_FRAMEBUFFER));
        }
        if (target != Enums.DRAW_FRAMEBUFFER) {
            context.readFramebuffer = bound;
            step.effects.set(context.targeting, Slot.FRAMEBUFFER_BINDING.key(Enums.READ_FRAMEBUFFER));
        }
    }

    private static void allocate(Step step) {
        Image renderbuffer = step.context.renderbuffer;
        if (step.has("renderbuffer")) {
            renderbuffer = (Image) step.object(ObjectClass.RENDERBUFFER, step.arg("renderbuffer"));
        } else {
            step.context.needBinding(ObjectClass.RENDERBUFFER);
        }
        if (renderbuffer != null) {
            renderbuffer.setFormat(step.intArg("internalformat"));
            renderbuffer.setSize(0, step.arg("width"), step.arg("height"), 1);
            step.effects.setAll(renderbuffer.storage);
            step.effects.fill(renderbuffer.contents, Extent.ALL);
        }
    }

    private static void attach(Step step, @Nullable Image image) {
        Framebuffer framebuffer = framebuffer(step, step.intArg("target", 0));
        Image.Part part = image == null ? null : part(step, image);
        int attachment = step.intArg("attachment");
        for (int point : attachment == Enums.DEPTH_STENCIL_ATTACHMENT
                ? List.of(Enums.DEPTH_ATTACHMENT, Enums.STENCIL_ATTACHMENT)
                : List.of(attachment)) {
            Updates.put(framebuffer.attachments, point, part);
            step.effects.set(framebuffer.state, Slot.ATTACHMENT.key(point));
        }
    }

    private static Image.Part part(Step step, Image image) {
        int level = step.intArg("level", 0);
        if (image.immutable) {
            step.effects.needAll(image.storage);
        }
        int target = step.intArg("textarget", 0);
        if (Enums.isCubeFace(target)) {
            return new Image.Part(image, level, target - Enums.FIRST_CUBE_FACE, 1);
        }
        if (step.has("layer") || step.has("zoffset")) {
            return new Image.Part(image, level, step.intArg("layer", step.intArg("zoffset", 0)), 1);
        }
        return new Image.Part(image, level, 0, image.isLayered(level) ? Image.ALL_LAYERS : 1);
    }

    private static void setDrawBuffers(Step step) {
        Framebuffer framebuffer = framebuffer(step, Enums.DRAW_FRAMEBUFFER);
        int last = step.call.command().params().size() - 1;
        List<Integer> buffers = step.has("n")
                ? LongStream.range(0, Math.min(step.elementCount(last), MOST_DRAW_BUFFERS))
                        .mapToObj(i -> (int) step.element(last, i))
                        .toList()
                : List.of(step.call.intArg(last));
        boolean isWindow = framebuffer == step.context.window;
        // GL refuses a window's buffer for a framebuffer object, and the other way round.
        if (buffers.stream().allMatch(buffer -> buffer == 0 || isWindow == (buffer < Enums.COLOR_ATTACHMENT0))) {
            framebuffer.drawBuffers = buffers;
            step.context.set(framebuffer.state, Enums.DRAW_FRAMEBUFFER);
        }
    }
}
