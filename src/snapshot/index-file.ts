import { readFileSync } from "node:fs";
import type { Git } from "./git.js";
import { Listing, type Stored } from "./listing.js";

const HEADER = 12;
const MODE = 24;
const ID = 40;
const FLAGS = 60;
const ID_LENGTH = 20;
const EXTENDED = 0x4000;
const STAGE = 0x3000;
const NAME_LENGTH = 0xfff;
const SKIP_WORKTREE = 0x4000;
const INTENT_TO_ADD = 0x2000;

/** The index's entries. Starting git costs more than a small check, so the usual form of the file is read directly. */
export async function readIndex(git: Git): Promise<Listing> {
  const direct = git.indexFile && parseIndexFile(git.indexFile);
  if (direct) return direct;
  const text = await git.text("ls-files", "--stage", "-t", "-z");
  return Listing.parse(text, ([tag, mode = "", id = "", stage]) => ({
    mode,
    id,
    conflicted: stage !== "0",
    sparse: tag === "S",
  }));
}

/** Versions 2 and 3 with SHA-1, neither split nor sparse. Undefined for anything else, so that git decides. */
function parseIndexFile(file: string): Listing | undefined {
  try {
    const bytes = readFileSync(file);
    const text = bytes.toString("latin1");
    if (!text.startsWith("DIRC") || ![2, 3].includes(bytes.readUInt32BE(4))) return undefined;
    const paths: string[] = [];
    const starts: number[] = [];
    let allAscii = true;
    let at = HEADER;
    for (let left = bytes.readUInt32BE(8); left > 0; left--) {
      const flags = (text.charCodeAt(at + FLAGS) << 8) | text.charCodeAt(at + FLAGS + 1);
      const start = at + FLAGS + (flags & EXTENDED ? 4 : 2);
      const end = start + (flags & NAME_LENGTH);
      if (end === start || text.indexOf("\0", start) !== end) return undefined;
      const name = text.slice(start, end);
      const isAscii = !/[\x80-\xff]/.test(name);
      paths.push(isAscii ? name : bytes.toString("utf8", start, end));
      allAscii &&= isAscii;
      starts.push(at);
      at += (end - at + 8) & ~7;
    }
    // An extension with a lower-case name changes what the entries mean.
    while (at < bytes.length - ID_LENGTH && text.charAt(at) < "a") at += 8 + bytes.readUInt32BE(at + 4);
    if (at !== bytes.length - ID_LENGTH) return undefined;
    const storedAt = (index: number): Stored => {
      const start = starts[index] as number;
      const flags = bytes.readUInt16BE(start + FLAGS);
      const more = flags & EXTENDED ? bytes.readUInt16BE(start + FLAGS + 2) : 0;
      return {
        mode: bytes.readUInt32BE(start + MODE).toString(8),
        id: bytes.toString("hex", start + ID, start + ID + ID_LENGTH),
        conflicted: (flags & STAGE) !== 0,
        sparse: (more & SKIP_WORKTREE) !== 0,
        announced: (more & INTENT_TO_ADD) !== 0,
      };
    };
    return new Listing(paths, storedAt, allAscii);
  } catch {
    return undefined;
  }
}
