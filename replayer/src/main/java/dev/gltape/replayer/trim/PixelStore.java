package dev.gltape.replayer.trim;

import dev.gltape.formats.call.Call;
import dev.gltape.formats.driver.Gl;
import dev.gltape.formats.driver.GlDispatch;
import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.PointerSizes;
import dev.gltape.formats.memory.RawMemory;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A context's pack and unpack state, from which it answers {@link PointerSizes} in place of a driver. */
final class PixelStore implements GlDispatch {
    private static final int UNPACK_ALIGNMENT = 0x0CF5;
    private static final int PACK_ALIGNMENT = 0x0D05;

    final Map<Integer, Integer> values = new HashMap<>(Map.of(UNPACK_ALIGNMENT, 4, PACK_ALIGNMENT, 4));
    private final ContextInfo info;
    private @Nullable Gl gl;
    private boolean answered;

    PixelStore(ContextInfo info) {
        this.info = info;
    }

    /** Negative where the size depends on more than this state. */
    long bytes(Call call, int param) {
        if (gl == null) {
            gl = new Gl(this, info);
        }
        answered = true;
        long bytes = PointerSizes.bytes(call, param, gl);
        return answered ? bytes : PointerSizes.UNKNOWN;
    }

    @Override
    public boolean has(GlCommand command) {
        return true;
    }

    @Override
    public long call(GlCommand command, long... args) {
        if (command.name().equals("glGetIntegerv")) {
            RawMemory.putInt(null, args[1], values.getOrDefault((int) args[0], 0));
        } else {
            answered = false;
        }
        return 0;
    }
}
