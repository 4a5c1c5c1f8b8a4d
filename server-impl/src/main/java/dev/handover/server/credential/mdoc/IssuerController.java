package dev.handover.server.credential.mdoc;

import dev.handover.api.IssuerApi;
import dev.handover.api.model.IssuerKey;
import dev.handover.api.model.IssuerKeyPage;
import jakarta.servlet.http.HttpServletRequest;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.Resource;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class IssuerController implements IssuerApi {
    private static final MediaType CWT = MediaType.valueOf(StatusList.CWT);
    private static final MediaType JWT = MediaType.valueOf(StatusList.JWT);
    private static final MediaType CRL = MediaType.valueOf("application/pkix-crl");

    private final IssuerKeys keys;
    private final Copies copies;
    private final HttpServletRequest request;

    IssuerController(IssuerKeys keys, Copies copies, HttpServletRequest request) {
        this.keys = keys;
        this.copies = copies;
        this.request = request;
    }

    @Override
    public ResponseEntity<Resource> getStatusList(String number, @Nullable String time) {
        if (time != null)
            throw new ProtocolError(
                    HttpStatus.NOT_IMPLEMENTED, "not_implemented", "Only the present list is kept. Leave out time.");
        StatusList list = Optional.of(number)
                .filter(text -> text.matches("0|[1-9]\\d{0,11}"))
                .flatMap(text -> copies.statusList(Long.parseLong(text)))
                .orElseThrow(
                        () -> new ProtocolError(HttpStatus.NOT_FOUND, "not_found", "No mDoc points to this list."));
        boolean cwt = prefersCwt();
        return ResponseEntity.ok()
                .contentType(cwt ? CWT : JWT)
                .varyBy(HttpHeaders.ACCEPT)
                .body(new ByteArrayResource(cwt ? list.asCwt(keys.signer()) : list.asJwt(keys.signer())));
    }

    @Override
    public ResponseEntity<Resource> getIssuerCrl() {
        return ResponseEntity.ok().contentType(CRL).body(new ByteArrayResource(keys.revocationList()));
    }

    @Override
    public ResponseEntity<IssuerKeyPage> listIssuerKeys(@Nullable Integer limit, @Nullable String nextToken) {
        var page = keys.list(limit, nextToken);
        return ResponseEntity.ok(new IssuerKeyPage(page.items()).nextToken(page.nextToken()));
    }

    @Override
    public ResponseEntity<IssuerKey> rotateIssuerKey(@Nullable String idempotencyKey) {
        return ResponseEntity.status(HttpStatus.CREATED).body(keys.rotate());
    }

    private boolean prefersCwt() {
        try {
            return MediaType.parseMediaTypes(request.getHeader(HttpHeaders.ACCEPT)).stream()
                    .filter(type -> type.equalsTypeAndSubtype(CWT) || type.equalsTypeAndSubtype(JWT))
                    .max(Comparator.comparingDouble(MediaType::getQualityValue))
                    .filter(best -> best.equalsTypeAndSubtype(CWT) && best.getQualityValue() > 0)
                    .isPresent();
        } catch (InvalidMediaTypeException unreadable) {
            return false;
        }
    }
}
