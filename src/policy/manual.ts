import manual from "../generated/manual.json" with { type: "json" };
import type { Definition } from "./format.js";

export interface DocumentedRule extends Definition {
  /** The built-in policy that defines it. */
  policy?: string;
}

/** The built-in rules with their explanations, which a check has no need to load. */
export const MANUAL = manual as unknown as readonly DocumentedRule[];

export function documented(definition: Definition): DocumentedRule {
  return MANUAL.find(({ id, title }) => id === definition.id && title === definition.title) ?? definition;
}
