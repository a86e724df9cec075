/** JSON that is also safe to print in a CI log. */
export function renderJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replaceAll("##[", "#\\u0023[")}\n`;
}
