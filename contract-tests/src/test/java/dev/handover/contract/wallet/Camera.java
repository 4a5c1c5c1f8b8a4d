package dev.handover.contract.wallet;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.zxing.common.BitMatrix;
import com.google.zxing.qrcode.decoder.Decoder;
import java.util.Base64;
import java.util.regex.Pattern;

/** Reads the QR codes that the API answers with. */
final class Camera {
    private Camera() {}

    /** Reads the image's horizontal strokes back into modules, less the quiet zone of four. */
    static String scan(String image) throws Exception {
        String svg = new String(Base64.getDecoder().decode(image.substring(image.indexOf(',') + 1)), UTF_8);
        var modules = new BitMatrix(Integer.parseInt(svg.replaceFirst(".*viewBox=\"0 0 (\\d+).*", "$1")) - 8);
        Pattern.compile("M(\\d+) (\\d+)\\.5h(\\d+)")
                .matcher(svg)
                .results()
                .forEach(stroke -> modules.setRegion(
                        Integer.parseInt(stroke.group(1)) - 4,
                        Integer.parseInt(stroke.group(2)) - 4,
                        Integer.parseInt(stroke.group(3)),
                        1));
        return new Decoder().decode(modules).getText();
    }
}
