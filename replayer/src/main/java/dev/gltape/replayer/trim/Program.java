package dev.gltape.replayer.trim;

import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A shader or a program: they share their names. */
final class Program extends GlObject {
    final Set<Program> shaders = new LinkedHashSet<>();
    /** A shader's type. */
    int stage;
    /** The storage blocks in a shader's source, or in those that a program was linked from. */
    StorageBlocks storageBlocks = StorageBlocks.UNKNOWN;

    boolean shadesFragments;
    /** Null where the trace does not say, and the program may then read and write whatever is bound. */
    @Nullable
    ProgramInputs inputs;

    Program(Effects effects) {
        super(effects);
    }
}
