package dev.gltape.samples.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Replayed;
import dev.gltape.samples.lwjgl3.game.Lanterns;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The pictures and the page for the sample game, whose sky is a 1D texture of 64 texels and a border. */
class FlawedGameTest {
    private static final int MAGENTA = 0xFFFF00FF;

    @TempDir
    Path folder;

    @Test
    void showsTheBorderThatMesaDroppedAndTheLinesToLookAt() throws IOException {
        Path page = folder.resolve("report.html");
        Replayed replay = Program.of(Lanterns.class, 1, "flawed")
                .recordAll(folder.resolve("flawed.gltape"))
                .replay("--images", folder, "--report", page);
        String copy = "copy-" + replay.number("findings.0.call");

        int[] recorded = row(copy + ".recorded.png");
        int[] reference = row(copy + ".reference.png");
        assertThat(reference).hasSize(66).containsSequence(recorded);
        assertThat(List.of(reference[0] >>> 24, reference[65] >>> 24))
                .as("the border's alpha")
                .containsOnly(255);
        int[] difference = row(copy + ".diff.png");
        assertThat(IntStream.range(0, 66).filter(x -> difference[x] == MAGENTA)).containsExactly(0, 65);
        assertThat(page)
                .content()
                .containsSubsequence(
                        "<h1>2 findings: the driver is at fault", "Start at Sky.java:", "Lake.java:", "llvmpipe")
                .contains("data-exhibit=\"" + copy + "\"", "glCopyTexImage1D(GL_TEXTURE_1D, 0, GL_RGBA8, 0, 0, 66, 1)");
    }

    private int[] row(String name) throws IOException {
        BufferedImage image = ImageIO.read(folder.resolve(name).toFile());
        return image.getRGB(0, 0, image.getWidth(), 1, null, 0, image.getWidth());
    }
}
