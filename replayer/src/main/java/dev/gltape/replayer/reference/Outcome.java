package dev.gltape.replayer.reference;

/** What the reference engine makes of one copy. */
public enum Outcome {
    MATCH,
    DRIVER_FAULT,
    INVALID_CALL,
    UNDEFINED,
    UNCHECKED
}
