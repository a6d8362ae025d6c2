package dev.gltape.formats.event;

/** What a trace was asked to hold. The order is part of the trace format. */
public enum TraceMode {
    FULL,
    /** Evidence for copies, and no calls. */
    COPIES
}
