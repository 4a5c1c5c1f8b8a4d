package dev.handover.server.operations;

import dev.handover.api.OperationsApi;
import dev.handover.api.model.Health;
import dev.handover.server.platform.spec.Contract;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class OperationsController implements OperationsApi {
    private static final MediaType PROMETHEUS_TEXT = MediaType.parseMediaType("text/plain;version=0.0.4;charset=utf-8");

    private final Readiness readiness;
    private final PrometheusMeterRegistry meters;

    OperationsController(Readiness readiness, PrometheusMeterRegistry meters) {
        this.readiness = readiness;
        this.meters = meters;
    }

    @Override
    public ResponseEntity<Health> getHealth() {
        return getReadiness();
    }

    @Override
    public ResponseEntity<Health> getReadiness() {
        readiness.require();
        return getLiveness();
    }

    @Override
    public ResponseEntity<Health> getLiveness() {
        return ResponseEntity.ok(new Health("UP", Contract.INSTANCE.version()));
    }

    @Override
    public ResponseEntity<String> getMetrics() {
        return ResponseEntity.ok().contentType(PROMETHEUS_TEXT).body(meters.scrape());
    }
}
