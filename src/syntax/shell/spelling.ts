import type { ShellScript, Word } from "./parse.js";

/** The same text for commands that differ only in quoting and spacing. Anything but simple commands is kept as written. */
export function plainSpelling(text: string, { invocations, compound, error, limit }: ShellScript): string {
  if (compound || error || limit) return text.trim();
  let end = 0;
  const parts: string[] = [];
  for (const { words, assignments, redirects, start, end: next } of invocations) {
    // A command inside `sh -c` is already spelt out in the word that holds it.
    if (start < end) continue;
    parts.push(
      text.slice(end, start).replace(/[ \t]/g, ""),
      ...assignments.map(({ name, value }) => `${name}=${plainWord(value)}`),
      ...words.map(plainWord),
      ...(redirects.length
        ? [text.slice(start, next).replace(/[ \t]/g, ""), ...redirects.map(({ target }) => target.value)]
        : []),
    );
    end = next;
  }
  return JSON.stringify([...parts, text.slice(end).trim()].filter(Boolean));
}

function plainWord({ pieces, raw }: Word): string {
  // Pieces leave out what `${name/a/b}` and its kin do to a value.
  if (/\$\{\w*[^\w}]/.test(raw)) return raw;
  const spelt = pieces.map((piece) =>
    typeof piece === "string" ? piece : "output" in piece ? piece.output : `\0${piece.variable}\0`,
  );
  return `'${spelt.join("")}`;
}
