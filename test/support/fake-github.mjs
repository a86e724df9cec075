// A GitHub on loopback. It serves real git repositories, and executes queries against GitHub's published schema.
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { schema as published } from "@octokit/graphql-schema";
import { GitStore } from "./git-store.mjs";

// One copy of graphql, whichever way this file is loaded.
const { buildClientSchema, graphql } = createRequire(import.meta.url)("graphql");
const SCHEMA = buildClientSchema(published.json, { assumeValid: true });
const TEXT_LIMIT = 512_000;

const failure = (type, message) => Object.assign(new Error(message), { type });

function connection(all, { first, after }) {
  if (!(first >= 1 && first <= 100)) throw failure("EXCESSIVE_PAGINATION", "first must be from 1 to 100");
  const start = Number(after ?? 0);
  return {
    nodes: all.slice(start, start + first),
    pageInfo: { hasNextPage: start + first < all.length, endCursor: String(start + first) },
  };
}

export class FakeGitHub {
  repositories = new Map();
  requests = [];
  issues = [];
  ownerType = "organization";
  treeLimit = 100_000;
  /** May answer in the server's place: `{ status, headers, body }`, "drop" or "cut". */
  fault = () => undefined;

  static async start(prefix = "") {
    const github = new FakeGitHub();
    github.server = createServer((request, response) => github.#handle(request, response));
    await new Promise((listening) => github.server.listen(0, "127.0.0.1", listening));
    github.url = `http://127.0.0.1:${github.server.address().port}${prefix}`;
    github.prefix = prefix;
    github.env = { GITHUB_API_URL: github.url, GITHUB_TOKEN: "test-token" };
    return github;
  }

  /** `source` is a repository's folder, or a GitStore. */
  add(name, source, traits = {}) {
    const store = typeof source === "string" ? new GitStore(source) : source;
    this.repositories.set(name, { name, store, branches: store.branches, ...traits });
  }

  stop() {
    this.server.closeAllConnections();
    this.server.close();
  }

  async #handle(request, response) {
    const chunks = [];
    for await (const chunk of request) chunks.push(chunk);
    const url = new URL(request.url, this.url);
    const body = chunks.length ? JSON.parse(Buffer.concat(chunks)) : {};
    const seen = {
      method: request.method,
      path: url.pathname,
      query: body.query ?? "",
      variables: body.variables,
      token: request.headers.authorization,
    };
    this.requests.push(seen);
    const fault = this.fault(seen, this.requests.length);
    if (fault === "drop") return request.socket.destroy();
    const isGraph = url.pathname === `${this.prefix.replace("/v3", "")}/graphql`;
    const answer =
      typeof fault === "object" ? fault : isGraph ? await this.#graph(body) : this.#rest(request.method, url, body);
    const text = JSON.stringify(answer.body ?? { message: "Not Found" });
    response.writeHead(answer.status ?? 200, { "content-type": "application/json", ...answer.headers });
    response.end(fault === "cut" ? text.slice(0, text.length >> 1) : text);
  }

  #rest(method, url, body) {
    const [, name, rest = ""] =
      /^\/repos\/acme\/([^/]+)(?:\/(.*))?$/.exec(url.pathname.slice(this.prefix.length)) ?? [];
    const repository = this.repositories.get(name);
    if (!repository) return { status: 404 };
    const { store, branches } = repository;
    const [, route, argument] = /^(git\/\w+|\w*)\/?(.*)$/.exec(decodeURIComponent(rest));
    const known = (ref) => (store.objects.has(branches[ref] ?? ref) ? (branches[ref] ?? ref) : undefined);
    const file = (id) =>
      known(id)
        ? { body: { encoding: "base64", content: store.objects.get(id).content.toString("base64") } }
        : { status: 404 };
    if (route === "") return { body: { private: repository.isPrivate ?? false, default_branch: "main" } };
    if (route === "issues") return this.#issues(method, argument, body);
    if (route === "git/blobs") return file(argument);
    const ref = known(route === "contents" ? url.searchParams.get("ref") : argument);
    if (!ref) return { status: 404 };
    if (route === "contents") return file(store.list(ref, true).find(({ path }) => path === argument)?.sha);
    const tree = store.list(ref, url.searchParams.has("recursive"));
    return { body: { tree: tree.slice(0, this.treeLimit), truncated: tree.length > this.treeLimit } };
  }

  #issues(method, number, body) {
    if (method === "POST") this.issues.push({ number: this.issues.length + 1, state: "open", ...body });
    if (method === "PATCH") Object.assign(this.issues[number - 1], body);
    return {
      body: method === "GET" ? this.issues.filter(({ labels }) => labels?.includes("agent-gate")) : this.issues.at(-1),
    };
  }

  async #graph({ query, variables }) {
    const owner =
      (type) =>
      ({ login }) => {
        if (login !== "acme" || type !== this.ownerType) throw failure("NOT_FOUND", `Could not resolve to a ${type}`);
        return {
          repositories: (page) => {
            const { nodes, pageInfo } = connection([...this.repositories.values()], page);
            return { nodes: nodes.map(repositoryNode), pageInfo };
          },
        };
      };
    const rootValue = {
      organization: owner("organization"),
      user: owner("user"),
      repository: ({ name }) => repositoryNode(this.repositories.get(name)),
    };
    const { data, errors } = await graphql({ schema: SCHEMA, source: query, rootValue, variableValues: variables });
    return {
      body: {
        data,
        errors: errors?.map(({ message, path, originalError }) => ({ message, path, type: originalError?.type })),
      },
    };
  }
}

function repositoryNode(repository) {
  if (!repository) throw failure("NOT_FOUND", "Could not resolve to a Repository");
  const { store, branches, hides = [], ruleset, classic, ownerErrors = 0 } = repository;
  const unlessHidden = (field, value) => () => {
    if (hides.includes(field)) throw failure("FORBIDDEN", "Resource not accessible by integration");
    return value;
  };
  const ref = (name) => ({
    name,
    target: { __typename: "Commit", oid: branches[name] },
    branchProtectionRule: unlessHidden("protection", classic ? { requiresCodeOwnerReviews: true } : null),
    rules: () => ({ nodes: ruleset ? [{ parameters: ruleset }] : [] }),
  });
  return {
    isPrivate: false,
    isArchived: false,
    isFork: false,
    isDisabled: false,
    ...repository,
    isEmpty: !branches.main,
    defaultBranchRef: unlessHidden("branch", branches.main ? ref("main") : null),
    refs: (page) => connection(Object.keys(branches).map(ref), page),
    codeowners: unlessHidden("codeowners", { errors: Array.from({ length: ownerErrors }, () => ({ line: 1 })) }),
    object({ oid }) {
      const content = unlessHidden("blobs", store.objects.get(oid)?.content)();
      return (
        content && {
          __typename: "Blob",
          text: content.includes(0) ? null : content.toString("utf8", 0, TEXT_LIMIT).replace(/^\ufeff/, ""),
        }
      );
    },
  };
}
