package dev.handover.contract.pact;

import static dev.handover.api.model.ErrorCode.IMPORT_REJECTED;
import static dev.handover.api.model.ErrorCode.NOT_SITE_KEEPER;
import static dev.handover.contract.pact.Call.call;
import static dev.handover.contract.pact.Examples.FACILITY;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.handover.client.model.StockState;
import dev.handover.sdk.HandoverClient;
import dev.handover.sdk.ImportParams;
import dev.handover.sdk.StockListParams;
import java.util.List;
import java.util.function.BiFunction;

/** A facility's vehicles, and the files that hold, clear and authorize them. */
final class StockContracts {
    private static final String OPERATED = "a facility that another client operates";
    private static final String KEEPER = "the site's keeper is calling";
    private static final String HELD = "the vehicle is on hold";

    private StockContracts() {}

    static List<HttpInteraction> all() {
        String vehicles = "GET /v1/facilities/${facilityId}/vehicles";
        Call held = call(
                vehicles + "?state=held&q=${vin}",
                sdk -> sdk.stock()
                        .list(
                                FACILITY,
                                StockListParams.all().state(StockState.HELD).search(Examples.VIN))
                        .firstPage());
        Call export = call(vehicles, sdk -> sdk.stock().export(FACILITY, StockListParams.all()))
                .header("Accept", "text/csv");
        String stock = "POST /v1/imports?kind=stock&facilityId=${facilityId}";
        Call holding = upload(
                stock + "&liftHolds=true&columns=vin=Unit",
                "Unit,Status\n1M8GDM9AXKP042788,unpaid\n",
                (sdk, file) -> sdk.imports()
                        .stock(
                                FACILITY,
                                file,
                                ImportParams.defaults().liftHolds(true).column("vin", "Unit")));
        Call guessing = upload(
                stock,
                "VIN,Status\n1M8GDM9AXKP042788,maybe\n",
                (sdk, file) -> sdk.imports().stock(FACILITY, file, ImportParams.defaults()));
        Call rehearsing = upload(
                "POST /v1/imports?kind=permits&facilityId=${facilityId}&dryRun=true",
                "VIN,Destination,Driver\n1M8GDM9AXKP042788,Columbus,Driver 417\n",
                (sdk, file) -> sdk.imports()
                        .permits(FACILITY, file, ImportParams.defaults().dryRun(true)));
        return List.of(
                held.given(OPERATED, HELD, KEEPER)
                        .answers(
                                200,
                                "{items: [{vin: '${vin}', state: 'held', version: 1, blockers: ['Title pending'], driverNames: []}]}"),
                held.given(OPERATED).isRefused(NOT_SITE_KEEPER),
                export.given(OPERATED, KEEPER)
                        .answers(200, "VIN,Status,Carrier,Reason,Reference,Until,Vehicle,Driver,Since\r\n"),
                holding.given(OPERATED, KEEPER)
                        .answers(
                                200,
                                "{applied: true, counts: {held: 1}, notices: [], rows: [{line: 2, outcome: 'held'}]}"),
                guessing.given(OPERATED, KEEPER).isRefused(IMPORT_REJECTED, "{rows: [{line: 2, outcome: 'rejected'}]}"),
                rehearsing
                        .given(OPERATED)
                        .answers(
                                200,
                                "{kind: 'permits', applied: false, notices: [], rows: [{line: 2, outcome: 'created'}]}"),
                call("GET /v1/imports/progress", sdk -> sdk.imports().progress())
                        .given("a client")
                        .answers(200, "{running: false}"));
    }

    private static Call upload(String line, String text, BiFunction<HandoverClient, byte[], ?> use) {
        return call(line, sdk -> use.apply(sdk, text.getBytes(UTF_8))).sending(text);
    }
}
