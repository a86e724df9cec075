import { RE2JS } from "re2js";

export interface Regex {
  test(text: string): boolean;
}

/** A regular expression that runs in linear time, since a repository may have written it. It has no lookaround or backreferences. */
export function compileRegex(source: string): Regex {
  const compiled = RE2JS.compile(RE2JS.translateRegExp(source));
  // Ajv tells expressions apart by their text.
  return Object.assign({ test: (text: string) => compiled.matcher(text).find() }, { toString: () => source });
}
