package dev.gltape.replayer.exhibit;

import dev.gltape.formats.texel.Box;
import dev.gltape.replayer.exhibit.Exhibit.Role;

/**
 * Where a copy's pictures lie in their textures. An empty box says nothing.
 *
 * @param written the destination's texels that the copy wrote
 * @param defined those of them that came from inside the source
 */
public record Place(Box recorded, Box reference, Box source, Box written, Box defined) {
    static final Place UNKNOWN = ofDefined(Box.EMPTY);

    /** For pictures of just the texels that a copy defined. */
    public static Place ofDefined(Box defined) {
        return new Place(defined, defined, Box.EMPTY, defined, defined);
    }

    public Box of(Role role) {
        return role == Role.SOURCE ? source : role == Role.REFERENCE ? reference : recorded;
    }
}
