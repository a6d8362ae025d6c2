package dev.gltape.replayer.exhibit;

import static dev.gltape.replayer.exhibit.TestImages.rgba8;
import static dev.gltape.replayer.exhibit.TestImages.row;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.gltape.formats.texel.Box;
import dev.gltape.formats.texel.TexelImage;
import dev.gltape.formats.texel.TexelLayout;
import dev.gltape.replayer.exhibit.Exhibit.Role;
import dev.gltape.replayer.exhibit.Exhibit.Status;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImageFolderTest {
    private static final TexelImage GREY = rgba8(4, 3, (x, y) -> 0x80808000);
    private static final TexelImage BOTTOM_LEFT_RED = rgba8(4, 3, (x, y) -> x + y == 0 ? 0xFF000000 : 0x80808000);

    @TempDir
    Path folder;

    @Test
    void writesAFrameUprightAndOpaqueWithItsDifference() throws IOException {
        new ImageFolder(folder)
                .accept(Exhibit.frame(12, 99, Status.DIFFERING, "")
                        .with(Role.RECORDED, BOTTOM_LEFT_RED)
                        .with(Role.REPLAYED, GREY));

        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "frame-000012.recorded.png", "frame-000012.replayed.png", "frame-000012.diff.png");
        assertThat(read("frame-000012.recorded.png").getRGB(0, 2)).isEqualTo(0xFFFF0000);
        assertThat(read("frame-000012.recorded.png").getRGB(0, 0)).isEqualTo(0xFF808080);
        assertThat(read("frame-000012.diff.png").getRGB(0, 2)).isEqualTo(0xFFFF2020);
        assertThat(read("frame-000012.diff.png").getRGB(0, 0)).isEqualTo(0xFF202020);
    }

    @Test
    void aReplayThatSharesAFaultDoesNotBlankTheDifference() throws IOException {
        ImageFolder images = new ImageFolder(folder);
        images.accept(copy(Status.DIFFERING).with(Role.RECORDED, GREY).with(Role.REFERENCE, BOTTOM_LEFT_RED));
        images.accept(copy(Status.EXACT).with(Role.RECORDED, GREY).with(Role.REPLAYED, GREY));

        assertThat(read("copy-7.diff.png").getRGB(0, 2)).isEqualTo(0xFFFF2020);
        assertThat(folder.resolve("copy-7.replayed.png")).exists();
    }

    @Test
    void laysAReferenceWithABorderAroundTheRecordedTexels() throws IOException {
        Box inner = Box.flat(0, 0, 1, 1);
        new ImageFolder(folder)
                .accept(copy(Status.DIFFERING)
                        .with(Role.RECORDED, rgba8(1, 1, (x, y) -> 0))
                        .with(Role.REFERENCE, rgba8(3, 1, (x, y) -> x == 1 ? 0 : -1))
                        .at(new Place(inner, Box.flat(-1, 0, 3, 1), Box.EMPTY, inner, inner)));

        assertThat(read("copy-7.diff.png").getRGB(0, 0, 3, 1, null, 0, 3))
                .containsExactly(0xFFFF00FF, 0xFF000000, 0xFFFF00FF);
    }

    @Test
    void stretchesDepthOverWhatItHolds() throws IOException {
        new ImageFolder(folder)
                .accept(copy(Status.UNCOMPARED).with(Role.RECORDED, row(TexelLayout.DEPTH32, 0xFFFF0000, 0xFFFFFFFF)));

        assertThat(read("copy-7.recorded.png").getRGB(0, 0, 2, 1, null, 0, 2)).containsExactly(0xFF000000, 0xFFFFFFFF);
    }

    @Test
    void refusesAFileAsItsFolder() throws IOException {
        Path file = Files.createFile(folder.resolve("taken"));

        assertThatThrownBy(() -> new ImageFolder(file)).hasMessageContaining("cannot write", file);
    }

    private static Exhibit copy(Status status) {
        return Exhibit.copy(7, 0, "glCopyTexImage2D", List.of(), status, "");
    }

    private BufferedImage read(String name) throws IOException {
        return ImageIO.read(folder.resolve(name).toFile());
    }
}
