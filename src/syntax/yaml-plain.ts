import { emptyObject, type Node, scalar, setMember } from "./node.js";
import type { Meter } from "./parsed.js";

/** A line that holds something. `start` is the offset of its first character after the indentation. */
interface Line {
  indent: number;
  start: number;
  text: string;
}

const KEY = /^([A-Za-z_][\w-]{0,200}):(?: +|$)/;
const QUOTED = /^(?:"([^"\\]*)"|'([^']*)')/;
const PLAIN_START = /^(?:[A-Za-z_/$(]|\.[A-Za-z/]|\d)/;
const KEYWORD = /^(?:true|false|null)$/i;
const BEYOND_PLAIN = Symbol("beyond plain YAML");

/**
 * Parses the YAML that most files are written in: block maps and lists of one-line values.
 * Gives undefined for anything else, valid or not, so that the full parser decides.
 */
export function parsePlainYaml(text: string, meter: Meter): Node | undefined {
  if (/[^\n\r -~\u00a1-\u167f\u2010-\u2027\u3001-\ud7ff]|\r(?!\n)/.test(text)) return undefined;
  const lines: Line[] = [];
  let offset = 0;
  for (const raw of text.split("\n")) {
    const content = raw.trim();
    const indent = raw.length - raw.trimStart().length;
    if (content && !content.startsWith("#")) lines.push({ indent, start: offset + indent, text: content });
    offset += raw.length + 1;
  }
  try {
    return new PlainParser(lines, meter).document();
  } catch (error) {
    if (error === BEYOND_PLAIN) return undefined;
    throw error;
  }
}

class PlainParser {
  private next = 0;

  constructor(
    private readonly lines: Line[],
    private readonly meter: Meter,
  ) {}

  document(): Node {
    const root = this.block(0);
    if (this.next < this.lines.length) throw BEYOND_PLAIN;
    return root;
  }

  private block(depth: number): Node {
    const first = this.lines[this.next];
    if (!first) throw BEYOND_PLAIN;
    this.meter.count(depth, first.start);
    return first.text.startsWith("- ") ? this.list(first, depth) : this.map(first, depth);
  }

  private map(first: Line, depth: number): Node {
    const object = emptyObject(first.start, first.start);
    for (let line = this.lines[this.next]; line?.indent === first.indent; line = this.lines[this.next]) {
      const [head, key] = KEY.exec(line.text) ?? [];
      if (!head || !key || KEYWORD.test(key)) throw BEYOND_PLAIN;
      const rest = line.text.slice(head.length);
      const below = this.lines[++this.next];
      const opensBlock =
        below && (below.indent > line.indent || (below.indent === line.indent && below.text.startsWith("- ")));
      if (!rest && !opensBlock) throw BEYOND_PLAIN;
      const value = rest ? this.wholeValue(rest, line.start + head.length, depth + 1) : this.block(depth + 1);
      setMember(object, { key, value, start: line.start, end: line.start + key.length });
      object.end = value.end;
    }
    return object;
  }

  private list(first: Line, depth: number): Node {
    const list: Node[] = [];
    for (
      let line = this.lines[this.next];
      line?.indent === first.indent && line.text.startsWith("- ");
      line = this.lines[this.next]
    ) {
      const text = line.text.slice(2).trimStart();
      const skipped = line.text.length - text.length;
      if (KEY.test(text)) {
        this.lines[this.next] = { indent: line.indent + skipped, start: line.start + skipped, text };
        list.push(this.block(depth + 1));
      } else {
        this.next++;
        list.push(this.wholeValue(text, line.start + skipped, depth + 1));
      }
    }
    return { type: "array", items: list, start: first.start, end: list.at(-1)?.end ?? first.start };
  }

  private wholeValue(text: string, start: number, depth: number): Node {
    const node = this.value(text, start, depth, false);
    if (!/^(?: +#|$)/.test(text.slice(node.end - start))) throw BEYOND_PLAIN;
    return node;
  }

  private value(text: string, start: number, depth: number, inFlow: boolean): Node {
    this.meter.count(depth, start);
    if (text.startsWith("[") || text.startsWith("{")) return this.flow(text, start, depth);
    const quoted = QUOTED.exec(text);
    if (quoted) return scalar(quoted[1] ?? quoted[2], start, start + quoted[0].length);
    const stop = text.search(inFlow ? /[,[\]{}]| #/ : / #/);
    const plain = (stop < 0 ? text : text.slice(0, stop)).trimEnd();
    if (!PLAIN_START.test(plain) || /:(?: |$)/.test(plain)) throw BEYOND_PLAIN;
    return scalar(plainValue(plain), start, start + plain.length);
  }

  private flow(text: string, start: number, depth: number): Node {
    const isList = text.startsWith("[");
    const object = emptyObject(start, start);
    const list: Node[] = [];
    const skipSpaces = (from: number): number => from + text.slice(from).search(/[^ ]|$/);
    let at = skipSpaces(1);
    while (text[at] !== (isList ? "]" : "}")) {
      const [head = "", key] = isList ? [] : (KEY.exec(text.slice(at)) ?? []);
      if (!isList && (!key || KEYWORD.test(key))) throw BEYOND_PLAIN;
      const value = this.value(text.slice(at + head.length), start + at + head.length, depth + 1, true);
      if (key) setMember(object, { key, value, start: start + at, end: start + at + key.length });
      else list.push(value);
      at = skipSpaces(value.end - start);
      if (text[at] === ",") at = skipSpaces(at + 1);
      else if (text[at] !== (isList ? "]" : "}")) throw BEYOND_PLAIN;
    }
    const end = start + at + 1;
    return isList ? { type: "array", items: list, start, end } : { ...object, end };
  }
}

function plainValue(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  if (/^\d{1,15}$/.test(text)) return Number(text);
  const mayBeNumber = /^(?:\d|\.(?:inf|nan)$)/i.test(text) && !/^\d{4}-\d\d-\d\d$/.test(text);
  if (mayBeNumber || KEYWORD.test(text)) throw BEYOND_PLAIN;
  return text;
}
