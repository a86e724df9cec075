import type { Report, ReportedFinding } from "../gate/report.js";
import { inertInLogs, tally } from "./wording.js";

/** GitHub shows this many annotations of each level for a step. */
const SHOWN = 10;

/** Workflow commands, worst first. What is not counted comes last, as notices. */
export function renderAnnotations({ findings }: Report): string {
  return findings
    .filter(({ status }) => status !== "waived")
    .map(annotation)
    .join("");
}

export function renderGitHub(report: Report): string {
  const { errors, warnings } = report.totals;
  const overflow =
    Math.max(errors, warnings) > SHOWN ? [`GitHub annotates only the first ${SHOWN} of each level.`] : [];
  const lines = [
    ...report.changes.map(({ direction, summary }) => `${direction}: ${summary}`),
    ...report.notes.map((note) => `note: ${note}`),
    ...overflow,
    tally(report),
  ];
  return `${renderAnnotations(report)}${inertInLogs(lines.join("\n"))}\n`;
}

function annotation({
  severity,
  counted,
  rule,
  file,
  line,
  endLine,
  column,
  endColumn,
  message,
  help,
}: ReportedFinding): string {
  const range = line === endLine ? { col: column, endColumn } : { endLine };
  const properties = Object.entries({ file, line, ...range, title: counted ? rule : `${rule} (already in the base)` });
  const list = properties.map(
    ([name, value]) => `${name}=${escapeData(String(value)).replaceAll(":", "%3A").replaceAll(",", "%2C")}`,
  );
  return `::${counted ? severity : "notice"} ${list.join(",")}::${escapeData(help ? `${message}\nhelp: ${help}` : message)}\n`;
}

function escapeData(text: string): string {
  return text.replaceAll("##[", "## [").replaceAll("%", "%25").replaceAll("\r", "%0D").replaceAll("\n", "%0A");
}
