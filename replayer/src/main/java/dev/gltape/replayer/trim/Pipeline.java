package dev.gltape.replayer.trim;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A program pipeline. */
final class Pipeline extends GlObject {
    /** By stage bit. */
    final Map<Integer, Program> stages = new HashMap<>();

    @Nullable
    Program active;

    Pipeline(Effects effects) {
        super(effects);
    }
}
