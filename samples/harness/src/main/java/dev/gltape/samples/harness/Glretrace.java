package dev.gltape.samples.harness;

import dev.gltape.formats.texel.TexelImage;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** Debian's glretrace, as a judge of exports. */
public final class Glretrace {
    private Glretrace() {}

    /** Exports the trace, and fails unless glretrace draws each of its snapshots bit for bit, with no warning. */
    public static Path assertDrawsTheRecordedPictures(Path trace) throws IOException {
        Path exported = trace.resolveSibling("exported.trace");
        Path pictures = Files.createDirectory(trace.resolveSibling("pictures"));
        Outcome export =
                Gltape.run("export", trace, "--to", "apitrace", "-o", exported).succeeded();
        require(export.err().isEmpty(), "the export to be whole, but got " + export);

        Outcome outcome = Running.run(
                        new ProcessBuilder("glretrace", "--snapshot-prefix", pictures + "/", exported.toString()))
                .succeeded();

        // Mesa's compiler remarks on shaders, glretrace's own too, until they are in its cache.
        Stream<String> complaints =
                outcome.err().lines().filter(line -> !line.matches(".*shader compiler issue.*warning.*"));
        require(
                complaints.noneMatch(line -> line.contains("warning") || line.contains("error")),
                "no warning, but got " + outcome);
        List<TexelImage> recorded = Contents.of(trace).pictures();
        List<Path> drawn;
        try (Stream<Path> files = Files.list(pictures)) {
            drawn = files.sorted().toList();
        }
        require(!drawn.isEmpty() && drawn.size() == recorded.size(), recorded.size() + " pictures, but got " + outcome);
        for (int i = 0; i < recorded.size(); i++) {
            String difference =
                    difference(recorded.get(i), ImageIO.read(drawn.get(i).toFile()));
            require(difference.isEmpty(), "picture " + i + " to be as recorded, but " + difference);
        }
        return exported;
    }

    /** The lines of {@code apitrace dump}. */
    public static List<String> dump(Path exported) {
        return Running.run(new ProcessBuilder("apitrace", "dump", "--verbose", "--color=never", exported.toString()))
                .succeeded()
                .out()
                .lines()
                .toList();
    }

    private static void require(boolean holds, String expectation) {
        if (!holds) {
            throw new AssertionError("Expected " + expectation);
        }
    }

    private static String difference(TexelImage recorded, BufferedImage drawn) {
        if (recorded.width() != drawn.getWidth() || recorded.height() != drawn.getHeight()) {
            return "it is " + drawn.getWidth() + "x" + drawn.getHeight();
        }
        for (int y = 0; y < recorded.height(); y++) {
            for (int x = 0; x < recorded.width(); x++) {
                int expected = (recorded.bits(x, y, 0) << 16) | (recorded.bits(x, y, 1) << 8) | recorded.bits(x, y, 2);
                if (expected != (drawn.getRGB(x, recorded.height() - 1 - y) & 0xFFFFFF)) {
                    return "it differs at " + x + ", " + y;
                }
            }
        }
        return "";
    }
}
