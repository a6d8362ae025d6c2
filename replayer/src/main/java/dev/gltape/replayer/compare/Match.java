package dev.gltape.replayer.compare;

/** How alike two images are, from best to worst. */
public enum Match {
    /** Every texel that counts has the same value. */
    EXACT,
    /** Only what two correct renderers disagree on: edges, rounding, texture filtering. */
    CLOSE,
    /** Something is missing, extra or wrong; or one renderer made both, and any texel differs. */
    DIFFERING
}
