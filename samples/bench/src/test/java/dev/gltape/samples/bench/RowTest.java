package dev.gltape.samples.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;

class RowTest {
    @Test
    void showsMediansAndRangesAndAMetTarget() {
        Row row = new Row("Frame", "ms");
        DoubleStream.of(12, 10, 8).forEach(row.bare::add);
        DoubleStream.of(100, 10.5, 10, 11).forEach(row.gltape::add);

        assertThat(row.atMostTimesBare(1.1).markdown())
                .isEqualTo("| Frame | 10 ms (8 to 12) | 10.8 ms (10 to 100) |  | 1.07 × bare | ≤ 1.10 | yes |");
    }

    @Test
    void showsAMissedTarget() {
        Row row = new Row("Frame", "ms");
        row.bare.add(10);
        row.gltape.add(12.345);

        assertThat(row.atMostTimesBare(1.1).markdown()).endsWith("| 12.3 ms |  | 1.23 × bare | ≤ 1.10 | **no** |");
    }
}
