import type { AuditReport } from "../report.js";

const COLUMNS = [
  "repository",
  "repository_status",
  "branch",
  "rule",
  "severity",
  "status",
  "file",
  "line",
  "message",
  "help",
  "fingerprint",
  "waiver_reason",
];

/** One row for each finding, and one for each repository that is unchecked or has none. */
export function renderCsv({ repositories }: AuditReport): string {
  const rows = repositories.flatMap(({ name, status, reason, findings }) => [
    ...(reason || !findings.length ? [[name, status, "", "", "", "", "", "", reason, "", "", ""]] : []),
    ...findings.map((found) => [
      name,
      status,
      found.branch,
      found.rule,
      found.severity,
      found.status,
      found.file,
      found.line,
      found.message,
      found.help,
      found.fingerprint,
      found.waiver?.reason,
    ]),
  ]);
  return [COLUMNS, ...rows].map((row) => `${row.map(cell).join(",")}\r\n`).join("");
}

/** A spreadsheet runs a cell that starts like a formula, even a quoted one. Where `;` separates cells, a new one starts there. */
function cell(value: string | number | undefined): string {
  const text = String(value ?? "").replace(/(^|;)(?=[\s"]*[=+\-@\uff1d\uff0b\uff0d\uff20]|[\t\r])/g, "$1'");
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
