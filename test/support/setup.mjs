import { afterAll } from "vitest";
import { ENV, removeTemporaryFolders } from "./repository.mjs";

for (const name of Object.keys(process.env)) if (/^(?:GIT_|GITHUB_|GH_|INPUT_)/.test(name)) delete process.env[name];
Object.assign(process.env, ENV);
afterAll(removeTemporaryFolders);
