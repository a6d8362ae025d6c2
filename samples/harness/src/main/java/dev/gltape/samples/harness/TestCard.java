package dev.gltape.samples.harness;

import dev.gltape.formats.copy.CopyEvidence;
import dev.gltape.formats.texel.TexelImage;
import java.util.List;

/**
 * What the test programs of every binding draw: blue, with a red stripe 8 pixels wide down the left edge, and one copy
 * a frame. Two blank pictures would also be equal, so a replay alone proves too little.
 */
public final class TestCard {
    private static final int STRIPE_WIDTH = 8;

    private TestCard() {}

    /** Fails unless the trace holds at least so many snapshots and copies, and the last so many show the card. */
    public static void assertRecorded(Contents contents, int frames) {
        int copies = contents.events(CopyEvidence.class).size();
        if (contents.pictures().size() < frames || copies < frames) {
            throw new AssertionError("Expected %d frames, but got %d snapshots and %d copies"
                    .formatted(frames, contents.pictures().size(), copies));
        }
        // A binding may swap by itself before the program has drawn.
        List<TexelImage> pictures = contents.pictures();
        pictures.subList(pictures.size() - frames, pictures.size()).forEach(TestCard::assertShownIn);
    }

    /** As {@link #assertRecorded}, and the replay must be exact and find nothing. */
    public static void assertReplayed(Recording recording, int frames) {
        assertRecorded(recording.contents(), frames);
        recording.replay().assertExact(frames).assertClean(frames);
    }

    private static void assertShownIn(TexelImage picture) {
        for (int y = 0; y < picture.height(); y++) {
            for (int x = 0; x < picture.width(); x++) {
                List<Integer> colour = List.of(picture.bits(x, y, 0), picture.bits(x, y, 1), picture.bits(x, y, 2));
                if (!colour.equals(x < STRIPE_WIDTH ? List.of(255, 0, 0) : List.of(0, 0, 255))) {
                    throw new AssertionError("Not the test card: pixel %d,%d of %dx%d is %s"
                            .formatted(x, y, picture.width(), picture.height(), colour));
                }
            }
        }
    }
}
