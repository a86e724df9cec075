import { parseJson } from "../syntax/json.js";
import {
  type ArrayNode,
  canonical,
  child,
  type Member,
  member,
  members,
  type Node,
  type ObjectNode,
  type Span,
  toValue,
  type Value,
} from "../syntax/node.js";

export function splice(text: string, { start, end }: Span, replacement: string): string {
  return text.slice(0, start) + replacement + text.slice(end);
}

export function lineEndOf(text: string): string {
  return text.includes("\r\n") ? "\r\n" : "\n";
}

/** Removes comments and trailing commas, and any line that held nothing else. */
export function toStrictJson(text: string): string {
  let result = text;
  for (const { start, end } of parseJson(text).extras.toReversed()) {
    const lineStart = result.lastIndexOf("\n", start - 1) + 1;
    const before = result.slice(lineStart, start);
    const after = /^[ \t]*\r?\n/.exec(result.slice(end, end + 200))?.[0];
    const ownLine = after !== undefined && !before.trim();
    result = splice(
      result,
      ownLine
        ? { start: lineStart, end: end + after.length }
        : { start: before.trim() ? lineStart + before.trimEnd().length : start, end },
      "",
    );
  }
  return result;
}

/** `value` is JSON text whose later lines are indented as if it began at the margin. */
export function addMember(text: string, object: ObjectNode, key: string, value: string, style = text): string {
  const last = members(object)
    .sort((a, b) => a.start - b.start)
    .at(-1);
  return append(
    text,
    object,
    last && { start: last.start, end: last.value.end },
    `${JSON.stringify(key)}${/":\S/.test(text) && !/": /.test(text) ? ":" : ": "}${value}`,
    style,
  );
}

export function removeMember(text: string, object: ObjectNode, removed: Member): string {
  const ordered = members(object).sort((a, b) => a.start - b.start);
  const index = ordered.indexOf(removed);
  const [previous, next] = [ordered[index - 1], ordered[index + 1]];
  if (next) return splice(text, { start: removed.start, end: next.start }, "");
  return splice(
    text,
    previous ? { start: previous.value.end, end: removed.value.end } : { start: object.start + 1, end: object.end - 1 },
    "",
  );
}

/** Undefined if the target already holds something else. */
export function moveMember(
  text: string,
  from: readonly string[],
  to: readonly string[],
  value?: Value,
): string | undefined {
  const { root } = parseJson(text);
  const [moved, parent] = [member(root, ...from), from.length > 1 ? child(root, ...from.slice(0, -1)) : root];
  if (!moved || parent?.type !== "object") return undefined;
  const isRename =
    value === undefined && !member(root, ...to) && canonical(from.slice(0, -1)) === canonical(to.slice(0, -1));
  if (isRename) return splice(text, moved, JSON.stringify(to.at(-1)));
  return putAt(
    removeMember(text, parent, moved),
    to,
    value === undefined ? lifted(text, moved.value) : inline(value),
    text,
  );
}

/** Sets a value, making the objects on the way. Lists and maps that are there already are joined. `style` is the text to imitate. */
export function putAt(text: string, path: readonly string[], value: string, style = text): string | undefined {
  const { root } = parseJson(text);
  const depth = path.findIndex((_, index) => !member(root, ...path.slice(0, index + 1)));
  if (depth >= 0) {
    const parent = depth ? child(root, ...path.slice(0, depth)) : root;
    const nested = path
      .slice(depth + 1)
      .reduceRight((inner, key) => enclose("{", `${JSON.stringify(key)}: ${inner}`, "}", style), value);
    return parent?.type === "object" ? addMember(text, parent, path[depth] ?? "", nested, style) : undefined;
  }
  const [existing, added] = [child(root, ...path), parseJson(value).root];
  if (!existing || !added) return undefined;
  if (existing.type === "object" && added.type === "object") {
    return members(added).reduce<string | undefined>(
      (result, { key, value: inner }) => result && putAt(result, [...path, key], lifted(value, inner), style),
      text,
    );
  }
  if (existing.type === "array" && added.type === "array")
    return joinLists(
      text,
      existing,
      added.items.map((item) => [lifted(value, item), item]),
    );
  return canonical(toValue(existing)) === canonical(toValue(added)) ? text : undefined;
}

/** Turns `{ matcher, type, command }` into `{ matcher, hooks: [{ type, command }] }`. */
export function nestHook(text: string, handler: Node): string | undefined {
  const own = lifted(text, handler);
  const { root } = parseJson(own);
  if (root?.type !== "object") return undefined;
  const matcher = member(root, "matcher");
  const head = matcher
    ? `${own.slice(matcher.start, matcher.value.end)},${own.includes("\n") ? lineEndOf(text) : " "}`
    : "";
  const style = own.includes("\n") ? text : "";
  const list = enclose("[", matcher ? removeMember(own, root, matcher) : own, "]", style);
  return splice(
    text,
    handler,
    indented(enclose("{", `${head}"hooks": ${list}`, "}", style), indentAt(text, handler.start)),
  );
}

/** A node's text, moved to the margin. */
export function lifted(text: string, { start, end }: Span): string {
  return text.slice(start, end).replaceAll(`\n${indentAt(text, start)}`, "\n");
}

function joinLists(text: string, list: ArrayNode, items: readonly (readonly [string, Node])[]): string {
  const held = new Set(list.items.map((item) => canonical(toValue(item))));
  const added = items.filter(([, item]) => !held.has(canonical(toValue(item)))).map(([written]) => written);
  const last = list.items.at(-1);
  return added.length
    ? append(text, list, last, added.join(startsLine(text, last) ? `,${lineEndOf(text)}` : ", "))
    : text;
}

function append(text: string, container: Node, last: Span | undefined, entry: string, style = ""): string {
  if (!last) {
    return splice(
      text,
      container,
      indented(
        enclose(text.charAt(container.start), entry, text.charAt(container.end - 1), style),
        indentAt(text, container.start),
      ),
    );
  }
  const gap = startsLine(text, last) ? lineEndOf(text) : " ";
  return splice(text, { start: last.end, end: last.end }, indented(`,${gap}${entry}`, indentAt(text, last.start)));
}

/** On several lines if `style` is. */
function enclose(open: string, inner: string, close: string, style: string): string {
  if (!style.trim().includes("\n")) return open === "[" ? `[${inner}]` : `{ ${inner} }`;
  const end = lineEndOf(style);
  return open + indented(end + inner, /\n([ \t]+)\S/.exec(style)?.[1] ?? "  ") + end + close;
}

function inline(value: Value): string {
  return JSON.stringify(value, null, 1)
    .replace(/(?<=\[)\n *|\n *(?=\])/g, "")
    .replace(/\n */g, " ");
}

function indented(text: string, indent: string): string {
  return text.replaceAll("\n", `\n${indent}`);
}

function indentAt(text: string, offset: number): string {
  return /^[ \t]*/.exec(text.slice(text.lastIndexOf("\n", offset) + 1, offset))?.[0] ?? "";
}

function startsLine(text: string, span: Span | undefined): boolean {
  return span !== undefined && !text.slice(text.lastIndexOf("\n", span.start) + 1, span.start).trim();
}
