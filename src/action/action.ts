import { choose } from "../errors.js";
import { describeFailure } from "../report/failure.js";
import { errorCommand } from "../report/github.js";
import { markdownMessage } from "../report/markup.js";
import { print } from "../terminal.js";
import { runCheck } from "./check.js";
import { appendSummary, input, setOutputs } from "./runner.js";

export async function runAction(): Promise<number> {
  try {
    if (process.env.GITHUB_WORKSPACE) process.chdir(process.env.GITHUB_WORKSPACE);
    const mode = choose("the input mode", input("mode") ?? "check", ["check", "audit"]);
    return await (mode === "check" ? runCheck() : (await import("./audit.js")).runAuditAction());
  } catch (error) {
    const message = describeFailure(error);
    print(errorCommand(message));
    try {
      appendSummary(`## ❌ agent-gate could not check\n\nReason: ${markdownMessage(message)}\n`);
      await setOutputs({ verdict: "error", errors: 0, warnings: 0 });
    } catch {
      // The runner's files may be what failed, and the annotation has said so.
    }
    return 2;
  }
}
