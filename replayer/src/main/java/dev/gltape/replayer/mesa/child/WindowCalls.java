package dev.gltape.replayer.mesa.child;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.driver.Gl;
import dev.gltape.formats.event.SurfaceInfo;
import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.ObjectClass;
import java.nio.ByteBuffer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The calls that choose between a window's front and back buffers, or define all its pixels. */
final class WindowCalls {
    private static final int DRAW_FRAMEBUFFER_BINDING = 0x8CA6;
    private static final int READ_FRAMEBUFFER_BINDING = 0x8CAA;
    private static final int FIRST_WINDOW_BUFFER = 0x0400;
    private static final int LAST_WINDOW_BUFFER = 0x0408;
    private static final int COLOR_BUFFER_BIT = 0x4000;
    private static final int COLOR = 0x1800;
    private static final int SCISSOR_TEST = 0x0C11;
    private static final int SCISSOR_BOX = 0x0C10;

    private WindowCalls() {}

    static @Nullable Route route(GlCommand command, DriverCall plain, ReplayContext context) {
        if (command.name().equals("glAccum")) {
            return call -> {
                throw new Skip("the replay's surfaces have no accumulation buffer");
            };
        }
        Route effect = effect(command, context, context.window());
        if (effect == null) {
            return null;
        }
        return call -> {
            plain.make(call);
            if (context.executes()) {
                effect.replay(call);
            }
        };
    }

    private static @Nullable Route effect(GlCommand command, ReplayContext context, WindowBinding window) {
        return switch (command.canonicalName()) {
            case "glDrawBuffer",
                    "glDrawBuffers",
                    "glNamedFramebufferDrawBuffer",
                    "glNamedFramebufferDrawBuffers",
                    "glFramebufferDrawBufferEXT",
                    "glFramebufferDrawBuffersEXT" ->
                call -> choose(call, context.gl(), DRAW_FRAMEBUFFER_BINDING, window::setDrawBuffer);
            case "glReadBuffer", "glNamedFramebufferReadBuffer", "glFramebufferReadBufferEXT" ->
                call -> choose(call, context.gl(), READ_FRAMEBUFFER_BINDING, window::setReadBuffer);
            case "glPushAttrib" -> call -> window.pushAttrib(call.intArg(0));
            case "glPopAttrib" -> call -> window.popAttrib();
            case "glClear" -> call -> noticeClear((call.intArg(0) & COLOR_BUFFER_BIT) != 0, context);
            case "glClearBufferfv" -> call -> noticeClear(call.intArg(0) == COLOR, context);
            default -> null;
        };
    }

    /** In each of these commands the buffer, or the list of them, comes last. */
    private static void choose(Call call, Gl gl, int binding, IntConsumer setBuffer) {
        GlCommand command = call.command();
        int last = command.params().size() - 1;
        boolean listed = command.param(last).isPointer();
        if (listed && call.data(last).size() < Integer.BYTES) {
            return;
        }
        int buffer = listed ? call.data(last).getInt(0) : call.intArg(last);
        if (buffer >= FIRST_WINDOW_BUFFER && buffer <= LAST_WINDOW_BUFFER) {
            boolean named = command.param(0).objectClass() == ObjectClass.FRAMEBUFFER;
            if ((named ? call.intArg(0) : gl.getInteger(binding)) == 0) {
                setBuffer.accept(buffer);
            }
        }
    }

    private static void noticeClear(boolean colour, ReplayContext context) {
        ReplaySurface surface = context.window().surface();
        Gl gl = context.gl();
        if (!colour
                || surface == null
                || !surface.undefined().mayExist()
                || gl.getInteger(DRAW_FRAMEBUFFER_BINDING) != 0) {
            return;
        }
        if (!gl.isEnabled(SCISSOR_TEST) || covers(gl.query("glGetIntegerv", SCISSOR_BOX), surface.info())) {
            surface.undefined().clear();
        }
    }

    private static boolean covers(ByteBuffer box, SurfaceInfo surface) {
        long x = box.getInt(0);
        long y = box.getInt(4);
        return x <= 0 && y <= 0 && x + box.getInt(8) >= surface.width() && y + box.getInt(12) >= surface.height();
    }
}
