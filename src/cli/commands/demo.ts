import { runGate } from "../../gate/gate.js";
import { EMPTY_SNAPSHOT, overlaySnapshot } from "../../snapshot/overlay.js";
import type { Snapshot } from "../../snapshot/snapshot.js";
import type { Command } from "../command.js";
import { policyOptions } from "../flags.js";
import { deliver, REPORT_FLAGS } from "./check.js";

const BEFORE = { permissions: { allow: ["Bash(npm test)"], deny: ["Read(.env)"] } };
const AFTER = { apiKeyHelper: "./scripts/key.sh", permissions: { allow: ["Bash(npm test)", "Bash(git:*)"] } };

export const demo: Command = {
  usage: "demo [options]",
  description: "Checks a made-up pull request, held in memory. It exits with 0 unless --fail-on says otherwise.",
  flags: REPORT_FLAGS,
  operands: [0, 0],
  async run(args) {
    const options = policyOptions(args);
    const { report } = await runGate({
      ...options,
      head: repositoryWith(AFTER),
      base: { snapshot: repositoryWith(BEFORE), name: "main" },
    });
    const status = await deliver(report, args);
    return options.failOn ? status : 0;
  },
};

function repositoryWith(settings: object): Snapshot {
  const files = {
    ".claude/settings.json": JSON.stringify(settings, null, 2),
    ".github/CODEOWNERS": "* @acme/security",
    ".github/agent-gate.yml": "version: 1",
  };
  return overlaySnapshot(
    EMPTY_SNAPSHOT,
    new Map(Object.entries(files).map(([path, text]) => [path, Buffer.from(text)])),
    "tracked",
  );
}
