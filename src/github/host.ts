export interface RepositoryName {
  owner: string;
  repo: string;
}

export function apiUrl(): string {
  return (process.env.GITHUB_API_URL || "https://api.github.com").replace(/\/+$/, "");
}

export function serverUrl(): string {
  return (
    process.env.GITHUB_SERVER_URL ||
    apiUrl()
      .replace("://api.", "://")
      .replace(/\/api\/v3$/, "")
  ).replace(/\/+$/, "");
}

export function tokenFromEnvironment(): string | undefined {
  return process.env.GITHUB_TOKEN || process.env.GH_TOKEN || undefined;
}

/** Reads `owner/repo`. */
export function parseRepositoryName(name = ""): RepositoryName | undefined {
  const [, owner, repo] = /^([\w.-]+)\/([\w.-]+)$/.exec(name) ?? [];
  return owner && repo ? { owner, repo } : undefined;
}
