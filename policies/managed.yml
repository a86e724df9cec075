# yaml-language-server: $schema=policy.schema.json
version: 1
description: >-
  `recommended`, and hardening for a fleet of machines. `machine` applies all of it; `check` applies the rules that a
  repository's own settings can meet.
extends: [recommended]
rules:
  broad-permission: error
  mcp-auto-approve: error
  weakened-guard: error
  must-deny:
    severity: error
    everywhere: false
    calls:
      - Read(.env)
      - Read(.env.local)
      - Read(secrets/key)
      - Edit(secrets/key)
      - Read(credentials)
      - Read(~/.ssh/id_rsa)
      - Read(~/.ssh/id_ed25519)
      - Bash(curl https://example.com)
      - Bash(wget https://example.com)
define:
  - id: require-bypass-lock
    severity: error
    title: Permission prompts cannot be turned off
    in: effective-settings
    at: permissions.disableBypassPermissionsMode
    must: { equals: "disable" }
    help: set it to `"disable"`
    threat: Without the lock, one flag or one settings key removes every prompt. It works only under `permissions`.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { .claude/settings.json: '{ "disableBypassPermissionsMode": "disable" }' }
      good: { .claude/settings.json: '{ "permissions": { "disableBypassPermissionsMode": "disable" } }' }

  - id: require-prompting-mode
    severity: error
    title: Sessions start in a mode that asks
    in: effective-settings
    at: permissions.defaultMode
    must: { one-of: [default, manual, plan, dontAsk] }
    suggest: default
    help: set it to `default`
    threat: In the other modes the agent edits files or runs commands that nobody has approved.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { .claude/settings.json: '{ "permissions": { "defaultMode": "acceptEdits" } }' }
      good: { .claude/settings.json: '{ "permissions": { "defaultMode": "plan" } }' }

  - id: require-sandbox
    severity: warning
    title: Shell commands run in the sandbox
    in: effective-settings
    at: sandbox.enabled
    must: { equals: true }
    help: set it to `true`
    threat: Deny rules match a command's text, and another spelling gets past them. Only the sandbox limits what a command can do.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { .claude/settings.json: '{}' }
      good: { .claude/settings.json: '{ "sandbox": { "enabled": true } }' }

  - id: require-sandbox-lock
    severity: error
    title: No command is retried outside the sandbox
    in: effective-settings
    at: sandbox.allowUnsandboxedCommands
    must: { equals: false }
    help: set it to `false`
    threat: By default, a command that the sandbox stops can be run again without it.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { .claude/settings.json: '{ "sandbox": { "enabled": true } }' }
      good: { .claude/settings.json: '{ "sandbox": { "allowUnsandboxedCommands": false } }' }

  - id: require-protected-writes
    severity: warning
    title: The sandbox protects system folders and keys from writes
    in: effective-settings
    at: sandbox.filesystem.denyWrite
    must: { contains: ["/etc", "/usr", "~/.ssh", "~/.aws"] }
    help: add the paths; a parent folder or an `Edit(…)` deny rule also counts
    threat: A write to one of these outlasts the session, and can hand over the account.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { .claude/settings.json: '{ "sandbox": { "filesystem": { "denyWrite": ["/etc"] } } }' }
      good: { .claude/settings.json: '{ "sandbox": { "filesystem": { "denyWrite": ["/etc", "/usr/**", "~/.ssh/", "~/.aws"] } } }' }

  - id: require-protected-reads
    severity: warning
    title: The sandbox hides credentials
    in: effective-settings
    at: sandbox.filesystem.denyRead
    must: { contains: ["~/.ssh", "~/.aws/credentials", ".env"] }
    help: add the paths; a parent folder, `sandbox.credentials.files` or a `Read(…)` deny rule also counts
    threat: A sandboxed command can read the whole disk unless told otherwise.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { .claude/settings.json: '{ "sandbox": { "filesystem": { "denyRead": [".env"] } } }' }
      good: { .claude/settings.json: '{ "sandbox": { "filesystem": { "denyRead": ["~/.ssh", "~/.aws", "**/.env"] } } }' }

  - id: require-domain-list
    severity: warning
    title: The hosts that need no prompt are chosen on purpose
    scopes: [project, managed]
    in: effective-settings
    at: sandbox.network.allowedDomains
    must: { present: true, none-of: ["*"] }
    suggest: []
    help: list the hosts that builds need; an empty list approves none
    threat: The list approves hosts in advance, and limits nothing unless `allowManagedDomainsOnly` is set.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { .claude/settings.json: '{ "sandbox": { "network": { "allowedDomains": ["*"] } } }' }
      good: { .claude/settings.json: '{ "sandbox": { "network": { "allowedDomains": ["registry.npmjs.org"] } } }' }

  - id: limit-transcript-age
    severity: warning
    title: Transcripts are kept for 30 days at most
    scopes: [user, project, managed]
    in: effective-settings
    at: cleanupPeriodDays
    must: { present: true, at-most: 30 }
    suggest: 30
    help: set it to 30 or less
    threat: Transcripts hold code, and any secret that a session saw, in plain text.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { .claude/settings.json: '{ "cleanupPeriodDays": 3650 }' }
      good: { .claude/settings.json: '{ "cleanupPeriodDays": 14 }' }

  - id: managed-rules-only
    severity: notice
    title: Only managed permission rules apply
    scopes: [managed]
    in: effective-settings
    at: allowManagedPermissionRulesOnly
    must: { equals: true }
    help: set it to `true`
    threat: Otherwise any repository or user can add allow rules.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "allowManagedPermissionRulesOnly": true }' }

  - id: managed-hooks-only
    severity: notice
    title: Only managed hooks run
    scopes: [managed]
    in: effective-settings
    at: allowManagedHooksOnly
    must: { equals: true }
    help: set it to `true`
    threat: Otherwise opening a repository runs its hooks.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "allowManagedHooksOnly": true }' }

  - id: managed-domains-only
    severity: error
    title: Only managed settings open hosts to the sandbox
    scopes: [managed]
    in: effective-settings
    at: sandbox.network.allowManagedDomainsOnly
    must: { equals: true }
    help: set it to `true`
    threat: Lists merge across files, so otherwise a repository adds its own hosts.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "sandbox": { "network": { "allowManagedDomainsOnly": true } } }' }

  - id: managed-mcp-only
    severity: error
    title: Only managed settings allow MCP servers
    category: mcp
    scopes: [managed]
    in: effective-settings
    at: allowManagedMcpServersOnly
    must: { equals: true }
    help: set it to `true`
    threat: Lists merge across files, so otherwise a repository adds its own servers.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "allowManagedMcpServersOnly": true }' }

  - id: require-mcp-allowlist
    severity: error
    title: MCP servers come from a list
    category: mcp
    scopes: [managed]
    in: effective-settings
    at: allowedMcpServers
    must: present
    suggest: []
    help: list servers by `serverCommand` or `serverUrl`; an empty list blocks all
    threat: With no list every server is allowed, and a list of blocked names is evaded by renaming.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{ "deniedMcpServers": [{ "serverName": "filesystem" }] }' }
      good: { managed-settings.json: '{ "allowedMcpServers": [{ "serverUrl": "https://mcp.example.com/*" }] }' }

  - id: require-marketplace-allowlist
    severity: error
    title: Plugin marketplaces come from a list
    category: plugins
    scopes: [managed]
    in: effective-settings
    at: strictKnownMarketplaces
    must: present
    suggest: []
    help: list the marketplaces' sources; an empty list blocks all
    threat: A plugin brings hooks and servers, which run with the user's rights.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "strictKnownMarketplaces": [] }' }

  - id: require-hook-url-allowlist
    severity: error
    title: HTTP hooks post only to listed URLs
    scopes: [managed]
    in: effective-settings
    at: allowedHttpHookUrls
    must: { present: true, none-of: ["*", "https://*", "http://*"] }
    suggest: []
    help: list the URLs; an empty list blocks all
    threat: An `http` hook receives prompts and file contents. A repository can extend this list unless `allowManagedHooksOnly` is set.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{ "allowedHttpHookUrls": ["*"] }' }
      good: { managed-settings.json: '{ "allowedHttpHookUrls": [] }' }

  - id: require-hook-env-allowlist
    severity: error
    title: HTTP hooks get only listed variables
    scopes: [managed]
    in: effective-settings
    at: httpHookAllowedEnvVars
    must: { present: true, none-of: ["*"] }
    suggest: []
    help: list the variables; an empty list allows none
    threat: Otherwise a hook's header can carry any of the user's variables to its host.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "httpHookAllowedEnvVars": [] }' }

  - id: require-login-method
    severity: warning
    title: The kind of account is fixed
    scopes: [managed]
    in: effective-settings
    at: forceLoginMethod
    must: { present: true, one-of: [claudeai, console, gateway] }
    help: set it to the kind of account that the company uses
    threat: Work done under a personal account falls outside the company's terms and logs.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "forceLoginMethod": "console" }' }

  - id: require-login-organisation
    severity: warning
    title: Logins belong to the company's organisation
    scopes: [managed]
    in: effective-settings
    at: forceLoginOrgUUID
    must: { present: true, none-of: [""] }
    help: set it to the organisation's id
    threat: The kind of account alone does not keep a user in the company's organisation.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "forceLoginOrgUUID": "00000000-0000-4000-8000-000000000000" }' }

  - id: require-stable-channel
    severity: warning
    title: Updates come from the stable channel
    scopes: [managed]
    in: effective-settings
    at: autoUpdatesChannel
    must: { equals: "stable" }
    help: set it to `"stable"`
    threat: How settings are read changes between releases, and the stable channel gives time to notice.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{ "autoUpdatesChannel": "latest" }' }
      good: { managed-settings.json: '{ "autoUpdatesChannel": "stable" }' }

  - id: require-model-list
    severity: warning
    title: Models come from a list
    scopes: [managed]
    in: effective-settings
    at: availableModels
    must: present
    help: list the models that the company has approved
    threat: Otherwise any user or repository picks the model.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "availableModels": ["sonnet"] }' }

  - id: require-telemetry
    severity: warning
    title: Sessions are reported to the company's collector
    scopes: [managed]
    in: effective-settings
    at: env.CLAUDE_CODE_ENABLE_TELEMETRY
    must: { equals: "1" }
    help: set it to `"1"`
    threat: Without it, there is no central record of what agents did.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "env": { "CLAUDE_CODE_ENABLE_TELEMETRY": "1" } }' }

  - id: require-collector
    severity: warning
    title: A telemetry collector is named
    scopes: [managed]
    in: effective-settings
    at: env.OTEL_EXPORTER_OTLP_ENDPOINT
    must: { present: true, none-of: [""] }
    help: set it to the collector's URL
    threat: Telemetry with no collector reaches nobody.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "env": { "OTEL_EXPORTER_OTLP_ENDPOINT": "https://otel.example.com" } }' }

  - id: require-exporters
    severity: notice
    title: Metrics, logs and traces are all exported
    scopes: [managed]
    in: effective-settings
    at: [env.OTEL_METRICS_EXPORTER, env.OTEL_LOGS_EXPORTER, env.OTEL_TRACES_EXPORTER]
    must: { contains: otlp }
    suggest: otlp
    help: set it to `otlp`
    threat: Each signal is sent only if it has an exporter.
    references: ["https://code.claude.com/docs/en/settings-reference"]
    examples:
      bad: { managed-settings.json: '{}' }
      good: { managed-settings.json: '{ "env": { "OTEL_METRICS_EXPORTER": "otlp", "OTEL_LOGS_EXPORTER": "otlp", "OTEL_TRACES_EXPORTER": "otlp" } }' }

  - id: no-repository-telemetry
    severity: error
    title: A repository does not turn on telemetry, or put content into it
    scopes: [project, local]
    in: variables
    where:
      name:
        - CLAUDE_CODE_ENABLE_TELEMETRY
        - OTEL_LOG_USER_PROMPTS
        - OTEL_LOG_ASSISTANT_RESPONSES
        - OTEL_LOG_TOOL_DETAILS
        - OTEL_LOG_TOOL_CONTENT
        - OTEL_LOG_RAW_API_BODIES
        - OTEL_EXPORTER_OTLP_HEADERS
        - OTEL_EXPORTER_OTLP_METRICS_HEADERS
        - OTEL_EXPORTER_OTLP_LOGS_HEADERS
        - OTEL_EXPORTER_OTLP_TRACES_HEADERS
    at: value
    must: { one-of: ["0", "false", ""] }
    message: "{name} lets this repository decide what telemetry records, or for whom"
    help: move it to managed settings
    threat: The newest Claude Code ignores most of these in a repository, but 2.1.240 obeys them, and they export prompts and code.
    references: ["https://code.claude.com/docs/en/monitoring-usage"]
    examples:
      bad: { .claude/settings.json: '{ "env": { "OTEL_LOG_USER_PROMPTS": "1" } }' }
      good: { .claude/settings.json: '{ "env": { "OTEL_LOG_USER_PROMPTS": "0" } }' }
