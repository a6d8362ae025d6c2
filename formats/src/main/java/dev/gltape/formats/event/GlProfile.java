package dev.gltape.formats.event;

/** Which part of the API a context has. The order is part of the trace format. */
public enum GlProfile {
    /** Also every desktop context from before there were profiles. */
    COMPATIBILITY,
    /** Also a forward-compatible 3.0 context, and 3.1 without ARB_compatibility. */
    CORE,
    ES
}
