package dev.handover.server.credential.mdoc;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.WriterException;
import com.google.zxing.qrcode.decoder.ErrorCorrectionLevel;
import com.google.zxing.qrcode.encoder.ByteMatrix;
import com.google.zxing.qrcode.encoder.Encoder;
import java.util.Base64;
import org.jspecify.annotations.Nullable;

/** QR codes, each as an SVG image in a {@code data:} URL. */
public final class QrCodes {
    private static final int QUIET_ZONE = 4;

    private QrCodes() {}

    public static String of(String link) {
        try {
            return image(Encoder.encode(link, ErrorCorrectionLevel.M).getMatrix());
        } catch (WriterException e) {
            throw new IllegalStateException("HANDOVER_PUBLIC_URL is too long for a QR code", e);
        }
    }

    /**
     * For a whole OpenID4VC message. A screen has no stains, so it spends the least on correction and stays coarser.
     *
     * @return null if no QR code can hold it
     */
    public static @Nullable String forWalletApp(String message) {
        try {
            return image(Encoder.encode(message, ErrorCorrectionLevel.L).getMatrix());
        } catch (WriterException tooLong) {
            return null;
        }
    }

    private static String image(ByteMatrix modules) {
        var path = new StringBuilder();
        for (int y = 0; y < modules.getHeight(); y++) {
            for (int x = 0; x < modules.getWidth(); x++) {
                int start = x;
                while (x < modules.getWidth() && modules.get(x, y) == 1) x++;
                if (x > start) path.append("M" + (start + QUIET_ZONE) + " " + (y + QUIET_ZONE) + ".5h" + (x - start));
            }
        }
        String svg = """
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %1$s %1$s" shape-rendering="crispEdges">\
                <rect width="%1$s" height="%1$s" fill="#fff"/><path stroke="#000" d="%2$s"/></svg>""".formatted(modules.getWidth() + 2 * QUIET_ZONE, path);
        return "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8));
    }
}
