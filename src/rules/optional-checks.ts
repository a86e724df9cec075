import type { Check } from "./check.js";
import { brokenImport } from "./hygiene/imports.js";
import { personalPath } from "./hygiene/personal-path.js";
import { duplicateInstructions, oversizedInstructions, unfinishedInstructions } from "./hygiene/prose-quality.js";
import { redundantPermission } from "./hygiene/redundant-permission.js";
import { rulePaths } from "./hygiene/rule-paths.js";
import { willNotLoad } from "./hygiene/will-not-load.js";
import { claudeIgnore, fileEntries, filesExist } from "./repository-files.js";

/** The checks that `recommended` does not use. */
export const OPTIONAL_CHECKS: ReadonlyMap<string, Check> = new Map(
  Object.entries({
    "broken-import": brokenImport,
    claudeignore: claudeIgnore,
    "duplicate-instructions": duplicateInstructions,
    "file-entries": fileEntries,
    "files-exist": filesExist,
    "oversized-instructions": oversizedInstructions,
    "personal-path": personalPath,
    "redundant-permission": redundantPermission,
    "rule-paths": rulePaths,
    "unfinished-instructions": unfinishedInstructions,
    "will-not-load": willNotLoad,
  }),
);
