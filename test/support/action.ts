import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { BUNDLE, execute } from "./gate.js";
import { temporaryFolder, write } from "./repository.mjs";

const DEFAULTS = Object.entries(parse(readFileSync("action.yml", "utf8")).inputs).map(([name, input]) => [
  name,
  input.default.startsWith("${{") ? "job-token" : input.default,
]);

/** Starts the bundle as the Actions runner does. */
export async function runAction(
  workspace,
  { inputs = {}, event = "workflow_dispatch", payload = {}, env = {}, bundle = BUNDLE } = {},
) {
  const runner = write(temporaryFolder(), { "event.json": JSON.stringify(payload), output: "", summary: "" });
  const variables = Object.entries({ ...Object.fromEntries(DEFAULTS), ...inputs }).map(([name, value]) => [
    `INPUT_${name.toUpperCase()}`,
    value,
  ]);
  const result = await execute(process.execPath, [bundle], {
    cwd: workspace,
    env: {
      ...Object.fromEntries(variables),
      GITHUB_ACTIONS: "true",
      GITHUB_WORKSPACE: workspace,
      GITHUB_REPOSITORY: "acme/shop",
      GITHUB_SERVER_URL: "https://github.example.com",
      GITHUB_SHA: "f".repeat(40),
      GITHUB_EVENT_NAME: event,
      GITHUB_EVENT_PATH: join(runner, "event.json"),
      GITHUB_OUTPUT: join(runner, "output"),
      GITHUB_STEP_SUMMARY: join(runner, "summary"),
      ...env,
    },
  });
  const outputs = [...readFileSync(join(runner, "output"), "utf8").matchAll(/^(\w+)<<(.+)\n(.*)\n\2$/gm)].map(
    ([, name, , value]) => [name, value],
  );
  return { ...result, outputs: Object.fromEntries(outputs), summary: readFileSync(join(runner, "summary"), "utf8") };
}
