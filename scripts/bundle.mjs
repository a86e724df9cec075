// Builds dist/ from src/ and policies/.
import { execFileSync } from "node:child_process";
import { chmodSync, copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";

const run = (script, ...args) => execFileSync(process.execPath, [script, ...args], { stdio: "inherit" });

for (const folder of ["lib", "dist"]) rmSync(folder, { recursive: true, force: true });
run("scripts/generate.mjs");
run("node_modules/typescript/bin/tsc");
copyFileSync("src/generated/validate-policy.js", "lib/generated/validate-policy.js");
// With no module type beside its input, ncc writes CommonJS, which Node starts faster.
writeFileSync("lib/package.json", "{}\n");
run(
  "node_modules/@vercel/ncc/dist/ncc/cli.js",
  "build",
  "lib/main.js",
  "--out",
  "dist",
  "--quiet",
  "--no-cache",
  "--license",
  "licenses.txt",
);
writeFileSync("dist/package.json", '{ "type": "commonjs" }\n');
chmodSync("dist/index.js", 0o755);

// ncc succeeds even when it cannot find an import, and leaves this behind.
const unresolved = readdirSync("dist").filter((file) =>
  readFileSync(`dist/${file}`, "utf8").includes('eval("require")'),
);
if (unresolved.length) throw new Error(`unresolved imports in dist/${unresolved[0]}`);
