package dev.handover.contract.gate;

import com.google.zxing.BarcodeFormat;
import com.google.zxing.EncodeHintType;
import com.google.zxing.MultiFormatWriter;
import com.google.zxing.WriterException;
import com.google.zxing.common.BitMatrix;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Map;
import java.util.Random;
import javax.imageio.ImageIO;

/** Made-up camera frames. */
final class Photos {
    private static final int WIDTH = 800;
    private static final int HEIGHT = 600;

    private Photos() {}

    /** A base64 JPEG with the barcode in its middle, in grey on grey, with noise and uneven light. */
    static String of(BarcodeFormat format, String text, boolean onEnd) {
        BitMatrix bars = encode(format, text);
        if (onEnd) bars.rotate90();
        var image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        var noise = new Random(1);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                int u = x - (WIDTH - bars.getWidth()) / 2;
                int v = y - (HEIGHT - bars.getHeight()) / 2;
                boolean ink = u >= 0 && v >= 0 && u < bars.getWidth() && v < bars.getHeight() && bars.get(u, v);
                image.setRGB(x, y, 0x010101 * ((ink ? 40 : 160) + x / 20 + noise.nextInt(10)));
            }
        }
        return base64(image, "jpeg");
    }

    static String base64(BufferedImage image, String format) {
        var file = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, format, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Base64.getEncoder().encodeToString(file.toByteArray());
    }

    private static BitMatrix encode(BarcodeFormat format, String text) {
        try {
            return new MultiFormatWriter().encode(text, format, 560, 200, Map.of(EncodeHintType.MARGIN, 0));
        } catch (WriterException e) {
            throw new AssertionError(e);
        }
    }
}
