package dev.gltape.replayer.compare;

import static org.assertj.core.api.Assertions.assertThat;

import dev.gltape.formats.texel.TexelImage;
import dev.gltape.formats.texel.TexelLayout;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ComparisonTest {
    private static final int SIDE = 96;

    @Test
    void saysHowManyDifferByHowMuchAndWhere() {
        TexelImage spotted = grey((x, y) -> x == 3 && y == 5 ? 110 : x == 7 && y == 6 ? 101 : 100);

        Comparison comparison = Comparison.of(grey((x, y) -> 100), spotted, true);

        assertThat(comparison.match()).isEqualTo(Match.DIFFERING);
        assertThat(comparison.description())
                .isEqualTo("2 of 9216 texels differ, by up to 10/255 at (3, 5), within the 5x2 region at (3, 5)");
    }

    @Test
    void equalValuesAreExactInAnyLayout() {
        TexelImage narrow = new TexelImage(1, 1, TexelLayout.RGBA8, ByteBuffer.wrap(new byte[] {0, -1, 0x33, 0}));
        TexelImage wide =
                new TexelImage(1, 1, TexelLayout.RGBA16, ByteBuffer.wrap(new byte[] {0, 0, -1, -1, 0x33, 0x33, 0, 0}));

        assertThat(Comparison.of(narrow, wide, true).match()).isEqualTo(Match.EXACT);
    }

    @Test
    void otherSizesDiffer() {
        Comparison comparison = Comparison.of(
                floats(TexelLayout.DEPTH32F, 2, (x, y) -> 0), floats(TexelLayout.DEPTH32F, 3, (x, y) -> 0), false);

        assertThat(comparison.match()).isEqualTo(Match.DIFFERING);
        assertThat(comparison.description()).contains("2x2", "3x3");
    }

    @Test
    void undefinedTexelsAreCountedApart() {
        BitSet undefined = new BitSet();
        undefined.set(0, SIDE);

        Comparison comparison =
                Comparison.of(grey((x, y) -> 0), grey((x, y) -> y == 0 ? 9 : 0), Tolerance.NONE, undefined);

        assertThat(List.of(comparison.match(), comparison.ignored())).containsExactly(Match.EXACT, 96L);
    }

    static Stream<Arguments> twoCorrectRenderers() {
        return Stream.of(
                pair("rounding", (x, y) -> x + y, (x, y) -> x + y + 1 + x % 2),
                pair("an edge one pixel off", (x, y) -> x > 40 ? 255 : 0, (x, y) -> x > 41 ? 255 : 0),
                pair("an antialiased edge", (x, y) -> x > y ? 255 : 0, (x, y) -> x == y ? 128 : x > y ? 255 : 0),
                pair("a line one pixel off", (x, y) -> y == 9 ? 255 : 0, (x, y) -> y == 10 ? 255 : 0),
                pair(
                        "a texture sampled one texel off",
                        ComparisonTest::noise,
                        (x, y) -> noise(Math.min(x + 1, SIDE - 1), y)),
                pair("another mipmap level", (x, y) -> (x / 2 + y / 2) % 2 * 255, (x, y) -> 128),
                pair("a shadow three pixels off", (x, y) -> x > 40 ? 160 : 100, (x, y) -> x > 43 ? 160 : 100),
                pair("a sliver", (x, y) -> 200, (x, y) -> y == 9 && x < 6 ? 0 : 200),
                pair("two cracks", (x, y) -> 200, (x, y) -> x == y && x % 50 == 7 ? 0 : 200));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("twoCorrectRenderers")
    void isClose(String name, TexelImage a, TexelImage b) {
        assertThat(Comparison.of(a, b, false).match()).isEqualTo(Match.CLOSE);
        assertThat(Comparison.of(b, a, false).match()).isEqualTo(Match.CLOSE);
    }

    static Stream<Arguments> faults() {
        return Stream.of(
                pair("a 2x2 object", (x, y) -> 100, (x, y) -> x / 2 == 9 && y / 2 == 9 ? 170 : 100),
                pair("a thin line", (x, y) -> 0, (x, y) -> x == y && x < 12 ? 255 : 0),
                pair("a faint patch", (x, y) -> 100, (x, y) -> x < 12 && y < 12 ? 108 : 100),
                pair(
                        "a small object on a busy texture",
                        ComparisonTest::noise,
                        (x, y) -> x / 12 == 2 && y / 12 == 2 ? 0 : noise(x, y)),
                pair("a busy texture made darker", ComparisonTest::noise, (x, y) -> noise(x, y) * 2 / 3),
                pair("a star field", (x, y) -> 0, (x, y) -> x % 12 == 0 && y % 12 == 0 ? 255 : 0),
                pair("an edge three pixels off", (x, y) -> x > 40 ? 255 : 0, (x, y) -> x > 43 ? 255 : 0));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("faults")
    void isDiffering(String name, TexelImage a, TexelImage b) {
        assertThat(Comparison.of(a, b, false).match()).isEqualTo(Match.DIFFERING);
        assertThat(Comparison.of(b, a, false).match()).isEqualTo(Match.DIFFERING);
    }

    @Test
    void pointsAtTheFaultAndNotAtTheEdges() {
        TexelImage scene = grey((x, y) -> x > 80 ? 255 : 0);
        TexelImage other = grey((x, y) -> x > 81 ? 255 : x / 4 == 2 && y / 4 == 5 ? 60 : 0);

        assertThat(Comparison.of(scene, other, false).region()).isEqualTo(new Region(8, 20, 4, 4));
    }

    @Test
    void depthIsJudgedWithinTheRangeThatTheSceneUses() {
        TexelImage far = floats(TexelLayout.DEPTH32F, 16, (x, y) -> 1_000_000);

        assertThat(Comparison.of(
                                far,
                                floats(TexelLayout.DEPTH32F, 16, (x, y) -> x < 3 && y < 3 ? 998_000 : 1_000_000),
                                false)
                        .match())
                .isEqualTo(Match.DIFFERING);
        assertThat(Comparison.of(far, floats(TexelLayout.DEPTH32F, 16, (x, y) -> 999_999), false)
                        .match())
                .isEqualTo(Match.CLOSE);
    }

    @Test
    void brightFloatsAreJudgedByTheirRatio() {
        TexelImage bright = floats(TexelLayout.RGBA32F, 16, (x, y) -> 500_000_000);

        assertThat(Comparison.of(bright, floats(TexelLayout.RGBA32F, 16, (x, y) -> 501_000_000), false)
                        .match())
                .isEqualTo(Match.CLOSE);
        assertThat(Comparison.of(bright, floats(TexelLayout.RGBA32F, 16, (x, y) -> 600_000_000), false)
                        .match())
                .isEqualTo(Match.DIFFERING);
    }

    private static Arguments pair(String name, IntBinaryOperator a, IntBinaryOperator b) {
        return Arguments.of(name, grey(a), grey(b));
    }

    private static int noise(int x, int y) {
        return new SplittableRandom((long) y * SIDE + x).nextInt(256);
    }

    private static TexelImage grey(IntBinaryOperator level) {
        ByteBuffer texels = ByteBuffer.allocate(SIDE * SIDE * 4);
        for (int at = 0; at < SIDE * SIDE; at++) {
            texels.putInt(level.applyAsInt(at % SIDE, at / SIDE) * 0x01010100 | 0xFF);
        }
        return new TexelImage(SIDE, SIDE, TexelLayout.RGBA8, texels.flip());
    }

    private static TexelImage floats(TexelLayout layout, int side, IntBinaryOperator millionths) {
        ByteBuffer texels =
                ByteBuffer.allocate(side * side * layout.texelBytes()).order(ByteOrder.LITTLE_ENDIAN);
        while (texels.hasRemaining()) {
            int at = texels.position() / layout.texelBytes();
            texels.putFloat(millionths.applyAsInt(at % side, at / side) / 1e6f);
        }
        return new TexelImage(side, side, layout, texels.flip());
    }
}
