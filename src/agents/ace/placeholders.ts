/** The names that ACE fills in a text: `{{ name }}`, on one line, with no escapes. */
export function placeholdersIn(text: string): string[] {
  const names: string[] = [];
  const stop = /[}\n]/g;
  for (let open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", stop.lastIndex)) {
    stop.lastIndex = open + 2;
    const close = stop.exec(text);
    if (!close) break;
    const name = text.slice(open + 2, close.index).trim();
    if (text.startsWith("}}", close.index) && /^\w+$/.test(name)) names.push(name);
  }
  return names;
}

/** The first text that looks like a placeholder or a variable, and that ACE leaves as it is. */
export function unfilledIn(text: string, fillsPlaceholders: boolean): string | undefined {
  const candidates = text.match(/\{\{[^{}\n]{1,80}\}\}|\$\{\w+\}|\$[A-Z_]{2,}/g) ?? [];
  return candidates.find((candidate) => !(fillsPlaceholders && placeholdersIn(candidate).length));
}
