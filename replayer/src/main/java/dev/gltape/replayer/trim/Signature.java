package dev.gltape.replayer.trim;

import dev.gltape.formats.gl.GlCommand;
import dev.gltape.formats.gl.GlCommands;
import dev.gltape.formats.gl.ObjectClass;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A command's parameters under the names that its core form gives them, so that one rule serves every alias. */
final class Signature {
    private static final Pattern VENDOR = Pattern.compile("(ARB|EXT|OES|KHR|APPLE|ANGLE)$");

    private final String name;
    private final Map<String, Integer> indices = new HashMap<>();
    private final int[] objectParams;
    private final int[] pointerParams;

    Signature(GlCommand command) {
        GlCommand core = GlCommands.find(command.canonicalName());
        GlCommand named =
                core != null && core.params().size() == command.params().size() ? core : command;
        name = VENDOR.matcher(command.canonicalName()).replaceFirst("");
        for (int i = 0; i < named.params().size(); i++) {
            indices.put(named.param(i).name(), i);
        }
        objectParams = IntStream.range(0, command.params().size())
                .filter(i -> isObject(command.param(i).objectClass()))
                .toArray();
        pointerParams = IntStream.range(0, command.params().size())
                .filter(i -> command.param(i).isPointer())
                .toArray();
    }

    /** Whether the class stands for objects that {@link ObjectNames} holds, rather than for lists or locations. */
    static boolean isObject(@Nullable ObjectClass kind) {
        return kind != null
                && switch (kind) {
                    case ANY,
                            DISPLAY_LIST,
                            UNIFORM_LOCATION,
                            UNIFORM_BLOCK,
                            STORAGE_BLOCK,
                            SUBROUTINE,
                            TEXTURE_HANDLE -> false;
                    default -> true;
                };
    }

    /** The core name without a vendor's suffix. */
    String name() {
        return name;
    }

    /** -1 if there is no such parameter. */
    int indexOf(String param) {
        return indices.getOrDefault(param, -1);
    }

    int[] objectParams() {
        return objectParams;
    }

    int[] pointerParams() {
        return pointerParams;
    }
}
