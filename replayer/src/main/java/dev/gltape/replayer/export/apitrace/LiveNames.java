package dev.gltape.replayer.export.apitrace;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.gl.GlParam;
import dev.gltape.formats.gl.GlType;
import dev.gltape.formats.gl.ObjectClass;
import dev.gltape.formats.gl.Trait;
import dev.gltape.formats.memory.Bytes;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.LongStream;

/**
 * Keeps a trimmed trace from deleting objects that it never made. glretrace would take such a name as its own, and
 * might delete another object by it.
 */
final class LiveNames {
    private record Name(ObjectClass kind, int owner, int name) {}

    private final Set<Name> names = new HashSet<>();

    /** Is shown every call. Returns it, or a copy with 0 in place of each name that stands for nothing. */
    Call filter(Call call, ContextInfo context) {
        for (int i = 0; i < call.command().params().size(); i++) {
            GlParam param = call.command().param(i);
            ObjectClass kind = param.objectClass();
            if (kind == null
                    || param.type() != GlType.UINT
                    || kind == ObjectClass.PROGRAM
                    || kind == ObjectClass.DISPLAY_LIST) {
                continue;
            }
            int owner = kind.isShared() ? context.shareGroup() : context.id();
            if (!param.isPointer()) {
                names.add(new Name(kind, owner, call.intArg(i)));
            } else if (call.command().has(Trait.CREATES)) {
                Bytes made = call.data(i);
                LongStream.range(0, made.size() / Integer.BYTES)
                        .forEach(n -> names.add(new Name(kind, owner, made.getInt(n * Integer.BYTES))));
            } else if (call.command().has(Trait.DELETES)) {
                ByteBuffer kept = ByteBuffer.allocate((int) call.data(i).size()).order(ByteOrder.LITTLE_ENDIAN);
                Bindings.names(call).forEach(name -> kept.putInt(names.remove(new Name(kind, owner, name)) ? name : 0));
                return call.copy().setPointer(i, call.kind(i), call.arg(i), Bytes.of(kept.array()));
            }
        }
        return call;
    }
}
