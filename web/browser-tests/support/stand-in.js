import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";

/**
 * Runs the command in this process's arguments beside a stand-in on loopback, and exits as it does.
 *
 * @param {import("node:http").RequestListener} serve
 * @param {(url: string) => Record<string, string>} settings those that lead a server to the stand-in
 */
export async function runBeside(serve, settings) {
  const standIn = createServer(serve);
  await once(standIn.listen(0, "127.0.0.1").unref(), "listening");
  const [command, ...words] = process.argv.slice(2);
  const env = { ...process.env, ...settings(`http://127.0.0.1:${standIn.address().port}`) };
  const [status] = await once(spawn(command, words, { env, stdio: "inherit" }), "exit");
  process.exit(status ?? 1);
}
