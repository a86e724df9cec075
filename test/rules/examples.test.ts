import { expect, test } from "vitest";
import { policyFetcher } from "../../src/gate/fetch-policy.js";
import { runGate } from "../../src/gate/gate.js";
import { machineRequest } from "../../src/overview/machine.js";
import { MANUAL } from "../../src/policy/manual.js";
import { locate } from "../../src/snapshot/locate.js";
import { check } from "../support/gate.js";
import { repository, temporaryFolder } from "../support/repository.mjs";

async function rulesBrokenBy(files, { policy, examples: { base } }) {
  const folder = base ? repository(base, files) : repository(files);
  const machine =
    "managed-settings.json" in files &&
    (await machineRequest(locate(folder), { home: temporaryFolder(), managed: folder }));
  const report = machine
    ? (await runGate({ ...machine, given: [policy], fetchPolicy: policyFetcher() })).report
    : await check(folder, { given: [policy], base: base && "HEAD~1" });
  return report.findings.map(({ rule }) => rule);
}

test.each(MANUAL.map((rule) => [rule.id, rule]))("%s is explained, and its examples are true", async (id, rule) => {
  for (const part of ["title", "threat", "help"]) expect(rule[part], part).toMatch(/\w .*\w/);
  expect(rule.references[0]).toMatch(/^https:/);
  expect(await rulesBrokenBy(rule.examples.bad, rule)).toContain(id);
  const inGood = await rulesBrokenBy(rule.examples.good, rule);
  expect(rule.policy === "managed" ? inGood.filter((other) => other === id) : inGood).toEqual([]);
});
