// Renders docs/rules.md from the built-in policies.

const LANGUAGES = { json: "json", toml: "toml", yml: "yaml", md: "markdown" };

export function ruleReference(policies) {
  const lines = [
    "# Rules",
    "",
    "Generated from [`policies/`](../policies) by `npm run bundle`. `agent-gate explain RULE` prints the same text.",
    ...policies.flatMap(overview),
    ...policies.flatMap(({ data }) => (data.define ?? []).flatMap(details)),
  ];
  return `${lines.join("\n")}\n`;
}

function overview({ name, data: { description, define = [], rules = {} } }) {
  const row = (id, level, text) => `| [\`${id}\`](#${id}) | ${level} | ${text} |`;
  const options = (setting) =>
    Object.entries(setting)
      .filter(([key]) => key !== "severity")
      .map(
        ([key, value]) =>
          `${key}: ${[value]
            .flat()
            .map((item) => `\`${item}\``)
            .join(", ")}`,
      );
  const changed = Object.entries(rules).map(([id, setting]) =>
    typeof setting === "string"
      ? row(id, setting, "")
      : row(id, setting.severity ?? "as before", options(setting).join("; ")),
  );
  return [
    "",
    `## Policy \`${name}\``,
    "",
    description,
    ...(changed.length ? ["", "| Changed rule | Level | Options |", "|---|---|---|", ...changed] : []),
    ...(define.length
      ? [
          "",
          "| Rule | Level | Holds when |",
          "|---|---|---|",
          ...define.map(({ id, severity, title }) => row(id, severity, title)),
        ]
      : []),
  ];
}

function details({ id, title, threat, help, scopes, options = {}, examples, references }) {
  const optionLines = Object.entries(options).map(
    ([name, spec]) =>
      `- \`${name}\`${spec.default === undefined ? "" : ` (default \`${spec.default}\`)`}: ${spec.description}`,
  );
  return [
    "",
    `## ${id}`,
    "",
    `${title}.${scopes ? ` Scopes: ${scopes.join(", ")}.` : ""}`,
    "",
    threat,
    "",
    `**Remedy:** ${help}.`,
    ...(optionLines.length ? ["", ...optionLines] : []),
    ...example("Before the change", examples.base),
    ...example("Bad", examples.bad),
    ...example("Good", examples.good),
    "",
    `References: ${references.map((url) => `<${url}>`).join(", ")}`,
  ];
}

function example(label, files = {}) {
  return Object.entries(files).flatMap(([path, content], index) => {
    const lead = `${index ? "with" : `**${label}:**`} \`${path}\``;
    if (content.link) return ["", `${lead} as a link to \`${content.link}\``];
    const shown = content.trimEnd().replace(/\p{Cf}/gu, (hidden) => `\\u{${hidden.codePointAt(0).toString(16)}}`);
    return shown ? ["", lead, "", `\`\`\`${LANGUAGES[path.split(".").at(-1)] ?? "text"}`, shown, "```"] : ["", lead];
  });
}
