// Runs a command beside a stand-in for Nominatim, with the settings that lead a server to it.
import { runBeside } from "./stand-in.js";

/** It knows one house. */
function placesOf(query) {
  const place = { lat: "10.5", lon: "-20.25", address: { house_number: "62", road: "Mapped Road" } };
  return query.startsWith("62 Mapped Rd") ? [place] : [];
}

await runBeside(
  (request, response) =>
    response.end(JSON.stringify(placesOf(new URL(request.url, "http://localhost").searchParams.get("q") ?? ""))),
  (url) => ({ HANDOVER_GEOCODER: "nominatim", HANDOVER_GEOCODER_URL: url, HANDOVER_GEOCODER_RATE: "1000" }),
);
