package dev.gltape.replayer.exhibit;

import dev.gltape.formats.texel.TexelImage;
import dev.gltape.formats.texel.TexelLayout;
import java.util.DoubleSummaryStatistics;
import java.util.List;

/** Turns texel values into colours: {@code black} and below are black, {@code white} and above are white. */
public record Shading(double black, double white) {
    private static final Shading UNIT = new Shading(0, 1);

    /** 0 to 1 for colours. Depth, stencil and integers would look flat so, and are stretched over what they hold. */
    public static Shading fitting(List<TexelImage> images) {
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        images.stream().filter(image -> isStretched(image.layout())).forEach(image -> collect(image, values));
        if (values.getCount() == 0) {
            return UNIT;
        }
        return values.getMin() < values.getMax()
                ? new Shading(values.getMin(), values.getMax())
                : new Shading(Math.min(0, values.getMin()), Math.max(1, values.getMax()));
    }

    Picture picture(TexelImage image, boolean alpha) {
        return new Picture(image.width(), image.height(), alpha, (x, y) -> argb(image, x, y));
    }

    /** An opaque picture that fits a square of that size, each pixel the mean of four samples. */
    public Picture thumbnail(TexelImage image, int size) {
        double step = Math.max(1, Math.max(image.width(), image.height()) / (double) size);
        int width = Math.max(1, (int) (image.width() / step));
        int height = Math.max(1, (int) (image.height() / step));
        return new Picture(width, height, false, (x, y) -> {
            int sum = 0;
            for (int sample = 0; sample < 4; sample++) {
                int fromX = Math.min(image.width() - 1, (int) ((x + 0.25 + 0.5 * (sample & 1)) * step));
                int fromY = Math.min(image.height() - 1, (int) ((y + 0.25 + 0.5 * (sample >> 1)) * step));
                sum += (argb(image, fromX, fromY) >> 2) & 0x3F3F3F;
            }
            return sum;
        });
    }

    int argb(TexelImage image, int x, int y) {
        int first = level(image.value(x, y, 0));
        if (image.layout().channels() == 1) {
            return 0xFF000000 | first * 0x010101;
        }
        int alpha = isStretched(image.layout()) ? 0xFF : level(image.value(x, y, 3));
        return alpha << 24 | first << 16 | level(image.value(x, y, 1)) << 8 | level(image.value(x, y, 2));
    }

    private int level(double value) {
        return (int) Math.round(255 * Math.max(0, Math.min(1, (value - black) / (white - black))));
    }

    private static boolean isStretched(TexelLayout layout) {
        return layout.channels() == 1 || layout == TexelLayout.RGBA32I || layout == TexelLayout.RGBA32UI;
    }

    private static void collect(TexelImage image, DoubleSummaryStatistics values) {
        int shown = Math.min(3, image.layout().channels());
        for (int y = 0; y < image.height(); y++) {
            for (int x = 0; x < image.width(); x++) {
                for (int channel = 0; channel < shown; channel++) {
                    double value = image.value(x, y, channel);
                    if (Double.isFinite(value)) {
                        values.accept(value);
                    }
                }
            }
        }
    }
}
