export const STYLE = `
:root { color-scheme: light dark; --line: #8884; --soft: #8881; --dim: #6e7781; --error: #cf222e; --warning: #b07d00; --notice: #4a86d0; --pass: #1a7f37; }
body { font: 14px/1.5 system-ui, sans-serif; max-width: 1200px; margin: 0 auto; padding: 24px; }
h1 { font-size: 24px; margin: 0; }
h2 { font-size: 17px; margin: 32px 0 8px; }
code { font: 12px ui-monospace, monospace; background: var(--soft); padding: 1px 4px; border-radius: 4px; overflow-wrap: anywhere; }
.dim { color: var(--dim); }
.error, .fail, .no { color: var(--error); }
.warning, .unchecked, .unknown { color: var(--warning); }
.notice { color: var(--notice); }
.pass, .yes { color: var(--pass); }
.remark { border-left: 4px solid var(--warning); background: var(--soft); padding: 8px 12px; }
.totals { display: flex; flex-wrap: wrap; gap: 12px; margin: 20px 0; }
.totals div { flex: 1 1 80px; border: 1px solid var(--line); border-radius: 8px; padding: 10px 14px; }
.totals b { display: block; font-size: 26px; }
.chart { display: grid; grid-template-columns: max-content 1fr max-content; gap: 4px 12px; align-items: center; }
.chart svg { width: 100%; height: 14px; fill: currentColor; }
input { font: inherit; width: min(320px, 90%); padding: 5px 8px; margin: 0 8px 8px 0; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; vertical-align: top; padding: 6px 10px; border-bottom: 1px solid var(--line); }
td:first-child, th { white-space: nowrap; }
th button { all: unset; cursor: pointer; }
th button:focus-visible { outline: 2px solid var(--notice); }
th[aria-sort="ascending"] button::after { content: " ▲"; }
th[aria-sort="descending"] button::after { content: " ▼"; }
`;

/** Sorts and filters each table. The page is complete without it. */
export const SCRIPT = `
const order = new Intl.Collator("en", { numeric: true });
for (const section of document.querySelectorAll("section:has(table)")) {
  const body = section.querySelector("tbody");
  const rows = [...body.rows];
  const headings = [...section.querySelectorAll("th")];
  section.querySelector("input").addEventListener("input", ({ target }) => {
    const words = target.value.toLowerCase().split(" ");
    for (const row of rows) row.hidden = !words.every((word) => row.textContent.toLowerCase().includes(word));
    section.querySelector("output").value = rows.filter((row) => !row.hidden).length + " of " + rows.length;
  });
  headings.forEach((heading, column) => heading.addEventListener("click", () => {
    const sign = heading.getAttribute("aria-sort") === "ascending" ? -1 : 1;
    for (const other of headings) other.removeAttribute("aria-sort");
    heading.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
    rows.sort((a, b) => sign * order.compare(a.cells[column].textContent, b.cells[column].textContent));
    for (const row of rows) body.append(row);
  }));
}
`;
