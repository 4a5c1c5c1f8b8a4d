// Compares the bill of materials with what the unpacked archive, named by ARCHIVE, really holds.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { after, test } from "node:test";

const { ARCHIVE } = process.env;
const sbom = JSON.parse(readFileSync(join(ARCHIVE, "sbom.cdx.json"), "utf8"));
const scratch = mkdtempSync(join(tmpdir(), "sbom-"));
after(() => rmSync(scratch, { recursive: true }));

/** Takes out of a jar all but its classes, and returns their paths. */
function unpack(jar) {
  const folder = mkdtempSync(join(scratch, "jar-"));
  execFileSync("unzip", ["-qq", "-n", jar, "-d", folder, "-x", "*.class"], { stdio: "pipe" });
  return readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
}

const programs = readdirSync(join(ARCHIVE, "lib")).flatMap((name) => unpack(join(ARCHIVE, "lib", name)));
const jars = programs.filter((path) => path.endsWith(".jar"));
const files = [...programs, ...jars.flatMap(unpack)];
const named = (name) => sbom.components.find((component) => component.name === name);
const isListed = (name, version) => sbom.components.some((each) => each.name === name && each.version === version);

test("every jar is listed, and a library with the hash of its file", () => {
  assert.ok(jars.length > 50);
  for (const jar of jars) {
    const listed = sbom.components.find(({ name, version }) => `${name}-${version}.jar` === basename(jar));
    assert.ok(listed, `${basename(jar)} is not listed`);
    if (listed.hashes && listed.group !== "dev.handover") {
      const hash = createHash("sha256").update(readFileSync(jar)).digest("hex");
      assert.equal(listed.hashes.find(({ alg }) => alg === "SHA-256").content, hash, basename(jar));
    }
  }
});

test("so is every library that was merged into a jar", () => {
  const merged = files.filter((path) => path.endsWith("/pom.properties")).map((path) => readFileSync(path, "utf8"));
  const value = (text, key) => new RegExp(`^${key}=(\\S+)`, "m").exec(text)[1];
  assert.ok(merged.length > 20);
  assert.deepEqual(
    merged.map((text) => [value(text, "artifactId"), value(text, "version")]).filter((id) => !isListed(...id)),
    [],
  );
});

test("so are the fonts, and the script of /docs", () => {
  const fonts = new Set(files.filter((path) => /\.(ttf|otf|woff2?)$/.test(path)).map((path) => basename(path)));
  assert.deepEqual([...fonts].sort(), ["DejaVuSans.ttf", "LiberationSans-Regular.ttf"]);
  assert.ok(named("DejaVu Sans") && named("Liberation Sans"));

  const script = files.find((path) => path.endsWith("/scalar.js"));
  assert.ok(readFileSync(script, "utf8").includes(`@scalar/api-reference ${named("@scalar/api-reference").version}`));
});

test("so is PostgreSQL, with the libraries that it brings", { skip: process.arch !== "x64" }, () => {
  const folder = mkdtempSync(join(scratch, "postgres-"));
  execFileSync("tar", ["-xf", files.find((path) => path.endsWith(".txz")), "-C", folder]);
  const printed = execFileSync(join(folder, "bin/postgres"), ["--version"], { encoding: "utf8" });
  assert.equal(printed.trim(), `postgres (PostgreSQL) ${named("PostgreSQL").version}`);

  const projects = {
    PostgreSQL: /^lib(pq|pg|ecpg)/,
    ICU: /^libicu/,
    OpenSSL: /^lib(ssl|crypto)\./,
    libxml2: /^libxml2/,
    libxslt: /^libxslt/,
    xz: /^liblzma/,
    zlib: /^libz\./,
    "OSSP uuid": /^libossp-uuid/,
  };
  for (const library of readdirSync(join(folder, "lib")).filter((name) => name.includes(".so")))
    assert.ok(named(Object.keys(projects).find((name) => projects[name].test(library))), `${library} is not listed`);
});

test("its graph is closed, and it links to nothing but licences", () => {
  const refs = new Set([sbom.metadata.component, ...sbom.components].map((component) => component["bom-ref"]));
  const reached = new Set(sbom.dependencies.flatMap(({ ref, dependsOn }) => [ref, ...dependsOn]));
  assert.deepEqual(reached, refs);

  const rest = JSON.stringify(sbom, (key, value) => (key === "licenses" || key === "description" ? undefined : value));
  assert.doesNotMatch(rest, /:\/\/|repository_url/);
});
