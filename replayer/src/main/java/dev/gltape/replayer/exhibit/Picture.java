package dev.gltape.replayer.exhibit;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.function.IntBinaryOperator;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** An upright 8-bit picture, for people to look at. */
public final class Picture {
    static {
        // With DISPLAY set, the JDK would otherwise load the X libraries, which a server may not have.
        System.setProperty("java.awt.headless", "true");
    }

    private final BufferedImage image;

    /** @param argb the colour at (x, y), with y counted from the bottom as in GL */
    Picture(int width, int height, boolean alpha, IntBinaryOperator argb) {
        image = new BufferedImage(width, height, alpha ? BufferedImage.TYPE_INT_ARGB : BufferedImage.TYPE_INT_RGB);
        int[] row = new int[width];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                row[x] = argb.applyAsInt(x, y);
            }
            image.getRaster().setDataElements(0, height - 1 - y, width, 1, row);
        }
    }

    public byte[] png() {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
