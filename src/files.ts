import { chmodSync, mkdirSync, renameSync, rmSync, statSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { errorCode, GateError, messageOf } from "./errors.js";

/** Writes a report where the user asked for it. */
export function writeOutput(path: string, content: string): void {
  attempt(path, () => writeFileSync(path, content));
}

/** Replaces a file in one step, so that no reader ever sees half of it. Its mode is kept. */
export function writeAtomically(path: string, content: string | Buffer): void {
  const temporary = `${path}.${process.pid}.tmp`;
  attempt(path, () => {
    try {
      writeFileSync(temporary, content, { flag: "wx" });
      const mode = statSync(path, { throwIfNoEntry: false })?.mode;
      if (mode !== undefined) chmodSync(temporary, mode);
      renameSync(temporary, path);
    } finally {
      rmSync(temporary, { force: true });
    }
  });
}

function attempt(path: string, write: () => void): void {
  try {
    mkdirSync(dirname(path), { recursive: true });
    write();
  } catch (error) {
    throw new GateError(`cannot write ${path}: ${errorCode(error) ?? messageOf(error)}`);
  }
}
