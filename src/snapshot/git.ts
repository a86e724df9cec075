import { spawn } from "node:child_process";
import { dirname } from "node:path";
import { errorCode, GateError } from "../errors.js";

export class GitMissing extends GateError {}

export interface GitOptions {
  /** Lets git reach a remote. Off, not even a partial clone fetches. */
  network?: boolean;
  /** The repository is not the one whose hook started us, so git's variables do not apply to it. */
  foreign?: boolean;
  env?: Readonly<Record<string, string>>;
}

// A repository's own git config could otherwise name programs for git to run.
const INERT = [
  "-c",
  "core.fsmonitor=false",
  "-c",
  "core.hooksPath=/dev/null",
  "--no-replace-objects",
  "--no-optional-locks",
];
const HOOK_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX)$/;

export class Git {
  constructor(
    readonly root: string,
    private readonly options: GitOptions = {},
  ) {}

  async text(...args: string[]): Promise<string> {
    const chunks: Buffer[] = [];
    await this.stream(args, (chunk) => chunks.push(chunk));
    return Buffer.concat(chunks).toString("utf8");
  }

  /** The commit that a revision names, or undefined. */
  async commitOf(revision: string): Promise<string | undefined> {
    try {
      return (await this.text("rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`)).trim();
    } catch (error) {
      if (error instanceof GitMissing) throw error;
      return undefined;
    }
  }

  stream(args: readonly string[], onData: (chunk: Buffer) => void, input?: string): Promise<void> {
    return new Promise((resolve, reject) => {
      // Windows looks for a program in the working directory first, so that must not be the repository.
      const child = spawn("git", ["-C", this.root, ...INERT, ...args], {
        cwd: dirname(process.execPath),
        env: this.environment(),
        stdio: [input === undefined ? "ignore" : "pipe", "pipe", "pipe"],
        windowsHide: true,
      });
      let complaint = "";
      child.stdout?.on("data", onData);
      child.stderr?.on("data", (chunk: Buffer) => {
        complaint += chunk.toString();
      });
      // If git stops reading, its exit code says why.
      child.stdin?.on("error", () => undefined).end(input);
      child.on("error", (error) =>
        reject(errorCode(error) === "ENOENT" ? new GitMissing("git is not installed, or not on PATH") : error),
      );
      child.on("close", (status) => {
        if (status === 0) resolve();
        else
          reject(new GateError(`git ${args[0]} failed: ${complaint.trim().split("\n")[0] || `exit code ${status}`}`));
      });
    });
  }

  private environment(): NodeJS.ProcessEnv {
    const inherited = Object.entries(process.env).filter(
      ([name]) => !(this.options.foreign && HOOK_VARIABLES.test(name)),
    );
    const offline = this.options.network ? {} : { GIT_ALLOW_PROTOCOL: "none", GIT_NO_LAZY_FETCH: "1" };
    return { ...Object.fromEntries(inherited), ...offline, GIT_TERMINAL_PROMPT: "0", ...this.options.env };
  }
}
