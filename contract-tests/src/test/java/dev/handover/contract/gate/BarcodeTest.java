package dev.handover.contract.gate;

import static dev.handover.contract.support.Bodies.anyVin;
import static dev.handover.contract.support.Bodies.object;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.zxing.BarcodeFormat;
import dev.handover.contract.support.Answer;
import dev.handover.contract.support.Api;
import dev.handover.contract.support.TestServer;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BarcodeTest {
    private static final Api GATE = TestServer.shared().newClient().newKey("gate");

    @ParameterizedTest
    @CsvSource({
        "CODE_39, false",
        "CODE_39, true",
        "CODE_128, false",
        "DATA_MATRIX, false",
        "QR_CODE, true",
        "PDF_417, true"
    })
    void readsEachFormatUprightOrOnEnd(BarcodeFormat format, boolean onEnd) {
        String vin = anyVin();

        Answer read = read(Photos.of(format, vin, onEnd)).expect(200);

        assertThat(read.at("barcodes").findValuesAsString("format")).containsExactly(format.name());
        assertThat(read.text("barcodes/0/text")).isEqualTo(vin);
    }

    @Test
    void aFrameWithNothingInItIsNoError() {
        assertThat(read(blank(1, 1, "png")).expect(200).at("barcodes")).isEmpty();
        assertThat(read(blank(320, 240, "jpeg")).expect(200).at("barcodes")).isEmpty();
    }

    @Test
    void whatIsNoFrameOrTooLargeIsRefusedWithItsCause() {
        String manyScans = Base64.getEncoder().encodeToString(HexFormat.of().parseHex("ffd8" + "ffda".repeat(21)));

        assertThat(complaint(blank(2100, 2000, "png"))).contains("2100 by 2000");
        assertThat(complaint(blank(5000, 1, "png"))).contains("4096");
        assertThat(complaint(blank(9, 9, "gif"))).contains("not a JPEG or a PNG");
        assertThat(complaint(blank(99, 99, "png").substring(0, 60))).contains("damaged");
        assertThat(complaint(blank(99, 99, "jpeg").substring(0, 60))).contains("damaged");
        assertThat(complaint(manyScans)).contains("scans");
        assertThat(complaint("data:image/png;base64," + blank(1, 1, "png"))).contains("data: URL");
    }

    private static String blank(int width, int height, String format) {
        return Photos.base64(new BufferedImage(width, height, BufferedImage.TYPE_BYTE_BINARY), format);
    }

    private static String complaint(String image) {
        return read(image).expect(400, "VALIDATION_ERROR").text("message");
    }

    private static Answer read(String image) {
        return GATE.post("/v1/barcodes", object("image", image));
    }
}
