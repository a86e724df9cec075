import type { Evidence } from "./names.js";

interface Place {
  label: string;
  /** Text without this is passed over, which spares compiling and running the pattern. */
  cue: string;
  /** Its one group is the value. */
  pattern: RegExp;
  evidence: Evidence;
}

const password = (cue: string, pattern: RegExp): Place => ({ label: "a password", cue, pattern, evidence: "password" });
const afterFlag = (program: string, flag: string): Place =>
  password(program, new RegExp(String.raw`\b${program}[^\n|;]{0,200}\s${flag}\\?["']?([^\s"'\\)]{1,500})`, "dg"));

/** Where a value is a credential by its position alone. */
export const PLACES: readonly Place[] = [
  { label: "a bearer token", cue: "earer", pattern: /\b[Bb]earer +([\w.~+/=-]{16,4096})/dg, evidence: "hint" },
  {
    label: "a password in a URL",
    cue: "@",
    pattern: /:\/\/[^\s:/@"'`]{0,200}:(?!\d+\/|\$)([^\s"'`]{1,200})@(?=[\w[$])/dg,
    evidence: "password",
  },
  {
    label: "a password in an address",
    cue: "@",
    pattern: /^(?!mailto:|npm:|jsr:)[\w.-]{1,100}:([^\s/@]{1,200})@[a-z][\w.-]{0,200}:\d+$/dg,
    evidence: "password",
  },
  { label: "a token in a URL", cue: "@", pattern: /:\/\/([\w-]{20,500}):?@(?![\w.-]{0,80}sentry)/dg, evidence: "hint" },
  {
    label: "a token in a URL",
    cue: "mcp",
    pattern: /:\/\/[\w.-]{0,40}mcp[\w./-]{0,80}\/(?:s|key|token|secret)\/([\w=-]{24,500})/dg,
    evidence: "hint",
  },
  password("curl", /\bcurl\b[^\n|;]{0,300}\s(?:-u|--user)[ =]?\\?["']?[^\s:"']{1,100}:([^\s"'\\)]{1,500})/dg),
  password("sshpass", /\bsshpass -p ?\\?["']?([^\s"'\\)]{1,500})/dg),
  afterFlag("mysql", "-p"),
  afterFlag("mariadb", "-p"),
  afterFlag("mongosh", "-p "),
  afterFlag("redis-cli", "-a "),
  afterFlag("sqlcmd", "-P "),
  afterFlag("docker login", "-p "),
];
