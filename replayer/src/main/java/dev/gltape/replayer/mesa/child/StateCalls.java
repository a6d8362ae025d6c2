package dev.gltape.replayer.mesa.child;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.call.PointerKind;
import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.memory.Bytes;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** The calls that open and close glBegin and display lists, wait for the driver, or steer its debug output. */
final class StateCalls {
    private static final int COMPILE = 0x1300;
    private static final int COMPILE_AND_EXECUTE = 0x1301;
    private static final int LAST_PRIMITIVE = 0xE;
    private static final int ALREADY_SIGNALED = 0x911A;
    private static final int CONDITION_SATISFIED = 0x911C;
    private static final int SYNC_STATUS = 0x9114;
    private static final int SIGNALED = 0x9119;
    private static final int FLUSH_COMMANDS_BIT = 1;
    private static final long FOR_EVER = TimeUnit.DAYS.toNanos(1);
    private static final int QUERY_RESULT = 0x8866;
    private static final int QUERY_RESULT_AVAILABLE = 0x8867;

    private StateCalls() {}

    static @Nullable Route route(GlCommand command, DriverCall plain, ReplayContext context) {
        return switch (command.canonicalName()) {
            case "glBegin" ->
                call -> {
                    plain.make(call);
                    if (context.executes() && Integer.compareUnsigned(call.intArg(0), LAST_PRIMITIVE) <= 0) {
                        context.setInsideBegin(true);
                    }
                };
            case "glEnd" ->
                call -> {
                    plain.make(call);
                    context.setInsideBegin(false);
                };
            case "glNewList" ->
                call -> {
                    plain.make(call);
                    int mode = call.intArg(1);
                    if (!context.isCompiling()
                            && call.intArg(0) != 0
                            && (mode == COMPILE || mode == COMPILE_AND_EXECUTE)) {
                        context.setListMode(mode);
                    }
                };
            case "glEndList" ->
                call -> {
                    plain.make(call);
                    context.setListMode(0);
                    context.programs().forgetInUse();
                };
            case "glClientWaitSync" -> call -> waitAsTheGameDid(call, plain);
            case "glGetSynciv" ->
                call -> {
                    long[] args = plain.remap(call);
                    if (call.intArg(1) == SYNC_STATUS && firstOutput(call, 4) == SIGNALED && args[0] != 0) {
                        context.gl().call("glClientWaitSync", args[0], FLUSH_COMMANDS_BIT, FOR_EVER);
                    }
                    plain.make(call, args);
                };
            case "glGetQueryObjectiv", "glGetQueryObjectuiv", "glGetQueryObjectuivEXT" ->
                call -> {
                    // A result that was available told the game that all before it was done.
                    long[] args = plain.remap(call);
                    if (call.intArg(1) == QUERY_RESULT_AVAILABLE && firstOutput(call, 2) != 0) {
                        args[1] = QUERY_RESULT;
                    }
                    plain.make(call, args);
                };
            case "glDebugMessageCallback", "glDebugMessageControl" ->
                call -> {
                    plain.make(call);
                    context.messages().resume();
                };
            default -> null;
        };
    }

    /** Once the game has seen a fence signalled it may write to mapped memory, so the replay must be as far. */
    private static void waitAsTheGameDid(Call call, DriverCall plain) {
        long[] args = plain.remap(call);
        boolean signalled = call.result() == ALREADY_SIGNALED || call.result() == CONDITION_SATISFIED;
        args[1] |= signalled ? FLUSH_COMMANDS_BIT : 0;
        args[2] = signalled ? FOR_EVER : 0;
        plain.make(call, args);
    }

    private static int firstOutput(Call call, int param) {
        Bytes output = call.data(param);
        return call.kind(param) == PointerKind.OUTPUT && output.size() >= Integer.BYTES ? output.getInt(0) : 0;
    }
}
