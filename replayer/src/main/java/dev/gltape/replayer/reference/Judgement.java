package dev.gltape.replayer.reference;

import dev.gltape.formats.texel.Aspect;
import dev.gltape.formats.texel.Box;
import dev.gltape.formats.texel.TexelImage;
import dev.gltape.replayer.finding.Finding;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The verdict on one copy. Where several apply, the outcome is the first of: the driver's fault, an invalid call,
 * undefined texels.
 *
 * @param findings notes and portability findings too, which leave the outcome as it is
 * @param uncheckedReason empty unless the outcome is {@link Outcome#UNCHECKED}
 * @param images one for each plane whose texels were recorded, a faulty one first
 * @param legalErrors what glGetError may return after the call; holds 0 if the call may succeed
 */
public record Judgement(
        Outcome outcome,
        List<Finding> findings,
        String uncheckedReason,
        List<Images> images,
        Set<Integer> legalErrors) {
    /** The destination after the copy. Both images have the same size and layout. */
    public interface Images {
        Aspect aspect();

        TexelImage recorded();

        /** What the specification demands, computed anew at each call; null where that cannot be known. */
        @Nullable
        TexelImage reference();

        /** Where the images lie in the destination. */
        Box box();
    }
}
