import { policyFetcher } from "../gate/fetch-policy.js";
import type { GateRequest } from "../gate/gate.js";
import { localRequest } from "../gate/local.js";
import { headPolicy } from "../gate/policies.js";
import { FAIL_LEVELS, type FailOn } from "../gate/report.js";
import { CONFIG_PATHS } from "../policy/format.js";
import type { Policy } from "../policy/policy.js";
import { locate } from "../snapshot/locate.js";
import { EMPTY_SNAPSHOT } from "../snapshot/overlay.js";
import { Tree } from "../snapshot/tree.js";
import type { Arguments, Flag } from "./command.js";

export const POLICY_FLAG: Flag = {
  value: "NAME|FILE",
  repeatable: true,
  help: "a built-in policy, a file or owner/repo/path@ref; repeatable",
};
export const FAIL_ON_FLAG: Flag = { choices: FAIL_LEVELS, help: "the mildest finding that fails (default: error)" };
export const OUTPUT_FLAG: Flag = { value: "FILE", help: "write the report to FILE" };
export const TEXT_OR_JSON_FLAG: Flag = { choices: ["text", "json"], help: "default: text" };

export function policyOptions(args: Arguments): Pick<GateRequest, "given" | "fetchPolicy" | "failOn"> {
  return { given: args.all("policy"), fetchPolicy: policyFetcher(), failOn: args.get<FailOn>("fail-on") };
}

/** The request for a repository on disk. */
export async function requestFor(args: Arguments, folder: string | undefined): Promise<GateRequest & { root: string }> {
  const location = locate(folder);
  return { ...(await localRequest(location)), ...policyOptions(args), root: location.root };
}

/** The policy of the repository around the current folder, if any. `fallback` applies when nothing chooses one. */
export async function policyHere(args: Arguments, fallback: readonly string[] = []): Promise<Policy> {
  const request = locate(undefined).git
    ? await requestFor(args, undefined)
    : { head: EMPTY_SNAPSHOT, ...policyOptions(args) };
  const hasConfig = CONFIG_PATHS.some((path) => request.head.entry(path));
  return headPolicy(new Tree(request.head), {
    ...request,
    given: request.given.length || hasConfig ? request.given : fallback,
  });
}
