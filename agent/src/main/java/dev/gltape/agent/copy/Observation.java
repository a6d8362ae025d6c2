package dev.gltape.agent.copy;

import dev.gltape.formats.copy.CopyEvidence;
import java.util.List;

/** The copies of one call, between the reads before it and those after it. */
interface Observation {
    /** After the call, which raised that error. */
    List<CopyEvidence> finish(int error);

    /** Whether GL may be asked for the error. */
    default boolean canQuery() {
        return true;
    }

    /** Evidence that is complete already, since GL must not be called. */
    static Observation of(List<CopyEvidence> evidence) {
        return new Observation() {
            @Override
            public List<CopyEvidence> finish(int error) {
                return evidence;
            }

            @Override
            public boolean canQuery() {
                return false;
            }
        };
    }
}
