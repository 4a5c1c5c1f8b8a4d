package dev.handover.server.barcode;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.PlanarYUVLuminanceSource;
import com.google.zxing.common.HybridBinarizer;
import dev.handover.server.platform.Refusal;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A picture as the brightness of its pixels. */
final class Frame {
    private static final int MOST_PIXELS = 4_000_000;
    private static final int LONGEST_SIDE = 4096;
    /** A progressive JPEG has about ten. Each costs a pass over all its pixels, and a crafted one can have thousands. */
    private static final int MOST_JPEG_SCANS = 20;

    private static final byte[] JPEG = {(byte) 0xFF, (byte) 0xD8};
    private static final byte[] PNG = {(byte) 0x89, 'P'};

    private final byte[] brightness;
    private final int width;
    private final int height;

    private Frame(byte[] brightness, int width, int height) {
        this.brightness = brightness;
        this.width = width;
        this.height = height;
    }

    /** The size is checked before any pixel is unpacked. */
    static Frame decode(byte[] file) {
        ImageReader reader = ImageIO.getImageReadersByFormatName(formatOf(file)).next();
        // ImageIO's usual stream would keep a copy of the frame in a temporary file.
        try (var input = new MemoryCacheImageInputStream(new ByteArrayInputStream(file))) {
            reader.setInput(input, true, true);
            int width = reader.getWidth(0);
            int height = reader.getHeight(0);
            if (Math.max(width, height) > LONGEST_SIDE || width * height > MOST_PIXELS)
                throw Refusal.invalid(
                        "image",
                        "is %d by %d pixels, and may have 4 million, with at most %d on a side"
                                .formatted(width, height, LONGEST_SIDE));
            return of(reader.read(0));
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException damaged) {
            throw Refusal.invalid("image", "is damaged or cut short");
        } finally {
            reader.dispose();
        }
    }

    BinaryBitmap blackAndWhite() {
        return new BinaryBitmap(new HybridBinarizer(
                new PlanarYUVLuminanceSource(brightness, width, height, 0, 0, width, height, false)));
    }

    /** By a quarter. */
    Frame turned() {
        byte[] turned = new byte[brightness.length];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) turned[x * height + height - 1 - y] = brightness[y * width + x];
        }
        return new Frame(turned, /* width= */ height, /* height= */ width);
    }

    private static String formatOf(byte[] file) {
        byte[] start = Arrays.copyOf(file, 2);
        if (Arrays.equals(start, PNG)) return "png";
        if (!Arrays.equals(start, JPEG)) throw Refusal.invalid("image", "is not a JPEG or a PNG");
        long scans = IntStream.range(1, file.length)
                .filter(i -> file[i - 1] == (byte) 0xFF && file[i] == (byte) 0xDA)
                .count();
        if (scans > MOST_JPEG_SCANS)
            throw Refusal.invalid("image", "is a JPEG of more than " + MOST_JPEG_SCANS + " scans");
        return "jpeg";
    }

    /** What is transparent counts as white, which is how a barcode without a background is meant. */
    private static Frame of(BufferedImage image) {
        int width = image.getWidth();
        byte[] brightness = new byte[width * image.getHeight()];
        int[] row = new int[width];
        for (int y = 0; y < image.getHeight(); y++) {
            image.getRGB(0, y, width, 1, row, 0, width);
            for (int x = 0; x < width; x++) {
                int pixel = row[x];
                int grey = ((pixel >> 16 & 0xFF) + 2 * (pixel >> 8 & 0xFF) + (pixel & 0xFF)) / 4;
                brightness[y * width + x] = (byte) (pixel >>> 24 < 0x80 ? 0xFF : grey);
            }
        }
        return new Frame(brightness, width, image.getHeight());
    }
}
