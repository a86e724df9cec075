/** Offsets into a document's text; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A key and its value. The span is the key's. */
export interface Member extends Span {
  key: string;
  value: Node;
}

export interface ObjectNode extends Span {
  type: "object";
  members: Map<string, Member>;
  /** Members that a later one with the same key replaced. */
  shadowed?: Member[];
}

export interface ArrayNode extends Span {
  type: "array";
  items: Node[];
}

export interface StringNode extends Span {
  type: "string";
  value: string;
}

export type ScalarNode =
  | StringNode
  | (Span & { type: "number"; value: number })
  | (Span & { type: "boolean"; value: boolean })
  | (Span & { type: "null"; value: null });

/** JSON, TOML and YAML all parse to this tree. */
export type Node = ObjectNode | ArrayNode | ScalarNode;

export type Value = string | number | boolean | null | Value[] | { [key: string]: Value };

export function isTable(value: Value | undefined): value is { [key: string]: Value } {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function scalar(value: unknown, start: number, end: number): ScalarNode {
  if (typeof value === "number" || typeof value === "bigint")
    return { type: "number", value: Number(value), start, end };
  if (typeof value === "boolean") return { type: "boolean", value, start, end };
  if (value === null || value === undefined) return { type: "null", value: null, start, end };
  return { type: "string", value: String(value), start, end };
}

export function emptyObject(start: number, end: number): ObjectNode {
  return { type: "object", members: new Map(), start, end };
}

/** The last of two equal keys wins, as it does in the tools. */
export function setMember(object: ObjectNode, added: Member): void {
  const earlier = object.members.get(added.key);
  if (earlier) {
    object.shadowed ??= [];
    object.shadowed.push(earlier);
  }
  object.members.set(added.key, added);
}

export function member(node: Node | undefined, ...path: readonly string[]): Member | undefined {
  let found: Member | undefined;
  let current = node;
  for (const key of path) {
    found = current?.type === "object" ? current.members.get(key) : undefined;
    current = found?.value;
  }
  return found;
}

export function child(node: Node | undefined, ...path: readonly string[]): Node | undefined {
  return member(node, ...path)?.value;
}

/** Follows keys and list indexes as far as they exist, and gives the last key or item reached. */
export function spanAt(node: Node | undefined, path: readonly (string | number)[]): Span {
  let span: Span = { start: 0, end: 0 };
  let current = node;
  for (const step of path) {
    const next = current?.type === "array" ? current.items[Number(step)] : member(current, String(step));
    if (!next) break;
    span = next;
    current = "key" in next ? next.value : next;
  }
  return span;
}

export function members(node: Node | undefined): Member[] {
  return node?.type === "object" ? [...node.members.values()] : [];
}

export function items(node: Node | undefined): readonly Node[] {
  return node?.type === "array" ? node.items : [];
}

export function stringNode(node: Node | undefined, ...path: readonly string[]): StringNode | undefined {
  const found = path.length ? child(node, ...path) : node;
  return found?.type === "string" ? found : undefined;
}

export function stringAt(node: Node | undefined, ...path: readonly string[]): string | undefined {
  return stringNode(node, ...path)?.value;
}

export function stringItems(node: Node | undefined): StringNode[] {
  return items(node).filter((item) => item.type === "string");
}

export function isTrue(node: Node | undefined): boolean {
  return node?.type === "boolean" && node.value;
}

export function toValue(node: Node): Value {
  if (node.type === "array") return node.items.map(toValue);
  if (node.type !== "object") return node.value;
  return Object.fromEntries(members(node).map(({ key, value }) => [key, toValue(value)]));
}

/** The same text for equal values, whatever their layout or key order. */
export function canonical(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(canonical).join(",")}]`;
  if (value === null || typeof value !== "object") return JSON.stringify(value);
  const entries = Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}:${canonical(inner)}`);
  return `{${entries.sort().join(",")}}`;
}

/** Calls `visit` on every node, shadowed ones included, with the member that it lies under. */
export function walk(node: Node, visit: (node: Node, owner?: Member) => void, owner?: Member): void {
  visit(node, owner);
  if (node.type === "array") for (const item of node.items) walk(item, visit, owner);
  if (node.type !== "object") return;
  for (const entry of node.members.values()) walk(entry.value, visit, entry);
  for (const entry of node.shadowed ?? []) walk(entry.value, visit, entry);
}

export function describeType(type: Node["type"]): string {
  return {
    object: "an object",
    array: "a list",
    string: "a string",
    number: "a number",
    boolean: "true or false",
    null: "null",
  }[type];
}
