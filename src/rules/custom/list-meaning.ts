import { coveringRule } from "../../agents/claude/permissions/coverage.js";
import { type PermissionList, parseRule } from "../../agents/claude/permissions/rule.js";
import { RuleList } from "../../agents/claude/permissions/rule-list.js";
import { canonical, isTable, type Value } from "../../syntax/node.js";

/** Which list is being searched. */
export interface ListKey {
  path: string;
  inSettings: boolean;
}

/** Whether a list holds an item. In Claude Code's settings, anything that does the item's job counts. */
export function holdsByMeaning(list: readonly Value[], item: Value, { path, inSettings }: ListKey): boolean {
  const literally = list.some((other) => canonical(other) === canonical(item));
  if (!inSettings || typeof item !== "string") return literally;
  const texts = list.filter((other) => typeof other === "string");
  const name = /^permissions\.(allow|ask|deny)$/.exec(path)?.[1] as PermissionList | undefined;
  if (name) {
    const written = parseRule(item, name);
    // Someone who demands `Write(path)` means the rule that does govern writes.
    const wanted = written.target.type === "inert" && written.target.instead && name !== "allow" ? parseRule(written.target.instead, name) : written;
    if (wanted.target.type === "inert") return literally;
    return coveringRule(new RuleList(texts.map((text) => ({ rule: parseRule(text, name), source: list }))), wanted) !== undefined;
  }
  if (path.startsWith("sandbox.filesystem.")) return texts.some((text) => `${plainFolder(item)}/`.startsWith(`${plainFolder(text)}/`));
  return literally || (path.endsWith("McpServers") && list.some((other) => isTable(other) && other.serverName === item));
}

function plainFolder(path: string): string {
  return path.replace(/^\.\//, "").replace(/\/(?:\*\*)?$/, "");
}
