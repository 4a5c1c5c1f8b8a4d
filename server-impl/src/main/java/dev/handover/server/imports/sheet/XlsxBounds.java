package dev.handover.server.imports.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.io.input.ProxyInputStream;

/**
 * Unpacks a workbook once without keeping it, to see that reading it takes bounded time and memory. The sizes that a ZIP
 * declares may be false, and the reader trusts a workbook's column numbers and its references to shared strings.
 */
final class XlsxBounds {
    private static final long MAX_UNPACKED = 200L << 20;
    /** Of one row, or one shared string. */
    private static final long MAX_PIECE = 2L << 20;
    /** The reader keeps the shared strings and the formats in memory. Each costs its characters and some more. */
    private static final long MAX_SHARED = 64L << 20;

    private static final int STRING_OVERHEAD = 48;
    private static final int MAX_DEPTH = 64;
    private static final Pattern CELL_ADDRESS = Pattern.compile("[A-Za-z]{1,3}\\d{1,7}");

    private final XMLInputFactory xml = XMLInputFactory.newFactory();
    private long unpacked;
    private long pieceStart;
    private long sharedStrings;
    private long sharedSize;
    private long highestReference = -1;

    private XlsxBounds() {
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    static void check(byte[] file) throws IOException {
        var bounds = new XlsxBounds();
        try (ZipFile zip = ZipFile.builder().setByteArray(file).get()) {
            for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
                if (entry.getGeneralPurposeBit().usesEncryption())
                    throw UnreadableFile.because("is a ZIP that is protected by a password. Unpack it first");
                try (InputStream part = bounds.counted(zip.getInputStream(entry))) {
                    bounds.walk(part);
                }
            }
            if (zip.getEntry("[Content_Types].xml") == null || zip.getEntry("xl/workbook.bin") != null)
                throw UnreadableFile.because(
                        "is a ZIP, or an ODS, XLSB or Numbers file, and no XLSX workbook. Unpack it, or save it as XLSX or CSV");
        }
        if (bounds.highestReference >= bounds.sharedStrings) throw UnreadableFile.damaged("XLSX");
    }

    private void walk(InputStream part) throws IOException {
        pieceStart = unpacked;
        try {
            walk(xml.createXMLStreamReader(part));
        } catch (XMLStreamException notXml) {
            // A picture, say. If the reader needs this part, it fails at the same place.
        }
        byte[] rest = new byte[8192];
        do pieceStart = unpacked;
        while (part.read(rest) >= 0);
    }

    private void walk(XMLStreamReader reader) throws XMLStreamException {
        int depth = 0;
        String piece = "";
        boolean refersToShared = false;
        while (reader.hasNext()) {
            int event = reader.next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                String name = reader.getLocalName();
                if (piece.isEmpty()) pieceStart = unpacked;
                if (piece.isEmpty() && (name.equals("row") || name.equals("si"))) piece = name;
                if (name.equals("si")) {
                    sharedStrings++;
                    keep(STRING_OVERHEAD);
                } else if (name.equals("xf") || name.equals("numFmt")) {
                    keep(STRING_OVERHEAD
                            + String.valueOf(reader.getAttributeValue(null, "formatCode"))
                                    .length());
                } else if (name.equals("c") && piece.equals("row")) {
                    String address = reader.getAttributeValue(null, "r");
                    if (address != null && !CELL_ADDRESS.matcher(address).matches())
                        throw UnreadableFile.damaged("XLSX");
                    refersToShared = "s".equals(reader.getAttributeValue(null, "t"));
                } else if (name.equals("v") && refersToShared) {
                    String index = reader.getElementText();
                    if (!index.isEmpty()) highestReference = Math.max(highestReference, Integer.parseInt(index));
                    continue;
                }
                if (++depth > MAX_DEPTH) throw UnreadableFile.damaged("XLSX");
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
                if (reader.getLocalName().equals(piece)) piece = "";
            } else if (reader.hasText() && piece.equals("si")) {
                keep(reader.getTextLength());
            }
        }
    }

    private void keep(int size) {
        sharedSize += size;
        if (sharedSize > MAX_SHARED) throw tooLarge();
    }

    private InputStream counted(InputStream part) {
        return new ProxyInputStream(part) {
            @Override
            protected void afterRead(int count) {
                unpacked += Math.max(0, count);
                if (unpacked > MAX_UNPACKED || unpacked - pieceStart > MAX_PIECE) throw tooLarge();
            }
        };
    }

    private static UnreadableFile tooLarge() {
        return UnreadableFile.tooLarge(
                "is a ZIP that is too large when unpacked: over 200 MB in all, or 2 MB in one row."
                        + " If it is a true workbook, save the sheet as CSV");
    }
}
