package dev.handover.server.report;

import dev.handover.api.ReportsApi;
import dev.handover.server.access.Caller;
import dev.handover.server.ledger.Ledger;
import dev.handover.server.platform.Json;
import dev.handover.server.vehicle.Vin;
import java.util.List;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class ReportController implements ReportsApi {
    private final Dossiers dossiers;
    private final Ledger ledger;

    ReportController(Dossiers dossiers, Ledger ledger) {
        this.dossiers = dossiers;
        this.ledger = ledger;
    }

    @Override
    public ResponseEntity<Resource> getCustodyReport(String writtenVin) {
        Vin vin = Vin.parse(writtenVin);
        Dossier dossier = dossiers.of(Caller.current(), vin);
        List<Section> sections = ReportText.of(dossier);
        byte[] sealed = ledger.seal(dossier.export().set("report", Json.MAPPER.valueToTree(sections)));
        String name = "custody-" + vin.value();
        byte[] pdf = ReportPdf.of("Custody report for " + vin.value(), sections, name + ".json", sealed);
        return ResponseEntity.ok()
                .contentType(MediaType.APPLICATION_PDF)
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        ContentDisposition.attachment()
                                .filename(name + ".pdf")
                                .build()
                                .toString())
                .body(new ByteArrayResource(pdf));
    }
}
