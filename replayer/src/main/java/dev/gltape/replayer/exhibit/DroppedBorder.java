package dev.gltape.replayer.exhibit;

import dev.gltape.formats.copy.CopyCall;
import dev.gltape.formats.copy.CopyEvidence;
import dev.gltape.formats.copy.Plane;
import dev.gltape.formats.copy.Side;
import dev.gltape.formats.event.ContextInfo;
import dev.gltape.formats.event.GlProfile;
import dev.gltape.formats.readback.Fact;
import dev.gltape.formats.readback.Storage;
import dev.gltape.formats.readback.Targets;
import dev.gltape.formats.texel.Box;
import dev.gltape.formats.texel.Patch;
import dev.gltape.formats.texel.TexelImage;
import dev.gltape.replayer.reference.Judgement;
import dev.gltape.replayer.reference.ReferenceEngine;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What a texture would hold had its driver kept the border that the program asked for. */
final class DroppedBorder {
    private static final ContextInfo ANY_WITH_BORDERS = new ContextInfo(
            1, 1, "", "", "", "", GlProfile.COMPATIBILITY, 4, 6, 0, Set.of("GL_EXT_direct_state_access"));

    private DroppedBorder() {}

    /**
     * Asks the reference engine about the same copy into an image with a blank border. The result starts at -1, as
     * texel coordinates do. Null if no border was dropped.
     */
    static @Nullable Patch reference(CopyEvidence evidence, Plane plane) {
        CopyCall call = evidence.call();
        Storage stored = plane.after().storage();
        Patch inner = plane.after().texels();
        int rows = Targets.borderAxes(stored.target()) > 1 ? 1 : 0;
        if (inner == null
                || call.border() != 1
                || stored.border(0) != 0
                || !inner.box()
                        .equals(Box.flat(
                                0, 0, call.source().width() - 2, call.source().height() - 2 * rows))) {
            return null;
        }
        Box whole = Box.flat(0, 0, call.source().width(), call.source().height());
        Storage kept = new Storage(stored.facts()
                .copy()
                .set(Fact.SIZE, whole.width(), whole.height(), 1)
                .set(Fact.BORDER, 1));
        Side after = new Side(kept, new Patch(whole, padded(inner.image(), whole, rows)));
        CopyEvidence imagined = new CopyEvidence(
                call,
                List.of(),
                evidence.facts(),
                List.of(new Plane(plane.aspect(), plane.source(), plane.before(), after)),
                "");
        return new ReferenceEngine(Set.of())
                .judge(imagined, ANY_WITH_BORDERS, 0, 0).images().stream()
                        .map(Judgement.Images::reference)
                        .filter(Objects::nonNull)
                        .findFirst()
                        .map(image -> new Patch(whole.moved(-1, -rows, 0), image))
                        .orElse(null);
    }

    private static TexelImage padded(TexelImage inner, Box whole, int rows) {
        int texelBytes = inner.layout().texelBytes();
        int rowBytes = inner.width() * texelBytes;
        ByteBuffer data = ByteBuffer.allocate(Math.toIntExact(whole.texels() * texelBytes));
        for (int y = 0; y < inner.height(); y++) {
            data.put(((y + rows) * whole.width() + 1) * texelBytes, inner.data(), y * rowBytes, rowBytes);
        }
        return new TexelImage(whole.width(), whole.height(), inner.layout(), data);
    }
}
