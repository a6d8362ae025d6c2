package dev.gltape.replayer.export.apitrace;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.gl.GlEnums;
import dev.gltape.formats.gl.GlParam;
import dev.gltape.formats.gl.GlType;
import dev.gltape.formats.gl.ObjectClass;
import dev.gltape.formats.memory.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * glretrace maps names through one table for all contexts, so texture 1 of one context would stand for texture 1 of
 * another. Each context after the first is given a range of names of its own.
 */
final class DistinctNames {
    private static final int RANGE_BITS = 24;
    /** The classes, as glObjectLabel names them, that contexts do not share. */
    private static final Set<Integer> UNSHARED = Stream.of(
                    "FRAMEBUFFER", "VERTEX_ARRAY", "QUERY", "TRANSFORM_FEEDBACK", "PROGRAM_PIPELINE")
            .map(name -> GlEnums.value("GL_" + name))
            .collect(Collectors.toUnmodifiableSet());

    private final Map<Integer, Integer> contextRanges = new HashMap<>();
    private final Map<Integer, Integer> groupRanges = new HashMap<>();

    /** Returns the call itself, or a copy with other names. */
    Call rename(Call call, ContextInfo context) {
        int own = contextRanges.computeIfAbsent(context.id(), id -> contextRanges.size() << RANGE_BITS);
        int shared = groupRanges.computeIfAbsent(context.shareGroup(), id -> own);
        if (own == 0 && shared == 0) {
            return call;
        }
        Call renamed = call;
        for (int i = 0; i < call.command().params().size(); i++) {
            int shift = shift(call, call.command().param(i), own, shared);
            if (shift != 0) {
                renamed = renamed == call ? call.copy() : renamed;
                renameParam(renamed, i, shift);
            }
        }
        int shift = shift(call, call.command().result(), own, shared);
        return shift == 0 ? renamed : renamed.copy().setResult(moved((int) call.result(), shift));
    }

    private static int shift(Call call, GlParam param, int own, int shared) {
        ObjectClass kind = param.objectClass();
        if (kind == null || param.type() != GlType.UINT) {
            return 0;
        }
        return switch (kind) {
            case DISPLAY_LIST, UNIFORM_LOCATION, UNIFORM_BLOCK, STORAGE_BLOCK, SUBROUTINE -> 0;
            case ANY ->
                call.command().param(0).type() == GlType.ENUM && UNSHARED.contains(call.intArg(0)) ? own : shared;
            default -> kind.isShared() ? shared : own;
        };
    }

    private static void renameParam(Call call, int param, int shift) {
        if (!call.command().param(param).isPointer()) {
            call.args()[param] = moved(call.intArg(param), shift);
            return;
        }
        ByteBuffer names = ByteBuffer.wrap(call.data(param).toArray()).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = 0; at + Integer.BYTES <= names.limit(); at += Integer.BYTES) {
            names.putInt(at, moved(names.getInt(at), shift));
        }
        call.setPointer(param, call.kind(param), call.arg(param), Bytes.of(names.array()));
    }

    private static int moved(int name, int shift) {
        return name == 0 ? 0 : name + shift;
    }
}
