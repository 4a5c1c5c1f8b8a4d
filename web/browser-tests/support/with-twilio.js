// Runs a command beside a stand-in for Twilio, with the settings that lead a server to it.
import { randomBytes } from "node:crypto";
import { text } from "node:stream/consumers";
import { runBeside } from "./stand-in.js";

const messages = [];

/** A number that ends in 00 is a landline, and every other gets its texts. */
function fateOf({ to }) {
  return to.endsWith("00") ? { status: "undelivered", error_code: 30006 } : { status: "delivered" };
}

await runBeside(
  async (request, response) => {
    const answer = (status, body) => response.writeHead(status).end(JSON.stringify(body));
    if (request.method === "POST") {
      const form = new URLSearchParams(await text(request));
      const sid = `SM${randomBytes(16).toString("hex")}`;
      messages.push({ sid, to: form.get("To"), body: form.get("Body"), status: "queued", error_code: null });
      return answer(201, messages.at(-1));
    }
    const asked = messages.find(({ sid }) => request.url.endsWith(`/${sid}.json`));
    // A test reads the list.
    return answer(200, asked ? { ...asked, ...fateOf(asked) } : { messages });
  },
  (url) => ({
    HANDOVER_TWILIO_URL: url,
    HANDOVER_TWILIO_ACCOUNT: `AC${"0".repeat(32)}`,
    HANDOVER_TWILIO_TOKEN: "none",
    HANDOVER_TWILIO_FROM: "+12145550100",
  }),
);
