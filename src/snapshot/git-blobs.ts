import type { Git } from "./git.js";
import type { Blob, ByteBudget } from "./snapshot.js";

const MISSING = { problem: "git does not have its content (a partial clone?)" };

/** Reads many blobs with one git process. Bytes that the budget refuses are dropped as they stream past. */
export async function readGitBlobs(git: Git, ids: readonly string[], budget: ByteBudget): Promise<Blob[]> {
  const blobs: Blob[] = [];
  if (!ids.length) return blobs;
  let header = "";
  let body: { remaining: number; target?: Buffer } | undefined;

  const onData = (chunk: Buffer): void => {
    let at = 0;
    while (at < chunk.length) {
      if (body) {
        const end = Math.min(chunk.length, at + body.remaining);
        // `remaining` counts the line break after the content, which `copy` leaves out for lack of room.
        if (body.target) chunk.copy(body.target, body.target.length + 1 - body.remaining, at, end);
        body.remaining -= end - at;
        at = end;
        if (!body.remaining) body = undefined;
        continue;
      }
      const lineEnd = chunk.indexOf(10, at);
      header += chunk.toString("latin1", at, lineEnd < 0 ? chunk.length : lineEnd);
      if (lineEnd < 0) return;
      at = lineEnd + 1;
      const size = Number(header.split(" ")[2]);
      header = "";
      const blob = Number.isNaN(size) ? MISSING : (budget.refuse(size) ?? Buffer.allocUnsafe(size));
      blobs.push(blob);
      if (blob !== MISSING) body = { remaining: size + 1, target: Buffer.isBuffer(blob) ? blob : undefined };
    }
  };
  await git.stream(["cat-file", "--batch", "--buffer"], onData, `${ids.join("\n")}\n`);
  return blobs;
}
