// One vehicle from an auction to a dealer, through nothing but the generated client.
package main

import (
	"context"
	"errors"
	"fmt"
	"log"
	"net/http"
	"os"
	"reflect"

	api "example.com/partner/handover"
	"golang.org/x/oauth2"
)

const (
	destination = "2715 Motor Ave, Columbus, OH 43230"
	chosen      = "driver-000417"
	dropped     = "driver-000418"
)

func must[T any](answer *T, _ *http.Response, err error) *T {
	if err != nil {
		log.Panic(err)
	}
	return answer
}

func conflict[T any](_ *T, _ *http.Response, err error) api.Problem {
	var refusal *api.GenericOpenAPIError
	if !errors.As(err, &refusal) {
		log.Panicf("The call was not refused: %v", err)
	}
	return refusal.Model().(api.Problem)
}

func expect[T any](got, want T) {
	if !reflect.DeepEqual(got, want) {
		log.Panicf("Got %v, and wanted %v.", got, want)
	}
}

func signIn(client *api.APIClient, who string) context.Context {
	token := must(client.TokensAPI.CreateToken(context.Background()).GrantType("client_credentials").
		ClientId(os.Getenv(who + "_ID")).ClientSecret(os.Getenv(who + "_SECRET")).Execute())
	source := oauth2.StaticTokenSource(&oauth2.Token{AccessToken: token.AccessToken})
	return context.WithValue(context.Background(), api.ContextOAuth2, source)
}

func main() {
	vin, origin := os.Getenv("VIN"), os.Getenv("ORIGIN")
	configuration := api.NewConfiguration()
	configuration.Servers[0].URL = os.Getenv("HANDOVER_URL")
	client := api.NewAPIClient(configuration)
	carrier, yard := signIn(client, "CARRIER"), signIn(client, "YARD")

	permits := client.AuthorizationsAPI
	creation := api.NewCreateAuthorizationRequest(vin, origin, destination, "Ford F-150 2022", "dispatch")
	creation.SetAuthorizedDrivers([]api.AuthorizedDriver{{PersonIdentityKey: chosen}, {PersonIdentityKey: dropped}})
	creation.SetTransportOrderId("TO-88213")
	creation.SetMetadata(map[string]string{"lane": "7", "row": "C"})
	id := must(permits.CreateAuthorization(carrier).CreateAuthorizationRequest(*creation).Execute()).AuthorizationId

	// Absent, null and a value stay apart on their way through the client.
	change := api.NewUpdateAuthorizationRequest()
	change.SetTransportOrderIdNil()
	change.SetMetadata(map[string]*string{"lane": api.PtrString("9"), "row": nil})
	merged := must(permits.UpdateAuthorization(carrier, id).UpdateAuthorizationRequest(*change).Execute())
	expect(merged.HasTransportOrderId(), false)
	expect(merged.GetMetadata(), map[string]string{"lane": "9"})
	expect(merged.Destination, destination)

	offer := must(client.PoolEntriesAPI.ListPoolEntries(carrier, id).Execute()).Items[0]
	credential := must(client.PoolEntriesAPI.AcceptPoolEntry(carrier, offer.PoolEntryId).Execute()).GetCredentialId()
	version := must(permits.GetAuthorization(carrier, id).Execute()).Version
	must(permits.AssignDriver(carrier, id).IfMatch(fmt.Sprint(version)).
		AssignDriverRequest(*api.NewAssignDriverRequest(chosen)).Execute())

	// The gate stays shut until the yard clears the vehicle, and then opens once.
	release := client.ReleasesAPI.CreateRelease(yard).
		CreateReleaseRequest(*api.NewCreateReleaseRequest(vin, id, api.RELEASEMETHOD_GATE_PASS))
	expect(conflict(release.Execute()).Code, api.ERRORCODE_VEHICLE_NOT_RELEASABLE)
	clearance := api.NewSetReleasabilityRequest(origin, true)
	clearance.SetReleaseTo(os.Getenv("CARRIER_ID"))
	must(client.ReleasabilityAPI.SetReleasability(yard, vin).SetReleasabilityRequest(*clearance).Execute())
	expect(string(must(release.Execute()).Status), "RELEASED")
	expect(conflict(release.Execute()).Status, 409)

	transfers := client.TransfersAPI
	for _, step := range []api.TransferType{"PICKUP", "CHECKPOINT", "DELIVERY"} {
		request := api.NewCreateTransferRequest(vin, step, credential, origin)
		must(transfers.CreateTransfer(carrier).CreateTransferRequest(*request).Execute())
	}
	expect(must(transfers.GetCustodyStatus(carrier, vin).Execute()).Status, api.CUSTODYSTATE_DELIVERED)
	var chain []api.LedgerEntryType
	for _, entry := range must(transfers.GetCustodyHistory(carrier, vin).Execute()).Items {
		chain = append(chain, entry.TransferType)
	}
	expect(chain, []api.LedgerEntryType{"RELEASE", "PICKUP", "CHECKPOINT", "DELIVERY"})
	expect(must(transfers.VerifyChain(carrier, vin).Execute()).Valid, true)

	query := api.AuthorizationQuery{Filter: &api.AuthorizationFilter{
		Vin:    &api.StringFilter{EqualTo: &vin},
		Status: &api.AuthorizationStatusFilter{In: []api.AuthorizationStatus{api.AUTHORIZATIONSTATUS_RELEASED}},
	}}
	found := must(permits.FilterAuthorizations(carrier).AuthorizationQuery(query).Execute()).Items
	expect(len(found), 1)
	expect(found[0].AuthorizationId, id)

	// The yard uploads a spreadsheet.
	if err := os.WriteFile("stock.csv", []byte("VIN,Status\n"+vin+",hold\n"), 0o600); err != nil {
		log.Panic(err)
	}
	sheet, _ := os.Open("stock.csv")
	report := must(client.ImportsAPI.CreateImport(yard).Kind("stock").FacilityId(origin).Body(sheet).Execute())
	expect(report.Rows[0].GetVin(), vin)

	// Lists that were never set keep the server's defaults, on creation and in a merge.
	subscriptions := client.SubscriptionsAPI
	wanted := api.NewCreateSubscriptionRequest(os.Getenv("RECEIVER_URL"))
	wanted.SetAuthConfig(api.AuthConfig{Type: api.AUTHTYPE_HMAC_SHA256.Ptr()})
	wanted.SetEventFilters(api.EventFilters{Patterns: []string{"custody.*"}})
	subscription := must(subscriptions.CreateSubscription(carrier).CreateSubscriptionRequest(*wanted).Execute())
	pause := api.UpdateSubscriptionRequest{Status: api.SUBSCRIPTIONSTATUS_PAUSED.Ptr()}
	paused := must(subscriptions.UpdateSubscription(carrier, subscription.SubscriptionId).
		UpdateSubscriptionRequest(pause).Execute())
	expect(paused.Status, api.SUBSCRIPTIONSTATUS_PAUSED)
	expect(paused.RetrySchedule, []int32{10, 60, 600, 3600, 36000})
	expect(paused.EventFilters.Patterns, []string{"custody.*"})
}
