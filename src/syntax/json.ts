import { printParseErrorCode, visit } from "jsonc-parser";
import { type ArrayNode, emptyObject, type Node, type ObjectNode, type Span, scalar, setMember } from "./node.js";
import { type Parsed, type SyntaxProblem, withinLimits } from "./parsed.js";

export interface ParsedJson extends Parsed {
  /** Comments and trailing commas: what strict JSON lacks and JSONC allows. */
  extras: SyntaxProblem[];
}

const COMPLAINTS: Readonly<Record<string, string>> = {
  PropertyNameExpected: "a key in double quotes is expected",
  ValueExpected: "a value is expected",
  ColonExpected: "a colon is expected",
  CommaExpected: "a comma is missing",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "text follows the end of the document",
  UnexpectedEndOfString: "a string is not closed",
  InvalidEscapeCharacter: "a backslash starts no valid escape",
  InvalidUnicode: "a \\u escape is incomplete",
  InvalidCharacter: "a string holds a raw control character",
};

/** Parses JSON with comments. Strict JSON is that with no `problem` and no `extras`. */
export function parseJson(text: string): ParsedJson {
  const extras: SyntaxProblem[] = [];
  const parsed = withinLimits((meter) => {
    const open: (ObjectNode | ArrayNode)[] = [];
    let root: Node | undefined;
    let problem: SyntaxProblem | undefined;
    let key: (Span & { key: string }) | undefined;
    let comma: number | undefined;

    const add = (node: Node): void => {
      meter.count(open.length, node.start);
      comma = undefined;
      const parent = open.at(-1);
      if (!parent) root ??= node;
      else if (parent.type === "array") parent.items.push(node);
      else if (key) setMember(parent, { key: key.key, value: node, start: key.start, end: key.end });
      if (node.type === "object" || node.type === "array") open.push(node);
    };
    const close = (offset: number, length: number): void => {
      if (comma !== undefined) extras.push({ message: "it has a trailing comma", start: comma, end: comma + 1 });
      comma = undefined;
      const closed = open.pop();
      if (closed) closed.end = offset + length;
    };

    visit(
      text,
      {
        onObjectBegin: (offset) => add(emptyObject(offset, offset + 1)),
        onArrayBegin: (offset) => add({ type: "array", items: [], start: offset, end: offset + 1 }),
        onObjectEnd: close,
        onArrayEnd: close,
        onObjectProperty: (name, offset, length) => {
          key = { key: name, start: offset, end: offset + length };
        },
        onLiteralValue: (value: unknown, offset, length) => add(scalar(value, offset, offset + length)),
        onSeparator: (character, offset) => {
          if (character === ",") comma = offset;
        },
        onComment: (offset, length) => {
          meter.count(0, offset);
          extras.push({ message: "it has a comment", start: offset, end: offset + length });
        },
        onError: (code, offset, length) => {
          problem ??= {
            message: complaint(printParseErrorCode(code), text, offset),
            start: offset,
            end: offset + length,
          };
        },
      },
      { allowTrailingComma: true },
    );
    return { root, problem };
  });
  return { ...parsed, extras: extras.sort((a, b) => a.start - b.start) };
}

function complaint(code: string, text: string, offset: number): string {
  if (/^(<{7}|={7}|>{7})/.test(text.slice(offset, offset + 7))) return "it holds a merge conflict marker";
  if (code !== "InvalidSymbol") return COMPLAINTS[code] ?? "it is not valid JSON";
  const character = text.charAt(offset);
  if (/['\u2018\u2019\u201c\u201d]/.test(character)) return "a string is not in plain double quotes";
  if (character === "\ufeff") return "it has a stray byte-order mark";
  if (character === "\u00a0") return "it has a no-break space outside a string";
  if (/[!-~]/.test(character)) return "text stands outside quotes";
  return `character U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")} stands outside a string`;
}
