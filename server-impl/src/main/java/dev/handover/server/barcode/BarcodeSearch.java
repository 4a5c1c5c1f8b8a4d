package dev.handover.server.barcode;

import com.google.zxing.BinaryBitmap;
import com.google.zxing.DecodeHintType;
import com.google.zxing.Reader;
import com.google.zxing.ReaderException;
import com.google.zxing.Result;
import com.google.zxing.datamatrix.DataMatrixReader;
import com.google.zxing.oned.Code128Reader;
import com.google.zxing.oned.Code39Reader;
import com.google.zxing.pdf417.PDF417Reader;
import com.google.zxing.qrcode.QRCodeReader;
import dev.handover.api.model.Barcode;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Looks for each format by itself, since a door label has several barcodes and only the caller knows which it wants. */
final class BarcodeSearch {
    private static final Map<DecodeHintType, Boolean> THOROUGH = Map.of(DecodeHintType.TRY_HARDER, true);

    private BarcodeSearch() {}

    static List<Barcode> in(Frame frame) {
        BinaryBitmap upright = frame.blackAndWhite();
        BinaryBitmap turned = frame.turned().blackAndWhite();
        Stream<Optional<Barcode>> squares =
                Stream.of(new QRCodeReader(), new DataMatrixReader()).map(reader -> read(reader, upright));
        // These are read along rows, and a label on a door's pillar stands on end.
        Stream<Optional<Barcode>> strips = Stream.of(new PDF417Reader(), new Code39Reader(), new Code128Reader())
                .map(reader -> read(reader, upright).or(() -> read(reader, turned)));
        return Stream.concat(squares, strips).flatMap(Optional::stream).toList();
    }

    private static Optional<Barcode> read(Reader reader, BinaryBitmap picture) {
        try {
            Result found = reader.decode(picture, THOROUGH);
            return Optional.of(new Barcode(found.getBarcodeFormat().name(), found.getText()));
        } catch (ReaderException | IllegalArgumentException | IndexOutOfBoundsException none) {
            // ZXing's detectors can step off the edge of a picture that only resembles a barcode.
            return Optional.empty();
        }
    }
}
