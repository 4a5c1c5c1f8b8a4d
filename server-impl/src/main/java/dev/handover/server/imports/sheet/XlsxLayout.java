package dev.handover.server.imports.sheet;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Collections;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.poi.ss.util.CellRangeAddress;

/** Finds in a sheet what the row reader does not tell: its merged cells, and whether its formulas were ever calculated. */
final class XlsxLayout {
    private final ZipFile zip;
    private final XMLInputFactory xml = XMLInputFactory.newFactory();

    XlsxLayout(ZipFile zip) {
        this.zip = zip;
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    /** Returns whether every formula has its result. Only one that is marked as text may have an empty one. */
    boolean read(String sheetId, Consumer<Merge> merges) throws IOException, XMLStreamException {
        boolean calculated = true;
        try (InputStream part = zip.getInputStream(partOf(sheetId))) {
            XMLStreamReader reader = xml.createXMLStreamReader(part);
            boolean isText = false;
            boolean lacksResult = false;
            while (reader.hasNext()) {
                if (reader.next() != XMLStreamConstants.START_ELEMENT) continue;
                switch (reader.getLocalName()) {
                    case "c" -> {
                        calculated &= !lacksResult;
                        lacksResult = false;
                        isText = "str".equals(reader.getAttributeValue(null, "t"));
                    }
                    case "f" -> lacksResult = !isText;
                    case "v" -> lacksResult &= reader.getElementText().isEmpty();
                    case "mergeCell" -> {
                        var range = CellRangeAddress.valueOf(reader.getAttributeValue(null, "ref"));
                        merges.accept(Merge.of(range));
                    }
                    // Rules for validation and colour have formulas too, and come last.
                    case "extLst" -> isText = true;
                    default -> {}
                }
            }
            return calculated && !lacksResult;
        }
    }

    private ZipArchiveEntry partOf(String sheetId) throws IOException, XMLStreamException {
        for (ZipArchiveEntry entry : Collections.list(zip.getEntries())) {
            if (!entry.getName().matches("(?i)(.*/)?_rels/workbook[^/]*\\.rels")) continue;
            try (InputStream part = zip.getInputStream(entry)) {
                XMLStreamReader reader = xml.createXMLStreamReader(part);
                while (reader.hasNext()) {
                    if (reader.next() != XMLStreamConstants.START_ELEMENT
                            || !sheetId.equals(reader.getAttributeValue(null, "Id"))) continue;
                    URI target = URI.create("/" + entry.getName())
                            .resolve("..")
                            .resolve(reader.getAttributeValue(null, "Target"));
                    return requireNonNull(zip.getEntry(target.getPath().substring(1)));
                }
            }
        }
        throw UnreadableFile.damaged("XLSX");
    }
}
