package dev.gltape.replayer.export.apitrace;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.call.PointerKind;

/** Calls of the same effect, for those that glretrace does not know or gets wrong. */
final class Substitutes {
    private Substitutes() {}

    static Call of(Call call) {
        return switch (call.command().name()) {
            case "glPolygonOffsetClamp" -> Call.of("glPolygonOffsetClampEXT", call.arg(0), call.arg(1), call.arg(2));
            case "glReadPixels", "glReadnPixels" -> keepingOffset(call, "glReadnPixelsARB");
            case "glGetTexImage" -> keepingOffset(call, "glGetnTexImageARB");
            default -> call;
        };
    }

    /** glretrace reads back to the start of a pack buffer whatever the offset, except in the calls with a size limit. */
    private static Call keepingOffset(Call call, String limited) {
        int pointer = call.command().params().size() - 1;
        if (call.kind(pointer) != PointerKind.OFFSET) {
            return call;
        }
        Call substitute = Call.of(limited, call.args());
        int last = substitute.command().params().size() - 1;
        substitute.args()[last - 1] = Integer.MAX_VALUE;
        return substitute.setPointer(last, PointerKind.OFFSET, call.arg(pointer));
    }
}
