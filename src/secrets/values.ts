import { wordSet } from "../collections.js";
import type { Evidence } from "./names.js";

const STAND_IN_WORDS =
  wordSet(`your my our here example sample dummy fake mock test testing demo placeholder changeme change replace insert paste
  enter todo tbd fixme redacted hidden masked secret password passwd pass token key apikey value string foo bar baz local localhost dev development
  default none null undefined empty unset unused invalid not needed required optional true false yes no on off enabled disabled auto always never
  postgres postgresql mysql mariadb mongo redis root admin user guest minioadmin ollama studio oauth oauth2 bearer basic keychain keyring env stdin
  prompt write read inherit abc abcdef qwerty mypassword mysecret mytoken mysecretpassword supersecret yourpassword yourtoken testpass testpassword`);

const REFERENCE =
  /\$[{(]|^\$[\w@*]|\$[A-Z_]{2}|\{\{|^\{[\w.]+\}$|%\w+%|`|^[<[(].*[>\])]$|^<|^(?:op|vault|env|keychain|file|arn|secretref|ssm):|^(?:process\.env|os\.)/;
const FILLER = /x{4}|X{4}|\*{3}|\.{3}|…|0{8}|EXAMPLE|[Ee]xample|(?:your|YOUR)[_-]|placeholder|REDACTED|1234567|abcdefg/;

/** A token of a provider's shape that is plainly made up. */
export function isFiller(token: string): boolean {
  return (
    /x{6}|X{6}|0{12}|EXAMPLE|example|(?:your|YOUR)[_-]|placeholder|REDACTED/.test(token) ||
    new Set(token.slice(-16)).size < 4
  );
}

export function looksRandom(value: string): boolean {
  if (value.length < 16 || /\s/.test(value) || new Set(value).size < 8) return false;
  if (/^[a-f\d-]{32,}$/i.test(value)) return true;
  // Words and identifiers seldom switch between digits, capitals and small letters.
  const switches = value.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g)?.length ?? 0;
  return switches >= (/\d/.test(value) ? Math.max(3, value.length / 8) : value.length / 5.5);
}

/** Whether a value, under a name with that evidence, is a credential rather than a reference or a stand-in. */
export function isSecretValue(value: string, evidence: Evidence): boolean {
  if (value.length < 4 || REFERENCE.test(value) || FILLER.test(value)) return false;
  if (
    /^(?:\.{1,2}\/|~|[A-Za-z]:[\\/]|[a-z]+:\/\/|\/[a-z.]+\/|-|@)|\.(?:json|pem|key|txt|env|ya?ml|p12|crt|sh)$/.test(
      value,
    )
  )
    return false;
  if (/^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/.test(value) || /^(?:pk_(?:live|test)|phc|sb_publishable)_/.test(value))
    return false;
  if (looksRandom(value)) return true;
  if (evidence === "hint" || (evidence === "token" && /\s/.test(value))) return false;
  const words = value.toLowerCase().split(/[^a-z]+/);
  if (
    words.some(
      (word) => STAND_IN_WORDS.has(word) && (word.length > 3 || /[\s_-]/.test(value) || word.length === value.length),
    )
  )
    return false;
  if (new Set(value).size < 3 || /^(?:abc)?123/.test(value)) return false;
  return value.length >= (evidence === "token" ? 8 : /^\d+$/.test(value) ? 4 : 6);
}
