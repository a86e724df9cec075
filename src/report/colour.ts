const CODES = {
  error: "1;31",
  warning: "1;33",
  notice: "1;36",
  good: "1;32",
  frame: "1;34",
  bold: "1",
  dim: "2",
} as const;

export type Paint = (style: keyof typeof CODES, text: string) => string;

export function painter(colour: boolean): Paint {
  return (style, text) => (colour ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text);
}
