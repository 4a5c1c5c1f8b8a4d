// A partner's empty folder, with the stock generator in it.
import { execFile } from "node:child_process";
import { mkdirSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";

export const HERE = fileURLToPath(new URL("..", import.meta.url));

/**
 * Returns a shell in a new folder. In it, $HERE is the folder of the journeys. A command that fails rejects with its output.
 * @param {string} name
 */
export function workshop(name) {
  const cwd = `${HERE}target/${name}`;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  symlinkSync("../openapi-generator-cli.jar", `${cwd}/openapi-generator-cli.jar`);
  // The generated TypeScript imports files without their extension, as CommonJS does.
  writeFileSync(`${cwd}/package.json`, "{}");
  /**
   * @param {string} commands
   * @param {Record<string, string>} [variables]
   */
  return async (commands, variables) => {
    const env = { ...process.env, HERE, JAVA_TOOL_OPTIONS: "-XX:TieredStopAtLevel=1", ...variables };
    await promisify(execFile)("bash", ["-euc", commands], { cwd, env, maxBuffer: 1 << 26 }).catch((failure) => {
      throw new Error(failure.message + failure.stdout.replace(/^\[main\] INFO.*\n/gm, ""));
    });
  };
}

/**
 * @param {string} project the folder of a generated client
 * @param {string} main
 */
function java(project, main) {
  const classpath = `".:${project}/target/classes:$(cat ${project}/classpath)"`;
  return {
    build: `mvn -B -q -f ${project} compile dependency:build-classpath -Dmdep.outputFile=classpath
      javac -Xlint:all -Werror -cp ${classpath} -d . "$HERE/java/${main}.java"`,
    run: `java -ea -cp ${classpath} ${main}`,
  };
}

/** How each language builds its journey on a generated client, and runs it. */
export const LANGUAGES = {
  typescript: {
    build: `cp "$HERE/typescript/journey.ts" .
      "$HERE/node_modules/.bin/tsc" --strict --target ES2022 --module node16 --types node --outDir js journey.ts`,
    run: "node js/journey.js",
  },
  python: { build: ":", run: 'PYTHONPATH=handover-python "$PYTHON" "$HERE/python/journey.py"' },
  go: {
    // Outside module mode, Go takes its one library from Debian's package and needs no network.
    build: `mkdir -p src/example.com/partner && mv handover-go src/example.com/partner/handover
      export GO111MODULE=off GOFLAGS= GOPATH="$PWD:/usr/share/gocode"
      go vet "$HERE/go/journey.go" && go build -o journey "$HERE/go/journey.go"`,
    run: "./journey",
  },
  java: java("handover-java", "Journey"),
};

export const STOCK_JAVA = java("stock", "StockDefaults");
