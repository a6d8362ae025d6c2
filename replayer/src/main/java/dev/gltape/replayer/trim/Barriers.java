package dev.gltape.replayer.trim;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.GlCommands;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the flushes, barriers and fences that order kept calls. They write nothing that a later call reads, so no
 * dependency leads to them; instead each is kept if something was kept since the last of its kind.
 */
final class Barriers {
    private enum Kind {
        NONE,
        BARRIER,
        FENCE,
        WAIT,
        DELETE_FENCE
    }

    private static final class Work {
        /** How many calls of this context were kept, barriers aside. */
        long done;
        /** How many of those some wait is known to have covered. */
        long awaited;

        final Map<Long, Long> doneAtBarrier = new HashMap<>();
    }

    private record Fence(Work work, long covers) {}

    private record FenceName(int shareGroup, long name) {}

    private static final Pattern BARRIER = Pattern.compile("gl(Flush|Finish|(Memory|Texture|Blend)Barrier.*)");
    private static final int TIMEOUT_EXPIRED = 0x911B;
    private static final int SYNC_STATUS = 0x9114;
    private static final int SIGNALED = 0x9119;

    private final Map<Integer, Work> contexts = new HashMap<>();
    private final Map<FenceName, Fence> fences = new HashMap<>();
    private final @Nullable Kind[] kinds = new Kind[GlCommands.count()];

    /** Is shown every call in order, and returns whether to keep it. */
    boolean keeps(Call call, ContextInfo context, boolean isDependency) {
        Kind kind = kindOf(call.command());
        if (kind == Kind.NONE && !isDependency) {
            return false;
        }
        Work work = contexts.computeIfAbsent(context.id(), id -> new Work());
        FenceName fence = new FenceName(context.shareGroup(), kind == Kind.FENCE ? call.result() : call.arg(0));
        boolean orders =
                switch (kind) {
                    case NONE -> ++work.done > 0;
                    case BARRIER -> passesBarrier(work, call);
                    case FENCE -> placesFence(work, fence, isDependency);
                    case WAIT -> awaits(fences.get(fence), call);
                    case DELETE_FENCE -> fences.remove(fence) != null;
                };
        return orders || isDependency;
    }

    private static boolean passesBarrier(Work work, Call call) {
        Long before = work.doneAtBarrier.put(
                Effects.key(call.command().id(), call.command().params().isEmpty() ? 0 : call.arg(0)), work.done);
        return work.done > (before == null ? 0 : before);
    }

    private boolean placesFence(Work work, FenceName name, boolean isDependency) {
        boolean kept = isDependency || work.done > work.awaited;
        Updates.put(fences, name, kept ? new Fence(work, work.done) : null);
        return kept;
    }

    private static boolean awaits(@Nullable Fence fence, Call call) {
        boolean passed = call.command().canonicalName().equals("glGetSynciv")
                ? call.intArg(1) == SYNC_STATUS
                        && call.data(4).size() >= Integer.BYTES
                        && call.data(4).getInt(0) == SIGNALED
                : !call.command().hasResult() || call.result() != TIMEOUT_EXPIRED;
        if (fence == null || !passed) {
            return false;
        }
        fence.work().awaited = Math.max(fence.work().awaited, fence.covers());
        return true;
    }

    private Kind kindOf(GlCommand command) {
        Kind kind = kinds[command.id()];
        if (kind == null) {
            kind = switch (command.canonicalName()) {
                case "glFenceSync" -> Kind.FENCE;
                case "glClientWaitSync", "glWaitSync", "glGetSynciv" -> Kind.WAIT;
                case "glDeleteSync" -> Kind.DELETE_FENCE;
                default -> BARRIER.matcher(command.canonicalName()).matches() ? Kind.BARRIER : Kind.NONE;
            };
            kinds[command.id()] = kind;
        }
        return kind;
    }
}
