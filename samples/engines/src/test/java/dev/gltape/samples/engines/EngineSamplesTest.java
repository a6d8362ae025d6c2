package dev.gltape.samples.engines;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.texel.TexelImage;
import dev.gltape.samples.harness.Java25;
import dev.gltape.samples.harness.Program;
import dev.gltape.samples.harness.Recording;
import dev.gltape.samples.harness.Sample;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

@Execution(ExecutionMode.CONCURRENT)
class EngineSamplesTest {
    private static final int FRAMES = Integer.getInteger("gltape.frames", 12);
    /** These make no copy, or only resolve samples, which the reference engine leaves to Mesa. */
    private static final Set<Sample> NOTHING_TO_JUDGE =
            Set.of(Sample.JMONKEYENGINE, Sample.OLD_VOXELS, Sample.PROCESSING);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void replaysEveryFrameAndCopyBitForBit(Sample sample) {
        assertReplaysExactly(sample.program(FRAMES), NOTHING_TO_JUDGE.contains(sample) ? 0 : FRAMES - 1);
    }

    @Test
    @Tag(Java25.TAG)
    void replaysLibGdxOnJava25() {
        assertReplaysExactly(Sample.LIBGDX.program(FRAMES).onJava25(), FRAMES);
    }

    private void assertReplaysExactly(Program program, int leastCopies) {
        Recording recording = program.recordAll(folder.resolve("sample.gltape"));

        List<TexelImage> pictures = recording.contents().pictures();
        assertThat(pictures.stream().map(TexelImage::data).distinct().count())
                .as("the picture moves")
                .isGreaterThanOrEqualTo(FRAMES - 1);
        assertThat(colours(pictures.get(pictures.size() - 1)))
                .as("the picture has something in it")
                .isGreaterThan(100);
        recording.replay().assertExact(FRAMES - 1).assertClean(leastCopies);
    }

    private static long colours(TexelImage picture) {
        IntBuffer pixels = picture.data().asIntBuffer();
        return IntStream.range(0, pixels.limit()).map(pixels::get).distinct().count();
    }
}
