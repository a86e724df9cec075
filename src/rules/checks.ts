import { allowedSources } from "./allowed-sources.js";
import { broadPermission } from "./broad-permission.js";
import { type Check, defects } from "./check.js";
import { codeownersGap } from "./codeowners-gap.js";
import { duplicateKey } from "./duplicate-key.js";
import { hiddenText } from "./hidden-text.js";
import { ineffectiveHook } from "./ineffective-hook.js";
import { ineffectiveRule } from "./ineffective-rule.js";
import { mcpAutoApprove } from "./mcp-auto-approve.js";
import { mcpInsecureTransport } from "./mcp-insecure-transport.js";
import { mcpUnpinned } from "./mcp-unpinned.js";
import { mustDeny } from "./must-deny.js";
import { newExecution } from "./new-execution.js";
import { noDangerousCommand } from "./no-dangerous-command.js";
import { noEnvInjection } from "./no-env-injection.js";
import { noEnvRedirect } from "./no-env-redirect.js";
import { noInlineSecret } from "./no-inline-secret.js";
import { noLocalFile } from "./no-local-file.js";
import { noRemoteHook } from "./no-remote-hook.js";
import { noUnrestrictedShell } from "./no-unrestricted-shell.js";
import { requireCodeowners } from "./require-codeowners.js";
import { unsafeSchool } from "./unsafe-school.js";

const CHECKS: ReadonlyMap<string, Check> = new Map(
  Object.entries({
    "allowed-sources": allowedSources,
    "broad-permission": broadPermission,
    "codeowners-gap": codeownersGap,
    "duplicate-key": duplicateKey,
    "hidden-text": hiddenText,
    "ineffective-hook": ineffectiveHook,
    "ineffective-rule": ineffectiveRule,
    "ineffective-setting": (context) => defects(context, "setting-ignored"),
    "invalid-file": (context) => defects(context, "file-lost"),
    "mcp-auto-approve": mcpAutoApprove,
    "mcp-insecure-transport": mcpInsecureTransport,
    "mcp-unpinned": mcpUnpinned,
    "must-deny": mustDeny,
    "new-execution": newExecution,
    "no-dangerous-command": noDangerousCommand,
    "no-env-injection": noEnvInjection,
    "no-env-redirect": noEnvRedirect,
    "no-inline-secret": noInlineSecret,
    "no-local-file": noLocalFile,
    "no-remote-hook": noRemoteHook,
    "no-unrestricted-shell": noUnrestrictedShell,
    "require-codeowners": requireCodeowners,
    "unsafe-school": unsafeSchool,
    "unsafe-symlink": (context) => defects(context, "link-outside"),
  } satisfies Record<string, Check>),
);

/** The function that a rule's `check` names. Those that only opt-in policies use are loaded when first asked for. */
export async function checkNamed(name: string): Promise<Check | undefined> {
  return CHECKS.get(name) ?? (await import("./optional-checks.js")).OPTIONAL_CHECKS.get(name);
}

export async function checkNames(): Promise<string[]> {
  return [...CHECKS.keys(), ...(await import("./optional-checks.js")).OPTIONAL_CHECKS.keys()];
}
