import { createRequire } from "node:module";
import Ajv from "ajv-draft-04";
import { marked } from "marked";
import { expect, test } from "vitest";
import { FORMATS, render } from "../../src/report/formats.js";
import { renderMarkdown } from "../../src/report/markdown.js";
import { CHROMIUM, inBrowser, lacks } from "../support/browser.js";
import { allow, config, HELPER, hook, SETTINGS } from "../support/files.js";
import { checkChange, checkFiles } from "../support/gate.js";

const HOSTILE =
  "x\n::error::y ##[error]z \u001b[2J <img src=//example.com/i onerror=alert(1)> [a](//example.com) `|\\| https://example.com @all";

const hostileReport = () =>
  checkChange(config(`waivers: [{ rule: broad-permission, reason: ${JSON.stringify(HOSTILE)} }]`), {
    [`${HOSTILE.replaceAll("/", "_")}/${SETTINGS}`]: hook(HOSTILE)[SETTINGS],
    ...allow(`bash(${HOSTILE})`, "Bash(git *)"),
  });

test.each(FORMATS)("a repository's text cannot steer a log or a terminal as %s", async (format) => {
  const output = await render(await hostileReport(), format, false);
  expect(output).toContain("alert");
  expect(output).not.toMatch(/##\[|^\s*::error::/m);
  expect(output).not.toContain("\u001b");
});

test.skipIf(lacks(CHROMIUM))("in the rendered summary it stays text", async () => {
  const html = marked.parse(
    renderMarkdown(await hostileReport(), {
      head: "https://github.example.com/blob/a",
      base: "https://github.example.com/blob/b",
    }),
  );
  const incidents = await inBrowser(html, async (page) => {
    expect(await page.locator("img, a:not([href^='https://github.example.com/'])").count()).toBe(0);
    expect(await page.locator("tr").evaluateAll((rows) => [...new Set(rows.map((row) => row.cells.length))])).toEqual([
      3,
    ]);
    expect(await page.locator("body").textContent()).toContain("<img src=");
  });
  expect(incidents).toEqual([]);
});

test("the summary stays within GitHub's limit, and says what it left out", async () => {
  const summary = renderMarkdown(
    await checkChange({}, allow(...Array.from({ length: 6000 }, (_, index) => `bash(${"é".repeat(90)}${index})`))),
  );
  expect(Buffer.byteLength(summary)).toBeLessThan(1024 * 1024);
  expect(summary).toMatch(/more, left out[\s\S]*file checked/);
});

test("SARIF fits its schema, and has what code scanning needs", async () => {
  const schema = createRequire(import.meta.url)("@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json");
  const validate = new Ajv({ unicodeRegExp: false, strict: false, validateFormats: false }).compile(schema);
  const report = await hostileReport();
  const sarif = JSON.parse(await render(report, "sarif", false));
  expect([validate(sarif), validate.errors]).toEqual([true, null]);
  const [{ tool, results }] = sarif.runs;
  expect(
    results.map((result) => [
      tool.driver.rules[result.ruleIndex].id,
      result.partialFingerprints.primaryLocationLineHash,
    ]),
  ).toEqual(report.findings.map(({ rule, fingerprint }) => [rule, fingerprint]));
  expect(results.filter(({ suppressions }) => suppressions)).toHaveLength(1);
  for (const rule of tool.driver.rules)
    expect([rule.shortDescription.text, rule.fullDescription.text, rule.help.text]).not.toContain("");
});

test("a position in TOML points at the key", async () => {
  const { findings } = await checkFiles({
    ...HELPER,
    "ace.toml": 'school = "a/b"\n\n[backends.claude]\n  env = { A = "1", BASH_ENV = "x" }',
  });
  expect(findings.map(({ file, line, column }) => `${file}:${line}:${column}`)).toEqual([
    `${SETTINGS}:2:3`,
    "ace.toml:4:20",
  ]);
});
