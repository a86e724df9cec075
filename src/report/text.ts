import type { Report, ReportedChange, ReportedFinding } from "../gate/report.js";
import { type Paint, painter } from "./colour.js";
import { inertInLogs, tally, whyNotCounted } from "./wording.js";

const MARKS = { widened: "+", changed: "~", narrowed: "-" } as const;
const MARK_COLOURS = { widened: "error", changed: "warning", narrowed: "good" } as const;

export function renderText(report: Report, colour = false): string {
  const paint = painter(colour);
  const { findings, changes, base, verdict, files } = report;
  const isEmpty = !files.length && !findings.length && !report.notes.length;
  const notes = isEmpty ? ["No agent configuration was found."] : report.notes;
  const uncounted = findings.filter(({ counted }) => !counted);
  const blocks = [
    base === undefined ? "" : changeList(changes, base, paint),
    ...findings.filter(({ counted }) => counted).map((finding) => block(finding, paint)),
    uncounted
      .map((finding) =>
        paint(
          "dim",
          `${finding.severity}[${finding.rule}] not counted: ${finding.file}:${finding.line} (${whyNotCounted(finding)})`,
        ),
      )
      .join("\n"),
    [...notes.map((note) => `note: ${note}`), paint(verdict === "fail" ? "error" : "good", tally(report))].join("\n"),
  ];
  return inertInLogs(`${blocks.filter(Boolean).join("\n\n")}\n`);
}

function changeList(changes: readonly ReportedChange[], base: string, paint: Paint): string {
  if (!changes.length) return `Compared with ${base}, nothing changes for the agent.`;
  const lines = changes.map(
    ({ direction, summary, file, line }) =>
      `  ${paint(MARK_COLOURS[direction], MARKS[direction])} ${summary}  ${paint("dim", `${file}:${line}`)}`,
  );
  return [paint("bold", `Compared with ${base} (+ widened, ~ changed, - narrowed):`), ...lines].join("\n");
}

function block(
  { severity, rule, message, status, file, line, column, excerpt, help }: ReportedFinding,
  paint: Paint,
): string {
  const gutter = " ".repeat(String(line).length + 2);
  const lines = [
    `${paint(severity, `${severity}[${rule}]`)}: ${paint("bold", message)}`,
    `${gutter.slice(1)}${paint("frame", "-->")} ${file}:${line}:${column}${status === "existing" ? " (already in the base)" : ""}`,
  ];
  if (excerpt) {
    const bar = `${gutter}${paint("frame", "|")}`;
    const indent = widthOf(excerpt.text.slice(0, excerpt.start));
    const marked = Math.max(1, widthOf(excerpt.text.slice(excerpt.start, excerpt.start + excerpt.length)));
    lines.push(
      bar,
      `${paint("frame", ` ${line} |`)} ${excerpt.text}`,
      `${bar} ${" ".repeat(indent)}${paint(severity, "^".repeat(marked))}`,
    );
  }
  if (help) lines.push(`${gutter}${paint("frame", "=")} help: ${help}`);
  return lines.join("\n");
}

/** East Asian characters take two cells. Emoji do too, and are two units long already. */
function widthOf(text: string): number {
  return (
    text.length + (text.match(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g)?.length ?? 0)
  );
}
