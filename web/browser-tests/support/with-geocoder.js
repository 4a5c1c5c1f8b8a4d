// Runs a command beside a stand-in for Nominatim, with the settings that lead a server to it.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";

/** It knows one house. */
function placesOf(query) {
  const place = { lat: "10.5", lon: "-20.25", address: { house_number: "62", road: "Mapped Road" } };
  return query.startsWith("62 Mapped Rd") ? [place] : [];
}

const geocoder = createServer((request, response) =>
  response.end(JSON.stringify(placesOf(new URL(request.url, "http://localhost").searchParams.get("q") ?? ""))),
);
await once(geocoder.listen(0, "127.0.0.1").unref(), "listening");

const [command, ...words] = process.argv.slice(2);
const env = {
  ...process.env,
  HANDOVER_GEOCODER: "nominatim",
  HANDOVER_GEOCODER_URL: `http://127.0.0.1:${geocoder.address().port}`,
  HANDOVER_GEOCODER_RATE: "1000",
};
const [status] = await once(spawn(command, words, { env, stdio: "inherit" }), "exit");
process.exit(status ?? 1);
