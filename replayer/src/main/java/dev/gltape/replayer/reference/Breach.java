package dev.gltape.replayer.reference;

import java.util.Set;

/**
 * An error rule that a call breaks.
 *
 * @param codes the errors that the driver may answer with
 */
record Breach(String rule, Breach.Strictness strictness, Set<Integer> codes, String message) {
    /** How far the rule binds program and driver. */
    enum Strictness {
        /** The call is invalid, and the driver must say so. */
        FIRM,
        /** The call is invalid, but drivers are known to let it pass and are not blamed for that. */
        TOLERATED,
        /** The specification is unclear or leaves it to the driver: the call is invalid only if it was refused. */
        UNCLEAR
    }
}
