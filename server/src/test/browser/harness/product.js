/** The built product, run as a user runs it, in a home folder of its own. */
import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const ROOT = fileURLToPath(new URL("../../../../..", import.meta.url));

const home = mkdtempSync(join(tmpdir(), "haulplan-browser-"));
process.on("exit", () => rmSync(home, { recursive: true, force: true }));

const JAVA = process.env.JAVA_HOME ? join(process.env.JAVA_HOME, "bin", "java") : "java";
const JAR = [
  "-XX:TieredStopAtLevel=1",
  ...(process.env.HAULPLAN_JAVA_OPTIONS?.split(" ") ?? []),
  ...["-jar", join(ROOT, "src/cli/target/haulplan.jar")],
];
const env = { ...process.env, HAULPLAN_HOME: home };

export const template = (name) => readFileSync(join(ROOT, "templates", `${name}.xlsx`));

export async function startServer() {
  const server = spawn(JAVA, [...JAR, "serve", "--port", "0", "--https-port", "0"], {
    env,
    stdio: ["ignore", "pipe", "inherit"],
  });
  const ended = once(server, "exit");
  process.on("exit", () => server.kill());
  const addresses = {};
  for await (const line of createInterface({ input: server.stdout })) {
    const [address, scheme] = /(https?):\/\/localhost:\d+/.exec(line) ?? [];
    addresses[scheme] = address;
    if (addresses.https) return { ...addresses, stop: () => server.kill() && ended };
  }
  throw new Error("The server did not start. Build it first: mvn package");
}

/** Solves workbooks in one run of the command line, and returns the solved files. */
export async function solveByCommand(workbooks) {
  const folder = mkdtempSync(join(home, "solve-"));
  const files = workbooks.map((_, k) => join(folder, `${k}.xlsx`));
  files.forEach((file, k) => writeFileSync(file, workbooks[k]));
  await promisify(execFile)(JAVA, [...JAR, "solve", ...files], { env });
  return files.map((file) => readFileSync(file.replace(/xlsx$/, "solved.xlsx")));
}
