import { config, json, launch, school, server, settings } from "../support/files.js";
import { each, ruleCases } from "../support/gate.js";

const using = (specifier) => ({ "ace.toml": `school = "${specifier}"` });
const remote = (url) => server({ type: "http", url });

ruleCases("unsafe-school", {
  error: {
    ...each(
      using,
      "/srv/school",
      "acme",
      ":x",
      "../a",
      "acme/school@v1",
      "https://github.com/acme/school",
      "acme/school:../x",
    ),
    import: school('[[imports]]\nskill = "*"\nsource = "../x"'),
  },
  quiet: each(using, ".", ".:school", "acme/school", "acme/school.git:dir"),
});

ruleCases("mcp-insecure-transport", {
  error: {
    ...each(
      remote,
      "http://example.com",
      "HTTP://localhost.example.com",
      "http://localhost@example.com",
      "${URL:-http://example.com}",
    ),
    bridged: launch("npx mcp-remote@0.1.30 http://example.com"),
    Codex: { ".codex/config.toml": '[mcp_servers.a]\nurl = "http://example.com"' },
    Gemini: server({ httpUrl: "http://example.com" }, ".gemini/settings.json"),
  },
  quiet: each(remote, "https://example.com", "http://127.0.0.1:${PORT}/mcp", "${URL}"),
});

ruleCases("mcp-unpinned", {
  warning: each(
    launch,
    "npx -y a",
    "npx a@^1.2.3",
    "npx a@1",
    "cmd /c npx a",
    "pnpm dlx a",
    "uvx a",
    "uvx --from git+https://github.com/a/b a",
    "uvx --with b a==1.0",
    "docker run -i --rm -e A ghcr.io/a/b",
    "docker run a:latest",
    "npx mcp-remote@0.1.15 https://example.com",
  ),
  quiet: {
    ...each(
      launch,
      "npx -y @a/b@1.2.3",
      "npx -p a@1.2.3 b",
      "uvx a==1.2",
      "uvx a@1.2.3",
      "docker run -v a:/b a:1.2.3",
      `docker run a@sha256:${"a".repeat(64)}`,
      "uv run server.py",
      "npx ./local",
    ),
    "from package.json": { ...launch("npx nx mcp"), "package.json": json({ devDependencies: { nx: "21.0.0" } }) },
  },
});

const LISTS = config(
  'rules:\n  mcp-unpinned: off\n  allowed-sources: { severity: error, schools: [acme/*], packages: ["@acme/*"], hosts: ["*.acme.com"], marketplaces: [acme/*] }',
);
const listed = (cases) =>
  Object.fromEntries(Object.entries(cases).map(([name, files]) => [name, { ...files, ...LISTS }]));
const marketplace = (source) => settings({ additionalMarketplaces: { acme: { source } } });

ruleCases("allowed-sources", {
  error: listed({
    ...each(
      launch,
      "npx other",
      "npx @acme/a@npm:other",
      "npx -p other @acme/a",
      "npx --registry https://example.com @acme/a",
    ),
    ...each(
      marketplace,
      { source: "github", repo: "other/m" },
      { source: "git", repo: "acme/m", url: "https://example.com/m.git" },
    ),
    host: remote("https://acme.com.example.com"),
    school: using("acme-x/school"),
  }),
  quiet: listed({
    package: launch("npx @acme/a@1.0.0"),
    host: remote("https://mcp.acme.com"),
    school: using("ACME/school:dir"),
    embedded: using("."),
    marketplace: marketplace({ source: "git", url: "https://github.com/acme/m.git" }),
  }),
});
