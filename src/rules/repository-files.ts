import { placeOfPath } from "../agents/document.js";
import { code, listOf } from "../prose.js";
import { joinPath, nameOf } from "../snapshot/tree.js";
import { CODEOWNERS_PATHS } from "../syntax/codeowners.js";
import { decode } from "../syntax/encoding.js";
import { type Check, type Context, listOption, type Violation } from "./check.js";
import { Ownership } from "./ownership.js";

function report({ rule }: Context, path: string, subject: string, problem: string): Violation {
  const lead = rule.definition.message ?? rule.definition.title;
  return { at: placeOfPath(path), subject, message: lead ? `${lead}: ${problem}` : problem };
}

/** All of `paths` exist, or with `all: false` one of them. */
export const filesExist: Check = async (context) => {
  const paths = listOption(context, "paths") ?? [];
  const found = await Promise.all(paths.map((path) => context.survey.tree.resolve(path)));
  const missing = paths.filter((_, index) => found[index]?.is !== "file" && found[index]?.is !== "folder");
  if (context.rule.options.all !== false)
    return missing.map((path) => report(context, path, path, `${code(path)} does not exist`));
  return missing[0] && missing.length === paths.length
    ? [report(context, missing[0], "none", `none of ${listOf(paths.map(code), "or")} exists`)]
    : [];
};

/** The first of `paths` that exists has a line for each of `entries`, written `PATTERN [OWNER]`. CODEOWNERS is judged by its effect. */
export const fileEntries: Check = async (context) => {
  const { tree } = context.survey;
  const paths = (listOption(context, "paths") ?? []).map((written) => joinPath("", written));
  const path = paths.find((candidate) => tree.snapshot.entry(candidate));
  const blob = path === undefined ? undefined : await tree.read(path);
  const lines = Buffer.isBuffer(blob)
    ? decode(blob)
        .text.split("\n")
        .map((line) => line.trim().split(/\s+/))
    : [];
  const violations: Violation[] = [];
  for (const entry of listOption(context, "entries") ?? []) {
    const [pattern = "", ...owners] = entry.split(" ");
    if (paths.some((candidate) => CODEOWNERS_PATHS.includes(candidate))) {
      const ownership = await Ownership.of(tree, owners);
      const gap = ownership.gap(pattern.replace(/^\//, "").replace(/\/(?:\*\*?)?$/, "/settings.json"));
      if (gap)
        violations.push(
          report(
            context,
            ownership.path ?? ".github/CODEOWNERS",
            entry,
            `${code(pattern)} lacks an owner, since ${gap}`,
          ),
        );
    } else if (!lines.some(([first, ...rest]) => first === pattern && owners.every((owner) => rest.includes(owner)))) {
      violations.push(report(context, path ?? paths[0] ?? "", entry, `there is no line for ${code(entry)}`));
    }
  }
  return violations;
};

export const claudeIgnore: Check = ({ survey }) =>
  survey.tree.snapshot.paths
    .filter((path) => nameOf(path) === ".claudeignore" && survey.includes(path) && survey.tree.snapshot.entry(path))
    .map((path) => ({
      at: placeOfPath(path),
      subject: "exists",
      message: "Claude Code does not read .claudeignore, so it hides nothing",
    }));
