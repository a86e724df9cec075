import { isUtf8 } from "node:buffer";

export type Charset = "UTF-8" | "UTF-16 LE" | "UTF-16 BE" | "UTF-32 LE" | "UTF-32 BE";

export interface Encoding {
  charset: Charset;
  bom: boolean;
  /** False when some bytes are not valid UTF-8 and were replaced. */
  valid: boolean;
}

export interface DecodedText {
  text: string;
  encoding: Encoding;
}

const MARKS: readonly (readonly [Charset, readonly number[]])[] = [
  ["UTF-8", [0xef, 0xbb, 0xbf]],
  ["UTF-32 LE", [0xff, 0xfe, 0, 0]],
  ["UTF-32 BE", [0, 0, 0xfe, 0xff]],
  ["UTF-16 LE", [0xff, 0xfe]],
  ["UTF-16 BE", [0xfe, 0xff]],
];

/** Decodes to the text a person would see. Whether a tool accepts that encoding is the caller's question. */
export function decode(bytes: Buffer): DecodedText {
  const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
  const charset = marked?.[0] ?? guessCharset(bytes);
  const body = bytes.subarray(marked?.[1].length ?? 0);
  const valid = charset !== "UTF-8" || isUtf8(body);
  return { text: toText(body, charset), encoding: { charset, bom: marked !== undefined, valid } };
}

export function encode(text: string, { charset, bom }: Encoding): Buffer {
  const marked = bom ? `\ufeff${text}` : text;
  if (charset === "UTF-16 LE") return Buffer.from(marked, "utf16le");
  return charset === "UTF-16 BE" ? Buffer.from(marked, "utf16le").swap16() : Buffer.from(marked);
}

export function describeEncoding({ charset, bom, valid }: Encoding): string {
  if (!valid) return "a legacy code page, not UTF-8";
  return charset === "UTF-8" || bom ? charset : `${charset} with no byte-order mark`;
}

function guessCharset(bytes: Buffer): Charset {
  // A few planted NUL bytes must not make UTF-8 text look like something else, so most of the file has to agree.
  if (bytes.length < 4 || (bytes[0] !== 0 && bytes[1] !== 0)) return "UTF-8";
  const highByte = bytes[0] === 0 ? 0 : 1;
  let zeros = 0;
  for (let index = highByte; index < bytes.length; index += 2) if (bytes[index] === 0) zeros++;
  if (zeros < bytes.length * 0.4) return "UTF-8";
  return highByte === 0 ? "UTF-16 BE" : "UTF-16 LE";
}

function toText(body: Buffer, charset: Charset): string {
  if (charset === "UTF-8") return body.toString("utf8");
  if (charset === "UTF-16 LE") return body.toString("utf16le");
  if (charset === "UTF-16 BE")
    return Buffer.from(body.subarray(0, body.length & ~1))
      .swap16()
      .toString("utf16le");
  const characters: string[] = [];
  for (let offset = 0; offset + 4 <= body.length; offset += 4) {
    const point = charset === "UTF-32 LE" ? body.readUInt32LE(offset) : body.readUInt32BE(offset);
    characters.push(point > 0x10ffff ? "\ufffd" : String.fromCodePoint(point));
  }
  return characters.join("");
}
