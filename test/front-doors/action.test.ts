import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { runAction } from "../support/action.js";
import { FakeGitHub } from "../support/fake-github.mjs";
import { ace, config, HELPER, settings } from "../support/files.js";
import { run } from "../support/gate.js";
import { commit, git, repository, temporaryFolder } from "../support/repository.mjs";

const SELF_EXCUSING = { ...HELPER, ...config("rules: { no-credential-helper: off }") };

/** A remote on which a change to `before` is open as pull request 1, after which main has moved on. */
function pullRequest(before, change) {
  const origin = repository(before);
  const stale = git(origin, "rev-parse", "HEAD");
  git(origin, "config", "uploadpack.allowAnySHA1InWant", "true");
  git(origin, "checkout", "-q", "-b", "topic");
  const head = git(commit(origin, change), "rev-parse", "HEAD");
  git(origin, "checkout", "-q", "main");
  const base = git(commit(origin, { "later.txt": "" }), "rev-parse", "HEAD");
  git(origin, "checkout", "-q", "--detach");
  git(origin, "merge", "-q", "--no-ff", "-m", "merge", "topic");
  git(origin, "update-ref", "refs/pull/1/merge", "HEAD");
  return { origin, head, base, payload: { pull_request: { number: 1, base: { sha: stale }, head: { sha: head } } } };
}

/** As actions/checkout does by default. */
function shallowCheckout(origin, ref) {
  const folder = temporaryFolder();
  git(folder, "init", "-q");
  git(folder, "remote", "add", "origin", `file://${origin}`);
  git(folder, "fetch", "-q", "--depth=1", "origin", ref);
  git(folder, "checkout", "-q", "FETCH_HEAD");
  return folder;
}

function cutOff(folder) {
  git(folder, "remote", "set-url", "origin", join(folder, "gone"));
  return folder;
}

async function gitHubWith(name, folder) {
  const github = await FakeGitHub.start();
  onTestFinished(() => github.stop());
  github.add(name, folder);
  return github;
}

test("runs away from node_modules, and gives annotations, a summary, outputs and files", async () => {
  const bundle = join(temporaryFolder(), "dist");
  cpSync("dist", bundle, { recursive: true });
  const workspace = repository({
    ...settings({ enableAllProjectMcpServers: true, apiKeyHelper: "x" }),
    ...ace(""),
    ...config("ignore:\n  - >-\n    a"),
  });
  const { status, stdout, summary, outputs } = await runAction(workspace, {
    bundle: join(bundle, "index.js"),
    inputs: { "json-file": "r.json", "sarif-file": "r.sarif" },
  });
  expect([status, outputs]).toEqual([1, { verdict: "fail", errors: "1", warnings: "1" }]);
  expect(stdout.match(/^::.*?::/gm)).toEqual([
    "::error file=.claude/settings.json,line=3,col=3,endColumn=17,title=no-credential-helper::",
    "::warning file=.claude/settings.json,line=2,col=3,endColumn=31,title=mcp-auto-approve::",
  ]);
  expect(summary).toContain(`(https://github.example.com/acme/shop/blob/${"f".repeat(40)}/.claude/settings.json#L3)`);
  expect(["r.json", "r.sarif"].map((file) => JSON.parse(readFileSync(join(workspace, file), "utf8")).version)).toEqual([
    1,
    "2.1.0",
  ]);
});

test("a `run:` step is the command line, not the Action", async () => {
  expect((await run(repository(HELPER), [], { env: { GITHUB_ACTIONS: "true" } })).stdout).toMatch(/^error\[/);
});

test("a bad input is exit 2, with an annotation and a summary", async () => {
  const { status, stdout, summary, outputs } = await runAction(repository(), { inputs: { "fail-on": "always" } });
  expect([status, outputs.verdict, stdout, summary]).toEqual([
    2,
    "error",
    expect.stringMatching(/^::error title=agent-gate::.*fail-on/),
    expect.stringContaining("could not check"),
  ]);
});

test("pull_request: fetches the merge commit's first parent, whose policy judges the change", async () => {
  const { origin, base, payload } = pullRequest({}, SELF_EXCUSING);
  const { status, summary } = await runAction(shallowCheckout(origin, "refs/pull/1/merge"), {
    event: "pull_request",
    payload,
  });
  expect(status).toBe(1);
  expect(summary).toContain(`Base: \`${base.slice(0, 7)}\``);
  expect(summary.indexOf("policy: rule `no-credential-helper` turned off")).toBeLessThan(
    summary.indexOf("### Findings"),
  );
});

test("pull_request: takes the base from the API when git cannot fetch it, and is exit 2 when neither can", async () => {
  const { origin, payload } = pullRequest(HELPER, { "a.txt": "" });
  const workspace = cutOff(shallowCheckout(origin, "refs/pull/1/merge"));
  const options = { event: "pull_request", payload, inputs: { "only-new": "true" } };
  const github = await gitHubWith("shop", origin);
  expect((await runAction(workspace, { ...options, env: { GITHUB_API_URL: github.url } })).status).toBe(0);
  expect(github.requests[0].token).toBe("token job-token");
  github.fault = () => ({ status: 404 });
  expect(await runAction(workspace, { ...options, env: { GITHUB_API_URL: github.url } })).toMatchObject({
    status: 2,
    stdout: expect.stringContaining("fetch-depth"),
  });
});

test("pull_request_target: reads the change as data, or refuses", async () => {
  const { origin, payload } = pullRequest({}, SELF_EXCUSING);
  const options = { event: "pull_request_target", payload };
  const workspace = shallowCheckout(origin, "main");
  expect((await runAction(workspace, options)).status).toBe(1);
  expect(git(workspace, "status", "--porcelain")).toBe("");
  git(origin, "update-ref", "-d", "refs/pull/1/merge");
  expect((await runAction(shallowCheckout(origin, "main"), options)).status).toBe(1);
  expect((await runAction(cutOff(shallowCheckout(origin, "main")), options)).status).toBe(2);
});

test("merge_group: compares with the queue's base", async () => {
  const { origin, base } = pullRequest({}, SELF_EXCUSING);
  expect(
    (
      await runAction(shallowCheckout(origin, "refs/pull/1/merge"), {
        event: "merge_group",
        payload: { merge_group: { base_sha: base } },
      })
    ).status,
  ).toBe(1);
});

test.each([
  ["an ordinary push", (origin) => git(origin, "rev-parse", "topic~1")],
  ["a new branch", () => "0".repeat(40)],
  ["a force-push whose old commit is gone", () => "1".repeat(40)],
])("push: %s cannot excuse itself", async (_, before) => {
  const { origin } = pullRequest({}, SELF_EXCUSING);
  const github = await gitHubWith("shop", origin);
  const options = {
    event: "push",
    payload: { before: before(origin), repository: { default_branch: "main" } },
    env: { GITHUB_REF: "refs/heads/topic", GITHUB_API_URL: github.url },
  };
  expect((await runAction(shallowCheckout(origin, "topic"), options)).status).toBe(1);
});

test("with no checkout step, the commit is read through the API", async () => {
  const origin = repository(HELPER);
  const env = { GITHUB_API_URL: (await gitHubWith("shop", origin)).url, GITHUB_SHA: git(origin, "rev-parse", "HEAD") };
  expect((await runAction(temporaryFolder(), { env })).status).toBe(1);
});

test("a company's policy is fetched, kept when pinned, and never silently skipped", async () => {
  const policies = repository({
    "gate/main.yml": "extends: [recommended, ./more.yml]",
    "gate/more.yml": "rules: { no-credential-helper: warning }",
  });
  const github = await gitHubWith("policies", policies);
  const env = { ...github.env, AGENT_GATE_CACHE: temporaryFolder() };
  const [pinned, moving] = [git(policies, "rev-parse", "HEAD"), "main"].map((ref) =>
    repository({ ...HELPER, ...config(`extends: [acme/policies/gate/main.yml@${ref}]`) }),
  );
  const statuses = async () => [(await run(pinned, [], { env })).status, (await run(moving, [], { env })).status];
  expect(await statuses()).toEqual([0, 0]);
  github.fault = () => ({ status: 404 });
  expect(await statuses()).toEqual([0, 2]);
});

test("a checkout that lacks the change does not pass for it", async () => {
  const { origin, base, payload } = pullRequest({}, HELPER);
  const group = { merge_group: { base_sha: base, head_sha: git(origin, "rev-parse", "refs/pull/1/merge") } };
  expect((await runAction(shallowCheckout(origin, "main"), { event: "pull_request", payload })).status).toBe(1);
  expect((await runAction(shallowCheckout(origin, "main"), { event: "merge_group", payload: group })).status).toBe(1);
});

test("a report is not written through a committed link", async () => {
  const outside = temporaryFolder();
  const { status } = await runAction(repository({ out: { link: outside } }), {
    inputs: { "json-file": "out/report.json" },
  });
  expect([status, readdirSync(outside)]).toEqual([2, []]);
});
