package dev.handover.server.yard.stock;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.handover.api.StockApi;
import dev.handover.api.model.StockPage;
import dev.handover.api.model.StockState;
import dev.handover.api.model.StockVehicle;
import dev.handover.server.access.Caller;
import dev.handover.server.access.ClientId;
import dev.handover.server.access.ClientStore;
import dev.handover.server.platform.Crypto;
import dev.handover.server.platform.Refusal;
import dev.handover.server.platform.Transactions;
import dev.handover.server.platform.query.Paging;
import dev.handover.server.platform.spec.TextFormat;
import dev.handover.server.site.Sites;
import dev.handover.server.vehicle.Vin;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Clock;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ContentDisposition;
import org.springframework.http.HttpHeaders;
import org.springframework.http.InvalidMediaTypeException;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.RestController;

@RestController
class StockController implements StockApi {
    private static final MediaType CSV = new MediaType("text", "csv", UTF_8);

    private final Sites sites;
    private final StockStore store;
    private final ClientStore clients;
    private final Transactions transactions;
    private final Clock clock;
    private final HttpServletRequest request;
    private final HttpServletResponse response;

    StockController(
            Sites sites,
            StockStore store,
            ClientStore clients,
            Transactions transactions,
            Clock clock,
            HttpServletRequest request,
            HttpServletResponse response) {
        this.sites = sites;
        this.store = store;
        this.clients = clients;
        this.transactions = transactions;
        this.clock = clock;
        this.request = request;
        this.response = response;
    }

    /** Null once the answer is written as CSV, which the generated interface has no type for. */
    @Override
    public @Nullable ResponseEntity<StockPage> listStock(
            String facilityId,
            @Nullable StockState state,
            @Nullable String q,
            @Nullable OffsetDateTime releasedSince,
            @Nullable Integer limit,
            @Nullable String nextToken) {
        ClientId caller = Caller.current().clientId();
        String id = requireNonNull(sites.operatedFacility(facilityId, caller).area())
                .id();
        var now = OffsetDateTime.now(clock);
        var query = new StockQuery(id, caller, state, q, requireNonNullElse(releasedSince, now.minusDays(1)), now);
        response.addHeader(HttpHeaders.VARY, HttpHeaders.ACCEPT);
        if (prefersCsv()) {
            export(query);
            return null;
        }
        int size = requireNonNullElse(limit, Paging.DEFAULT_LIMIT);
        var found = new ArrayList<StockVehicle>();
        store.forEach(query, after(nextToken), size + 1, found::add);
        return ResponseEntity.ok(new StockPage()
                .items(found.stream().limit(size).toList())
                .counts(store.count(query))
                .nextToken(
                        found.size() > size
                                ? Crypto.base64Url(found.get(size - 1).getVin().getBytes(UTF_8))
                                : null));
    }

    private void export(StockQuery query) {
        var file = new StockCsv(new CarrierNames(clients.carriers()));
        transactions.beforehand(() -> store.forEach(query, "", Integer.MAX_VALUE, file::add));
        response.setContentType(CSV.toString());
        response.setHeader(
                HttpHeaders.CONTENT_DISPOSITION,
                ContentDisposition.attachment()
                        .filename(query.facilityId() + "-stock.csv")
                        .build()
                        .toString());
        try {
            response.getOutputStream().write(file.bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Generated clients accept every type that the spec lists, and can read only the JSON. */
    private boolean prefersCsv() {
        try {
            List<MediaType> accepted =
                    MediaType.parseMediaTypes(Collections.list(request.getHeaders(HttpHeaders.ACCEPT)));
            return quality(accepted, CSV) > quality(accepted, MediaType.APPLICATION_JSON);
        } catch (InvalidMediaTypeException unreadable) {
            return false;
        }
    }

    private static double quality(List<MediaType> accepted, MediaType type) {
        return accepted.stream()
                .filter(type::equalsTypeAndSubtype)
                .mapToDouble(MediaType::getQualityValue)
                .max()
                .orElse(0);
    }

    /** The token is the last VIN that the caller was shown, so it needs no seal. */
    private static String after(@Nullable String nextToken) {
        if (nextToken == null) return "";
        try {
            return Vin.parse(new String(Base64.getUrlDecoder().decode(nextToken), UTF_8))
                    .value();
        } catch (IllegalArgumentException | TextFormat.Invalid garbled) {
            throw Refusal.invalid("nextToken", "is not a token from an earlier page");
        }
    }
}
