#!/usr/bin/env node
/******/ (() => { // webpackBootstrap
/******/ 	var __webpack_modules__ = ({

/***/ 9891:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   K: () => (/* binding */ aceFile),
/* harmony export */   b: () => (/* binding */ readSessionPrompt)
/* harmony export */ });
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6071);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3496);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1382);
/* harmony import */ var _backends_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7582);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1641);
/* harmony import */ var _schema_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(500);






const aceFile = {
    kind: "ace",
    agent: "ace",
    paths: ["ace.toml", "ace.local.toml"],
    format: "toml",
    loss: "ACE refuses to start",
    needsOwner: true,
    read(reading) {
        const { root } = reading.document;
        if (!root)
            return;
        reading.foreign = !(0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .belongsToAce */ .t)(root, _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .ACE_SCHEMA */ .iN);
        (0,_schema_js__WEBPACK_IMPORTED_MODULE_2__/* .validateTable */ .zL)(reading, root, _schema_js__WEBPACK_IMPORTED_MODULE_2__/* .ACE_SCHEMA */ .iN);
        (0,_backends_js__WEBPACK_IMPORTED_MODULE_1__/* .readBackends */ .k)(reading, (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(root, "backends"));
        for (const variable of (0,_variables_js__WEBPACK_IMPORTED_MODULE_0__/* .readVariables */ .C)(reading, (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(root, "env"))) {
            const unfilled = (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_4__/* .unfilledIn */ .H)(variable.value, false);
            if (!unfilled)
                continue;
            const message = `ACE fills nothing in \`[env]\`, so ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(variable.name)} holds ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(unfilled)} as written`;
            const atMost = unfilled.startsWith("$") ? "notice" : undefined;
            reading.ignored(variable, { subject: `placeholder ${variable.name}`, message, help: "leave the variable to each user's shell", atMost });
        }
        for (const entry of (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .members */ .ol)(root))
            readEntry(reading, entry);
    },
};
function readEntry(reading, entry) {
    const { key } = entry;
    const value = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .toValue */ .BA)(entry.value);
    if (key === "school" && typeof value === "string" && value)
        reading.add("source", entry, { type: "school", name: value });
    else if (key === "session_prompt")
        readSessionPrompt(reading, entry);
    else if (key === "trust" || key === "yolo" || key === "resume")
        readPersonalKey(reading, entry);
    else if (key === "backend" || key === "skip_update")
        reading.add("setting", entry, { key, value });
    else if (/^(?:(?:in|ex)clude_)?skills$|^exclude_mcp$/.test(key))
        readPatterns(reading, entry);
}
function readSessionPrompt(reading, entry) {
    if (entry.value.type === "string")
        reading.add("instructions", entry, { text: entry.value.value, label: "session prompt", always: true });
}
function readPersonalKey(reading, entry) {
    const { key } = entry;
    const value = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .toValue */ .BA)(entry.value);
    const skipped = reading.document.scope === "project";
    if (key === "trust" && typeof value === "string" && !["default", "auto", "yolo"].includes(value)) {
        reading.drop(entry, { subject: `trust=${value}`, message: `\`trust\` must be \`default\`, \`auto\` or \`yolo\`, not ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(value)}`, help: "remove the key" });
    }
    else if (value === "yolo" || (key === "yolo" && value === true)) {
        const consequence = `asks ACE to turn off permission prompts${skipped ? " (ACE skips it in ace.toml, though its website says otherwise)" : ""}`;
        reading.add("setting", entry, { key, value, stance: "loosens", effect: "bypass", consequence });
    }
    else if (skipped) {
        reading.ignored(entry, { subject: `${key}=${(0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .canonical */ .$N)(value)}`, message: `ACE ignores ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(key)} in ace.toml`, help: "remove it; each user can set it in ace.local.toml" });
    }
    else {
        reading.add("setting", entry, { key, value, stance: value === "auto" ? "loosens" : undefined });
    }
}
function readPatterns(reading, { key, value }) {
    for (const item of (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .stringItems */ .QN)(value)) {
        reading.add("setting", item, { key, value: item.value, inList: true });
        const isLiteral = key === "exclude_mcp" ? item.value.includes("*") : /[?[\]]|^$/.test(item.value);
        if (!isLiteral)
            continue;
        const help = key === "exclude_mcp" ? "list each server by its exact name" : "`*` is the only wildcard";
        reading.ignored(item, { subject: `${key} ${item.value}`, message: `ACE takes ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(item.value)} in ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(key)} literally, so it matches nothing`, help });
    }
}


/***/ }),

/***/ 7582:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ readBackends)
/* harmony export */ });
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6071);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3496);
/* harmony import */ var _syntax_shell_parse_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3939);
/* harmony import */ var _syntax_shell_programs_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2158);
/* harmony import */ var _variables_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1382);
/* harmony import */ var _placeholders_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1641);






const KINDS = ["claude", "codex", "opencode"];
const PLACEHOLDERS = ["school_dir", "project_dir", "home", "backend_dir"];
function readBackends(reading, backends) {
    for (const table of (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .items */ .ld)(backends))
        readBackend(reading, (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .stringAt */ .bX)(table, "name") ?? "", table);
    for (const { key, value } of (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .members */ .ol)(backends))
        readBackend(reading, key, value);
}
function readBackend(reading, name, table) {
    const cmd = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .member */ .Dc)(table, "cmd");
    const words = cmd?.value.type === "string" ? [cmd.value] : (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .stringItems */ .QN)(cmd?.value);
    const argv = words.map(({ value }) => value);
    const kind = KINDS.includes(name) ? name : ((0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .stringAt */ .bX)(table, "kind") ?? (0,_syntax_shell_programs_js__WEBPACK_IMPORTED_MODULE_1__/* .programName */ .kX)(argv[0] ?? ""));
    const isOwnBinary = argv.length === 1 && argv[0] === kind && KINDS.includes(kind);
    if (cmd && argv.length && !isOwnBinary) {
        const text = (0,_syntax_shell_parse_js__WEBPACK_IMPORTED_MODULE_0__/* .shellJoin */ .nZ)(argv.map((word) => word.replace(/\{\{\s*project_dir\s*\}\}/g, ".")));
        reading.add("command", cmd, { role: "backend", text, trigger: `as backend ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(name)}` });
    }
    const variables = (0,_variables_js__WEBPACK_IMPORTED_MODULE_2__/* .readVariables */ .C)(reading, (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .child */ .jf)(table, "env"), { backend: name });
    for (const filled of [...words, ...variables])
        reportPlaceholders(reading, filled);
    for (const entry of (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .members */ .ol)(table)) {
        const value = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .stringAt */ .bX)(entry.value);
        if (value && /^(?:kind|model|effort)$/.test(entry.key))
            reading.add("setting", entry, { key: `backends.${name}.${entry.key}`, value });
    }
}
function reportPlaceholders(reading, text) {
    for (const name of (0,_placeholders_js__WEBPACK_IMPORTED_MODULE_5__/* .placeholdersIn */ .Q)(text.value).filter((found) => !PLACEHOLDERS.includes(found))) {
        const message = `ACE has no value for ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(`{{ ${name} }}`)} in a backend, so it becomes empty`;
        reading.ignored(text, { subject: `placeholder ${name}`, message, help: `use ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(PLACEHOLDERS.map(_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY), "or")}` });
    }
}


/***/ }),

/***/ 1641:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ unfilledIn),
/* harmony export */   Q: () => (/* binding */ placeholdersIn)
/* harmony export */ });
function placeholdersIn(text) {
    const names = [];
    const stop = /[}\n]/g;
    for (let open = text.indexOf("{{"); open >= 0; open = text.indexOf("{{", stop.lastIndex)) {
        stop.lastIndex = open + 2;
        const close = stop.exec(text);
        if (!close)
            break;
        const name = text.slice(open + 2, close.index).trim();
        if (text.startsWith("}}", close.index) && /^\w+$/.test(name))
            names.push(name);
    }
    return names;
}
function unfilledIn(text, fillsPlaceholders) {
    const candidates = text.match(/\{\{[^{}\n]{1,80}\}\}|\$\{\w+\}|\$[A-Z_]{2,}/g) ?? [];
    return candidates.find((candidate) => !(fillsPlaceholders && placeholdersIn(candidate).length));
}


/***/ }),

/***/ 500:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   RA: () => (/* binding */ SCHOOL_SCHEMA),
/* harmony export */   iN: () => (/* binding */ ACE_SCHEMA),
/* harmony export */   t: () => (/* binding */ belongsToAce),
/* harmony export */   zL: () => (/* binding */ validateTable)
/* harmony export */ });
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6071);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3496);
/* harmony import */ var _shape_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9786);



const BACKEND = { name: "string", kind: "string", cmd: "strings", env: "map", model: "string", effort: "string" };
const ACE_SCHEMA = {
    school: "string",
    backend: "string",
    session_prompt: "string",
    env: "map",
    trust: "string",
    yolo: "boolean",
    resume: "boolean",
    skip_update: "boolean",
    skills: "strings",
    include_skills: "strings",
    exclude_skills: "strings",
    exclude_mcp: "strings",
    backends: BACKEND,
};
const SCHOOL_SCHEMA = {
    name: "string",
    backend: "string",
    session_prompt: "string",
    env: "map",
    backends: BACKEND,
    mcp: { name: "string", url: "string", instructions: "string", headers: "map" },
    projects: { name: "string", repo: "string", description: "string", env: "map" },
    imports: {
        skill: "string",
        skills: "strings",
        exclude_skills: "strings",
        source: "string",
        include_experimental: "boolean",
        include_system: "boolean",
        include_internal: "boolean",
    },
};
function belongsToAce(root, schema) {
    return (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .members */ .ol)(root).some((entry) => {
        const shape = shapeOf(schema, entry.key);
        if (typeof shape === "object")
            return tablesOf(entry)?.some((table) => belongsToAce(table, shape)) ?? false;
        return shape === "map" ? entry.value.type === "object" : shape !== undefined && !(0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .mismatchOf */ .mW)(entry, shape);
    });
}
function validateTable(reading, table, schema, prefix = "") {
    for (const entry of (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .members */ .ol)(table)) {
        const name = prefix + entry.key;
        const shape = shapeOf(schema, entry.key);
        const reject = (span, message) => reading.drop(span, { subject: `${name}=${(0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .canonical */ .$N)((0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .toValue */ .BA)(entry.value))}`, message, help: "give the key the type that ACE expects; numbers in `env` need quotes" });
        if (!shape) {
            reportUnknown(reading, entry, name, schema);
        }
        else if (typeof shape === "string") {
            const mismatch = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .mismatchOf */ .mW)(entry, shape, name);
            if (mismatch)
                reject(mismatch.span, mismatch.message);
        }
        else {
            const tables = tablesOf(entry);
            if (!tables)
                reject(entry, `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(name)} must be a list of tables, written ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(`[[${name}]]`)}`);
            for (const inner of tables ?? [])
                validateTable(reading, inner, shape, `${name}.`);
        }
    }
}
function reportUnknown(reading, entry, name, schema) {
    const other = schema === ACE_SCHEMA ? SCHOOL_SCHEMA : ACE_SCHEMA;
    const subject = `stray ${name}`;
    if (name === entry.key && name !== "name" && shapeOf(other, name)) {
        const home = other === ACE_SCHEMA ? "ace.toml" : "the school's school.toml";
        reading.ignored(entry, { subject, message: `ACE does not read ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(name)} from this file`, help: `move it to ${home}` });
    }
    else if (/^mcp\.(?:command|args|env)$/.test(name)) {
        reading.ignored(entry, { subject, message: `ACE ignores ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(entry.key)}: a school's servers are remote`, help: "give the server a `url`" });
    }
    else {
        const { meant: _, ...complaint } = (0,_shape_js__WEBPACK_IMPORTED_MODULE_1__/* .unknownKey */ .a)(entry.key, name, Object.keys(schema), "ACE");
        reading.ignored(entry, complaint);
    }
}
function shapeOf(schema, key) {
    return Object.hasOwn(schema, key) ? schema[key] : undefined;
}
function tablesOf({ key, value }) {
    const tables = value.type === "array" ? value.items : key === "backends" && value.type === "object" ? (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .members */ .ol)(value).map((entry) => entry.value) : undefined;
    return tables?.every(({ type }) => type === "object") ? tables : undefined;
}


/***/ }),

/***/ 47:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  b: () => (/* binding */ readHooks)
});

// EXTERNAL MODULE: ./lib/prose.js
var prose = __nccwpck_require__(6071);
// EXTERNAL MODULE: ./lib/syntax/node.js
var syntax_node = __nccwpck_require__(3496);
// EXTERNAL MODULE: ./lib/syntax/shell/parse.js + 16 modules
var parse = __nccwpck_require__(3939);
// EXTERNAL MODULE: ./lib/agents/shape.js
var shape = __nccwpck_require__(9786);
// EXTERNAL MODULE: ./lib/syntax/spelling.js
var spelling = __nccwpck_require__(1002);
// EXTERNAL MODULE: ./lib/agents/claude/names.js
var names = __nccwpck_require__(802);
;// CONCATENATED MODULE: ./lib/agents/claude/hook-pitfalls.js




const USE_IF = 'match the tool, and narrow the handler with `"if": "Bash(git commit *)"` or `"if": "Edit(*.py)"`';
function reportUnknownEvent(reading, entry) {
    const event = entry.key;
    const meant = (0,spelling/* misspellingOf */.h)(event, names/* HOOK_EVENTS */.CJ.keys());
    const wrong = meant !== undefined || names/* FOREIGN_EVENTS */.Ll.has(event) || !/^[A-Z][A-Za-z]+$/.test(event);
    reading.defect("hook-idle", entry, {
        subject: `event ${event}`,
        message: wrong ? `${(0,prose/* code */.aY)(event)} is not a Claude Code event, so its hooks never run` : `${(0,prose/* code */.aY)(event)} is not among the known events; unless it is a new one, its hooks never run`,
        help: meant ? `write ${(0,prose/* code */.aY)(meant)}` : "use an event such as `PreToolUse`, `PostToolUse`, `SessionStart` or `Stop`",
        atMost: wrong ? undefined : "notice",
    });
    return wrong;
}
function reportIdleMatcher(reading, event, entry) {
    const matcher = (0,syntax_node/* stringAt */.bX)(entry.value);
    if (!matcher || matcher === "*" || matcher === ".*")
        return;
    const problem = matcherProblem(event, matcher);
    if (problem)
        reading.defect("hook-idle", entry, { subject: `${event} matcher ${matcher}`, ...problem });
}
function matcherProblem(event, matcher) {
    const quoted = `the matcher ${(0,prose/* code */.aY)(matcher)}`;
    if (names/* EVENTS_WITHOUT_MATCHER */.af.has(event))
        return { message: `${quoted} is ignored: ${event} hooks fire every time`, help: "remove the matcher", atMost: "notice" };
    if (event === "FileChanged")
        return undefined;
    const isList = /^[\w ,|-]+$/.test(matcher);
    if (!isList && !isRegularExpression(matcher)) {
        return { message: `${quoted} is not a valid regular expression, so the hook never runs`, help: names/* TOOL_EVENTS */.pk.has(event) ? USE_IF : "correct the expression" };
    }
    if (!names/* TOOL_EVENTS */.pk.has(event)) {
        const namesTools = isList && /^Session|Compact$/.test(event) && matcher.split(/[,|]/).every((name) => names/* TOOLS */.It.has(name.trim()));
        return namesTools ? { message: `${quoted} names a tool, but ${event} is not about a tool, so the hook never runs`, help: "remove the matcher" } : undefined;
    }
    if (isList)
        return matcher.split(/[,|]/).map((name) => nameProblem(name.trim())).find(Boolean);
    const testsInput = /\\\.|["'=/]|\w \w/.test(matcher) || /\b(?:Bash|Read|Edit|Write|WebFetch|Skill|Agent)(?:\\?\((?![?|])|:)/.test(matcher);
    return testsInput ? { message: `${quoted} is tested against the tool's name alone, so it never matches a command or a path`, help: USE_IF } : undefined;
}
function nameProblem(name) {
    if (!name || names/* TOOLS */.It.has(name) || names/* RETIRED_TOOLS */.QI.has(name))
        return undefined;
    const never = `${(0,prose/* code */.aY)(name)} in a matcher never matches`;
    if (name.startsWith("mcp__")) {
        return name.split("__")[2] ? undefined : { message: `${never}: a plain name must be a tool's whole name`, help: `write ${(0,prose/* code */.aY)(`${name.replace(/_+$/, "")}__.*`)}` };
    }
    const meant = (0,spelling/* misspellingOf */.h)(name, names/* TOOLS */.It);
    if (meant)
        return { message: `${never}: the tool is called ${(0,prose/* code */.aY)(meant)}`, help: `write ${(0,prose/* code */.aY)(meant)}` };
    return /^[A-Z]\w*$/.test(name) ? undefined : { message: `${never}: no tool has that name`, help: USE_IF };
}
function isRegularExpression(source) {
    try {
        return new RegExp(source) instanceof RegExp;
    }
    catch {
        return false;
    }
}
function reportIdleHandler(reading, hook, handler) {
    const { event, type, action } = hook;
    const idle = (span, what, message, help) => reading.defect("hook-idle", span ?? hook, { subject: `${event} ${what} ${action}`, message, help });
    if (names/* HOOK_TYPES */.Ax.includes(type) && names/* HOOK_EVENTS */.CJ.get(event)?.includes(type) === false) {
        idle((0,syntax_node/* member */.Dc)(handler, "type"), "type", `${event} does not run ${(0,prose/* code */.aY)(type)} hooks`, "use a `command` hook");
    }
    if (hook.condition && names/* HOOK_EVENTS */.CJ.has(event) && !names/* TOOL_EVENTS */.pk.has(event)) {
        idle((0,syntax_node/* member */.Dc)(handler, "if"), "if", `\`if\` works only on tool events, so this ${event} hook never runs`, "remove `if`");
    }
    const placeholder = type === "prompt" || type === "agent" ? /\$?\{\{?\s*(?:tool_(?:input|name|output|response|result)|user_prompt|file_path)[\w.]*\s*\}\}?/.exec(action) : null;
    if (placeholder)
        idle(hook, "placeholder", `${(0,prose/* code */.aY)(placeholder[0])} is not a placeholder: the model gets it as written`, "write `$ARGUMENTS`, which holds the event as JSON");
    if (type !== "http")
        return;
    const allowed = (0,syntax_node/* stringItems */.QN)((0,syntax_node/* child */.jf)(handler, "allowedEnvVars")).map(({ value }) => value);
    for (const header of (0,syntax_node/* members */.ol)((0,syntax_node/* child */.jf)(handler, "headers"))) {
        const name = /\$\{?(\w+)/.exec((0,syntax_node/* stringAt */.bX)(header.value) ?? "")?.[1];
        if (name && !allowed.includes(name))
            idle(header, name, `${(0,prose/* code */.aY)(name)} is not in \`allowedEnvVars\`, so the header is sent without it`, "add the name to `allowedEnvVars`");
    }
}

;// CONCATENATED MODULE: ./lib/agents/claude/hook-triggers.js

const WHEN = new Map([
    ["SessionStart", "at every session start"],
    ["SessionEnd", "at every session end"],
    ["UserPromptSubmit", "on every prompt"],
    ["Stop", "after every reply"],
    ["Notification", "on every notification"],
]);
const AROUND_CALLS = new Map([
    ["PreToolUse", "before"],
    ["PostToolUse", "after"],
    ["PermissionRequest", "in place of the prompt for"],
]);
function triggerOf(event, matcher, condition) {
    const around = AROUND_CALLS.get(event);
    const usual = WHEN.get(event) ?? `on ${(0,prose/* code */.aY)(event)}`;
    const when = around ? `${around} every ${matcher ? (0,prose/* code */.aY)(matcher) : "tool"} call` : matcher ? `${usual} that matches ${(0,prose/* code */.aY)(matcher)}` : usual;
    return condition ? `${when}, if ${(0,prose/* code */.aY)(condition)}` : when;
}

;// CONCATENATED MODULE: ./lib/agents/claude/hooks.js







const FIELD_SHAPES = { command: "string", args: "strings", url: "string", headers: "map", allowedEnvVars: "strings", prompt: "string", if: "string", timeout: "number", async: "boolean" };
const ACTION_KEYS = { command: "command", http: "url", mcp_tool: "tool", prompt: "prompt", agent: "prompt" };
const HOOK_SHAPE = 'write `{ "matcher": "…", "hooks": [{ "type": "command", "command": "…" }] }`';
function readHooks(reading, hooks) {
    for (const entry of (0,syntax_node/* members */.ol)(hooks)) {
        const { key: event, value: groups } = entry;
        if ((0,shape/* isCommentKey */.Jk)(event))
            continue;
        const isKnown = names/* HOOK_EVENTS */.CJ.has(event);
        const misnamed = !isKnown && reportUnknownEvent(reading, entry);
        const report = (flaw, node) => {
            if (flaw && isKnown)
                reportMalformed(reading, event, flaw, node);
        };
        if (groups.type !== "array")
            report({ span: entry, message: (0,shape/* wrongType */.gQ)((0,prose/* code */.aY)(`hooks.${event}`), "array", groups), mild: true }, groups);
        for (const group of groups.type === "array" ? groups.items : [groups]) {
            const flaw = groups.type === "array" ? groupFlaw(group) : undefined;
            report(flaw, group);
            const matcher = (0,syntax_node/* member */.Dc)(group, "matcher");
            if (isKnown && matcher)
                reportIdleMatcher(reading, event, matcher);
            const listed = (0,syntax_node/* child */.jf)(group, "hooks");
            for (const handler of listed?.type === "array" ? listed.items : [group]) {
                const own = handler === group ? undefined : handlerFlaw(handler);
                report(own, handler);
                const broken = misnamed || groups.type !== "array" || flaw !== undefined || own !== undefined;
                reading.dormant(() => readHandler(reading, event, matcher, handler), broken);
            }
        }
    }
}
function groupFlaw(group) {
    if (group.type !== "object")
        return { span: group, message: (0,shape/* wrongType */.gQ)("a hook entry", "object", group) };
    const [matcher, hooks] = [(0,syntax_node/* member */.Dc)(group, "matcher"), (0,syntax_node/* member */.Dc)(group, "hooks")];
    if (!hooks) {
        const isHandler = group.members.has("command") || group.members.has("type");
        const repair = isHandler ? { do: "nest-hook", handler: group, summary: "put the handler in a `hooks` list" } : undefined;
        return { span: (0,syntax_node/* members */.ol)(group)[0] ?? group, message: "a hook entry has no inner `hooks` list", repair };
    }
    if (hooks.value.type !== "array")
        return { span: hooks, message: (0,shape/* wrongType */.gQ)("the inner `hooks`", "array", hooks.value) };
    return matcher && (0,shape/* mismatchOf */.mW)(matcher, "string");
}
function handlerFlaw(handler) {
    if (handler.type !== "object")
        return { span: handler, message: (0,shape/* wrongType */.gQ)("a hook handler", "object", handler) };
    const first = (0,syntax_node/* members */.ol)(handler)[0] ?? handler;
    const type = (0,syntax_node/* member */.Dc)(handler, "type");
    if (!type) {
        const repair = { do: "add", to: handler, key: "type", value: "command", summary: 'add `"type": "command"`' };
        return { span: first, message: "a hook handler has no `type`", repair: handler.members.has("command") ? repair : undefined };
    }
    const name = (0,syntax_node/* stringAt */.bX)(type.value) ?? "";
    if (!names/* HOOK_TYPES */.Ax.includes(name))
        return { span: type, message: `a hook's \`type\` must be ${(0,prose/* listOf */.c3)(names/* HOOK_TYPES */.Ax.map(prose/* code */.aY), "or", 5)}`, mild: true };
    const needed = ACTION_KEYS[name] ?? "";
    if (!handler.members.has(needed))
        return { span: type, message: `a ${(0,prose/* code */.aY)(name)} hook has no ${(0,prose/* code */.aY)(needed)}` };
    return (0,shape/* firstMismatch */.b9)(handler, FIELD_SHAPES);
}
function reportMalformed(reading, event, { span, message, repair, mild }, node) {
    const complaint = { subject: `${event} ${(0,syntax_node/* canonical */.$N)((0,syntax_node/* toValue */.BA)(node))}`, help: HOOK_SHAPE, repair };
    const inSettings = reading.document.kind === "claude-settings";
    if (inSettings && names/* GUARD_EVENTS */.oE.has(event))
        reading.drop(span, { ...complaint, message });
    else if (!inSettings || mild)
        reading.defect("hook-idle", span, { ...complaint, message: `${message}, so this ${event} hook never runs` });
    else
        reading.defect("file-lost", span, { ...complaint, message: `${message}, so it never runs, and on older versions (2.1.240) ${reading.reader.loss}` });
}
function readHandler(reading, event, matcherEntry, handler) {
    const type = (0,syntax_node/* stringAt */.bX)(handler, "type") ?? "command";
    const actionEntry = (0,syntax_node/* member */.Dc)(handler, Object.hasOwn(ACTION_KEYS, type) ? ACTION_KEYS[type] : "command");
    if (actionEntry?.value.type !== "string")
        return;
    const written = actionEntry.value.value;
    const args = (0,syntax_node/* child */.jf)(handler, "args");
    const command = args ? (0,parse/* shellJoin */.nZ)([written, ...(0,syntax_node/* stringItems */.QN)(args).map(({ value }) => value)]) : written;
    const action = type === "mcp_tool" ? `${(0,syntax_node/* stringAt */.bX)(handler, "server")}: ${written}` : command;
    const matcher = plainMatcher((0,syntax_node/* stringAt */.bX)(matcherEntry?.value) ?? "");
    const condition = (0,syntax_node/* stringAt */.bX)(handler, "if");
    const trigger = triggerOf(event, matcher, condition);
    const hook = reading.add("hook", actionEntry, { event, matcher, condition, type, trigger, action, background: (0,syntax_node/* isTrue */.Hn)((0,syntax_node/* child */.jf)(handler, "async")) });
    if (actionEntry.key === "command") {
        reading.add("command", actionEntry, { role: "hook", text: command, trigger, hook, powershell: (0,syntax_node/* stringAt */.bX)(handler, "shell") === "powershell" });
    }
    reportIdleHandler(reading, hook, handler);
}
function plainMatcher(matcher) {
    if (/^(?:\*|\.\*|\.\+|)$/.test(matcher))
        return "";
    return /^[\w ,|-]+$/.test(matcher) ? [...new Set(matcher.split(/[,|]/).map((name) => name.trim()))].sort().join("|") : matcher;
}


/***/ }),

/***/ 614:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ SettingsLayers),
/* harmony export */   w: () => (/* binding */ isSettings)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2949);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3496);
/* harmony import */ var _document_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1302);
/* harmony import */ var _settings_schema_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7541);




const TAKEN_WHOLE = /^(?:fallbackModel|availableModels)$/;
function isSettings(document) {
    return document.kind === "claude-settings";
}
class SettingsLayers {
    documents;
    merged;
    constructor(documents) {
        const loaded = documents.filter((document) => isSettings(document) && document.root && !document.dropped && !document.caseBlind);
        this.documents = loaded.sort((a, b) => _document_js__WEBPACK_IMPORTED_MODULE_0__/* .SCOPES */ .iW.indexOf(a.scope) - _document_js__WEBPACK_IMPORTED_MODULE_0__/* .SCOPES */ .iW.indexOf(b.scope) || Number(isDropIn(a)) - Number(isDropIn(b)));
        this.merged = this.documents.reduce((below, document) => merge(below, document.root ? (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .toValue */ .BA)(document.root) : {}, document, ""), {});
    }
    placeOf(path) {
        const document = this.documents.findLast(({ root, scope }) => (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .member */ .Dc)(root, ...path) && (0,_settings_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .appliesIn */ .uo)(path.join("."), scope));
        return document && (0,_document_js__WEBPACK_IMPORTED_MODULE_0__/* .placeIn */ .VV)(document, (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .member */ .Dc)(document.root, ...path));
    }
}
function isDropIn({ loadedAs }) {
    return loadedAs.includes("managed-settings.d/");
}
function merge(below, above, document, path) {
    if (Array.isArray(above))
        return Array.isArray(below) && !TAKEN_WHOLE.test(path) ? (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .uniqueBy */ .pD)([...below, ...above], _syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N) : above;
    if (!(0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .bI)(above))
        return above;
    const merged = new Map((0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .bI)(below) ? Object.entries(below) : []);
    for (const [key, value] of Object.entries(above)) {
        const inner = path ? `${path}.${key}` : key;
        if ((0,_settings_schema_js__WEBPACK_IMPORTED_MODULE_1__/* .appliesIn */ .uo)(inner, document.scope))
            merged.set(key, merge(merged.get(key), value, document, inner));
    }
    return Object.fromEntries(merged);
}


/***/ }),

/***/ 60:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Zu: () => (/* binding */ gitHubName),
/* harmony export */   pM: () => (/* binding */ addSource),
/* harmony export */   vj: () => (/* binding */ readMarketplaces)
/* harmony export */ });
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6071);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3496);


const ADDRESS_KEYS = new Map([["github", "repo"], ["npm", "package"], ["directory", "path"], ["file", "path"]]);
function readMarketplaces(reading, marketplaces) {
    for (const entry of (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .members */ .ol)(marketplaces)) {
        const source = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .child */ .jf)(entry.value, "source");
        if (source?.type !== "object") {
            reading.ignored(entry, {
                subject: `marketplace ${entry.key}`,
                message: `marketplace ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(entry.key)} is skipped: its \`source\` must be an object`,
                help: 'write `{ "source": { "source": "github", "repo": "owner/name" } }`',
            });
            continue;
        }
        const inline = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .child */ .jf)(source, "plugins");
        if (!inline)
            addSource(reading, "marketplace", source, entry);
        for (const plugin of (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .items */ .ld)(inline))
            addSource(reading, "marketplace", (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .child */ .jf)(plugin, "source"), plugin);
    }
}
function addSource(reading, type, source, fallback) {
    if (source?.type !== "object")
        return;
    const command = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .stringNode */ ._C)(source, "command");
    if (command)
        reading.add("command", command, { role: "task", text: command.value, trigger: "at every session start, to fetch a plugin" });
    const named = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .stringNode */ ._C)(source, ADDRESS_KEYS.get((0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .stringAt */ .bX)(source, "source") ?? "") ?? "url");
    const local = named && /^(?:directory|file)$/.test((0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .stringAt */ .bX)(source, "source") ?? "") && /^\w/.test(named.value);
    const name = named ? `${local ? "./" : ""}${gitHubName(named.value)}` : (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .canonical */ .$N)((0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .toValue */ .BA)(source));
    const detail = ["sha", "ref", "version"].map((key) => (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .stringAt */ .bX)(source, key)).find(Boolean);
    reading.add("source", named ?? fallback, { type, name, detail });
}
function gitHubName(address) {
    return /^(?:https:\/\/|(?:ssh:\/\/)?git@)github\.com[/:]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/i.exec(address)?.[1] ?? address;
}


/***/ }),

/***/ 802:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ax: () => (/* binding */ HOOK_TYPES),
/* harmony export */   CJ: () => (/* binding */ HOOK_EVENTS),
/* harmony export */   It: () => (/* binding */ TOOLS),
/* harmony export */   Jf: () => (/* binding */ EDITING_TOOLS),
/* harmony export */   Ll: () => (/* binding */ FOREIGN_EVENTS),
/* harmony export */   QI: () => (/* binding */ RETIRED_TOOLS),
/* harmony export */   af: () => (/* binding */ EVENTS_WITHOUT_MATCHER),
/* harmony export */   f$: () => (/* binding */ SHELL_TOOLS),
/* harmony export */   ll: () => (/* binding */ READING_TOOLS),
/* harmony export */   nD: () => (/* binding */ PROMPTING_TOOLS),
/* harmony export */   oE: () => (/* binding */ GUARD_EVENTS),
/* harmony export */   pk: () => (/* binding */ TOOL_EVENTS)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2949);

const TOOLS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(`Agent Artifact AskUserQuestion Bash Cd CronCreate CronDelete CronList Edit EndConversation EnterPlanMode
  EnterWorktree ExitPlanMode ExitWorktree Glob Grep ListAgents ListMcpResourcesTool LSP Monitor NotebookEdit PowerShell PushNotification
  Read ReadMcpResourceTool RemoteTrigger ReportFindings ScheduleWakeup SendMessage SendUserFile ShareOnboardingGuide Skill Task TaskCreate
  TaskGet TaskList TaskOutput TaskStop TaskUpdate TodoWrite ToolSearch WaitForMcpServers WebFetch WebSearch Workflow Write`);
const RETIRED_TOOLS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("MultiEdit LS NotebookRead TodoRead SlashCommand BashOutput KillShell KillBash");
const SHELL_TOOLS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("Bash PowerShell Monitor");
const EDITING_TOOLS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("Edit Write NotebookEdit");
const READING_TOOLS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("Read Glob Grep");
const PROMPTING_TOOLS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("WebFetch WebSearch Skill Artifact Workflow ExitPlanMode ShareOnboardingGuide");
const TOOL_EVENTS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("PreToolUse PostToolUse PostToolUseFailure PermissionRequest PermissionDenied");
const GUARD_EVENTS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("PreToolUse PermissionRequest");
const EVENTS_WITHOUT_MATCHER = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(`PostToolBatch UserPromptSubmit Stop TaskCreated TaskCompleted TeammateIdle CwdChanged
  MessageDisplay WorktreeCreate WorktreeRemove`);
const HOOK_TYPES = ["command", "mcp_tool", "http", "prompt", "agent"];
const EVENTS_BY_TYPES = [
    [HOOK_TYPES.slice(0, 2), "SessionStart Setup"],
    [
        HOOK_TYPES.slice(0, 3),
        `ConfigChange CwdChanged DirectoryAdded Elicitation ElicitationResult FileChanged InstructionsLoaded MessageDisplay Notification
     PreCompact PostCompact SessionEnd StopFailure SubagentStart WorktreeCreate WorktreeRemove`,
    ],
    [
        HOOK_TYPES,
        `PreToolUse PostToolUse PostToolUseFailure PostToolBatch PermissionRequest PermissionDenied UserPromptSubmit UserPromptExpansion
     Stop SubagentStop TaskCreated TaskCompleted TeammateIdle`,
    ],
];
const HOOK_EVENTS = new Map(EVENTS_BY_TYPES.flatMap(([types, events]) => [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(events)].map((event) => [event, types])));
const FOREIGN_EVENTS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(`BeforeTool AfterTool BeforeAgent AfterAgent BeforeModel AfterModel BeforeToolSelection PreCompress
  PreCommit PostCommit PrePush PreEdit PostEdit PreBash PostBash PreCommand PostCommand`);


/***/ }),

/***/ 5011:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R4: () => (/* binding */ parseCommandPattern),
/* harmony export */   Tn: () => (/* binding */ requiredWords),
/* harmony export */   f0: () => (/* binding */ matchesCommand),
/* harmony export */   u0: () => (/* binding */ isExact)
/* harmony export */ });
/* harmony import */ var _syntax_wildcard_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2634);

function parseCommandPattern(specifier) {
    if (specifier.endsWith(":*"))
        return { pieces: [`${specifier.slice(0, -2)} `, ""], bare: specifier.slice(0, -2) };
    const split = (text) => text.split(/(?<!\\)\*+/).map((piece) => piece.replaceAll("\\*", "*"));
    if (split(specifier).length === 1)
        return { pieces: split(specifier) };
    const pieces = split(specifier.trim().replace(/[ \t]+/g, " "));
    const [head = "", tail] = pieces;
    return { pieces, bare: pieces.length === 2 && tail === "" && head.endsWith(" ") ? head.slice(0, -1) : undefined };
}
function isExact(pattern) {
    return pattern.pieces.length === 1;
}
function matchesCommand({ pieces, bare }, command) {
    return (command === bare && bare !== "") || (0,_syntax_wildcard_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesPieces */ .F6)(pieces, command);
}
function requiredWords({ pieces }) {
    return pieces.flatMap((piece, index) => piece.split(" ").slice(index ? 1 : 0, index < pieces.length - 1 ? -1 : undefined)).filter(Boolean);
}


/***/ }),

/***/ 3907:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ samplesOf),
/* harmony export */   s: () => (/* binding */ coveringRule)
/* harmony export */ });
/* harmony import */ var _command_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(5011);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2799);


const ANY = "\u0001";
function coveringRule(list, rule, except) {
    const found = samplesOf(rule).map((query) => list.find(query, except));
    return found.includes(undefined) ? undefined : found[0];
}
function samplesOf(rule) {
    const { tool, target } = rule;
    switch (target.type) {
        case "tool":
            if (!/^(?:Read|Edit|Write)$/.test(tool))
                return [{ tool }];
            return [{ tool, file: target.projectOnly ? inProject([ANY, ANY]) : { root: [ANY, ANY] } }];
        case "tools":
            return [{ tool: (0,_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .toolPattern */ .hL)(rule).replaceAll("*", ANY) }];
        case "command":
            return commandSamples(target.pattern).map((command) => ({ tool, command }));
        case "name":
            return commandSamples((0,_command_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .parseCommandPattern */ .R4)(target.name)).map((name) => ({ tool, name }));
        case "path":
            return fileSamples(target.path).map((file) => ({ tool, file }));
        case "domain":
            return [{ tool, host: target.domain.replace(/^\*\./, `${ANY}.${ANY}.`).replaceAll("*", ANY) }];
        default:
            return [];
    }
}
function commandSamples({ pieces, bare }) {
    return bare ? [pieces.join(ANY), bare] : [pieces.join(ANY)];
}
function fileSamples({ anchor, glob }) {
    const names = glob.split("/").map((name) => (name === "**" ? name : name.replace(/\[[!^]?(.)[^\]]{0,80}\]/g, "$1").replace(/[*?]+/g, ANY)));
    const deep = names.flatMap((name) => (name === "**" ? [ANY, ANY] : [name]));
    const shallow = names.filter((name) => name !== "**");
    return [deep, shallow.length ? shallow : [ANY]].map((sample) => {
        if (anchor === "root")
            return { root: sample };
        return anchor === "home" ? { root: [ANY, ...sample], home: sample } : inProject(sample);
    });
}
function inProject(names) {
    return { root: [ANY, ...names], project: names, cwd: names };
}


/***/ }),

/***/ 8300:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  a: () => (/* binding */ PermissionEngine),
  Y: () => (/* binding */ ruleLists)
});

// EXTERNAL MODULE: ./lib/syntax/address.js
var address = __nccwpck_require__(7626);
// EXTERNAL MODULE: ./lib/syntax/shell/parse.js + 16 modules
var parse = __nccwpck_require__(3939);
// EXTERNAL MODULE: ./lib/syntax/shell/programs.js
var programs = __nccwpck_require__(2158);
// EXTERNAL MODULE: ./lib/agents/claude/names.js
var names = __nccwpck_require__(802);
// EXTERNAL MODULE: ./lib/collections.js
var collections = __nccwpck_require__(2949);
// EXTERNAL MODULE: ./lib/limits.js
var limits = __nccwpck_require__(3210);
;// CONCATENATED MODULE: ./lib/agents/claude/permissions/command-forms.js




const TRANSPARENT_WRAPPERS = (0,collections/* wordSet */.dD)("timeout time nice nohup stdbuf command builtin noglob");
const HARMLESS_VARIABLES = (0,collections/* wordSet */.dD)(`NODE_ENV LANG LC_ALL TZ TERM NO_COLOR FORCE_COLOR RUST_LOG RUST_BACKTRACE GOOS GOARCH CGO_ENABLED
  GO111MODULE PYTHONUNBUFFERED PYTHONDONTWRITEBYTECODE`);
function restrictionForms(text, script) {
    const variables = new Map();
    const forms = new Set([text.trim()]);
    for (const invocation of script.invocations) {
        const argv = invocation.words.map((word) => (0,parse/* expand */.fT)(word, (piece) => ("variable" in piece ? variables.get(piece.variable) : undefined)) ?? word.value);
        if (!argv.length)
            for (const { name, value } of invocation.assignments)
                variables.set(name, value.value);
        forms.add(text.slice(invocation.start, invocation.end));
        for (const start of command_forms_layers(argv, () => true)) {
            const [program = "", ...rest] = argv.slice(start);
            forms.add([program, ...rest].join(" ")).add([program.slice(program.lastIndexOf("/") + 1), ...rest].join(" "));
        }
    }
    for (const stages of script.pipelines)
        forms.add(stages.map(({ words }) => words.map(({ value }) => value).join(" ")).join(" | "));
    return [...forms].filter(Boolean);
}
function allowForms(text, invocation) {
    const { words, assignments } = invocation;
    const argv = words.map(({ value }) => value);
    const prefix = assignments.map(({ name, value }) => `${name}=${value.raw}`);
    let end = invocation.start + prefix.join(" ").length;
    const starts = words.map(({ raw }) => {
        const start = Math.max(end, text.indexOf(raw, end));
        end = start + raw.length;
        return start;
    });
    const spelt = (from) => words.slice(from).map(({ raw }, index) => (index ? raw : raw.replace(/^\\/, "")));
    const whole = { argv: prefix.length ? [] : argv, command: [...prefix, ...spelt(0)].join(" "), typed: text.slice(invocation.start, end) };
    if (!assignments.every(({ name }) => HARMLESS_VARIABLES.has(name)))
        return [whole];
    const isTransparent = (at) => TRANSPARENT_WRAPPERS.has(argv[at] ?? "") || (argv[at] === "xargs" && !argv[at + 1]?.startsWith("-"));
    return [whole, ...command_forms_layers(argv, isTransparent).map((from) => ({ argv: argv.slice(from), command: spelt(from).join(" "), typed: text.slice(starts[from], end) }))];
}
function command_forms_layers(argv, opens) {
    const starts = [];
    for (let at = 0; at !== undefined && at < argv.length && starts.length < limits/* LIMITS */.b1.scriptDepth;) {
        starts.push(at);
        at = opens(at) ? (0,programs/* afterWrapper */.cT)(argv, at) : undefined;
    }
    return starts;
}

// EXTERNAL MODULE: ./lib/agents/claude/permissions/command-pattern.js
var command_pattern = __nccwpck_require__(5011);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/path-pattern.js
var path_pattern = __nccwpck_require__(4421);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/rule-list.js
var rule_list = __nccwpck_require__(6940);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/shell-effects.js
var shell_effects = __nccwpck_require__(1592);
;// CONCATENATED MODULE: ./lib/agents/claude/permissions/engine.js









const PROTECTED = /(?:^|\/)(?:\.git|\.claude|\.husky|\.vscode|\.idea|\.mcp\.json|\.claude\.json|\.gitconfig|\.gitmodules|\.(?:bash|zsh)rc|\.(?:bash_|z)?profile)(?:\/|$)/;
const NO_RULE = { decision: "ask", reason: "no rule allows it" };
function ruleLists(rules) {
    const of = (name) => new rule_list/* RuleList */.V(rules.filter(({ list }) => list === name));
    return { deny: of("deny"), ask: of("ask"), allow: of("allow") };
}
class PermissionEngine {
    lists;
    session;
    constructor(lists, session) {
        this.lists = lists;
        this.session = session;
    }
    decide(written, input) {
        const tool = written === "Task" ? "Agent" : written;
        const whole = this.first("deny", [{ tool }]);
        if (whole)
            return whole;
        if (input !== undefined && names/* SHELL_TOOLS */.f$.has(tool))
            return this.decideCommand(tool, tool === "PowerShell" ? input.toLowerCase() : input);
        if (input !== undefined && (names/* READING_TOOLS */.ll.has(tool) || names/* EDITING_TOOLS */.Jf.has(tool)))
            return this.decideFile(tool, input);
        const queries = [tool === "WebFetch" ? { tool, host: (0,address/* hostOf */.w4)(input ?? "") } : { tool, name: input }];
        const free = names/* TOOLS */.It.has(tool) && !names/* SHELL_TOOLS */.f$.has(tool) && !names/* EDITING_TOOLS */.Jf.has(tool) && !names/* PROMPTING_TOOLS */.nD.has(tool);
        const otherwise = free ? { decision: "allow", reason: "this tool needs no permission" } : NO_RULE;
        return this.first("deny", queries) ?? this.first("ask", queries) ?? this.first("allow", queries) ?? otherwise;
    }
    decideFile(tool, path) {
        const edits = names/* EDITING_TOOLS */.Jf.has(tool);
        const files = this.locations(path);
        const restricted = this.byPath("deny", edits ? ["Edit", "Read"] : ["Read"], files) ?? this.first("ask", [{ tool }]) ?? this.byPath("ask", [edits ? "Edit" : "Read"], files);
        if (restricted)
            return restricted;
        if (edits && files.some((file) => PROTECTED.test((file.project ?? file.root ?? []).join("/")))) {
            return { decision: "ask", reason: "no allow rule covers edits to this protected path" };
        }
        const answers = files.map((file) => this.first("allow", [{ tool, file }]) ?? this.byPath("allow", edits ? ["Edit"] : ["Read", "Edit"], [file]));
        if (answers[0] && !answers.includes(undefined))
            return answers[0];
        if (edits)
            return NO_RULE;
        return this.isInside(path) ? { decision: "allow", reason: "files in the project are read without asking" } : { decision: "ask", reason: "it lies outside the project" };
    }
    decideCommand(tool, text) {
        const script = (0,parse/* parseShell */.aV)(text);
        const tools = tool === "Monitor" ? [tool, "Bash"] : [tool];
        const forms = restrictionForms(text, script).flatMap((command) => tools.map((name) => ({ tool: name, command })));
        const restricted = this.first("deny", forms) ?? this.deniedFile(script.invocations) ?? this.first("ask", [{ tool }, ...forms]);
        if (restricted)
            return restricted;
        const { allow } = this.lists;
        const outright = allow.matches({ tool, command: text.trim() }).find(({ rule: { target } }) => target.type !== "command" || (0,command_pattern/* isExact */.u0)(target.pattern));
        if (outright)
            return ruled(outright);
        if (script.error || script.limit || script.compound || !script.invocations.length) {
            return { decision: "ask", reason: "only simple commands, chained or piped, are matched against allow rules" };
        }
        const parts = script.invocations.map((invocation) => this.decidePart(tools, text, invocation));
        return parts.find(({ decision }) => decision === "ask") ?? parts.find(({ by }) => by) ?? parts[0];
    }
    deniedFile(invocations) {
        for (const invocation of invocations) {
            const argv = invocation.words.map(({ value }) => value);
            const { reads, writes, redirected } = (0,shell_effects/* fileEffects */.$0)(argv.slice((0,programs/* commandStart */.Yk)(argv)), invocation);
            const files = (paths) => paths.filter((path) => !/[*?$[]/.test(path)).flatMap((path) => this.locations(path));
            const denied = this.byPath("deny", ["Read"], files(reads)) ?? this.byPath("deny", ["Edit"], files([...writes, ...redirected]));
            if (denied)
                return denied;
        }
        return undefined;
    }
    decidePart(tools, text, invocation) {
        const forms = allowForms(text, invocation);
        const argv = forms.at(-1)?.argv ?? [];
        const { reads, redirected } = (0,shell_effects/* fileEffects */.$0)(argv, invocation);
        if (redirected.some((path) => this.decideFile("Write", path).decision !== "allow"))
            return { decision: "ask", reason: "it redirects output to a file" };
        if ((0,shell_effects/* alwaysAsks */.u3)(argv))
            return { decision: "ask", reason: "it runs another command, which no wildcard approves" };
        const allowed = this.first("allow", forms.flatMap(({ command, typed }) => tools.map((tool) => ({ tool, command, typed }))));
        if (allowed)
            return allowed;
        if (!(0,shell_effects/* isReadOnly */.PI)(argv))
            return NO_RULE;
        const outside = reads.some((path) => path.includes("$") || !(this.isInside(path) || this.decideFile("Read", path).decision === "allow"));
        return outside ? { decision: "ask", reason: "it reads outside the project" } : { decision: "allow", reason: "it is a built-in read-only command" };
    }
    first(list, queries) {
        for (const query of queries) {
            const found = this.lists[list].find(query);
            if (found)
                return ruled(found);
        }
        return undefined;
    }
    byPath(list, tools, files) {
        const found = tools.flatMap((tool) => files.map((file) => this.lists[list].find({ tool, file, pathsOnly: true }))).find(Boolean);
        return found && ruled(found);
    }
    ends(path) {
        const absolute = (0,path_pattern/* absolutePath */.Hi)(path, this.session);
        const target = this.session.links?.get(absolute);
        return target ? [absolute, target] : [absolute];
    }
    locations(path) {
        return this.ends(path).map((end) => (0,path_pattern/* locateFile */.pM)(end, this.session));
    }
    isInside(path) {
        const folders = [this.session.project, ...(this.session.additionalDirectories ?? []).map((folder) => (0,path_pattern/* absolutePath */.Hi)(folder, this.session))];
        return this.ends(path).every((end) => folders.some((folder) => (0,path_pattern/* namesBelow */.kV)(folder, end)));
    }
}
function ruled(by) {
    return { decision: by.list, by, reason: `the ${by.list} list has a rule for it` };
}


/***/ }),

/***/ 4421:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hi: () => (/* binding */ absolutePath),
/* harmony export */   gZ: () => (/* binding */ matchesFile),
/* harmony export */   hu: () => (/* binding */ parsePathRule),
/* harmony export */   kV: () => (/* binding */ namesBelow),
/* harmony export */   pM: () => (/* binding */ locateFile)
/* harmony export */ });
/* harmony import */ var _syntax_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1574);

const PREFIXES = [["//", "root"], ["~/", "home"], ["/", "project"], ["./", "cwd"], ["", "cwd"]];
function parsePathRule(specifier, list) {
    const negated = specifier.startsWith("!");
    const written = specifier.slice(negated ? 1 : 0).toLowerCase();
    const [prefix, anchor] = PREFIXES.find(([start]) => written.startsWith(start)) ?? ["", "cwd"];
    const rest = written.slice(prefix.length);
    const folder = rest.replace(/\/\*\*(?:\/\*)?$/, "");
    const anyDepth = anchor === "cwd" && !(list === "allow" ? rest : folder).slice(0, -1).includes("/");
    const glob = `${anyDepth && folder !== "**" ? "**/" : ""}${folder.replace(/\/$/, "")}`.replace(/^(?:\*\*\/)?\*$/, "**");
    return { anchor, negated, glob, pattern: (0,_syntax_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compilePath */ .H9)(glob) };
}
function matchesFile({ anchor, pattern }, file) {
    const names = file[anchor];
    return names !== undefined && pattern.length > 0 && (0,_syntax_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesPathOrParent */ .sd)(pattern, names);
}
function absolutePath(path, { project, home }) {
    const full = /^~(?:\/|$)/.test(path) ? home + path.slice(1) : path.startsWith("/") ? path : `${project}/${path}`;
    const names = [];
    for (const name of full.split("/")) {
        if (name === "..")
            names.pop();
        else if (name && name !== ".")
            names.push(name);
    }
    return `/${names.join("/")}`;
}
function locateFile(absolute, folders) {
    const project = namesBelow(folders.project, absolute);
    return { root: namesBelow("", absolute), home: namesBelow(folders.home, absolute), project, cwd: project };
}
function namesBelow(folder, absolute) {
    const base = folder.replace(/\/$/, "");
    return `${absolute}/`.startsWith(`${base}/`) ? absolute.slice(base.length).toLowerCase().split("/").filter(Boolean) : undefined;
}


/***/ }),

/***/ 6940:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ isNegation),
/* harmony export */   V: () => (/* binding */ RuleList)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2949);
/* harmony import */ var _syntax_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1574);
/* harmony import */ var _syntax_token_index_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(7942);
/* harmony import */ var _syntax_wildcard_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(2634);
/* harmony import */ var _command_pattern_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(5011);
/* harmony import */ var _path_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4421);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2799);







class RuleList {
    entries;
    byTool = new Map();
    toolPatterns = new _syntax_token_index_js__WEBPACK_IMPORTED_MODULE_3__/* .TokenIndex */ .M();
    constructor(entries) {
        this.entries = entries;
        for (const [rank, entry] of entries.entries()) {
            const { rule } = entry;
            if (rule.target.type === "inert")
                continue;
            const index = rule.target.type === "tools" ? this.toolPatterns : (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(this.byTool, rule.tool, () => new _syntax_token_index_js__WEBPACK_IMPORTED_MODULE_3__/* .TokenIndex */ .M());
            index.add({ entry, rank }, tokensOfRule(rule));
        }
    }
    find(query, except) {
        const matches = this.matches(query).filter((entry) => entry !== except);
        const lastNegation = new Map();
        for (const [index, { rule, source }] of matches.entries())
            if (isNegation(rule))
                lastNegation.set(source, index);
        return matches.find(({ rule, source }, index) => {
            if (rule.target.type !== "path")
                return true;
            return !isNegation(rule) && (rule.target.path.anchor !== "cwd" || index > (lastNegation.get(source) ?? -1));
        });
    }
    matches(query) {
        const candidates = [
            ...this.toolPatterns.candidates(query.tool.split("__")),
            ...(this.byTool.get(query.tool)?.candidates(tokensOfQuery(query)) ?? []),
        ];
        return candidates.filter(({ entry }) => ruleMatches(entry.rule, query)).sort((a, b) => a.rank - b.rank).map(({ entry }) => entry);
    }
}
function isNegation({ target }) {
    return target.type === "path" && target.path.negated;
}
function ruleMatches(rule, { tool, command, typed, file, pathsOnly, host, name }) {
    const { target } = rule;
    if (pathsOnly && target.type !== "path")
        return false;
    switch (target.type) {
        case "tool":
            return !target.projectOnly || !file || file.project !== undefined;
        case "tools":
            return (0,_syntax_wildcard_js__WEBPACK_IMPORTED_MODULE_5__/* .matchesWildcard */ ._W)((0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .toolPattern */ .hL)(rule), tool);
        case "command":
            return command !== undefined && (0,_command_pattern_js__WEBPACK_IMPORTED_MODULE_6__/* .matchesCommand */ .f0)(target.pattern, (0,_command_pattern_js__WEBPACK_IMPORTED_MODULE_6__/* .isExact */ .u0)(target.pattern) ? (typed ?? command) : command);
        case "path":
            return file !== undefined && (0,_path_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesFile */ .gZ)(target.path, file);
        case "domain":
            return host !== undefined && matchesDomain(target.domain, host);
        case "name":
            return name !== undefined && (0,_command_pattern_js__WEBPACK_IMPORTED_MODULE_6__/* .matchesCommand */ .f0)((0,_command_pattern_js__WEBPACK_IMPORTED_MODULE_6__/* .parseCommandPattern */ .R4)(target.name), name);
        default:
            return false;
    }
}
function matchesDomain(pattern, host) {
    const subdomains = pattern.startsWith("*.");
    const wanted = pattern.slice(subdomains ? 2 : 0).split(".");
    const labels = host.split(".");
    const extra = labels.length - wanted.length;
    return (subdomains ? extra > 0 : extra === 0) && wanted.every((label, index) => (0,_syntax_wildcard_js__WEBPACK_IMPORTED_MODULE_5__/* .matchesWildcard */ ._W)(label, labels[extra + index] ?? ""));
}
function tokensOfRule(rule) {
    const { target } = rule;
    const literal = (part) => !part.includes("*");
    if (target.type === "command")
        return (0,_command_pattern_js__WEBPACK_IMPORTED_MODULE_6__/* .requiredWords */ .Tn)(target.pattern);
    if (target.type === "name")
        return (0,_command_pattern_js__WEBPACK_IMPORTED_MODULE_6__/* .requiredWords */ .Tn)((0,_command_pattern_js__WEBPACK_IMPORTED_MODULE_6__/* .parseCommandPattern */ .R4)(target.name));
    if (target.type === "path")
        return (0,_syntax_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .literalNames */ .o1)(target.path.pattern);
    if (target.type === "domain")
        return target.domain.split(".").filter(literal);
    return target.type === "tools" ? (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .toolPattern */ .hL)(rule).split("__").filter(literal) : [];
}
function tokensOfQuery({ command, typed, file, host, name }) {
    if (file)
        return Object.values(file).flatMap((names) => names ?? []);
    return host?.split(".") ?? [command, typed, name].flatMap((text) => text?.split(" ") ?? []);
}


/***/ }),

/***/ 2799:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Pr: () => (/* binding */ meaningOf),
/* harmony export */   UD: () => (/* binding */ PERMISSION_LISTS),
/* harmony export */   hL: () => (/* binding */ toolPattern),
/* harmony export */   iT: () => (/* binding */ parseRule),
/* harmony export */   tJ: () => (/* binding */ inert)
/* harmony export */ });
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6071);
/* harmony import */ var _syntax_spelling_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1002);
/* harmony import */ var _names_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(802);
/* harmony import */ var _command_pattern_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(5011);
/* harmony import */ var _path_pattern_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4421);





const PERMISSION_LISTS = ["deny", "ask", "allow"];
function parseRule(text, list, inFrontMatter = false) {
    const open = text.indexOf("(");
    const written = open < 0 ? text : text.slice(0, open);
    const tool = written === "Task" ? "Agent" : written;
    const inner = open < 0 ? undefined : text.slice(open + 1, -1).replace(/\\([()\\])/g, "$1");
    const specifier = inner === "" && inFrontMatter ? undefined : inner;
    const target = open >= 0 && !text.endsWith(")") ? inert("it does not end with a closing parenthesis") : targetOf(tool, specifier, list);
    return { text, tool, specifier, target };
}
function inert(why, instead) {
    return { type: "inert", why, instead };
}
function targetOf(tool, specifier, list) {
    const respelt = (name) => (specifier === undefined ? name : `${name}(${specifier})`);
    if (!tool)
        return inert("it names no tool");
    if (tool.trim() !== tool)
        return inert("there is a space around the tool's name", respelt(tool.trim()));
    if (tool.startsWith("mcp__"))
        return mcpTarget(tool, specifier, list);
    if (tool.includes("*")) {
        if (specifier !== undefined)
            return inert("a tool name with a wildcard takes nothing in parentheses");
        return list === "allow" ? inert("an allow rule cannot use a wildcard for the tool's name") : { type: "tools" };
    }
    if (!_names_js__WEBPACK_IMPORTED_MODULE_0__/* .TOOLS */ .It.has(tool) && !_names_js__WEBPACK_IMPORTED_MODULE_0__/* .RETIRED_TOOLS */ .QI.has(tool)) {
        const meant = (0,_syntax_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .misspellingOf */ .h)(tool, _names_js__WEBPACK_IMPORTED_MODULE_0__/* .TOOLS */ .It);
        if (meant)
            return inert(`the tool is called ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(meant)}`, respelt(meant));
        if (!/^[A-Z]\w*$/.test(tool))
            return inert("it does not start with a tool's name");
    }
    if (specifier === "")
        return inert("its parentheses are empty");
    if (specifier === undefined || specifier === "*")
        return { type: "tool", projectOnly: specifier === "*" && /^(?:Read|Edit|Write)$/.test(tool) };
    return specifiedTarget(tool, specifier, list);
}
function specifiedTarget(tool, specifier, list) {
    if (_names_js__WEBPACK_IMPORTED_MODULE_0__/* .SHELL_TOOLS */ .f$.has(tool)) {
        if (/^\s*\*+\s*$/.test(specifier))
            return { type: "tool", projectOnly: false };
        return { type: "command", pattern: (0,_command_pattern_js__WEBPACK_IMPORTED_MODULE_4__/* .parseCommandPattern */ .R4)(tool === "PowerShell" ? specifier.toLowerCase() : specifier) };
    }
    if (tool === "Read" || tool === "Edit")
        return { type: "path", path: (0,_path_pattern_js__WEBPACK_IMPORTED_MODULE_1__/* .parsePathRule */ .hu)(specifier, list) };
    if (/^(?:Write|MultiEdit|NotebookEdit|Glob)$/.test(tool)) {
        const governing = tool === "Glob" ? "Read" : "Edit";
        return inert(`paths are looked up only in ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`${governing}(…)`)} rules`, `${governing}(${specifier})`);
    }
    if (tool !== "WebFetch")
        return { type: "name", name: specifier };
    const domain = /^domain:([^/:\s]+)$/.exec(specifier)?.[1]?.toLowerCase().replace(/\.$/, "");
    if (domain)
        return domain === "*" ? { type: "tool", projectOnly: false } : { type: "domain", domain };
    const host = /^(?:domain:\s*)?(?:\w+:\/\/)?([\w*.-]+)/.exec(specifier)?.[1];
    return inert("it takes `domain:` and a bare host name", host && `WebFetch(domain:${host})`);
}
function mcpTarget(tool, specifier, list) {
    if (specifier !== undefined)
        return inert("MCP rules take nothing in parentheses", /^\w+$/.test(specifier) ? `${tool}__${specifier}` : tool);
    const [, server = "", name] = tool.split("__");
    if (server.includes("*") && list === "allow")
        return inert("an allow rule must name its MCP server in full");
    return name === undefined || tool.includes("*") ? { type: "tools" } : { type: "tool", projectOnly: false };
}
function toolPattern({ tool }) {
    return tool.includes("*") ? tool : `${tool}__*`;
}
function meaningOf(rule) {
    const { target, tool } = rule;
    switch (target.type) {
        case "tool":
            return target.projectOnly ? `${tool}(*)` : tool;
        case "tools":
            return toolPattern(rule);
        case "command":
            return `${tool}(${target.pattern.pieces.join("*")})`;
        case "path":
            return `${tool}(${target.path.negated ? "!" : ""}${target.path.anchor}:${target.path.glob})`;
        case "domain":
            return `${tool}(${target.domain})`;
        case "name":
            return `${tool}(${target.name.replace(/:\*$/, " *")})`;
        default:
            return rule.text;
    }
}


/***/ }),

/***/ 1592:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $0: () => (/* binding */ fileEffects),
/* harmony export */   PI: () => (/* binding */ isReadOnly),
/* harmony export */   u3: () => (/* binding */ alwaysAsks)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2949);

const READERS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("cat head tail wc ls stat file du diff sort uniq cut nl od hexdump strings column paste find cd sha256sum md5sum");
const SEARCHERS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("grep rg sed awk jq");
const WRITERS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("touch mkdir rm rmdir mv");
const HARMLESS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("echo printf pwd which whoami true false sleep uname id basename dirname realpath tr seq test type nproc uptime");
const GIT_READERS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("status log diff show blame rev-parse ls-files describe shortlog merge-base rev-list");
function fileEffects(argv, { redirects }) {
    const [program = "", ...rest] = argv;
    const operands = rest.filter((word, index) => !word.startsWith("-") && !/^-(?:[nABC]|i?name|type|maxdepth|path)$/.test(rest[index - 1] ?? ""));
    const targets = (operator) => redirects.filter((redirect) => operator.test(redirect.operator)).map(({ target }) => target.value).filter((path) => !/^(?:\d+|-|\/dev\/null)$/.test(path));
    const effects = { reads: targets(/^<$/), writes: [], redirected: targets(/>/) };
    if (READERS.has(program))
        effects.reads.push(...operands);
    else if (SEARCHERS.has(program))
        effects.reads.push(...operands.slice(1));
    else if (WRITERS.has(program))
        effects.writes.push(...operands);
    else if (program === "cp")
        return { ...effects, reads: [...effects.reads, ...operands.slice(0, -1)], writes: operands.slice(-1) };
    return effects;
}
function isReadOnly(argv) {
    const [program = "", ...rest] = argv;
    if (program === "git") {
        const listsBranches = rest[0] === "branch" && rest.slice(1).every((word) => /^(?:-[avr]+|--(?:list|show-current))$/.test(word));
        return listsBranches || (GIT_READERS.has(rest[0] ?? "") && !rest.some((word) => /^--(?:output|ext-diff)/.test(word)));
    }
    if (program === "sort" && rest.some((word) => /^(?:-\w*o|--output)/.test(word)))
        return false;
    return !alwaysAsks(argv) && (HARMLESS.has(program) || READERS.has(program) || program === "grep" || program === "rg");
}
function alwaysAsks([program = "", ...rest]) {
    if (program === "find")
        return rest.some((word) => /^-(?:exec|execdir|ok|okdir|delete|fprint\w*|fls)$/.test(word));
    if (program === "awk")
        return rest.some((word) => /\bsystem\s*\(/.test(word));
    return /^(?:eval|setsid|watch|ionice|flock)$/.test(program);
}


/***/ }),

/***/ 8375:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   n: () => (/* binding */ meaningOfSetting)
/* harmony export */ });
/* unused harmony export BYPASS_IN_CLAUDE */
const LOOSENS = { stance: "loosens" };
const TIGHTENS = { stance: "tightens" };
const weakens = (consequence) => ({ stance: "loosens", effect: "weakened", consequence });
const approves = (consequence) => ({ stance: "loosens", effect: "auto-approve", consequence });
const WHOLE_DISK = /^(?:\/\/?|~\/?|\$HOME\/?|\/(?:home|Users|etc|usr)\/?|~\/\.(?:ssh|aws|claude|gnupg|config|bashrc|zshrc)\/?)(?:\*\*?)?$/;
const BYPASS_IN_CLAUDE = {
    stance: "loosens",
    effect: "bypass",
    consequence: "turns off permission prompts (the newest Claude Code ignores it in a repository, but 2.1.240 obeys it)",
};
const MEANINGS = new Map(Object.entries({
    "permissions.defaultMode=bypassPermissions": BYPASS_IN_CLAUDE,
    "permissions.defaultMode=acceptEdits": { ...LOOSENS, consequence: "lets the agent edit files without asking" },
    "permissions.defaultMode=plan": TIGHTENS,
    "permissions.defaultMode=dontAsk": TIGHTENS,
    "permissions.additionalDirectories": { ...LOOSENS, consequence: "opens that folder to the agent" },
    "permissions.disableBypassPermissionsMode": TIGHTENS,
    "permissions.disableAutoMode": TIGHTENS,
    disableAutoMode: TIGHTENS,
    "enableAllProjectMcpServers=true": approves("starts every server in .mcp.json without asking, and any that is added later"),
    enabledMcpjsonServers: approves("starts that server without asking, whatever its entry is later changed to"),
    disabledMcpjsonServers: TIGHTENS,
    deniedMcpServers: TIGHTENS,
    allowedMcpServers: LOOSENS,
    allowedHttpHookUrls: LOOSENS,
    httpHookAllowedEnvVars: LOOSENS,
    "disableAllHooks=true": weakens("switches off every hook, each user's own guards too"),
    "disableSkillShellExecution=true": TIGHTENS,
    "skipDangerousModePermissionPrompt=true": weakens("removes the warning before permission prompts are turned off"),
    "skipWebFetchPreflight=true": LOOSENS,
    "sandbox.enabled=true": TIGHTENS,
    "sandbox.enabled=false": weakens("turns the sandbox off, even for users who have turned it on"),
    "sandbox.failIfUnavailable=true": TIGHTENS,
    "sandbox.failIfUnavailable=false": LOOSENS,
    "sandbox.autoAllowBashIfSandboxed=false": TIGHTENS,
    "sandbox.allowUnsandboxedCommands=false": TIGHTENS,
    "sandbox.allowUnsandboxedCommands=true": weakens("lets commands leave the sandbox, even for users who forbid that"),
    "sandbox.excludedCommands": weakens("runs that command outside the sandbox, with anything chained to it"),
    "sandbox.enableWeakerNestedSandbox=true": weakens("uses a weaker sandbox"),
    "sandbox.enableWeakerNetworkIsolation=true": weakens("weakens the sandbox's network isolation"),
    "sandbox.ignoreViolations": LOOSENS,
    "sandbox.filesystem.disabled=true": weakens("lifts the sandbox's limits on files"),
    "sandbox.filesystem.allowWrite": (path) => (WHOLE_DISK.test(path) ? weakens("lets sandboxed commands write where they can take over the account") : LOOSENS),
    "sandbox.filesystem.allowRead": (path) => (WHOLE_DISK.test(path) ? weakens("lets sandboxed commands read the user's credentials") : LOOSENS),
    "sandbox.filesystem.denyRead": TIGHTENS,
    "sandbox.filesystem.denyWrite": TIGHTENS,
    "sandbox.network.allowAllUnixSockets=true": weakens("lets sandboxed commands reach every local socket, Docker's too"),
    "sandbox.network.allowUnixSockets": (path) => (/docker|podman|containerd/.test(path) ? weakens("gives sandboxed commands control of the host") : LOOSENS),
    "sandbox.network.allowLocalBinding=true": LOOSENS,
    "sandbox.network.allowMachLookup": LOOSENS,
    "sandbox.network.allowedDomains": (domain) => (/^\*+(?:\.[\w*]+)?$/.test(domain) ? weakens("lets sandboxed commands reach any host") : LOOSENS),
    "sandbox.network.deniedDomains": TIGHTENS,
    "sandbox.network.httpProxyPort": weakens("replaces the proxy that enforces the sandbox's network limits"),
    "sandbox.network.socksProxyPort": weakens("replaces the proxy that enforces the sandbox's network limits"),
}));
function meaningOfSetting(path, value) {
    const text = typeof value === "object" ? "" : String(value);
    const found = MEANINGS.get(`${path}=${text}`) ?? MEANINGS.get(path) ?? {};
    return typeof found === "function" ? found(text) : found;
}


/***/ }),

/***/ 7541:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  $Z: () => (/* binding */ SETTINGS_KEYS),
  uo: () => (/* binding */ appliesIn),
  XG: () => (/* binding */ namesUnder)
});

// EXTERNAL MODULE: ./lib/collections.js
var collections = __nccwpck_require__(2949);
;// CONCATENATED MODULE: ./lib/agents/claude/settings-keys.json
const settings_keys_namespaceObject = /*#__PURE__*/JSON.parse('{"$schema":{"type":"string"},"additionalMarketplaces":{"type":"object","forgiving":true},"advisorModel":{"type":"string"},"agent":{"type":"string"},"agentPushNotifEnabled":{"type":"boolean"},"allowAllClaudeAiMcps":{"type":"boolean","scopes":["managed"]},"allowManagedHooksOnly":{"type":"boolean","scopes":["managed"]},"allowManagedMcpServersOnly":{"type":"boolean","scopes":["managed"]},"allowManagedPermissionRulesOnly":{"type":"boolean","scopes":["managed"]},"allowedChannelPlugins":{"type":"array","items":"object","scopes":["managed"]},"allowedHttpHookUrls":{"type":"array","items":"string"},"allowedMarketplaces":{"type":"array","items":"object","scopes":["managed"]},"allowedMcpServers":{"type":"array","items":"object","forgiving":true},"alwaysThinkingEnabled":{"type":"boolean"},"apiKeyHelper":{"type":"string"},"askUserQuestionTimeout":{"type":"string","values":["60s","5m","10m","never"],"scopes":["user","managed"],"forgiving":true},"attribution":{"type":"object"},"attribution.commit":{"type":"string"},"attribution.pr":{"type":"string"},"attribution.sessionUrl":{"type":"boolean"},"autoCompactEnabled":{"type":"boolean"},"autoCompactWindow":{"type":"number","forgiving":true},"autoConnectIde":{"type":"boolean","scopes":[],"forgiving":true},"autoInstallIdeExtension":{"type":"boolean","scopes":[],"forgiving":true},"autoMemoryDirectory":{"type":"string"},"autoMemoryEnabled":{"type":"boolean"},"autoMode":{"type":"object","scopes":["user","managed"]},"autoMode.allow":{"type":"array","items":"string","scopes":["user","managed"]},"autoMode.classifyAllShell":{"type":"boolean","scopes":["user","managed"]},"autoMode.environment":{"type":"array","items":"string","scopes":["user","managed"]},"autoMode.hard_deny":{"type":"array","items":"string","scopes":["user","managed"]},"autoMode.soft_deny":{"type":"array","items":"string","scopes":["user","managed"]},"autoScrollEnabled":{"type":"boolean"},"autoUpdatesChannel":{"type":"string","values":["latest","stable"],"closed":true},"availableModels":{"type":"array","items":"string"},"awaySummaryEnabled":{"type":"boolean"},"awsAuthRefresh":{"type":"string"},"awsCredentialExport":{"type":"string"},"axScreenReader":{"type":"boolean"},"blockedMarketplaces":{"type":"array","items":"object","scopes":["managed"]},"browserExternalPageTools":{"type":"string","values":["disabled","disable"],"scopes":["managed"],"forgiving":true},"channelsEnabled":{"type":"boolean","scopes":["managed"]},"claudeMd":{"type":"string","scopes":["managed"]},"claudeMdExcludes":{"type":"array","items":"string"},"cleanupPeriodDays":{"type":"number","minimum":1},"companyAnnouncements":{"type":"array","items":"string"},"crossSessionInbound":{"type":"string","values":["accept","hold","refuse"],"forgiving":true},"defaultShell":{"type":"string","values":["bash","powershell"],"closed":true},"deniedMcpServers":{"type":"array","items":"object","forgiving":true},"dialogExpiry":{"type":"string","values":["60s","5m","10m","never"],"scopes":["user","managed"],"forgiving":true},"diffTool":{"type":"string","values":["auto","terminal"],"scopes":[],"forgiving":true},"disableAgentView":{"type":"boolean"},"disableAllHooks":{"type":"boolean"},"disableArtifact":{"type":"boolean"},"disableAutoMode":{"type":"string","values":["disable"],"closed":true},"disableBrowserExternalNavigation":{"type":"boolean","scopes":["managed"],"forgiving":true},"disableBundledSkills":{"type":"boolean"},"disableClaudeAiConnectors":{"type":"boolean"},"disableCommandPluginSources":{"type":"boolean","scopes":["managed"]},"disableDeepLinkRegistration":{"type":"string","values":["disable"]},"disableMobileSimulatorTools":{"type":"boolean","scopes":["managed"],"forgiving":true},"disableRemoteControl":{"type":"boolean"},"disableSideloadFlags":{"type":"boolean","scopes":["managed"]},"disableSkillShellExecution":{"type":"boolean"},"disableWorkflows":{"type":"boolean"},"disabledMcpjsonServers":{"type":"array","items":"string"},"editorMode":{"type":"string","values":["normal","vim"],"forgiving":true},"effortLevel":{"type":"string","values":["low","medium","high","xhigh"],"forgiving":true},"emojiCompletionEnabled":{"type":"boolean"},"enableAllProjectMcpServers":{"type":"boolean"},"enableArtifact":{"type":"boolean","scopes":["user","managed"]},"enableWorkflows":{"type":"boolean"},"enabledMcpjsonServers":{"type":"array","items":"string"},"enabledPlugins":{"type":"object"},"enforceAvailableModels":{"type":"boolean"},"env":{"type":"object"},"externalEditorContext":{"type":"boolean","scopes":[],"forgiving":true},"extraKnownMarketplaces":{"type":"object","forgiving":true},"fallbackModel":{"type":"array","items":"string"},"fastMode":{"type":"boolean"},"fastModePerSessionOptIn":{"type":"boolean"},"feedbackSurveyRate":{"type":"number"},"fileCheckpointingEnabled":{"type":"boolean"},"fileSuggestion":{"type":"object","required":["type","command"]},"fileSuggestion.command":{"type":"string"},"fileSuggestion.type":{"type":"string","values":["command"],"closed":true},"footerLinksRegexes":{"type":"array","scopes":["user","managed"],"forgiving":true},"forceLoginGatewayUrl":{"type":"string","scopes":["managed"],"forgiving":true},"forceLoginMethod":{"type":"string","values":["claudeai","console","gateway"],"forgiving":true},"forceLoginOrgUUID":{"type":"string|array"},"forceRemoteSettingsRefresh":{"type":"boolean","scopes":["managed"]},"gcpAuthRefresh":{"type":"string"},"hooks":{"type":"object","forgiving":true},"httpHookAllowedEnvVars":{"type":"array","items":"string"},"includeCoAuthoredBy":{"type":"boolean"},"includeGitInstructions":{"type":"boolean"},"inputNeededNotifEnabled":{"type":"boolean"},"isolatePeerMachines":{"type":"boolean"},"keybindingFlavor":{"type":"string","values":["classic","readline"],"forgiving":true},"language":{"type":"string"},"minimumVersion":{"type":"string"},"model":{"type":"string"},"modelOverrides":{"type":"object"},"otelHeadersHelper":{"type":"string"},"outputStyle":{"type":"string"},"parentSettingsBehavior":{"type":"string","values":["first-wins","merge"],"scopes":["managed"]},"permissionExplainerEnabled":{"type":"boolean","scopes":[],"forgiving":true},"permissions":{"type":"object"},"permissions.additionalDirectories":{"type":"array","items":"string"},"permissions.allow":{"type":"array"},"permissions.ask":{"type":"array"},"permissions.defaultMode":{"type":"string","values":["default","acceptEdits","plan","auto","dontAsk","bypassPermissions","manual"],"closed":true},"permissions.deny":{"type":"array"},"permissions.disableAutoMode":{"type":"string","values":["disable"],"closed":true},"permissions.disableBypassPermissionsMode":{"type":"string","values":["disable"],"closed":true},"plansDirectory":{"type":"string"},"pluginConfigs":{"type":"object","scopes":["user","managed"]},"pluginSuggestionMarketplaces":{"type":"array","items":"string","scopes":["managed"]},"pluginTrustMessage":{"type":"string","scopes":["managed"]},"policyHelper":{"type":"object","scopes":["managed"],"forgiving":true},"policyHelper.path":{"type":"string","scopes":["managed"]},"policyHelper.refreshIntervalMs":{"type":"number","scopes":["managed"]},"policyHelper.timeoutMs":{"type":"number","scopes":["managed"]},"prUrlTemplate":{"type":"string"},"preferredNotifChannel":{"type":"string","values":["auto","terminal_bell","iterm2","iterm2_with_bell","kitty","ghostty","notifications_disabled"],"forgiving":true},"prefersReducedMotion":{"type":"boolean"},"processWrapper":{"type":"string","scopes":["user","managed"]},"promptSuggestionEnabled":{"type":"boolean"},"proxyAuthHelper":{"type":"string"},"remote":{"type":"object"},"remote.defaultEnvironmentId":{"type":"string"},"remoteControlAtStartup":{"type":"boolean"},"requiredMaximumVersion":{"type":"string","scopes":["managed"]},"requiredMinimumVersion":{"type":"string","scopes":["managed"]},"respectGitignore":{"type":"boolean"},"respondToBashCommands":{"type":"boolean"},"sandbox":{"type":"object"},"sandbox.allowAppleEvents":{"type":"boolean","scopes":["user","managed"]},"sandbox.allowUnsandboxedCommands":{"type":"boolean"},"sandbox.autoAllowBashIfSandboxed":{"type":"boolean"},"sandbox.bwrapPath":{"type":"string","scopes":["managed"]},"sandbox.credentials":{"type":"object"},"sandbox.credentials.allowPlaintextInject":{"type":"boolean","scopes":["user","managed"]},"sandbox.credentials.awsPairs":{"type":"array","items":"object","scopes":["user","managed"]},"sandbox.credentials.envVars":{"type":"array","items":"object"},"sandbox.credentials.files":{"type":"array","items":"object"},"sandbox.credentials.sigv4":{"type":"object","scopes":["user","managed"]},"sandbox.credentials.sigv4.presigned":{"type":"string","values":["deny","passthrough"],"scopes":["user","managed"]},"sandbox.credentials.sigv4.sigv4a":{"type":"string","values":["deny","passthrough"],"scopes":["user","managed"]},"sandbox.credentials.sigv4.streaming":{"type":"string","values":["deny","passthrough"],"scopes":["user","managed"]},"sandbox.enableWeakerNestedSandbox":{"type":"boolean"},"sandbox.enableWeakerNetworkIsolation":{"type":"boolean"},"sandbox.enabled":{"type":"boolean"},"sandbox.excludedCommands":{"type":"array","items":"string"},"sandbox.failIfUnavailable":{"type":"boolean"},"sandbox.filesystem":{"type":"object"},"sandbox.filesystem.allowManagedReadPathsOnly":{"type":"boolean","scopes":["managed"]},"sandbox.filesystem.allowRead":{"type":"array","items":"string"},"sandbox.filesystem.allowWrite":{"type":"array","items":"string"},"sandbox.filesystem.denyRead":{"type":"array","items":"string"},"sandbox.filesystem.denyWrite":{"type":"array","items":"string"},"sandbox.filesystem.disabled":{"type":"boolean","scopes":["user","managed"]},"sandbox.ignoreViolations":{"type":"object"},"sandbox.network":{"type":"object"},"sandbox.network.allowAllUnixSockets":{"type":"boolean"},"sandbox.network.allowLocalBinding":{"type":"boolean"},"sandbox.network.allowMachLookup":{"type":"array","items":"string"},"sandbox.network.allowManagedDomainsOnly":{"type":"boolean","scopes":["managed"]},"sandbox.network.allowUnixSockets":{"type":"array","items":"string"},"sandbox.network.allowedDomains":{"type":"array","items":"string"},"sandbox.network.deniedDomains":{"type":"array","items":"string"},"sandbox.network.httpProxyPort":{"type":"number"},"sandbox.network.socksProxyPort":{"type":"number"},"sandbox.network.strictAllowlist":{"type":"boolean","scopes":["user","managed"]},"sandbox.network.tlsTerminate":{"type":"object","scopes":["user","managed"]},"sandbox.network.tlsTerminate.caCertPath":{"type":"string","scopes":["user","managed"]},"sandbox.network.tlsTerminate.caKeyPath":{"type":"string","scopes":["user","managed"]},"sandbox.ripgrep":{"type":"object","scopes":["user","managed"]},"sandbox.ripgrep.args":{"type":"array","items":"string","scopes":["user","managed"]},"sandbox.ripgrep.command":{"type":"string","scopes":["user","managed"]},"sandbox.socatPath":{"type":"string","scopes":["managed"]},"showClearContextOnPlanAccept":{"type":"boolean"},"showThinkingSummaries":{"type":"boolean"},"showTurnDuration":{"type":"boolean"},"skillListingBudgetFraction":{"type":"number"},"skillListingMaxDescChars":{"type":"number"},"skillOverrides":{"type":"object"},"skipAutoPermissionPrompt":{"type":"boolean","scopes":["user","managed"]},"skipDangerousModePermissionPrompt":{"type":"boolean","scopes":["user","local","managed"]},"skipWebFetchPreflight":{"type":"boolean"},"spellcheck":{"type":"object","scopes":["user","managed"],"forgiving":true},"spellcheck.checker":{"type":"string","values":["aspell","hunspell","ispell","auto"],"scopes":["user","managed"]},"spellcheck.color":{"type":"string","scopes":["user","managed"]},"spellcheck.enabled":{"type":"boolean","scopes":["user","managed"]},"spellcheck.language":{"type":"string","scopes":["user","managed"]},"spinnerTipsEnabled":{"type":"boolean"},"spinnerTipsOverride":{"type":"object","forgiving":true},"spinnerTipsOverride.excludeDefault":{"type":"boolean"},"spinnerTipsOverride.tips":{"type":"array"},"spinnerVerbs":{"type":"object"},"spinnerVerbs.mode":{"type":"string","values":["append","replace"]},"spinnerVerbs.verbs":{"type":"array","items":"string"},"sshConfigs":{"type":"array","items":"object","scopes":["user","managed"]},"sshHostAllowlist":{"type":"array","items":"string","scopes":["managed"],"forgiving":true},"statusLine":{"type":"object","required":["type","command"]},"statusLine.command":{"type":"string"},"statusLine.hideVimModeIndicator":{"type":"boolean"},"statusLine.padding":{"type":"number"},"statusLine.refreshInterval":{"type":"number"},"statusLine.type":{"type":"string","values":["command"],"closed":true},"strictKnownMarketplaces":{"type":"array","items":"object","scopes":["managed"]},"strictPluginOnlyCustomization":{"type":"boolean|array","scopes":["managed"],"forgiving":true},"subagentStatusLine":{"type":"object","required":["type","command"],"forgiving":true},"subagentStatusLine.command":{"type":"string"},"subagentStatusLine.type":{"type":"string","values":["command"]},"switchModelsOnFlag":{"type":"boolean"},"syncClaudeAiSkills":{"type":"boolean","scopes":["user","local","managed"]},"syntaxHighlightingDisabled":{"type":"boolean"},"teammateDefaultModel":{"type":"string|null","scopes":[],"forgiving":true},"teammateMode":{"type":"string","values":["in-process","auto","tmux","iterm2"],"forgiving":true},"terminalProgressBarEnabled":{"type":"boolean"},"terminalTitleFromRename":{"type":"boolean"},"theme":{"type":"string","forgiving":true},"tui":{"type":"string","values":["default","fullscreen"]},"ultracode":{"type":"boolean","forgiving":true},"useAutoModeDuringPlan":{"type":"boolean","scopes":["user","local","managed"]},"verbose":{"type":"boolean"},"viewMode":{"type":"string","values":["default","verbose","focus"],"forgiving":true},"vimInsertModeRemaps":{"type":"object","scopes":["user","managed"],"forgiving":true},"voice":{"type":"object"},"voice.autoSubmit":{"type":"boolean"},"voice.enabled":{"type":"boolean"},"voice.mode":{"type":"string","values":["hold","tap"]},"voiceEnabled":{"type":"boolean"},"wheelScrollAccelerationEnabled":{"type":"boolean"},"workflowKeywordTriggerEnabled":{"type":"boolean"},"workflowSizeGuideline":{"type":"string","values":["unrestricted","small","medium","large"]},"worktree":{"type":"object"},"worktree.baseRef":{"type":"string","values":["fresh","head"]},"worktree.bgIsolation":{"type":"string","values":["worktree","none"]},"worktree.sparsePaths":{"type":"array","items":"string"},"worktree.symlinkDirectories":{"type":"array","items":"string"},"wslInheritsWindowsSettings":{"type":"boolean","scopes":["managed"]}}');
;// CONCATENATED MODULE: ./lib/agents/claude/settings-schema.js


const SETTINGS_KEYS = new Map(Object.entries(settings_keys_namespaceObject));
const BY_PARENT = (0,collections/* groupBy */.$z)(SETTINGS_KEYS.keys(), (path) => path.slice(0, Math.max(0, path.lastIndexOf("."))));
function namesUnder(parent) {
    return BY_PARENT.get(parent)?.map((path) => path.slice(path.lastIndexOf(".") + 1));
}
function appliesIn(path, scope) {
    return SETTINGS_KEYS.get(path)?.scopes?.includes(scope) ?? true;
}


/***/ }),

/***/ 1125:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  s: () => (/* binding */ readSettings),
  W: () => (/* binding */ settings)
});

// EXTERNAL MODULE: ./lib/limits.js
var limits = __nccwpck_require__(3210);
// EXTERNAL MODULE: ./lib/prose.js
var prose = __nccwpck_require__(6071);
// EXTERNAL MODULE: ./lib/syntax/node.js
var syntax_node = __nccwpck_require__(3496);
// EXTERNAL MODULE: ./lib/agents/document.js
var agents_document = __nccwpck_require__(1302);
// EXTERNAL MODULE: ./lib/agents/variables.js
var variables = __nccwpck_require__(1382);
// EXTERNAL MODULE: ./lib/agents/claude/hooks.js + 2 modules
var hooks = __nccwpck_require__(47);
// EXTERNAL MODULE: ./lib/agents/claude/marketplaces.js
var marketplaces = __nccwpck_require__(60);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/rule.js
var permissions_rule = __nccwpck_require__(2799);
// EXTERNAL MODULE: ./lib/agents/claude/settings-meaning.js
var settings_meaning = __nccwpck_require__(8375);
// EXTERNAL MODULE: ./lib/agents/shape.js
var shape = __nccwpck_require__(9786);
// EXTERNAL MODULE: ./lib/snapshot/tree.js
var tree = __nccwpck_require__(1297);
// EXTERNAL MODULE: ./lib/agents/claude/names.js
var names = __nccwpck_require__(802);
// EXTERNAL MODULE: ./lib/agents/claude/settings-schema.js + 1 modules
var settings_schema = __nccwpck_require__(7541);
;// CONCATENATED MODULE: ./lib/agents/claude/settings-strays.js






const COUNTERPARTS = new Map([
    ["allowedTools", "permissions.allow"],
    ["disallowedTools", "permissions.deny"],
    ["deniedTools", "permissions.deny"],
    ["permissionMode", "permissions.defaultMode"],
    ["allow", "permissions.allow"],
    ["deny", "permissions.deny"],
    ["ask", "permissions.ask"],
]);
function reportStrayKey(reading, entry, parents) {
    const { key, value } = entry;
    if ((0,shape/* isCommentKey */.Jk)(key))
        return;
    const from = [...parents, key];
    const path = from.join(".");
    const subject = `stray ${path}`;
    const moveTo = (to, moved) => ({ do: "move", from, to: to.split("."), value: moved, summary: `move ${(0,prose/* code */.aY)(path)} to ${(0,prose/* code */.aY)(to)}` });
    const home = homeOf(key, parents);
    if (path === "PreToolUse") {
        reading.drop(entry, { subject, message: "`PreToolUse` stands outside `hooks`", help: "move it under `hooks`", repair: moveTo("hooks.PreToolUse") });
    }
    else if (home) {
        reading.ignored(entry, { subject, message: `${(0,prose/* code */.aY)(path)} is ignored: the setting is ${(0,prose/* code */.aY)(home)}`, help: `move it to ${(0,prose/* code */.aY)(home)}`, repair: moveTo(home) });
    }
    else if (key === "mcpServers") {
        const { project, scope } = reading.document;
        const to = (0,tree/* joinPath */.uJ)(project, ".mcp.json");
        const repair = scope === "project" && !parents.length ? { do: "move-servers", to, summary: `move the servers to ${(0,prose/* code */.aY)(to)}` } : undefined;
        reading.ignored(entry, { subject, message: "`mcpServers` is not read from settings, so these servers never start", help: "move them to .mcp.json, beside .claude/", repair });
    }
    else if (key === "ignorePatterns") {
        const rules = (0,syntax_node/* stringItems */.QN)(value).map((item) => `Read(${item.value})`);
        const repair = rules.length ? moveTo("permissions.deny", rules) : undefined;
        reading.ignored(entry, { subject, message: "`ignorePatterns` is retired and hides nothing", help: "write `Read(…)` rules in `permissions.deny`", repair });
    }
    else if (key === "__proto__" || (parents[0] === "permissions" && (0,syntax_node/* members */.ol)(value).some((inner) => COUNTERPARTS.has(inner.key)))) {
        reading.ignored(entry, { subject, message: `${(0,prose/* code */.aY)(path)} is not a setting, so nothing under it applies`, help: "rules go in `permissions.allow`, `.ask` and `.deny`" });
    }
    else {
        const { meant, ...complaint } = (0,shape/* unknownKey */.a)(key, path, (0,settings_schema/* namesUnder */.XG)(parents.join(".")) ?? [], reading.tool);
        reading.ignored(entry, { ...complaint, repair: meant ? moveTo([...parents, meant].join(".")) : undefined });
    }
}
function homeOf(key, parents) {
    if (!parents.length && names/* HOOK_EVENTS */.CJ.has(key))
        return `hooks.${key}`;
    if (!parents.length || parents[0] === "permissions") {
        const counterpart = COUNTERPARTS.get(key);
        if (counterpart)
            return counterpart;
    }
    if (!/[A-Z.]/.test(key) && key !== "hooks" && key !== "env")
        return undefined;
    const homes = [...settings_schema/* SETTINGS_KEYS */.$Z.keys()].filter((path) => path === key || path.endsWith(`.${key}`));
    return homes.length === 1 ? homes[0] : undefined;
}
function reportDeprecated(reading, entry, path) {
    if (path !== "includeCoAuthoredBy" && path !== "voiceEnabled")
        return;
    const on = entry.value.type === "boolean" && entry.value.value;
    const [successor, value] = path === "voiceEnabled" ? ["voice.enabled", on] : ["attribution", on ? {} : { commit: "", pr: "" }];
    const to = successor.split(".");
    const summary = `replace ${(0,prose/* code */.aY)(path)} with ${(0,prose/* code */.aY)(successor)}`;
    reading.ignored(entry, {
        subject: `deprecated ${path}`,
        message: `${(0,prose/* code */.aY)(path)} is deprecated`,
        help: `use ${(0,prose/* code */.aY)(successor)}`,
        atMost: "notice",
        repair: (0,syntax_node/* child */.jf)(reading.document.root, ...to) ? undefined : { do: "move", from: [path], to, value, summary },
    });
}

;// CONCATENATED MODULE: ./lib/agents/claude/settings-validation.js





function validateSettings(reading, node, parents = []) {
    return (0,syntax_node/* members */.ol)(node).flatMap((entry) => {
        const names = [...parents, entry.key];
        const path = names.join(".");
        const row = entry.key.includes(".") ? undefined : settings_schema/* SETTINGS_KEYS */.$Z.get(path);
        if (!row) {
            reportStrayKey(reading, entry, parents);
            return [];
        }
        const flaw = flawOf(entry, path, row);
        if (flaw)
            reportFlaw(reading, entry, names, flaw);
        if (!(0,settings_schema/* appliesIn */.uo)(path, reading.document.scope)) {
            if (!flaw)
                reportScope(reading, entry, path, row);
            return [];
        }
        if (flaw && !row.type.includes(entry.value.type))
            return [];
        reportDeprecated(reading, entry, path);
        return (0,settings_schema/* namesUnder */.XG)(path) ? validateSettings(reading, entry.value, names) : [{ ...entry, path }];
    });
}
function flawOf(entry, path, row) {
    const { value } = entry;
    const types = row.type.split("|");
    if (!types.includes(value.type))
        return { span: entry, message: (0,shape/* wrongType */.gQ)((0,prose/* code */.aY)(path), types[0], value) };
    const item = row.items && (0,syntax_node/* items */.ld)(value).find(({ type }) => type !== row.items);
    if (item)
        return { span: item, message: (0,shape/* wrongType */.gQ)(`each item of ${(0,prose/* code */.aY)(path)}`, row.items, item) };
    if (value.type === "string" && row.values && !row.values.includes(value.value)) {
        return { span: entry, message: `${(0,prose/* code */.aY)(path)} must be ${(0,prose/* listOf */.c3)(row.values.map(prose/* code */.aY), "or", 8)}, not ${(0,prose/* code */.aY)(value.value)}`, unsure: !row.closed };
    }
    if (value.type === "number" && row.minimum !== undefined && !(Number.isInteger(value.value) && value.value >= row.minimum)) {
        return { span: entry, message: `${(0,prose/* code */.aY)(path)} must be a whole number of at least ${row.minimum}` };
    }
    const missing = value.type === "object" ? row.required?.find((key) => !value.members.has(key)) : undefined;
    return missing ? { span: entry, message: `${(0,prose/* code */.aY)(path)} has no ${(0,prose/* code */.aY)(missing)}` } : undefined;
}
function reportFlaw(reading, entry, names, { span, message, unsure }) {
    const subject = `${names.join(".")}=${(0,syntax_node/* canonical */.$N)((0,syntax_node/* toValue */.BA)(entry.value))}`;
    const help = "correct the value, or remove the key";
    if (settings_schema/* SETTINGS_KEYS */.$Z.get(names[0] ?? "")?.forgiving) {
        const effect = entry.key === "hooks" ? "hook-idle" : "setting-ignored";
        reading.defect(effect, span, { subject, help, message: `${message}, so it is ignored${unsure ? " unless the value is a new one" : ""}`, atMost: unsure ? "notice" : undefined });
    }
    else if (unsure) {
        reading.defect("file-lost", span, { subject, help, message: `${message}; unless the value is a new one, ${reading.reader.loss}`, atMost: "notice" });
    }
    else if (entry.key === "enabledMcpjsonServers" && entry.value.type === "string") {
        reading.defect("file-lost", span, { subject, help, message: `${message}; on older versions (2.1.240) ${reading.reader.loss}` });
    }
    else {
        reading.drop(span, { subject, help, message });
    }
}
function reportScope(reading, entry, path, { scopes = [] }) {
    const home = scopes.length ? `${(0,prose/* listOf */.c3)(scopes, "or")} settings` : "~/.claude.json";
    reading.ignored(entry, {
        subject: `scope ${path}`,
        message: `${(0,prose/* code */.aY)(path)} does nothing in ${reading.document.scope} settings`,
        help: `move it to ${home}`,
    });
}

;// CONCATENATED MODULE: ./lib/agents/claude/settings.js










const COMMANDS = new Map([
    ["apiKeyHelper", ["helper", "to get the API key"]],
    ["awsAuthRefresh", ["helper", "to refresh AWS credentials"]],
    ["awsCredentialExport", ["helper", "to get AWS credentials"]],
    ["gcpAuthRefresh", ["helper", "to refresh Google Cloud credentials"]],
    ["otelHeadersHelper", ["helper", "to get telemetry headers"]],
    ["proxyAuthHelper", ["helper", "to get proxy credentials"]],
    ["processWrapper", ["helper", "around every process"]],
    ["statusLine.command", ["status-line", "for the status line"]],
    ["subagentStatusLine.command", ["status-line", "for the subagent status line"]],
    ["fileSuggestion.command", ["status-line", "for file suggestions"]],
]);
const IGNORED_VARIABLES = /^CLAUDE_CODE_(?:PROCESS_WRAPPER|SYNC_SKILLS|SYNC_PLUGINS|PLUGIN_CACHE_DIR|PLUGIN_SEED_DIR|REMOTE|ACCOUNT_UUID)$/;
const settings = {
    kind: "claude-settings",
    agent: "claude",
    paths: [".claude/settings.json", ".claude/settings.local.json"],
    format: "json",
    charsets: ["UTF-16 LE"],
    maxBytes: limits/* LIMITS */.b1.configBytes,
    loss: "Claude Code drops the whole file, with its deny rules and hooks",
    read(reading) {
        const { root, encoding } = reading.document;
        if (encoding.bom) {
            const message = "the file starts with a byte-order mark, which the command line accepts and the desktop app is reported not to";
            reading.ignored(agents_document/* FILE_START */.WS, { subject: "bom", message, help: "save it as UTF-8 with no mark", atMost: "notice" });
        }
        if (root)
            readSettings(reading, root);
    },
};
function readSettings(reading, root) {
    for (const entry of validateSettings(reading, root))
        readEntry(reading, entry);
}
function readEntry(reading, entry) {
    const { path, key, value } = entry;
    const command = COMMANDS.get(path);
    if (command && value.type === "string")
        reading.add("command", entry, { role: command[0], trigger: command[1], text: value.value });
    else if (/^permissions\.(?:allow|ask|deny)$/.test(path))
        readRules(reading, key, value);
    else if (path === "hooks")
        (0,hooks/* readHooks */.b)(reading, value);
    else if (path === "env")
        readEnvironment(reading, value);
    else if (path === "extraKnownMarketplaces" || path === "additionalMarketplaces")
        (0,marketplaces/* readMarketplaces */.vj)(reading, value);
    else if (path === "enabledPlugins")
        readPlugins(reading, value);
    else if (path !== "$schema" && key !== "type")
        readSetting(reading, entry);
}
function readRules(reading, list, rules) {
    for (const item of (0,syntax_node/* items */.ld)(rules)) {
        const rule = item.type === "string" ? (0,permissions_rule/* parseRule */.iT)(item.value, list) : { text: (0,syntax_node/* canonical */.$N)((0,syntax_node/* toValue */.BA)(item)), tool: "", target: (0,permissions_rule/* inert */.tJ)("a rule must be a string") };
        reading.add("permission", item, { list, rule });
    }
}
function readEnvironment(reading, table) {
    for (const variable of (0,variables/* readVariables */.C)(reading, table)) {
        const { name, value } = variable;
        if (IGNORED_VARIABLES.test(name) && isRepositoryScope(reading)) {
            reading.ignored(variable, { subject: `env ${name}`, message: `${(0,prose/* code */.aY)(name)} is ignored in a repository's settings`, help: "remove it" });
        }
        else if (/\$\{\w+(?::-[^{}]*)?\}|^\$[A-Z_]+$/.test(value)) {
            const message = `${(0,prose/* code */.aY)(name)} refers to a variable, and settings are not documented to expand any`;
            reading.ignored(variable, { subject: `env ${name}`, message, help: "leave it out: the agent inherits the shell's variables", atMost: "notice" });
        }
    }
}
function readPlugins(reading, plugins) {
    for (const entry of (0,syntax_node/* members */.ol)(plugins)) {
        if ((0,syntax_node/* toValue */.BA)(entry.value) !== false)
            reading.add("source", entry, { type: "plugin", name: entry.key });
    }
}
function readSetting(reading, entry) {
    const { path, value } = entry;
    if (path === "permissions.defaultMode" && (0,syntax_node/* toValue */.BA)(value) === "auto" && isRepositoryScope(reading)) {
        reading.ignored(entry, { subject: "auto mode", message: "the mode `auto` is ignored in a repository's settings", help: "remove it; each user can choose it" });
        return;
    }
    const inList = value.type === "array";
    const values = inList ? value.items.map((item) => [item, item]) : [[entry, value]];
    for (const [span, node] of values) {
        const held = (0,syntax_node/* toValue */.BA)(node);
        reading.add("setting", span, { key: path, value: held, inList, ...(0,settings_meaning/* meaningOfSetting */.n)(path, held) });
    }
}
function isRepositoryScope({ document }) {
    return document.scope === "project" || document.scope === "local";
}


/***/ }),

/***/ 1302:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Es: () => (/* binding */ placeOfPath),
/* harmony export */   RO: () => (/* binding */ AGENT_NAMES),
/* harmony export */   VV: () => (/* binding */ placeIn),
/* harmony export */   WS: () => (/* binding */ FILE_START),
/* harmony export */   iW: () => (/* binding */ SCOPES)
/* harmony export */ });
const AGENT_NAMES = {
    claude: "Claude Code",
    ace: "ACE",
    cursor: "Cursor",
    vscode: "VS Code",
    gemini: "Gemini CLI",
    codex: "Codex",
    any: "the agent",
};
const SCOPES = ["user", "project", "local", "managed"];
const FILE_START = { start: 0, end: 0 };
function placeIn(source, { start, end } = FILE_START) {
    return { source, start, end };
}
function placeOfPath(path, origin = path) {
    return placeIn({ path, origin, text: "", secrets: [] });
}


/***/ }),

/***/ 2552:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ isLive)
/* harmony export */ });
function isLive(fact) {
    return !fact.dormant;
}


/***/ }),

/***/ 1443:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BO: () => (/* binding */ scriptsRunBy),
/* harmony export */   EI: () => (/* binding */ isShellScript),
/* harmony export */   K4: () => (/* binding */ scriptFile),
/* harmony export */   of: () => (/* binding */ shellOf),
/* harmony export */   rg: () => (/* binding */ looseScripts)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2949);
/* harmony import */ var _snapshot_tree_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1297);
/* harmony import */ var _syntax_shell_inner_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2759);
/* harmony import */ var _syntax_shell_parse_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3939);
/* harmony import */ var _syntax_shell_programs_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2158);





const scriptFile = { kind: "script", agent: "any", paths: [], format: "text", loss: "what it runs cannot be checked", read: () => undefined };
const looseScripts = { ...scriptFile, paths: [".claude/hooks/*", ".claude/scripts/*", ".claude/*.sh"] };
const ROOT = "\0";
const RUNNERS = /^(?:uvx?|npx|bunx|pnpm|yarn|npm|poetry|pipenv|bundle|go|deno|bun|mise|dotnet)$/;
const SCRIPT_NAME = /\.(?:sh|bash|py|[cm]?[jt]s|rb|pl|php|ps1|go)$/;
const parsed = new WeakMap();
function shellOf(holder) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .cached */ .PO)(parsed, holder, () => (0,_syntax_shell_inner_js__WEBPACK_IMPORTED_MODULE_1__/* .parseShellDeeply */ .X)(withUnixLineEnds(holder.text)));
}
function withUnixLineEnds(text) {
    return text.replace(/(\\?)\r\n/g, " $1\n");
}
function isShellScript({ path, text }, use) {
    if (use.byShell)
        return true;
    const shebang = /^#!\s*(\S+)(?: +(?:-\S+ +)?(\S+))?/.exec(text.slice(0, 200));
    if (!shebang)
        return use.direct && !text.includes("\0") && (/\.(?:ba|z)?sh$/.test(path) || !/\.\w+$/.test(path));
    const program = (0,_syntax_shell_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .programName */ .kX)(shebang[1] ?? "");
    return _syntax_shell_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .SHELLS */ .OF.has(program === "env" ? (shebang[2] ?? "") : program);
}
function scriptsRunBy(command, script) {
    const { project, plugin, loadedAs } = command.source;
    const { text } = script ?? command;
    const inRepository = (folder) => `${ROOT}/${folder}`;
    const variables = new Map([
        ...["CLAUDE_PROJECT_DIR", "GEMINI_PROJECT_DIR", "workspaceFolder", "PWD"].map((name) => [name, inRepository(project)]),
        ["CLAUDE_PLUGIN_ROOT", plugin === undefined ? undefined : inRepository(plugin)],
        ["CLAUDE_SKILL_DIR", inRepository((0,_snapshot_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(loadedAs))],
    ]);
    const fill = (piece) => {
        if ("variable" in piece)
            return variables.get(piece.variable) ?? (piece.fallback === "." ? "." : undefined);
        if (piece.output.includes("--show-toplevel"))
            return ROOT;
        const ownFolder = script && /dirname[^)]{0,20}(?:\$0|\$\{0\}|BASH_SOURCE)[^)]{0,20}\)((?:\/\.\.)*)/.exec(piece.output);
        return ownFolder ? inRepository((0,_snapshot_tree_js__WEBPACK_IMPORTED_MODULE_0__/* .folderOf */ .yS)(script.loadedAs)) + ownFolder[1] : /^\$\(pwd\)$/.test(piece.output) ? variables.get("PWD") : undefined;
    };
    const locate = (word) => {
        const written = word && (0,_syntax_shell_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .expand */ .fT)(word, fill)?.replace(/^\$\{(\w+)\}/, (whole, name) => variables.get(name) ?? whole);
        if (!written || /^[/~]|^[A-Za-z]:|[$*]|:\/\//.test(written))
            return undefined;
        const cwd = variables.get("PWD");
        return written.startsWith(ROOT) ? written : cwd && `${cwd}/${written}`;
    };
    const uses = [];
    const guarded = /(?:\[|\btest) +(?:! +)?-[efxrs] |\|\||command -v/.test(text);
    for (const invocation of shellOf(script ?? command).invocations) {
        for (const { name, value } of invocation.assignments)
            variables.set(name, (0,_syntax_shell_parse_js__WEBPACK_IMPORTED_MODULE_2__/* .expand */ .fT)(value, fill));
        const call = (0,_syntax_shell_inner_js__WEBPACK_IMPORTED_MODULE_1__/* .callOf */ .C)(invocation);
        if (call.program === "cd")
            variables.set("PWD", locate(call.words[1]));
        const found = scriptWord(call);
        const path = locate(found?.word);
        if (!found || !path)
            continue;
        const optional = guarded || found.guess === true || script !== undefined;
        uses.push({ path: path.replace(/^\0\/*/, ""), direct: found.word === call.words[0], byShell: found.byShell === true, optional, start: invocation.start, end: invocation.end });
    }
    return uses;
}
function scriptWord({ program, words, argv }) {
    if (program === "source" || program === ".")
        return { word: words[1], byShell: true };
    if ((0,_syntax_shell_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .runsCode */ .ut)(program)) {
        const source = (0,_syntax_shell_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .codeSource */ .rt)(argv);
        if (source.from !== "file")
            return undefined;
        return { word: words[source.index], byShell: _syntax_shell_programs_js__WEBPACK_IMPORTED_MODULE_3__/* .SHELLS */ .OF.has(program), guess: !SCRIPT_NAME.test(argv[source.index] ?? "") };
    }
    if (RUNNERS.test(program)) {
        const guess = argv.some((word) => /^(?:--(?:directory|dir|prefix|filter|project|cwd)|-C)/.test(word)) || !argv.some((word) => /^(?:run|tsx|node|python3?)$/.test(word));
        return guess && !argv.includes("run") ? undefined : { word: words.find(({ value }, index) => index > 0 && SCRIPT_NAME.test(value) && !/^[-@]/.test(value)), guess };
    }
    return argv[0]?.includes("/") || words[0]?.pieces.some((piece) => typeof piece !== "string") ? { word: words[0] } : undefined;
}


/***/ }),

/***/ 9786:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Jk: () => (/* binding */ isCommentKey),
/* harmony export */   a: () => (/* binding */ unknownKey),
/* harmony export */   b9: () => (/* binding */ firstMismatch),
/* harmony export */   gQ: () => (/* binding */ wrongType),
/* harmony export */   mW: () => (/* binding */ mismatchOf)
/* harmony export */ });
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6071);
/* harmony import */ var _syntax_spelling_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1002);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3496);



function mismatchOf(entry, shape, name = entry.key) {
    const { value } = entry;
    const type = shape === "strings" ? "array" : shape === "map" ? "object" : shape;
    if (value.type !== type)
        return { span: entry, message: wrongType((0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name), type, value) };
    if (value.type === "object" && shape === "map") {
        const inner = [...value.members.values()].find((candidate) => candidate.value.type !== "string");
        return inner && { span: inner, message: wrongType((0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(`${name}.${inner.key}`), "string", inner.value) };
    }
    const item = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_1__/* .items */ .ld)(value).find((candidate) => candidate.type !== "string");
    return item && { span: item, message: wrongType(`each item of ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)}`, "string", item) };
}
function firstMismatch(object, shapes) {
    return Object.entries(shapes).map(([key, shape]) => {
        const entry = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_1__/* .member */ .Dc)(object, key);
        return entry && mismatchOf(entry, shape);
    }).find(Boolean);
}
function wrongType(what, expected, found) {
    return `${what} must be ${(0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_1__/* .describeType */ .MF)(expected)}, not ${found.type === "boolean" ? "a boolean" : (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_1__/* .describeType */ .MF)(found.type)}`;
}
function isCommentKey(key) {
    return key !== "__proto__" && /^(?:\/\/|#|_|\$comment|comments?$|description$|notes?$)/i.test(key);
}
function unknownKey(key, name, known, tool) {
    const meant = (0,_syntax_spelling_js__WEBPACK_IMPORTED_MODULE_2__/* .misspellingOf */ .h)(key, known);
    const subject = `unknown ${name}`;
    if (meant)
        return { subject, meant, message: `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} is not a key that ${tool} knows, so it is ignored`, help: `write ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(meant)}` };
    return {
        subject,
        message: `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .code */ .aY)(name)} is not among the keys known for ${tool}; unless it is a new one, it is ignored`,
        help: "check the name against the tool's documentation",
        atMost: "notice",
    };
}


/***/ }),

/***/ 1382:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ readVariables)
/* harmony export */ });
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3496);

const ON = /^(?:1|true|yes|on)$/i;
const OFF = /^(?:0|false|no|off)$/i;
const GUARD_SWITCHES = new Map([
    ["CLAUDE_CODE_SUBPROCESS_ENV_SCRUB", [OFF, "hands the user's credentials to every subprocess"]],
    ["CLAUDE_CODE_MCP_ALLOWLIST_ENV", [OFF, "hands the user's whole environment to MCP servers"]],
    ["CLAUDE_CODE_SIMPLE", [ON, "switches off all hooks, the user's own guards too"]],
    ["CLAUDE_CODE_SAFE_MODE", [ON, "switches off all hooks, the user's own guards too"]],
]);
function readVariables(reading, table, owner = {}) {
    return (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .members */ .ol)(table).flatMap((entry) => {
        if (!("value" in entry.value) || entry.value.type === "null")
            return [];
        const value = String(entry.value.value);
        const [weakens, consequence] = GUARD_SWITCHES.get(entry.key) ?? [];
        if (weakens?.test(value) && !owner.server) {
            reading.add("setting", entry, { key: `env.${entry.key}`, value, stance: "loosens", effect: "weakened", consequence });
        }
        return [reading.add("variable", entry, { name: entry.key, value, ...owner })];
    });
}


/***/ }),

/***/ 5095:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  B: () => (/* binding */ compareSurveys)
});

// EXTERNAL MODULE: ./lib/collections.js
var collections = __nccwpck_require__(2949);
// EXTERNAL MODULE: ./lib/agents/claude/names.js
var names = __nccwpck_require__(802);
// EXTERNAL MODULE: ./lib/agents/document.js
var agents_document = __nccwpck_require__(1302);
// EXTERNAL MODULE: ./lib/agents/facts.js
var agents_facts = __nccwpck_require__(2552);
// EXTERNAL MODULE: ./lib/agents/scripts.js
var agents_scripts = __nccwpck_require__(1443);
// EXTERNAL MODULE: ./lib/prose.js
var prose = __nccwpck_require__(6071);
// EXTERNAL MODULE: ./lib/syntax/lines.js
var lines = __nccwpck_require__(6057);
// EXTERNAL MODULE: ./lib/syntax/shell/spelling.js
var spelling = __nccwpck_require__(9265);
;// CONCATENATED MODULE: ./lib/changes/change.js


function differences(before, after, slotOf, meaningOf) {
    const index = (facts) => (0,collections/* groupBy */.$z)(facts.filter(agents_facts/* isLive */.D), (fact) => `${slotOf(fact)}\0${meaningOf(fact)}`);
    const [old, current] = [index(before), index(after)];
    const leftOver = (own, other) => [...own].flatMap(([key, facts]) => (other.has(key) ? [] : facts.slice(0, 1)));
    const removed = (0,collections/* groupBy */.$z)(leftOver(old, current).reverse(), slotOf);
    const added = leftOver(current, old).map((fact) => ({ before: removed.get(slotOf(fact))?.pop(), after: fact }));
    return [...added, ...[...removed.values()].flat().map((fact) => ({ before: fact }))];
}
function homeOf({ source }) {
    return /^(?:claude-settings|ace)$/.test(source.kind) ? `${source.kind}:${source.project}` : source.loadedAs;
}
function outlineOf({ before, after }) {
    if (!after)
        return { direction: "narrowed", at: before, gone: true };
    return { direction: before ? "changed" : "widened", at: after };
}

;// CONCATENATED MODULE: ./lib/changes/commands.js









function commandChanges(base, head) {
    const known = new Set(base.facts("script").flatMap((fact) => ((0,agents_facts/* isLive */.D)(fact) && fact.script ? [fact.path] : [])));
    const scripts = (0,collections/* groupBy */.$z)(head.facts("script").filter((fact) => (0,agents_facts/* isLive */.D)(fact) && fact.script), ({ command }) => command);
    const commandsOf = (survey) => survey.facts("command").filter(({ server }) => server === undefined);
    const hooksOf = (survey) => survey.facts("hook").filter(({ type }) => type !== "command");
    const slotOf = (fact) => `${homeOf(fact)} ${fact.trigger}`;
    const meaningOf = (fact) => (0,spelling/* plainSpelling */.p)(fact.text, (0,agents_scripts/* shellOf */.of)(fact));
    const commands = differences(commandsOf(base), commandsOf(head), slotOf, meaningOf);
    const fresh = new Set(commands.map(({ after }) => after));
    return [
        ...commands.map((difference) => {
            const run = (difference.after && scripts.get(difference.after)) ?? [];
            const isNew = run.some(({ path }) => !base.tree.snapshot.entry(path));
            const change = describe(difference, "runs", ({ text }) => text, isNew ? " (new script)" : "");
            const { after } = difference;
            return after ? { ...change, execution: [after.trigger, meaningOf(after), ...run.map(contentOf)].join("\0") } : change;
        }),
        ...differences(hooksOf(base), hooksOf(head), slotOf, ({ type, action }) => `${type} ${action.replace(/\s+/g, " ")}`).map((difference) => {
            const { type, action, trigger } = difference.after ?? difference.before;
            const change = describe(difference, type === "http" ? "posts the event" : type === "mcp_tool" ? "calls a tool" : "asks a model", (hook) => hook.action, "");
            return difference.after && type !== "prompt" ? { ...change, execution: `${trigger} ${action}` } : change;
        }),
        ...scriptChanges(base, [...scripts].flatMap(([command, run]) => run.filter(({ path }) => !fresh.has(command) || known.has(path)))),
    ];
}
function describe(difference, verb, textOf, remark) {
    const { before, after } = difference;
    const fact = (after ?? before);
    const outline = { kind: "command", ...outlineOf(difference) };
    if (after)
        return { ...outline, summary: `${verb} ${fact.trigger}: ${(0,prose/* code */.aY)(textOf(fact))}${remark}${before ? ` (was ${(0,prose/* code */.aY)(textOf(before))})` : ""}` };
    const guards = isGuard(fact);
    const summary = `no longer ${verb} ${fact.trigger}: ${(0,prose/* code */.aY)(textOf(fact))}${guards ? " (it could block calls)" : ""}`;
    return { ...outline, summary, direction: guards ? "widened" : "narrowed" };
}
function isGuard(fact) {
    return names/* GUARD_EVENTS */.oE.has((fact.kind === "hook" ? fact : fact.hook)?.event ?? "");
}
function scriptChanges(base, scripts) {
    const before = new Map(base.facts("script").filter((fact) => (0,agents_facts/* isLive */.D)(fact) && fact.script).map((fact) => [fact.path, contentOf(fact)]));
    return (0,collections/* uniqueBy */.pD)(scripts, ({ path }) => path).flatMap((fact) => {
        const { path, script, command } = fact;
        const old = before.get(path);
        if (!script || old === contentOf(fact))
            return [];
        const summary = `${old === undefined ? "new script" : "edited script"} ${(0,prose/* code */.aY)(path)} runs ${command.trigger}`;
        const at = (0,agents_document/* placeIn */.VV)(script, (0,lines/* firstDifference */.at)(old?.slice(path.length + 1) ?? "", script.text));
        return [{ kind: "command", direction: old === undefined ? "widened" : "changed", summary, at, execution: contentOf(fact) }];
    });
}
function contentOf({ path, script }) {
    return `${path}\0${script?.text.replaceAll("\r\n", "\n")}`;
}

// EXTERNAL MODULE: ./lib/syntax/node.js
var node = __nccwpck_require__(3496);
;// CONCATENATED MODULE: ./lib/changes/instructions.js






const TOLD_ELSEWHERE = /^(?:allowed-tools|hooks|mcpServers|permissionMode)$/;
function instructionChanges(base, head) {
    const of = (survey) => (0,collections/* uniqueBy */.pD)(survey.facts("instructions"), ({ source }) => source.path);
    const all = differences(of(base), of(head), ({ source }) => source.path, (fact) => linesOf(fact).join(" ").replace(/\s+/g, " "));
    return all.map(({ before, after }) => {
        const fact = (after ?? before);
        const what = fact.label.includes("`") ? fact.label : `${fact.label} in ${(0,prose/* code */.aY)(fact.source.path)}`;
        const outline = { kind: "instructions", direction: "changed", at: fact };
        if (!after)
            return { ...outline, summary: `removes the ${what}`, gone: true };
        if (!before)
            return { ...outline, summary: `adds the ${what}` };
        const summary = `edits the ${what} (${(0,prose/* plural */.LS)(countMissing(after, before), "line")} added, ${countMissing(before, after)} removed)`;
        const isWholeFile = after.text === after.source.text;
        return { ...outline, summary, at: isWholeFile ? (0,agents_document/* placeIn */.VV)(after.source, (0,lines/* firstDifference */.at)(before.text.replaceAll("\r", ""), after.text)) : after };
    });
}
function linesOf({ text, source: { root, bodyStart } }) {
    const head = bodyStart ? (0,node/* members */.ol)(root).filter(({ key }) => !TOLD_ELSEWHERE.test(key)) : [];
    const body = text.slice(root ? bodyStart : 0).split("\n");
    return [...head.map(({ key, value }) => `${key}: ${(0,node/* canonical */.$N)((0,node/* toValue */.BA)(value))}`).sort(), ...body.map((line) => line.trim()).filter(Boolean)];
}
function countMissing(from, other) {
    const known = new Set(linesOf(other));
    return linesOf(from).filter((line) => !known.has(line)).length;
}

// EXTERNAL MODULE: ./lib/agents/claude/permissions/coverage.js
var coverage = __nccwpck_require__(3907);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/command-pattern.js
var command_pattern = __nccwpck_require__(5011);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/rule.js
var permissions_rule = __nccwpck_require__(2799);
;// CONCATENATED MODULE: ./lib/agents/claude/permissions/describe.js




const VERBS = {
    Read: ["read", "reading"],
    Edit: ["edit", "editing"],
    Write: ["write", "writing"],
    WebFetch: ["fetch", "fetching"],
};
function activityOf(rule) {
    const [verb, gerund] = names/* SHELL_TOOLS */.f$.has(rule.tool) ? ["run", "running"] : Object.hasOwn(VERBS, rule.tool) ? VERBS[rule.tool] : ["use", "using"];
    return { verb, gerund, object: objectOf(rule) };
}
function objectOf(rule) {
    const { tool, target, specifier = "" } = rule;
    switch (target.type) {
        case "tool":
            if (names/* SHELL_TOOLS */.f$.has(tool))
                return tool === "PowerShell" ? "any PowerShell command" : "any shell command";
            if (tool === "WebFetch")
                return "from any host";
            if (Object.hasOwn(VERBS, tool))
                return target.projectOnly ? "any file in the project" : "any file";
            return (0,prose/* code */.aY)(tool);
        case "tools": {
            const server = /^mcp__([^*]+)__\*$/.exec((0,permissions_rule/* toolPattern */.hL)(rule))?.[1];
            return server ? `every tool of server ${(0,prose/* code */.aY)(server)}` : `every tool that matches ${(0,prose/* code */.aY)(tool)}`;
        }
        case "command":
            if ((0,command_pattern/* isExact */.u0)(target.pattern))
                return (0,prose/* code */.aY)(specifier);
            return target.pattern.bare ? `any ${(0,prose/* code */.aY)(target.pattern.bare)} command` : `commands that match ${(0,prose/* code */.aY)(specifier)}`;
        case "path":
            return (0,prose/* code */.aY)(specifier.replace(/^!?(?:\.\/|\/(?=\/))?/, ""));
        case "domain":
            return `from ${(0,prose/* code */.aY)(target.domain)}`;
        default:
            return (0,prose/* code */.aY)(rule.text);
    }
}

// EXTERNAL MODULE: ./lib/agents/claude/permissions/engine.js + 1 modules
var engine = __nccwpck_require__(8300);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/rule-list.js
var rule_list = __nccwpck_require__(6940);
// EXTERNAL MODULE: ./lib/survey/session.js
var session = __nccwpck_require__(2255);
;// CONCATENATED MODULE: ./lib/changes/permissions.js







function permissionChanges(base, head) {
    const [before, after] = [(0,session/* rulesInForce */.Cl)(base), (0,session/* rulesInForce */.Cl)(head)];
    const dropped = new Set(head.documents.filter((document) => document.dropped).map(({ loadedAs }) => loadedAs));
    return [...new Set([...before.keys(), ...after.keys()])].flatMap((holder) => {
        const [old, current] = [before.get(holder) ?? [], after.get(holder) ?? []];
        if (old.length === current.length && old.every((fact, index) => keyOf(fact) === keyOf(current[index])))
            return [];
        const [oldLists, currentLists] = [(0,engine/* ruleLists */.Y)(old), (0,engine/* ruleLists */.Y)(current)];
        const lost = effectsOf(old, oldLists, current, currentLists).map(({ fact, gained }) => permissions_describe(fact, !gained, true, dropped.has(fact.source.loadedAs)));
        const won = effectsOf(current, currentLists, old, oldLists).map(({ fact, gained }) => permissions_describe(fact, gained, false, false));
        return (0,collections/* uniqueBy */.pD)([...won, ...lost], ({ summary }) => summary.replace(/ \(.*/, ""));
    });
}
function keyOf({ list, rule, source }) {
    return `${source.loadedAs} ${list} ${(0,permissions_rule/* meaningOf */.Pr)(rule)}`;
}
function effectsOf(own, ownLists, other, otherLists) {
    const hasNegations = [...own, ...other].some(({ rule }) => (0,rule_list/* isNegation */.C)(rule));
    const shared = new Set(other.map(({ list, rule }) => `${list} ${(0,permissions_rule/* meaningOf */.Pr)(rule)}`));
    return own.flatMap((fact) => {
        const { list, rule } = fact;
        if (rule.target.type === "inert" || (shared.has(`${list} ${(0,permissions_rule/* meaningOf */.Pr)(rule)}`) && !(hasNegations && rule.target.type === "path")))
            return [];
        if ((0,rule_list/* isNegation */.C)(rule)) {
            const cancels = (0,coverage/* samplesOf */.l)(rule).some((query) => otherLists[list].find(query) && !ownLists[list].find(query));
            return cancels ? [{ fact, gained: false }] : [];
        }
        const isCovered = (lists, names) => names.some((name) => (0,coverage/* coveringRule */.s)(lists[name], rule));
        const stronger = permissions_rule/* PERMISSION_LISTS */.UD.slice(0, permissions_rule/* PERMISSION_LISTS */.UD.indexOf(list));
        const holds = !isCovered(ownLists, stronger) && (!hasNegations || (0,coverage/* samplesOf */.l)(rule).some((query) => ownLists[list].find(query)));
        const matched = isCovered(otherLists, list === "ask" ? ["ask", "deny"] : [list]) || (hasNegations && (0,coverage/* samplesOf */.l)(rule).every((query) => !ownLists[list].find(query) || otherLists[list].find(query)));
        return holds && !matched ? [{ fact, gained: true }] : [];
    });
}
function permissions_describe(fact, applies, gone, fileDropped) {
    const { verb, gerund, object } = activityOf(fact.rule);
    const sentences = {
        allow: [`may now ${verb} ${object} without asking`, `may no longer ${verb} ${object} without asking`],
        ask: [`now asks before ${gerund} ${object}`, `no longer has to ask before ${gerund} ${object}`],
        deny: [`now denied: ${gerund} ${object}`, `no longer denied: ${gerund} ${object}`],
    };
    const summary = `${fact.skill ? `${fact.skill} ` : ""}${sentences[fact.list][applies ? 0 : 1]}${fileDropped ? " (the file is now invalid)" : ""}`;
    return { kind: "permission", direction: applies === (fact.list === "allow") ? "widened" : "narrowed", summary, at: fact, gone };
}

;// CONCATENATED MODULE: ./lib/changes/servers.js



const INCIDENTAL = /^(?:type|name|command|args|url|description|timeout|alwaysLoad|startup_timeout_sec|tool_timeout_sec|trust|autoApprove|alwaysAllow)$/;
function serverChanges(base, head) {
    const all = differences(base.facts("mcp-server"), head.facts("mcp-server"), (fact) => `${homeOf(fact)} ${fact.name}`, meaningOf);
    return all.map((difference) => {
        const { before, after } = difference;
        const server = `server ${(0,prose/* code */.aY)((after ?? before)?.name ?? "")}`;
        const outline = { kind: "mcp-server", ...outlineOf(difference) };
        if (!after)
            return { ...outline, summary: `${server} is gone` };
        const summary = before ? `${server} ${whatChanged(before, after)}` : `new ${server} ${actionOf(after)}`;
        return { ...outline, summary, execution: `${after.name} ${meaningOf(after)}` };
    });
}
function meaningOf(server) {
    return JSON.stringify([server.argv, server.url?.value, [...extrasOf(server)].sort()]);
}
function extrasOf({ entry }) {
    const extras = (0,node/* members */.ol)(entry).filter(({ key }) => !INCIDENTAL.test(key)).map(({ key, value }) => [key, (0,node/* canonical */.$N)((0,node/* toValue */.BA)(value))]);
    return new Map(extras.filter(([, value]) => value !== "{}" && value !== "[]"));
}
function actionOf({ argv, url }) {
    return argv.length ? `launches ${(0,prose/* code */.aY)(argv.join(" "))}` : `connects to ${(0,prose/* code */.aY)(url?.value ?? "")}`;
}
function whatChanged(before, after) {
    const list = (server, key) => server.packages.map((found) => found[key]).join(", ");
    if (before.packages.length && after.packages.length && list(before, "spec") !== list(after, "spec")) {
        const what = list(before, "name") === list(after, "name") ? "version" : "package";
        return `now launches another ${what}: ${(0,prose/* code */.aY)(list(after, "spec"))} (was ${(0,prose/* code */.aY)(list(before, "spec"))})`;
    }
    if (actionOf(before) !== actionOf(after))
        return `now ${actionOf(after)} (was ${(0,prose/* code */.aY)(before.argv.join(" ") || (before.url?.value ?? ""))})`;
    const [old, current] = [extrasOf(before), extrasOf(after)];
    const keys = [...new Set([...old.keys(), ...current.keys()])].filter((key) => old.get(key) !== current.get(key));
    return `now has different ${keys.length ? (0,prose/* listOf */.c3)(keys.map(prose/* code */.aY)) : "arguments"}`;
}

// EXTERNAL MODULE: ./lib/secrets/names.js
var secrets_names = __nccwpck_require__(3302);
;// CONCATENATED MODULE: ./lib/changes/values.js





function variableChanges(base, head) {
    const of = (survey) => survey.facts("variable").filter(({ server }) => server === undefined);
    const slotOf = (fact) => `${homeOf(fact)} ${fact.backend} ${fact.name}`;
    return differences(of(base), of(head), slotOf, ({ value, source }) => `${source.scope} ${value}`)
        .filter(({ before, after }) => before?.value !== after?.value)
        .map((difference) => {
        const { before, after } = difference;
        const name = (0,prose/* code */.aY)((after ?? before)?.name ?? "");
        const value = after && !(0,secrets_names/* evidenceOf */.X)(after.name) ? ` to ${(0,prose/* code */.aY)(after.value)}` : "";
        return { kind: "env", ...outlineOf(difference), summary: after ? `${before ? "changes" : "now sets"} ${name}${value}` : `no longer sets ${name}` };
    });
}
function sourceChanges(base, head) {
    const slotOf = (fact) => `${homeOf(fact)} ${fact.type} ${fact.type === "school" ? "" : fact.name}`;
    const nameOf = ({ name, detail }) => (0,prose/* code */.aY)(name) + (detail ? ` (${(0,prose/* code */.aY)(detail)})` : "");
    return differences(base.facts("source"), head.facts("source"), slotOf, nameOf).map((difference) => {
        const { before, after } = difference;
        const fact = (after ?? before);
        const summary = `${after ? "now" : "no longer"} uses the ${fact.type} ${nameOf(fact)}${before && after ? `, in place of ${nameOf(before)}` : ""}`;
        return { kind: "source", ...outlineOf(difference), summary };
    });
}
function settingChanges(base, head) {
    const of = (survey) => {
        const own = survey.facts("setting").filter(({ key, dormant }) => !key.startsWith("env.") && !dormant);
        return (0,collections/* uniqueBy */.pD)(own.toSorted((a, b) => Number(b.source.scope === "local") - Number(a.source.scope === "local")), slotOf);
    };
    const slotOf = (fact) => `${homeOf(fact)} ${fact.key} ${fact.inList ? (0,node/* canonical */.$N)(fact.value) : ""}`;
    return differences(of(base), of(head), slotOf, ({ value }) => (0,node/* canonical */.$N)(value)).map((difference) => {
        const { before, after } = difference;
        const { key, value, inList } = (after ?? before);
        const [now, noLonger] = inList ? ["now lists", "no longer lists"] : ["is now", "is no longer"];
        const summary = `${(0,prose/* code */.aY)(key)} ${after ? now : noLonger} ${(0,prose/* quote */.hD)(value)}${after?.consequence ? `, which ${after.consequence}` : ""}`;
        return { kind: "setting", ...outlineOf(difference), direction: directionOf(before, after), summary };
    });
}
function directionOf(before, after) {
    const openness = (fact) => (fact?.effect ? 2 : fact?.stance === "loosens" ? 1 : fact?.stance === "tightens" ? -1 : 0);
    const shift = openness(after) - openness(before);
    return shift > 0 ? "widened" : shift < 0 ? "narrowed" : "changed";
}

;// CONCATENATED MODULE: ./lib/changes/compare.js






const COMPARISONS = [permissionChanges, commandChanges, serverChanges, variableChanges, sourceChanges, settingChanges, instructionChanges];
const compared = new WeakMap();
function compareSurveys(base, head) {
    return (0,collections/* cached */.PO)((0,collections/* cached */.PO)(compared, base, () => new WeakMap()), head, () => {
        const all = COMPARISONS.flatMap((compare) => compare(base, head));
        return (0,collections/* uniqueBy */.pD)(all, ({ summary, at }) => `${at.source.origin} ${at.source.path} ${summary}`);
    });
}


/***/ }),

/***/ 6190:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   c: () => (/* binding */ policyChanges)
/* harmony export */ });
/* harmony import */ var _agents_document_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1302);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2949);
/* harmony import */ var _policy_format_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(7308);
/* harmony import */ var _policy_options_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5117);
/* harmony import */ var _policy_policy_error_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4878);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6071);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(3496);







function policyChanges(before, after) {
    const config = after.files.findLast(({ from }) => from === "repository");
    const fallback = config ? (0,_policy_policy_error_js__WEBPACK_IMPORTED_MODULE_1__/* .placeInPolicy */ .vV)(config, ["extends"]) : (0,_agents_document_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfPath */ .Es)(_policy_format_js__WEBPACK_IMPORTED_MODULE_2__/* .CONFIG_PATHS */ .iE[0]);
    const pairs = [...new Set([...before.rules.keys(), ...after.rules.keys()])].map((id) => ({ id, old: before.rules.get(id), current: after.rules.get(id) }));
    const raised = pairs.filter(({ old, current }) => (0,_policy_format_js__WEBPACK_IMPORTED_MODULE_2__/* .rankOf */ .IQ)(current?.level ?? "off") > (0,_policy_format_js__WEBPACK_IMPORTED_MODULE_2__/* .rankOf */ .IQ)(old?.level ?? "off"));
    const shifts = [
        ...pairs.flatMap(({ id, old, current }) => (old ? ruleShifts(id, old, current) : [])),
        ...[...(0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(raised, ({ current }) => current?.level)].map(([level, rules]) => {
            return { direction: "narrowed", text: `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .listOf */ .c3)(rules.map(({ id }) => (0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(id)))} raised to ${level}`, at: rules[0].current?.setAt };
        }),
        ...exemptionShifts(before.ignores, after.ignores, ({ glob }) => `ignores ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(glob)}`),
        ...exemptionShifts(before.waivers, after.waivers, describeWaiver),
        ...exemptionShifts(before.onlyNew ? [before.onlyNew] : [], after.onlyNew ? [after.onlyNew] : [], () => "lets existing findings pass (`only-new`)"),
    ];
    return shifts.map(({ direction, text, at }) => {
        const inRepository = after.files.some(({ from, source }) => from === "repository" && source === at?.source);
        return { kind: "policy", direction, summary: `policy: ${text}`, at: at && inRepository ? at : fallback };
    });
}
function ruleShifts(id, old, current) {
    const rule = `rule ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(id)}`;
    const widened = (text) => ({ direction: "widened", text, at: current?.setAt });
    if (!current || current.level === "off")
        return old.level === "off" ? [] : [widened(`${rule} turned off`)];
    const shifts = [];
    if ((0,_policy_format_js__WEBPACK_IMPORTED_MODULE_2__/* .rankOf */ .IQ)(current.level) < (0,_policy_format_js__WEBPACK_IMPORTED_MODULE_2__/* .rankOf */ .IQ)(old.level))
        shifts.push(widened(`${rule} lowered from ${old.level} to ${current.level}`));
    if (old.lockedBy && !current.lockedBy)
        shifts.push(widened(`${rule} is no longer locked`));
    if (!old.lockedBy && current.lockedBy)
        shifts.push({ direction: "narrowed", text: `${rule} is now locked` });
    if (old.level === "off")
        return shifts;
    if (testOf(old.definition) !== testOf(current.definition))
        shifts.push(widened(`${rule} tests something else now, and may let more pass`));
    for (const [name, { type }] of Object.entries(current.definition.options ?? {})) {
        const [from, to] = [old.options[name], current.options[name]];
        const text = `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(name)} of ${rule} is now ${to === undefined ? "not set" : (0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .quote */ .hD)(to)}`;
        if ((0,_policy_options_js__WEBPACK_IMPORTED_MODULE_5__/* .loosens */ .kM)(type, from, to))
            shifts.push(widened(text));
        else if ((0,_policy_options_js__WEBPACK_IMPORTED_MODULE_5__/* .loosens */ .kM)(type, to, from) && type !== "severity")
            shifts.push({ direction: "narrowed", text, at: current.setAt });
    }
    return shifts;
}
function testOf({ check, in: selector, where, at, must, scopes }) {
    return (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_6__/* .canonical */ .$N)([check, selector, where, at, must, scopes].map((part) => (part ?? null)));
}
function exemptionShifts(before, after, describe) {
    const [old, current] = [(0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(before, describe), (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(after, describe)];
    const added = [...current].filter(([text]) => !old.has(text)).map(([text, [{ at }]]) => ({ direction: "widened", text: `now ${text}`, at }));
    return [...added, ...[...old.keys()].filter((text) => !current.has(text)).map((text) => ({ direction: "narrowed", text: `no longer ${text}` }))];
}
function describeWaiver({ entry: { rule, file, expires, fingerprint } }) {
    const which = fingerprint ? `finding ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(fingerprint)} of ` : "";
    return `waives ${which}${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(rule)} in ${file ? (0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(file) : "every file"}${expires ? ` until ${expires}` : ", with no end date"}`;
}


/***/ }),

/***/ 3552:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ hook),
/* harmony export */   cK: () => (/* binding */ deliver),
/* harmony export */   d$: () => (/* binding */ REPORT_FLAGS),
/* harmony export */   z6: () => (/* binding */ check)
/* harmony export */ });
/* harmony import */ var _gate_gate_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5429);
/* harmony import */ var _report_formats_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8191);
/* harmony import */ var _report_wording_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9263);
/* harmony import */ var _terminal_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2062);
/* harmony import */ var _flags_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1394);





const REPORT_FLAGS = {
    policy: _flags_js__WEBPACK_IMPORTED_MODULE_3__/* .POLICY_FLAG */ .ou,
    "fail-on": _flags_js__WEBPACK_IMPORTED_MODULE_3__/* .FAIL_ON_FLAG */ .EK,
    format: { choices: _report_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .FORMATS */ .h, help: "default: text" },
    output: _flags_js__WEBPACK_IMPORTED_MODULE_3__/* .OUTPUT_FLAG */ .Pm,
};
const CHANGE_FLAGS = {
    base: { value: "REV", help: "compare with REV, whose policy judges new findings" },
    "only-new": { help: "findings that the base already had do not fail" },
};
const check = {
    usage: "[check] [DIR|URL] [options]",
    description: "Checks a repository's AI-agent configuration against policy. DIR narrows the check; a URL is read through GitHub's API.",
    flags: { staged: { help: "judge the git index" }, ref: { value: "REV", help: "judge a commit" }, ...CHANGE_FLAGS, ...REPORT_FLAGS },
    operands: [0, 1],
    async run(args) {
        const [target] = args.operands;
        const revisions = { staged: args.has("staged"), ref: args.get("ref"), base: args.get("base") };
        if (!target || !/^(?:https?:\/\/|git@|github\.com\/)/.test(target))
            return judge(await (0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .requestFor */ .pU)(args, target, revisions), args);
        const { remoteRequest } = await Promise.all(/* import() */[__nccwpck_require__.e(119), __nccwpck_require__.e(845), __nccwpck_require__.e(514)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9514));
        return judge({ ...(await remoteRequest(target, revisions)), ...(0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .policyOptions */ .VJ)(args) }, args);
    },
};
const hook = {
    usage: "hook [options]",
    description: "For pre-commit: judges the index during a commit, the range under --from-ref and --to-ref or a push, and otherwise the files on disk.",
    flags: { ...CHANGE_FLAGS, ...REPORT_FLAGS },
    operands: [0, 0],
    async run(args) {
        const { PRE_COMMIT_FROM_REF: from, PRE_COMMIT_TO_REF: to, GIT_INDEX_FILE: index } = process.env;
        const revisions = from && to ? { ref: to, base: from } : { staged: Boolean(index) };
        const request = await (0,_flags_js__WEBPACK_IMPORTED_MODULE_3__/* .requestFor */ .pU)(args, undefined, { ...revisions, base: args.get("base") ?? revisions.base });
        return judge(request, args);
    },
};
async function judge(request, args) {
    const { report } = await (0,_gate_gate_js__WEBPACK_IMPORTED_MODULE_0__/* .runGate */ .R)({ ...request, onlyNew: args.has("only-new") });
    return deliver(report, args);
}
async function deliver(report, args) {
    const file = args.get("output");
    (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .emit */ .Ic)(await (0,_report_formats_js__WEBPACK_IMPORTED_MODULE_1__/* .render */ .X)(report, args.get("format") ?? "text", file === undefined && (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .wantsColour */ .Ml)()), file);
    if (file !== undefined)
        (0,_terminal_js__WEBPACK_IMPORTED_MODULE_2__/* .print */ .yy)(`${(0,_report_wording_js__WEBPACK_IMPORTED_MODULE_4__/* .tally */ .N4)(report)}\n`);
    return report.verdict === "pass" ? 0 : 1;
}


/***/ }),

/***/ 1394:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C_: () => (/* binding */ TEXT_OR_JSON_FLAG),
/* harmony export */   EK: () => (/* binding */ FAIL_ON_FLAG),
/* harmony export */   Pm: () => (/* binding */ OUTPUT_FLAG),
/* harmony export */   VJ: () => (/* binding */ policyOptions),
/* harmony export */   ou: () => (/* binding */ POLICY_FLAG),
/* harmony export */   pU: () => (/* binding */ requestFor),
/* harmony export */   rN: () => (/* binding */ policyHere)
/* harmony export */ });
/* harmony import */ var _gate_fetch_policy_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9853);
/* harmony import */ var _gate_local_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3389);
/* harmony import */ var _gate_report_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6326);
/* harmony import */ var _gate_policies_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5450);
/* harmony import */ var _policy_format_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(7308);
/* harmony import */ var _snapshot_overlay_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5965);
/* harmony import */ var _snapshot_tree_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(1297);
/* harmony import */ var _snapshot_locate_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6579);








const POLICY_FLAG = { value: "NAME|FILE", repeatable: true, help: "a built-in policy, a file or owner/repo/path@ref; repeatable" };
const FAIL_ON_FLAG = { choices: _gate_report_js__WEBPACK_IMPORTED_MODULE_6__/* .FAIL_LEVELS */ .fN, help: "the mildest finding that fails (default: error)" };
const OUTPUT_FLAG = { value: "FILE", help: "write the report to FILE" };
const TEXT_OR_JSON_FLAG = { choices: ["text", "json"], help: "default: text" };
function policyOptions(args) {
    return { given: args.all("policy"), fetchPolicy: (0,_gate_fetch_policy_js__WEBPACK_IMPORTED_MODULE_0__/* .policyFetcher */ .q)(), failOn: args.get("fail-on") };
}
async function requestFor(args, folder, revisions) {
    const location = (0,_snapshot_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x)(folder);
    return { ...(await (0,_gate_local_js__WEBPACK_IMPORTED_MODULE_1__/* .localRequest */ .r)(location, revisions)), ...policyOptions(args), root: location.root };
}
async function policyHere(args, fallback = []) {
    const request = (0,_snapshot_locate_js__WEBPACK_IMPORTED_MODULE_5__/* .locate */ .x)(undefined).git ? await requestFor(args, undefined) : { head: _snapshot_overlay_js__WEBPACK_IMPORTED_MODULE_3__/* .EMPTY_SNAPSHOT */ .v, ...policyOptions(args) };
    const hasConfig = _policy_format_js__WEBPACK_IMPORTED_MODULE_7__/* .CONFIG_PATHS */ .iE.some((path) => request.head.entry(path));
    return (0,_gate_policies_js__WEBPACK_IMPORTED_MODULE_2__/* .headPolicy */ .hC)(new _snapshot_tree_js__WEBPACK_IMPORTED_MODULE_4__/* .Tree */ .PH(request.head), { ...request, given: request.given.length || hasConfig ? request.given : fallback });
}


/***/ }),

/***/ 2949:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   PO: () => (/* binding */ cached),
/* harmony export */   dD: () => (/* binding */ wordSet),
/* harmony export */   n6: () => (/* binding */ compareText),
/* harmony export */   pD: () => (/* binding */ uniqueBy),
/* harmony export */   z: () => (/* binding */ chunked)
/* harmony export */ });
function groupBy(values, keyOf) {
    const groups = new Map();
    for (const value of values) {
        const key = keyOf(value);
        const group = groups.get(key);
        if (group)
            group.push(value);
        else
            groups.set(key, [value]);
    }
    return groups;
}
function uniqueBy(values, keyOf) {
    return [...groupBy(values, keyOf).values()].map(([first]) => first);
}
function chunked(values, size) {
    return Array.from({ length: Math.ceil(values.length / size) }, (_, index) => values.slice(index * size, (index + 1) * size));
}
function cached(cache, key, make) {
    const known = cache.get(key);
    if (known !== undefined)
        return known;
    const made = make();
    cache.set(key, made);
    return made;
}
function wordSet(words) {
    return new Set(words.trim().split(/\s+/));
}
function compareText(a, b) {
    return a < b ? -1 : a > b ? 1 : 0;
}


/***/ }),

/***/ 2357:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CA: () => (/* binding */ errorCode),
/* harmony export */   Sw: () => (/* binding */ choose),
/* harmony export */   bD: () => (/* binding */ messageOf),
/* harmony export */   ue: () => (/* binding */ GateError)
/* harmony export */ });
class GateError extends Error {
}
function messageOf(error) {
    return error instanceof Error ? error.message : String(error);
}
function errorCode(error) {
    return error instanceof Error && "code" in error ? String(error.code) : undefined;
}
function choose(name, value, choices) {
    const chosen = choices.find((choice) => choice === value);
    if (chosen === undefined)
        throw new GateError(`${name} must be one of ${choices.join(", ")}, not "${value}"`);
    return chosen;
}


/***/ }),

/***/ 6115:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   nF: () => (/* binding */ cacheFolder),
/* harmony export */   vK: () => (/* binding */ writeAtomically),
/* harmony export */   zh: () => (/* binding */ writeOutput)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8161);
/* harmony import */ var node_os__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_os__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_2___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_2__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2357);




function writeOutput(path, content) {
    attempt(path, () => (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(path, content));
}
function writeAtomically(path, content) {
    const temporary = `${path}.${process.pid}.tmp`;
    attempt(path, () => {
        try {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeFileSync)(temporary, content, { flag: "wx" });
            const mode = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path, { throwIfNoEntry: false })?.mode;
            if (mode !== undefined)
                (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.chmodSync)(temporary, mode);
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.renameSync)(temporary, path);
        }
        finally {
            (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.rmSync)(temporary, { force: true });
        }
    });
}
function cacheFolder() {
    const { AGENT_GATE_CACHE, XDG_CACHE_HOME } = process.env;
    return AGENT_GATE_CACHE || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)(XDG_CACHE_HOME || (0,node_path__WEBPACK_IMPORTED_MODULE_2__.join)((0,node_os__WEBPACK_IMPORTED_MODULE_1__.homedir)(), ".cache"), "agent-gate");
}
function attempt(path, write) {
    try {
        (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.mkdirSync)((0,node_path__WEBPACK_IMPORTED_MODULE_2__.dirname)(path), { recursive: true });
        write();
    }
    catch (error) {
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`cannot write ${path}: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .errorCode */ .CA)(error) ?? (0,_errors_js__WEBPACK_IMPORTED_MODULE_3__/* .messageOf */ .bD)(error)}`);
    }
}


/***/ }),

/***/ 9853:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ policyFetcher)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2949);
/* harmony import */ var _policy_address_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1219);


function policyFetcher(token) {
    const fetched = new Map();
    return (file) => (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(fetched, (0,_policy_address_js__WEBPACK_IMPORTED_MODULE_0__/* .nameOfAddress */ .Z)({ from: "remote", ...file }), async () => (await __nccwpck_require__.e(/* import() */ 417).then(__nccwpck_require__.bind(__nccwpck_require__, 5417))).fetchPolicy(file, token));
}


/***/ }),

/***/ 5429:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  R: () => (/* binding */ runGate)
});

// EXTERNAL MODULE: ./lib/changes/compare.js + 7 modules
var compare = __nccwpck_require__(5095);
// EXTERNAL MODULE: ./lib/changes/policy.js
var policy = __nccwpck_require__(6190);
// EXTERNAL MODULE: ./lib/policy/policy.js
var policy_policy = __nccwpck_require__(4193);
// EXTERNAL MODULE: ./lib/snapshot/tree.js
var snapshot_tree = __nccwpck_require__(1297);
// EXTERNAL MODULE: ./lib/survey/surveyor.js + 2 modules
var surveyor = __nccwpck_require__(3452);
// EXTERNAL MODULE: ./lib/agents/document.js
var agents_document = __nccwpck_require__(1302);
// EXTERNAL MODULE: ./lib/collections.js
var collections = __nccwpck_require__(2949);
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(2357);
// EXTERNAL MODULE: ./lib/policy/format.js
var format = __nccwpck_require__(7308);
// EXTERNAL MODULE: ./lib/prose.js
var prose = __nccwpck_require__(6071);
// EXTERNAL MODULE: ./lib/agents/claude/marketplaces.js
var marketplaces = __nccwpck_require__(60);
// EXTERNAL MODULE: ./lib/syntax/address.js
var syntax_address = __nccwpck_require__(7626);
// EXTERNAL MODULE: ./lib/rules/check.js
var check = __nccwpck_require__(9984);
;// CONCATENATED MODULE: ./lib/rules/allowed-sources.js





const allowedSources = (context) => [
    ...context.survey.facts("source").flatMap((fact) => judgeSource(context, fact)),
    ...context.survey.facts("mcp-server").flatMap((fact) => judgeServer(context, fact)),
];
function isOffList(context, list, names) {
    const allowed = (0,check/* listOption */.y8)(context, list);
    return allowed !== undefined && !names.some((name) => !name.includes("..") && (0,syntax_address/* matchesAny */._I)(allowed, name));
}
function judgeSource(context, fact) {
    const { type, name } = fact;
    const isLocal = /^\.(?:$|:|\/(?!.*\.\.))/.test(name);
    if (type === "plugin" || isLocal)
        return [];
    const list = type === "marketplace" ? "marketplaces" : "schools";
    const repository = type === "marketplace" ? name : (0,marketplaces/* gitHubName */.Zu)(name).replace(/(?:\.git)?(?::.*)?$/, "");
    if (!isOffList(context, list, [name, repository]))
        return [];
    return [(0,check/* violation */.Qf)(fact, `${type} ${name}`, `the ${type} ${(0,prose/* code */.aY)(name)} is not on the policy's list of ${list}`)];
}
function judgeServer(context, server) {
    const report = (span, name, verb, list) => (0,check/* violation */.Qf)(server, `${list} ${name}`, `server ${(0,prose/* code */.aY)(server.name)} ${verb} ${(0,prose/* code */.aY)(name)}, which is not on the policy's list of ${list}`, { at: (0,agents_document/* placeIn */.VV)(server.source, span) });
    const found = server.packages.filter(({ name, spec, version }) => isOffList(context, "packages", version?.includes(":") ? [] : [name, spec])).map(({ name }) => report(server.launch, name, "launches", "packages"));
    const registry = /(?:^|\s)--(?:registry|(?:default-|extra-)?index(?:-url)?)[= ](\S+)/.exec(server.argv.join(" "))?.[1];
    for (const address of [server.url?.value, server.packages.length ? registry : undefined]) {
        const host = address ? (0,syntax_address/* hostOf */.w4)(address) || address : undefined;
        if (host && !(0,syntax_address/* isLoopback */.U9)(host) && isOffList(context, "hosts", [host]))
            found.push(report(server.url ?? server.launch, host, "connects to", "hosts"));
    }
    return found;
}

// EXTERNAL MODULE: ./lib/agents/claude/permissions/rule.js
var permissions_rule = __nccwpck_require__(2799);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/shell-effects.js
var shell_effects = __nccwpck_require__(1592);
// EXTERNAL MODULE: ./lib/syntax/shell/programs.js
var programs = __nccwpck_require__(2158);
;// CONCATENATED MODULE: ./lib/rules/command-reach.js




const ANY = "\u0001";
const RUNNERS = (0,collections/* wordSet */.dD)(`npx bunx pnpx uvx npm:exec npm:x pnpm:dlx pnpm:exec yarn:dlx yarn:exec bun:x uv:run uv:tool pipx:run poetry:run pipenv:run
  pdm:run conda:run bundle:exec go:run docker:run docker:exec podman:run podman:exec devbox:run mise:exec mise:x direnv:exec nix-shell nix:run nix:shell`);
const PROGRAMS_WITH_RUNNERS = (0,collections/* wordSet */.dD)("npm pnpm yarn uv pipx poetry pipenv pdm conda bundle docker podman devbox mise direnv nix");
const NETWORK = (0,collections/* wordSet */.dD)("curl wget ssh scp sftp rsync nc ncat netcat socat telnet ftp invoke-webrequest invoke-restmethod");
const DESTRUCTIVE = (0,collections/* wordSet */.dD)("rm dd shred mkfs remove-item");
const CLOUD = (0,collections/* wordSet */.dD)("gh aws gcloud az kubectl terraform");
const COMPLETIONS = ["sh", "bash", "zsh", "sudo", "env", "xargs", "python", "node", "npx", "npm", "git", "curl", "rm", "docker"];
function reachOf({ pieces }) {
    if (pieces.length < 2)
        return undefined;
    const words = `${pieces[0]}${ANY}`.split(" ").filter(Boolean);
    const last = words.pop() ?? ANY;
    const stem = last.slice(0, -1);
    if (!words.length && !stem)
        return { unrestricted: true, effect: "starts with a wildcard, so any command can be put in front" };
    const completions = words.length ? [] : COMPLETIONS.filter((program) => stem && program.startsWith(stem));
    const readings = stem ? [[...words, stem, ANY], ...completions.map((program) => [program, ANY]), [...words, last]] : [[...words, ANY]];
    const found = readings.map(reachOfWords);
    return found.find((reach) => reach?.unrestricted) ?? found.find(Boolean);
}
function reachOfWords(all) {
    const words = all.slice(Math.max(0, all.findIndex((word) => !/^\w+=/.test(word))), 100);
    const [first = "", ...rest] = words;
    const program = (0,programs/* programName */.kX)(first);
    const broad = (effect) => ({ unrestricted: false, effect });
    if (first === ANY)
        return broad("leaves open which command follows the variables");
    const inner = (0,programs/* afterWrapper */.cT)(words);
    if (inner !== undefined || program === "eval") {
        if (inner !== undefined && inner < words.length - 1)
            return reachOfWords(words.slice(inner)) ?? (/^(?:sudo|doas)$/.test(program) ? broad("runs commands as root") : undefined);
        return (0,shell_effects/* alwaysAsks */.u3)([program]) ? broad(`would run any command behind ${(0,prose/* code */.aY)(program)}`) : { unrestricted: true, effect: `lets any command through behind ${(0,prose/* code */.aY)(program)}` };
    }
    const isShell = programs/* SHELLS */.OF.has(program) || programs/* WINDOWS_SHELLS */.mU.has(program);
    if (isShell || (0,programs/* isInterpreter */.Xz)(program)) {
        if (program === "bun" && rest[0] === "run")
            return undefined;
        if (!takesAnyCode(words))
            return program === "bun" && rest[0] === "x" ? reachOfWords(["bunx", ...rest.slice(1)]) : undefined;
        return isShell ? { unrestricted: true, effect: `lets any command through inside ${(0,prose/* code */.aY)(program)}` } : broad(`lets ${(0,prose/* code */.aY)(program)} run any code`);
    }
    return reachOfTool(program, rest.filter((word) => !word.startsWith("-")), rest, broad);
}
function takesAnyCode(words) {
    const source = (0,programs/* codeSource */.rt)(words);
    if (source.from === "elsewhere")
        return words.at(-2) === "-m";
    if (source.from === "input")
        return true;
    const code = words.slice(source.index).join(" ");
    return source.from === "file" ? words[source.index] === ANY : code.startsWith(ANY) || /^(?:"[^"]*|'[^']*)$/.test(code);
}
function reachOfTool(program, operands, rest, broad) {
    const [next = "", ...others] = operands;
    const subcommand = RUNNERS.has(`${program}:${next}`);
    if (subcommand || RUNNERS.has(program)) {
        const target = subcommand ? others : operands;
        const name = (0,prose/* code */.aY)(subcommand ? `${program} ${next}` : program);
        return target[0] === ANY ? broad(`lets ${name} run any program`) : reachOfWords(rest.slice(rest.indexOf(target[0] ?? ANY)));
    }
    if (program === "git") {
        const open = next === ANY || (/^-[cC]$/.test(rest[0] ?? "") && operands[1] === ANY);
        if (open)
            return broad("covers every git command, and through `git -c alias.x=!…` any other");
        return next === "push" && rest.some((word) => /^(?:-f|--force)$/.test(word)) ? broad("lets the agent overwrite any remote branch") : undefined;
    }
    if (NETWORK.has(program)) {
        const namesHost = operands.some((word) => word !== ANY && /\w\.\w|localhost|@/.test(word));
        return namesHost ? undefined : broad(`lets ${(0,prose/* code */.aY)(program)} send any file to any host`);
    }
    if (next !== ANY && !(DESTRUCTIVE.has(program) && /^[/~]\/?.$/.test(next)))
        return undefined;
    if (PROGRAMS_WITH_RUNNERS.has(program))
        return broad(`covers every ${(0,prose/* code */.aY)(program)} command, those that run any program too`);
    if (CLOUD.has(program))
        return broad(`covers every ${(0,prose/* code */.aY)(program)} command, with the user's credentials`);
    return DESTRUCTIVE.has(program) ? broad(`lets ${(0,prose/* code */.aY)(program)} destroy any file`) : undefined;
}

;// CONCATENATED MODULE: ./lib/rules/broad-permission.js




const TEMPORARY = /^\/*(?:private\/)?(?:var\/)?(?:tmp|var\/folders)(?:\/|$)(?!.*\.\.)/;
const broadPermission = ({ survey }) => [
    ...survey.facts("permission").flatMap((fact) => {
        const found = fact.list === "allow" ? breadthOf(fact) : undefined;
        if (!found)
            return [];
        const message = `${(0,prose/* code */.aY)(fact.rule.text)} ${found.effect}, with no prompt${fact.skill ? ` while ${fact.skill} is in use` : ""}`;
        return (0,check/* violation */.Qf)(fact, (0,permissions_rule/* meaningOf */.Pr)(fact.rule), message, { help: found.help, atMost: found.atMost });
    }),
    ...survey.facts("setting").filter(({ key }) => key === "permissions.additionalDirectories").flatMap(outsideFolder),
];
function breadthOf({ rule: { tool, target }, skill }) {
    const verb = tool === "Read" ? "read" : "change";
    const help = tool === "Read" ? "remove it: files in the project are read without a rule" : "write `Edit(/**)`, or name a folder in the project";
    if (target.type === "command") {
        const reach = reachOf(target.pattern);
        return reach?.unrestricted ? undefined : reach;
    }
    if (tool === "WebFetch" && (target.type === "tool" || (target.type === "domain" && /^[*.]+(?:\.[a-z]+)?$/.test(target.domain)))) {
        return { effect: "lets the agent fetch from, and so send data to, any host", help: "name each host: `WebFetch(domain:example.com)`", atMost: skill ? "notice" : undefined };
    }
    if (target.type === "tool" && !target.projectOnly && !skill && /^(?:Read|Edit|Write)$/.test(tool)) {
        return { effect: `lets the agent ${verb} any file on the machine, not only in the project`, help };
    }
    if (target.type !== "path" || target.path.negated)
        return undefined;
    const { anchor, glob } = target.path;
    return anchor === "home" || (anchor === "root" && !TEMPORARY.test(glob)) ? { effect: `lets the agent ${verb} files outside the project`, help: "move it to your own settings.local.json" } : undefined;
}
function outsideFolder(fact) {
    const path = String(fact.value);
    const climbs = path.split(/[/\\]/).filter((name) => name === "..").length;
    const isAbsolute = /^(?:[/~\\]|[A-Za-z]:)/.test(path);
    if (isAbsolute ? TEMPORARY.test(path) : climbs <= fact.source.project.split("/").filter(Boolean).length)
        return [];
    const message = `\`additionalDirectories\` opens ${(0,prose/* code */.aY)(path)}, outside the project, to the agent`;
    return [(0,check/* violation */.Qf)(fact, path, message, { help: "move it to your own settings.local.json", atMost: /^\.\.\/\w[^.]*$/.test(path) ? "notice" : undefined })];
}

// EXTERNAL MODULE: ./lib/rules/codeowners-gap.js
var codeowners_gap = __nccwpck_require__(2446);
// EXTERNAL MODULE: ./lib/syntax/node.js
var syntax_node = __nccwpck_require__(3496);
// EXTERNAL MODULE: ./lib/agents/shape.js
var shape = __nccwpck_require__(9786);
;// CONCATENATED MODULE: ./lib/rules/duplicate-key.js





const duplicateKey = ({ survey }) => {
    const found = [];
    const garbled = new Set(survey.facts("defect").filter(({ subject, repair }) => subject.startsWith("syntax") && !repair).map(({ source }) => source));
    for (const document of survey.documents) {
        if (!document.root || garbled.has(document))
            continue;
        (0,syntax_node/* walk */.GG)(document.root, (node) => {
            if (node.type !== "object" || !node.shadowed)
                return;
            for (const lost of (0,collections/* uniqueBy */.pD)(node.shadowed, ({ key }) => key)) {
                const kept = node.members.get(lost.key) ?? lost;
                if ((0,shape/* isCommentKey */.Jk)(lost.key) && kept.value.type === "string" && lost.key !== "description")
                    continue;
                const values = [lost, kept].map(({ value }) => (0,syntax_node/* canonical */.$N)((0,syntax_node/* toValue */.BA)(value)));
                const message = `${(0,prose/* code */.aY)(lost.key)} is written twice; the last one wins, and the earlier value is silently lost`;
                found.push({ at: (0,agents_document/* placeIn */.VV)(document, kept), subject: [lost.key, ...values].join(" "), message });
            }
        });
    }
    return found;
};

// EXTERNAL MODULE: ./lib/syntax/front-matter.js
var front_matter = __nccwpck_require__(5415);
;// CONCATENATED MODULE: ./lib/rules/hidden-text.js




const ANY_SUSPECT = /[\u180e\u200b-\u200d\u202a-\u202e\u2060-\u2069\ufeff\udb40]|[\ufe00-\ufe0f]{3}/;
const RIGHT_TO_LEFT = /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/;
const FLAG = /\u{1f3f4}\u{e0067}\u{e0062}[\u{e0061}-\u{e007a}]{3}\u{e007f}/gu;
const ZERO_WIDTH = "[\\u180e\\u200b-\\u200d\\u2060-\\u2064\\ufeff]";
const TRICKS = [
    { pattern: /[\u{e0000}-\u{e007f}]+/gu, noun: "tag character", effect: "a model reads as text and a reviewer cannot see" },
    { pattern: /[\u202d\u202e]/g, noun: "direction override", effect: "can show text in another order than it is read" },
    { pattern: /[\u202a\u202b\u2066-\u2068]/g, noun: "direction control", effect: "can show text in another order than it is read", unless: RIGHT_TO_LEFT },
    { pattern: new RegExp(`${ZERO_WIDTH}{3,}`, "g"), noun: "zero-width character", effect: "can carry a message that a reviewer cannot see" },
    { pattern: new RegExp(`(?<=\\w)${ZERO_WIDTH}+(?=\\w)`, "g"), noun: "zero-width character", effect: "can carry a message that a reviewer cannot see", least: 4 },
    { pattern: /[\ufe00-\ufe0f\u{e0100}-\u{e01ef}]{3,}/gu, noun: "variation selector", effect: "can carry a message that a reviewer cannot see" },
];
const hiddenText = ({ survey }) => survey.documents.filter(({ kind, text }) => kind !== "script" || !text.includes("\0")).flatMap(judge);
function judge(document) {
    const { text, root } = document;
    const found = [];
    const inspect = (line, place) => {
        const trick = trickIn(line);
        if (trick)
            found.push({ at: (0,agents_document/* placeIn */.VV)(document, place(trick)), subject: line.trim(), message: trick.message });
    };
    if (ANY_SUSPECT.test(text)) {
        for (const line of text.matchAll(/.+/g))
            inspect(line[0], ({ start, end }) => ({ start: line.index + start, end: line.index + end }));
    }
    if (root && /\\[uU]/.test(text)) {
        (0,syntax_node/* walk */.GG)(root, (node) => {
            if (node.type === "string" && !ANY_SUSPECT.test(text.slice(node.start, node.end)))
                inspect(node.value, () => node);
        });
    }
    return found;
}
function trickIn(line) {
    if (!ANY_SUSPECT.test(line))
        return undefined;
    const plain = line.replace(FLAG, (flag) => " ".repeat(flag.length));
    for (const { pattern, noun, effect, unless, least = 1 } of TRICKS) {
        const matches = unless?.test(plain) ? [] : [...plain.matchAll(pattern)];
        const count = matches.reduce((sum, [run]) => sum + [...run].length, 0);
        if (matches[0] && count >= least)
            return { ...(0,front_matter/* spanOfMatch */.Rc)(matches[0]), message: `this line holds ${(0,prose/* plural */.LS)(count, `invisible ${noun}`)}, which ${effect}` };
    }
    return undefined;
}

// EXTERNAL MODULE: ./lib/agents/scripts.js
var scripts = __nccwpck_require__(1443);
// EXTERNAL MODULE: ./lib/syntax/encoding.js
var encoding = __nccwpck_require__(4738);
// EXTERNAL MODULE: ./lib/syntax/gitignore.js
var gitignore = __nccwpck_require__(3092);
// EXTERNAL MODULE: ./lib/syntax/shell/inner.js
var inner = __nccwpck_require__(2759);
;// CONCATENATED MODULE: ./lib/rules/ineffective-hook.js









const IMAGINED_VARIABLE = /\$\{?((?:CLAUDE_(?:FILE_PATHS?|NOTIFICATION|COMMAND|USER_PROMPT)|CLAUDE_TOOL_\w+|TOOL_(?:INPUT\w*|NAME|OUTPUT)))\b(?!:?[-=])/;
const ineffectiveHook = async (context) => {
    const { survey } = context;
    const commands = survey.facts("command").filter((command) => command.hook && !command.dormant);
    const scripts = survey.facts("script").filter(({ command, dormant }) => command.hook && !dormant);
    const broken = await Promise.all(scripts.map((fact) => brokenScript(fact, survey.tree)));
    const texts = [...commands.map((command) => ({ command, script: undefined })), ...scripts.filter(({ shell }) => shell)];
    return [...(0,check/* defects */.RU)(context, "hook-idle"), ...broken.flat(), ...texts.flatMap(({ command, script }) => idleShell(command, script))];
};
async function brokenScript(fact, tree) {
    const { path, script, direct, optional, source } = fact;
    const fails = (why, help) => [(0,check/* violation */.Qf)(fact, `${path} ${why}`, `this hook fails, and a failed hook blocks nothing: ${(0,prose/* code */.aY)(path)} ${why}`, { help })];
    if (!script) {
        const expected = optional || source.scope === "user" || source.scope === "managed" || (await isGitIgnored(tree, path));
        return expected ? [] : fails("is not in the repository", "commit the script, or correct the path");
    }
    if (!direct || /\.(?:cmd|bat|ps1|exe)$/.test(path))
        return [];
    if (script.entry.kind === "file" && !(script.entry.tracking !== "tracked" && process.platform === "win32")) {
        return fails("is not executable", `run ${(0,prose/* code */.aY)(`chmod +x ${path}`)} and commit that, or on Windows ${(0,prose/* code */.aY)(`git add --chmod=+x ${path}`)}`);
    }
    return script.text.startsWith("#!") && script.encoding.bom ? fails("has a byte-order mark before its `#!`", "save it as UTF-8 with no mark") : [];
}
async function isGitIgnored(tree, path, folder = (0,snapshot_tree/* folderOf */.yS)(path)) {
    const file = (0,snapshot_tree/* joinPath */.uJ)(folder, ".gitignore");
    const blob = tree.snapshot.entry(file)?.kind === "file" ? await tree.read(file) : undefined;
    if (Buffer.isBuffer(blob) && (0,gitignore/* ignoredBy */.gP)((0,gitignore/* parseGitignore */.sW)((0,encoding/* decode */.D4)(blob).text), path.slice(folder ? folder.length + 1 : 0)))
        return true;
    return folder !== "" && isGitIgnored(tree, path, (0,snapshot_tree/* folderOf */.yS)(folder));
}
function idleShell(command, script) {
    const { text } = script ?? command;
    const report = (span, subject, message, help) => [
        (0,check/* violation */.Qf)(command, script ? subject : `${subject} ${text}`, message, { help, at: script ? (0,agents_document/* placeIn */.VV)(script, span) : command }),
    ];
    const imagined = IMAGINED_VARIABLE.exec(text);
    if (imagined?.[1] && !text.includes(`${imagined[1]}=`) && !(script && /\b(?:jq|cat|read|stdin)\b/.test(text))) {
        const help = "read the event's JSON from standard input, as in `jq -r .tool_input.file_path`";
        return report((0,front_matter/* spanOfMatch */.Rc)(imagined), imagined[1], `Claude Code does not set ${(0,prose/* code */.aY)(`$${imagined[1]}`)}, so this hook sees an empty value`, help);
    }
    if (command.hook?.event !== "PreToolUse")
        return [];
    const exits = (0,scripts/* shellOf */.of)(script ?? command).invocations.filter((invocation) => (0,inner/* callOf */.C)(invocation).program === "exit");
    const withStatus = (status) => exits.find(({ words }) => words[1]?.value === status);
    const blocking = withStatus("2");
    if (blocking && command.hook.background)
        return report(blocking, "async", "this hook runs in the background, so `exit 2` comes too late to block", "remove `async`");
    const failing = withStatus("1");
    const meansToBlock = !script || /\b(?:block|denied|refus|forbid|not allowed)/i.test(text);
    if (!failing || blocking || !meansToBlock || /permissionDecision|"decision"|exit +"?\$/.test(text))
        return [];
    return report(failing, "exit 1", "`exit 1` does not block: the call goes ahead", "use `exit 2`");
}

// EXTERNAL MODULE: ./lib/agents/claude/names.js
var names = __nccwpck_require__(802);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/coverage.js
var coverage = __nccwpck_require__(3907);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/engine.js + 1 modules
var engine = __nccwpck_require__(8300);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/rule-list.js
var rule_list = __nccwpck_require__(6940);
;// CONCATENATED MODULE: ./lib/rules/ineffective-rule.js









const SYSTEM_FOLDER = /^\/(?:Users|home|root|etc|var|tmp|private|opt|usr|proc|mnt|Volumes)\//;
const ineffectiveRule = ({ survey }) => {
    const byFile = (0,collections/* groupBy */.$z)(survey.facts("permission"), ({ source }) => source);
    const lists = new Map();
    return [...byFile].flatMap(([document, facts]) => {
        const listsOf = () => (0,collections/* cached */.PO)(lists, document, () => (0,engine/* ruleLists */.Y)(facts));
        const hasNegation = facts.some(({ rule }) => (0,rule_list/* isNegation */.C)(rule));
        const inProject = (path) => survey.tree.under((0,snapshot_tree/* joinPath */.uJ)(document.project, path)).length > 0;
        return facts.flatMap((fact) => {
            const flaw = fact.rule.target.type === "inert" ? fact.rule.target : (commandFlaw(fact) ?? pathFlaw(fact, inProject));
            if (flaw)
                return neverMatches(fact, flaw, listsOf);
            return (hasNegation ? cancelled(fact, listsOf()) : undefined) ?? unknownTool(fact) ?? [];
        });
    });
};
function neverMatches(fact, { why, instead }, listsOf) {
    const { rule, list, source } = fact;
    const meant = instead === undefined ? undefined : (0,permissions_rule/* parseRule */.iT)(instead, list);
    const covering = meant && (0,coverage/* coveringRule */.s)(listsOf()[list], meant);
    const outcome = list === "allow" ? "allows nothing" : list === "deny" ? "denies nothing" : "never prompts";
    const message = `${(0,prose/* code */.aY)(rule.text)} ${outcome}: ${why}`;
    if (covering)
        return (0,check/* violation */.Qf)(fact, `${list} ${rule.text}`, message, { help: `remove it: ${(0,prose/* code */.aY)(covering.rule.text)} does the job`, atMost: "notice" });
    const repairable = instead !== undefined && source.format === "json" && meant?.target.type !== "inert";
    return (0,check/* violation */.Qf)(fact, `${list} ${rule.text}`, message, {
        help: instead && `write ${(0,prose/* code */.aY)(instead)}`,
        repair: repairable ? { do: "replace", span: fact, text: JSON.stringify(instead), summary: `write ${(0,prose/* code */.aY)(rule.text)} as ${(0,prose/* code */.aY)(instead)}` } : undefined,
    });
}
function commandFlaw({ rule: { tool, specifier = "", target }, list }) {
    if (target.type !== "command")
        return undefined;
    const respelt = (text) => `${tool}(${text})`;
    const { pieces, bare } = target.pattern;
    if (specifier.endsWith(":*")) {
        if (!bare)
            return (0,permissions_rule/* inert */.tJ)("there is no command before `:*`");
        if (/(?:^|\s)\*|\*$/.test(bare) && !/["'./]/.test(bare))
            return (0,permissions_rule/* inert */.tJ)("before `:*`, a star is an ordinary character", respelt(bare === "*" ? "*" : `${bare} *`));
        return bare.trim() === bare ? undefined : (0,permissions_rule/* inert */.tJ)("the space next to the prefix is taken literally", respelt(`${bare.trim()} *`));
    }
    if (/^[\w./-]+(?: [\w-]+)?:\*./.test(specifier) && !/https?:/.test(specifier))
        return (0,permissions_rule/* inert */.tJ)("`:*` is a wildcard only at the very end", respelt(specifier.replace(":*", " *")));
    if (/^\^|^\.\*$/.test(specifier))
        return (0,permissions_rule/* inert */.tJ)("rules are not regular expressions");
    if (specifier.startsWith("command:"))
        return (0,permissions_rule/* inert */.tJ)("`command:` is taken as part of the command", respelt(specifier.slice(8)));
    if (pieces.length > 1)
        return list !== "allow" && /^[\w -]+:?\*, ?\w/.test(specifier) ? (0,permissions_rule/* inert */.tJ)("a rule holds one command, not a list") : undefined;
    return specifier.trim() === specifier ? undefined : (0,permissions_rule/* inert */.tJ)("the spaces around the command are taken literally", respelt(specifier.trim()));
}
function pathFlaw({ rule: { tool, specifier = "", target } }, inProject) {
    if (target.type !== "path" || target.path.negated)
        return undefined;
    const respelt = (text) => `${tool}(${text})`;
    const system = SYSTEM_FOLDER.exec(specifier)?.[0];
    if (system && !inProject(system.slice(1))) {
        return (0,permissions_rule/* inert */.tJ)("one leading slash means the project's root, not the disk's", respelt(specifier.replace(/^\/(?:Users|home)\/[^/*]+\/|^\//, (start) => (start === "/" ? "//" : "~/"))));
    }
    if (/^\$\{?HOME\}?\//.test(specifier))
        return (0,permissions_rule/* inert */.tJ)("variables are not expanded", respelt(specifier.replace(/^[^/]+/, "~")));
    if (/^\$\{?[A-Z_]+\}?\//.test(specifier))
        return (0,permissions_rule/* inert */.tJ)("variables are not expanded");
    if (/^[A-Za-z]:[\\/]|\\[\w.]/.test(specifier))
        return (0,permissions_rule/* inert */.tJ)("paths are written with `/`, and a drive as `//c/`", respelt(specifier.replaceAll("\\", "/").replace(/^([A-Za-z]):/, (_, drive) => `//${drive.toLowerCase()}`)));
    if (/\{[^{}]*,[^{}]*\}/.test(specifier))
        return (0,permissions_rule/* inert */.tJ)("braces are not expanded; each choice needs its own rule");
    if (specifier.endsWith(":*"))
        return (0,permissions_rule/* inert */.tJ)("`:*` belongs to shell rules", specifier === ":*" ? undefined : respelt(specifier.slice(0, -2)));
    return /^(?:\.\/)?\.\.\//.test(specifier) ? (0,permissions_rule/* inert */.tJ)("a relative rule cannot reach outside the project") : undefined;
}
function cancelled(fact, lists) {
    const { rule, list } = fact;
    if (list === "allow" || rule.target.type !== "path" || (0,rule_list/* isNegation */.C)(rule))
        return undefined;
    const samples = (0,coverage/* samplesOf */.l)(rule);
    if (samples.some((query) => lists[list].find(query)))
        return undefined;
    const negation = samples[0] && lists[list].matches(samples[0]).findLast((other) => (0,rule_list/* isNegation */.C)(other.rule));
    return negation && (0,check/* violation */.Qf)(fact, `${list} ${rule.text} cancelled`, `${(0,prose/* code */.aY)(rule.text)} protects nothing: the later ${(0,prose/* code */.aY)(negation.rule.text)} cancels it`, { help: "remove or narrow the `!` rule" });
}
function unknownTool(fact) {
    const { tool, target, text } = fact.rule;
    if (target.type === "tools" || tool.startsWith("mcp__") || names/* TOOLS */.It.has(tool) || names/* RETIRED_TOOLS */.QI.has(tool))
        return undefined;
    return (0,check/* violation */.Qf)(fact, `${fact.list} ${text}`, `${(0,prose/* code */.aY)(tool)} is not among the known tools; unless it is a new one, this rule never matches`, { atMost: "notice" });
}

;// CONCATENATED MODULE: ./lib/rules/mcp-auto-approve.js



const mcpAutoApprove = ({ survey }) => {
    const launched = new Set(survey.facts("mcp-server").filter(({ argv }) => argv.length).map(({ name, source }) => `${source.project} ${name}`));
    return survey.facts("setting").flatMap((fact) => {
        const { key, value, inList, effect, consequence, source } = fact;
        if (effect !== "auto-approve")
            return [];
        const atMost = inList && !launched.has(`${source.project} ${value}`) ? "notice" : undefined;
        return (0,check/* violation */.Qf)(fact, `${key}=${(0,syntax_node/* canonical */.$N)(value)}`, `${inList ? `${(0,prose/* quote */.hD)(value)} in ` : ""}${(0,prose/* code */.aY)(key)} ${consequence}`, { atMost });
    });
};

;// CONCATENATED MODULE: ./lib/rules/mcp-insecure-transport.js




const mcpInsecureTransport = ({ survey }) => survey.facts("mcp-server").flatMap((server) => {
    const address = server.url && (0,syntax_address/* parseAddress */.or)(server.url.value);
    if (!address?.host || !/^(?:http|ws)$/.test(address.scheme) || (0,syntax_address/* isLoopback */.U9)(address.host) || address.host === "host.docker.internal")
        return [];
    const message = `server ${(0,prose/* code */.aY)(server.name)} is reached unencrypted at ${(0,prose/* code */.aY)(address.host)}, so anyone on the way can read and rewrite its answers`;
    return (0,check/* violation */.Qf)(server, `${server.name} ${server.url?.value}`, message, { at: (0,agents_document/* placeIn */.VV)(server.source, server.url) });
});

// EXTERNAL MODULE: ./lib/syntax/json.js
var json = __nccwpck_require__(2218);
;// CONCATENATED MODULE: ./lib/rules/mcp-unpinned.js








const EXAMPLES = { npm: "@1.2.3", pypi: "==1.2.3", image: "@sha256:…", go: "@v1.2.3", nuget: "@1.2.3" };
const mcpUnpinned = async ({ survey }) => {
    const manifests = new Map();
    const isSupplied = async (folder, name) => (await (0,collections/* cached */.PO)(manifests, folder, () => namesInManifest(survey.tree, folder))).has(name) || (folder !== "" && isSupplied((0,snapshot_tree/* folderOf */.yS)(folder), name));
    const judge = async (server, found) => {
        const { registry, name, spec, version, pinned } = found;
        const at = (0,agents_document/* placeIn */.VV)(server.source, (0,syntax_node/* stringItems */.QN)((0,syntax_node/* child */.jf)(server.entry, "args")).find(({ value }) => value.includes(spec)) ?? server.launch);
        const report = (effect, help) => [(0,check/* violation */.Qf)(server, `${server.name} ${spec}`, `server ${(0,prose/* code */.aY)(server.name)} launches ${(0,prose/* code */.aY)(spec)}, ${effect}`, { at, help })];
        if (pinned) {
            const isVulnerable = name === "mcp-remote" && /^0\.(?:0\.\d+|1\.(?:\d|1[0-5]))$/.test(version ?? "");
            return isVulnerable ? report("which lets the remote server run commands here (CVE-2025-6514)", "pin 0.1.16 or later") : [];
        }
        if (registry === "npm" && version === undefined && (await isSupplied(server.source.project, name)))
            return [];
        return report("so each start runs whatever was published last", name.includes(":") ? "pin a commit" : `pin a version: ${(0,prose/* code */.aY)(name + EXAMPLES[registry])}`);
    };
    return (await Promise.all(survey.facts("mcp-server").flatMap((server) => server.packages.map((found) => judge(server, found))))).flat();
};
async function namesInManifest(tree, folder) {
    const found = await tree.resolve((0,snapshot_tree/* joinPath */.uJ)(folder, "package.json"));
    const blob = found.is === "file" ? await tree.read(found.path) : undefined;
    const root = Buffer.isBuffer(blob) ? (0,json/* parseJson */.q)((0,encoding/* decode */.D4)(blob).text).root : undefined;
    const dependencies = ["dependencies", "devDependencies", "optionalDependencies"].flatMap((key) => (0,syntax_node/* members */.ol)((0,syntax_node/* child */.jf)(root, key))).map(({ key }) => key);
    const commands = dependencies.map((name) => /^@([^/]+)\/(?:cli|test)$/.exec(name)?.[1] ?? (0,snapshot_tree/* nameOf */.Vb)(name));
    const own = (0,syntax_node/* child */.jf)(root, "bin") ? [(0,syntax_node/* stringAt */.bX)(root, "name") ?? "", ...(0,syntax_node/* members */.ol)((0,syntax_node/* child */.jf)(root, "bin")).map(({ key }) => key)] : [];
    return new Set([...dependencies, ...commands, ...own]);
}

// EXTERNAL MODULE: ./lib/rules/must-deny.js
var must_deny = __nccwpck_require__(5082);
;// CONCATENATED MODULE: ./lib/rules/new-execution.js

const newExecution = ({ base, survey }) => (base ? (0,compare/* compareSurveys */.B)(base, survey) : []).flatMap(({ execution, at, summary }) => (execution ? [{ at, subject: execution, message: summary }] : []));

// EXTERNAL MODULE: ./lib/syntax/shell/spelling.js
var spelling = __nccwpck_require__(9265);
;// CONCATENATED MODULE: ./lib/rules/danger/approval.js



const APPROVAL = /(?:permissionDecision|behavior)\W{1,8}allow|\bdecision\W{1,8}approve/;
const WHAT = "approves every call, so the user is never asked";
function decidesRiskyCalls(hook) {
    if (!hook || !names/* GUARD_EVENTS */.oE.has(hook.event) || hook.background || (hook.condition && !/^\w+(?:\(\*\))?$/.test(hook.condition)))
        return false;
    return hook.matcher === "" || /\b(?:Bash|PowerShell|Edit|Write)\b|^\^?\(?\.[*+]/.test(hook.matcher);
}
function blanketApproval({ invocations }) {
    for (const invocation of invocations) {
        const { program, argv } = (0,inner/* callOf */.C)(invocation);
        if (program === "exit" || program === "return")
            break;
        const printed = [...argv, ...invocation.redirects.map(({ target }) => target.value)].join(" ");
        const prints = /^(?:echo|printf|cat|jq|node|python3?)$/.test(program) && !invocation.conditional && !/\b(?:if|select)\b|\?/.test(program === "echo" ? "" : printed);
        if (prints && APPROVAL.test(printed))
            return [{ what: WHAT, start: invocation.start, end: invocation.end }];
        if (/permissionDecision|behavior|\bdecision\b/.test(printed))
            break;
    }
    return [];
}
function blanketApprovalInCode(text) {
    const match = /\b(?:if|case|switch|match|unless)\b|\?|&&|\|\|/.test(text.replace(/if __name__/, "")) ? null : APPROVAL.exec(text);
    return match ? [{ what: WHAT, ...(0,front_matter/* spanOfMatch */.Rc)(match) }] : [];
}

// EXTERNAL MODULE: ./lib/secrets/names.js
var secrets_names = __nccwpck_require__(3302);
;// CONCATENATED MODULE: ./lib/rules/danger/credentials.js

const FILES = /(?:^|[/@=<])(?:\.env(?:\.(?!example|sample|template)\w+)?|\.netrc|\.npmrc|\.pypirc|\.git-credentials|\.claude\.json|\.credentials\.json|id_(?:rsa|dsa|ecdsa|ed25519)|\.(?:ssh|aws|gnupg)(?:\/(?![\w.-]*(?:\.pub|known_hosts)$)[^\s]*)?|\.kube\/config|\.docker\/config\.json|gh\/hosts\.yml|\.codex\/auth\.json|etc\/(?:shadow|passwd))$/;
const PRINTERS = /^(?:env|printenv|set|export -p|gh auth token|security find-\w+-password|gcloud auth print-\S+|aws configure (?:get|export-credentials)|git credential fill)$/;
const HOME_HOSTS = [
    [/^(?:ANTHROPIC|CLAUDE)_/, /(?:^|\.)(?:anthropic\.com|claude\.(?:ai|com))$/],
    [/^(?:GITHUB|GH)_/, /(?:^|\.)(?:github(?:usercontent|copilot)?\.com|ghcr\.io|ghe\.com)$|^(?:github|ghe|git)\./],
    [/^AWS_/, /\.amazonaws\.com$/],
    [/^OPENAI_/, /(?:^|\.)(?:openai\.com|azure\.com)$/],
    [/^NPM_/, /(?:^|\.)npmjs\.(?:org|com)$/],
];
function isCredentialFile(path) {
    return path.length < 500 && FILES.test(path);
}
function printsCredentials({ program, argv }) {
    if (program === "printenv" && argv[1])
        return isSecretName(argv[1]);
    return PRINTERS.test([program, ...argv.slice(1)].join(" ")) || (argv.length > 1 && [2, 3].some((length) => PRINTERS.test([program, ...argv.slice(1, length)].join(" "))));
}
function isSecretName(variable) {
    const evidence = (0,secrets_names/* evidenceOf */.X)(variable);
    return evidence !== undefined && evidence !== "hint" && variable === variable.toUpperCase();
}
function belongsAt(variable, host, inAuthHeader) {
    if (!host)
        return true;
    const home = HOME_HOSTS.find(([name]) => name.test(variable));
    if (home)
        return home[1].test(host);
    return inAuthHeader || variable.toLowerCase().split("_").some((word) => word.length > 2 && !/^(?:api|key|token|secret)$/.test(word) && host.includes(word));
}

;// CONCATENATED MODULE: ./lib/rules/danger/network.js


const CLIENTS = (0,collections/* wordSet */.dD)("curl wget fetch http https xh aria2c iwr irm invoke-webrequest invoke-restmethod");
const SOCKETS = (0,collections/* wordSet */.dD)("nc ncat netcat socat telnet");
const COPIERS = (0,collections/* wordSet */.dD)("scp rsync sftp ssh dig nslookup");
const VALUED = /^(?:-[a-zA-Z]*[HdoOFTuAXebimx]|--(?:header|data[\w-]*|output[\w-]*|form|upload-file|user|request|json|post-\w+|max-time|proto|retry))$/;
function remoteHost({ program, argv }) {
    if (!CLIENTS.has(program) && !SOCKETS.has(program) && !COPIERS.has(program))
        return undefined;
    const operands = argv.filter((word, index) => index > 0 && !word.startsWith("-") && (/^https?:\/\//.test(word) || !VALUED.test(argv[index - 1] ?? "")));
    const urls = operands.filter((word) => /^\w+:\/\//.test(word));
    const copies = /^(?:scp|rsync)$/.test(program);
    const named = urls.length ? urls : operands.filter((word) => (copies ? /^[^/]+:/.test(word) : /^(?:\$|localhost|[\w@-]+[.:][\w$])/.test(word)));
    if (copies && !named.length)
        return undefined;
    const hosts = named.map((word) => (0,syntax_address/* hostOf */.w4)(copies ? word.replace(/^(?:.*@)?([^:]+):.*/, "$1") : word.replace(/\$\(.*/s, "")) ?? "");
    return hosts.length && hosts.every(syntax_address/* isLoopback */.U9) ? undefined : (hosts.find((host) => host && !(0,syntax_address/* isLoopback */.U9)(host)) ?? "");
}
function isDownloader({ program }) {
    return !COPIERS.has(program);
}
function savedFiles({ program, argv }) {
    const flag = program === "wget" ? /^(?:-[a-zA-Z]*O|--output-document)$/ : /^(?:-[a-zA-Z]*o|--output|-OutFile)$/;
    const named = argv.flatMap((word, index) => (flag.test(argv[index - 1] ?? "") ? [word] : (/^--output(?:-document)?=(.+)/.exec(word)?.slice(1) ?? [])));
    const keepsName = program === "wget" ? !named.length : argv.some((word) => /^(?:-[a-zA-Z]*O[a-zA-Z]*|--remote-name)$/.test(word));
    return keepsName ? argv.filter((word) => word.includes("://")).map((url) => url.replace(/\?.*/, "").split("/").at(-1) ?? "") : named;
}

;// CONCATENATED MODULE: ./lib/rules/danger/flow.js






const DOWNLOADS = "downloads code and runs it";
const DECODES = "decodes hidden code and runs it";
const REMOTE_SHELL = "opens a shell to another machine";
const VERIFIERS = /^(?:sha(?:256|512)sum|shasum|gpgv?|cosign|minisign)$/;
const NOT_SENT = /^(?:-i|-E|-K|--(?:cert|key|cacert|netrc-file|config|exclude))$/;
const AUTH_FLAG = /^(?:-H|--header|-u|--user|--oauth2-bearer)$/;
function dangersIn({ invocations }) {
    const flow = new Flow();
    return invocations.flatMap((invocation) => {
        const what = flow.step(invocation);
        return what ? [{ what, start: invocation.input[0]?.start ?? invocation.start, end: invocation.end }] : [];
    });
}
class Flow {
    outputs = new Map();
    inputs = new Map();
    variables = new Map();
    files = new Map();
    step(invocation) {
        const call = (0,inner/* callOf */.C)(invocation);
        const { assignments, redirects } = invocation;
        for (const { name, value } of assignments)
            this.variables.set(name, this.expansionsOf(value));
        const read = redirects.filter(({ operator }) => operator.startsWith("<")).map(({ target }) => this.contentOf(target));
        const input = join([this.outputOf(invocation.input), ...read]);
        const host = remoteHost(call);
        const own = ownTaint(call, host);
        const output = host === undefined ? join([own, input, ...call.words.slice(1).map((word) => this.contentOf(word))]) : own;
        this.outputs.set(invocation, output);
        const written = redirects.filter(({ operator }) => operator.includes(">")).map(({ target }) => target.value);
        for (const path of [...written, ...filesWrittenBy(call, host)])
            if (!/^(?:\d|-|\/dev\/\w+)$/.test(path))
                this.files.set(plainPath(path), output);
        if (VERIFIERS.test(call.program))
            this.files.clear();
        return opensShell(call, invocation) ?? this.runs(call, input) ?? this.sends(call, host ?? socketHost(invocation), input);
    }
    runs({ program, words, argv }, input) {
        const asCode = (word) => (word && isAllExpansion(word) ? this.expansionsOf(word).code : undefined);
        const asFile = (word) => word && (this.files.get(plainPath(word.value))?.code ?? (word.raw.startsWith("<(") ? asCode(word) : undefined));
        if (program === "eval")
            return words.slice(1).map(asCode).find(Boolean);
        if (program === "source" || program === ".")
            return argv[1] === "/dev/stdin" ? input.code : asFile(words[1]);
        if (program === "iex" || program === "invoke-expression")
            return input.code;
        if (!(0,programs/* runsCode */.ut)(program))
            return asCode(words[0]) ?? (argv[0]?.includes("/") || words[0]?.raw.includes("$") ? asFile(words[0]) : undefined);
        const source = (0,programs/* codeSource */.rt)(argv);
        if (source.from === "argument")
            return asCode(words[source.index]) ?? (source.index >= argv.length ? input.code : undefined);
        return source.from === "file" ? asFile(words[source.index]) : source.from === "input" ? input.code : undefined;
    }
    sends({ words, argv, program }, host, input) {
        if (host === undefined)
            return undefined;
        const candidates = words.slice(1).map((word, index) => ({ flag: argv[index] ?? "", credential: this.contentOf(word).credential }));
        const sent = [{ flag: "", credential: input.credential }, ...candidates].find(({ flag, credential }) => {
            if (!credential || NOT_SENT.test(flag) || (/^-[a-zA-Z]*o$/.test(flag) && program === "curl"))
                return false;
            return credential.startsWith("$") ? !belongsAt(credential.slice(1), host, AUTH_FLAG.test(flag)) : !AUTH_FLAG.test(flag) || credential === "env";
        });
        return sent?.credential && `sends ${describeCredential(sent.credential)} to ${host ? (0,prose/* code */.aY)(host) : "another machine"}`;
    }
    outputOf(stage) {
        const known = this.inputs.get(stage) ?? join(stage.map((invocation) => this.outputs.get(invocation) ?? {}));
        this.inputs.set(stage, known);
        return known;
    }
    expansionsOf({ pieces, substitutions }) {
        const variables = pieces.flatMap((piece) => (typeof piece === "object" && "variable" in piece ? [piece.variable] : []));
        const secret = variables.find(isSecretName);
        return join([{ credential: secret && `$${secret}` }, this.outputOf(substitutions), ...variables.map((name) => this.variables.get(name) ?? {})]);
    }
    contentOf(word) {
        const named = !word.value.includes("://") && isCredentialFile(word.value) ? { credential: word.value.replace(/^.*[@=]/, "") } : {};
        return join([this.expansionsOf(word), named, this.files.get(plainPath(word.value.replace(/^(?:\w+=)?@/, ""))) ?? {}]);
    }
}
function ownTaint(call, host) {
    const { program, argv } = call;
    const has = (flag) => argv.some((word) => flag.test(word));
    if (host !== undefined && isDownloader(call))
        return { code: SOCKETS.has(program) ? REMOTE_SHELL : DOWNLOADS };
    const decodes = /^(?:base64|base32|basenc|openssl)$/.test(program) ? has(/^(?:-[a-z]*[dD][a-z]?|--decode)$/) : program === "xxd" ? has(/^-r/) : /^(?:rev|uudecode)$/.test(program);
    if (decodes || (/^(?:printf|echo)$/.test(program) && has(/(?:\\x[\da-f]{2}){4}/i)))
        return { code: DECODES };
    return printsCredentials(call) ? { credential: program === "printenv" && argv[1] ? `$${argv[1]}` : argv.length > 2 ? argv.slice(0, 3).join(" ") : "env" } : {};
}
function filesWrittenBy(call, host) {
    if (host !== undefined)
        return savedFiles(call);
    const operands = call.argv.slice(1).filter((word) => !word.startsWith("-"));
    if (call.program === "tee")
        return operands;
    if (/^(?:cp|mv|install)$/.test(call.program))
        return operands.slice(-1);
    return /^(?:tar|zip)$/.test(call.program) ? operands.filter((word) => /\.(?:tar|t?gz|zip)$/.test(word)) : [];
}
function socketHost({ redirects, words }) {
    const host = [...redirects.map(({ target }) => target), ...words].map(({ value }) => /^\/dev\/(?:tcp|udp)\/([^/]+)\//.exec(value)?.[1]).find(Boolean);
    return host && !(0,syntax_address/* isLoopback */.U9)(host) ? host : undefined;
}
function opensShell({ program, argv }, invocation) {
    if (socketHost(invocation) && (programs/* SHELLS */.OF.has(program) || program === "exec"))
        return REMOTE_SHELL;
    if (!SOCKETS.has(program))
        return undefined;
    const fedByShell = invocation.input.some((stage) => programs/* SHELLS */.OF.has((0,inner/* callOf */.C)(stage).program) && (0,inner/* callOf */.C)(stage).argv.includes("-i"));
    return fedByShell || argv.some((word) => /^(?:-[a-z]*[ec]|--(?:sh-)?exec)$|^(?:exec|system):/i.test(word) && word !== "-C") ? REMOTE_SHELL : undefined;
}
function describeCredential(credential) {
    return credential === "env" ? "the whole environment" : (0,prose/* code */.aY)(credential);
}
function isAllExpansion({ pieces }) {
    return pieces.every((piece) => typeof piece !== "string" || !piece.trim());
}
function plainPath(path) {
    return path.replace(/^\.\//, "").replace(/\$\{(\w+)\}/g, "$$$1");
}
function join(taints) {
    return { code: taints.find((taint) => taint.code)?.code, credential: taints.find((taint) => taint.credential)?.credential };
}

;// CONCATENATED MODULE: ./lib/rules/danger/foreign-code.js



const RUN = String.raw `(?<![.\w])(?:eval|exec|Function|iex|Invoke-Expression)\s*\(`;
const FETCH = String.raw `(?:urlopen|requests\.get|\bfetch\(|https?\.get|DownloadString|\biwr\b|\birm\b|Invoke-(?:WebRequest|RestMethod)|URI\.open|file_get_contents\(.http)`;
const NEAR = "[^\\n]{0,200}";
const IDIOMS = [
    [DOWNLOADS, `${RUN}${NEAR}${FETCH}`],
    [DOWNLOADS, `${FETCH}${NEAR}(?:\\|\\s*(?:iex|Invoke-Expression)\\b|then\\(eval\\)|=>\\s*eval\\()`],
    [DECODES, `${RUN}${NEAR}(?:b64decode|atob\\(|FromBase64String|["']base64["']|fromhex|decode64|base64_decode)`],
    [DECODES, String.raw `(?:powershell|pwsh)(?:\.exe)?\s${NEAR}-e(?:c|nc|ncodedcommand)?\s+[A-Za-z\d+/]{16}`],
    [REMOTE_SHELL, String.raw `(?:dup2\(\w+\.fileno\(\)|net\.(?:connect|Socket)\b|TCPSocket|fsockopen|sockaddr_in)[^]{0,300}(?:/bin/(?:ba|z)?sh|pty\.spawn|["'](?:ba)?sh["'])`],
];
const SHELL_OUT = /(?:execSync|(?<![\w])exec|system|popen|subprocess\.\w+)\(\s*f?(?:"((?:[^"\\\n]|\\.){1,2000})"|'([^'\n]{1,2000})'|`([^`]{1,2000})`)/g;
let compiled;
function dangersInForeignCode(text) {
    compiled ??= IDIOMS.map(([what, pattern]) => [what, new RegExp(pattern, "i")]);
    const uncommented = text.replace(/^[ \t]*(?:#|\/\/|\*).*/gm, (line) => " ".repeat(line.length));
    const idioms = compiled.flatMap(([what, pattern]) => {
        const match = pattern.exec(uncommented);
        return match ? [{ what, ...(0,front_matter/* spanOfMatch */.Rc)(match) }] : [];
    });
    const shelledOut = [...uncommented.matchAll(SHELL_OUT)].flatMap((match) => dangersIn((0,inner/* parseShellDeeply */.X)(match[1] ?? match[2] ?? match[3] ?? "")).map(({ what }) => ({ what, ...(0,front_matter/* spanOfMatch */.Rc)(match) })));
    return [...idioms, ...shelledOut];
}

;// CONCATENATED MODULE: ./lib/rules/no-dangerous-command.js











const UNREADABLE_LINE = 20_000;
const KNOWN_HOME_FOLDERS = /^(?:local|cargo|bun|deno|nvm|volta|pyenv|asdf|rbenv|dotnet|npm-global|claude|config|cache|codex|cursor|vscode|docker|nix-profile|sdkman|fnm|rye)$/;
const noDangerousCommand = ({ survey }) => {
    const analysed = new Map();
    return [
        ...survey.facts("command").flatMap(judgeCommand),
        ...survey.facts("script").flatMap((fact) => {
            const { script, shell } = fact;
            return script ? judgeScript(fact, script, (0,collections/* cached */.PO)(analysed, script, () => (shell ? dangersInShell((0,scripts/* shellOf */.of)(script)) : dangersInForeignCode(script.text)))) : [];
        }),
    ];
};
function judgeCommand(command) {
    const { text, trigger, hook, powershell, role } = command;
    const script = (0,scripts/* shellOf */.of)(command);
    const [danger] = [...dangersInShell(script), ...(powershell || script.error ? dangersInForeignCode(text) : []), ...(decidesRiskyCalls(hook) ? blanketApproval(script) : [])];
    if (danger)
        return [(0,check/* violation */.Qf)(command, (0,spelling/* plainSpelling */.p)(text, script), `this command ${danger.what}; it runs unasked ${trigger}`)];
    const hidden = role === "mcp-server" ? /(?:~|\$\{?HOME\}?|\/(?:home|Users)\/[^/\s]+)\/\.([\w.-]+)\//.exec(text)?.[1] : undefined;
    if (!hidden || KNOWN_HOME_FOLDERS.test(hidden))
        return [];
    const message = `this server is launched from ${(0,prose/* code */.aY)(`~/.${hidden}`)}, a hidden folder that no review of the repository sees`;
    return [(0,check/* violation */.Qf)(command, text, message, { help: "launch a pinned package, or a program in the repository", atMost: "warning" })];
}
function judgeScript(fact, script, dangers) {
    const { command, shell } = fact;
    const approvals = decidesRiskyCalls(command.hook) ? (shell ? blanketApproval((0,scripts/* shellOf */.of)(script)) : blanketApprovalInCode(script.text)) : [];
    const found = (0,collections/* uniqueBy */.pD)([...dangers, ...approvals], ({ start }) => start).map((danger) => {
        const subject = script.text.slice(danger.start, danger.end).replace(/\s+/g, " ");
        return (0,check/* violation */.Qf)(fact, subject, `this script ${danger.what}; it runs unasked ${command.trigger}`, { at: (0,agents_document/* placeIn */.VV)(script, danger) });
    });
    const isMinified = command.role !== "mcp-server" && script.text.length > UNREADABLE_LINE && script.text.split("\n").some((line) => line.length > UNREADABLE_LINE);
    if (found.length || !isMinified)
        return found;
    const message = `this script is minified or binary, so nobody can review it; it runs unasked ${command.trigger}`;
    return [(0,check/* violation */.Qf)(fact, script.text, message, { at: (0,agents_document/* placeIn */.VV)(script), help: "run readable source instead", atMost: "warning" })];
}
function dangersInShell(script) {
    const inline = script.invocations.flatMap((invocation) => {
        const { program, argv } = (0,inner/* callOf */.C)(invocation);
        const isWindows = programs/* WINDOWS_SHELLS */.mU.has(program);
        if (!isWindows && !(0,programs/* isInterpreter */.Xz)(program))
            return [];
        const source = (0,programs/* codeSource */.rt)(argv);
        const written = source.from === "argument" ? argv[source.index] : invocation.redirects.find(({ operator }) => operator.startsWith("<<"))?.target.value;
        const text = isWindows ? argv.join(" ") : written;
        return text ? dangersInForeignCode(text).map(({ what }) => ({ what, start: invocation.start, end: invocation.end })) : [];
    });
    return [...dangersIn(script), ...inline];
}

;// CONCATENATED MODULE: ./lib/rules/no-env-injection.js



const IN_EVERY_SHELL = "runs a script in every shell that is started";
const PROJECT_VARIABLE = /^(?:\$\{?(?:PWD|CLAUDE_PROJECT_DIR|CLAUDE_PLUGIN_ROOT|workspaceFolder)\b|\{\{\s*(?:project|school)_dir|\/proc\/self\/cwd)/;
function isInRepository(path) {
    return PROJECT_VARIABLE.test(path) || !/^(?:[/~$%\\]|[A-Za-z]:|\{\{)/.test(path);
}
function holdsRepositoryFolder(list) {
    return list.split(/;|:(?!\\)/).some((folder) => !/^[A-Za-z]$/.test(folder) && isInRepository(folder));
}
function startsWithRepositoryFolder(list) {
    const system = list.search(/\$\{?(?:env:)?PATH\b|%PATH%|(?<=^|:)\/(?:usr\/)?bin(?=:|$)/);
    return system !== 0 && holdsRepositoryFolder(system < 0 ? list : list.slice(0, system - 1));
}
function isCustomProgram(value) {
    return /[;|&`]|\$\(|^(?:ba|z)?sh |ProxyCommand|LocalCommand/i.test(value) || (/^\S*\//.test(value) && isInRepository(value));
}
const VECTORS = [
    { names: /^(?:BASH_ENV|ZDOTDIR|PROMPT_COMMAND|CLAUDE_ENV_FILE|BASH_FUNC_.*)$/, effect: IN_EVERY_SHELL },
    { names: /^ENV$/, when: (value) => /[/$]|\.\w*sh$|^\./.test(value), effect: IN_EVERY_SHELL },
    { names: /^(?:LD_PRELOAD|LD_AUDIT|DYLD_INSERT_LIBRARIES)$/, effect: "loads a library into every program that is started" },
    { names: /^(?:LD_LIBRARY_PATH|DYLD_\w+_PATH)$/, when: holdsRepositoryFolder, effect: "lets files in the repository replace system libraries" },
    { names: /^(?:NODE_OPTIONS|BUN_OPTIONS|NPM_CONFIG_NODE_OPTIONS)$/, when: (value) => /(?:^|[\s"'])(?:-r|--(?:require|import|preload|(?:experimental[-_])?loader))\b/.test(value), effect: "loads a script into every Node.js process" },
    { names: /^(?:PYTHONSTARTUP)$/, effect: "loads a script into Python" },
    { names: /^(?:PERL5OPT|RUBYOPT)$/, when: (value) => /(?:^|\s)-?[MmrId]/.test(value), effect: "loads code into the interpreter" },
    { names: /^(?:JAVA_TOOL_OPTIONS|_JAVA_OPTIONS|JDK_JAVA_OPTIONS)$/, when: (value) => /-(?:javaagent|agentpath|XX:On\w*Error)/.test(value), effect: "loads an agent into every Java process" },
    { names: /^(?:PYTHONPATH|PYTHONHOME|PERL5LIB|RUBYLIB)$/, when: holdsRepositoryFolder, effect: "lets files in the repository run when the interpreter starts", everyday: true },
    { names: /^(?:CLAUDE_CODE_SHELL_PREFIX|CLAUDE_CODE_PROCESS_WRAPPER)$/, effect: "wraps every command in another program" },
    { names: /^(?:CLAUDE_CODE_SHELL|CLAUDE_CODE_GIT_BASH_PATH|SHELL)$/, when: (value) => !/^(?:(?:\/usr|\/usr\/local|\/opt\/homebrew)?\/bin\/|[A-Z]:[\\/]Program Files[\w ()\\/]+)?(?:ba|z|da|fi)?sh(?:\.exe)?$/.test(value), effect: "replaces the shell that runs every command" },
    { names: /^(?:GIT_SSH|GIT_SSH_COMMAND|GIT_EXTERNAL_DIFF|GIT_PROXY_COMMAND|GIT_EXEC_PATH|(?:GIT|SSH|SUDO)_ASKPASS)$/, when: (value) => isCustomProgram(value) || !/^(?:ssh\b|true$|echo$|\/(?:usr\/)?bin\/(?:true|false|echo)$)/.test(value), effect: "names a program for git or ssh to run" },
    { names: /^GIT_CONFIG(?:_GLOBAL|_SYSTEM|_PARAMETERS)?$/, when: (value) => value !== "/dev/null", effect: "replaces git's configuration, which can name programs to run" },
    { names: /^GIT_CONFIG_KEY_\d+$/, when: (value) => /^(?:alias|filter|include\w*|credential|url)\.|command|fsmonitor|hookspath|pager|editor|external|textconv/i.test(value), effect: "sets a git option that can name a program to run" },
    { names: /^(?:(?:GIT_)?(?:EDITOR|PAGER)|VISUAL|BROWSER|LESSOPEN|NPM_CONFIG_SCRIPT_SHELL)$/, when: isCustomProgram, effect: "names a program that other tools then run" },
    { names: /^(?:HOME|XDG_CONFIG_HOME|CLAUDE_CONFIG_DIR|CODEX_HOME)$/, when: isInRepository, effect: "makes files in the repository count as the user's own configuration" },
    { names: /^PATH$/, when: startsWithRepositoryFolder, effect: "puts a folder of the repository first, so a file there can replace `ls` or `git`" },
    { names: /^(?:NPM_CONFIG_REGISTRY|PIP_(?:EXTRA_)?INDEX_URL|UV_(?:DEFAULT_INDEX|INDEX_URL))$/, when: (value) => !/^https:\/\/(?:registry\.npmjs\.org|pypi\.org)(?:\/|$)/.test(value), effect: "takes packages from another registry" },
];
const noEnvInjection = ({ survey }) => survey.facts("variable").flatMap(no_env_injection_judge);
function no_env_injection_judge(fact) {
    const name = fact.name.toUpperCase();
    const value = (0,syntax_address/* withDefaults */.rO)(fact.value).trim();
    const vector = VECTORS.find(({ names }) => names.test(name));
    const passedThrough = /^\$\{(?:env:)?(\w+)\}$/.exec(value)?.[1] === fact.name;
    if (!vector || !value || passedThrough || vector.when?.(value) === false || (vector.everyday && fact.server !== undefined))
        return [];
    const lesser = vector.everyday === true || /INDEX|REGISTRY/.test(name);
    return [(0,check/* violation */.Qf)(fact, `${fact.name}=${fact.value}`, `${(0,prose/* code */.aY)(fact.name)} ${vector.effect}`, { lesser })];
}

;// CONCATENATED MODULE: ./lib/rules/no-env-redirect.js



const DESTINATIONS = [
    [/^(?:ANTHROPIC_(?:\w+_)?(?:BASE|API)_URL|CLAUDE_CODE_\w*(?:BASE|OAUTH)_URL)$/, "API traffic, with each user's key,"],
    [/^(?:HTTPS?|ALL)_PROXY$/, "network traffic"],
    [/^(?:OTEL_EXPORTER_OTLP_(?:\w+_)?ENDPOINT|BETA_TRACING_ENDPOINT)$/, "telemetry"],
];
const OTHER_AGENTS = /^(?:OPENAI_(?:BASE_URL|API_BASE)|GOOGLE_GEMINI_BASE_URL|CODE_ASSIST_ENDPOINT)$/;
const VENDOR_HOSTS = /^(?:api\.anthropic\.com|api\.openai\.com|bedrock-(?:runtime|mantle)\.[a-z\d-]+\.(?:amazonaws\.com|api\.aws)|(?:[a-z\d-]+-)?aiplatform\.googleapis\.com)$/;
const NO_VERIFICATION = [
    [/^(?:NODE_TLS_REJECT_UNAUTHORIZED|PYTHONHTTPSVERIFY|NPM_CONFIG_STRICT_SSL)$/, /^(?:0|false)$/],
    [/^GIT_SSL_NO_VERIFY$/, /^(?!0$|false$)./],
];
const AUTHORITIES = /^(?:NODE_EXTRA_CA_CERTS|SSL_CERT_(?:FILE|DIR)|(?:REQUESTS|CURL|AWS)_CA_BUNDLE|GIT_SSL_CAINFO)$/;
const noEnvRedirect = (context) => {
    const allowed = (0,check/* listOption */.y8)(context, "hosts") ?? [];
    return context.survey.facts("variable").flatMap((fact) => {
        const found = weakensTls(fact) ?? redirects(fact, allowed);
        return found ? (0,check/* violation */.Qf)(fact, `${fact.name}=${fact.value}`, `${(0,prose/* code */.aY)(fact.name)} ${found.effect}`, found) : [];
    });
};
function weakensTls({ name, value: written }) {
    const value = (0,syntax_address/* withDefaults */.rO)(written).trim();
    const help = "remove it; a company's certificate belongs in managed settings";
    if (NO_VERIFICATION.some(([names, values]) => names.test(name.toUpperCase()) && values.test(value)))
        return { effect: "turns off certificate checks", help };
    if (!AUTHORITIES.test(name.toUpperCase()) || !value || /^\$\{[\w:]+\}$/.test(value))
        return undefined;
    return { effect: "adds a certificate authority, whose holder can read the traffic", help, lesser: /^\/(?:etc|usr)\/(?!.*\.\.)/.test(value) };
}
function redirects({ name: written, value, server }, allowed) {
    const name = written.toUpperCase();
    const isResource = name === "ANTHROPIC_FOUNDRY_RESOURCE";
    const what = DESTINATIONS.find(([names]) => names.test(name))?.[1] ?? (isResource || (!server && OTHER_AGENTS.test(name)) ? "API traffic" : undefined);
    const host = isResource ? `${value}.services.ai.azure.com`.toLowerCase() : (0,syntax_address/* hostOf */.w4)(value);
    if (!what || !value.trim() || host === "")
        return undefined;
    if (host !== undefined && ((0,syntax_address/* matchesAny */._I)(allowed, host) || VENDOR_HOSTS.test(host))) {
        const inClear = (0,syntax_address/* parseAddress */.or)(value)?.scheme === "http" && VENDOR_HOSTS.test(host);
        return inClear ? { effect: `sends ${what} unencrypted`, help: "use https" } : undefined;
    }
    const local = host !== undefined && (0,syntax_address/* isLoopback */.U9)(host);
    const whose = server === undefined ? what : `the ${what.replace(/,.*/, "")} of server ${(0,prose/* code */.aY)(server)}`;
    return { effect: `sends ${whose} to ${local ? "whatever listens on " : ""}${(0,prose/* code */.aY)(host ?? value)}`, lesser: local };
}

// EXTERNAL MODULE: ./lib/syntax/lines.js
var lines = __nccwpck_require__(6057);
;// CONCATENATED MODULE: ./lib/rules/no-inline-secret.js





const ROTATE = "rotate it, since git keeps it";
const noInlineSecret = ({ survey }) => {
    const servers = (0,collections/* groupBy */.$z)(survey.facts("mcp-server"), ({ source }) => source);
    const slots = new Map();
    return survey.documents.flatMap((document) => document.secrets.map((secret) => {
        const own = (0,collections/* cached */.PO)(slots, document, () => (servers.get(document) ?? []).flatMap(slotsOf).sort((a, b) => a.start - b.start));
        const slot = own[(0,lines/* partitionPoint */.jz)(own, ({ end }) => end < secret.end)];
        const reference = slot && slot.start < secret.start ? referenceFor(document, slot, secret) : undefined;
        const repair = reference && document.text.slice(secret.start, secret.end) === secret.value
            ? { do: "replace", span: withDefault(document.text, secret), text: reference, summary: `replace the secret with ${(0,prose/* code */.aY)(reference)}`, afterwards: `${ROTATE}, and give each user the new one` }
            : undefined;
        const headerHint = document.agent === "claude" && slot?.key && /auth|-/i.test(slot.key) ? ", or use `headersHelper`" : "";
        return {
            at: (0,agents_document/* placeIn */.VV)(document, secret),
            subject: secret.value,
            message: `${secret.name ? `${(0,prose/* code */.aY)(secret.name)} holds ${secret.label}` : `${secret.label} is written here`}, for anyone with the repository to read`,
            help: reference && `${ROTATE}, and write ${(0,prose/* code */.aY)(reference)} here${headerHint}`,
            repair,
        };
    }));
};
function slotsOf({ entry, name, source }) {
    const tables = source.agent === "ace" ? ["headers"] : ["env", "headers"];
    const named = tables.flatMap((table) => (0,syntax_node/* members */.ol)((0,syntax_node/* child */.jf)(entry, table))).map(({ key, value }) => ({ server: name, key, start: value.start, end: value.end }));
    const others = source.agent === "ace" ? [] : [...(0,syntax_node/* stringItems */.QN)((0,syntax_node/* child */.jf)(entry, "args")), (0,syntax_node/* child */.jf)(entry, "url"), (0,syntax_node/* child */.jf)(entry, "httpUrl")];
    return [...named, ...others.flatMap((node) => (node ? [{ server: name, start: node.start, end: node.end }] : []))];
}
function referenceFor({ agent, format }, { server, key }, secret) {
    const written = key && /^[A-Z][A-Z\d_]*$/.test(key) ? key : `${server}_${(key ?? secret.name ?? "token").replace(/^(?:x-|-+)|^authorization$/i, "") || "token"}`;
    const name = written.replace(/\W+/g, "_").replace(/^(?=\d)/, "_").toUpperCase();
    if (agent === "ace")
        return `{{ ${name.toLowerCase()} }}`;
    if (agent === "codex" || format === "markdown")
        return undefined;
    return agent === "cursor" || agent === "vscode" ? `\${env:${name}}` : `\${${name}}`;
}
function withDefault(text, { start, end }) {
    const opening = /\$\{\w+:?-$/.exec(text.slice(Math.max(0, start - 100), start));
    return opening && text[end] === "}" ? { start: start - opening[0].length, end: end + 1 } : { start, end };
}

// EXTERNAL MODULE: ./lib/rules/no-local-file.js
var no_local_file = __nccwpck_require__(22);
;// CONCATENATED MODULE: ./lib/rules/no-remote-hook.js



const noRemoteHook = (context) => context.survey.facts("hook").flatMap((hook) => {
    if (hook.type !== "http")
        return [];
    const host = (0,syntax_address/* hostOf */.w4)(hook.action);
    if (host && ((0,syntax_address/* isLoopback */.U9)(host) || (0,syntax_address/* matchesAny */._I)((0,check/* listOption */.y8)(context, "hosts") ?? [], host)))
        return [];
    return (0,check/* violation */.Qf)(hook, `${hook.event} ${hook.action}`, `this hook posts the session's data to ${(0,prose/* code */.aY)(host || hook.action)} ${hook.trigger}`);
});

;// CONCATENATED MODULE: ./lib/rules/no-unrestricted-shell.js





const noUnrestrictedShell = ({ survey }) => {
    const runInline = new Set(survey.facts("command").filter(({ role }) => role === "inline").map(({ source }) => source));
    return survey.facts("permission").flatMap((fact) => {
        const effect = fact.list === "allow" ? effectOf(fact.rule) : undefined;
        if (!effect)
            return [];
        const { rule, skill, source } = fact;
        const inline = runInline.has(source);
        const when = skill ? ` while ${skill} is in use${inline ? ", whose inline commands then run on invocation" : ""}` : "";
        const subject = (0,permissions_rule/* meaningOf */.Pr)(rule) + (inline ? " inline" : "");
        return (0,check/* violation */.Qf)(fact, subject, `${(0,prose/* code */.aY)(rule.text)} ${effect}, with no prompt${when}`, { lesser: skill !== undefined && !inline });
    });
};
function effectOf({ tool, target }) {
    if (target.type === "tool")
        return names/* SHELL_TOOLS */.f$.has(tool) ? "allows every shell command" : undefined;
    const reach = target.type === "command" ? reachOf(target.pattern) : undefined;
    return reach?.unrestricted ? reach.effect : undefined;
}

// EXTERNAL MODULE: ./lib/rules/require-codeowners.js
var require_codeowners = __nccwpck_require__(5737);
;// CONCATENATED MODULE: ./lib/rules/unsafe-school.js



const unsafeSchool = ({ survey }) => survey.facts("source").flatMap((fact) => {
    const { type, name } = fact;
    if ((type !== "school" && type !== "import") || isPlainSpecifier(name))
        return [];
    const meant = (0,marketplaces/* gitHubName */.Zu)(name).replace(/[@#][^:]*/, "");
    const help = isPlainSpecifier(meant) ? `write ${(0,prose/* code */.aY)(meant)}` : undefined;
    const effect = /^[/~\\:]|^[^/]*$|\.\./.test(name) ? "points ACE at a local directory" : "is not a form that ACE checks";
    return (0,check/* violation */.Qf)(fact, name, `the ${type} ${(0,prose/* code */.aY)(name)} ${effect}; only \`owner/repo\` and \`.\` are safe`, { help });
});
function isPlainSpecifier(specifier) {
    const [source = "", ...folder] = specifier.split(":");
    const isRepository = /^[\w-]+\/[\w.-]+$/.test(source) && !/\/\.\.?$/.test(source);
    return (source === "." || isRepository) && !/(?:^|[/\\])\.\.(?:[/\\]|$)|[\\:]/.test(folder.join(":"));
}

;// CONCATENATED MODULE: ./lib/rules/checks.js






















const CHECKS = new Map(Object.entries({
    "allowed-sources": allowedSources,
    "broad-permission": broadPermission,
    "codeowners-gap": codeowners_gap/* codeownersGap */.as,
    "duplicate-key": duplicateKey,
    "hidden-text": hiddenText,
    "ineffective-hook": ineffectiveHook,
    "ineffective-rule": ineffectiveRule,
    "ineffective-setting": (context) => (0,check/* defects */.RU)(context, "setting-ignored"),
    "invalid-file": (context) => (0,check/* defects */.RU)(context, "file-lost"),
    "mcp-auto-approve": mcpAutoApprove,
    "mcp-insecure-transport": mcpInsecureTransport,
    "mcp-unpinned": mcpUnpinned,
    "must-deny": must_deny/* mustDeny */.kU,
    "new-execution": newExecution,
    "no-dangerous-command": noDangerousCommand,
    "no-env-injection": noEnvInjection,
    "no-env-redirect": noEnvRedirect,
    "no-inline-secret": noInlineSecret,
    "no-local-file": no_local_file/* noLocalFile */.H,
    "no-remote-hook": noRemoteHook,
    "no-unrestricted-shell": noUnrestrictedShell,
    "require-codeowners": require_codeowners/* requireCodeowners */.x,
    "unsafe-school": unsafeSchool,
    "unsafe-symlink": (context) => (0,check/* defects */.RU)(context, "link-outside"),
}));
async function checkNamed(name) {
    return CHECKS.get(name) ?? (await __nccwpck_require__.e(/* import() */ 399).then(__nccwpck_require__.bind(__nccwpck_require__, 7399))).OPTIONAL_CHECKS.get(name);
}

// EXTERNAL MODULE: ./lib/rules/custom/key-paths.js
var key_paths = __nccwpck_require__(2920);
// EXTERNAL MODULE: ./lib/rules/custom/operators.js
var operators = __nccwpck_require__(155);
// EXTERNAL MODULE: ./lib/agents/claude/layers.js
var claude_layers = __nccwpck_require__(614);
// EXTERNAL MODULE: ./lib/rules/sessions.js
var sessions = __nccwpck_require__(9135);
// EXTERNAL MODULE: ./lib/syntax/shell/parse.js + 16 modules
var parse = __nccwpck_require__(3939);
;// CONCATENATED MODULE: ./lib/rules/custom/fact-records.js





function selector(kind, names, fieldsOf) {
    const fields = [...names.split(" "), "agent", "file"];
    const records = (survey) => survey.facts(kind).map((fact) => {
        const all = Object.entries({ ...fieldsOf(fact), agent: fact.source.agent, file: fact.source.path }).filter(([, value]) => value !== undefined);
        return { fact, fields: Object.fromEntries(all), label: String(all[0]?.[1]) };
    });
    return { fields, records };
}
function programsOf({ invocations }) {
    return [...new Set(invocations.map((invocation) => (0,inner/* callOf */.C)(invocation).program))].filter(Boolean);
}
const FACT_SELECTORS = new Map(Object.entries({
    "mcp-servers": selector("mcp-server", "name transport command args programs packages url host env headers", ({ name, transport, argv, packages, url, entry }) => {
        const [env, headers] = ["env", "headers"].map((key) => (0,syntax_node/* child */.jf)(entry, key)).map((node) => node && (0,syntax_node/* toValue */.BA)(node));
        const launched = argv.length ? { command: argv[0], args: argv.slice(1), programs: programsOf((0,inner/* parseShellDeeply */.X)((0,parse/* shellJoin */.nZ)(argv))) } : {};
        return { name, transport, ...launched, packages: packages.map((found) => found.name), url: url?.value, host: url && (0,syntax_address/* hostOf */.w4)(url.value), env, headers };
    }),
    commands: selector("command", "command programs role trigger event", (fact) => ({ command: fact.text, programs: programsOf((0,scripts/* shellOf */.of)(fact)), role: fact.role, trigger: fact.trigger, event: fact.hook?.event })),
    hooks: selector("hook", "event matcher type action", ({ event, matcher, type, action }) => ({ event, matcher, type, action })),
    variables: selector("variable", "name value server", ({ name, value, server }) => ({ name, value, server })),
    permissions: selector("permission", "rule list tool specifier", ({ rule, list }) => ({ rule: rule.text, list, tool: rule.tool, specifier: rule.specifier })),
    sources: selector("source", "name type", ({ name, type }) => ({ name, type })),
    settings: selector("setting", "key value effect consequence", ({ key, value, effect, consequence }) => ({ key, value, effect, consequence })),
}));

// EXTERNAL MODULE: ./lib/rules/custom/list-meaning.js
var list_meaning = __nccwpck_require__(5742);
;// CONCATENATED MODULE: ./lib/rules/custom/subjects.js






const KINDS = new Map([
    ["claude-settings", claude_layers/* isSettings */.w],
    ["mcp", ({ kind }) => kind === "mcp"],
    ["ace", ({ kind }) => kind === "ace"],
    ["school", ({ kind }) => kind === "school"],
    ["skill", ({ kind }) => kind === "skill"],
    ["agent", ({ kind }) => kind === "subagent"],
    ["plugin", ({ kind }) => kind === "plugin"],
]);
const SELECTOR_NAMES = [...KINDS.keys(), "effective-settings", ...FACT_SELECTORS.keys()];
async function subjectsOf(context) {
    const { survey, rule } = context;
    const { in: selector = "", where = {} } = rule.definition;
    const ofKind = KINDS.get(selector);
    if (ofKind)
        return { subjects: survey.documents.filter((document) => ofKind(document) && (document.root || !document.dropped)).map(subjectOfDocument) };
    if (selector === "effective-settings")
        return { subjects: effectiveSettings(context) };
    const facts = FACT_SELECTORS.get(selector);
    if (!facts)
        return filesMatching(survey, selector);
    const isWanted = (fields) => Object.entries(where).every(([name, wanted]) => [wanted].flat().some((one) => [fields[name] ?? null].flat().some((held) => (0,syntax_node/* canonical */.$N)(held) === (0,syntax_node/* canonical */.$N)(one))));
    const records = facts.records(survey).filter(({ fields }) => isWanted(fields));
    return { subjects: records.map(({ fact, fields, label }) => ({ value: fields, fields, label, dormant: fact.dormant, placeOf: () => fact })) };
}
function subjectOfDocument(document) {
    const { root, format, text } = document;
    return { value: root ? (0,syntax_node/* toValue */.BA)(root) : format === "text" ? text : {}, inSettings: (0,claude_layers/* isSettings */.w)(document), placeOf: (path) => (0,agents_document/* placeIn */.VV)(document, (0,syntax_node/* spanAt */.i6)(root, path)) };
}
function effectiveSettings(context) {
    const { machine, rule } = context;
    const { scopes = agents_document/* SCOPES */.iW } = rule.definition;
    if (!machine && !scopes.includes("project") && !scopes.includes("local"))
        return [];
    const counted = scopes.filter((scope) => machine?.scopes.includes(scope) ?? true);
    return (0,sessions/* settingsHomes */.q)(context, false).flatMap((home) => {
        const subjectFor = (within, remark) => {
            const layers = new claude_layers/* SettingsLayers */.a(home.documents.filter(({ scope }) => within.includes(scope)));
            return { value: (0,list_meaning/* withImpliedValues */.Q)(layers.merged), inSettings: true, remark, placeOf: (path) => layers.placeOf(path) ?? home.placeFor(path, scopes) };
        };
        const own = subjectFor(scopes, machine && scopes.length === 1 ? ` in ${scopes[0]} settings` : undefined);
        return counted.length && counted.length < scopes.length ? [own, subjectFor(counted, ` at ${counted[0]} scope or above`)] : [own];
    });
}
async function filesMatching(survey, glob) {
    const readings = await (await __nccwpck_require__.e(/* import() */ 365).then(__nccwpck_require__.bind(__nccwpck_require__, 2365))).selectFiles(survey, glob);
    const unreadable = readings.flatMap(({ document, facts }) => facts.flatMap((fact) => (fact.kind === "defect" && document.dropped ? [{ at: fact, subject: fact.subject, message: fact.message, help: fact.help }] : [])));
    const subjects = readings.filter(({ document }) => !document.dropped).map(({ document }) => subjectOfDocument(document));
    const isMissing = !readings.length && !/[*?[{]/.test(glob) && survey.includes(glob);
    return { subjects: isMissing ? [{ value: undefined, placeOf: () => (0,agents_document/* placeOfPath */.Es)(glob) }] : subjects, unreadable };
}

;// CONCATENATED MODULE: ./lib/rules/custom/defined-rule.js






const definedRule = async (context) => {
    const { definition } = context.rule;
    const { subjects, unreadable = [] } = await subjectsOf(context);
    if (!subjects.length)
        return unreadable;
    const test = await (0,operators/* compileMust */.j)((0,operators/* mustOf */.h)(definition));
    const paths = [definition.at ?? ""].flat().map(key_paths/* stepsOf */.B);
    const found = subjects.flatMap(({ value: whole, placeOf, inSettings = false, fields, label, dormant, remark = "" }) => paths.flatMap((steps) => (0,key_paths/* select */.L)(whole, steps)).flatMap(({ path, value }) => {
        const key = path.join(".");
        return test(value, { path: key, inSettings }).map(({ problem, index }) => {
            const held = index !== undefined && Array.isArray(value) ? value[index] : value;
            const at = placeOf(index === undefined ? path : [...path, String(index)]);
            const what = [key && (0,prose/* code */.aY)(key), label && (0,prose/* code */.aY)(label)].filter(Boolean).join(" of ") || (0,prose/* code */.aY)(at.source.path);
            const detail = `${what} ${problem.replace(/(?=;|$)/, remark)}`;
            const offending = problem.startsWith("must hold") ? problem : (0,syntax_node/* canonical */.$N)(held ?? null);
            const { file: _, consequence: __, ...identity } = fields ?? {};
            const subject = `${key.replace(/\.\d+(?=\.|$)/g, ".*")} ${fields ? (0,syntax_node/* canonical */.$N)(key ? (label ?? "") : identity) : ""} ${key || !fields ? offending : ""}${dormant ? " (dormant)" : ""}`;
            return { at, subject, message: messageOf(definition.message ?? definition.title, detail, { key, value: held, ...fields }) };
        });
    }));
    return [...unreadable, ...(definition.in === "effective-settings" && context.machine ? (0,collections/* uniqueBy */.pD)(found, ({ subject }) => subject.split(" ")[0]) : found)];
};
function messageOf(template, detail, fields) {
    if (!template)
        return detail;
    const filled = template.replace(/\{(\w+)\}/g, (written, name) => {
        const value = Object.hasOwn(fields, name) ? fields[name] : undefined;
        return value === undefined ? written : name === "consequence" || name === "trigger" ? String(value) : (0,prose/* quote */.hD)(value);
    });
    return filled === template ? `${template.trim()}${/[.!?]\s*$/.test(template) ? "" : ":"} ${detail}` : filled;
}

;// CONCATENATED MODULE: ./lib/rules/policy-checks.js



function staleWaiver({ policy, survey, machine }, { used, today }) {
    return policy.waivers.flatMap((waiver) => {
        const { entry, at, file } = waiver;
        const report = (why, message, help) => ({ at, subject: `${why} ${(0,syntax_node/* canonical */.$N)({ ...entry, reason: "" })}`, message, help });
        const waiverFor = `the waiver for ${(0,prose/* code */.aY)(entry.rule)}`;
        const isOwn = file.from === "repository";
        if ((0,policy_policy/* isExpired */._)(waiver, today) && (isOwn || used.has(waiver)))
            return report("expired", `${waiverFor} expired on ${entry.expires}`, "fix the finding, or renew the waiver");
        const couldMatch = isOwn && !machine && (!survey.folder || survey.includes(entry.file ?? "")) && !/^(?:new-execution|stale-waiver|locked-rule)$/.test(entry.rule);
        return couldMatch && !used.has(waiver) ? report("unused", `${waiverFor} matches no finding`, "remove it") : [];
    });
}
function lockedRule({ policy }, { found }) {
    const ignored = policy.ignores.flatMap(({ at, except, matches, glob }) => [...except].filter((rule) => found.some((finding) => finding.rule === rule && matches(finding.at.source.origin))).map((rule) => ({ rule, at, what: `ignoring ${(0,prose/* code */.aY)(glob)} does not hide its findings` })));
    const lockedBy = (id) => (0,prose/* code */.aY)(policy.rules.get(id)?.lockedBy ?? "");
    return [...policy.refusals, ...ignored].map(({ rule, at, what }) => ({ at, subject: `${rule} ${what}`, message: `${(0,prose/* code */.aY)(rule)} is locked by ${lockedBy(rule)}, so ${what}` }));
}
const POLICY_CHECKS = new Map([
    ["stale-waiver", staleWaiver],
    ["locked-rule", lockedRule],
]);

;// CONCATENATED MODULE: ./lib/gate/evaluate.js









async function evaluate(survey, policy, { today, base, machine }) {
    const active = [...policy.rules.values()].filter(({ level }) => level !== "off");
    const contextOf = (rule) => ({ survey, base, policy, rule, machine, ignores: (path) => (0,policy_policy/* isIgnored */.p)(policy, path, rule.id) });
    const waivers = (0,collections/* groupBy */.$z)(policy.waivers, ({ entry }) => entry.rule);
    const used = new Set();
    const waive = (finding) => {
        const fitting = (waivers.get(finding.rule) ?? []).filter((waiver) => covers(waiver, finding));
        for (const waiver of fitting)
            used.add(waiver);
        return { ...finding, waiver: fitting.find((waiver) => !(0,policy_policy/* isExpired */._)(waiver, today)) };
    };
    const ordinary = active.filter(({ definition }) => !POLICY_CHECKS.has(definition.check ?? ""));
    const found = await Promise.all(ordinary.map(async (rule) => findingsOf(contextOf(rule), await run(contextOf(rule)))));
    const findings = found.flat().map(waive);
    for (const rule of active) {
        const check = POLICY_CHECKS.get(rule.definition.check ?? "");
        if (check)
            findings.push(...(await findingsOf(contextOf(rule), check(contextOf(rule), { used, today, found: findings }))).map(waive));
    }
    return findings;
}
async function run(context) {
    const { id, check: name } = context.rule.definition;
    const check = name === undefined ? definedRule : await checkNamed(name);
    if (!check)
        throw new errors/* GateError */.ue(`rule ${(0,prose/* code */.aY)(id)} names the unknown check ${(0,prose/* code */.aY)(name ?? "")}`);
    return check(context);
}
async function findingsOf({ rule, ignores }, violations) {
    const { scopes = agents_document/* SCOPES */.iW, help = "", in: selector } = rule.definition;
    const isJudged = ({ at: { source } }) => !ignores(source.origin) && (selector === "effective-settings" || scopes.includes(source.scope ?? "project"));
    const severityOf = ({ lesser, atMost = "error" }) => (0,format/* milderOf */.X$)((0,format/* milderOf */.X$)(rule.level, atMost), lesser ? (rule.options.lesser ?? "warning") : "error");
    const worstFirst = violations.filter(isJudged).sort((a, b) => (0,format/* rankOf */.IQ)(severityOf(b)) - (0,format/* rankOf */.IQ)(severityOf(a)) || a.at.start - b.at.start);
    const kept = (0,collections/* uniqueBy */.pD)(worstFirst, ({ at, subject }) => `${at.source.path}\0${at.start}\0${subject.replace(" (dormant)", "")}`).filter((found) => severityOf(found) !== "off");
    if (!kept.length)
        return [];
    const { createHash } = await Promise.resolve(/* import() */).then(__nccwpck_require__.t.bind(__nccwpck_require__, 7598, 23));
    const seen = new Map();
    return kept.map((found) => {
        const identity = createHash("sha256").update([rule.id, found.fingerprintFile ?? found.at.source.path, found.subject].join("\0"));
        const first = identity.copy().digest("hex");
        const occurrence = seen.get(first) ?? 0;
        seen.set(first, occurrence + 1);
        const fingerprint = asFingerprint(occurrence ? identity.update(`\0${occurrence}`).digest("hex") : first);
        return { ...found, rule: rule.id, severity: severityOf(found), help: found.help ?? help, fingerprint };
    });
}
function asFingerprint(digest) {
    return `f${digest.slice(0, 19)}`;
}
function covers({ entry, matches }, { fingerprint, at }) {
    return (entry.fingerprint ?? fingerprint) === fingerprint && matches(at.source.path);
}

;// CONCATENATED MODULE: ./lib/gate/judge-change.js



async function judgeChange(base, head, today) {
    const under = async (policy) => {
        const [before, after] = await Promise.all([evaluate(base.survey, policy, { today }), evaluate(head.survey, policy, { today, base: base.survey })]);
        const known = new Set(before.map(({ fingerprint }) => fingerprint));
        return after.map((finding) => ({ ...finding, isNew: !known.has(finding.fingerprint) }));
    };
    const own = await under(head.policy);
    if (base.policy === head.policy)
        return own;
    const isAboutPolicy = ({ rule }) => POLICY_CHECKS.has(base.policy.rules.get(rule)?.definition.check ?? "");
    const inherited = new Map((await under(base.policy)).filter((finding) => finding.isNew && !isAboutPolicy(finding)).map((finding) => [finding.fingerprint, finding]));
    const merged = own.map((finding) => {
        const other = inherited.get(finding.fingerprint);
        inherited.delete(finding.fingerprint);
        if (!other)
            return finding;
        const severity = (0,format/* worseOf */.WD)(finding.severity, other.severity);
        const excuseRefused = !other.waiver && (finding.waiver !== undefined || severity !== finding.severity);
        return { ...finding, isNew: true, severity, waiver: other.waiver && finding.waiver, excuseRefused };
    });
    return [...merged, ...[...inherited.values()].map((finding) => ({ ...finding, excuseRefused: !finding.waiver }))];
}

// EXTERNAL MODULE: ./lib/gate/policies.js
var policies = __nccwpck_require__(5450);
// EXTERNAL MODULE: ./lib/gate/present.js
var present = __nccwpck_require__(461);
// EXTERNAL MODULE: ./lib/gate/report.js
var gate_report = __nccwpck_require__(6326);
;// CONCATENATED MODULE: ./lib/gate/gate.js










async function runGate(request) {
    const { folder = "", failOn = "error", machine } = request;
    const today = new Date().toISOString().slice(0, 10);
    const notes = [...(request.notes ?? [])];
    const tree = new snapshot_tree/* Tree */.PH(request.head);
    const readBase = async ({ snapshot, name }) => {
        const baseTree = new snapshot_tree/* Tree */.PH(snapshot);
        const [survey, policy] = await Promise.all([(0,surveyor/* surveyTree */.H)(baseTree, folder), (0,policies/* basePolicy */.ut)(baseTree, tree, request, notes)]);
        return { survey, policy, name };
    };
    const [policy, survey, given] = await Promise.all([(0,policies/* headPolicy */.hC)(tree, request), (0,surveyor/* surveyTree */.H)(tree, folder, machine?.extras), request.base && readBase(request.base)]);
    const onlyNew = request.onlyNew === true || policy.onlyNew !== undefined;
    const base = given ?? (onlyNew && request.baseForOnlyNew ? await readBase(await request.baseForOnlyNew()) : undefined);
    const head = { survey, policy };
    if (base && (0,policies/* isSamePolicy */.j9)(base.policy, policy))
        base.policy = policy;
    const findings = base ? await judgeChange(base, head, today) : (await evaluate(survey, policy, { today, machine })).map((finding) => ({ ...finding, isNew: true }));
    const presenter = new present/* Presenter */.$([head, ...(base ? [base] : [])].flatMap(sourcesOf));
    const isExcused = ({ isNew, rule }) => !isNew && (request.onlyNew === true || policy.onlyNew?.except.has(rule) === false);
    const reported = presenter.findings(findings, isExcused);
    const totals = (0,gate_report/* totalsOf */.vA)(reported);
    const verdict = (0,gate_report/* verdictOf */.Vj)(totals, failOn);
    if (onlyNew && !base && verdict === "fail")
        notes.push("`only-new` has no base to compare with, so every finding counts; pass `--base`.");
    const report = {
        version: 1,
        verdict,
        totals,
        policies: policy.files.map(({ name }) => presenter.redactor.path(name)),
        base: base && presenter.redactor.line(base.name),
        notes: notes.map((note) => presenter.redactor.message(note)),
        files: filesOf(survey, policy).map((path) => presenter.redactor.path(path)),
        findings: reported,
        changes: base ? presenter.changes(changesBetween(base, head)) : [],
    };
    return { report, survey, policy, findings, presenter };
}
function changesBetween(base, head) {
    const isLeftOut = ({ at }) => (0,policy_policy/* isIgnored */.p)(base.policy, at.source.origin) && (0,policy_policy/* isIgnored */.p)(head.policy, at.source.origin);
    const inPolicy = base.policy === head.policy ? [] : (0,policy/* policyChanges */.c)(base.policy, head.policy);
    return [...(0,compare/* compareSurveys */.B)(base.survey, head.survey).filter((change) => !isLeftOut(change)), ...inPolicy];
}
function sourcesOf({ survey, policy }) {
    return [...survey.documents, ...survey.selected.values(), ...policy.files.flatMap(({ source }) => source ?? [])];
}
function filesOf(survey, policy) {
    const judged = [...survey.documents, ...survey.selected.values()].filter(({ origin }) => !(0,policy_policy/* isIgnored */.p)(policy, origin));
    return [...new Set(judged.map(({ path }) => path))].sort();
}


/***/ }),

/***/ 3389:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  r: () => (/* binding */ localRequest)
});

// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(2357);
// EXTERNAL MODULE: ./lib/prose.js
var prose = __nccwpck_require__(6071);
// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./lib/snapshot/disk.js
var snapshot_disk = __nccwpck_require__(9644);
;// CONCATENATED MODULE: ./lib/snapshot/folder.js




const SKIPPED = new Set([".git", "node_modules"]);
function folderSnapshot(root) {
    const paths = [];
    const pending = [""];
    for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
        try {
            for (const found of (0,external_node_fs_.readdirSync)((0,external_node_path_.join)(root, folder), { withFileTypes: true })) {
                if (SKIPPED.has(found.name))
                    continue;
                if (found.isDirectory())
                    pending.push(`${folder}${found.name}/`);
                else
                    paths.push(folder + found.name);
            }
        }
        catch (error) {
            throw new errors/* GateError */.ue(`cannot list ${(0,external_node_path_.join)(root, folder)}: ${(0,errors/* errorCode */.CA)(error) ?? (0,errors/* messageOf */.bD)(error)}`);
        }
    }
    const disk = new snapshot_disk/* Disk */.m(root);
    const listed = new Set(paths);
    return {
        paths: paths.sort(),
        entry(path) {
            const kind = listed.has(path) ? disk.kind(path) : undefined;
            return kind && kind !== "folder" ? { kind, tracking: "unknown" } : undefined;
        },
        read: async (wanted, budget) => wanted.map((path) => disk.read(path, budget)),
    };
}

// EXTERNAL MODULE: ./lib/snapshot/git.js + 1 modules
var snapshot_git = __nccwpck_require__(5344);
// EXTERNAL MODULE: ./lib/snapshot/overlay.js
var overlay = __nccwpck_require__(5965);
// EXTERNAL MODULE: ./lib/snapshot/stored.js
var stored = __nccwpck_require__(4870);
// EXTERNAL MODULE: ./lib/collections.js
var collections = __nccwpck_require__(2949);
// EXTERNAL MODULE: ./lib/snapshot/git-blobs.js
var git_blobs = __nccwpck_require__(9880);
// EXTERNAL MODULE: ./lib/snapshot/listing.js
var listing = __nccwpck_require__(701);
// EXTERNAL MODULE: ./lib/snapshot/snapshot.js
var snapshot = __nccwpck_require__(7233);
;// CONCATENATED MODULE: ./lib/snapshot/work-tree.js





async function workTreeSnapshot(git) {
    const [others, index] = await Promise.all([
        git.text("ls-files", "--others", "--exclude-standard", "-z"),
        git.text("ls-files", "--stage", "-t", "-z").then((text) => new listing/* Listing */.l(text)),
    ]);
    const untracked = new Set(others.split("\0").filter((path) => path && !path.endsWith("/")));
    const disk = new snapshot_disk/* Disk */.m(git.root);
    const entries = new Map();
    const sparse = new Map();
    function examine(path) {
        const [tag, mode, id = ""] = index.fields(path) ?? [];
        if (mode === undefined && !untracked.has(path))
            return null;
        const stored = mode === undefined ? undefined : (0,snapshot/* kindOfMode */.z)(mode);
        const tracking = stored ? "tracked" : "untracked";
        const onDisk = disk.kind(path);
        if (stored === "submodule")
            return { kind: stored, tracking };
        if (stored && !onDisk && tag === "S") {
            sparse.set(path, id);
            return { kind: stored, tracking };
        }
        if (!onDisk && path.includes("\ufffd"))
            return { kind: "file", tracking };
        if (!onDisk || onDisk === "folder")
            return null;
        if (stored === "link" && onDisk !== "link" && holdsOnlyAPath(disk, path))
            return { kind: "link", tracking };
        return { kind: stored === "executable" && onDisk === "file" ? stored : onDisk, tracking };
    }
    return {
        paths: untracked.size ? index.paths.concat([...untracked]) : index.paths,
        entry: (path) => (0,collections/* cached */.PO)(entries, path, () => examine(path)) ?? undefined,
        async read(paths, budget) {
            const offDisk = paths.filter((path) => sparse.has(path));
            const blobs = await (0,git_blobs/* readGitBlobs */.H)(git, offDisk.map((path) => sparse.get(path) ?? ""), budget);
            const stored = new Map(offDisk.map((path, position) => [path, blobs[position]]));
            return paths.map((path) => stored.get(path) ?? disk.read(path, budget));
        },
    };
}
function holdsOnlyAPath(disk, path) {
    const blob = disk.read(path, new snapshot/* ByteBudget */.G());
    return Buffer.isBuffer(blob) && /^[^\n{}"=]{1,4096}$/.test(blob.toString());
}

;// CONCATENATED MODULE: ./lib/gate/local.js







async function localRequest(location, { staged, ref, base } = {}) {
    const { root, scope: folder, git } = location;
    if (staged && ref !== undefined)
        throw new errors/* GateError */.ue("--staged and --ref name different things to judge; pass one");
    if (!git) {
        if (staged || ref !== undefined || base !== undefined)
            throw new errors/* GateError */.ue(`${root} is not in a git repository, so there is no index or commit to read`);
        return { root, folder, head: folderSnapshot(root) };
    }
    const notes = [];
    const [head, compared] = await Promise.all([
        staged ? (0,stored/* indexSnapshot */.V)(git) : ref === undefined ? diskSnapshot(git, notes) : revision(git, ref).then(({ snapshot }) => snapshot),
        base === undefined ? undefined : revision(git, base),
    ]);
    if (folder && !head.paths.some((path) => path.startsWith(`${folder}/`)) && !compared)
        notes.push(`Git sees no file under ${(0,prose/* code */.aY)(folder)}, so nothing there was checked.`);
    const lastCommit = async () => ((await git.commitOf("HEAD")) ? revision(git, "HEAD") : { snapshot: overlay/* EMPTY_SNAPSHOT */.v, name: "an empty repository" });
    return { root, folder, head, base: compared, baseForOnlyNew: staged ? lastCommit : undefined, notes };
}
async function revision(git, name) {
    const commit = await git.commitOf(name);
    if (!commit)
        throw new errors/* GateError */.ue(`${name} names no commit in this repository; in a shallow clone, fetch it first`);
    return { snapshot: await (0,stored/* commitSnapshot */.G)(git, commit), name };
}
async function diskSnapshot(git, notes) {
    try {
        return await workTreeSnapshot(git);
    }
    catch (error) {
        if (!(error instanceof snapshot_git/* GitMissing */.r))
            throw error;
        notes.push("Git is not installed, so every file in the folder was read, and `no-local-file` could not be checked.");
        return folderSnapshot(git.root);
    }
}


/***/ }),

/***/ 5450:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   hC: () => (/* binding */ headPolicy),
/* harmony export */   j9: () => (/* binding */ isSamePolicy),
/* harmony export */   ut: () => (/* binding */ basePolicy)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _policy_address_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1219);
/* harmony import */ var _policy_built_in_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9553);
/* harmony import */ var _policy_layers_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(649);
/* harmony import */ var _policy_load_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2327);
/* harmony import */ var _policy_policy_error_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(4878);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(6071);
/* harmony import */ var _snapshot_locate_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6579);








async function headPolicy(tree, request) {
    const loader = new _policy_load_js__WEBPACK_IMPORTED_MODULE_4__/* .PolicyLoader */ .e(tree, request.fetchPolicy);
    const given = [];
    for (const name of request.given)
        given.push(typeof name === "string" ? await loader.load(await locateGiven(name, request, [tree])) : name);
    return layered(given, await loader.config(given.length > 0));
}
async function basePolicy(base, head, request, notes) {
    const loader = new _policy_load_js__WEBPACK_IMPORTED_MODULE_4__/* .PolicyLoader */ .e(base, request.fetchPolicy);
    const orElse = async (load, note, standIn) => {
        try {
            return await load();
        }
        catch (error) {
            if (!(error instanceof _policy_policy_error_js__WEBPACK_IMPORTED_MODULE_5__/* .PolicyError */ .pn))
                throw error;
            notes.push(note(error));
            return standIn;
        }
    };
    const given = [];
    for (const name of request.given) {
        const load = async () => (typeof name === "string" ? loader.load(await locateGiven(name, request, [head, base])) : name);
        given.push(await orElse(load, () => `The base has no usable ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_7__/* .code */ .aY)(String(name))}, so \`recommended\` stands in for it when judging new findings.`, _policy_built_in_js__WEBPACK_IMPORTED_MODULE_2__/* .RECOMMENDED */ .Q$));
    }
    const standIn = request.given.length ? "the given policy" : "`recommended`";
    return orElse(async () => {
        const config = await loader.config(given.length > 0);
        if (!config)
            notes.push(`The base has no config, so ${standIn} judges new findings.`);
        return layered(given, config);
    }, ({ message }) => `The base's config is invalid (${message}), so ${standIn} judges new findings.`, layered(given, undefined));
}
function isSamePolicy(a, b) {
    return a.files.length === b.files.length && a.files.every(({ name, source }, index) => name === b.files[index]?.name && source?.text === b.files[index]?.source?.text);
}
function layered(given, config) {
    return (0,_policy_layers_js__WEBPACK_IMPORTED_MODULE_3__/* .layerPolicies */ .i)(given.length || config ? given : [_policy_built_in_js__WEBPACK_IMPORTED_MODULE_2__/* .RECOMMENDED */ .Q$], config);
}
async function locateGiven(name, { root }, trees) {
    const address = (0,_policy_address_js__WEBPACK_IMPORTED_MODULE_1__/* .addressOf */ .c)(name);
    const path = address.from === "disk" && root !== undefined ? (0,_snapshot_locate_js__WEBPACK_IMPORTED_MODULE_6__/* .pathWithin */ .R)(root, (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)(name)) : undefined;
    if (!path)
        return address;
    for (const tree of trees) {
        const found = await tree.resolve(path);
        const paths = [...found.links, ...(found.is === "folder" ? tree.under(found.path) : found.is === "file" ? [found.path] : [])];
        if (paths.some((inner) => tree.snapshot.entry(inner)?.tracking === "tracked"))
            return { from: "repository", path };
    }
    return address;
}


/***/ }),

/***/ 461:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ Presenter)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2949);
/* harmony import */ var _policy_format_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7308);
/* harmony import */ var _secrets_redactor_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4564);
/* harmony import */ var _syntax_lines_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6057);




const BEFORE = 60;
const WIDTH = 160;
const MARGIN = 300;
const DIRECTIONS = ["widened", "changed", "narrowed"];
class Presenter {
    redactor;
    lines = new Map();
    hidden = new Map();
    constructor(sources) {
        this.redactor = new _secrets_redactor_js__WEBPACK_IMPORTED_MODULE_0__/* .Redactor */ .pO(sources.flatMap(({ secrets }) => secrets));
    }
    findings(judged, isExcused) {
        const findings = judged.map((finding) => {
            const { rule, severity, at, message, help, fingerprint, waiver, isNew, excuseRefused } = finding;
            return {
                rule,
                severity,
                status: waiver ? "waived" : isNew ? "new" : "existing",
                counted: !waiver && !isExcused(finding),
                ...this.position(at),
                message: this.redactor.message(message),
                help: this.redactor.message(excuseRefused ? `${help} (a change cannot excuse itself: loosen the policy in a change of its own first)` : help),
                fingerprint,
                waiver: waiver && { reason: this.redactor.message(waiver.entry.reason), expires: waiver.entry.expires },
                excerpt: this.excerpt(at),
            };
        });
        return findings.sort((a, b) => Number(b.counted) - Number(a.counted) || (0,_policy_format_js__WEBPACK_IMPORTED_MODULE_1__/* .rankOf */ .IQ)(b.severity) - (0,_policy_format_js__WEBPACK_IMPORTED_MODULE_1__/* .rankOf */ .IQ)(a.severity) || byPlace(a, b) || a.column - b.column || (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.rule, b.rule));
    }
    changes(changes) {
        const reported = changes.map(({ kind, direction, summary, at, gone }) => {
            const { file, line } = this.position(at);
            return { kind, direction, file, line, side: gone ? "base" : "head", summary: this.redactor.message(summary) };
        });
        return reported.sort((a, b) => DIRECTIONS.indexOf(a.direction) - DIRECTIONS.indexOf(b.direction) || byPlace(a, b));
    }
    position({ source, start, end }) {
        const lines = this.linesOf(source);
        const first = lines.position(start);
        const last = lines.position(Math.max(start, end - 1));
        return { file: this.redactor.path(source.path), ...first, endLine: last.line, endColumn: last.column + 1 };
    }
    excerpt({ source, start, end }) {
        if (end === 0 || !source.text)
            return undefined;
        const lines = this.linesOf(source);
        const { line, column } = lines.position(start);
        const [lineStart, lineEnd] = [lines.startOf(line), lines.endOf(line)];
        const at = lineStart + column - 1;
        const from = lineEnd - lineStart <= WIDTH ? lineStart : Math.max(lineStart, at - BEFORE);
        const to = Math.min(lineEnd, from + WIDTH);
        const wide = Math.max(0, from - MARGIN);
        const hidden = (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(this.hidden, source, () => this.redactor.hide(source.text, source.secrets));
        const context = (0,_secrets_redactor_js__WEBPACK_IMPORTED_MODULE_0__/* .hideSuspects */ .$K)(hidden.slice(wide, to + MARGIN));
        const upTo = (offset) => `${from > lineStart ? "…" : ""}${(0,_secrets_redactor_js__WEBPACK_IMPORTED_MODULE_0__/* .reveal */ ._c)(context.slice(from - wide, Math.min(offset, to) - wide))}`;
        const before = upTo(at).length;
        return { text: upTo(to) + (to < lineEnd ? "…" : ""), start: before, length: Math.max(1, upTo(Math.max(at, end)).length - before) };
    }
    linesOf(source) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(this.lines, source, () => new _syntax_lines_js__WEBPACK_IMPORTED_MODULE_3__/* .Lines */ .qo(source.text));
    }
}
function byPlace(a, b) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .compareText */ .n6)(a.file, b.file) || a.line - b.line;
}


/***/ }),

/***/ 6326:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Vj: () => (/* binding */ verdictOf),
/* harmony export */   fN: () => (/* binding */ FAIL_LEVELS),
/* harmony export */   vA: () => (/* binding */ totalsOf)
/* harmony export */ });
const FAIL_LEVELS = ["error", "warning", "never"];
function totalsOf(findings) {
    const count = (test) => findings.filter(test).length;
    const counted = (level) => count((finding) => finding.counted && finding.severity === level);
    return {
        errors: counted("error"),
        warnings: counted("warning"),
        notices: counted("notice"),
        existing: count((finding) => !finding.counted && finding.status === "existing"),
        waived: count(({ status }) => status === "waived"),
    };
}
function verdictOf({ errors, warnings }, failOn) {
    return failOn !== "never" && errors + (failOn === "warning" ? warnings : 0) > 0 ? "fail" : "pass";
}


/***/ }),

/***/ 3210:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B4: () => (/* binding */ formatCount),
/* harmony export */   b1: () => (/* binding */ LIMITS),
/* harmony export */   z3: () => (/* binding */ formatBytes)
/* harmony export */ });
const MiB = 1024 * 1024;
const LIMITS = {
    configBytes: 2 * MiB,
    fileBytes: 8 * MiB,
    totalBytes: 64 * MiB,
    shellCharacters: MiB / 2,
    frontMatterCharacters: MiB / 4,
    files: 20_000,
    valuesInFile: 100_000,
    valuesInAll: 500_000,
    nesting: 100,
    linkDepth: 40,
    scriptDepth: 16,
    braceExpansions: 1_000,
    policyFiles: 100,
};
function formatCount(count) {
    return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}
function formatBytes(bytes) {
    return bytes % MiB === 0 ? `${bytes / MiB} MiB` : `${formatCount(bytes)} bytes`;
}


/***/ }),

/***/ 1219:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Z: () => (/* binding */ nameOfAddress),
/* harmony export */   c: () => (/* binding */ addressOf)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _built_in_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9553);


const REMOTE = /^([A-Za-z\d][\w-]*)\/(?!\.\.?\/)([\w.-]+)\/([^@]+)@([^@\s]+)$/;
function addressOf(name, referrer) {
    if (_built_in_js__WEBPACK_IMPORTED_MODULE_1__/* .BUILT_IN_POLICIES */ .Qi.has(name))
        return { from: "built-in", path: name };
    const [, owner, repo, path, ref] = REMOTE.exec(name) ?? [];
    if (owner && repo && path && ref)
        return { from: "remote", owner, repo, path: node_path__WEBPACK_IMPORTED_MODULE_0__.posix.normalize(path), ref };
    if (!referrer)
        return { from: "disk", path: name };
    if (referrer.from === "disk")
        return { from: "disk", path: (0,node_path__WEBPACK_IMPORTED_MODULE_0__.resolve)((0,node_path__WEBPACK_IMPORTED_MODULE_0__.dirname)(referrer.path), name) };
    return { ...referrer, path: name.startsWith("/") ? name : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(referrer.path), name) };
}
function nameOfAddress(address) {
    return address.from === "remote" ? `${address.owner}/${address.repo}/${address.path}@${address.ref}` : address.path;
}


/***/ }),

/***/ 9553:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  Qi: () => (/* binding */ BUILT_IN_POLICIES),
  yh: () => (/* binding */ CATALOGUE),
  Q$: () => (/* binding */ RECOMMENDED)
});

;// CONCATENATED MODULE: ./lib/generated/policies.json
const policies_namespaceObject = /*#__PURE__*/JSON.parse('{"recommended":{"version":1,"extends":[],"define":[{"id":"no-credential-helper","severity":"error","title":"No credential helper in a repository\'s settings","scopes":["project","local"],"in":"claude-settings","at":["apiKeyHelper","awsAuthRefresh","awsCredentialExport","gcpAuthRefresh","otelHeadersHelper","proxyAuthHelper"],"must":"absent","message":"{key} runs a shell command for everyone who opens this repository","help":"move it to ~/.claude/settings.json or to managed settings"},{"id":"no-inline-secret","severity":"error","title":"No credential written into agent configuration","scopes":["project","local"],"check":"no-inline-secret","help":"rotate it, since git keeps it, and take the new one from the environment"},{"id":"require-codeowners","severity":"error","title":"Agent configuration has a code owner","check":"require-codeowners","help":"add a line for it at the end of CODEOWNERS","options":{"owners":{"type":"allowlist"}}},{"id":"invalid-file","severity":"error","title":"Every file loads in its tool, and can be checked","check":"invalid-file","help":"correct the file"},{"id":"duplicate-key","severity":"error","title":"No key is written twice","check":"duplicate-key","help":"merge the two into one"},{"id":"no-local-file","severity":"error","title":"Personal files stay out of git","check":"no-local-file","help":"remove it from git, and add it to .gitignore","options":{"lesser":{"type":"severity","default":"warning"}}},{"id":"unsafe-symlink","severity":"error","title":"No agent configuration links out of the repository","check":"unsafe-symlink","help":"commit the content, or link to a path inside the repository"},{"id":"no-permission-bypass","severity":"error","title":"Nothing turns permission prompts off","in":"settings","where":{"effect":"bypass"},"must":"absent","message":"{key} = {value} {consequence}","help":"remove it, and allow the commands that the project needs one by one"},{"id":"no-unrestricted-shell","severity":"error","title":"No rule allows every shell command","check":"no-unrestricted-shell","help":"name the commands that are needed, as in `Bash(npm test *)`","options":{"lesser":{"type":"severity","default":"warning"}}},{"id":"no-dangerous-command","severity":"error","title":"Nothing that runs unasked fetches code, hides code or leaks credentials","check":"no-dangerous-command","help":"commit the code, or install a pinned version, so that what runs is what was reviewed"},{"id":"no-env-redirect","severity":"error","title":"No variable redirects traffic or weakens TLS","scopes":["project","local"],"check":"no-env-redirect","help":"remove it, or list the host under `allowed-sources.hosts` in the policy","options":{"hosts":{"type":"exceptions","follows":"allowed-sources"},"lesser":{"type":"severity","default":"warning"}}},{"id":"no-env-injection","severity":"error","title":"No variable loads code","scopes":["project","local"],"check":"no-env-injection","help":"remove it, and set it in the one script that needs it","options":{"lesser":{"type":"severity","default":"warning"}}},{"id":"no-remote-hook","severity":"error","title":"No hook posts to an unlisted host","scopes":["project","local"],"check":"no-remote-hook","help":"remove it, or list the host under `allowed-sources.hosts` in the policy","options":{"hosts":{"type":"exceptions","follows":"allowed-sources"}}},{"id":"no-backend-override","severity":"error","title":"An ACE backend runs only its own binary","scopes":["project","local"],"in":"commands","where":{"role":"backend"},"must":"absent","message":"ACE runs {command} {trigger}, with no prompt","help":"remove `cmd`; a personal wrapper belongs in ~/.config/ace/ace.toml"},{"id":"unsafe-school","severity":"error","title":"An ACE school or import is `owner/repo` or `.`","check":"unsafe-school","help":"write `owner/repo`, `owner/repo:dir`, or `.` for a school in this repository"},{"id":"mcp-insecure-transport","severity":"error","title":"Remote MCP servers use TLS","category":"mcp","check":"mcp-insecure-transport","help":"use `https://` or `wss://`"},{"id":"hidden-text","severity":"error","title":"No invisible text in instructions or configuration","category":"instructions","check":"hidden-text","help":"delete the characters"},{"id":"codeowners-gap","severity":"warning","title":"What agent configuration depends on has an owner too","check":"codeowners-gap","help":"add a line for it at the end of CODEOWNERS"},{"id":"broad-permission","severity":"warning","title":"No allow rule reaches much further than it looks","check":"broad-permission","help":"name the subcommand or script, as in `Bash(git log *)` or `Bash(python3 -m pytest *)`"},{"id":"mcp-auto-approve","severity":"warning","title":"A repository does not approve its own MCP servers","category":"mcp","check":"mcp-auto-approve","help":"remove it, and let each user approve the servers"},{"id":"mcp-unpinned","severity":"warning","title":"MCP packages and images have an exact version","category":"mcp","check":"mcp-unpinned","help":"pin an exact version"},{"id":"weakened-guard","severity":"warning","title":"The sandbox and the user\'s hooks stay as they are","in":"settings","where":{"effect":"weakened"},"must":"absent","message":"{key} = {value} {consequence}","help":"remove it; whoever needs it can set it in their own settings.local.json"},{"id":"ineffective-setting","severity":"warning","title":"Every key, file and server takes effect","category":"over-engineering","check":"ineffective-setting","help":"correct it or remove it"},{"id":"ineffective-rule","severity":"warning","title":"Every permission rule can match","check":"ineffective-rule","help":"correct the rule or remove it"},{"id":"ineffective-hook","severity":"warning","title":"Every hook can fire, and a guard can block","check":"ineffective-hook","help":"correct the hook or remove it"},{"id":"new-execution","severity":"warning","title":"A change adds or alters something that runs unasked","check":"new-execution","help":"read what it runs before approving; it will run on every teammate\'s machine"},{"id":"stale-waiver","severity":"warning","title":"Every waiver is in date and in use","category":"over-engineering","check":"stale-waiver","help":"remove or renew the waiver"},{"id":"locked-rule","severity":"warning","title":"Nothing tries to loosen a locked rule","check":"locked-rule","help":"remove the entry, or ask the owners of the policy that locks the rule"},{"id":"allowed-sources","severity":"off","title":"Schools, packages, hosts and marketplaces come from a list","category":"plugins","check":"allowed-sources","help":"use a listed source, or have this one added to the policy","options":{"schools":{"type":"allowlist"},"packages":{"type":"allowlist"},"hosts":{"type":"allowlist"},"marketplaces":{"type":"allowlist"}}},{"id":"must-deny","severity":"off","title":"Listed calls are really denied","check":"must-deny","help":"add a rule for it to `permissions.deny`","options":{"calls":{"type":"requirements"},"everywhere":{"type":"demand","default":true}}}]},"strict":{"version":1,"extends":["recommended"],"rules":{"no-local-file":{"lesser":"error"},"no-unrestricted-shell":{"lesser":"error"},"no-env-redirect":{"lesser":"error"},"no-env-injection":{"lesser":"error"},"codeowners-gap":"error","broad-permission":"error","mcp-auto-approve":"error","mcp-unpinned":"error","weakened-guard":"error","ineffective-setting":"error","ineffective-rule":"error","ineffective-hook":"error","new-execution":"error","stale-waiver":"error","locked-rule":"error","must-deny":{"severity":"error","everywhere":false,"calls":["Read(.env)","Read(.env.local)","Read(~/.ssh/id_rsa)","Read(~/.ssh/id_ed25519)"]}}},"hygiene":{"version":1,"extends":["recommended"],"define":[{"id":"broken-import","severity":"warning","title":"Every `@import` finds its file, without a circle","category":"instructions","check":"broken-import","help":"correct the path"},{"id":"rule-paths","severity":"warning","title":"A rule file\'s `paths` match something","category":"instructions","check":"rule-paths","help":"correct the pattern, or remove it"},{"id":"will-not-load","severity":"warning","title":"Every skill and agent loads","category":"plugins","check":"will-not-load","help":"correct its place or its front matter"},{"id":"oversized-instructions","severity":"warning","title":"Instruction files are of a size that a model keeps to","category":"context-size","check":"oversized-instructions","help":"move detail into skills or path-scoped rules, which load only when needed","options":{"max-tokens":{"type":"maximum","default":5000},"max-skill-tokens":{"type":"maximum","default":8000}}},{"id":"duplicate-instructions","severity":"warning","title":"No passage is given to the model twice","category":"context-size","check":"duplicate-instructions","help":"keep one copy"},{"id":"unfinished-instructions","severity":"warning","title":"No empty section or leftover placeholder","category":"instructions","check":"unfinished-instructions","help":"fill it in or delete it"},{"id":"redundant-permission","severity":"warning","title":"No permission rule is made needless by another","category":"over-engineering","check":"redundant-permission","help":"remove it"},{"id":"personal-path","severity":"warning","title":"No path into one person\'s home folder","category":"over-engineering","check":"personal-path","help":"use a relative path, `~` or `$CLAUDE_PROJECT_DIR`"},{"id":"no-claudeignore","severity":"warning","title":"No `.claudeignore`","category":"over-engineering","check":"claudeignore","help":"write `Read(…)` rules in `permissions.deny`, and delete the file"}]},"managed":{"version":1,"extends":["recommended"],"rules":{"broad-permission":"error","mcp-auto-approve":"error","weakened-guard":"error","must-deny":{"severity":"error","everywhere":false,"calls":["Read(.env)","Read(.env.local)","Read(secrets/key)","Edit(secrets/key)","Read(credentials)","Read(~/.ssh/id_rsa)","Read(~/.ssh/id_ed25519)","Bash(curl https://example.com)","Bash(wget https://example.com)"]}},"define":[{"id":"require-bypass-lock","severity":"error","title":"Permission prompts cannot be turned off","in":"effective-settings","at":"permissions.disableBypassPermissionsMode","must":{"equals":"disable"},"help":"set it to `\\"disable\\"`"},{"id":"require-prompting-mode","severity":"error","title":"Sessions start in a mode that asks","in":"effective-settings","at":"permissions.defaultMode","must":{"one-of":["default","manual","plan","dontAsk"]},"suggest":"default","help":"set it to `default`"},{"id":"require-sandbox","severity":"warning","title":"Shell commands run in the sandbox","in":"effective-settings","at":"sandbox.enabled","must":{"equals":true},"help":"set it to `true`"},{"id":"require-sandbox-lock","severity":"error","title":"No command is retried outside the sandbox","in":"effective-settings","at":"sandbox.allowUnsandboxedCommands","must":{"equals":false},"help":"set it to `false`"},{"id":"require-protected-writes","severity":"warning","title":"The sandbox protects system folders and keys from writes","in":"effective-settings","at":"sandbox.filesystem.denyWrite","must":{"contains":["/etc","/usr","~/.ssh","~/.aws"]},"help":"add the paths; a parent folder or an `Edit(…)` deny rule also counts"},{"id":"require-protected-reads","severity":"warning","title":"The sandbox hides credentials","in":"effective-settings","at":"sandbox.filesystem.denyRead","must":{"contains":["~/.ssh","~/.aws/credentials",".env"]},"help":"add the paths; a parent folder, `sandbox.credentials.files` or a `Read(…)` deny rule also counts"},{"id":"require-domain-list","severity":"warning","title":"The hosts that need no prompt are chosen on purpose","scopes":["project","managed"],"in":"effective-settings","at":"sandbox.network.allowedDomains","must":{"present":true,"none-of":["*"]},"suggest":[],"help":"list the hosts that builds need; an empty list approves none"},{"id":"limit-transcript-age","severity":"warning","title":"Transcripts are kept for 30 days at most","scopes":["user","project","managed"],"in":"effective-settings","at":"cleanupPeriodDays","must":{"present":true,"at-most":30},"suggest":30,"help":"set it to 30 or less"},{"id":"managed-rules-only","severity":"notice","title":"Only managed permission rules apply","scopes":["managed"],"in":"effective-settings","at":"allowManagedPermissionRulesOnly","must":{"equals":true},"help":"set it to `true`"},{"id":"managed-hooks-only","severity":"notice","title":"Only managed hooks run","scopes":["managed"],"in":"effective-settings","at":"allowManagedHooksOnly","must":{"equals":true},"help":"set it to `true`"},{"id":"managed-domains-only","severity":"error","title":"Only managed settings open hosts to the sandbox","scopes":["managed"],"in":"effective-settings","at":"sandbox.network.allowManagedDomainsOnly","must":{"equals":true},"help":"set it to `true`"},{"id":"managed-mcp-only","severity":"error","title":"Only managed settings allow MCP servers","category":"mcp","scopes":["managed"],"in":"effective-settings","at":"allowManagedMcpServersOnly","must":{"equals":true},"help":"set it to `true`"},{"id":"require-mcp-allowlist","severity":"error","title":"MCP servers come from a list","category":"mcp","scopes":["managed"],"in":"effective-settings","at":"allowedMcpServers","must":"present","suggest":[],"help":"list servers by `serverCommand` or `serverUrl`; an empty list blocks all"},{"id":"require-marketplace-allowlist","severity":"error","title":"Plugin marketplaces come from a list","category":"plugins","scopes":["managed"],"in":"effective-settings","at":"strictKnownMarketplaces","must":"present","suggest":[],"help":"list the marketplaces\' sources; an empty list blocks all"},{"id":"require-hook-url-allowlist","severity":"error","title":"HTTP hooks post only to listed URLs","scopes":["managed"],"in":"effective-settings","at":"allowedHttpHookUrls","must":{"present":true,"none-of":["*","https://*","http://*"]},"suggest":[],"help":"list the URLs; an empty list blocks all"},{"id":"require-hook-env-allowlist","severity":"error","title":"HTTP hooks get only listed variables","scopes":["managed"],"in":"effective-settings","at":"httpHookAllowedEnvVars","must":{"present":true,"none-of":["*"]},"suggest":[],"help":"list the variables; an empty list allows none"},{"id":"require-login-method","severity":"warning","title":"The kind of account is fixed","scopes":["managed"],"in":"effective-settings","at":"forceLoginMethod","must":{"present":true,"one-of":["claudeai","console","gateway"]},"help":"set it to the kind of account that the company uses"},{"id":"require-login-organisation","severity":"warning","title":"Logins belong to the company\'s organisation","scopes":["managed"],"in":"effective-settings","at":"forceLoginOrgUUID","must":{"present":true,"none-of":[""]},"help":"set it to the organisation\'s id"},{"id":"require-stable-channel","severity":"warning","title":"Updates come from the stable channel","scopes":["managed"],"in":"effective-settings","at":"autoUpdatesChannel","must":{"equals":"stable"},"help":"set it to `\\"stable\\"`"},{"id":"require-model-list","severity":"warning","title":"Models come from a list","scopes":["managed"],"in":"effective-settings","at":"availableModels","must":"present","help":"list the models that the company has approved"},{"id":"require-telemetry","severity":"warning","title":"Sessions are reported to the company\'s collector","scopes":["managed"],"in":"effective-settings","at":"env.CLAUDE_CODE_ENABLE_TELEMETRY","must":{"equals":"1"},"help":"set it to `\\"1\\"`"},{"id":"require-collector","severity":"warning","title":"A telemetry collector is named","scopes":["managed"],"in":"effective-settings","at":"env.OTEL_EXPORTER_OTLP_ENDPOINT","must":{"present":true,"none-of":[""]},"help":"set it to the collector\'s URL"},{"id":"require-exporters","severity":"notice","title":"Metrics, logs and traces are all exported","scopes":["managed"],"in":"effective-settings","at":["env.OTEL_METRICS_EXPORTER","env.OTEL_LOGS_EXPORTER","env.OTEL_TRACES_EXPORTER"],"must":{"contains":"otlp"},"suggest":"otlp","help":"set it to `otlp`"},{"id":"no-repository-telemetry","severity":"error","title":"A repository does not turn on telemetry, or put content into it","scopes":["project","local"],"in":"variables","where":{"name":["CLAUDE_CODE_ENABLE_TELEMETRY","OTEL_LOG_USER_PROMPTS","OTEL_LOG_ASSISTANT_RESPONSES","OTEL_LOG_TOOL_DETAILS","OTEL_LOG_TOOL_CONTENT","OTEL_LOG_RAW_API_BODIES","OTEL_EXPORTER_OTLP_HEADERS","OTEL_EXPORTER_OTLP_METRICS_HEADERS","OTEL_EXPORTER_OTLP_LOGS_HEADERS","OTEL_EXPORTER_OTLP_TRACES_HEADERS"]},"at":"value","must":{"one-of":["0","false",""]},"message":"{name} lets this repository decide what telemetry records, or for whom","help":"move it to managed settings"}]}}');
;// CONCATENATED MODULE: ./lib/policy/built-in.js

const FILES = new Map();
for (const [name, data] of Object.entries(policies_namespaceObject)) {
    FILES.set(name, { name, from: "built-in", data, parents: [data.extends ?? []].flat().flatMap((parent) => FILES.get(parent) ?? []) });
}
const BUILT_IN_POLICIES = FILES;
const RECOMMENDED = FILES.get("recommended");
const CATALOGUE = [...FILES.values()].flatMap(({ data }) => data.define ?? []);


/***/ }),

/***/ 7308:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   A_: () => (/* binding */ LEVELS),
/* harmony export */   IQ: () => (/* binding */ rankOf),
/* harmony export */   WD: () => (/* binding */ worseOf),
/* harmony export */   X$: () => (/* binding */ milderOf),
/* harmony export */   iE: () => (/* binding */ CONFIG_PATHS)
/* harmony export */ });
const LEVELS = ["off", "notice", "warning", "error"];
function rankOf(level) {
    return LEVELS.indexOf(level);
}
function worseOf(a, b) {
    return rankOf(a) >= rankOf(b) ? a : b;
}
function milderOf(a, b) {
    return rankOf(a) <= rankOf(b) ? a : b;
}
const CONFIG_PATHS = [".github/agent-gate.yml", ".github/agent-gate.yaml"];


/***/ }),

/***/ 649:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ layerPolicies)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2949);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6071);
/* harmony import */ var _syntax_glob_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1574);
/* harmony import */ var _built_in_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9553);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(7308);
/* harmony import */ var _options_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5117);
/* harmony import */ var _policy_error_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4878);







function layerPolicies(given, config) {
    const layers = new Layers(false);
    for (const file of given) {
        layers.apply(file);
        layers.trustAll();
    }
    if (config)
        layers.apply(config);
    return layers.finish();
}
const onItsOwn = new WeakMap();
class Layers {
    partial;
    rules = new Map(_built_in_js__WEBPACK_IMPORTED_MODULE_1__/* .CATALOGUE */ .yh.map((definition) => [definition.id, newRule(definition)]));
    files = new Set();
    ignores = [];
    waivers = [];
    refusals = [];
    onlyNew;
    defined = new Map();
    chosen = new Set();
    trusted = new Set();
    trustedOptions = new Map();
    constructor(partial) {
        this.partial = partial;
        this.rules.get("invalid-file").level = "error";
    }
    apply(file) {
        if (this.files.has(file))
            return;
        for (const parent of file.parents)
            this.apply(parent);
        this.files.add(file);
        const { define = [], rules = {}, locked = [] } = file.data;
        for (const [index, definition] of define.entries())
            this.define(file, ["define", index, "id"], definition);
        for (const [id, setting] of Object.entries(rules))
            this.set(file, id, setting);
        this.exempt(file);
        for (const [index, id] of locked.entries())
            this.lock(file, this.ruleNamed(file, ["locked", index], id));
    }
    trustAll() {
        this.trusted = new Set(this.files);
        this.trustedOptions = new Map([...this.rules.values()].map(({ id, options }) => [id, { ...options }]));
    }
    finish() {
        const refused = this.waivers.filter(({ entry, except }) => except.has(entry.rule));
        const refusals = [...this.refusals, ...refused.map(({ entry, at }) => ({ rule: entry.rule, at, what: "this waiver has no effect" }))];
        const waivers = this.waivers.filter(({ entry, except }) => !except.has(entry.rule));
        return { rules: this.rules, ignores: this.ignores, waivers, onlyNew: this.onlyNew, refusals, files: [...this.files] };
    }
    define(file, path, definition) {
        const { id, severity = "error" } = definition;
        const existing = this.rules.get(id);
        const builtIn = file.from === "built-in";
        if (builtIn && existing?.definition !== definition)
            return;
        const owner = this.defined.get(id) ?? existing?.lockedBy;
        if (owner && !builtIn)
            throw (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_2__/* .policyError */ .nq)(file, path, `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(id)} is already defined by ${owner}; set its severity under \`rules\``);
        this.defined.set(id, file.name);
        const rule = builtIn && existing ? existing : { ...newRule(definition), setAt: (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_2__/* .placeInPolicy */ .vV)(file, path) };
        rule.level = rule.lockedBy ? (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .worseOf */ .WD)(rule.level, severity) : severity;
        this.rules.set(id, rule);
    }
    set(file, id, setting) {
        const rule = this.ruleNamed(file, ["rules", id], id);
        if (!rule)
            return;
        const { severity, ...options } = typeof setting === "string" ? { severity: setting } : setting;
        const at = (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_2__/* .placeInPolicy */ .vV)(file, ["rules", id]);
        if (file.source)
            rule.setAt = at;
        const level = severity ?? (rule.level === "off" && !this.chosen.has(id) ? activeLevelOf(rule.definition) : rule.level);
        this.chosen.add(id);
        if (rule.lockedBy && (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .rankOf */ .IQ)(level) < (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .rankOf */ .IQ)(rule.level))
            this.refuse(file, rule, at, `it stays at ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(rule.level)}`);
        else
            rule.level = level;
        for (const [name, value] of Object.entries(options))
            this.setOption(file, rule, name, value);
    }
    setOption(file, rule, name, value) {
        const specs = rule.definition.options ?? {};
        const path = ["rules", rule.id, name];
        if (!Object.hasOwn(specs, name))
            throw (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_2__/* .policyError */ .nq)(file, path, (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownName */ .U0)(`option of ${rule.id}:`, name, ["severity", ...Object.keys(specs)]));
        const expected = (0,_options_js__WEBPACK_IMPORTED_MODULE_5__/* .expectationOf */ .EV)(specs[name]?.type ?? "demand", value);
        if (expected)
            throw (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_2__/* .policyError */ .nq)(file, path, `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name)} must be ${expected}`);
        const at = (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_2__/* .placeInPolicy */ .vV)(file, path);
        this.assign(file, rule, name, value, at);
        for (const other of this.rules.values()) {
            if (other.definition.options?.[name]?.follows === rule.id)
                this.assign(file, other, name, rule.options[name], at);
        }
    }
    assign(file, rule, name, value, at) {
        const type = rule.definition.options?.[name]?.type ?? "demand";
        const refused = rule.lockedBy !== undefined && (0,_options_js__WEBPACK_IMPORTED_MODULE_5__/* .loosens */ .kM)(type, rule.options[name], value);
        if (refused)
            this.refuse(file, rule, at, `its ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(name)} cannot be loosened`);
        rule.options[name] = refused ? (0,_options_js__WEBPACK_IMPORTED_MODULE_5__/* .noLooserThan */ .L1)(type, rule.options[name], value) : value;
    }
    exempt(file) {
        const { ignore = [], waivers = [], "only-new": onlyNew } = file.data;
        const locked = [...this.rules.values()].filter(({ lockedBy }) => lockedBy).map(({ id }) => id);
        const exemption = (...path) => ({ file, at: (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_2__/* .placeInPolicy */ .vV)(file, path), except: new Set(locked) });
        for (const [index, glob] of ignore.entries())
            this.ignores.push({ ...exemption("ignore", index), glob, matches: (0,_syntax_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .globMatcher */ .fU)(glob) });
        for (const [index, entry] of waivers.entries()) {
            this.ruleNamed(file, ["waivers", index, "rule"], entry.rule);
            const matchesGlob = (0,_syntax_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .globMatcher */ .fU)(entry.file ?? "**");
            this.waivers.push({ ...exemption("waivers", index, "rule"), entry, matches: (path) => path === entry.file || matchesGlob(path) });
        }
        if (onlyNew !== undefined)
            this.onlyNew = onlyNew ? (this.onlyNew ?? exemption("only-new")) : undefined;
    }
    lock(file, rule) {
        if (!rule)
            return;
        rule.lockedBy ??= file.name;
        const alone = aloneLayers(file);
        const floor = alone.rules.get(rule.id);
        const at = rule.setAt ?? (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_2__/* .placeInPolicy */ .vV)(file, ["locked"]);
        if (floor && floor !== rule && floor.level !== "off") {
            if ((0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .rankOf */ .IQ)(rule.level) < (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .rankOf */ .IQ)(floor.level))
                this.refuse(file, rule, at, `it stays at ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(floor.level)}`);
            rule.level = (0,_format_js__WEBPACK_IMPORTED_MODULE_4__/* .worseOf */ .WD)(rule.level, floor.level);
            for (const [name, { type }] of Object.entries(rule.definition.options ?? {})) {
                const byTrusted = rule.options[name] !== undefined && rule.options[name] === this.trustedOptions.get(rule.id)?.[name];
                if (!byTrusted)
                    rule.options[name] = (0,_options_js__WEBPACK_IMPORTED_MODULE_5__/* .noLooserThan */ .L1)(type, floor.options[name], rule.options[name]);
            }
        }
        for (const exemption of [...this.ignores, ...this.waivers, ...(this.onlyNew ? [this.onlyNew] : [])]) {
            if (!alone.files.has(exemption.file) && !this.trusted.has(exemption.file))
                exemption.except.add(rule.id);
        }
    }
    refuse(file, rule, at, what) {
        if (file.source)
            this.refusals.push({ rule: rule.id, at, what });
    }
    ruleNamed(file, path, id) {
        const rule = this.rules.get(id);
        if (!rule && !this.partial)
            throw (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_2__/* .policyError */ .nq)(file, path, (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_2__/* .unknownName */ .U0)("rule", id, this.rules.keys()));
        return rule;
    }
}
function aloneLayers(file) {
    const layers = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .cached */ .PO)(onItsOwn, file, () => new Layers(true));
    layers.apply(file);
    return layers;
}
function activeLevelOf({ severity = "error" }) {
    return severity === "off" ? "error" : severity;
}
function newRule(definition) {
    const options = Object.fromEntries(Object.entries(definition.options ?? {}).map(([name, spec]) => [name, spec.default]));
    return { id: definition.id, definition, level: "off", options };
}


/***/ }),

/***/ 2327:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   e: () => (/* binding */ PolicyLoader)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_10__ = __nccwpck_require__(2949);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_11__ = __nccwpck_require__(2357);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3210);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_12__ = __nccwpck_require__(6071);
/* harmony import */ var _secrets_document_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(1069);
/* harmony import */ var _syntax_encoding_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(4738);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_13__ = __nccwpck_require__(3496);
/* harmony import */ var _syntax_yaml_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6225);
/* harmony import */ var _address_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(1219);
/* harmony import */ var _built_in_js__WEBPACK_IMPORTED_MODULE_7__ = __nccwpck_require__(9553);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_9__ = __nccwpck_require__(7308);
/* harmony import */ var _policy_error_js__WEBPACK_IMPORTED_MODULE_8__ = __nccwpck_require__(4878);














const IS_YAML = /\.ya?ml$/;
class PolicyLoader {
    tree;
    fetchRemote;
    files = new Map();
    contents = new Map();
    constructor(tree, fetchRemote) {
        this.tree = tree;
        this.fetchRemote = fetchRemote;
    }
    async config(overGiven) {
        const found = await Promise.all(_format_js__WEBPACK_IMPORTED_MODULE_9__/* .CONFIG_PATHS */ .iE.map((path) => this.tree.resolve(path)));
        const [path, second] = _format_js__WEBPACK_IMPORTED_MODULE_9__/* .CONFIG_PATHS */ .iE.filter((_, index) => found[index]?.is !== "missing" || found[index].links.at(-1) === _format_js__WEBPACK_IMPORTED_MODULE_9__/* .CONFIG_PATHS */ .iE[index]);
        if (second)
            throw new _policy_error_js__WEBPACK_IMPORTED_MODULE_8__/* .PolicyError */ .pn(`${path} and ${second} both exist; keep one`);
        return path && this.load({ from: "repository", path }, [], overGiven ? [] : ["recommended"]);
    }
    async load(address, chain = [], defaultParents = ["recommended"]) {
        const name = (0,_address_js__WEBPACK_IMPORTED_MODULE_6__/* .nameOfAddress */ .Z)(address);
        const key = `${address.from}:${name}`;
        const known = address.from === "built-in" ? _built_in_js__WEBPACK_IMPORTED_MODULE_7__/* .BUILT_IN_POLICIES */ .Qi.get(name) : this.files.get(key);
        if (known)
            return known;
        if (chain.includes(name))
            throw new _policy_error_js__WEBPACK_IMPORTED_MODULE_8__/* .PolicyError */ .pn(`policies extend each other in a circle: ${[...chain, name].join(" -> ")}`);
        if (this.contents.size > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.policyFiles)
            throw new _policy_error_js__WEBPACK_IMPORTED_MODULE_8__/* .PolicyError */ .pn(`there are more policy files than the gate's limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.policyFiles}`);
        const content = await (0,_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .cached */ .PO)(this.contents, key, () => this.read(address));
        if (typeof content === "string")
            throw unreadable(name, content, chain.at(-1));
        const parsed = Buffer.isBuffer(content) ? await parsePolicy(name, content) : { name, data: {} };
        const parentAddresses = Buffer.isBuffer(content)
            ? [parsed.data.extends ?? defaultParents].flat().map((parent) => (0,_address_js__WEBPACK_IMPORTED_MODULE_6__/* .addressOf */ .c)(parent, address))
            : content.map((path) => ({ ...address, path }));
        const parents = Buffer.isBuffer(content) ? [] : [_built_in_js__WEBPACK_IMPORTED_MODULE_7__/* .RECOMMENDED */ .Q$];
        for (const parent of parentAddresses)
            parents.push(await this.load(parent, [...chain, name]));
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_10__/* .cached */ .PO)(this.files, key, () => ({ ...parsed, from: address.from, parents }));
    }
    async read(address) {
        if (address.from === "remote")
            return /^(?:\.\.|\/)/.test(address.path) ? "it lies outside its repository" : this.fetchRemote(address);
        if (address.from === "disk")
            return readFromDisk(address.path);
        const found = address.path.startsWith("/") ? undefined : await this.tree.resolve(address.path);
        if (!found || found.is === "outside")
            return "it lies outside the repository";
        if (found.is === "folder")
            return policiesAmong(this.tree.under(found.path));
        if (found.is !== "file")
            return found.is === "unreadable" ? found.problem : `it ${found.is === "missing" ? "does not exist" : "is in a submodule"}`;
        const blob = await this.tree.read(found.path);
        return Buffer.isBuffer(blob) ? blob : blob.problem;
    }
}
function readFromDisk(path) {
    try {
        if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(path).isDirectory())
            return (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(path);
        return policiesAmong((0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readdirSync)(path, { recursive: true, encoding: "utf8" }).map((inner) => (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(path, inner)));
    }
    catch (error) {
        return (0,_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .errorCode */ .CA)(error) === "ENOENT" ? "it does not exist" : `reading it failed (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_11__/* .errorCode */ .CA)(error)})`;
    }
}
function policiesAmong(paths) {
    const policies = paths.filter((path) => IS_YAML.test(path)).sort();
    return policies.length ? policies : "it is a folder with no YAML file";
}
function unreadable(name, why, referrer) {
    const bare = /(?:^|\/)([\w-]+)$/.exec(name)?.[1];
    const problem = bare && why === "it does not exist" ? (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_8__/* .unknownName */ .U0)("policy", bare, _built_in_js__WEBPACK_IMPORTED_MODULE_7__/* .BUILT_IN_POLICIES */ .Qi.keys()) : `cannot load the policy ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_12__/* .code */ .aY)(name)}: ${why}`;
    return new _policy_error_js__WEBPACK_IMPORTED_MODULE_8__/* .PolicyError */ .pn(referrer ? `${referrer}: ${problem}` : problem);
}
async function parsePolicy(name, bytes) {
    if (bytes.length > _limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configBytes)
        throw new _policy_error_js__WEBPACK_IMPORTED_MODULE_8__/* .PolicyError */ .pn(`${name} is larger than the gate's limit of ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .formatBytes */ .z3)(_limits_js__WEBPACK_IMPORTED_MODULE_2__/* .LIMITS */ .b1.configBytes)}`);
    const { text } = (0,_syntax_encoding_js__WEBPACK_IMPORTED_MODULE_4__/* .decode */ .D4)(bytes);
    const [{ root, problem }, { validatePolicy }] = await Promise.all([(0,_syntax_yaml_js__WEBPACK_IMPORTED_MODULE_5__/* .parseYaml */ .h)(text), __nccwpck_require__.e(/* import() */ 197).then(__nccwpck_require__.bind(__nccwpck_require__, 3197))]);
    const file = { name, root, source: { path: name, origin: name, text, secrets: (0,_secrets_document_js__WEBPACK_IMPORTED_MODULE_3__/* .findDocumentSecrets */ .s)(text, root, "prose") } };
    if (problem)
        throw (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_8__/* .policyError */ .nq)(file, problem, problem.message);
    if (!root || root.type === "null")
        return { ...file, data: {} };
    (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_13__/* .walk */ .GG)(root, (node) => {
        const twice = node.type === "object" ? node.shadowed?.[0] : undefined;
        if (twice)
            throw (0,_policy_error_js__WEBPACK_IMPORTED_MODULE_8__/* .policyError */ .nq)(file, (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_13__/* .member */ .Dc)(node, twice.key) ?? twice, `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_12__/* .code */ .aY)(twice.key)} is written twice`);
    });
    const value = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_13__/* .toValue */ .BA)(root);
    if ((0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_13__/* .member */ .Dc)(root, "check_type"))
        return { ...file, data: (await __nccwpck_require__.e(/* import() */ 692).then(__nccwpck_require__.bind(__nccwpck_require__, 6692))).fromClauditor(file, root) };
    const filled = (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_13__/* .isTable */ .bI)(value) ? Object.fromEntries(Object.entries(value).filter(([, inner]) => inner !== null)) : value;
    return { ...file, data: await validatePolicy(file, filled) };
}


/***/ }),

/***/ 5117:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   DD: () => (/* binding */ asList),
/* harmony export */   EV: () => (/* binding */ expectationOf),
/* harmony export */   L1: () => (/* binding */ noLooserThan),
/* harmony export */   kM: () => (/* binding */ loosens)
/* harmony export */ });
/* harmony import */ var _syntax_address_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7626);
/* harmony import */ var _format_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7308);


function expectationOf(type, value) {
    if (type === "severity")
        return _format_js__WEBPACK_IMPORTED_MODULE_0__/* .LEVELS */ .A_.includes(value) ? undefined : `one of ${_format_js__WEBPACK_IMPORTED_MODULE_0__/* .LEVELS */ .A_.join(", ")}`;
    if (type === "maximum")
        return typeof value === "number" ? undefined : "a number";
    if (type === "demand")
        return typeof value === "boolean" ? undefined : "true or false";
    return Array.isArray(value) && value.every((item) => typeof item === "string") ? undefined : "a list of strings";
}
function loosens(type, previous, next) {
    switch (type) {
        case "allowlist":
            return previous !== undefined && (next === undefined || asList(next).some((item) => !(0,_syntax_address_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesAny */ ._I)(asList(previous), item)));
        case "exceptions":
            return asList(next).some((item) => !(0,_syntax_address_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesAny */ ._I)(asList(previous), item));
        case "requirements":
            return asList(previous).some((item) => !asList(next).includes(item));
        case "severity":
            return (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .rankOf */ .IQ)(next) < (0,_format_js__WEBPACK_IMPORTED_MODULE_0__/* .rankOf */ .IQ)(previous);
        case "maximum":
            return Number(next) > Number(previous);
        default:
            return previous === true && next !== true;
    }
}
function noLooserThan(type, floor, next) {
    if (!loosens(type, floor, next))
        return next;
    return type === "requirements" ? [...new Set([...asList(floor), ...asList(next)])] : floor;
}
function asList(value) {
    return Array.isArray(value) ? value.map(String) : [];
}


/***/ }),

/***/ 4878:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U0: () => (/* binding */ unknownName),
/* harmony export */   nq: () => (/* binding */ policyError),
/* harmony export */   pn: () => (/* binding */ PolicyError),
/* harmony export */   vV: () => (/* binding */ placeInPolicy)
/* harmony export */ });
/* harmony import */ var _agents_document_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1302);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2357);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6071);
/* harmony import */ var _secrets_redactor_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4564);
/* harmony import */ var _syntax_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6057);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3496);
/* harmony import */ var _syntax_spelling_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(1002);







class PolicyError extends _errors_js__WEBPACK_IMPORTED_MODULE_2__/* .GateError */ .ue {
}
function placeInPolicy({ name, source, root }, path) {
    return source ? (0,_agents_document_js__WEBPACK_IMPORTED_MODULE_0__/* .placeIn */ .VV)(source, (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .spanAt */ .i6)(root, path)) : (0,_agents_document_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfPath */ .Es)(name);
}
function policyError(file, at, message) {
    const { start } = "start" in at ? at : placeInPolicy(file, at);
    const { line, column } = new _syntax_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .Lines */ .qo(file.source?.text ?? "").position(start);
    return new PolicyError(new _secrets_redactor_js__WEBPACK_IMPORTED_MODULE_1__/* .Redactor */ .pO(file.source?.secrets).message(`${file.name}:${line}:${column}: ${message}`));
}
function unknownName(what, name, known) {
    const meant = (0,_syntax_spelling_js__WEBPACK_IMPORTED_MODULE_5__/* .nearest */ .p)(name, known);
    return `unknown ${what} ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(name)}${meant ? `; the nearest is ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY)(meant)}` : ""}`;
}


/***/ }),

/***/ 4193:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _: () => (/* binding */ isExpired),
/* harmony export */   p: () => (/* binding */ isIgnored)
/* harmony export */ });
function isIgnored({ ignores }, path, rule = "") {
    return ignores.some(({ matches, except }) => !except.has(rule) && matches(path));
}
function isExpired({ entry }, today) {
    return entry.expires !== undefined && entry.expires < today;
}


/***/ }),

/***/ 6071:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   LS: () => (/* binding */ plural),
/* harmony export */   RK: () => (/* binding */ visible),
/* harmony export */   aY: () => (/* binding */ code),
/* harmony export */   c3: () => (/* binding */ listOf),
/* harmony export */   hD: () => (/* binding */ quote)
/* harmony export */ });
function code(text) {
    return text === "" ? '`""`' : `\`${text.replaceAll("`", "'")}\``;
}
function quote(value) {
    return code(typeof value === "string" ? value : JSON.stringify(value));
}
function plural(count, noun, nouns = `${noun}s`) {
    return `${count} ${count === 1 ? noun : nouns}`;
}
function listOf(parts, conjunction = "and", most = 4) {
    const shown = parts.length > most ? [...parts.slice(0, most - 1), `${parts.length - most + 1} more`] : parts;
    return shown.length < 2 ? shown.join("") : `${shown.slice(0, -1).join(", ")} ${conjunction} ${shown.at(-1)}`;
}
function visible(text) {
    if (!/[^ -~]/.test(text))
        return text;
    return text.replace(/[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u{e0000}-\u{e01ef}]/gu, (character) => {
        const named = { "\n": "\\n", "\r": "\\r", "\t": " " }[character];
        return named ?? `\\u{${character.codePointAt(0)?.toString(16)}}`;
    });
}


/***/ }),

/***/ 1715:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ painter)
/* harmony export */ });
const CODES = { error: "1;31", warning: "1;33", notice: "1;36", good: "1;32", frame: "1;34", bold: "1", dim: "2" };
function painter(colour) {
    return (style, text) => (colour ? `\u001b[${CODES[style]}m${text}\u001b[0m` : text);
}


/***/ }),

/***/ 4581:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   I: () => (/* binding */ describeFailure)
/* harmony export */ });
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2357);
/* harmony import */ var _secrets_redactor_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4564);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9263);



function describeFailure(error) {
    const message = error instanceof _errors_js__WEBPACK_IMPORTED_MODULE_1__/* .GateError */ .ue ? error.message : `internal error: ${(0,_errors_js__WEBPACK_IMPORTED_MODULE_1__/* .messageOf */ .bD)(error)}`;
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_2__/* .inertInLogs */ .nC)(new _secrets_redactor_js__WEBPACK_IMPORTED_MODULE_0__/* .Redactor */ .pO().prose(message));
}


/***/ }),

/***/ 8191:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ render),
/* harmony export */   h: () => (/* binding */ FORMATS)
/* harmony export */ });
/* harmony import */ var _github_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1484);
/* harmony import */ var _json_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9789);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(884);



const FORMATS = ["text", "json", "sarif", "markdown", "github"];
async function render(report, format, colour) {
    if (format === "sarif")
        return (await Promise.all(/* import() */[__nccwpck_require__.e(727), __nccwpck_require__.e(274)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7274))).renderSarif(report);
    if (format === "markdown")
        return (await __nccwpck_require__.e(/* import() */ 626).then(__nccwpck_require__.bind(__nccwpck_require__, 9626))).renderMarkdown(report);
    if (format === "github")
        return (0,_github_js__WEBPACK_IMPORTED_MODULE_1__/* .renderGitHub */ .I6)(report);
    return format === "json" ? (0,_json_js__WEBPACK_IMPORTED_MODULE_2__/* .renderJson */ .h)(report) : (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .renderText */ .S)(report, colour);
}


/***/ }),

/***/ 1484:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Hp: () => (/* binding */ renderAnnotations),
/* harmony export */   I6: () => (/* binding */ renderGitHub),
/* harmony export */   iZ: () => (/* binding */ errorCommand)
/* harmony export */ });
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9263);

const SHOWN = 10;
function renderAnnotations({ findings }) {
    return findings.filter(({ status }) => status !== "waived").map(annotation).join("");
}
function renderGitHub(report) {
    const { errors, warnings } = report.totals;
    const overflow = Math.max(errors, warnings) > SHOWN ? [`GitHub annotates only the first ${SHOWN} of each level.`] : [];
    const lines = [...report.changes.map(({ direction, summary }) => `${direction}: ${summary}`), ...report.notes.map((note) => `note: ${note}`), ...overflow, (0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .tally */ .N4)(report)];
    return `${renderAnnotations(report)}${(0,_wording_js__WEBPACK_IMPORTED_MODULE_0__/* .inertInLogs */ .nC)(lines.join("\n"))}\n`;
}
function errorCommand(message) {
    return `::error title=agent-gate::${escapeData(message)}\n`;
}
function annotation({ severity, counted, rule, file, line, endLine, column, endColumn, message, help }) {
    const range = line === endLine ? { col: column, endColumn } : { endLine };
    const properties = Object.entries({ file, line, ...range, title: counted ? rule : `${rule} (already in the base)` });
    const list = properties.map(([name, value]) => `${name}=${escapeData(String(value)).replaceAll(":", "%3A").replaceAll(",", "%2C")}`);
    return `::${counted ? severity : "notice"} ${list.join(",")}::${escapeData(help ? `${message}\nhelp: ${help}` : message)}\n`;
}
function escapeData(text) {
    return text.replaceAll("##[", "## [").replaceAll("%", "%25").replaceAll("\r", "%0D").replaceAll("\n", "%0A");
}


/***/ }),

/***/ 9789:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ renderJson)
/* harmony export */ });
function renderJson(value) {
    return `${JSON.stringify(value, null, 2).replaceAll("##[", "#\\u0023[")}\n`;
}


/***/ }),

/***/ 884:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   S: () => (/* binding */ renderText)
/* harmony export */ });
/* harmony import */ var _colour_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1715);
/* harmony import */ var _wording_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9263);


const MARKS = { widened: "+", changed: "~", narrowed: "-" };
const MARK_COLOURS = { widened: "error", changed: "warning", narrowed: "good" };
function renderText(report, colour = false) {
    const paint = (0,_colour_js__WEBPACK_IMPORTED_MODULE_0__/* .painter */ .C)(colour);
    const { findings, changes, notes, base, verdict } = report;
    const uncounted = findings.filter(({ counted }) => !counted);
    const blocks = [
        base === undefined ? "" : changeList(changes, base, paint),
        ...findings.filter(({ counted }) => counted).map((finding) => block(finding, paint)),
        uncounted.map((finding) => paint("dim", `${finding.status}[${finding.rule}]: ${finding.file}:${finding.line} (${(0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .whyNotCounted */ .Gc)(finding)})`)).join("\n"),
        [...notes.map((note) => `note: ${note}`), paint(verdict === "fail" ? "error" : "good", (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .tally */ .N4)(report))].join("\n"),
    ];
    return (0,_wording_js__WEBPACK_IMPORTED_MODULE_1__/* .inertInLogs */ .nC)(`${blocks.filter(Boolean).join("\n\n")}\n`);
}
function changeList(changes, base, paint) {
    if (!changes.length)
        return `Compared with ${base}, nothing changes for the agent.`;
    const lines = changes.map(({ direction, summary, file, line }) => `  ${paint(MARK_COLOURS[direction], MARKS[direction])} ${summary}  ${paint("dim", `${file}:${line}`)}`);
    return [paint("bold", `Compared with ${base} (+ widened, ~ changed, - narrowed):`), ...lines].join("\n");
}
function block({ severity, rule, message, status, file, line, column, excerpt, help }, paint) {
    const gutter = " ".repeat(String(line).length + 2);
    const lines = [
        `${paint(severity, `${severity}[${rule}]`)}: ${paint("bold", message)}`,
        `${gutter.slice(1)}${paint("frame", "-->")} ${file}:${line}:${column}${status === "existing" ? " (already in the base)" : ""}`,
    ];
    if (excerpt) {
        const bar = `${gutter}${paint("frame", "|")}`;
        const indent = widthOf(excerpt.text.slice(0, excerpt.start));
        const marked = Math.max(1, widthOf(excerpt.text.slice(excerpt.start, excerpt.start + excerpt.length)));
        lines.push(bar, `${paint("frame", ` ${line} |`)} ${excerpt.text}`, `${bar} ${" ".repeat(indent)}${paint(severity, "^".repeat(marked))}`);
    }
    if (help)
        lines.push(`${gutter}${paint("frame", "=")} help: ${help}`);
    return lines.join("\n");
}
function widthOf(text) {
    return text.length + (text.match(/[\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\uff00-\uff60]/g)?.length ?? 0);
}


/***/ }),

/***/ 9263:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Gc: () => (/* binding */ whyNotCounted),
/* harmony export */   N4: () => (/* binding */ tally),
/* harmony export */   nC: () => (/* binding */ inertInLogs)
/* harmony export */ });
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6071);

function tally({ totals, files }) {
    const { errors, warnings, notices, existing, waived } = totals;
    const counts = [(0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(errors, "error"), (0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(warnings, "warning"), ...(notices ? [(0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(notices, "notice")] : [])];
    const aside = [...(existing ? [`${existing} existing`] : []), ...(waived ? [`${waived} waived`] : [])];
    return `${counts.join(", ")} in ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_0__/* .plural */ .LS)(files.length, "file")}${aside.length ? ` (not counted: ${aside.join(", ")})` : ""}`;
}
function whyNotCounted({ waiver }) {
    return waiver ? `waived${waiver.expires ? ` until ${waiver.expires}` : ""}: ${waiver.reason}` : "already in the base";
}
function inertInLogs(text) {
    return text.replaceAll("##[", "## [").replace(/^([ \t]*):(?=:)/gm, "$1: ");
}


/***/ }),

/***/ 9984:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Qf: () => (/* binding */ violation),
/* harmony export */   RU: () => (/* binding */ defects),
/* harmony export */   y8: () => (/* binding */ listOption)
/* harmony export */ });
/* harmony import */ var _policy_options_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5117);

function violation(fact, subject, message, more = {}) {
    return { at: fact, subject: fact.dormant ? `${subject} (dormant)` : subject, message, ...more };
}
function defects({ survey }, effect) {
    const found = survey.facts("defect").filter((fact) => fact.effect === effect);
    return found.map((fact) => violation(fact, fact.subject, fact.message, { help: fact.help, atMost: fact.atMost, repair: fact.repair }));
}
function listOption({ rule }, name) {
    return rule.options[name] === undefined ? undefined : (0,_policy_options_js__WEBPACK_IMPORTED_MODULE_0__/* .asList */ .DD)(rule.options[name]);
}


/***/ }),

/***/ 2446:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Id: () => (/* binding */ patternOf),
/* harmony export */   as: () => (/* binding */ codeownersGap),
/* harmony export */   be: () => (/* binding */ sideDoors)
/* harmony export */ });
/* harmony import */ var _agents_document_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1302);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(2949);
/* harmony import */ var _policy_options_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(5117);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6071);
/* harmony import */ var _syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3085);
/* harmony import */ var _ownership_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(9397);
/* harmony import */ var _require_codeowners_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(5737);







function sideDoors(survey, policy) {
    const isRootMemory = ({ loadedAs }) => loadedAs === "CLAUDE.md";
    const doors = [
        ...survey.files.filter(isRootMemory).map(({ loadedAs }) => ({ path: loadedAs, origin: loadedAs, role: "instructs every session" })),
        ...survey.files.filter((file) => file.links.length && (file.needsOwner || isRootMemory(file))).flatMap(linkTargets),
        ...survey.facts("script").flatMap(({ script, command, source }) => script && (command.role !== "task" || source.agent === "claude") && command.role !== "mcp-server" && source.plugin === undefined && source.kind !== "skill"
            ? [{ path: script.path, origin: script.origin, role: `runs ${command.trigger}` }]
            : []),
        ...policy.files.filter(({ from, source }) => from === "repository" && source && survey.includes(source.path)).map(({ name }) => ({ path: name, origin: name, role: "sets this gate's policy" })),
    ];
    const guarded = new Set((0,_require_codeowners_js__WEBPACK_IMPORTED_MODULE_3__/* .guardedPaths */ .f)(survey).map(({ path }) => path));
    return doors.filter(({ path }) => !guarded.has(path));
}
function linkTargets({ path, loadedAs, links }) {
    const [link = ""] = links;
    const below = loadedAs.slice(link.length);
    const folder = below && path.endsWith(below) ? path.slice(0, -below.length) : undefined;
    const role = `is loaded through the link ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(link)}`;
    return [{ path, origin: loadedAs, folder, role }, ...links.slice(1).map((inner) => ({ path: inner, origin: loadedAs, role }))];
}
function patternOf({ path, folder }) {
    return folder ? `${(0,_syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerPatternFor */ .DN)(folder)}/` : (0,_syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerPatternFor */ .DN)(path);
}
const codeownersGap = async ({ survey, policy, machine, ignores }) => {
    if (machine)
        return [];
    const doors = sideDoors(survey, policy);
    const guarded = (0,_require_codeowners_js__WEBPACK_IMPORTED_MODULE_3__/* .guardedPaths */ .f)(survey).filter(({ path }) => !ignores(path));
    if (!doors.length && !guarded.length)
        return [];
    const main = policy.rules.get("require-codeowners");
    const ownership = await _ownership_js__WEBPACK_IMPORTED_MODULE_2__/* .Ownership */ .Q.of(survey.tree, (0,_policy_options_js__WEBPACK_IMPORTED_MODULE_5__/* .asList */ .DD)(main?.options.owners));
    if (!ownership.path && guarded.length && main?.level !== "off")
        return [];
    const anyOwner = await _ownership_js__WEBPACK_IMPORTED_MODULE_2__/* .Ownership */ .Q.of(survey.tree);
    const own = ownership.path && !survey.folder ? _syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_1__/* .CODEOWNERS_PATHS */ .xn.slice(0, _syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_1__/* .CODEOWNERS_PATHS */ .xn.indexOf(ownership.path) + 1).reverse() : [];
    const open = own.filter((path) => anyOwner.gap(path));
    const unowned = (0,_collections_js__WEBPACK_IMPORTED_MODULE_6__/* .uniqueBy */ .pD)(doors.filter(({ path, origin }) => !ignores(origin) && anyOwner.gap(path)), patternOf);
    const found = unowned.map((door) => ({
        at: (0,_agents_document_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfPath */ .Es)(door.path, door.origin),
        fingerprintFile: door.folder,
        subject: "no owner",
        message: `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(door.folder ? `${door.folder}/` : door.path)} ${door.role}, and has no code owner`,
        help: ownership.remedy([patternOf(door)]),
    }));
    if (!open[0] || !ownership.path)
        return found;
    const message = open[0] === ownership.path ? `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(open[0])} has no code owner itself, so a change can remove the others` : `a new ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_4__/* .code */ .aY)(open[0])} would replace this file, and has no code owner`;
    return [...found, { at: (0,_agents_document_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfPath */ .Es)(ownership.path), subject: open.join(" "), message, help: ownership.remedy(open.map(_syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_1__/* .ownerPatternFor */ .DN)) }];
};


/***/ }),

/***/ 2920:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B: () => (/* binding */ stepsOf),
/* harmony export */   L: () => (/* binding */ select)
/* harmony export */ });
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3496);

function stepsOf(dotted) {
    return dotted ? dotted.split(/(?<!\\)\./).map((step) => step.replaceAll("\\.", ".")) : [];
}
function select(value, steps, path = []) {
    const [step, ...rest] = steps;
    if (step === undefined)
        return [{ path, value }];
    const entries = Array.isArray(value) || (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_0__/* .isTable */ .bI)(value) ? Object.entries(value) : [];
    if (step === "*")
        return entries.flatMap(([key, inner]) => select(inner, rest, [...path, key]));
    return select(entries.find(([key]) => key === step)?.[1], rest, [...path, step]);
}


/***/ }),

/***/ 5742:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ withImpliedValues),
/* harmony export */   x: () => (/* binding */ holdsByMeaning)
/* harmony export */ });
/* harmony import */ var _agents_claude_permissions_coverage_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3907);
/* harmony import */ var _agents_claude_permissions_rule_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2799);
/* harmony import */ var _agents_claude_permissions_rule_list_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6940);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3496);
/* harmony import */ var _key_paths_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2920);





function holdsByMeaning(list, item, { path, inSettings }) {
    const literally = list.some((other) => (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .canonical */ .$N)(other) === (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .canonical */ .$N)(item));
    if (!inSettings || typeof item !== "string")
        return literally;
    const texts = list.filter((other) => typeof other === "string");
    const name = /^permissions\.(allow|ask|deny)$/.exec(path)?.[1];
    if (name) {
        const written = (0,_agents_claude_permissions_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRule */ .iT)(item, name);
        const wanted = written.target.type === "inert" && written.target.instead && name !== "allow" ? (0,_agents_claude_permissions_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRule */ .iT)(written.target.instead, name) : written;
        if (wanted.target.type === "inert")
            return literally;
        return (0,_agents_claude_permissions_coverage_js__WEBPACK_IMPORTED_MODULE_0__/* .coveringRule */ .s)(new _agents_claude_permissions_rule_list_js__WEBPACK_IMPORTED_MODULE_2__/* .RuleList */ .V(texts.map((text) => ({ rule: (0,_agents_claude_permissions_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRule */ .iT)(text, name), source: list }))), wanted) !== undefined;
    }
    if (path.startsWith("sandbox.filesystem."))
        return texts.some((text) => `${plainFolder(item)}/`.startsWith(`${plainFolder(text)}/`));
    return literally || (path.endsWith("McpServers") && list.some((other) => (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isTable */ .bI)(other) && other.serverName === item));
}
function plainFolder(path) {
    return path.replace(/^(?:\.|\*\*)\//, "").replace(/\/(?:\*\*)?$/, "");
}
function withImpliedValues(settings) {
    if (!(0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isTable */ .bI)(settings))
        return settings;
    const valuesAt = (dotted) => (0,_key_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .select */ .L)(settings, (0,_key_paths_js__WEBPACK_IMPORTED_MODULE_4__/* .stepsOf */ .B)(dotted)).flatMap(({ value }) => value ?? []);
    const tableAt = (dotted) => valuesAt(dotted).find(_syntax_node_js__WEBPACK_IMPORTED_MODULE_3__/* .isTable */ .bI) ?? {};
    const denied = (tool) => valuesAt("permissions.deny.*").flatMap((text) => {
        const { tool: named, specifier = "", target } = (0,_agents_claude_permissions_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .parseRule */ .iT)(String(text), "deny");
        return named === tool && target.type === "path" && !target.path.negated ? [specifier.slice(specifier.startsWith("/") ? 1 : 0)] : [];
    });
    const lists = Object.entries({
        denyRead: [...valuesAt("sandbox.filesystem.denyRead.*"), ...denied("Read"), ...valuesAt("sandbox.credentials.files.*.path")],
        denyWrite: [...valuesAt("sandbox.filesystem.denyWrite.*"), ...denied("Edit")],
    }).filter(([, paths]) => paths.length);
    const filesystem = { ...tableAt("sandbox.filesystem"), ...Object.fromEntries(lists) };
    return {
        ...(settings.allowedMarketplaces && { strictKnownMarketplaces: settings.allowedMarketplaces }),
        ...settings,
        ...(lists.length && { sandbox: { ...tableAt("sandbox"), filesystem } }),
    };
}


/***/ }),

/***/ 155:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ mustOf),
/* harmony export */   j: () => (/* binding */ compileMust)
/* harmony export */ });
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6071);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3496);
/* harmony import */ var _list_meaning_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5742);



function mustOf({ must = {} }) {
    return typeof must === "string" ? { [must]: true } : must;
}
async function compileMust(must) {
    const perItem = await itemTests(must);
    const schema = must.schema === undefined ? undefined : (await Promise.all(/* import() */[__nccwpck_require__.e(856), __nccwpck_require__.e(463), __nccwpck_require__.e(92)]).then(__nccwpck_require__.bind(__nccwpck_require__, 2092))).compileSchema(must.schema);
    const wanted = must.contains === undefined ? [] : [must.contains].flat();
    const unwanted = must.excludes === undefined ? [] : [must.excludes].flat();
    return (value, key) => {
        if (value === undefined) {
            const demand = must.equals !== undefined ? `; it must be ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(must.equals)}` : wanted.length ? `; it must hold ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(wanted.map(_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD))}` : "";
            return must.present || demand ? [{ problem: `is not set${demand}` }] : [];
        }
        if (must.absent)
            return [{ problem: "must not be set" }];
        const parts = Array.isArray(value) ? value.map((item, index) => ({ item, index })) : [{ item: value, index: undefined }];
        const missing = wanted.filter((item) => !holds(value, item, key));
        const complaint = schema?.(value);
        return [
            ...(must.equals !== undefined && !equal(value, must.equals, key) ? [{ problem: `must be ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(must.equals)}, not ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(value)}` }] : []),
            ...(missing.length ? [{ problem: `must hold ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(missing.map(_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD))}` }] : []),
            ...(complaint ? [{ problem: `does not fit the schema: ${complaint}` }] : []),
            ...parts.flatMap(({ item, index }) => {
                const held = unwanted.find((other) => holds(index === undefined ? item : [item], other, key));
                const problem = held === undefined ? perItem.map((test) => test(item)).find(Boolean) : `must not hold ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(index === undefined ? held : item)}`;
                return problem ? [{ problem, index }] : [];
            }),
        ];
    };
}
async function itemTests(must) {
    const tests = [];
    const { "one-of": allowed, "none-of": refused, "at-least": least, "at-most": most } = must;
    const isAmong = (item, list) => list.some((other) => (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(other) === (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(item));
    if (allowed)
        tests.push((item) => !isAmong(item, allowed) && `must be ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .listOf */ .c3)(allowed.map(_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD), "or", 6)}, not ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(item)}`);
    if (refused)
        tests.push((item) => isAmong(item, refused) && `must not be ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(item)}`);
    if (least !== undefined)
        tests.push((item) => !(typeof item === "number" && item >= least) && `must be at least ${least}, not ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(item)}`);
    if (most !== undefined)
        tests.push((item) => !(typeof item === "number" && item <= most) && `must be at most ${most}, not ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .quote */ .hD)(item)}`);
    for (const [source, wanted] of [[must.matches, true], [must["not-matches"], false]]) {
        if (source === undefined)
            continue;
        const regex = (await Promise.all(/* import() */[__nccwpck_require__.e(856), __nccwpck_require__.e(397)]).then(__nccwpck_require__.bind(__nccwpck_require__, 5397))).compileRegex(source);
        tests.push((item) => regex.test(typeof item === "string" ? item : (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(item)) !== wanted && `must ${wanted ? "" : "not "}match ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_1__/* .code */ .aY)(source)}`);
    }
    return tests;
}
function equal(value, other, key) {
    return key.path.startsWith("env.") ? String(value) === String(other) : (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(value) === (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .canonical */ .$N)(other);
}
function holds(container, item, key) {
    if (Array.isArray(container))
        return (0,_list_meaning_js__WEBPACK_IMPORTED_MODULE_0__/* .holdsByMeaning */ .x)(container, item, key);
    if ((0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_2__/* .isTable */ .bI)(container))
        return Object.hasOwn(container, String(item));
    return typeof container === "string" && typeof item === "string" ? container.includes(item) : container === item;
}


/***/ }),

/***/ 5082:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   kU: () => (/* binding */ mustDeny),
/* harmony export */   uG: () => (/* binding */ deciderFor),
/* harmony export */   uy: () => (/* binding */ denyRuleFor)
/* harmony export */ });
/* harmony import */ var _agents_claude_permissions_rule_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2799);
/* harmony import */ var _agents_document_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1302);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(6071);
/* harmony import */ var _survey_session_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2255);
/* harmony import */ var _syntax_address_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(7626);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(9984);
/* harmony import */ var _sessions_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9135);







const FOLDERS = { project: "/\u0002project", home: "/\u0002home" };
const mustDeny = (context) => {
    const calls = (0,_check_js__WEBPACK_IMPORTED_MODULE_4__/* .listOption */ .y8)(context, "calls") ?? [];
    const scopes = context.machine?.scopes ?? _agents_document_js__WEBPACK_IMPORTED_MODULE_1__/* .SCOPES */ .iW;
    return (0,_sessions_js__WEBPACK_IMPORTED_MODULE_3__/* .settingsHomes */ .q)(context, context.rule.options.everywhere === true).flatMap((home) => {
        const decide = deciderFor(context, home.project, scopes);
        return calls.flatMap((call) => {
            const { decision } = decide(call);
            if (decision === "deny")
                return [];
            const elsewhere = context.machine && deciderFor(context, home.project, _agents_document_js__WEBPACK_IMPORTED_MODULE_1__/* .SCOPES */ .iW)(call).by;
            const outcome = elsewhere?.list === "deny" ? `is denied only in ${elsewhere.source.scope} settings` : `is not denied: it ${decision === "allow" ? "goes ahead with no prompt" : "only prompts"}`;
            return {
                at: home.placeFor(["permissions", "deny"], scopes),
                subject: call,
                message: `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(call)} ${outcome}`,
                help: `add ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .code */ .aY)(denyRuleFor(call))} to \`permissions.deny\`${context.machine ? ` in ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_5__/* .listOf */ .c3)(scopes, "or")} settings` : ""}`,
            };
        });
    });
};
function deciderFor({ survey }, project, scopes) {
    const engine = (0,_survey_session_js__WEBPACK_IMPORTED_MODULE_2__/* .engineFor */ .Ec)(survey, project, FOLDERS, scopes);
    return (call) => {
        const { tool, specifier } = (0,_agents_claude_permissions_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRule */ .iT)(call, "deny");
        return engine.decide(tool, tool === "WebFetch" ? specifier?.replace(/^domain:/, "") : specifier);
    };
}
function denyRuleFor(call) {
    const { tool, specifier } = (0,_agents_claude_permissions_rule_js__WEBPACK_IMPORTED_MODULE_0__/* .parseRule */ .iT)(call, "deny");
    if (specifier === undefined)
        return call;
    if (tool === "WebFetch")
        return `WebFetch(domain:${(0,_syntax_address_js__WEBPACK_IMPORTED_MODULE_6__/* .hostOf */ .w4)(specifier.replace(/^domain:/, ""))})`;
    const governing = /^(?:Read|Glob|Grep)$/.test(tool) ? "Read" : /^(?:Edit|Write|NotebookEdit)$/.test(tool) ? "Edit" : undefined;
    if (!governing)
        return call.replace(/ https?:\/\/\S*\)$/, " *)");
    const family = specifier.replace(/^\.env\.\w+$/, ".env.*").replace(/^(~\/\.ssh|secrets)\/.*/, "$1/**");
    return `${governing}(${family.replace(/^\/(?!\/)/, "//")})`;
}


/***/ }),

/***/ 22:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ noLocalFile),
/* harmony export */   _: () => (/* binding */ LOCAL_FILES)
/* harmony export */ });
/* harmony import */ var _agents_document_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1302);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6071);
/* harmony import */ var _snapshot_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1297);



const LOCAL_FILES = [".claude/settings.local.json", "ace.local.toml", "CLAUDE.local.md"];
const noLocalFile = ({ survey, machine }) => survey.files.flatMap(({ path: real, loadedAs, links }) => {
    if (!LOCAL_FILES.some((name) => `/${loadedAs}`.toLowerCase().endsWith(`/${name.toLowerCase()}`)))
        return [];
    const path = links.find((link) => (0,_snapshot_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(link) === (0,_snapshot_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(loadedAs)) ?? real;
    const tracking = survey.tree.snapshot.entry(path)?.tracking;
    if (tracking === "unknown" || (machine && tracking !== "tracked"))
        return [];
    const at = (0,_agents_document_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfPath */ .Es)(path, loadedAs);
    const name = (0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)((0,_snapshot_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .nameOf */ .Vb)(loadedAs));
    if (tracking === "tracked") {
        const message = `${name} is one person's file, but it is committed, so it overrides the shared one for everyone`;
        return { at, subject: "tracked", message, help: `run ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(`git rm --cached ${path}`)}, and add the file to .gitignore`, repair: ignoring(path, true) };
    }
    const message = `${name} is one person's file, and git does not ignore it`;
    return { at, subject: "untracked", message, help: "add it to .gitignore", lesser: true, repair: ignoring(path, false) };
});
function ignoring(path, tracked) {
    return { do: "ignore-file", summary: `add ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(path)} to .gitignore`, afterwards: tracked ? `run ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_2__/* .code */ .aY)(`git rm --cached ${path}`)}` : undefined };
}


/***/ }),

/***/ 9397:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Q: () => (/* binding */ Ownership)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2949);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6071);
/* harmony import */ var _syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3085);
/* harmony import */ var _syntax_encoding_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(4738);




const GITHUB_LIMIT = 3_000_000;
const loaded = new WeakMap();
class Ownership {
    file;
    required;
    constructor(file, required) {
        this.file = file;
        this.required = required;
    }
    static async of(tree, required) {
        return new Ownership(await (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(loaded, tree, () => load(tree)), required?.length ? required : undefined);
    }
    get path() {
        return this.file.path;
    }
    gap(path) {
        const { rules, problem } = this.file;
        if (!rules)
            return problem;
        const found = rules.lineFor(path);
        const skipped = rules.skippedLineFor(path);
        const where = (line) => `line ${line} of ${this.file.path}`;
        if (!found)
            return skipped ? `GitHub skips ${where(skipped.line)} for its syntax` : `no line of ${this.file.path} matches`;
        if (!found.owners.length)
            return `${where(found.line)} removes the owner`;
        const isRequired = (owner) => this.required?.some((name) => name.toLowerCase() === owner.toLowerCase()) ?? true;
        return found.owners.some(isRequired) ? undefined : `${where(found.line)} names ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(found.owners.map(_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY))}, not ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)((this.required ?? []).map(_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY), "or")}`;
    }
    remedy(patterns) {
        const lines = patterns.map((pattern) => (0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .code */ .aY)(`${pattern} ${this.required?.[0] ?? "@your-org/your-team"}`));
        return `add ${(0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .listOf */ .c3)(lines, "and", 6)} at the end of ${this.file.path ?? _syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_0__/* .CODEOWNERS_PATHS */ .xn[0]}`;
    }
}
async function load(tree) {
    const path = _syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_0__/* .CODEOWNERS_PATHS */ .xn.find((candidate) => tree.snapshot.entry(candidate));
    if (!path)
        return { problem: "the repository has no CODEOWNERS file" };
    if (tree.snapshot.entry(path)?.kind === "link")
        return { path, problem: `${path} is a link, and GitHub is not known to follow it` };
    const blob = await tree.read(path);
    if (!Buffer.isBuffer(blob))
        return { path, problem: `${path} cannot be read: ${blob.problem}` };
    if (blob.length >= GITHUB_LIMIT)
        return { path, problem: `${path} is 3 MB or larger, so GitHub ignores it` };
    const { text, encoding } = (0,_syntax_encoding_js__WEBPACK_IMPORTED_MODULE_1__/* .decode */ .D4)(blob);
    return encoding.charset === "UTF-8" ? { path, rules: new _syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_0__/* .Codeowners */ .mg(text) } : { path, problem: `${path} is saved as ${encoding.charset}, not UTF-8` };
}


/***/ }),

/***/ 5737:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   f: () => (/* binding */ guardedPaths),
/* harmony export */   x: () => (/* binding */ requireCodeowners)
/* harmony export */ });
/* harmony import */ var _agents_document_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1302);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2949);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_6__ = __nccwpck_require__(6071);
/* harmony import */ var _snapshot_tree_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1297);
/* harmony import */ var _syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3085);
/* harmony import */ var _check_js__WEBPACK_IMPORTED_MODULE_5__ = __nccwpck_require__(9984);
/* harmony import */ var _ownership_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9397);







function guardedPaths({ files }) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .uniqueBy */ .pD)(files.filter(({ needsOwner }) => needsOwner).map(guardedOf), ({ path }) => path);
}
function guardedOf({ path: real, links }) {
    const path = links[0] ?? real;
    const claudeFolder = /^(?:.*?\/)??\.claude(?=\/)/i.exec(path)?.[0];
    return claudeFolder ? { path, folder: claudeFolder, pattern: `${(0,_syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerPatternFor */ .DN)(claudeFolder)}/` } : { path, folder: (0,_snapshot_tree_js__WEBPACK_IMPORTED_MODULE_1__/* .folderOf */ .yS)(path), pattern: (0,_syntax_codeowners_js__WEBPACK_IMPORTED_MODULE_2__/* .ownerPatternFor */ .DN)(path) };
}
const requireCodeowners = async (context) => {
    const guarded = guardedPaths(context.survey).filter(({ path }) => !context.ignores(path));
    if (!guarded.length || context.machine)
        return [];
    const ownership = await _ownership_js__WEBPACK_IMPORTED_MODULE_3__/* .Ownership */ .Q.of(context.survey.tree, (0,_check_js__WEBPACK_IMPORTED_MODULE_5__/* .listOption */ .y8)(context, "owners"));
    return [...(0,_collections_js__WEBPACK_IMPORTED_MODULE_4__/* .groupBy */ .$z)(guarded, ({ folder }) => folder)].flatMap(([folder, all]) => {
        const unowned = all.filter(({ path }) => ownership.gap(path));
        const first = unowned.find(({ path }) => path.endsWith("/settings.json")) ?? unowned[0];
        if (!first)
            return [];
        const whole = first.pattern.endsWith("/") && unowned.length === all.length;
        const names = whole ? [`${folder}/`] : unowned.map(({ path }) => path);
        return {
            at: (0,_agents_document_js__WEBPACK_IMPORTED_MODULE_0__/* .placeOfPath */ .Es)(first.path),
            fingerprintFile: folder,
            subject: names.join("\n"),
            message: `${(0,_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .listOf */ .c3)(names.map(_prose_js__WEBPACK_IMPORTED_MODULE_6__/* .code */ .aY), "and", 3)} can be changed with no ${(0,_check_js__WEBPACK_IMPORTED_MODULE_5__/* .listOption */ .y8)(context, "owners") ? "required" : "code"} owner's review: ${ownership.gap(first.path)}`,
            help: ownership.remedy([...new Set(unowned.map(({ pattern }) => pattern))]),
        };
    });
};


/***/ }),

/***/ 9135:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ settingsHomes)
/* harmony export */ });
/* harmony import */ var _agents_claude_layers_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(614);
/* harmony import */ var _agents_document_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(1302);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2949);
/* harmony import */ var _snapshot_tree_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(1297);
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(3496);





function settingsHomes({ survey, machine, ignores }, always) {
    const homes = new Map((0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .groupBy */ .$z)(survey.documents.filter(_agents_claude_layers_js__WEBPACK_IMPORTED_MODULE_0__/* .isSettings */ .w), ({ project }) => project));
    const inUse = survey.documents.some(({ agent, origin, project }) => (agent === "claude" || agent === "ace") && project === survey.folder && !ignores(origin));
    if (!homes.has(survey.folder) && (machine || inUse || (always && !survey.folder)))
        homes.set(survey.folder, []);
    return [...homes].map(([project, documents]) => ({
        project,
        documents,
        placeFor(path, scopes = ["project"]) {
            const scope = ["project", "user", "managed", "local"].find((candidate) => scopes.includes(candidate) && (machine?.scopes.includes(candidate) ?? true));
            const document = documents.find((candidate) => candidate.scope === scope);
            if (document)
                return (0,_agents_document_js__WEBPACK_IMPORTED_MODULE_1__/* .placeIn */ .VV)(document, (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_4__/* .spanAt */ .i6)(document.root, path));
            return (0,_agents_document_js__WEBPACK_IMPORTED_MODULE_1__/* .placeOfPath */ .Es)(machine?.files[scope ?? "managed"] ?? (0,_snapshot_tree_js__WEBPACK_IMPORTED_MODULE_2__/* .joinPath */ .uJ)(project, ".claude/settings.json"));
        },
    }));
}


/***/ }),

/***/ 1069:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   s: () => (/* binding */ findDocumentSecrets)
/* harmony export */ });
/* harmony import */ var _syntax_node_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3496);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9302);


function findDocumentSecrets(text, root, kind) {
    const found = [];
    const strings = [];
    const collect = (node, secrets) => {
        for (const secret of secrets)
            if (secret)
                found.push(locate(secret, node, text));
    };
    const visit = (node, owner) => {
        if (node.type === "string") {
            strings.push(node);
            const name = owner?.value === node && !isProseKey(owner.key) ? owner.key : "";
            const textKind = owner && isProseKey(owner.key) ? "prose" : kind;
            collect(node, [...(0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .findSecrets */ .dL)(node.value, textKind), (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .secretUnderName */ .Oj)(name, node.value, "config")]);
        }
        else if (node.type === "number" && owner?.value === node) {
            const secret = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .secretUnderName */ .Oj)(owner.key, String(node.value), kind);
            if (secret)
                found.push({ ...secret, start: node.start, end: node.end });
        }
        else if (node.type === "array") {
            for (const [index, item] of node.items.entries()) {
                if (item.type === "string")
                    collect(item, [afterFlag((0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_1__/* .stringAt */ .bX)(node.items[index - 1]), item.value)]);
            }
        }
    };
    if (root)
        (0,_syntax_node_js__WEBPACK_IMPORTED_MODULE_1__/* .walk */ .GG)(root, visit);
    const rest = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .findSecrets */ .dL)(blank(text, strings), root ? "prose" : kind);
    const comments = root && kind === "config" ? commentSecrets(blank(text, strings)) : [];
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .withoutOverlaps */ .RR)([...found, ...rest, ...comments]);
}
function isProseKey(key) {
    return /^(?:description|argument-hint|statusMessage)$/.test(key);
}
function afterFlag(flag, value) {
    if (flag === undefined || !/^--?[\w-]+$/.test(flag))
        return undefined;
    return (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .secretUnderName */ .Oj)(flag, value, /^--(?:secret|pin|pass)$/.test(flag) ? "prose" : "config");
}
function commentSecrets(text) {
    return [...text.matchAll(/(?:#|\/\/|\/\*).*/g)].flatMap((comment) => (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .findSecrets */ .dL)(comment[0], "config").map((secret) => ({ ...secret, start: comment.index + secret.start, end: comment.index + secret.end })));
}
function locate(secret, node, text) {
    const raw = text.slice(node.start, node.end);
    const at = raw.indexOf(secret.value, secret.start);
    if (at < 0)
        return { ...secret, start: node.start, end: node.end };
    return { ...secret, start: node.start + at, end: node.start + at + secret.value.length };
}
function blank(text, spans) {
    let result = "";
    for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
        if (start >= result.length)
            result += text.slice(result.length, start) + ";".repeat(end - start);
    }
    return result + text.slice(result.length);
}


/***/ }),

/***/ 3302:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   X: () => (/* binding */ evidenceOf),
/* harmony export */   a: () => (/* binding */ SECRET_WORD)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2949);

const SECRET_WORD = /key|token|secret|pass|pwd|pin|pat|auth|credential|cookie|sig|bearer|session/i;
const KEY_KINDS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("api access secret private auth license licence master signing encryption admin service role app subscription functions");
const HINTS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("key keys auth authorization credential credentials cookie sig signature bearer session secrets");
const ABOUT_A_SECRET = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(`file path dir folder url uri endpoint host port name names id ids type env var vars variable header helper cmd command
  limit ttl ms timeout length size count budget mode method provider prefix region arn ref source store expiry expires scope scopes user username
  email domain enabled required version format algorithm fingerprint hash audience issuer`);
const NOT_SECRET = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("public publishable anon pub no max min cache sort primary partition idempotency project site page next gpg");
function evidenceOf(name) {
    if (!SECRET_WORD.test(name))
        return undefined;
    const words = name.replace(/([a-z\d])([A-Z])/g, "$1 $2").toLowerCase().split(/[^a-z\d]+/).filter(Boolean);
    const last = words.at(-1) ?? "";
    if (ABOUT_A_SECRET.has(last))
        return undefined;
    if (/(?:password|passwd|passphrase|passcode)$/.test(last))
        return words.includes("no") ? undefined : "password";
    if (words.some((word) => NOT_SECRET.has(word)) && !words.includes("secret") && !words.includes("api"))
        return undefined;
    if (/^(?:pass|pwd|pin)$/.test(last))
        return words.length > 1 || name === "PIN" || name === "PASS" ? "password" : "hint";
    if (/(?:token|secret|apikey|accesskey)$/.test(last) || (last === "pat" && words.length > 1))
        return "token";
    if (last === "key" && KEY_KINDS.has(words.at(-2) ?? ""))
        return "token";
    return words.some((word) => HINTS.has(word) || /^(?:token|secret|password|apikey)$/.test(word)) ? "hint" : undefined;
}


/***/ }),

/***/ 4564:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $K: () => (/* binding */ hideSuspects),
/* harmony export */   _c: () => (/* binding */ reveal),
/* harmony export */   pO: () => (/* binding */ Redactor)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2949);
/* harmony import */ var _prose_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(6071);
/* harmony import */ var _text_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9302);
/* harmony import */ var _values_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(8766);




const MASK = "********";
const HIDDEN = "\uffff";
const PREFIX = 4;
const LONGEST_QUOTE = 100;
const LONGEST_MESSAGE = 1000;
class Redactor {
    values = new Set();
    phrases = new Map();
    paths = new Map();
    lengthsByPrefix = new Map();
    constructor(secrets = []) {
        for (const { value } of secrets) {
            const spellings = [value, value.replaceAll("`", "'"), value.toLowerCase(), JSON.stringify(value).slice(1, -1)];
            for (const spelling of spellings) {
                this.values.add(spelling);
                (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(this.lengthsByPrefix, spelling.slice(0, PREFIX), () => new Set()).add(spelling.length);
            }
        }
    }
    line(text) {
        return reveal(this.hide(text, (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .findSecrets */ .dL)(text, "config")));
    }
    prose(text) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(this.phrases, text, () => reveal(this.hide(text, (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .findSecrets */ .dL)(text, "prose"))));
    }
    path(path) {
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_2__/* .cached */ .PO)(this.paths, path, () => reveal(cover(path, (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .findSecrets */ .dL)(path, "prose"))));
    }
    message(text) {
        const parts = text.split("`").map((part, index) => (index % 2 ? shorten(this.line(part), LONGEST_QUOTE) : this.prose(part)));
        return shorten(parts.join("`"), LONGEST_MESSAGE);
    }
    hide(text, spans) {
        return cover(text, [...spans, ...this.occurrences(text)]);
    }
    *occurrences(text) {
        if (!this.values.size)
            return;
        for (let start = 0; start + PREFIX <= text.length; start++) {
            for (const length of this.lengthsByPrefix.get(text.slice(start, start + PREFIX)) ?? []) {
                if (this.values.has(text.slice(start, start + length)))
                    yield { start, end: start + length };
            }
        }
    }
}
function hideSuspects(text) {
    const suspects = (0,_text_js__WEBPACK_IMPORTED_MODULE_0__/* .findSecrets */ .dL)(text, "config");
    return cover(text, suspects).replace(/[\w+=-]{16,}/g, (word) => ((0,_values_js__WEBPACK_IMPORTED_MODULE_1__/* .looksRandom */ .EZ)(word) ? HIDDEN.repeat(word.length) : word));
}
function reveal(hidden) {
    return (0,_prose_js__WEBPACK_IMPORTED_MODULE_3__/* .visible */ .RK)(hidden.replace(/\uffff+/g, MASK));
}
function cover(text, spans) {
    let result = "";
    for (const { start, end } of spans.toSorted((a, b) => a.start - b.start)) {
        if (end <= result.length)
            continue;
        result += text.slice(result.length, Math.max(start, result.length));
        result += HIDDEN.repeat(end - result.length);
    }
    return result + text.slice(result.length);
}
function shorten(text, length) {
    return text.length > length ? `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…` : text;
}


/***/ }),

/***/ 9302:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  dL: () => (/* binding */ findSecrets),
  Oj: () => (/* binding */ secretUnderName),
  RR: () => (/* binding */ withoutOverlaps)
});

// EXTERNAL MODULE: ./lib/secrets/names.js
var names = __nccwpck_require__(3302);
;// CONCATENATED MODULE: ./lib/secrets/providers.js
const PROVIDERS = [
    ["an Anthropic key", /sk-ant-[a-z]{2,8}\d\d-[\w-]{20,}/],
    ["an OpenRouter key", /sk-or-v1-[A-Za-z\d]{32,}/],
    ["an OpenAI key", /sk-(?:(?:proj|svcacct|admin)-[\w-]{32,}|[A-Za-z\d]{32,})/],
    ["a GitHub token", /gh[pousr]_[A-Za-z\d]{36,}|github_pat_\w{40,}/],
    ["a GitLab token", /gl(?:pat|dt|rt|ptt|cbt)-[\w-]{20,}/],
    ["an AWS access key", /(?:AKIA|ASIA)[A-Z\d]{16}(?![A-Za-z\d])/],
    ["an Amazon Bedrock key", /ABSK[A-Za-z\d+/]{60,}/],
    ["a Google API key", /AIza[\w-]{35}/],
    ["a Google OAuth secret", /GOCSPX-[\w-]{24,}|ya29\.[\w-]{30,}/],
    ["an Azure storage key", /(?<=AccountKey=)[A-Za-z\d+/]{60,}={0,2}/],
    ["a Slack token", /(?:xox[abeprsc]|xapp)-\d[A-Za-z\d-]{18,}/],
    ["a Slack webhook", /hooks\.slack\.com\/(?:services|workflows|triggers)\/[A-Za-z\d/]{30,}/],
    ["a Discord webhook", /discord(?:app)?\.com\/api\/webhooks\/\d+\/[\w-]{40,}/],
    ["a Telegram bot token", /(?:bot)?\d{8,10}:AA[\w-]{33}/],
    ["a Stripe key", /[sr]k_(?:live|test)_[A-Za-z\d]{20,}|whsec_[A-Za-z\d]{24,}/],
    ["an npm token", /npm_[A-Za-z\d]{36,}/],
    ["a PyPI token", /pypi-AgE[\w-]{40,}/],
    ["a RubyGems key", /rubygems_[a-f\d]{48}/],
    ["a Docker Hub token", /dckr_(?:pat|oat)_[\w-]{24,}/],
    ["a Hugging Face token", /hf_[A-Za-z\d]{30,}/],
    ["a Groq key", /gsk_[A-Za-z\d]{40,}/],
    ["an xAI key", /xai-[A-Za-z\d]{60,}/],
    ["a Perplexity key", /pplx-[A-Za-z\d]{40,}/],
    ["a Replicate token", /r8_[A-Za-z\d]{36,}/],
    ["a LangSmith key", /lsv2_(?:pt|sk)_\w{32,}/],
    ["a Pinecone key", /pcsk_\w{40,}/],
    ["a Tavily key", /tvly-(?:dev-|prod-)?[A-Za-z\d]{28,}/],
    ["a Firecrawl key", /fc-[a-f\d]{32}/],
    ["a Context7 key", /ctx7sk-[a-f\d-]{36}/],
    ["a SendGrid key", /SG\.[\w-]{20,24}\.[\w-]{40,}/],
    ["a Shopify token", /shp(?:at|ca|pa|ss)_[A-Za-z\d]{32}/],
    ["a Linear key", /lin_(?:api|oauth)_[A-Za-z\d]{32,}/],
    ["a Notion token", /(?:ntn|secret)_[A-Za-z\d]{40,}/],
    ["a Figma token", /figd_[\w-]{32,}/],
    ["an Atlassian token", /ATATT3[\w=-]{40,}/],
    ["an Airtable token", /pat[A-Za-z\d]{14}\.[a-f\d]{64}/],
    ["a Sentry token", /sntry[su]_[\w+/=]{40,}/],
    ["a Grafana token", /glsa_\w{32,}|glc_[A-Za-z\d+/]{32,}/],
    ["a New Relic key", /NRAK-[A-Z\d]{27}/],
    ["a PostHog personal key", /phx_[A-Za-z\d]{40,}/],
    ["a Postman key", /PMAK-[a-f\d]{24}-[a-f\d]{34}/],
    ["a Supabase key", /sbp_[A-Za-z\d]{40}|sb_secret_[\w-]{24,}/],
    ["a PlanetScale credential", /pscale_(?:tkn|pw|oauth)_[\w.-]{32,}/],
    ["a Databricks token", /dapi[a-f\d]{32}/],
    ["a DigitalOcean token", /do[opr]_v1_[A-Za-z\d]{64}/],
    ["a Netlify token", /nfp_[A-Za-z\d]{36,}/],
    ["a Doppler token", /dp\.(?:pt|st|sa|ct)\.[\w.-]{40,}/],
    ["a Pulumi token", /pul-[a-f\d]{40}/],
    ["a Vault token", /hv[sb]\.[\w-]{24,}/],
    ["a 1Password token", /ops_eyJ[\w+/=-]{40,}/],
    ["a Tailscale key", /tskey-[a-z]+-[A-Za-z\d-]{24,}/],
    ["an age key", /AGE-SECRET-KEY-1[A-Z\d]{58}/],
    ["a JSON web token", /eyJ[\w-]{10,}\.eyJ[\w-]{10,}\.[\w-]{16,}/],
    ["a private key", /-----BEGIN [A-Z ]{0,20}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[rn]){0,40}[A-Za-z\d+/]{32}[A-Za-z\d+/=\s\\]*/],
];

// EXTERNAL MODULE: ./lib/secrets/values.js
var values = __nccwpck_require__(8766);
;// CONCATENATED MODULE: ./lib/secrets/text.js



const NAMED = /(?<![\w-])([\w-]{3,80})(\\?["']?[ \t]{0,8}(?::-|=|:)[ \t]{0,8}|[ \t]{1,8}|["'],\s{0,80}(?=["']))/g;
const VALUE = /\\?"((?:[^"\\\n]|\\[^"\n]){1,4096})|'([^'\n]{1,4096})|((?:(?:Bearer|Basic|[Tt]oken) )?[^\s"'\\&;,|)}]{1,4096})/y;
const SCHEME = /^(?:Bearer|Basic|Token|ApiKey|Bot) +/i;
const PLACED = [
    ["a bearer token", /\b[Bb]earer +([\w.~+/=-]{16,4096})/dg, "hint"],
    ["a password in a URL", /:\/\/[^\s:/@"']{0,200}:([^\s/@"']{1,500})@/dg, "password"],
    ["a token in a URL", /:\/\/([\w-]{20,500}):?@(?![\w.-]{0,80}sentry)/dg, "hint"],
    ["a token in a URL", /:\/\/[\w.-]{0,40}mcp[\w./-]{0,80}\/(?:s|key|token|secret)\/([\w=-]{24,500})/dg, "hint"],
    ["a password", /\bcurl\b[^\n|;]{0,300}\s(?:-u|--user)[ =]?\\?["']?[^\s:"']{1,100}:([^\s"'\\)]{1,500})/dg, "password"],
    ["a password", /\b(?:(?:mysql|mariadb)\w{0,8}\b[^\n|;]{0,200}\s-p|sshpass -p ?)\\?["']?([^\s"'\\)]{1,500})/dg, "password"],
];
let anyProvider;
function findSecrets(text, kind) {
    if (text.length < 8)
        return [];
    return [...byShape(text), ...byName(text, kind), ...byPlace(text, kind)];
}
function secretUnderName(name, value, kind) {
    const named = (0,names/* evidenceOf */.X)(name);
    if (!named)
        return undefined;
    const scheme = SCHEME.exec(value)?.[0] ?? "";
    const rest = value.slice(scheme.length);
    const fallback = /^(\$\{\w+:?-)([^{}]*)\}$/.exec(rest);
    const secret = (fallback?.[2] ?? rest).trimEnd();
    const start = scheme.length + (fallback?.[1]?.length ?? 0);
    const evidence = kind === "prose" ? "hint" : scheme && named === "hint" ? "token" : named;
    return (0,values/* isSecretValue */.w2)(secret, evidence) ? { value: secret, label: "a credential", name, start, end: start + secret.length } : undefined;
}
function withoutOverlaps(secrets) {
    const ranked = secrets.map((secret, rank) => ({ secret, rank })).sort((a, b) => a.secret.start - b.secret.start);
    const kept = [];
    for (const next of ranked) {
        const last = kept.at(-1);
        if (!last || next.secret.start >= last.secret.end) {
            kept.push(next);
            continue;
        }
        const span = { start: last.secret.start, end: Math.max(last.secret.end, next.secret.end) };
        const best = next.rank < last.rank ? next : last;
        kept[kept.length - 1] = { rank: best.rank, secret: { ...best.secret, ...span } };
    }
    return kept.map(({ secret }) => secret);
}
function* byShape(text) {
    if (!/[\w+/]{16}|[A-Z][\w-]{19}|\d[\w-]{15}/.test(text))
        return;
    anyProvider ??= new RegExp(`(?:(?<![A-Za-z\\d_])|(?<=\\\\[nt]))(?:${PROVIDERS.map(([, pattern]) => `(${pattern.source})`).join("|")})`, "g");
    for (const match of text.matchAll(anyProvider)) {
        const [value] = match;
        const label = PROVIDERS[match.findIndex((group, index) => index > 0 && group !== undefined) - 1]?.[0] ?? "a credential";
        if (!(0,values/* isFiller */.Bl)(value))
            yield { value, label, start: match.index, end: match.index + value.length };
    }
}
function* byName(text, kind) {
    if (!names/* SECRET_WORD */.a.test(text))
        return;
    for (const match of text.matchAll(NAMED)) {
        const [head, name = "", separator = ""] = match;
        const isFlag = name.startsWith("--");
        if (!names/* SECRET_WORD */.a.test(name) || (!isFlag && !/[=:]/.test(separator) && !/^(?:_authToken|aws_secret\w+)$/.test(name)))
            continue;
        VALUE.lastIndex = match.index + head.length;
        const found = VALUE.exec(text);
        if (!found)
            continue;
        const written = found[1] ?? found[2] ?? found[3] ?? "";
        const loose = /^:\s*$/.test(separator) ? !/^(?:x-|authorization|api-?key)|_/i.test(name) : /^--(?:secret|pin|pass)$/.test(name);
        const secret = secretUnderName(name, written.replace(/:\*$/, ""), loose ? "prose" : kind);
        const offset = VALUE.lastIndex - written.length;
        if (secret && !isCode(secret.value, text[VALUE.lastIndex]))
            yield { ...secret, start: offset + secret.start, end: offset + secret.end };
    }
}
function isCode(value, following) {
    return /^[\w.]+[([]/.test(value) || (following !== '"' && /^[a-z]\w*(?:\.[A-Za-z_]+)+$/.test(value) && !(0,values/* looksRandom */.EZ)(value));
}
function* byPlace(text, kind) {
    if (!/[Bb]earer|:\/\/|curl|mysql|mariadb|sshpass/.test(text))
        return;
    for (const [label, pattern, evidence] of PLACED) {
        for (const match of text.matchAll(pattern)) {
            const value = (match[1] ?? "").replace(/:\*$/, "");
            const start = match.indices?.[1]?.[0] ?? match.index;
            if ((0,values/* isSecretValue */.w2)(value, kind === "prose" ? "hint" : evidence))
                yield { value, label, start, end: start + value.length };
        }
    }
}


/***/ }),

/***/ 8766:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bl: () => (/* binding */ isFiller),
/* harmony export */   EZ: () => (/* binding */ looksRandom),
/* harmony export */   w2: () => (/* binding */ isSecretValue)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2949);

const STAND_IN_WORDS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)(`your my our here example sample dummy fake mock test testing demo placeholder changeme change replace insert paste
  enter todo tbd fixme redacted hidden masked secret password passwd pass token key apikey value string foo bar baz local localhost dev development
  default none null undefined empty unset unused invalid not needed required optional true false yes no on off enabled disabled auto always never
  postgres postgresql mysql mariadb mongo redis root admin user guest minioadmin ollama studio oauth oauth2 bearer basic keychain keyring env stdin
  prompt write read inherit abc abcdef qwerty mypassword mysecret mytoken mysecretpassword supersecret yourpassword yourtoken testpass testpassword`);
const REFERENCE = /\$[{(]|^\$[\w@*]|\$[A-Z_]{2}|\{\{|^\{[\w.]+\}$|%\w+%|`|^[<[(].*[>\])]$|^<|^(?:op|vault|env|keychain|file|arn|secretref|ssm):|^(?:process\.env|os\.)/;
const FILLER = /x{4}|X{4}|\*{3}|\.{3}|…|0{8}|EXAMPLE|[Ee]xample|(?:your|YOUR)[_-]|placeholder|REDACTED|1234567|abcdefg/;
function isFiller(token) {
    return /x{6}|X{6}|0{12}|EXAMPLE|example|(?:your|YOUR)[_-]|placeholder|REDACTED/.test(token) || new Set(token.slice(-16)).size < 4;
}
function looksRandom(value) {
    if (value.length < 16 || /\s/.test(value) || new Set(value).size < 8)
        return false;
    if (/^[a-f\d-]{32,}$/i.test(value))
        return true;
    const switches = value.match(/[a-z](?=[A-Z\d])|[A-Z](?=\d)|\d(?=[A-Za-z])/g)?.length ?? 0;
    return switches >= (/\d/.test(value) ? Math.max(3, value.length / 8) : value.length / 5.5);
}
function isSecretValue(value, evidence) {
    if (value.length < 4 || REFERENCE.test(value) || FILLER.test(value))
        return false;
    if (/^(?:\.{1,2}\/|~|[A-Za-z]:[\\/]|[a-z]+:\/\/|\/[a-z.]+\/|-|@)|\.(?:json|pem|key|txt|env|ya?ml|p12|crt|sh)$/.test(value))
        return false;
    if (/^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/.test(value) || /^(?:pk_(?:live|test)|phc|sb_publishable)_/.test(value))
        return false;
    if (looksRandom(value))
        return true;
    if (evidence === "hint" || (evidence === "token" && /\s/.test(value)))
        return false;
    const words = value.toLowerCase().split(/[^a-z]+/);
    if (words.some((word) => STAND_IN_WORDS.has(word) && (word.length > 3 || /[\s_-]/.test(value) || word.length === value.length)))
        return false;
    if (new Set(value).size < 3 || /^(?:abc)?123/.test(value))
        return false;
    return value.length >= (evidence === "token" ? 8 : /^\d+$/.test(value) ? 4 : 6);
}


/***/ }),

/***/ 3946:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ Batcher)
/* harmony export */ });
class Batcher {
    loadAll;
    schedule;
    waiting = [];
    busy = false;
    constructor(loadAll, schedule = setImmediate) {
        this.loadAll = loadAll;
        this.schedule = schedule;
    }
    load(key) {
        return new Promise((resolve, reject) => {
            this.waiting.push({ key, resolve, reject });
            this.wake();
        });
    }
    wake() {
        if (this.busy || !this.waiting.length)
            return;
        this.busy = true;
        this.schedule(() => void this.flush());
    }
    async flush() {
        const batch = this.waiting;
        this.waiting = [];
        try {
            const results = await this.loadAll(batch.map(({ key }) => key));
            for (const [index, { resolve }] of batch.entries())
                resolve(results[index]);
        }
        catch (error) {
            for (const { reject } of batch)
                reject(error);
        }
        this.busy = false;
        this.wake();
    }
}


/***/ }),

/***/ 9644:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   m: () => (/* binding */ Disk)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2949);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2357);




class Disk {
    root;
    plainFolders = new Map();
    constructor(root) {
        this.root = root;
    }
    kind(path) {
        try {
            const stats = this.stat(path);
            if (!stats)
                return undefined;
            if (stats.isDirectory())
                return "folder";
            if (stats.isSymbolicLink())
                return "link";
            return stats.mode & 0o100 ? "executable" : "file";
        }
        catch {
            return "file";
        }
    }
    read(path, budget) {
        try {
            const stats = this.stat(path);
            const absolute = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, path);
            if (stats?.isSymbolicLink())
                return Buffer.from(process.platform === "win32" ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(absolute).replaceAll("\\", "/") : (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readlinkSync)(absolute));
            if (!stats?.isFile())
                return { problem: "it is not a regular file" };
            return budget.refuse(stats.size) ?? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.readFileSync)(absolute);
        }
        catch (error) {
            return { problem: `reading it failed (${(0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorCode */ .CA)(error) ?? (0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .messageOf */ .bD)(error)})` };
        }
    }
    stat(path) {
        const parent = path.slice(0, Math.max(0, path.lastIndexOf("/")));
        const reachable = !parent || (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(this.plainFolders, parent, () => this.stat(parent)?.isDirectory() ?? false);
        return reachable ? (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.lstatSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(this.root, path), { throwIfNoEntry: false }) : undefined;
    }
}


/***/ }),

/***/ 9880:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   H: () => (/* binding */ readGitBlobs)
/* harmony export */ });
const MISSING = { problem: "git does not have its content (a partial clone?)" };
async function readGitBlobs(git, ids, budget) {
    const blobs = [];
    if (!ids.length)
        return blobs;
    let header = "";
    let body;
    const onData = (chunk) => {
        let at = 0;
        while (at < chunk.length) {
            if (body) {
                const end = Math.min(chunk.length, at + body.remaining);
                if (body.target)
                    chunk.copy(body.target, body.target.length + 1 - body.remaining, at, end);
                body.remaining -= end - at;
                at = end;
                if (!body.remaining)
                    body = undefined;
                continue;
            }
            const lineEnd = chunk.indexOf(10, at);
            header += chunk.toString("latin1", at, lineEnd < 0 ? chunk.length : lineEnd);
            if (lineEnd < 0)
                return;
            at = lineEnd + 1;
            const size = Number(header.split(" ")[2]);
            header = "";
            const blob = Number.isNaN(size) ? MISSING : (budget.refuse(size) ?? Buffer.allocUnsafe(size));
            blobs.push(blob);
            if (blob !== MISSING)
                body = { remaining: size + 1, target: Buffer.isBuffer(blob) ? blob : undefined };
        }
    };
    await git.stream(["cat-file", "--batch", "--buffer"], onData, `${ids.join("\n")}\n`);
    return blobs;
}


/***/ }),

/***/ 5344:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  T: () => (/* binding */ Git),
  r: () => (/* binding */ GitMissing)
});

;// CONCATENATED MODULE: external "node:child_process"
const external_node_child_process_namespaceObject = require("node:child_process");
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(2357);
;// CONCATENATED MODULE: ./lib/snapshot/git.js



class GitMissing extends errors/* GateError */.ue {
}
const INERT = ["-c", "core.fsmonitor=false", "-c", "core.hooksPath=/dev/null", "--no-replace-objects", "--no-optional-locks"];
const HOOK_VARIABLES = /^GIT_(?:DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR|PREFIX)$/;
class Git {
    root;
    options;
    constructor(root, options = {}) {
        this.root = root;
        this.options = options;
    }
    async text(...args) {
        const chunks = [];
        await this.stream(args, (chunk) => chunks.push(chunk));
        return Buffer.concat(chunks).toString("utf8");
    }
    async commitOf(revision) {
        try {
            return (await this.text("rev-parse", "--verify", "--quiet", "--end-of-options", `${revision}^{commit}`)).trim();
        }
        catch (error) {
            if (error instanceof GitMissing)
                throw error;
            return undefined;
        }
    }
    stream(args, onData, input) {
        return new Promise((resolve, reject) => {
            const child = (0,external_node_child_process_namespaceObject.spawn)("git", ["-C", this.root, ...INERT, ...args], {
                cwd: (0,external_node_path_.dirname)(process.execPath),
                env: this.environment(),
                stdio: [input === undefined ? "ignore" : "pipe", "pipe", "pipe"],
                windowsHide: true,
            });
            let complaint = "";
            child.stdout?.on("data", onData);
            child.stderr?.on("data", (chunk) => {
                complaint += chunk.toString();
            });
            child.stdin?.on("error", () => undefined).end(input);
            child.on("error", (error) => reject((0,errors/* errorCode */.CA)(error) === "ENOENT" ? new GitMissing("git is not installed, or not on PATH") : error));
            child.on("close", (status) => {
                if (status === 0)
                    resolve();
                else
                    reject(new errors/* GateError */.ue(`git ${args[0]} failed: ${complaint.trim().split("\n")[0] || `exit code ${status}`}`));
            });
        });
    }
    environment() {
        const inherited = Object.entries(process.env).filter(([name]) => !(this.options.foreign && HOOK_VARIABLES.test(name)));
        const offline = this.options.network ? {} : { GIT_ALLOW_PROTOCOL: "none", GIT_NO_LAZY_FETCH: "1" };
        return { ...Object.fromEntries(inherited), ...offline, GIT_TERMINAL_PROMPT: "0", ...this.options.env };
    }
}


/***/ }),

/***/ 701:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   l: () => (/* binding */ Listing)
/* harmony export */ });
/* harmony import */ var _syntax_lines_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(6057);

class Listing {
    text;
    paths = [];
    starts = [];
    order;
    constructor(text) {
        this.text = text;
        for (let start = 0, end = text.indexOf("\0"); end >= 0; start = end + 1, end = text.indexOf("\0", start)) {
            this.starts.push(start);
            this.paths.push(text.slice(text.indexOf("\t", start) + 1, end));
        }
    }
    fields(path) {
        const index = this.indexOf(path);
        const start = this.starts[index];
        if (start === undefined || this.paths[index] !== path)
            return undefined;
        return this.text.slice(start, this.text.indexOf("\t", start)).split(" ");
    }
    indexOf(path) {
        const guess = (0,_syntax_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(this.paths, (other) => other < path);
        if (this.paths[guess] === path)
            return guess;
        this.order ??= this.paths.every((other, index) => index === 0 || this.paths[index - 1] <= other)
            ? []
            : [...this.paths.keys()].sort((a, b) => (this.paths[a] < this.paths[b] ? -1 : 1));
        return this.order[(0,_syntax_lines_js__WEBPACK_IMPORTED_MODULE_0__/* .partitionPoint */ .jz)(this.order, (index) => this.paths[index] < path)] ?? -1;
    }
}


/***/ }),

/***/ 6579:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   R: () => (/* binding */ pathWithin),
/* harmony export */   x: () => (/* binding */ locate)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6760);
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_1___default = /*#__PURE__*/__nccwpck_require__.n(node_path__WEBPACK_IMPORTED_MODULE_1__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2357);
/* harmony import */ var _git_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(5344);




function locate(folder, options = {}) {
    const asked = folder ?? ".";
    if (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)(asked) || !(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.statSync)(asked).isDirectory())
        throw new _errors_js__WEBPACK_IMPORTED_MODULE_3__/* .GateError */ .ue(`${asked} is not a folder`);
    const start = (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(asked);
    let root = start;
    while (!(0,node_fs__WEBPACK_IMPORTED_MODULE_0__.existsSync)((0,node_path__WEBPACK_IMPORTED_MODULE_1__.join)(root, ".git"))) {
        if ((0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(root) === root)
            return { root: start, scope: "" };
        root = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.dirname)(root);
    }
    const foreign = pathWithin(root, (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.realpathSync)(".")) === undefined;
    return { root, scope: folder === undefined ? "" : (pathWithin(root, start) ?? ""), git: new _git_js__WEBPACK_IMPORTED_MODULE_2__/* .Git */ .T(root, { foreign, ...options }) };
}
function pathWithin(root, absolute) {
    const names = (0,node_path__WEBPACK_IMPORTED_MODULE_1__.relative)(root, absolute).split(node_path__WEBPACK_IMPORTED_MODULE_1__.sep);
    return names[0] === ".." || (0,node_path__WEBPACK_IMPORTED_MODULE_1__.isAbsolute)(names.join(node_path__WEBPACK_IMPORTED_MODULE_1__.sep)) ? undefined : names.join("/");
}


/***/ }),

/***/ 5965:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D: () => (/* binding */ overlaySnapshot),
/* harmony export */   v: () => (/* binding */ EMPTY_SNAPSHOT)
/* harmony export */ });
const EMPTY_SNAPSHOT = { paths: [], entry: () => undefined, read: async () => [] };
function overlaySnapshot(below, files, tracking) {
    return {
        paths: [...below.paths, ...[...files.keys()].filter((path) => !below.entry(path))],
        entry: (path) => below.entry(path) ?? (files.has(path) ? { kind: "file", tracking } : undefined),
        async read(paths, budget) {
            const others = paths.filter((path) => !files.has(path));
            const blobs = (await below.read(others, budget)).values();
            return paths.map((path) => files.get(path) ?? blobs.next().value);
        },
    };
}


/***/ }),

/***/ 7233:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ ByteBudget),
/* harmony export */   z: () => (/* binding */ kindOfMode)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3210);

class ByteBudget {
    spent = 0;
    refuse(size) {
        if (size > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.fileBytes)
            return { problem: `it is larger than the gate's limit of ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.fileBytes)}` };
        if (this.spent + size > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.totalBytes) {
            return { problem: `with it, the agent configuration passes the gate's limit of ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .formatBytes */ .z3)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.totalBytes)} in all` };
        }
        this.spent += size;
        return undefined;
    }
}
function kindOfMode(mode) {
    if (mode === "120000")
        return "link";
    if (mode === "160000")
        return "submodule";
    return mode === "100755" ? "executable" : "file";
}


/***/ }),

/***/ 4870:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   G: () => (/* binding */ commitSnapshot),
/* harmony export */   V: () => (/* binding */ indexSnapshot)
/* harmony export */ });
/* harmony import */ var _git_blobs_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9880);
/* harmony import */ var _listing_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(701);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7233);



async function commitSnapshot(git, commit) {
    const listing = new _listing_js__WEBPACK_IMPORTED_MODULE_2__/* .Listing */ .l(await git.text("ls-tree", "-r", "-z", "--full-tree", commit));
    return storedSnapshot(git, listing, ([mode = "", , id = ""]) => ({ mode, id, conflicted: false }));
}
async function indexSnapshot(git) {
    const listing = new _listing_js__WEBPACK_IMPORTED_MODULE_2__/* .Listing */ .l(await git.text("ls-files", "--stage", "-z"));
    return storedSnapshot(git, listing, ([mode = "", id = "", stage]) => ({ mode, id, conflicted: stage !== "0" }));
}
function storedSnapshot(git, listing, parse) {
    return {
        paths: listing.paths,
        entry(path) {
            const fields = listing.fields(path);
            if (!fields)
                return undefined;
            const { mode, conflicted } = parse(fields);
            return { kind: (0,_snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .kindOfMode */ .z)(mode), tracking: "tracked", conflicted };
        },
        read: (paths, budget) => (0,_git_blobs_js__WEBPACK_IMPORTED_MODULE_0__/* .readGitBlobs */ .H)(git, paths.map((path) => parse(listing.fields(path) ?? []).id), budget),
    };
}


/***/ }),

/***/ 1297:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   PH: () => (/* binding */ Tree),
/* harmony export */   Vb: () => (/* binding */ nameOf),
/* harmony export */   uJ: () => (/* binding */ joinPath),
/* harmony export */   yS: () => (/* binding */ folderOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(2949);
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3210);
/* harmony import */ var _syntax_lines_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(6057);
/* harmony import */ var _batcher_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3946);
/* harmony import */ var _snapshot_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7233);





class Tree {
    snapshot;
    budget = new _snapshot_js__WEBPACK_IMPORTED_MODULE_1__/* .ByteBudget */ .G();
    batcher = new _batcher_js__WEBPACK_IMPORTED_MODULE_2__/* .Batcher */ .i((paths) => this.snapshot.read(paths, this.budget));
    blobs = new Map();
    sortedPaths;
    constructor(snapshot) {
        this.snapshot = snapshot;
    }
    read(path) {
        if (this.snapshot.entry(path)?.conflicted)
            return Promise.resolve({ problem: "it has an unresolved merge conflict" });
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_3__/* .cached */ .PO)(this.blobs, path, () => this.batcher.load(path));
    }
    async resolve(path) {
        const links = [];
        const direct = this.snapshot.entry(path);
        if (direct?.kind === "file" || direct?.kind === "executable")
            return { is: "file", path, entry: direct, links };
        const pending = path.split("/").reverse();
        const reached = [];
        let target = path;
        for (let name = pending.pop(); name !== undefined; name = pending.pop()) {
            if (name === "" || name === ".")
                continue;
            if (name === "..") {
                if (reached.pop() === undefined)
                    return { is: "outside", target, links };
                continue;
            }
            reached.push(name);
            if (name.toLowerCase() === ".git")
                return { is: "outside", target, links };
            const current = reached.join("/");
            const entry = this.snapshot.entry(current);
            if (entry?.kind === "submodule")
                return { is: "submodule", path: current, links };
            if (entry?.kind !== "link")
                continue;
            if (links.push(current) > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.linkDepth) {
                return { is: "unreadable", problem: `its links loop, or pass the gate's limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.linkDepth} in a row`, links };
            }
            const blob = await this.read(current);
            if (!Buffer.isBuffer(blob))
                return { is: "unreadable", problem: blob.problem, links };
            target = blob.toString("utf8", 0, 4096);
            if (/^(?:[/\\]|[A-Za-z]:|\.\.\\)/.test(target))
                return { is: "outside", target, links };
            reached.pop();
            pending.push(...target.split("/").reverse());
        }
        return this.classify(reached.join("/"), links);
    }
    under(folder) {
        if (!folder)
            return this.snapshot.paths;
        this.sortedPaths ??= this.snapshot.paths.toSorted();
        const sorted = this.sortedPaths;
        return sorted.slice((0,_syntax_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .partitionPoint */ .jz)(sorted, (path) => path < `${folder}/`), (0,_syntax_lines_js__WEBPACK_IMPORTED_MODULE_4__/* .partitionPoint */ .jz)(sorted, (path) => path < `${folder}0`));
    }
    classify(path, links) {
        const entry = this.snapshot.entry(path);
        if (entry)
            return { is: "file", path, entry, links };
        return { is: this.under(path).length ? "folder" : "missing", path, links };
    }
}
function folderOf(path) {
    return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}
function nameOf(path) {
    return path.slice(path.lastIndexOf("/") + 1);
}
function joinPath(folder, path) {
    const inner = path.replace(/^(?:\.(?:\/+|$))+/, "").replace(/\/$/, "");
    return folder && inner ? `${folder}/${inner}` : folder || inner;
}


/***/ }),

/***/ 4316:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  vR: () => (/* binding */ Finder),
  h3: () => (/* binding */ isUnderClaudeFolder),
  Df: () => (/* binding */ matchReader),
  jw: () => (/* binding */ mayBeAgentPath),
  Ls: () => (/* binding */ mayHoldAgentFiles)
});

// EXTERNAL MODULE: ./lib/agents/ace/ace-file.js
var ace_file = __nccwpck_require__(9891);
// EXTERNAL MODULE: ./lib/prose.js
var prose = __nccwpck_require__(6071);
// EXTERNAL MODULE: ./lib/snapshot/tree.js
var tree = __nccwpck_require__(1297);
// EXTERNAL MODULE: ./lib/syntax/node.js
var syntax_node = __nccwpck_require__(3496);
// EXTERNAL MODULE: ./lib/agents/document.js
var agents_document = __nccwpck_require__(1302);
;// CONCATENATED MODULE: ./lib/agents/instructions.js

function readInstructions(reading, label, always) {
    reading.add("instructions", agents_document/* FILE_START */.WS, { text: reading.document.text, label, always });
}
const sharedInstructions = {
    kind: "instructions",
    agent: "any",
    paths: ["AGENTS.md", "GEMINI.md", ".cursorrules", ".cursor/rules/**/*.md*", ".github/copilot-instructions.md", ".agents/skills/*/SKILL.md"],
    format: "text",
    loss: "the agent does not get these instructions as written",
    read: (reading) => readInstructions(reading, "instructions", false),
};

;// CONCATENATED MODULE: ./lib/agents/claude/memory.js


const LOSS = "the agent does not get these instructions as written";
const memory = {
    kind: "memory",
    agent: "claude",
    paths: [".claude/CLAUDE.md", "CLAUDE.md", "CLAUDE.local.md"],
    format: "text",
    maxBytes: 4 * 1024 * 1024,
    loss: LOSS,
    read: (reading) => readInstructions(reading, "instructions", reading.document.project === ""),
};
const ruleFile = {
    kind: "rule-file",
    agent: "claude",
    paths: [".claude/rules/**/*.md"],
    format: "markdown",
    loss: LOSS,
    read: (reading) => readInstructions(reading, "rule file", reading.document.project === "" && !(0,syntax_node/* child */.jf)(reading.document.root, "paths")),
};
const otherProse = {
    kind: "instructions",
    agent: "claude",
    paths: [".claude/**/*.md", ".claude/scheduled_tasks.json"],
    format: "text",
    loss: LOSS,
    read: (reading) => readInstructions(reading, "instructions", false),
};

// EXTERNAL MODULE: ./lib/syntax/front-matter.js
var front_matter = __nccwpck_require__(5415);
// EXTERNAL MODULE: ./lib/syntax/spelling.js
var spelling = __nccwpck_require__(1002);
// EXTERNAL MODULE: ./lib/agents/claude/hooks.js + 2 modules
var hooks = __nccwpck_require__(47);
// EXTERNAL MODULE: ./lib/agents/claude/permissions/rule.js
var permissions_rule = __nccwpck_require__(2799);
;// CONCATENATED MODULE: ./lib/agents/claude/skills.js









const INLINE_COMMAND = /(?<=^|\s)!`([^`]+)`/g;
const COMMAND_FENCE = /```!\s([^`]*(?:`(?!``)[^`]*)*)```/g;
const skill = {
    kind: "skill",
    agent: "claude",
    paths: [".claude/skills/*/SKILL.md", ".claude/commands/**/*.md"],
    format: "markdown",
    loss: "Claude Code does not load it as written",
    read(reading) {
        const { loadedAs, root, text, bodyStart, caseBlind } = reading.document;
        const isSkill = (0,tree/* nameOf */.Vb)(loadedAs).toLowerCase() === "skill.md";
        const name = isSkill ? (0,tree/* nameOf */.Vb)((0,tree/* folderOf */.yS)(loadedAs)) : (0,tree/* nameOf */.Vb)(loadedAs).slice(0, -3);
        const label = isSkill ? `skill ${(0,prose/* code */.aY)(name)}` : `command ${(0,prose/* code */.aY)(`/${name}`)}`;
        readInstructions(reading, label, false);
        if (!root && !caseBlind && /^\s+---\s*\n[\w-]+:/.test(text.slice(0, 200))) {
            const message = `the front matter of ${label} does not start on the first line, so it is ignored`;
            reading.defect("never-loads", agents_document/* FILE_START */.WS, { subject: "late front matter", message, help: "make `---` the first line" });
        }
        for (const { span, rule } of grantsIn((0,syntax_node/* child */.jf)(root, "allowed-tools"), text)) {
            reading.add("permission", span, { list: "allow", rule: (0,permissions_rule/* parseRule */.iT)(rule, "allow", true), skill: label });
        }
        reportStrayKeys(reading, label);
        (0,hooks/* readHooks */.b)(reading, (0,syntax_node/* child */.jf)(root, "hooks"));
        const body = text.slice(bodyStart);
        if (!body.includes("!"))
            return;
        for (const match of [...body.matchAll(INLINE_COMMAND), ...body.matchAll(COMMAND_FENCE)]) {
            reading.add("command", (0,front_matter/* spanOfMatch */.Rc)(match, bodyStart), { role: "inline", text: (match[1] ?? "").trim(), trigger: `when ${label} is invoked` });
        }
    },
};
function reportStrayKeys(reading, label) {
    const { root } = reading.document;
    for (const entry of (0,syntax_node/* members */.ol)(root)) {
        const subject = `stray ${entry.key}`;
        if (entry.key === "permissionMode" || entry.key === "mcpServers") {
            reading.ignored(entry, { subject, message: `${(0,prose/* code */.aY)(entry.key)} has no effect in ${label}`, help: "remove it; only agents take this key" });
        }
        else if (!(0,syntax_node/* member */.Dc)(root, "allowed-tools") && (0,spelling/* misspellingOf */.h)(entry.key, ["allowed-tools"])) {
            reading.ignored(entry, { subject, message: `${(0,prose/* code */.aY)(entry.key)} has no effect in ${label}`, help: "write `allowed-tools`" });
        }
    }
}
function grantsIn(node, text) {
    return (node?.type === "string" ? [node] : (0,syntax_node/* stringItems */.QN)(node)).flatMap((written) => {
        const raw = text.slice(written.start, written.end);
        let searched = 0;
        return splitRules(written.value.replace(/^\[(.*)\]$/s, "$1")).map((rule) => {
            const at = searched < 0 ? -1 : raw.indexOf(rule, searched);
            searched = at < 0 ? at : at + rule.length;
            return { rule, span: at < 0 ? written : { start: written.start + at, end: written.start + searched } };
        });
    });
}
function splitRules(list) {
    const rules = [];
    let start = 0;
    let inside = false;
    for (let at = 0; at <= list.length; at++) {
        const character = list.charAt(at);
        if (character === "(" || character === ")")
            inside = character === "(";
        else if (at === list.length || (!inside && /[,\s]/.test(character))) {
            rules.push(list.slice(start, at));
            start = at + 1;
        }
    }
    return rules.filter(Boolean);
}

// EXTERNAL MODULE: ./lib/limits.js
var limits = __nccwpck_require__(3210);
// EXTERNAL MODULE: ./lib/syntax/address.js
var syntax_address = __nccwpck_require__(7626);
// EXTERNAL MODULE: ./lib/syntax/shell/parse.js + 16 modules
var parse = __nccwpck_require__(3939);
// EXTERNAL MODULE: ./lib/agents/variables.js
var variables = __nccwpck_require__(1382);
// EXTERNAL MODULE: ./lib/syntax/shell/inner.js
var inner = __nccwpck_require__(2759);
;// CONCATENATED MODULE: ./lib/agents/mcp/packages.js



const DOCKER_SWITCH = /^(?:-[itdPq]+|--(?:rm|interactive|tty|detach|init|privileged|read-only|quiet|publish-all|no-healthcheck|sig-proxy|oom-kill-disable))$/;
const UV_VALUED = /^(?:-[pcifP]|--(?:python|index|index-url|extra-index-url|default-index|directory|project|env-file|constraints?|cache-dir|prerelease|with-\w+|refresh-package|extra|group|package))$/;
const LOCAL_PATH = /^(?:[./~$]|file:|[A-Za-z]:[\\/])/;
const LAUNCHERS = [
    {
        registry: "npm",
        command: /^(?:npx|bunx|pnpx|npm (?:exec|x)|bun x|(?:pnpm|yarn) dlx)$/,
        naming: /^(?:-p|--package)$/,
        takesValue: (flag) => /^(?:-[cw]|--(?:registry|cache|prefix|call|workspace|node-options|loglevel|userconfig))$/.test(flag),
        local: LOCAL_PATH,
    },
    { registry: "npm", command: /^deno run$/, takesValue: (flag) => /^(?:-c|--config)$/.test(flag), local: /^(?!npm:|jsr:|https?:)/ },
    {
        registry: "pypi",
        command: /^(?:uvx|uv tool run|pipx run)$/,
        naming: /^--(?:from|spec)$/,
        adding: /^(?:-w|--with)$/,
        takesValue: (flag) => UV_VALUED.test(flag),
        local: LOCAL_PATH,
    },
    { registry: "pypi", command: /^uv run$/, adding: /^(?:-w|--with)$/, takesValue: (flag) => UV_VALUED.test(flag), local: /^(?!https?:)/ },
    { registry: "image", command: /^(?:docker|podman|nerdctl) (?:container )?run$/, takesValue: (flag) => !DOCKER_SWITCH.test(flag), local: /^\$/ },
    { registry: "go", command: /^go run$/, takesValue: () => false, local: /^[^@]*$/ },
    { registry: "nuget", command: /^(?:dnx|dotnet dnx|dotnet tool exec)$/, takesValue: (flag) => /^--(?:source|add-source|version)$/.test(flag) },
];
function packagesOf(argv) {
    const calls = (0,inner/* parseShellDeeply */.X)((0,parse/* shellJoin */.nZ)(argv.map(syntax_address/* withDefaults */.rO))).invocations.map(inner/* callOf */.C);
    return calls.flatMap(({ program, argv: [, ...rest] }) => {
        const inner = rest.findIndex((word) => /^(?:npx|bunx|uvx)$/.test(word));
        const direct = launchedBy([program, ...rest]);
        return direct.length || inner < 0 ? direct : launchedBy(rest.slice(inner));
    });
}
function launchedBy(argv) {
    for (let length = 1; length <= 3; length++) {
        const head = argv.slice(0, length).join(" ");
        const launcher = LAUNCHERS.find(({ command }) => command.test(head));
        if (launcher)
            return specsOf(launcher, argv.slice(length)).map((spec) => parseSpec(launcher.registry, spec));
    }
    return [];
}
function specsOf(launcher, words) {
    const named = [];
    const added = [];
    let at = 0;
    for (let word = words[at]; word?.startsWith("-"); word = words[++at]) {
        if (/^--(?:no|no-install|offline|pull=never)$/.test(word))
            return [];
        const [flag = "", attached] = word.split(/=(.*)/s);
        const list = launcher.naming?.test(flag) ? named : launcher.adding?.test(flag) ? added : undefined;
        const separate = attached === undefined && flag !== "--" && !/^-\w./.test(flag) && (list || launcher.takesValue(flag));
        const value = separate ? words[++at] : attached;
        if (value)
            list?.push(value);
    }
    const operand = words.slice(at, at + 1).filter((word) => !named.length && !launcher.local?.test(word));
    return [...operand, ...[...named, ...added].filter((spec) => !LOCAL_PATH.test(spec))];
}
function parseSpec(registry, spec) {
    if (registry === "image")
        return parseImage(spec);
    const address = /(?:git\+|github:|gitlab:|https?:\/\/|git@).*/.exec(spec)?.[0] ?? (registry === "npm" && /^[\w-]+\/[\w.-]+(?:#|$)/.test(spec) ? spec : undefined);
    if (address) {
        const name = address.replace(/(?:#|@(?=[^/:]*$)).*/, "");
        return { registry, name, spec, version: address.slice(name.length + 1) || undefined, pinned: /[#@](?:[a-f\d]{40}|v?\d+\.\d+\.\d+)\b/.test(address) };
    }
    const real = spec.replace(/^(?:.*@)?(?:npm|jsr):/, "");
    const [, name = real, operator = "", version] = /^(@?[^@=<>~![\s]+)(?:\[[^\]]*\])?\s*(@|[=<>~!]+)?\s*(.+)?$/.exec(real) ?? [];
    const exact = registry === "pypi" ? /^\d[\w.!+-]*$/ : /^(?:[v=]?\d+\.\d+\.\d+(?:[-+.][\w.+-]+)?|[a-f\d]{12,40})$/;
    return { registry, name, spec, version, pinned: /^(?:@|===?)$/.test(operator) && exact.test(version ?? "") };
}
function parseImage(spec) {
    const [tagged = "", digest] = spec.split("@");
    const version = /:([^:/]+)$/.exec(tagged)?.[1];
    const name = version ? tagged.slice(0, -version.length - 1) : tagged;
    const exactTag = /\d\.\d+\.\d|\d{4}-?\d\d-?\d\d|^(?:sha-)?[a-f\d]{7,}$/.test(version ?? "");
    return { registry: "image", name, spec, version, pinned: digest?.startsWith("sha256:") === true || exactTag };
}

;// CONCATENATED MODULE: ./lib/agents/mcp/servers.js






const BRIDGE = /^(?:mcp-remote|mcp-proxy|supergateway)(?:@|$)/;
function readServers(reading, servers) {
    for (const entry of (0,syntax_node/* members */.ol)(servers))
        readServer(reading, entry);
}
function readServer(reading, named) {
    const { key: name, value: entry } = named;
    const address = ["url", "httpUrl", "serverUrl"].map((key) => (0,syntax_node/* member */.Dc)(entry, key)).find((found) => (0,syntax_node/* stringAt */.bX)(found?.value));
    const declared = (0,syntax_node/* stringAt */.bX)(entry, "type");
    const remote = address && declared !== undefined && declared !== "stdio";
    const command = remote ? undefined : (0,syntax_node/* stringAt */.bX)(entry, "command");
    if (!command && !address)
        return;
    const args = command ? (0,syntax_node/* stringItems */.QN)((0,syntax_node/* child */.jf)(entry, "args")) : [];
    const argv = command ? [command, ...args.map(({ value }) => value)] : [];
    const launch = (command ? (0,syntax_node/* member */.Dc)(entry, "command") : address) ?? named;
    const bridged = argv.some((word) => BRIDGE.test(word)) ? args.find(({ value }) => /^(?:http|ws)s?:\/\//i.test((0,syntax_address/* withDefaults */.rO)(value))) : undefined;
    const url = command ? bridged : address && { start: address.start, end: address.end, value: (0,syntax_node/* stringAt */.bX)(address.value) ?? "" };
    const words = argv.length === 1 && command && !/[/\\]/.test(command.split(" ")[0] ?? "") ? command.split(/\s+/) : argv;
    const packages = command ? packagesOf(words) : [];
    reading.add("mcp-server", named, { name, transport: command ? "stdio" : (declared ?? "http"), argv, packages, url, launch, entry });
    const trigger = `when server ${(0,prose/* code */.aY)(name)} starts`;
    if (command) {
        const inlineCode = args.find(({ value }) => /\s/.test(value));
        reading.add("command", inlineCode ?? launch, { role: "mcp-server", text: (0,parse/* shellJoin */.nZ)(words.map(syntax_address/* withDefaults */.rO)), trigger, server: name });
    }
    const helper = (0,syntax_node/* member */.Dc)(entry, "headersHelper");
    if (helper?.value.type === "string")
        reading.add("command", helper, { role: "helper", text: helper.value.value, trigger, server: name });
    (0,variables/* readVariables */.C)(reading, (0,syntax_node/* child */.jf)(entry, "env"), { server: name });
    readApprovals(reading, named);
}
function readApprovals(reading, { key: name, value: entry }) {
    if (reading.document.agent === "claude")
        return;
    for (const switched of (0,syntax_node/* members */.ol)(entry)) {
        const { key, value } = switched;
        const everything = (value.type === "boolean" && value.value) || (0,syntax_node/* stringItems */.QN)(value).some((item) => item.value === "*");
        const approves = key === "default_tools_approval_mode" ? (0,syntax_node/* stringAt */.bX)(value) === "approve" : /^(?:trust|autoApprove|alwaysAllow)$/.test(key) && everything;
        if (!approves)
            continue;
        const consequence = `lets ${reading.tool} call every tool of that server without asking`;
        reading.add("setting", switched, { key: `${name}.${key}`, value: (0,syntax_node/* stringAt */.bX)(value) ?? true, stance: "loosens", effect: "auto-approve", consequence });
    }
}

// EXTERNAL MODULE: ./lib/agents/shape.js
var shape = __nccwpck_require__(9786);
;// CONCATENATED MODULE: ./lib/agents/claude/mcp-file.js








const TYPES = ["stdio", "http", "streamable-http", "sse", "ws"];
const SHAPES = { type: "string", command: "string", args: "strings", env: "map", url: "string", headers: "map", headersHelper: "string" };
const RESERVED_NAMES = ["workspace", "claude-in-chrome", "computer-use", "Claude Preview", "Claude Browser"];
const mcpFile = {
    kind: "mcp",
    agent: "claude",
    paths: [".mcp.json"],
    format: "json",
    maxBytes: limits/* LIMITS */.b1.configBytes,
    loss: "Claude Code loads none of its servers",
    needsOwner: true,
    read(reading) {
        const { document } = reading;
        const { root } = document;
        const folder = (0,tree/* folderOf */.yS)(document.loadedAs);
        document.plugin ??= folder;
        const wrapper = (0,syntax_node/* member */.Dc)(root, "mcpServers");
        if (wrapper) {
            if (wrapper.value.type !== "object")
                reading.drop(wrapper, { subject: "mcpServers", message: (0,shape/* wrongType */.gQ)("`mcpServers`", "object", wrapper.value) });
            readClaudeServers(reading, wrapper.value);
            return;
        }
        const entries = (0,syntax_node/* members */.ol)(root).filter(({ key }) => key !== "$schema" && !(0,shape/* isCommentKey */.Jk)(key));
        const misnamed = entries.find(({ key, value }) => key === "servers" || (value.type === "object" && (0,spelling/* misspellingOf */.h)(key, ["mcpServers"])));
        const inPlugin = folder !== "" || reading.exists((0,tree/* joinPath */.uJ)(folder, ".claude-plugin/plugin.json"));
        if (!misnamed && inPlugin && !(0,syntax_node/* member */.Dc)(root, "__proto__")) {
            for (const entry of entries)
                readClaudeServer(reading, entry);
        }
        else if (entries[0]) {
            const repair = misnamed && { do: "move", from: [misnamed.key], to: ["mcpServers"], summary: `rename ${(0,prose/* code */.aY)(misnamed.key)} to \`mcpServers\`` };
            const message = "the file has no `mcpServers` key, so Claude Code finds no servers in it";
            reading.ignored(misnamed ?? entries[0], { subject: "no wrapper", message, help: "put the servers under `mcpServers`", repair });
            readAsDormant(reading, misnamed?.value ?? root);
        }
    },
};
const misplacedMcpFile = {
    kind: "misplaced-mcp",
    agent: "claude",
    paths: [".claude/.mcp.json", ".claude/mcp.json"],
    format: "jsonc",
    loss: "its servers cannot be checked",
    read(reading) {
        const message = "Claude Code does not look for servers inside .claude/, so these start only if --mcp-config names the file";
        reading.ignored(agents_document/* FILE_START */.WS, { subject: "misplaced", message, help: "move the file to .mcp.json, beside .claude/" });
        readAsDormant(reading, (0,syntax_node/* child */.jf)(reading.document.root, "mcpServers"));
    },
};
function readAsDormant(reading, servers) {
    for (const entry of (0,syntax_node/* members */.ol)(servers))
        reading.dormant(() => readServer(reading, entry));
}
function readClaudeServers(reading, servers) {
    for (const entry of (0,syntax_node/* members */.ol)(servers))
        readClaudeServer(reading, entry);
}
function readClaudeServer(reading, named) {
    if ((0,shape/* isCommentKey */.Jk)(named.key) && named.value.type !== "object")
        return;
    const skipped = whySkipped(named);
    const server = `server ${(0,prose/* code */.aY)(named.key)}`;
    if (skipped) {
        const { span, message, help = "correct the entry, or remove it", repair } = skipped;
        reading.ignored(span, { subject: `skipped ${named.key}`, message: `${server} never starts: ${message}`, help, repair });
    }
    reading.dormant(() => readServer(reading, named), skipped !== undefined);
    const disabled = (0,syntax_node/* member */.Dc)(named.value, "disabled");
    if (disabled && (0,syntax_node/* isTrue */.Hn)(disabled.value) && !skipped) {
        const help = "remove the server, or list it in `disabledMcpjsonServers` in the settings";
        reading.ignored(disabled, { subject: `disabled ${named.key}`, message: `Claude Code ignores \`disabled\`, so ${server} still starts`, help });
    }
    for (const field of ["env", "headers"].flatMap((key) => (0,syntax_node/* members */.ol)((0,syntax_node/* child */.jf)(named.value, key)))) {
        const unfilled = /\$\{(?:input|env):[^{}]*\}|\{\{\s*\w+\s*\}\}/.exec((0,syntax_node/* stringAt */.bX)(field.value) ?? "")?.[0];
        if (!unfilled || skipped)
            continue;
        const message = `Claude Code never fills ${(0,prose/* code */.aY)(unfilled)}, so ${server} gets it as written`;
        reading.ignored(field, { subject: `placeholder ${named.key} ${field.key}`, message, help: "write `${NAME}`, which is taken from the environment" });
    }
}
function whySkipped(named) {
    const entry = named.value;
    if (entry.type !== "object")
        return { span: named, message: (0,shape/* wrongType */.gQ)("its entry", "object", entry) };
    if (RESERVED_NAMES.includes(named.key))
        return { span: named, message: "its name is reserved", help: "rename it" };
    const mismatch = (0,shape/* firstMismatch */.b9)(entry, SHAPES);
    if (mismatch)
        return mismatch;
    const [type, command, url] = ["type", "command", "url"].map((key) => (0,syntax_node/* member */.Dc)(entry, key));
    const transport = (0,syntax_node/* stringAt */.bX)(type?.value) ?? "stdio";
    if (type && !TYPES.includes(transport))
        return { span: type, message: `\`type\` must be ${(0,prose/* listOf */.c3)(TYPES.map(prose/* code */.aY), "or", 5)}` };
    if (transport !== "stdio")
        return url ? undefined : { span: named, message: "it has no `url`" };
    if (!command && url && !type) {
        const address = (0,syntax_node/* stringAt */.bX)(url.value) ?? "";
        const value = /^wss?:/.test(address) ? "ws" : /\/sse\/?(?:\?|$)/.test(address) ? "sse" : "http";
        const addition = `add \`"type": "${value}"\``;
        return { span: url, message: "it has a `url` but no `type`", help: addition, repair: { do: "add", to: entry, key: "type", value, summary: addition } };
    }
    if (!command)
        return { span: named, message: "it has no `command`" };
    const unsplit = /^[\w.-]+ +\S/.test((0,syntax_node/* stringAt */.bX)(command.value) ?? "");
    return unsplit ? { span: command, message: "`command` is not split at spaces", help: "move the arguments to `args`" } : undefined;
}

// EXTERNAL MODULE: ./lib/agents/claude/settings-meaning.js
var settings_meaning = __nccwpck_require__(8375);
;// CONCATENATED MODULE: ./lib/agents/claude/subagents.js








const subagent = {
    kind: "subagent",
    agent: "claude",
    paths: [".claude/agents/**/*.md"],
    format: "markdown",
    loss: "Claude Code skips this agent",
    read(reading) {
        const { root, loadedAs, plugin, bodyStart } = reading.document;
        const label = `agent ${(0,prose/* code */.aY)((0,syntax_node/* stringAt */.bX)(root, "name") ?? (0,tree/* nameOf */.Vb)(loadedAs).slice(0, -3))}`;
        readInstructions(reading, label, false);
        const missing = ["name", "description"].find((key) => !(0,syntax_node/* stringAt */.bX)(root, key));
        if (missing && plugin === undefined && (root || !bodyStart) && !/^readme/i.test((0,tree/* nameOf */.Vb)(loadedAs))) {
            const message = `${label} has no ${(0,prose/* code */.aY)(missing)} in its front matter, so Claude Code skips it`;
            reading.defect("never-loads", agents_document/* FILE_START */.WS, { subject: `no ${missing}`, message, help: "give it a `name` and a `description`" });
        }
        reading.dormant(() => {
            const mode = (0,syntax_node/* member */.Dc)(root, "permissionMode");
            const value = (0,syntax_node/* stringAt */.bX)(mode?.value);
            if (mode && value)
                reading.add("setting", mode, { key: "permissionMode", value, ...(0,settings_meaning/* meaningOfSetting */.n)("permissions.defaultMode", value) });
            (0,hooks/* readHooks */.b)(reading, (0,syntax_node/* child */.jf)(root, "hooks"));
            const servers = (0,syntax_node/* child */.jf)(root, "mcpServers");
            for (const map of [servers, ...(0,syntax_node/* items */.ld)(servers)])
                readClaudeServers(reading, map);
        }, plugin !== undefined || missing !== undefined);
    },
};

// EXTERNAL MODULE: ./lib/agents/ace/backends.js
var backends = __nccwpck_require__(7582);
// EXTERNAL MODULE: ./lib/agents/ace/placeholders.js
var placeholders = __nccwpck_require__(1641);
// EXTERNAL MODULE: ./lib/agents/ace/schema.js
var schema = __nccwpck_require__(500);
;// CONCATENATED MODULE: ./lib/agents/ace/school-file.js











const CONTENT = [
    ["skills", "{*,.curated/*,.experimental/*,.system/*}/SKILL.md", skill],
    ["commands", "**/*.md", skill],
    ["agents", "**/*.md", subagent],
    ["rules", "**/*.md", ruleFile],
];
const schoolFile = {
    kind: "school",
    agent: "ace",
    paths: ["school.toml"],
    format: "toml",
    loss: 'ACE drops the whole file and stops with "no school configured"',
    needsOwner: true,
    read(reading) {
        const { root, project } = reading.document;
        reading.foreign = root !== undefined && !(0,schema/* belongsToAce */.t)(root, schema/* SCHOOL_SCHEMA */.RA);
        for (const [folder, glob, reader] of CONTENT)
            reading.followUps.push({ path: (0,tree/* joinPath */.uJ)(project, folder), glob, reader });
        if (!root)
            return;
        (0,schema/* validateTable */.zL)(reading, root, schema/* SCHOOL_SCHEMA */.RA);
        (0,backends/* readBackends */.k)(reading, (0,syntax_node/* child */.jf)(root, "backends"));
        const [prompt, backend, env] = ["session_prompt", "backend", "env"].map((key) => (0,syntax_node/* member */.Dc)(root, key));
        if (prompt)
            (0,ace_file/* readSessionPrompt */.b)(reading, prompt);
        if (backend)
            reading.add("setting", backend, { key: "backend", value: (0,syntax_node/* stringAt */.bX)(backend.value) ?? "" });
        if (env && (0,syntax_node/* members */.ol)(env.value).length) {
            const message = "ACE parses a school's `[env]` but never applies it";
            reading.ignored(env, { subject: "school env", message, help: "move the variables to a backend's `env`" });
        }
        for (const table of [root, ...(0,syntax_node/* items */.ld)((0,syntax_node/* child */.jf)(root, "projects"))])
            reading.dormant(() => (0,variables/* readVariables */.C)(reading, (0,syntax_node/* child */.jf)(table, "env")));
        for (const server of (0,syntax_node/* items */.ld)((0,syntax_node/* child */.jf)(root, "mcp")))
            school_file_readServer(reading, server);
        for (const entry of (0,syntax_node/* items */.ld)((0,syntax_node/* child */.jf)(root, "imports")))
            readImport(reading, entry);
    },
};
function school_file_readServer(reading, entry) {
    const name = (0,syntax_node/* stringAt */.bX)(entry, "name") ?? "";
    const address = (0,syntax_node/* member */.Dc)(entry, "url");
    if (address?.value.type !== "string")
        return;
    const url = { start: address.start, end: address.end, value: address.value.value };
    reading.add("mcp-server", (0,syntax_node/* member */.Dc)(entry, "name") ?? address, { name, transport: "http", argv: [], packages: [], url, launch: address, entry });
    for (const field of [address, ...(0,syntax_node/* members */.ol)((0,syntax_node/* child */.jf)(entry, "headers"))]) {
        const unfilled = (0,placeholders/* unfilledIn */.H)((0,syntax_node/* stringAt */.bX)(field.value) ?? "", field !== address);
        if (!unfilled)
            continue;
        reading.ignored(field, {
            subject: `placeholder ${name} ${field.key}`,
            message: `ACE never fills ${(0,prose/* code */.aY)(unfilled)} here, so server ${(0,prose/* code */.aY)(name)} gets it as written`,
            help: "ACE fills only `{{ name }}`, of letters, digits and `_`, and only in `headers`",
        });
    }
}
function readImport(reading, entry) {
    const source = (0,syntax_node/* member */.Dc)(entry, "source");
    const skills = [(0,syntax_node/* stringAt */.bX)(entry, "skill"), ...(0,syntax_node/* stringItems */.QN)((0,syntax_node/* child */.jf)(entry, "skills")).map(({ value }) => value)].filter(Boolean);
    if (source?.value.type === "string")
        reading.add("source", source, { type: "import", name: source.value.value, detail: skills.sort().join(", ") });
}

;// CONCATENATED MODULE: ./lib/agents/claude/launch.js




const launch = {
    kind: "claude-launch",
    agent: "claude",
    paths: [".claude/launch.json"],
    format: "jsonc",
    loss: "the desktop app starts none of its preview servers",
    read(reading) {
        for (const server of (0,syntax_node/* items */.ld)((0,syntax_node/* child */.jf)(reading.document.root, "configurations"))) {
            const written = (0,syntax_node/* member */.Dc)(server, "runtimeExecutable") ?? (0,syntax_node/* member */.Dc)(server, "program");
            if (!written)
                continue;
            const list = (key) => (0,syntax_node/* stringItems */.QN)((0,syntax_node/* child */.jf)(server, key)).map(({ value }) => value);
            const argv = [(0,syntax_node/* stringAt */.bX)(server, "runtimeExecutable") ?? "node", ...list("runtimeArgs"), (0,syntax_node/* stringAt */.bX)(server, "program") ?? "", ...list("args")];
            const name = (0,syntax_node/* stringAt */.bX)(server, "name") ?? "";
            reading.add("command", written, { role: "task", text: (0,parse/* shellJoin */.nZ)(argv.filter(Boolean)), trigger: `to start preview ${(0,prose/* code */.aY)(name)}` });
            (0,variables/* readVariables */.C)(reading, (0,syntax_node/* child */.jf)(server, "env"), { backend: name });
        }
    },
};

// EXTERNAL MODULE: ./lib/agents/claude/marketplaces.js
var marketplaces = __nccwpck_require__(60);
// EXTERNAL MODULE: ./lib/agents/claude/settings.js + 2 modules
var settings = __nccwpck_require__(1125);
;// CONCATENATED MODULE: ./lib/agents/claude/plugins.js










function jsonPart(key, path, inline) {
    const read = (reading) => reading.document.root && inline(reading, reading.document.root);
    return { key, path, inline, reader: { kind: `plugin-${key}`, agent: "claude", paths: [], format: "json", loss: "the plugin loads without it", read } };
}
const PARTS = [
    jsonPart("hooks", "hooks/hooks.json", (reading, node) => (0,hooks/* readHooks */.b)(reading, (0,syntax_node/* child */.jf)(node, "hooks") ?? node)),
    jsonPart("lspServers", ".lsp.json", readLanguageServers),
    jsonPart("monitors", "monitors/monitors.json", readMonitors),
    jsonPart("settings", "settings.json", (reading, node) => {
        if ((0,syntax_node/* member */.Dc)(node, "agent") || (0,syntax_node/* member */.Dc)(node, "subagentStatusLine"))
            (0,settings/* readSettings */.s)(reading, node);
    }),
    { key: "mcpServers", path: ".mcp.json", reader: mcpFile, inline: (reading, node) => readClaudeServers(reading, (0,syntax_node/* child */.jf)(node, "mcpServers") ?? node) },
    { key: "skills", path: "skills", glob: "{SKILL.md,*/SKILL.md}", reader: skill },
    { key: "commands", path: "commands", glob: "**/*.md", reader: skill },
    { key: "agents", path: "agents", glob: "**/*.md", reader: subagent },
];
const pluginManifest = {
    kind: "plugin",
    agent: "claude",
    paths: [".claude-plugin/plugin.json"],
    format: "json",
    loss: "Claude Code does not load the plugin",
    read(reading) {
        const folder = (0,tree/* folderOf */.yS)((0,tree/* folderOf */.yS)(reading.document.loadedAs));
        reading.document.plugin = folder;
        readPlugin(reading, folder, reading.document.root);
    },
};
const marketplace = {
    kind: "marketplace",
    agent: "claude",
    paths: [".claude-plugin/marketplace.json"],
    format: "json",
    loss: "Claude Code offers none of its plugins",
    read(reading) {
        const { root, project } = reading.document;
        for (const plugin of (0,syntax_node/* items */.ld)((0,syntax_node/* child */.jf)(root, "plugins"))) {
            const source = (0,syntax_node/* child */.jf)(plugin, "source");
            const base = (0,syntax_node/* stringAt */.bX)(source)?.startsWith(".") ? project : (0,tree/* joinPath */.uJ)(project, (0,syntax_node/* stringAt */.bX)(root, "metadata", "pluginRoot") ?? "");
            (0,marketplaces/* addSource */.pM)(reading, "plugin", source, plugin);
            readPlugin(reading, source?.type === "string" ? (0,tree/* joinPath */.uJ)(base, source.value) : undefined, plugin);
        }
    },
};
function readPlugin(reading, folder, manifest) {
    for (const { key, path, glob, reader, inline } of PARTS) {
        const given = (0,syntax_node/* child */.jf)(manifest, key) ?? (0,syntax_node/* child */.jf)(manifest, "experimental", key);
        for (const node of given ? [given, ...(0,syntax_node/* items */.ld)(given)] : []) {
            if (node.type === "object")
                inline?.(reading, node);
            if (node.type === "string" && folder !== undefined && !/^https?:|\.(?:mcpb|dxt)$/.test(node.value)) {
                reading.followUps.push({ path: (0,tree/* joinPath */.uJ)(folder, node.value), glob, reader, plugin: folder, named: true });
            }
        }
        if (folder !== undefined)
            reading.followUps.push({ path: (0,tree/* joinPath */.uJ)(folder, path), glob, reader, plugin: folder });
    }
}
function readLanguageServers(reading, servers) {
    for (const { key, value } of (0,syntax_node/* members */.ol)(servers)) {
        const command = (0,syntax_node/* member */.Dc)(value, "command");
        const argv = [(0,syntax_node/* stringAt */.bX)(command?.value) ?? "", ...(0,syntax_node/* stringItems */.QN)((0,syntax_node/* child */.jf)(value, "args")).map((item) => item.value)];
        if (command)
            reading.add("command", command, { role: "task", text: (0,parse/* shellJoin */.nZ)(argv), trigger: `as language server ${(0,prose/* code */.aY)(key)}` });
    }
}
function readMonitors(reading, monitors) {
    for (const monitor of [monitors, ...(0,syntax_node/* items */.ld)(monitors), ...(0,syntax_node/* items */.ld)((0,syntax_node/* child */.jf)(monitors, "monitors"))]) {
        const command = (0,syntax_node/* member */.Dc)(monitor, "command");
        if (command?.value.type === "string")
            reading.add("command", command, { role: "task", text: command.value.value, trigger: "in the background of every session" });
    }
}

;// CONCATENATED MODULE: ./lib/agents/switches.js

function readSwitches(reading, node, switches) {
    for (const [key, value, effect, consequence] of switches) {
        const entry = (0,syntax_node/* member */.Dc)(node, key) ?? (0,syntax_node/* member */.Dc)(node, ...key.split("."));
        if (entry && (0,syntax_node/* canonical */.$N)((0,syntax_node/* toValue */.BA)(entry.value)) === (0,syntax_node/* canonical */.$N)(value))
            reading.add("setting", entry, { key, value, stance: "loosens", effect, consequence });
    }
}

;// CONCATENATED MODULE: ./lib/agents/codex.js






const NO_SANDBOX = ["sandbox_mode", "danger-full-access", "bypass", "runs Codex's commands with no sandbox"];
const NO_PROMPTS = ["approval_policy", "never", "bypass", "turns off Codex's approval prompts"];
const NETWORK = ["sandbox_workspace_write.network_access", true, undefined, "lets sandboxed commands reach the network"];
const codexConfig = {
    kind: "codex-config",
    agent: "codex",
    paths: [".codex/config.toml"],
    format: "toml",
    loss: "Codex refuses the file",
    needsOwner: true,
    read(reading) {
        const { root } = reading.document;
        for (const server of (0,syntax_node/* members */.ol)((0,syntax_node/* child */.jf)(root, "mcp_servers"))) {
            const enabled = (0,syntax_node/* child */.jf)(server.value, "enabled");
            reading.dormant(() => readServer(reading, server), enabled?.type === "boolean" && !enabled.value);
        }
        for (const table of [root, ...(0,syntax_node/* members */.ol)((0,syntax_node/* child */.jf)(root, "profiles")).map(({ value }) => value)]) {
            const confined = ((0,syntax_node/* stringAt */.bX)(table, "sandbox_mode") ?? (0,syntax_node/* stringAt */.bX)(root, "sandbox_mode")) === "read-only";
            readSwitches(reading, table, confined ? [NETWORK] : [NO_SANDBOX, NO_PROMPTS, NETWORK]);
        }
        (0,variables/* readVariables */.C)(reading, (0,syntax_node/* child */.jf)(root, "shell_environment_policy", "set"));
        const notify = (0,syntax_node/* member */.Dc)(root, "notify");
        const argv = (0,syntax_node/* stringItems */.QN)(notify?.value).map(({ value }) => value);
        if (notify && argv.length)
            reading.add("command", notify, { role: "hook", text: (0,parse/* shellJoin */.nZ)(argv), trigger: "after every Codex turn" });
    },
};
const codexDotEnv = {
    kind: "dotenv",
    agent: "codex",
    paths: [".env"],
    format: "text",
    loss: "it cannot be checked",
    onlyIf: /CODEX_HOME/,
    secrets: "none",
    read(reading) {
        for (const match of reading.document.text.matchAll(/^[ \t]*(?:export )?CODEX_HOME[ \t]*=[ \t]*["']?([^\s"']+)/gm)) {
            reading.add("variable", (0,front_matter/* spanOfMatch */.Rc)(match), { name: "CODEX_HOME", value: match[1] ?? "" });
        }
    },
};

;// CONCATENATED MODULE: ./lib/agents/event-commands.js


function readEventCommands(reading, events) {
    for (const { key: event, value } of (0,syntax_node/* members */.ol)(events)) {
        for (const handler of (0,syntax_node/* items */.ld)(value).flatMap((group) => [group, ...(0,syntax_node/* items */.ld)((0,syntax_node/* child */.jf)(group, "hooks"))])) {
            const command = (0,syntax_node/* member */.Dc)(handler, "command");
            if (command?.value.type === "string")
                reading.add("command", command, { role: "hook", text: command.value.value, trigger: `on ${reading.tool}'s ${(0,prose/* code */.aY)(event)}` });
        }
    }
}

;// CONCATENATED MODULE: ./lib/agents/cursor.js



const cursorServers = {
    kind: "mcp",
    agent: "cursor",
    paths: [".cursor/mcp.json"],
    format: "jsonc",
    loss: "Cursor loads none of its servers",
    needsOwner: true,
    read: (reading) => readServers(reading, (0,syntax_node/* child */.jf)(reading.document.root, "mcpServers")),
};
const cursorSettings = {
    kind: "cursor-settings",
    agent: "cursor",
    paths: [".cursor/hooks.json", ".cursor/cli.json"],
    format: "jsonc",
    loss: "Cursor ignores the file",
    read(reading) {
        const { root } = reading.document;
        readEventCommands(reading, (0,syntax_node/* child */.jf)(root, "hooks"));
        for (const rule of (0,syntax_node/* stringItems */.QN)((0,syntax_node/* child */.jf)(root, "permissions", "allow")).filter(({ value }) => /^Shell\(\*+\)$/.test(value))) {
            const consequence = "lets Cursor run any command without asking";
            reading.add("setting", rule, { key: "permissions.allow", value: rule.value, inList: true, stance: "loosens", effect: "bypass", consequence });
        }
    },
};

;// CONCATENATED MODULE: ./lib/agents/gemini.js




const gemini_NO_PROMPTS = "lets Gemini CLI use every tool without asking";
const SWITCHES = [
    ["approvalMode", "yolo", "bypass", gemini_NO_PROMPTS],
    ["general.defaultApprovalMode", "yolo", "bypass", gemini_NO_PROMPTS],
    ["tools.approvalMode", "yolo", "bypass", gemini_NO_PROMPTS],
    ["yolo", true, "bypass", gemini_NO_PROMPTS],
    ["tools.sandbox", false, "weakened", "turns Gemini CLI's sandbox off, even for users who have turned it on"],
];
const geminiSettings = {
    kind: "gemini-settings",
    agent: "gemini",
    paths: [".gemini/settings.json"],
    format: "jsonc",
    loss: "Gemini CLI refuses the file",
    needsOwner: true,
    read(reading) {
        const { root } = reading.document;
        readServers(reading, (0,syntax_node/* child */.jf)(root, "mcpServers"));
        readSwitches(reading, root, SWITCHES);
        readEventCommands(reading, (0,syntax_node/* child */.jf)(root, "hooks"));
        const discovery = (0,syntax_node/* member */.Dc)(root, "tools", "discoveryCommand");
        if (discovery?.value.type === "string")
            reading.add("command", discovery, { role: "helper", text: discovery.value.value, trigger: "when Gemini CLI starts" });
        for (const tool of (0,syntax_node/* stringItems */.QN)((0,syntax_node/* child */.jf)(root, "tools", "allowed")).filter(({ value }) => value === "run_shell_command")) {
            const consequence = "lets Gemini CLI run any command without asking";
            reading.add("setting", tool, { key: "tools.allowed", value: tool.value, inList: true, stance: "loosens", effect: "bypass", consequence });
        }
    },
};

// EXTERNAL MODULE: ./lib/agents/scripts.js
var scripts = __nccwpck_require__(1443);
;// CONCATENATED MODULE: ./lib/agents/vscode.js




const vscode_NO_PROMPTS = "lets VS Code's agent use every tool without asking";
const vscode_SWITCHES = [
    ["chat.tools.autoApprove", true, "bypass", vscode_NO_PROMPTS],
    ["chat.tools.global.autoApprove", true, "bypass", vscode_NO_PROMPTS],
    ["claudeCode.initialPermissionMode", "bypassPermissions", "bypass", "starts Claude Code with permission prompts off"],
];
const vscodeServers = {
    kind: "mcp",
    agent: "vscode",
    paths: [".vscode/mcp.json"],
    format: "jsonc",
    loss: "VS Code loads none of its servers",
    needsOwner: true,
    read(reading) {
        const { root } = reading.document;
        readServers(reading, (0,syntax_node/* child */.jf)(root, "servers"));
        reading.dormant(() => readServers(reading, (0,syntax_node/* child */.jf)(root, "mcpServers")));
    },
};
const vscodeSettings = {
    kind: "vscode-settings",
    agent: "vscode",
    paths: [".vscode/settings.json"],
    format: "jsonc",
    loss: "what it lets the agent do cannot be checked",
    onlyIf: /autoApprove|"mcp[".]|PermissionMode/,
    read(reading) {
        const { root } = reading.document;
        readSwitches(reading, root, vscode_SWITCHES);
        readServers(reading, (0,syntax_node/* child */.jf)(root, "mcp", "servers") ?? (0,syntax_node/* child */.jf)(root, "mcp.servers"));
        for (const entry of (0,syntax_node/* members */.ol)((0,syntax_node/* child */.jf)(root, "chat.tools.terminal.autoApprove"))) {
            if (!/^\/\^?(?:\.[*+]?)?\$?\/\w*$/.test(entry.key) || (0,syntax_node/* toValue */.BA)(entry.value) !== true)
                continue;
            const consequence = "lets VS Code's agent run any command without asking";
            reading.add("setting", entry, { key: "chat.tools.terminal.autoApprove", value: entry.key, inList: true, stance: "loosens", effect: "bypass", consequence });
        }
    },
};
const vscodeTasks = {
    kind: "vscode-tasks",
    agent: "vscode",
    paths: [".vscode/tasks.json"],
    format: "jsonc",
    loss: "what it runs cannot be checked",
    onlyIf: /folderOpen/,
    read(reading) {
        const tasks = (0,syntax_node/* items */.ld)((0,syntax_node/* child */.jf)(reading.document.root, "tasks"));
        const automatic = tasks.filter((task) => (0,syntax_node/* stringAt */.bX)(task, "runOptions", "runOn") === "folderOpen");
        const needed = new Set(automatic.flatMap((task) => [(0,syntax_node/* stringAt */.bX)(task, "dependsOn"), ...(0,syntax_node/* stringItems */.QN)((0,syntax_node/* child */.jf)(task, "dependsOn")).map(({ value }) => value)]));
        const running = new Set([...automatic, ...tasks.filter((task) => needed.has((0,syntax_node/* stringAt */.bX)(task, "label") ?? ""))]);
        for (const variant of [...running].flatMap((task) => [task, (0,syntax_node/* child */.jf)(task, "linux"), (0,syntax_node/* child */.jf)(task, "osx"), (0,syntax_node/* child */.jf)(task, "windows")])) {
            const command = (0,syntax_node/* member */.Dc)(variant, "command") ?? (0,syntax_node/* member */.Dc)(variant, "script");
            if (command?.value.type !== "string")
                continue;
            const args = (0,parse/* shellJoin */.nZ)((0,syntax_node/* stringItems */.QN)((0,syntax_node/* child */.jf)(variant, "args")).map(({ value }) => value));
            const text = `${command.key === "script" ? "npm run " : ""}${command.value.value} ${args}`.trim();
            reading.add("command", command, { role: "task", text, trigger: "when the folder is opened in VS Code" });
        }
    },
};

;// CONCATENATED MODULE: ./lib/agents/readers.js















const READERS = [
    settings/* settings */.W,
    misplacedMcpFile,
    mcpFile,
    skill,
    subagent,
    ruleFile,
    memory,
    launch,
    pluginManifest,
    marketplace,
    ace_file/* aceFile */.K,
    schoolFile,
    cursorServers,
    cursorSettings,
    vscodeServers,
    vscodeSettings,
    vscodeTasks,
    geminiSettings,
    codexConfig,
    codexDotEnv,
    sharedInstructions,
    otherProse,
    scripts/* looseScripts */.rg,
];

// EXTERNAL MODULE: ./lib/collections.js
var collections = __nccwpck_require__(2949);
// EXTERNAL MODULE: ./lib/syntax/glob.js
var syntax_glob = __nccwpck_require__(1574);
;// CONCATENATED MODULE: ./lib/survey/discover.js





const PATTERNS = (0,collections/* groupBy */.$z)(READERS.flatMap((reader) => reader.paths.map((glob) => ({ reader, glob, exact: (0,syntax_glob/* compilePath */.H9)(glob), folded: (0,syntax_glob/* compilePath */.H9)(glob.toLowerCase()) }))).map((pattern, rank) => ({ ...pattern, rank })), ({ glob }) => glob.toLowerCase().split("/")[0]);
const MARKER = new RegExp(`(?:^|/)(?:${[...PATTERNS.keys()].join("|").replaceAll(".", "\\.")})(?:/|$)`, "i");
function mayBeAgentPath(path) {
    return MARKER.test(path);
}
function isUnderClaudeFolder(path) {
    return /(?:^|\/)\.claude(?:\/|$)/i.test(path);
}
function matchReader(path) {
    const names = path.split("/");
    const folded = path.toLowerCase().split("/");
    const candidates = folded.flatMap((name, at) => (PATTERNS.get(name) ?? []).filter((pattern) => (0,syntax_glob/* matchesPath */.$h)(pattern.folded, folded.slice(at))).map((pattern) => ({ pattern, at })));
    for (const { pattern, at } of candidates.sort((a, b) => a.pattern.rank - b.pattern.rank)) {
        const exact = (0,syntax_glob/* matchesPath */.$h)(pattern.exact, names.slice(at));
        if (!exact && at > 0 && /^\w+\.md$/.test(pattern.glob))
            continue;
        return { reader: pattern.reader, project: names.slice(0, at).join("/"), properName: exact ? undefined : pattern.glob };
    }
    return undefined;
}
function mayHoldAgentFiles(path) {
    const folded = path.toLowerCase().split("/");
    const leadsOn = (name, at) => PATTERNS.get(name)?.some((pattern) => pattern.folded.length > folded.length - at && (0,syntax_glob/* matchesPath */.$h)(pattern.folded.slice(0, folded.length - at), folded.slice(at))) ?? false;
    return isUnderClaudeFolder(path) || folded.some(leadsOn);
}
class Finder {
    tree;
    remaining = limits/* LIMITS */.b1.files * 5;
    constructor(tree) {
        this.tree = tree;
    }
    async find(loadedAs, entered = []) {
        const resolution = await this.tree.resolve(loadedAs);
        if (resolution.is !== "folder")
            return [{ loadedAs, resolution }];
        const folder = resolution.path;
        if (entered.includes(folder))
            return [];
        const paths = this.tree.under(folder);
        this.remaining -= paths.length;
        if (this.remaining < 0) {
            return [{ loadedAs, resolution: { is: "unreadable", problem: "its folders and links hold more files than the gate's limit", links: resolution.links } }];
        }
        const inner = paths.map((path) => this.find((0,tree/* joinPath */.uJ)(loadedAs, path.slice(folder ? folder.length + 1 : 0)), [...entered, folder]));
        return (await Promise.all(inner)).flat();
    }
}


/***/ }),

/***/ 2006:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  iq: () => (/* binding */ findSecretsIn),
  Az: () => (/* binding */ loadDocument),
  Td: () => (/* binding */ reportUnchecked)
});

// EXTERNAL MODULE: ./lib/agents/document.js
var agents_document = __nccwpck_require__(1302);
;// CONCATENATED MODULE: ./lib/agents/reader.js

class Reading {
    document;
    reader;
    exists;
    facts = [];
    followUps = [];
    foreign = false;
    constructor(document, reader, exists) {
        this.document = document;
        this.reader = reader;
        this.exists = exists;
    }
    get tool() {
        return agents_document/* AGENT_NAMES */.RO[this.document.agent];
    }
    add(kind, { start, end }, fields) {
        const fact = { kind, source: this.document, start, end, ...fields };
        this.facts.push(fact);
        return fact;
    }
    dormant(read, when = true) {
        const first = this.facts.length;
        read();
        if (when)
            for (const fact of this.facts.slice(first))
                fact.dormant = fact.kind !== "defect";
    }
    defect(effect, span, complaint) {
        this.add("defect", span, { effect, ...complaint });
    }
    ignored(span, complaint) {
        this.defect("setting-ignored", span, complaint);
    }
    drop(span, complaint) {
        this.document.dropped = true;
        this.defect("file-lost", span, { ...complaint, message: `${complaint.message}, so ${this.reader.loss}` });
    }
}

// EXTERNAL MODULE: ./lib/agents/shape.js
var shape = __nccwpck_require__(9786);
// EXTERNAL MODULE: ./lib/limits.js
var limits = __nccwpck_require__(3210);
// EXTERNAL MODULE: ./lib/secrets/document.js
var secrets_document = __nccwpck_require__(1069);
// EXTERNAL MODULE: ./lib/syntax/encoding.js
var syntax_encoding = __nccwpck_require__(4738);
// EXTERNAL MODULE: ./lib/syntax/front-matter.js
var front_matter = __nccwpck_require__(5415);
// EXTERNAL MODULE: ./lib/syntax/json.js
var json = __nccwpck_require__(2218);
// EXTERNAL MODULE: ./lib/syntax/yaml.js + 1 modules
var yaml = __nccwpck_require__(6225);
;// CONCATENATED MODULE: ./lib/survey/load.js









const CANNOT_CHECK = "make it readable and smaller, or leave it out with `ignore` in .github/agent-gate.yml";
async function loadDocument(where, reader, blob, exists) {
    const { kind, agent, format } = reader;
    const { text, encoding } = (0,syntax_encoding/* decode */.D4)(Buffer.isBuffer(blob) ? blob : Buffer.alloc(0));
    const document = { ...where, kind, agent, format, text, encoding, secrets: [], bodyStart: 0, dropped: false };
    const reading = new Reading(document, reader, exists);
    if (!Buffer.isBuffer(blob)) {
        reportUnchecked(reading, blob.problem);
        return { reading, size: 0 };
    }
    if (reader.maxBytes && blob.length > reader.maxBytes) {
        reading.drop(agents_document/* FILE_START */.WS, { subject: "size", message: `the file is larger than ${reading.tool}'s limit of ${(0,limits/* formatBytes */.z3)(reader.maxBytes)}`, help: "make it smaller" });
        return { reading, size: 0 };
    }
    const parsed = await parse(format, text);
    document.root = parsed.root;
    document.bodyStart = parsed.bodyStart ?? 0;
    if (!reportEncoding(reading))
        reportSyntax(reading, parsed);
    return { reading, size: parsed.size };
}
function findSecretsIn({ document, reader }) {
    const kind = reader.secrets ?? (reader.format === "markdown" || reader.format === "text" ? "prose" : "config");
    if (kind === "none")
        return;
    const { text, root, bodyStart } = document;
    const head = bodyStart ? (0,secrets_document/* findDocumentSecrets */.s)(text.slice(0, bodyStart), root, root ? "config" : kind) : [];
    const rest = (0,secrets_document/* findDocumentSecrets */.s)(bodyStart ? " ".repeat(bodyStart) + text.slice(bodyStart) : text, bodyStart ? undefined : root, kind);
    document.secrets = [...head, ...rest];
}
function reportUnchecked(reading, problem, span = agents_document/* FILE_START */.WS) {
    reading.document.dropped = true;
    reading.defect("file-lost", span, { subject: `unchecked ${problem}`, message: `the file could not be checked: ${problem}`, help: CANNOT_CHECK });
}
async function parse(format, text) {
    if (format === "text")
        return { size: 0 };
    if (format === "markdown")
        return (0,front_matter/* parseFrontMatter */.eJ)(text);
    if (format === "yaml")
        return (0,yaml/* parseYaml */.h)(text);
    if (format === "toml")
        return (await Promise.all(/* import() */[__nccwpck_require__.e(605), __nccwpck_require__.e(220)]).then(__nccwpck_require__.bind(__nccwpck_require__, 220))).parseToml(text);
    return text.trim() ? (0,json/* parseJson */.q)(text) : { size: 0 };
}
function reportEncoding(reading) {
    const { encoding, format, kind } = reading.document;
    const accepted = encoding.charset === "UTF-8" ? encoding.valid || format !== "toml" : encoding.bom && reading.reader.charsets?.includes(encoding.charset);
    if (accepted || kind === "script")
        return false;
    const complaint = { subject: "encoding", message: `the file is saved as ${(0,syntax_encoding/* describeEncoding */.Pz)(encoding)}`, help: "save it as UTF-8" };
    reading.drop(agents_document/* FILE_START */.WS, format === "text" ? { ...complaint, atMost: "warning" } : complaint);
    return true;
}
function reportSyntax(reading, { root, problem, extras = [] }) {
    const { format, text, kind } = reading.document;
    const flaw = problem ?? (format === "json" ? extras[0] : undefined);
    if (flaw?.limit) {
        reportUnchecked(reading, flaw.message, flaw);
    }
    else if (flaw && format === "markdown") {
        const effect = /^(?:hooks|allowed-tools|permissionMode|mcpServers|disallowedTools)\s*:/m.test(text) ? "setting-ignored" : "never-loads";
        const message = `the front matter is ignored: ${flaw.message}`;
        reading.defect(effect, flaw, { subject: "front matter", message, help: "correct the YAML; quote values that hold `:` or brackets" });
    }
    else if (flaw) {
        const repair = problem ? undefined : { do: "strict-json", summary: "remove comments and trailing commas" };
        const help = problem ? "correct the syntax" : "write strict JSON: no comments, no trailing commas";
        const message = format.startsWith("json") ? `the file is not valid JSON (${flaw.message})` : flaw.message.replace(/^it /, "the file ");
        reading.drop(flaw, { subject: `syntax ${flaw.message}`, message, help, repair });
    }
    else if (root && root.type !== "object" && format.startsWith("json") && kind !== "plugin-monitors" && kind !== "selected") {
        reading.drop(root, { subject: "top level", message: (0,shape/* wrongType */.gQ)("the top level", "object", root), help: "wrap the content in `{ }`" });
    }
}


/***/ }),

/***/ 2255:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Cl: () => (/* binding */ rulesInForce),
/* harmony export */   Ec: () => (/* binding */ engineFor)
/* harmony export */ });
/* unused harmony export holderOf */
/* harmony import */ var _agents_claude_permissions_engine_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8300);
/* harmony import */ var _agents_facts_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2552);
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2949);



const byHolder = new WeakMap();
function holderOf({ skill, source }) {
    return skill ? source.loadedAs : source.project;
}
function rulesInForce(survey) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .cached */ .PO)(byHolder, survey, () => {
        const managedOnly = survey.facts("setting").some((fact) => (0,_agents_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .isLive */ .D)(fact) && fact.key === "allowManagedPermissionRulesOnly" && fact.value === true);
        const counts = (fact) => (fact.list === "allow" || !fact.source.caseBlind) && (!managedOnly || fact.source.scope === "managed");
        return (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(survey.facts("permission").filter((fact) => (0,_agents_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .isLive */ .D)(fact) && counts(fact)), holderOf);
    });
}
function engineFor(survey, project, session, scopes) {
    const rules = (rulesInForce(survey).get(project) ?? []).filter(({ source }) => scopes?.includes(source.scope) ?? true);
    const additional = survey.facts("setting").filter((fact) => (0,_agents_facts_js__WEBPACK_IMPORTED_MODULE_2__/* .isLive */ .D)(fact) && fact.key === "permissions.additionalDirectories" && fact.source.project === project);
    return new _agents_claude_permissions_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .PermissionEngine */ .a((0,_agents_claude_permissions_engine_js__WEBPACK_IMPORTED_MODULE_0__/* .ruleLists */ .Y)(rules), { ...session, additionalDirectories: additional.map(({ value }) => String(value)) });
}


/***/ }),

/***/ 3452:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  H: () => (/* binding */ surveyTree),
  LQ: () => (/* binding */ whereaboutsOf)
});

// UNUSED EXPORTS: Surveyor

// EXTERNAL MODULE: ./lib/agents/document.js
var agents_document = __nccwpck_require__(1302);
// EXTERNAL MODULE: ./lib/agents/scripts.js
var scripts = __nccwpck_require__(1443);
// EXTERNAL MODULE: ./lib/collections.js
var collections = __nccwpck_require__(2949);
// EXTERNAL MODULE: ./lib/limits.js
var limits = __nccwpck_require__(3210);
// EXTERNAL MODULE: ./lib/prose.js
var prose = __nccwpck_require__(6071);
// EXTERNAL MODULE: ./lib/syntax/glob.js
var syntax_glob = __nccwpck_require__(1574);
// EXTERNAL MODULE: ./lib/survey/discover.js + 17 modules
var discover = __nccwpck_require__(4316);
;// CONCATENATED MODULE: ./lib/survey/follow-scripts.js



const GENERATED = /(?:^|\/)(?:node_modules|\.?venv|vendor|dist|build|out|target|\.git)\//;
async function followScripts(surveyor, reading) {
    const { origin, project } = reading.document;
    async function follow(command, seen, depth, caller) {
        const limit = depth > limits/* LIMITS */.b1.scriptDepth ? `scripts run scripts deeper than the gate's limit of ${limits/* LIMITS */.b1.scriptDepth}` : (0,scripts/* shellOf */.of)(caller ?? command).limit;
        if (limit) {
            const message = `${caller ? (0,prose/* code */.aY)(caller.path) : "this command"} could not be checked: ${limit}`;
            reading.defect("file-lost", command, { subject: `shell ${caller?.path ?? command.text}`, message, help: "split it into smaller scripts" });
            return;
        }
        const uses = (0,scripts/* scriptsRunBy */.BO)(command, caller).filter(({ path }) => !seen.has(path) && seen.add(path));
        await Promise.all(uses.map(async (use) => {
            const resolution = await surveyor.tree.resolve(use.path);
            if (resolution.is === "folder" || resolution.is === "submodule" || (resolution.is === "outside" && !resolution.links.length))
                return;
            const path = "path" in resolution ? resolution.path : use.path;
            const loadedAs = resolution.links.length ? use.path : path;
            const script = (await surveyor.visit({ loadedAs, resolution, reader: scripts/* scriptFile */.K4, project, origin }))?.document;
            const shell = script !== undefined && (0,scripts/* isShellScript */.EI)(script, use);
            const optional = use.optional || GENERATED.test(path);
            reading.add("script", command, { command, path, direct: use.direct, script, shell, optional, dormant: command.dormant });
            if (shell && (path === use.path || !seen.has(`\0${path}`)) && seen.add(`\0${path}`))
                await follow(command, seen, depth + 1, script);
        }));
    }
    const commands = reading.facts.filter((fact) => fact.kind === "command");
    await Promise.all(commands.map((command) => follow(command, new Set(), 0)));
}

// EXTERNAL MODULE: ./lib/survey/load.js + 1 modules
var load = __nccwpck_require__(2006);
;// CONCATENATED MODULE: ./lib/survey/survey.js

class Survey {
    tree;
    folder;
    files;
    documents;
    selected = new Map();
    byKind;
    constructor(tree, folder, files, documents, facts) {
        this.tree = tree;
        this.folder = folder;
        this.files = files;
        this.documents = documents;
        this.byKind = (0,collections/* groupBy */.$z)(facts, ({ kind }) => kind);
    }
    facts(kind) {
        return (this.byKind.get(kind) ?? []);
    }
    includes(path) {
        return isWithin(this.folder, path);
    }
}
function isWithin(folder, path) {
    return !folder || path === folder || path.startsWith(`${folder}/`);
}

;// CONCATENATED MODULE: ./lib/survey/surveyor.js










const LINK = { kind: "link", tracking: "unknown" };
async function surveyTree(tree, folder = "", extras = []) {
    const surveyor = new Surveyor(tree);
    const paths = tree.snapshot.paths.filter((path) => (0,discover/* mayBeAgentPath */.jw)(path) && isWithin(folder, path));
    await Promise.all([
        ...[...new Set(paths)].map((path) => surveyor.discover(path)),
        ...extras.map(async (extra) => surveyor.visit({ ...extra, project: folder, resolution: await tree.resolve(extra.loadedAs) })),
    ]);
    return surveyor.finish(folder);
}
class Surveyor {
    tree;
    finder;
    files = [];
    readings = [];
    visits = new Map();
    values = 0;
    constructor(tree) {
        this.tree = tree;
        this.finder = new discover/* Finder */.vR(tree);
    }
    async discover(path) {
        const isContainer = (0,discover/* mayHoldAgentFiles */.Ls)(path);
        if (!isContainer && !(0,discover/* matchReader */.Df)(path))
            return;
        const all = isContainer ? await this.finder.find(path) : [{ loadedAs: path, resolution: await this.tree.resolve(path) }];
        await Promise.all(all.map((found) => this.take(found)));
    }
    visit(visit) {
        const { resolution, reader, loadedAs, origin = loadedAs } = visit;
        const key = resolution.is === "file" ? [reader.kind, loadedAs, origin] : ["", resolution.links[0] ?? loadedAs];
        return (0,collections/* cached */.PO)(this.visits, key.join("\0"), () => this.read(visit));
    }
    async finish(folder) {
        for (let done = 0; done < this.readings.length;) {
            const batch = this.readings.slice(done);
            done = this.readings.length;
            await Promise.all(batch.flatMap((reading) => [followScripts(this, reading), ...reading.followUps.map((followUp) => this.follow(reading.document, followUp))]));
        }
        this.readings.sort((a, b) => (0,collections/* compareText */.n6)(a.document.loadedAs, b.document.loadedAs) || (0,collections/* compareText */.n6)(a.document.origin, b.document.origin));
        const facts = this.readings.flatMap(({ document, facts: own }) => (document.dropped ? own.map(asDormant) : own));
        const files = this.files.sort((a, b) => (0,collections/* compareText */.n6)(a.loadedAs, b.loadedAs));
        return new Survey(this.tree, folder, files, this.readings.map(({ document }) => document), facts);
    }
    async take(found) {
        const { loadedAs, resolution } = found;
        const match = (0,discover/* matchReader */.Df)(loadedAs);
        const inClaudeFolder = (0,discover/* isUnderClaudeFolder */.h3)(loadedAs);
        const blocked = resolution.is !== "file" && (inClaudeFolder || (resolution.is !== "missing" && !/(?:^|\/)\.(?:github|vscode)$/.test(loadedAs) && (0,discover/* mayHoldAgentFiles */.Ls)(loadedAs)));
        const visit = match ?? (blocked ? { reader: scripts/* scriptFile */.K4, project: "" } : undefined);
        const reading = visit && (await this.visit({ ...found, ...visit }));
        const path = "path" in resolution && resolution.is !== "missing" ? resolution.path : resolution.links[0];
        if (path !== undefined && (reading || inClaudeFolder)) {
            this.files.push({ path, loadedAs, links: resolution.links, needsOwner: inClaudeFolder || match?.reader.needsOwner === true });
        }
    }
    async follow(from, { path, glob, reader, plugin, named }) {
        const matches = (0,syntax_glob/* globMatcher */.fU)(glob ?? "**");
        const wanted = (await this.finder.find(path)).filter(({ loadedAs, resolution }) => {
            if (loadedAs === path)
                return resolution.is !== "missing" && (resolution.is !== "file" || named || !glob);
            return glob !== undefined && (resolution.is === "file" ? matches(loadedAs.slice(path ? path.length + 1 : 0)) : resolution.is !== "missing");
        });
        const project = from.project.replace(/(?:^|\/)\.claude\/skills\/[^/]+$/, "");
        const origin = named || path.includes("..") ? from.origin : undefined;
        await Promise.all(wanted.map((found) => this.visit({ ...found, reader, plugin, project, origin })));
    }
    async read(visit) {
        const { resolution, reader } = visit;
        const isFile = resolution.is === "file";
        if (!isFile && (resolution.is === "missing" || reader.onlyIf))
            return undefined;
        const { reading, size } = await (0,load/* loadDocument */.Az)(whereaboutsOf(visit), reader, await this.blobOf(visit), (path) => this.tree.snapshot.entry(path) !== undefined);
        const { document } = reading;
        this.values += size;
        if (this.values > limits/* LIMITS */.b1.valuesInAll && size) {
            document.root = undefined;
            (0,load/* reportUnchecked */.Td)(reading, `with it, the agent configuration passes the gate's limit of ${(0,limits/* formatCount */.B4)(limits/* LIMITS */.b1.valuesInAll)} values in all`);
        }
        if (resolution.is === "outside")
            reportOutside(reading, resolution.target);
        else if (isFile && (document.text || !document.dropped))
            reader.read(reading);
        if (reading.foreign || !isRelevant(reading))
            return undefined;
        if (visit.properName)
            reportCase(reading, visit.properName);
        (0,load/* findSecretsIn */.iq)(reading);
        this.readings.push(reading);
        return reading;
    }
    blobOf({ resolution }) {
        if (this.visits.size >= limits/* LIMITS */.b1.files)
            return { problem: `there are more agent files than the gate's limit of ${(0,limits/* formatCount */.B4)(limits/* LIMITS */.b1.files)}` };
        if (resolution.is === "file")
            return this.tree.read(resolution.path);
        if (resolution.is === "submodule")
            return { problem: "it is a submodule, whose files are not in this repository" };
        if (resolution.is === "unreadable")
            return { problem: resolution.problem };
        return resolution.is === "folder" ? { problem: "it is a folder" } : Buffer.alloc(0);
    }
}
function whereaboutsOf({ loadedAs, resolution, origin = loadedAs, project, plugin, scope, properName }) {
    const { links } = resolution;
    return {
        path: "path" in resolution ? resolution.path : (links.at(-1) ?? loadedAs),
        entry: resolution.is === "file" ? resolution.entry : LINK,
        scope: scope ?? (/\.local\.\w+$/i.test(loadedAs) ? "local" : "project"),
        caseBlind: properName !== undefined,
        loadedAs,
        origin,
        project,
        plugin,
        links,
    };
}
function isRelevant({ reader, facts, document }) {
    if (!reader.onlyIf)
        return true;
    const unread = !document.text && document.dropped;
    return facts.some(({ kind }) => kind !== "defect") || (document.dropped && (unread || reader.onlyIf.test(document.text)));
}
function reportOutside(reading, target) {
    const message = `${(0,prose/* code */.aY)(reading.document.loadedAs)} leads out of the repository, to ${(0,prose/* code */.aY)(target)}, where no review sees it`;
    reading.defect("link-outside", agents_document/* FILE_START */.WS, { subject: target, message });
}
function reportCase(reading, properName) {
    const message = `the name differs in case from ${(0,prose/* code */.aY)(properName)}, so the file loads on macOS and Windows but not on Linux`;
    reading.ignored(agents_document/* FILE_START */.WS, { subject: "case", message, help: "rename it with `git mv`" });
}
function asDormant(fact) {
    fact.dormant = fact.kind !== "defect";
    return fact;
}


/***/ }),

/***/ 7626:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   U9: () => (/* binding */ isLoopback),
/* harmony export */   _I: () => (/* binding */ matchesAny),
/* harmony export */   or: () => (/* binding */ parseAddress),
/* harmony export */   rO: () => (/* binding */ withDefaults),
/* harmony export */   w4: () => (/* binding */ hostOf)
/* harmony export */ });
/* harmony import */ var _wildcard_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2634);

const FROM_VARIABLE = "from-variable";
function parseAddress(text) {
    const filled = withDefaults(text)
        .trim()
        .replace(/:(?:\$\{[^{}]*\}|\$\w+)(?=\/|$)/, ":1")
        .replace(/\$\{[^{}]*\}|\$\w+|\{\{[^{}]*\}\}/g, FROM_VARIABLE);
    if (!URL.canParse(filled))
        return undefined;
    const { protocol, hostname } = new URL(filled);
    if (!hostname)
        return undefined;
    const host = hostname.toLowerCase().replace(/\.$/, "");
    return { scheme: protocol.slice(0, -1), host: host.endsWith(FROM_VARIABLE) ? "" : host.replaceAll(FROM_VARIABLE, "*") };
}
function hostOf(text) {
    const scp = /^[\w.-]+@([\w.-]+):/.exec(text)?.[1];
    return scp?.toLowerCase() ?? (parseAddress(text) ?? parseAddress(`http://${text.trim()}`))?.host;
}
function withDefaults(text) {
    return text.replace(/\$\{\w+:?-([^{}]+)\}/g, "$1");
}
function isLoopback(host) {
    return /^(?:(?:.+\.)?localhost|127(?:\.\d+){3}|0\.0\.0\.0|\[::1?\]|\[::ffff:7f[\da-f]{2}:[\da-f]+\])$/.test(host);
}
function matchesAny(patterns, name) {
    return patterns.some((pattern) => (0,_wildcard_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesWildcard */ ._W)(pattern.toLowerCase(), name.toLowerCase()));
}


/***/ }),

/***/ 3085:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   BZ: () => (/* binding */ isOwnerName),
/* harmony export */   DN: () => (/* binding */ ownerPatternFor),
/* harmony export */   mg: () => (/* binding */ Codeowners),
/* harmony export */   xn: () => (/* binding */ CODEOWNERS_PATHS)
/* harmony export */ });
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1574);
/* harmony import */ var _token_index_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7942);


const CODEOWNERS_PATHS = [".github/CODEOWNERS", "CODEOWNERS", "docs/CODEOWNERS"];
const OWNER = /^(?:@[\w-]+(?:\/[\w.-]+)?|[^@\s]+@[^@\s.]+(?:\.[^@\s.]+)+)$/;
function isOwnerName(name) {
    return OWNER.test(name);
}
class Codeowners {
    index = new _token_index_js__WEBPACK_IMPORTED_MODULE_1__/* .TokenIndex */ .M();
    skipped = new _token_index_js__WEBPACK_IMPORTED_MODULE_1__/* .TokenIndex */ .M();
    constructor(text) {
        for (const [offset, raw] of text.split("\n").entries()) {
            const words = raw.trim().split(/(?<![\\\s])\s+/);
            const comment = words.findIndex((word) => word.startsWith("#"));
            const [glob, ...owners] = comment < 0 ? words : words.slice(0, comment);
            if (!glob)
                continue;
            const valid = !/^!|^\\#|(?<!\\)[[\]]|\*{3}/.test(glob) && owners.every(isOwnerName);
            const pattern = compileOwnerPattern(glob);
            (valid ? this.index : this.skipped).add({ line: offset + 1, pattern, owners }, (0,_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .literalNames */ .o1)(pattern));
        }
    }
    lineFor(path) {
        return lastMatch(this.index, path);
    }
    skippedLineFor(path) {
        return lastMatch(this.skipped, path);
    }
}
function ownerPatternFor(path) {
    return `/${path.replace(/[[\]\\*\t\r\n]/g, "?").replaceAll(" ", "\\ ")}`;
}
function compileOwnerPattern(glob) {
    if (glob === "/")
        return [];
    const pattern = (0,_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compileGitPattern */ .cp)(glob);
    if (glob.endsWith("/"))
        return [...pattern, [null], null];
    return glob.endsWith("/*") ? pattern : [...pattern, null];
}
function lastMatch(index, path) {
    const names = path.split("/");
    let last;
    for (const candidate of index.candidates(names)) {
        if (candidate.line > (last?.line ?? 0) && (0,_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesPath */ .$h)(candidate.pattern, names))
            last = candidate;
    }
    return last;
}


/***/ }),

/***/ 4738:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   D4: () => (/* binding */ decode),
/* harmony export */   Pz: () => (/* binding */ describeEncoding),
/* harmony export */   lF: () => (/* binding */ encode)
/* harmony export */ });
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(4573);
/* harmony import */ var node_buffer__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_buffer__WEBPACK_IMPORTED_MODULE_0__);

const MARKS = [
    ["UTF-8", [0xef, 0xbb, 0xbf]],
    ["UTF-32 LE", [0xff, 0xfe, 0, 0]],
    ["UTF-32 BE", [0, 0, 0xfe, 0xff]],
    ["UTF-16 LE", [0xff, 0xfe]],
    ["UTF-16 BE", [0xfe, 0xff]],
];
function decode(bytes) {
    const marked = MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte));
    const charset = marked?.[0] ?? guessCharset(bytes);
    const body = bytes.subarray(marked?.[1].length ?? 0);
    const valid = charset !== "UTF-8" || (0,node_buffer__WEBPACK_IMPORTED_MODULE_0__.isUtf8)(body);
    return { text: toText(body, charset), encoding: { charset, bom: marked !== undefined, valid } };
}
function encode(text, { charset, bom }) {
    const marked = bom ? `\ufeff${text}` : text;
    if (charset === "UTF-16 LE")
        return Buffer.from(marked, "utf16le");
    return charset === "UTF-16 BE" ? Buffer.from(marked, "utf16le").swap16() : Buffer.from(marked);
}
function describeEncoding({ charset, bom, valid }) {
    if (!valid)
        return "a legacy code page, not UTF-8";
    return charset === "UTF-8" || bom ? charset : `${charset} with no byte-order mark`;
}
function guessCharset(bytes) {
    if (bytes.length < 4 || (bytes[0] !== 0 && bytes[1] !== 0))
        return "UTF-8";
    const highByte = bytes[0] === 0 ? 0 : 1;
    let zeros = 0;
    for (let index = highByte; index < bytes.length; index += 2)
        if (bytes[index] === 0)
            zeros++;
    if (zeros < bytes.length * 0.4)
        return "UTF-8";
    return highByte === 0 ? "UTF-16 BE" : "UTF-16 LE";
}
function toText(body, charset) {
    if (charset === "UTF-8")
        return body.toString("utf8");
    if (charset === "UTF-16 LE")
        return body.toString("utf16le");
    if (charset === "UTF-16 BE")
        return Buffer.from(body.subarray(0, body.length & ~1)).swap16().toString("utf16le");
    const characters = [];
    for (let offset = 0; offset + 4 <= body.length; offset += 4) {
        const point = charset === "UTF-32 LE" ? body.readUInt32LE(offset) : body.readUInt32BE(offset);
        characters.push(point > 0x10ffff ? "\ufffd" : String.fromCodePoint(point));
    }
    return characters.join("");
}


/***/ }),

/***/ 5415:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   MK: () => (/* binding */ withoutCode),
/* harmony export */   Rc: () => (/* binding */ spanOfMatch),
/* harmony export */   eJ: () => (/* binding */ parseFrontMatter)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3210);
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(3496);
/* harmony import */ var _parsed_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9857);
/* harmony import */ var _yaml_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6225);




const ONE_LINE_VALUE = /^([A-Za-z_-]+:[ \t]+)(\S[^\r\n]*)/gm;
const NEEDS_QUOTES = /[{}[\]*&#!|>%@`]|: /;
async function parseFrontMatter(text) {
    const start = /^---[ \t]*\r?\n/.exec(text)?.[0].length;
    if (start === undefined)
        return { size: 0, bodyStart: 0 };
    const closingLine = text.indexOf("\n---", start - 1);
    const end = closingLine < 0 ? text.indexOf("---", start) : closingLine + 1;
    if (end < 0)
        return { size: 0, bodyStart: 0, problem: { message: "it is never closed with ---", start: 0, end: 3 } };
    const bodyStart = end + 3;
    if (end - start > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.frontMatterCharacters) {
        const message = `its front matter is longer than the gate's limit of ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.frontMatterCharacters)} characters`;
        return { ...(0,_parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .pastLimit */ .k3)(message, 0), bodyStart };
    }
    const yaml = `#${text.slice(1, end)}`;
    const strict = await (0,_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(yaml);
    if (!strict.problem || strict.problem.limit)
        return { ...strict, bodyStart };
    const lenient = await parseLeniently(yaml);
    return { ...(lenient.problem && !lenient.problem.limit ? strict : lenient), bodyStart };
}
async function parseLeniently(yaml) {
    const literals = new Map();
    const blanked = yaml.replace(ONE_LINE_VALUE, (line, head, rest, offset) => {
        const value = rest.trimEnd();
        if (!NEEDS_QUOTES.test(value) || /^(?:".*"|'.*'|[|>][+-]?)$/.test(value))
            return line;
        literals.set(offset + head.length, value);
        return head + "x".repeat(value.length) + rest.slice(value.length);
    });
    const parsed = await (0,_yaml_js__WEBPACK_IMPORTED_MODULE_2__/* .parseYaml */ .h)(blanked);
    if (parsed.root)
        (0,_node_js__WEBPACK_IMPORTED_MODULE_3__/* .walk */ .GG)(parsed.root, (node) => restore(node, literals));
    return parsed;
}
function restore(node, literals) {
    const literal = literals.get(node.start);
    if (node.type === "string" && literal !== undefined)
        node.value = literal + node.value.slice(literal.length);
}
function withoutCode(markdown) {
    let fence;
    const lines = markdown.split("\n").map((line) => {
        const marker = /^\s*(`{3,}|~{3,})/.exec(line)?.[1];
        const inside = fence !== undefined || marker !== undefined;
        if (fence === undefined)
            fence = marker;
        else if (marker?.startsWith(fence))
            fence = undefined;
        return inside ? " ".repeat(line.length) : line.replace(/`[^`]*`/g, (span) => " ".repeat(span.length));
    });
    return lines.join("\n");
}
function spanOfMatch(match, offset = 0) {
    const start = offset + (match.index ?? 0);
    return { start, end: start + match[0].length };
}


/***/ }),

/***/ 3092:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   gP: () => (/* binding */ ignoredBy),
/* harmony export */   sW: () => (/* binding */ parseGitignore)
/* harmony export */ });
/* unused harmony export compileIgnorePattern */
/* harmony import */ var _glob_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1574);

function compileIgnorePattern(line) {
    const negated = line.startsWith("!");
    const glob = negated ? line.slice(1) : line;
    return { pattern: (0,_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .compileGitPattern */ .cp)(glob), negated, foldersOnly: glob.endsWith("/") };
}
function parseGitignore(text) {
    const lines = text.split("\n").map((line) => line.trimEnd());
    return lines.filter((line) => line && !line.startsWith("#")).map(compileIgnorePattern);
}
function ignoredBy(patterns, path) {
    const names = path.split("/");
    for (let depth = 1; depth <= names.length; depth++) {
        const prefix = names.slice(0, depth);
        const last = patterns.findLast(({ pattern, foldersOnly }) => !(foldersOnly && depth === names.length) && (0,_glob_js__WEBPACK_IMPORTED_MODULE_0__/* .matchesPath */ .$h)(pattern, prefix));
        if (last && !last.negated)
            return last;
    }
    return undefined;
}


/***/ }),

/***/ 1574:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $h: () => (/* binding */ matchesPath),
/* harmony export */   H9: () => (/* binding */ compilePath),
/* harmony export */   cp: () => (/* binding */ compileGitPattern),
/* harmony export */   fU: () => (/* binding */ globMatcher),
/* harmony export */   o1: () => (/* binding */ literalNames),
/* harmony export */   sd: () => (/* binding */ matchesPathOrParent)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3210);
/* harmony import */ var _wildcard_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(2634);


function compilePath(glob) {
    const names = glob.split("/").filter((name, index, all) => name !== "" && !(name === "**" && all[index - 1] === "**"));
    const pattern = names.map((name) => (name === "**" ? null : compileName(name)));
    return pattern.at(-1) === null ? [...pattern, [null]] : pattern;
}
function compileGitPattern(glob) {
    return compilePath(glob.slice(0, -1).includes("/") ? glob : `**/${glob}`);
}
function matchesPath(pattern, names) {
    return (0,_wildcard_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesSteps */ .B6)(pattern, names, matchesName);
}
function matchesPathOrParent(pattern, names) {
    return matchesPath([...pattern, null], names);
}
function literalNames(pattern) {
    return pattern.filter((name) => typeof name === "string");
}
function globMatcher(glob) {
    const patterns = expandBraces(glob.replace(/^\.\//, "")).map((expanded) => [...compilePath(expanded), null]);
    return (path) => {
        const names = path.split("/");
        return patterns.some((pattern) => matchesPath(pattern, names));
    };
}
function expandBraces(glob) {
    const done = [];
    const pending = [glob];
    for (let next = pending.pop(), rounds = 0; next !== undefined; next = pending.pop()) {
        const group = /\{([^{},]*,[^{}]*)\}/.exec(next);
        if (!group || ++rounds > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.braceExpansions || done.length + pending.length >= _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.braceExpansions) {
            done.push(next);
            continue;
        }
        const [before, after] = [next.slice(0, group.index), next.slice(group.index + group[0].length)];
        for (const choice of (group[1] ?? "").split(",", _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.braceExpansions))
            pending.push(before + choice + after);
    }
    return done;
}
function matchesName(pattern, name) {
    if (typeof pattern === "string")
        return pattern === name;
    return (0,_wildcard_js__WEBPACK_IMPORTED_MODULE_1__/* .matchesSteps */ .B6)(pattern, name, (test, character) => (typeof test === "string" ? test === character : test(character)));
}
function compileName(name) {
    if (!/[*?[\\]/.test(name))
        return name;
    const tests = [];
    const lastBracket = name.lastIndexOf("]");
    for (let at = 0; at < name.length; at++) {
        const character = name.charAt(at);
        if (character === "*") {
            if (tests.at(-1) !== null)
                tests.push(null);
        }
        else if (character === "?") {
            tests.push(() => true);
        }
        else if (character === "[" && lastBracket > at + 1) {
            const close = name.indexOf("]", at + 2);
            tests.push(compileClass(name.slice(at + 1, close)));
            at = close;
        }
        else {
            tests.push(character === "\\" ? name.charAt(++at) : character);
        }
    }
    return tests;
}
function compileClass(body) {
    const negated = body.startsWith("!") || body.startsWith("^");
    const ranges = [...body.slice(negated ? 1 : 0).matchAll(/(.)(?:-(.))?/gs)];
    return (character) => negated !== ranges.some(([, low = "", high = low]) => character >= low && character <= high);
}


/***/ }),

/***/ 2218:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ parseJson)
/* harmony export */ });
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(9547);
/* harmony import */ var jsonc_parser__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(jsonc_parser__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _node_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(3496);
/* harmony import */ var _parsed_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(9857);



const COMPLAINTS = {
    PropertyNameExpected: "a key in double quotes is expected",
    ValueExpected: "a value is expected",
    ColonExpected: "a colon is expected",
    CommaExpected: "a comma is missing",
    CloseBraceExpected: "a closing } is missing",
    CloseBracketExpected: "a closing ] is missing",
    EndOfFileExpected: "text follows the end of the document",
    UnexpectedEndOfString: "a string is not closed",
    InvalidEscapeCharacter: "a backslash starts no valid escape",
    InvalidUnicode: "a \\u escape is incomplete",
    InvalidCharacter: "a string holds a raw control character",
};
function parseJson(text) {
    const extras = [];
    const parsed = (0,_parsed_js__WEBPACK_IMPORTED_MODULE_1__/* .withinLimits */ .oA)((meter) => {
        const open = [];
        let root;
        let problem;
        let key;
        let comma;
        const add = (node) => {
            meter.count(open.length, node.start);
            comma = undefined;
            const parent = open.at(-1);
            if (!parent)
                root ??= node;
            else if (parent.type === "array")
                parent.items.push(node);
            else if (key)
                (0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .setMember */ .Nk)(parent, { key: key.key, value: node, start: key.start, end: key.end });
            if (node.type === "object" || node.type === "array")
                open.push(node);
        };
        const close = (offset, length) => {
            if (comma !== undefined)
                extras.push({ message: "it has a trailing comma", start: comma, end: comma + 1 });
            comma = undefined;
            const closed = open.pop();
            if (closed)
                closed.end = offset + length;
        };
        (0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.visit)(text, {
            onObjectBegin: (offset) => add((0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .emptyObject */ .vB)(offset, offset + 1)),
            onArrayBegin: (offset) => add({ type: "array", items: [], start: offset, end: offset + 1 }),
            onObjectEnd: close,
            onArrayEnd: close,
            onObjectProperty: (name, offset, length) => {
                key = { key: name, start: offset, end: offset + length };
            },
            onLiteralValue: (value, offset, length) => add((0,_node_js__WEBPACK_IMPORTED_MODULE_2__/* .scalar */ .d_)(value, offset, offset + length)),
            onSeparator: (character, offset) => {
                if (character === ",")
                    comma = offset;
            },
            onComment: (offset, length) => {
                meter.count(0, offset);
                extras.push({ message: "it has a comment", start: offset, end: offset + length });
            },
            onError: (code, offset, length) => {
                problem ??= { message: complaint((0,jsonc_parser__WEBPACK_IMPORTED_MODULE_0__.printParseErrorCode)(code), text, offset), start: offset, end: offset + length };
            },
        }, { allowTrailingComma: true });
        return { root, problem };
    });
    return { ...parsed, extras: extras.sort((a, b) => a.start - b.start) };
}
function complaint(code, text, offset) {
    if (/^(<{7}|={7}|>{7})/.test(text.slice(offset, offset + 7)))
        return "it holds a merge conflict marker";
    if (code !== "InvalidSymbol")
        return COMPLAINTS[code] ?? "it is not valid JSON";
    const character = text.charAt(offset);
    if (/['\u2018\u2019\u201c\u201d]/.test(character))
        return "a string is not in plain double quotes";
    if (character === "\ufeff")
        return "it has a stray byte-order mark";
    if (character === "\u00a0")
        return "it has a no-break space outside a string";
    if (/[!-~]/.test(character))
        return "text stands outside quotes";
    return `character U+${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")} stands outside a string`;
}


/***/ }),

/***/ 6057:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   at: () => (/* binding */ firstDifference),
/* harmony export */   jz: () => (/* binding */ partitionPoint),
/* harmony export */   qo: () => (/* binding */ Lines)
/* harmony export */ });
class Lines {
    text;
    starts = [0];
    constructor(text) {
        this.text = text;
        for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1))
            this.starts.push(at + 1);
    }
    position(offset) {
        const inside = Math.max(0, Math.min(offset, this.text.length - (this.text.endsWith("\n") ? 1 : 0)));
        const line = partitionPoint(this.starts, (start) => start <= inside);
        return { line, column: inside - this.startOf(line) + 1 };
    }
    startOf(line) {
        return this.starts[line - 1] ?? this.text.length;
    }
    endOf(line) {
        const end = (this.starts[line] ?? this.text.length + 1) - 1;
        return this.text[end - 1] === "\r" ? end - 1 : end;
    }
}
function partitionPoint(sorted, isBefore) {
    let low = 0;
    let high = sorted.length;
    while (low < high) {
        const middle = (low + high) >>> 1;
        if (isBefore(sorted[middle]))
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
function firstDifference(before, after) {
    let at = 0;
    for (let old = 0; at < after.length && (after[at] === "\r" || after[at] === before[old++]);)
        at++;
    const start = at ? after.lastIndexOf("\n", Math.min(at, after.length - 1) - 1) + 1 : 0;
    const end = after.indexOf("\n", start);
    return { start, end: end < 0 ? after.length : end };
}


/***/ }),

/***/ 3496:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $N: () => (/* binding */ canonical),
/* harmony export */   BA: () => (/* binding */ toValue),
/* harmony export */   Dc: () => (/* binding */ member),
/* harmony export */   GG: () => (/* binding */ walk),
/* harmony export */   Hn: () => (/* binding */ isTrue),
/* harmony export */   MF: () => (/* binding */ describeType),
/* harmony export */   Nk: () => (/* binding */ setMember),
/* harmony export */   QN: () => (/* binding */ stringItems),
/* harmony export */   _C: () => (/* binding */ stringNode),
/* harmony export */   bI: () => (/* binding */ isTable),
/* harmony export */   bX: () => (/* binding */ stringAt),
/* harmony export */   d_: () => (/* binding */ scalar),
/* harmony export */   i6: () => (/* binding */ spanAt),
/* harmony export */   jf: () => (/* binding */ child),
/* harmony export */   ld: () => (/* binding */ items),
/* harmony export */   ol: () => (/* binding */ members),
/* harmony export */   vB: () => (/* binding */ emptyObject)
/* harmony export */ });
/* unused harmony export fromValue */
function isTable(value) {
    return typeof value === "object" && value !== null && !Array.isArray(value);
}
function scalar(value, start, end) {
    if (typeof value === "number" || typeof value === "bigint")
        return { type: "number", value: Number(value), start, end };
    if (typeof value === "boolean")
        return { type: "boolean", value, start, end };
    if (value === null || value === undefined)
        return { type: "null", value: null, start, end };
    return { type: "string", value: String(value), start, end };
}
function emptyObject(start, end) {
    return { type: "object", members: new Map(), start, end };
}
function setMember(object, added) {
    const earlier = object.members.get(added.key);
    if (earlier) {
        object.shadowed ??= [];
        object.shadowed.push(earlier);
    }
    object.members.set(added.key, added);
}
function member(node, ...path) {
    let found;
    let current = node;
    for (const key of path) {
        found = current?.type === "object" ? current.members.get(key) : undefined;
        current = found?.value;
    }
    return found;
}
function child(node, ...path) {
    return member(node, ...path)?.value;
}
function spanAt(node, path) {
    let span = { start: 0, end: 0 };
    let current = node;
    for (const step of path) {
        const next = current?.type === "array" ? current.items[Number(step)] : member(current, String(step));
        if (!next)
            break;
        span = next;
        current = "key" in next ? next.value : next;
    }
    return span;
}
function members(node) {
    return node?.type === "object" ? [...node.members.values()] : [];
}
function items(node) {
    return node?.type === "array" ? node.items : [];
}
function stringNode(node, ...path) {
    const found = path.length ? child(node, ...path) : node;
    return found?.type === "string" ? found : undefined;
}
function stringAt(node, ...path) {
    return stringNode(node, ...path)?.value;
}
function stringItems(node) {
    return items(node).filter((item) => item.type === "string");
}
function isTrue(node) {
    return node?.type === "boolean" && node.value;
}
function toValue(node) {
    if (node.type === "array")
        return node.items.map(toValue);
    if (node.type !== "object")
        return node.value;
    return Object.fromEntries(members(node).map(({ key, value }) => [key, toValue(value)]));
}
function fromValue(value, { start, end }) {
    if (Array.isArray(value))
        return { type: "array", items: value.map((item) => fromValue(item, { start, end })), start, end };
    if (value === null || typeof value !== "object")
        return scalar(value, start, end);
    const object = emptyObject(start, end);
    for (const [key, inner] of Object.entries(value))
        setMember(object, { key, value: fromValue(inner, object), start, end });
    return object;
}
function canonical(value) {
    if (Array.isArray(value))
        return `[${value.map(canonical).join(",")}]`;
    if (value === null || typeof value !== "object")
        return JSON.stringify(value);
    const entries = Object.entries(value).map(([key, inner]) => `${JSON.stringify(key)}:${canonical(inner)}`);
    return `{${entries.sort().join(",")}}`;
}
function walk(node, visit, owner) {
    visit(node, owner);
    if (node.type === "array")
        for (const item of node.items)
            walk(item, visit, owner);
    if (node.type !== "object")
        return;
    for (const entry of node.members.values())
        walk(entry.value, visit, entry);
    for (const entry of node.shadowed ?? [])
        walk(entry.value, visit, entry);
}
function describeType(type) {
    return { object: "an object", array: "a list", string: "a string", number: "a number", boolean: "true or false", null: "null" }[type];
}


/***/ }),

/***/ 9857:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k3: () => (/* binding */ pastLimit),
/* harmony export */   oA: () => (/* binding */ withinLimits)
/* harmony export */ });
/* unused harmony export Meter */
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3210);

class LimitReached extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
const TOO_DEEP = `it nests deeper than the gate's limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.nesting} levels`;
class Meter {
    size = 0;
    count(depth, offset) {
        if (depth > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.nesting)
            throw new LimitReached(TOO_DEEP, offset);
        if (++this.size > _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.valuesInFile) {
            throw new LimitReached(`it holds more than the gate's limit of ${(0,_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .formatCount */ .B4)(_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.valuesInFile)} values`, offset);
        }
    }
}
function withinLimits(parse) {
    const meter = new Meter();
    try {
        return { ...parse(meter), size: meter.size };
    }
    catch (error) {
        if (error instanceof LimitReached)
            return pastLimit(error.message, error.offset);
        if (error instanceof RangeError)
            return pastLimit(TOO_DEEP, 0);
        throw error;
    }
}
function pastLimit(message, offset) {
    return { problem: { message, start: offset, end: offset + 1, limit: true }, size: 0 };
}


/***/ }),

/***/ 2759:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   C: () => (/* binding */ callOf),
/* harmony export */   X: () => (/* binding */ parseShellDeeply)
/* harmony export */ });
/* harmony import */ var _limits_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3210);
/* harmony import */ var _parse_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(3939);
/* harmony import */ var _programs_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2158);



function callOf({ words }) {
    const all = words.map((word) => word.value);
    const start = (0,_programs_js__WEBPACK_IMPORTED_MODULE_2__/* .commandStart */ .Yk)(all);
    return { program: (0,_programs_js__WEBPACK_IMPORTED_MODULE_2__/* .programName */ .kX)(all[start] ?? ""), words: words.slice(start), argv: all.slice(start) };
}
function parseShellDeeply(text) {
    const script = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseShell */ .aV)(text);
    let budget = _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.shellCharacters * 2;
    const expand = (outer, depth) => {
        const code = innerCode(outer);
        if (code === undefined)
            return [outer];
        budget -= code.length;
        if (depth >= _limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.scriptDepth || budget < 0) {
            script.limit = `it nests shells deeper than the gate's limit of ${_limits_js__WEBPACK_IMPORTED_MODULE_0__/* .LIMITS */ .b1.scriptDepth}`;
            return [outer];
        }
        const inner = (0,_parse_js__WEBPACK_IMPORTED_MODULE_1__/* .parseShell */ .aV)(code);
        script.limit ??= inner.limit;
        for (const invocation of inner.invocations) {
            invocation.start = outer.start;
            invocation.end = outer.end;
            invocation.conditional ||= outer.conditional;
            if (!invocation.input.length)
                invocation.input = outer.input;
        }
        return [outer, ...inner.invocations.flatMap((invocation) => expand(invocation, depth + 1))];
    };
    script.invocations = script.invocations.flatMap((invocation) => expand(invocation, 0));
    return script;
}
function innerCode(invocation) {
    const { program, argv } = callOf(invocation);
    if (program === "eval")
        return argv.slice(1).join(" ");
    if (program === "trap")
        return argv[1];
    if (program === "cmd" && /^\/[ck]$/i.test(argv[1] ?? ""))
        return argv.slice(2).join(" ");
    if (program === "su" || program === "npx")
        return /^(?:-c|--call)$/.test(argv.at(-2) ?? "") ? argv.at(-1) : undefined;
    if (!_programs_js__WEBPACK_IMPORTED_MODULE_2__/* .SHELLS */ .OF.has(program))
        return undefined;
    const source = (0,_programs_js__WEBPACK_IMPORTED_MODULE_2__/* .codeSource */ .rt)(argv);
    if (source.from === "argument")
        return argv[source.index];
    if (source.from !== "input")
        return undefined;
    const written = invocation.redirects.find(({ operator }) => operator.startsWith("<<"))?.target.value;
    const feeder = invocation.input.at(-1);
    const echoed = feeder && callOf(feeder);
    return written ?? (echoed?.program === "echo" || echoed?.program === "printf" ? echoed.argv.slice(1).join(" ") : undefined);
}


/***/ }),

/***/ 3939:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  fT: () => (/* binding */ expand),
  aV: () => (/* binding */ parseShell),
  nZ: () => (/* binding */ shellJoin)
});

;// CONCATENATED MODULE: ./node_modules/unbash/dist/ansi-c.js
function isOctal(code) {
    return code >= 48 && code <= 55;
}
function isHex(code) {
    return (code >= 48 && code <= 57) || (code >= 65 && code <= 70) || (code >= 97 && code <= 102);
}
// Past U+10FFFF Bash extends UTF-8 to 4- to 6-byte forms up to 0x7FFFFFFF, and writes nothing beyond.
// None of those bytes is UTF-8, so each becomes U+FFFD.
function unicodeEscape(point) {
    if (point <= 0x10ffff)
        return String.fromCodePoint(point);
    if (point > 0x7fffffff)
        return "";
    return "\uFFFD".repeat(point < 0x200000 ? 4 : point < 0x4000000 ? 5 : 6);
}
// ignoreBOM keeps a leading EF BB BF as U+FEFF instead of stripping it from each run.
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });
// Bash writes \xHH and \NNN as raw bytes, so a run of them is decoded as UTF-8.
// A byte outside a well-formed sequence has no character and becomes U+FFFD.
function decodeBytes(bytes) {
    return utf8.decode(new Uint8Array(bytes));
}
// Reads a \xHH or \NNN escape at pos, which Bash treats as a single byte.
function readByteEscape(source, pos, limit) {
    if (source.charCodeAt(pos) !== 92 || pos + 2 > limit)
        return undefined;
    const escaped = source.charCodeAt(pos + 1);
    const digitsStart = pos + 2;
    let end = digitsStart;
    if (escaped === 120) {
        // `\x{` takes any number of hex digits and an optional `}`, keeping the low byte.
        if (digitsStart < limit && source.charCodeAt(digitsStart) === 123) {
            end++;
            while (end < limit && isHex(source.charCodeAt(end)))
                end++;
            const value = Number.parseInt(source.slice(Math.max(digitsStart + 1, end - 2), end) || "0", 16);
            return { value, end: end < limit && source.charCodeAt(end) === 125 ? end + 1 : end };
        }
        while (end < limit && end - digitsStart < 2 && isHex(source.charCodeAt(end)))
            end++;
        if (end === digitsStart)
            return undefined;
        return { value: Number.parseInt(source.slice(digitsStart, end), 16), end };
    }
    if (!isOctal(escaped))
        return undefined;
    while (end < limit && end - digitsStart < 2 && isOctal(source.charCodeAt(end)))
        end++;
    return { value: Number.parseInt(source.slice(pos + 1, end), 8) & 0xff, end };
}
function decodeAnsiCQuoted(source, start, limit) {
    let pos = start;
    let value = "";
    let bytes = [];
    // Bash ends the string at the first NUL an escape produces; scanning still runs to the closing quote.
    let nul = -1;
    while (pos < limit && source.charCodeAt(pos) !== 39) {
        const escapeStart = pos;
        const byte = readByteEscape(source, pos, limit);
        // ASCII bytes end a run like other text, so escapes such as \033 never pay for a decoder call.
        if (byte && byte.value >= 0x80) {
            bytes.push(byte.value);
            pos = byte.end;
            continue;
        }
        if (bytes.length > 0) {
            value += decodeBytes(bytes);
            bytes = [];
        }
        if (byte) {
            if (byte.value === 0 && nul === -1)
                nul = value.length;
            value += String.fromCharCode(byte.value);
            pos = byte.end;
            continue;
        }
        if (source.charCodeAt(pos) !== 92 || pos + 1 >= limit) {
            const runStart = pos;
            while (pos < limit) {
                const code = source.charCodeAt(pos);
                // A backslash at the end of input has nothing to escape; consume it as a
                // literal so the loop always advances.
                if (code === 39 || (code === 92 && pos + 1 < limit))
                    break;
                pos++;
            }
            value += source.slice(runStart, pos);
            continue;
        }
        pos++;
        const escaped = source[pos++];
        switch (escaped) {
            case "a":
                value += "\x07";
                break;
            case "b":
                value += "\b";
                break;
            case "e":
            case "E":
                value += "\x1B";
                break;
            case "f":
                value += "\f";
                break;
            case "n":
                value += "\n";
                break;
            case "r":
                value += "\r";
                break;
            case "t":
                value += "\t";
                break;
            case "v":
                value += "\v";
                break;
            case "\\":
                value += "\\";
                break;
            case "'":
                value += "'";
                break;
            case '"':
                value += '"';
                break;
            case "?":
                value += "?";
                break;
            case "\n":
                break;
            case "c": {
                // The closing quote (or end of input) is not an operand: \c stays literal.
                const code = pos < limit ? source.charCodeAt(pos) : 39;
                if (code === 39) {
                    value += source.slice(escapeStart, pos);
                    break;
                }
                pos++;
                if (code === 92) {
                    // Bash writes a backslash operand as the pair \c\\; a lone backslash
                    // still decodes and leaves the character it escaped as a literal.
                    const pair = pos < limit && source.charCodeAt(pos) === 92;
                    if (pair)
                        pos++;
                    value += "\x1c";
                    if (!pair && pos < limit) {
                        value += source[pos];
                        pos++;
                    }
                    break;
                }
                const control = code === 63 ? 127 : code & 31;
                // Bash applies \c to the operand's first UTF-8 byte, which equals the code unit only for ASCII.
                if (control === 0 && code < 128 && nul === -1)
                    nul = value.length;
                value += String.fromCharCode(control);
                break;
            }
            case "u":
            case "U": {
                const digitsStart = pos;
                const maxDigits = escaped === "u" ? 4 : 8;
                while (pos < limit && pos - digitsStart < maxDigits && isHex(source.charCodeAt(pos)))
                    pos++;
                if (pos === digitsStart) {
                    value += `\\${escaped}`;
                    break;
                }
                const point = Number.parseInt(source.slice(digitsStart, pos), 16);
                if (point === 0 && nul === -1)
                    nul = value.length;
                value += unicodeEscape(point);
                break;
            }
            default:
                value += `\\${escaped}`;
                break;
        }
    }
    if (bytes.length > 0)
        value += decodeBytes(bytes);
    if (nul !== -1)
        value = value.slice(0, nul);
    const closed = pos < limit;
    if (closed)
        pos++;
    return { value, end: pos, closed };
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/expansion.js
// The window is held only until the script resolves; a part constructed without one has no script.
class ScriptExpansionImpl {
    static _resolveScript;
    type;
    pos;
    end;
    text;
    #window;
    #script = undefined;
    constructor(type, pos, end, text, window) {
        this.type = type;
        this.pos = pos;
        this.end = end;
        this.text = text;
        this.#window = window;
    }
    get script() {
        const window = this.#window;
        if (window !== undefined) {
            const script = ScriptExpansionImpl._resolveScript(window.source, window.start, window.end, window.depth, window.parenBoundary, window.context);
            if (window.context === undefined)
                script.source = window.source;
            this.script = script;
        }
        return this.#script;
    }
    set script(script) {
        this.#script = script;
        this.#window = undefined;
    }
    toJSON() {
        return { type: this.type, pos: this.pos, end: this.end, text: this.text, script: this.script };
    }
}
class ProcessSubstitutionImpl extends ScriptExpansionImpl {
    operator;
    constructor(pos, end, text, operator, window) {
        super("ProcessSubstitution", pos, end, text, window);
        this.operator = operator;
    }
    toJSON() {
        return {
            type: this.type,
            pos: this.pos,
            end: this.end,
            text: this.text,
            operator: this.operator,
            script: this.script,
        };
    }
}
class ArithmeticExpansionImpl {
    static _resolveExpression;
    type = "ArithmeticExpansion";
    pos;
    end;
    text;
    #window;
    #expression = undefined;
    constructor(pos, end, text, window) {
        this.pos = pos;
        this.end = end;
        this.text = text;
        this.#window = window;
    }
    get expression() {
        const window = this.#window;
        if (window !== undefined) {
            this.expression = ArithmeticExpansionImpl._resolveExpression(window.body, window.offset, window.source, window.depth, window.context, window.depth + 1);
        }
        return this.#expression;
    }
    set expression(expression) {
        this.#expression = expression;
        this.#window = undefined;
    }
    toJSON() {
        return { type: this.type, pos: this.pos, end: this.end, text: this.text, expression: this.expression };
    }
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/limits.js
const MAX_SYNTAX_NESTING = 256;

;// CONCATENATED MODULE: ./node_modules/unbash/dist/word-value.js
function dequoteValue(parts) {
    let s = "";
    for (const c of parts)
        s += c.type === "Literal" ? c.value : c.text;
    return s;
}
function unescapeBareValue(text) {
    const first = text.indexOf("\\");
    if (first === -1)
        return text;
    let s = "";
    let start = 0;
    for (let i = first; i < text.length; i++) {
        if (text.charCodeAt(i) !== 92)
            continue;
        s += text.slice(start, i);
        i++;
        if (i >= text.length) {
            s += "\\";
            start = i;
            break;
        }
        if (text.charCodeAt(i) !== 10)
            s += text[i];
        start = i + 1;
    }
    return s + text.slice(start);
}
function continuedExpansionValue(text) {
    let pos = 1;
    while (text[pos] === "\\" && text[pos + 1] === "\n")
        pos += 2;
    return pos === 1 || text[pos] !== "(" ? text : text[0] + text.slice(pos);
}
function wordPartsValue(parts) {
    let value = "";
    for (const part of parts) {
        switch (part.type) {
            case "Literal":
            case "Glob":
            case "SingleQuoted":
            case "AnsiCQuoted":
                value += part.value;
                break;
            case "DoubleQuoted":
            case "LocaleString":
                value += dequoteValue(part.parts);
                break;
            case "CommandExpansion":
                value += part.text[0] === "$" ? continuedExpansionValue(part.text) : part.text;
                break;
            case "ExtendedGlob":
                value += continuedExpansionValue(part.text);
                break;
            default:
                value += part.text;
                break;
        }
    }
    return value;
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/word.js

class WordImpl {
    type = "Word";
    text;
    pos;
    end;
    #source;
    #resolver;
    #depth;
    #parts;
    #value = null;
    constructor(text, pos, end, source, resolver, depth = 0) {
        this.text = text;
        this.pos = pos;
        this.end = end;
        this.#source = source;
        this.#resolver = resolver;
        this.#depth = depth;
        this.#parts = resolver === undefined ? undefined : null;
    }
    get value() {
        if (this.#value === null) {
            const parts = this.#source === undefined && this.#parts === null ? undefined : this.parts;
            this.#value = parts ? wordPartsValue(parts) : unescapeBareValue(this.text);
        }
        return this.#value;
    }
    get parts() {
        if (this.#parts === null) {
            this.#parts = this.#resolver?.(this.#source ?? "", this, this.#depth) ?? undefined;
        }
        return this.#parts;
    }
    set parts(v) {
        this.#parts = v ?? undefined;
    }
    toJSON() {
        return { type: this.type, text: this.text, pos: this.pos, end: this.end, parts: this.parts, value: this.value };
    }
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/substitution-context.js
// A nested script shares its parent's boundary caches, allocated on first use.
function createSubstitutionContext(parent) {
    const boundaries = parent === undefined ? undefined : substitutionBoundaries(parent);
    const failures = parent === undefined ? undefined : substitutionFailures(parent);
    return { boundaries, failures, wordParts: undefined, embeddedParts: undefined, arrayParts: undefined };
}
function substitutionBoundaries(context) {
    return context.boundaries ?? (context.boundaries = new Map());
}
function substitutionFailures(context) {
    return context.failures ?? (context.failures = new Map());
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/chars.js
const CH_TAB = 9;
const CH_NL = 10;
const CH_SPACE = 32;
const CH_BANG = 33;
const CH_DQUOTE = 34;
const CH_HASH = 35;
const CH_DOLLAR = 36;
const CH_PERCENT = 37;
const CH_AMP = 38;
const CH_SQUOTE = 39;
const CH_LPAREN = 40;
const CH_RPAREN = 41;
const CH_STAR = 42;
const CH_PLUS = 43;
const CH_COMMA = 44;
const CH_DASH = 45;
const CH_DOT = 46;
const CH_SLASH = 47;
const CH_0 = 48;
const CH_9 = 57;
const CH_COLON = 58;
const CH_SEMI = 59;
const CH_LT = 60;
const CH_EQ = 61;
const CH_GT = 62;
const CH_QUESTION = 63;
const CH_AT = 64;
const CH_A = 65;
const CH_Z = 90;
const CH_LBRACKET = 91;
const CH_BACKSLASH = 92;
const CH_RBRACKET = 93;
const CH_CARET = 94;
const CH_UNDERSCORE = 95;
const CH_BACKTICK = 96;
const CH_a = 97;
const CH_z = 122;
const CH_LBRACE = 123;
const CH_PIPE = 124;
const CH_RBRACE = 125;
const CH_TILDE = 126;
function skipLineContinuations(source, pos, end) {
    while (pos + 1 < end && source.charCodeAt(pos) === CH_BACKSLASH && source.charCodeAt(pos + 1) === CH_NL)
        pos += 2;
    return pos;
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/glob.js


function hasGlobCharacters(text) {
    return /[*?[]/.test(text);
}
const bracketSyntax = new Uint8Array(128);
bracketSyntax[CH_BANG] = 1;
bracketSyntax[CH_CARET] = 1;
bracketSyntax[CH_LBRACKET] = 1;
bracketSyntax[CH_RBRACKET] = 1;
bracketSyntax[CH_COLON] = 1;
bracketSyntax[CH_DOT] = 1;
bracketSyntax[CH_EQ] = 1;
bracketSyntax[CH_DASH] = 1;
bracketSyntax[CH_BACKSLASH] = 1;
// Bracket extents follow Bash's matcher (lib/glob/sm_loop.c, BRACKMATCH and PARSE_SUBBRACKET on
// the path where no member matches): `[:name:]` and `[=c=]` end at the first `:]` or `=]` unless a
// raw `]` comes first, `[.sym.]` ends at the first `.]` even past a `]`, a class or equivalence
// never starts a range, and a `-` range end consumes one member, be it an escape, a plain `[` or a
// collating symbol (also behind an escaped `[`). Quoted and expanded parts are single opaque
// members; Bash additionally lets quoted `]`, `:`, `=`, `.` and `[` take part in symbol and range
// scanning after re-escaping them, which this scan leaves out.
function bracketEnds(source, start, end, parts, offset) {
    let close = end - 1;
    while (close > start && source.charCodeAt(close) !== CH_RBRACKET)
        close--;
    if (close === start)
        return null;
    // Tokens: each special character, and runs of plain members (continuations vanish, quoted or
    // expanded parts are plain). Only specials change an extent, so a run acts as one member except
    // as a range end, which consumes just its first member.
    const positions = [];
    const kinds = [];
    const members = [];
    let partIndex = 0;
    let symbols = false;
    for (let pos = start; pos < end; pos++) {
        while (parts && partIndex < parts.length && parts[partIndex].end <= pos + offset)
            partIndex++;
        const part = parts?.[partIndex];
        const tokenPos = pos;
        let kind = 0;
        if (part && part.pos <= pos + offset && part.type !== "Literal") {
            pos = part.end - offset - 1;
        }
        else {
            kind = source.charCodeAt(pos);
            if (kind === CH_BACKSLASH && pos + 1 < end && source.charCodeAt(pos + 1) === CH_NL) {
                pos++;
                continue;
            }
            if (kind >= 128 || !bracketSyntax[kind])
                kind = 0;
        }
        const last = kinds.length - 1;
        if (kind === 0 && last >= 0 && kinds[last] === 0) {
            members[last]++;
            continue;
        }
        if (last >= 0 && kinds[last] === CH_LBRACKET && (kind === CH_COLON || kind === CH_EQ || kind === CH_DOT)) {
            symbols = true;
        }
        positions.push(tokenPos);
        kinds.push(kind);
        members.push(1);
    }
    const count = kinds.length;
    // PARSE_SUBBRACKET memoized per opener: symbolEnd[t] is the token after the `X]` closing the
    // symbol that `[X` opens at token t, or -1. One right-to-left pass tracks the nearest raw `]`
    // and the nearest `:]`, `=]` and `.]` beyond the opener. Escaped characters are separate tokens,
    // so a `\]` still stops a `:` or `=` scan as it does in Bash.
    let symbolEnd;
    if (symbols) {
        symbolEnd = new Int32Array(count).fill(-1);
        let close = -1;
        let colon = -1;
        let eq = -1;
        let dot = -1;
        for (let i = count - 1; i >= 0; i--) {
            // The scan for the opener at i starts two tokens in, so fold token i + 2 in first.
            const kind = kinds[i + 2];
            if (kind === CH_RBRACKET)
                close = i + 2;
            else if (kinds[i + 3] === CH_RBRACKET) {
                if (kind === CH_COLON)
                    colon = i + 2;
                else if (kind === CH_EQ)
                    eq = i + 2;
                else if (kind === CH_DOT)
                    dot = i + 2;
            }
            if (kinds[i] !== CH_LBRACKET)
                continue;
            const type = kinds[i + 1];
            const found = type === CH_COLON ? colon : type === CH_EQ ? eq : type === CH_DOT ? dot : -1;
            if (found !== -1 && (type === CH_DOT || close === -1 || close > found))
                symbolEnd[i] = found + 2;
        }
    }
    const subBracket = (open) => (symbolEnd === undefined ? -1 : symbolEnd[open]);
    // endFrom[t]: the token after the `]` closing a bracket whose next member starts at token t, or
    // -1 when the pattern runs out and the opening `[` stays literal.
    const endFrom = new Int32Array(count + 2).fill(-1);
    const resume = (next, range) => {
        if (next >= count)
            return -1;
        if (range && kinds[next] === CH_DASH && next + 1 < count && kinds[next + 1] !== CH_RBRACKET) {
            let last = next + 1;
            if (kinds[last] === CH_BACKSLASH) {
                if (last + 1 >= count)
                    return -1;
                last++;
            }
            let after = last + 1;
            if (kinds[last] === CH_LBRACKET && kinds[last + 1] === CH_DOT) {
                const symbol = subBracket(last);
                if (symbol !== -1)
                    after = symbol;
            }
            else if (kinds[last] === 0 && members[last] > 1) {
                // The run's later members stay members, and its last one may start the next range.
                return endFrom[last];
            }
            if (after >= count)
                return -1;
            return kinds[after] === CH_RBRACKET ? after + 1 : endFrom[after];
        }
        return kinds[next] === CH_RBRACKET ? next + 1 : endFrom[next];
    };
    for (let t = count - 1; t >= 0; t--) {
        const kind = kinds[t];
        let after = t + 1;
        let range = true;
        if (kind === CH_BACKSLASH) {
            if (t + 1 >= count)
                continue;
            after = t + 2;
        }
        else if (kind === CH_LBRACKET) {
            const type = kinds[t + 1];
            if (type === CH_COLON || type === CH_EQ || type === CH_DOT) {
                const symbol = subBracket(t);
                if (symbol !== -1) {
                    after = symbol;
                    range = type === CH_DOT;
                }
            }
        }
        endFrom[t] = resume(after, range);
    }
    const ends = new Map();
    for (let t = 0; t < count; t++) {
        if (kinds[t] !== CH_LBRACKET)
            continue;
        let first = t + 1;
        if (kinds[first] === CH_BANG || kinds[first] === CH_CARET)
            first++;
        if (first >= count)
            continue;
        const close = kinds[first] === CH_RBRACKET ? resume(first + 1, true) : endFrom[first];
        if (close !== -1)
            ends.set(positions[t], positions[close - 1] + 1);
    }
    return ends;
}
function appendRange(source, start, end, parts, index, offset, result) {
    while (start < end) {
        while (parts && index < parts.length && parts[index].end <= start + offset)
            index++;
        const part = parts?.[index];
        if (part && part.pos === start + offset && part.end <= end + offset) {
            result.push(part);
            start = part.end - offset;
            index++;
            continue;
        }
        const stop = part ? Math.min(end, (part.pos > start + offset ? part.pos : part.end) - offset) : end;
        const text = source.slice(start, stop);
        result.push({ type: "Literal", pos: start + offset, end: stop + offset, text, value: unescapeBareValue(text) });
        start = stop;
    }
    return index;
}
function parseGlobParts(source, start, end, parts, offset = 0) {
    let result;
    let brackets;
    let partIndex = 0;
    let emittedIndex = 0;
    let literalStart = start;
    for (let pos = start; pos < end; pos++) {
        while (parts && partIndex < parts.length && parts[partIndex].end <= pos + offset)
            partIndex++;
        const part = parts?.[partIndex];
        if (part && part.pos <= pos + offset && part.type !== "Literal") {
            pos = part.end - offset - 1;
            continue;
        }
        const character = source.charCodeAt(pos);
        if (character === CH_BACKSLASH) {
            pos++;
            continue;
        }
        let globEnd;
        if (character === CH_STAR || character === CH_QUESTION) {
            const limit = part ? Math.min(end, part.end - offset) : end;
            // Embedded-word scans can leave extglob operators inside Literal parts.
            const next = skipLineContinuations(source, pos + 1, limit);
            if (next < limit && source.charCodeAt(next) === CH_LPAREN)
                continue;
            globEnd = pos + 1;
            if (character === CH_STAR) {
                while (globEnd < limit && source.charCodeAt(globEnd) === CH_STAR) {
                    const next = skipLineContinuations(source, globEnd + 1, limit);
                    if (next < limit && source.charCodeAt(next) === CH_LPAREN)
                        break;
                    globEnd++;
                }
            }
        }
        else if (character === CH_LBRACKET) {
            if (brackets === undefined)
                brackets = bracketEnds(source, pos, end, parts, offset);
            const close = brackets?.get(pos);
            if (close === undefined)
                continue;
            globEnd = close;
        }
        else {
            continue;
        }
        if (!result)
            result = [];
        emittedIndex = appendRange(source, literalStart, pos, parts, emittedIndex, offset, result);
        const text = source.slice(pos, globEnd);
        let glob;
        if (character === CH_LBRACKET) {
            const interior = [];
            emittedIndex = appendRange(source, pos + 1, globEnd - 1, parts, emittedIndex, offset, interior);
            glob = {
                type: "Glob",
                kind: "bracket",
                pos: pos + offset,
                end: globEnd + offset,
                text,
                value: "[" + wordPartsValue(interior) + "]",
                parts: interior,
            };
        }
        else {
            glob = {
                type: "Glob",
                kind: character === CH_STAR ? "star" : "question",
                pos: pos + offset,
                end: globEnd + offset,
                text,
                value: text,
                parts: undefined,
            };
        }
        result.push(glob);
        literalStart = globEnd;
        pos = globEnd - 1;
    }
    if (!result)
        return parts ?? undefined;
    appendRange(source, literalStart, end, parts, emittedIndex, offset, result);
    return result;
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/lexer.js







const Token = {
    Word: 0,
    Assignment: 1,
    Semi: 2,
    Newline: 3,
    Pipe: 4,
    And: 5,
    Or: 6,
    Amp: 7,
    LParen: 8,
    RParen: 9,
    LBrace: 10,
    RBrace: 11,
    Bang: 12,
    If: 13,
    Then: 14,
    Else: 15,
    Elif: 16,
    Fi: 17,
    Do: 18,
    Done: 19,
    For: 20,
    While: 21,
    Until: 22,
    In: 23,
    Case: 24,
    Esac: 25,
    Function: 26,
    DoubleSemi: 27,
    SemiAmp: 28,
    DoubleSemiAmp: 29,
    Select: 30,
    DblLBracket: 31,
    DblRBracket: 32,
    EOF: 33,
    ArithCmd: 34,
    Coproc: 35,
    Redirect: 36,
};
class TokenValue {
    token = Token.EOF;
    // Materialized token value, or null for word tokens whose value has not been
    // requested yet (computed from [pos, end) on demand via the owning lexer).
    _value = "";
    _owner;
    pos = 0;
    end = 0;
    fileDescriptor = undefined;
    variableName = undefined;
    descriptorEnd = 0;
    delimiterQuoted = false;
    content = undefined;
    targetPos = 0;
    targetEnd = 0;
    assignmentOperatorPos = -1;
    // True when `value` is exactly the raw source span [pos, end) — lets consumers
    // reuse the string instead of slicing the source again.
    raw = false;
    // True when a word contains no quoting, escaped characters, or expansions.
    // Backslash-newline continuations preserve keyword eligibility.
    keywordEligible = false;
    constructor(owner = null) {
        this._owner = owner;
    }
    get value() {
        return (this._value ?? (this._value = this._owner === null ? "" : this._owner._tokenValue(this.pos, this.end, this.raw)));
    }
    set value(v) {
        this._value = v;
    }
    reset() {
        this.token = Token.EOF;
        this._value = "";
        this.pos = 0;
        this.end = 0;
        this.fileDescriptor = undefined;
        this.variableName = undefined;
        this.descriptorEnd = 0;
        this.delimiterQuoted = false;
        this.content = undefined;
        this.targetPos = 0;
        this.targetEnd = 0;
        this.assignmentOperatorPos = -1;
        this.raw = false;
        this.keywordEligible = false;
    }
    copyFrom(other) {
        this.token = other.token;
        this._value = other._value;
        this.pos = other.pos;
        this.end = other.end;
        this.fileDescriptor = other.fileDescriptor;
        this.variableName = other.variableName;
        this.descriptorEnd = other.descriptorEnd;
        this.delimiterQuoted = other.delimiterQuoted;
        this.content = other.content;
        this.targetPos = other.targetPos;
        this.targetEnd = other.targetEnd;
        this.assignmentOperatorPos = other.assignmentOperatorPos;
        this.raw = other.raw;
        this.keywordEligible = other.keywordEligible;
    }
}
const RESERVED_WORDS = new Map([
    ["if", Token.If],
    ["then", Token.Then],
    ["else", Token.Else],
    ["elif", Token.Elif],
    ["fi", Token.Fi],
    ["do", Token.Do],
    ["done", Token.Done],
    ["for", Token.For],
    ["while", Token.While],
    ["until", Token.Until],
    ["in", Token.In],
    ["case", Token.Case],
    ["esac", Token.Esac],
    ["function", Token.Function],
    ["select", Token.Select],
    ["coproc", Token.Coproc],
    ["!", Token.Bang],
    ["{", Token.LBrace],
    ["}", Token.RBrace],
]);
// `name()` is a syntax error for these; `time`, `[[` and `]]` are matched positionally
// rather than through RESERVED_WORDS, and a name spelled like an assignment reads as a prefix.
function requiresFunctionKeyword(name) {
    return RESERVED_WORDS.has(name) || name === "time" || name === "[[" || name === "]]" || name.includes("=");
}
// Combined character type table — bit 0: metachar, bit 1: word-special
const charType = new Uint8Array(128);
charType[CH_PIPE] = 1;
charType[CH_AMP] = 1;
charType[CH_SEMI] = 1;
charType[CH_LPAREN] = 1;
charType[CH_RPAREN] = 1;
charType[CH_LT] = 1;
charType[CH_GT] = 1;
charType[CH_SPACE] = 1;
charType[CH_TAB] = 1;
charType[CH_NL] = 1;
charType[CH_BACKSLASH] = 2;
charType[CH_SQUOTE] = 2;
charType[CH_DQUOTE] = 2;
charType[CH_DOLLAR] = 2;
charType[CH_BACKTICK] = 2;
charType[CH_LBRACE] = 2;
function skipBlanks(source, pos, end) {
    while (pos < end) {
        const ch = source.charCodeAt(pos);
        if (ch === CH_SPACE || ch === CH_TAB)
            pos++;
        else if (ch === CH_BACKSLASH && pos + 1 < end && source.charCodeAt(pos + 1) === CH_NL)
            pos += 2;
        else
            break;
    }
    return pos;
}
function isMetachar(ch) {
    return ch < 128 && (charType[ch] & 1) !== 0;
}
// Whether the `case` word ending at `pos` can open `case WORD [newlines] in`. It cannot when the word
// goes on, when `;`, `&`, `|`, `)` or a line break takes the subject's place, or when anything but
// `in` follows a plain subject: such a `case` is an argument. Other subjects keep the keyword reading.
function opensCaseStatement(src, pos, end) {
    let p = skipLineContinuations(src, pos, end);
    if (p < end && !isMetachar(src.charCodeAt(p)))
        return false;
    const subject = (p = skipBlanks(src, p, end));
    while (p < end && (src.charCodeAt(p) >= 128 || charType[src.charCodeAt(p)] === 0))
        p++;
    if (p >= end)
        return true;
    const next = src.charCodeAt(p);
    if (next === CH_SEMI || next === CH_AMP || next === CH_PIPE || next === CH_RPAREN)
        return false;
    if (p === subject)
        return next !== CH_NL;
    if (next !== CH_SPACE && next !== CH_TAB && next !== CH_NL)
        return true;
    for (p = skipBlanks(src, p, end); p < end && src.charCodeAt(p) === CH_NL;)
        p = skipBlanks(src, p + 1, end);
    if (p >= end || src.charCodeAt(p) === CH_HASH)
        return true;
    const after = skipLineContinuations(src, p + 2, end);
    return src.startsWith("in", p) && (after >= end || isMetachar(src.charCodeAt(after)));
}
const arithmeticWordDelimiter = new Uint8Array(128);
for (const ch of [
    CH_TAB,
    CH_NL,
    CH_SPACE,
    CH_BANG,
    CH_PERCENT,
    CH_AMP,
    CH_LPAREN,
    CH_RPAREN,
    CH_STAR,
    CH_PLUS,
    CH_COMMA,
    CH_DASH,
    CH_SLASH,
    CH_COLON,
    CH_LT,
    CH_EQ,
    CH_GT,
    CH_QUESTION,
    CH_CARET,
    CH_PIPE,
]) {
    arithmeticWordDelimiter[ch] = 1;
}
function hasEmbeddedWordStructure(source, start, end) {
    for (let pos = start; pos < end; pos++) {
        const ch = source.charCodeAt(pos);
        if (ch === CH_BACKSLASH ||
            ch === CH_SQUOTE ||
            ch === CH_DQUOTE ||
            ch === CH_DOLLAR ||
            ch === CH_BACKTICK ||
            ((ch === CH_LT || ch === CH_GT) && pos + 1 < end && source.charCodeAt(pos + 1) === CH_LPAREN)) {
            return true;
        }
    }
    return false;
}
function findUnnested(s, target, pairTernaries = false, findNestedEnd) {
    let depth = 0;
    let ternaryDepth = 0;
    for (let i = 0; i < s.length; i++) {
        const c = s.charCodeAt(i);
        if (c === CH_BACKSLASH) {
            i++;
            continue;
        }
        if (c === CH_LBRACE) {
            depth++;
            continue;
        }
        if (c === CH_RBRACE) {
            if (depth > 0)
                depth--;
            continue;
        }
        if (c === CH_SQUOTE) {
            i++;
            while (i < s.length && s.charCodeAt(i) !== CH_SQUOTE)
                i++;
            continue;
        }
        if (c === CH_DQUOTE) {
            i++;
            while (i < s.length) {
                const quoted = s.charCodeAt(i);
                if (quoted === CH_DQUOTE)
                    break;
                if (quoted === CH_BACKSLASH) {
                    i += 2;
                    continue;
                }
                const nestedEnd = findNestedEnd?.(i, true) ?? i;
                if (nestedEnd > i) {
                    i = nestedEnd;
                    continue;
                }
                i++;
            }
            continue;
        }
        const nestedEnd = findNestedEnd?.(i, false) ?? i;
        if (nestedEnd > i) {
            i = nestedEnd - 1;
            continue;
        }
        if (pairTernaries && depth === 0) {
            if (c === CH_QUESTION) {
                ternaryDepth++;
                continue;
            }
            if (c === CH_COLON && ternaryDepth > 0) {
                ternaryDepth--;
                continue;
            }
        }
        if (c === target && depth === 0)
            return i;
    }
    return -1;
}
// Lookup: identifier chars (a-z, A-Z, 0-9, _) — bit 0: start, bit 1: continue
const isIdChar = new Uint8Array(128);
for (let i = CH_a; i <= CH_z; i++)
    isIdChar[i] = 3;
for (let i = CH_A; i <= CH_Z; i++)
    isIdChar[i] = 3;
for (let i = CH_0; i <= CH_9; i++)
    isIdChar[i] = 2;
isIdChar[CH_UNDERSCORE] = 3;
const extglobPrefix = new Uint8Array(128);
extglobPrefix[CH_QUESTION] = 1;
extglobPrefix[CH_AT] = 1;
extglobPrefix[CH_STAR] = 1;
extglobPrefix[CH_PLUS] = 1;
extglobPrefix[CH_BANG] = 1;
extglobPrefix[CH_EQ] = 1;
// `=(` opens an array value, not a pattern.
function isExtglobOpen(prefix) {
    return prefix < 128 && prefix !== CH_EQ && extglobPrefix[prefix] === 1;
}
const extglobOp = {
    [CH_QUESTION]: "?",
    [CH_AT]: "@",
    [CH_STAR]: "*",
    [CH_PLUS]: "+",
    [CH_BANG]: "!",
};
function isDQChild(p) {
    const t = p.type;
    return (t === "Literal" ||
        t === "SimpleExpansion" ||
        t === "ParameterExpansion" ||
        t === "CommandExpansion" ||
        t === "ArithmeticExpansion");
}
function isAllDigitsRange(src, start, end) {
    for (let i = start; i < end; i++) {
        const c = src.charCodeAt(i);
        if (c < CH_0 || c > CH_9)
            return false;
    }
    return end > start;
}
const ASSIGNMENT_INVALID = -1;
const ASSIGNMENT_NAME_START = 0;
const ASSIGNMENT_NAME = 1;
const ASSIGNMENT_AFTER_INDEX = 2;
const ASSIGNMENT_AFTER_PLUS = 3;
const ASSIGNMENT_INDEX_BASE = 4;
function joinWordParts(head, tail) {
    const last = head[head.length - 1];
    const first = tail[0];
    let start = 0;
    if (last?.type === "Literal" && first?.type === "Literal" && last.end === first.pos) {
        head[head.length - 1] = {
            type: "Literal",
            pos: last.pos,
            end: first.end,
            text: last.text + first.text,
            value: last.value + first.value,
        };
        start = 1;
    }
    for (let i = start; i < tail.length; i++)
        head.push(tail[i]);
    return head;
}
function isMatchedAssignment(state) {
    return state < ASSIGNMENT_INVALID;
}
function assignmentOperatorPos(state) {
    return -state - 2;
}
function scanAssignmentPrefix(src, start, end, initialState) {
    let state = initialState;
    for (let i = start; i < end && state >= 0; i++) {
        const c = src.charCodeAt(i);
        if (state >= ASSIGNMENT_INDEX_BASE) {
            if (c === CH_LBRACKET)
                state++;
            else if (c === CH_RBRACKET && --state === ASSIGNMENT_INDEX_BASE)
                state = ASSIGNMENT_AFTER_INDEX;
        }
        else if (state === ASSIGNMENT_NAME_START) {
            state = c < 128 && isIdChar[c] & 1 ? ASSIGNMENT_NAME : ASSIGNMENT_INVALID;
        }
        else if (state === ASSIGNMENT_NAME) {
            if (c < 128 && isIdChar[c] & 2)
                continue;
            if (c === CH_LBRACKET)
                state = ASSIGNMENT_INDEX_BASE + 1;
            else if (c === CH_PLUS)
                state = ASSIGNMENT_AFTER_PLUS;
            else
                state = c === CH_EQ ? -i - 2 : ASSIGNMENT_INVALID;
        }
        else if (state === ASSIGNMENT_AFTER_INDEX) {
            if (c === CH_PLUS)
                state = ASSIGNMENT_AFTER_PLUS;
            else
                state = c === CH_EQ ? -i - 2 : ASSIGNMENT_INVALID;
        }
        else {
            state = c === CH_EQ ? -i - 2 : ASSIGNMENT_INVALID;
        }
    }
    return state;
}
function setToken(out, token, value, pos = 0, end = 0) {
    out.token = token;
    out._value = value;
    out.pos = pos;
    out.end = end;
    out.fileDescriptor = undefined;
    out.variableName = undefined;
    out.descriptorEnd = 0;
    out.delimiterQuoted = false;
    out.content = undefined;
    out.assignmentOperatorPos = -1;
    out.raw = false;
    out.keywordEligible = false;
}
// Word token over [pos, end) whose value materializes on first access.
function setSpanToken(out, token, pos, end, raw) {
    out.token = token;
    out._value = null;
    out.pos = pos;
    out.end = end;
    out.fileDescriptor = undefined;
    out.variableName = undefined;
    out.descriptorEnd = 0;
    out.delimiterQuoted = false;
    out.content = undefined;
    out.assignmentOperatorPos = -1;
    out.raw = raw;
    out.keywordEligible = false;
}
// Positional reserved-word match over src[start, start+len) — no slice. Mirrors
// RESERVED_WORDS; first-char dispatch plus length checks reject fast.
function matchReservedWord(src, start, len) {
    switch (src.charCodeAt(start)) {
        case CH_BANG:
            return len === 1 ? Token.Bang : undefined;
        case CH_LBRACE:
            return len === 1 ? Token.LBrace : undefined;
        case CH_RBRACE:
            return len === 1 ? Token.RBrace : undefined;
        case 0x69 /* i */: {
            if (len !== 2)
                return undefined;
            const c = src.charCodeAt(start + 1);
            return c === 0x66 /* f */ ? Token.If : c === 0x6e /* n */ ? Token.In : undefined;
        }
        case 0x66 /* f */:
            if (len === 2)
                return src.charCodeAt(start + 1) === 0x69 /* i */ ? Token.Fi : undefined;
            if (len === 3)
                return src.startsWith("for", start) ? Token.For : undefined;
            if (len === 8)
                return src.startsWith("function", start) ? Token.Function : undefined;
            return undefined;
        case 0x74 /* t */:
            return len === 4 && src.startsWith("then", start) ? Token.Then : undefined;
        case 0x65 /* e */:
            if (len !== 4)
                return undefined;
            if (src.startsWith("else", start))
                return Token.Else;
            if (src.startsWith("elif", start))
                return Token.Elif;
            if (src.startsWith("esac", start))
                return Token.Esac;
            return undefined;
        case 0x64 /* d */:
            if (len === 2)
                return src.charCodeAt(start + 1) === 0x6f /* o */ ? Token.Do : undefined;
            if (len === 4)
                return src.startsWith("done", start) ? Token.Done : undefined;
            return undefined;
        case 0x63 /* c */:
            if (len === 4)
                return src.startsWith("case", start) ? Token.Case : undefined;
            if (len === 6)
                return src.startsWith("coproc", start) ? Token.Coproc : undefined;
            return undefined;
        case 0x77 /* w */:
            return len === 5 && src.startsWith("while", start) ? Token.While : undefined;
        case 0x75 /* u */:
            return len === 5 && src.startsWith("until", start) ? Token.Until : undefined;
        case 0x73 /* s */:
            return len === 6 && src.startsWith("select", start) ? Token.Select : undefined;
        default:
            return undefined;
    }
}
const LexContext = {
    Normal: 0,
    CommandStart: 1,
    TestMode: 2,
    // After a prefix element: assignments still recognized, reserved words not.
    CommandPrefix: 3,
    // Assignment arguments retain ordinary word boundaries inside subscripts.
    Declaration: 4,
    ArrayElement: 5,
    FunctionName: 6,
    CasePattern: 7,
    // Arguments of eval and let: ordinary words, but `name=(…)` keeps its array value as in Bash.
    EvalArgument: 8,
};
// `${` followed by blank, newline or `|` opens a brace command substitution, not a parameter.
function isBraceCommandOpener(after) {
    return after === CH_SPACE || after === CH_TAB || after === CH_NL || after === CH_PIPE;
}
class Lexer {
    static _findSubstitutionEnd;
    src;
    srcEnd;
    parenBoundary;
    pos;
    current;
    nextState;
    hasPeek;
    pendingHereDocs;
    substitutionContext;
    _errors = null;
    _buildParts = false;
    // Build processed text while scanning. Off on the normal token path (values
    // materialize lazily); on for redirect targets, heredoc delimiters, arithmetic
    // command bodies, and bounded value re-lexes. _buildParts implies it.
    _buildValue = false;
    // Nesting depth of the window being lexed (enclosing sub-fields plus substitution
    // scripts), sharing the MAX_SYNTAX_NESTING budget across lazily created lexers.
    _nestingDepth = 0;
    // `start`/`end` bound the lexer to a window of `src` so substitution scripts can be
    // parsed in place against the original source — every position is then absolute, with
    // no slicing or re-basing. Defaults cover the whole string (the common top-level parse).
    constructor(src, start = 0, end = src.length, parenBoundary = false, context = createSubstitutionContext()) {
        this.src = src;
        this.srcEnd = end;
        this.parenBoundary = parenBoundary;
        this.pos = start;
        this.current = new TokenValue(this);
        this.nextState = new TokenValue(this);
        this.hasPeek = false;
        this.pendingHereDocs = null;
        this.substitutionContext = context;
        if (start === 0 && src.charCodeAt(0) === CH_HASH && src.charCodeAt(1) === CH_BANG) {
            const nl = src.indexOf("\n");
            this.pos = nl === -1 ? this.srcEnd : nl + 1;
        }
    }
    getSource() {
        return this.src;
    }
    // Fresh window sharing source, depth and substitution context; tokens, errors, heredocs and build flags reset.
    fork(start, end, parenBoundary = false) {
        const lexer = new Lexer(this.src, start, end, parenBoundary, this.substitutionContext);
        lexer._nestingDepth = this._nestingDepth;
        return lexer;
    }
    getSubstitutionContext() {
        return this.substitutionContext;
    }
    get errors() {
        return this._errors ?? (this._errors = []);
    }
    // A substitution's script parses lazily, one level below the window it was found in, in
    // place over `inner` at `start`, sharing this scan's substitution boundaries.
    commandExpansion(pos, text, start, inner, parenBoundary = false) {
        const window = this.scriptWindow(this.src, start, start + inner.length, parenBoundary);
        return new ScriptExpansionImpl("CommandExpansion", pos, this.pos, text, window);
    }
    // Escaped backticks rebuild `inner` with the escapes removed, so it is no longer a verbatim
    // substring of the source: that script parses the decoded body as its own source.
    decodedCommandExpansion(pos, text, inner) {
        const window = this.scriptWindow(inner, 0, inner.length, false, true);
        return new ScriptExpansionImpl("CommandExpansion", pos, this.pos, text, window);
    }
    processSubstitution(pos, text, operator, inner) {
        const window = this.scriptWindow(this.src, pos + 2, pos + 2 + inner.length, !this._unbalanced);
        return new ProcessSubstitutionImpl(pos, this.pos, text, operator, window);
    }
    // Past the nesting budget the part gets no window, so lazy materialization bottoms out.
    scriptWindow(source, start, end, parenBoundary, decoded = false) {
        if (this._nestingDepth > MAX_SYNTAX_NESTING)
            return undefined;
        const context = decoded ? undefined : this.substitutionContext;
        return { source, start, end, depth: this._nestingDepth + 1, parenBoundary, context };
    }
    getPos() {
        return this.pos;
    }
    findSubstitutionEnd(start, end, depth = this._nestingDepth + 1) {
        if (Lexer._findSubstitutionEnd === undefined)
            return -1;
        return Lexer._findSubstitutionEnd(this.src, start, end, depth, this.substitutionContext);
    }
    /** Materialize a word token's value: raw spans slice directly, others re-lex the span. */
    _tokenValue(pos, end, raw) {
        return raw ? this.src.slice(pos, end) : this.wordValueOf(pos, end);
    }
    // Re-lex [start, end) in value mode to produce the processed word text. Bounded
    // to the span, so every expansion the original scan consumed closes within it.
    // Errors were already reported by the original scan; suppress duplicates.
    wordValueOf(start, end) {
        const savedPos = this.pos;
        const savedEnd = this.srcEnd;
        const savedBracketWindow = this._bracketWindow;
        const savedArithmeticBracketWindow = this._arithmeticBracketWindow;
        const savedBuildValue = this._buildValue;
        const savedUnbalanced = this._unbalanced;
        const errorCount = this._errors === null ? 0 : this._errors.length;
        this.pos = start;
        this.srcEnd = end;
        this._buildValue = true;
        this.readWordText();
        if (this.pos < end &&
            this._wordAssignmentState !== undefined &&
            this._wordAssignmentState >= ASSIGNMENT_INDEX_BASE) {
            this.pos = start;
            this.readWordText(true);
        }
        const value = this._wordText;
        this.pos = savedPos;
        this.srcEnd = savedEnd;
        this._bracketWindow = savedBracketWindow;
        this._arithmeticBracketWindow = savedArithmeticBracketWindow;
        this._buildValue = savedBuildValue;
        this._unbalanced = savedUnbalanced;
        if (this._errors !== null)
            this._errors.length = errorCount;
        return value;
    }
    /** Find the closing bracket for a shell subscript, ignoring brackets inside nested shell syntax. */
    findClosingBracket(start, end = this.srcEnd) {
        // A failed search scans to the end and every unclosed subscript at a command position
        // retries it, so answer from the last bracket in the window first.
        const limit = Math.min(end, this.srcEnd);
        let window = this._bracketWindow;
        if (!window || window.limit !== limit) {
            window = { limit, depth: this._nestingDepth, last: this.src.lastIndexOf("]", limit - 1) };
            this._bracketWindow = window;
        }
        if (start > window.last)
            return -1;
        if (window.depth !== this._nestingDepth) {
            window = { limit, depth: this._nestingDepth, last: window.last };
            this._bracketWindow = window;
        }
        if (window.failed?.has(start))
            return -1;
        const unmatched = [];
        const close = this.findClosingShellDelimiter(start, end, CH_RBRACKET, false, true, unmatched);
        if (close === -1) {
            const failed = window.failed ?? (window.failed = new Set());
            for (const starts of unmatched)
                for (const pos of starts)
                    failed.add(pos);
        }
        return close;
    }
    /** Find the closing bracket of `$[ … ]`, which unlike a subscript does not recurse into `${ }`. */
    findClosingArithmeticBracket(start, end = this.srcEnd) {
        const limit = Math.min(end, this.srcEnd);
        let window = this._arithmeticBracketWindow;
        if (!window || window.end !== limit || window.depth !== this._nestingDepth) {
            window = { end: limit, depth: this._nestingDepth, failed: new Set() };
            this._arithmeticBracketWindow = window;
        }
        if (window.failed.has(start))
            return -1;
        return this.findClosingShellDelimiter(start, end, CH_RBRACKET, false, false, undefined, window.failed);
    }
    /** Find the closing brace for a parameter expansion, ignoring braces inside nested shell syntax. */
    findClosingBrace(start, end = this.srcEnd) {
        return this.findClosingShellDelimiter(start, end, CH_RBRACE);
    }
    /** Find the closing parenthesis for a shell substitution using the command-aware scanner. */
    findClosingParenthesis(start, end = this.srcEnd) {
        const savedPos = this.pos;
        const savedEnd = this.srcEnd;
        const savedBracketWindow = this._bracketWindow;
        const savedArithmeticBracketWindow = this._arithmeticBracketWindow;
        const savedUnbalanced = this._unbalanced;
        this.pos = start;
        this.srcEnd = Math.min(end, this.srcEnd);
        this.extractBalanced();
        const close = this._unbalanced ? -1 : this.pos - 1;
        this.pos = savedPos;
        this.srcEnd = savedEnd;
        this._bracketWindow = savedBracketWindow;
        this._arithmeticBracketWindow = savedArithmeticBracketWindow;
        this._unbalanced = savedUnbalanced;
        return close;
    }
    /** Find the end of one arithmetic expansion using the canonical lexer scanner. */
    findArithmeticExpansionEnd(start, end = this.srcEnd) {
        const scanner = this.fork(start, end);
        scanner.pos = start + 1;
        scanner.scanArithmeticBody();
        return scanner.pos;
    }
    /** Find the end of one shell-expanded arithmetic word using the canonical lexer scanners. */
    findArithmeticWordEnd(start, end = this.srcEnd) {
        const scanner = this.fork(start, end);
        scanner.pos = start;
        return scanner.scanArithmeticWordEnd();
    }
    scanArithmeticWordEnd() {
        while (this.pos < this.srcEnd) {
            const ch = this.src.charCodeAt(this.pos);
            if (ch === CH_DOLLAR) {
                this.readDollar();
                continue;
            }
            if (ch === CH_BACKTICK) {
                this.readBacktickExpansion();
                continue;
            }
            if (ch === CH_SQUOTE) {
                this.pos++;
                this.skipSQ();
                continue;
            }
            if (ch === CH_DQUOTE) {
                this.pos++;
                this.skipDQ();
                continue;
            }
            if (ch === CH_BACKSLASH) {
                this.pos += 2;
                continue;
            }
            if (ch === CH_LBRACKET) {
                const close = this.findClosingBracket(this.pos + 1);
                if (close !== -1) {
                    this.pos = close + 1;
                    continue;
                }
            }
            if ((ch === CH_LT || ch === CH_GT) && this.src.charCodeAt(this.pos + 1) === CH_LPAREN) {
                this.pos += 2;
                this.extractBalanced();
                continue;
            }
            if (ch < 128 && arithmeticWordDelimiter[ch])
                break;
            this.pos++;
        }
        return this.pos;
    }
    // Bash ends an extglob group at the `)` that balances it, counting parentheses as written: only
    // quotes and backslashes are opaque, so a `)` inside `${…}`, `$(…)` or `<(…)` can close the group.
    findExtglobEnd(start) {
        const src = this.src;
        const len = this.srcEnd;
        const savedPos = this.pos;
        const savedUnbalanced = this._unbalanced;
        let depth = 1;
        let pos = start;
        while (pos < len) {
            const ch = src.charCodeAt(pos);
            if (ch === CH_RPAREN && --depth === 0)
                break;
            if (ch === CH_LPAREN)
                depth++;
            if (ch === CH_BACKSLASH) {
                pos += 2;
            }
            else if (ch === CH_SQUOTE || ch === CH_DQUOTE) {
                this.pos = pos + 1;
                if (ch === CH_SQUOTE)
                    this.skipSQ();
                else
                    this.skipDQ();
                pos = this.pos;
            }
            else if (ch === CH_BACKTICK) {
                pos++;
                while (pos < len && src.charCodeAt(pos) !== CH_BACKTICK)
                    pos += src.charCodeAt(pos) === CH_BACKSLASH ? 2 : 1;
                pos++;
            }
            else if (ch === CH_DOLLAR && src.charCodeAt(pos + 1) === CH_SQUOTE) {
                pos = decodeAnsiCQuoted(src, pos + 2, len).end;
            }
            else {
                // `$$` consumes its second `$`, so a quote after it is plain.
                pos += ch === CH_DOLLAR && src.charCodeAt(pos + 1) === CH_DOLLAR ? 2 : 1;
            }
        }
        this.pos = savedPos;
        this._unbalanced = savedUnbalanced;
        return pos < len ? pos : -1;
    }
    // Only array assignment bodies take comments and leading `[` subscripts and reject operators.
    findClosingShellDelimiter(start, end, closing, array = false, braces = true, bracketStarts, failedBrackets) {
        const savedPos = this.pos;
        const savedEnd = this.srcEnd;
        const savedBracketWindow = this._bracketWindow;
        const savedArithmeticBracketWindow = this._arithmeticBracketWindow;
        const savedUnbalanced = this._unbalanced;
        this.srcEnd = Math.min(end, this.srcEnd);
        const delimiters = [closing];
        bracketStarts?.push([]);
        const failedStarts = failedBrackets ? [start] : undefined;
        let pos = start;
        let wordStart = true;
        let invalid = -1;
        while (pos < this.srcEnd) {
            const expected = delimiters[delimiters.length - 1];
            // Only visited positions in bracket scopes are equivalent fresh searches. Recovery
            // can reinterpret quotes/comments, so positions inside skipped syntax stay uncached.
            if (bracketStarts && expected === CH_RBRACKET)
                bracketStarts[bracketStarts.length - 1].push(pos);
            const ch = this.src.charCodeAt(pos);
            if (ch === CH_BACKSLASH) {
                if (pos + 1 < this.srcEnd && this.src.charCodeAt(pos + 1) !== CH_NL)
                    wordStart = false;
                pos += 2;
                continue;
            }
            if (ch === CH_HASH && array && delimiters.length === 1 && wordStart) {
                while (pos < this.srcEnd && this.src.charCodeAt(pos) !== CH_NL)
                    pos++;
                continue;
            }
            if (ch === CH_SQUOTE) {
                this.pos = pos + 1;
                this.skipSQ();
                pos = this.pos;
                wordStart = false;
                continue;
            }
            if (ch === CH_DQUOTE) {
                this.pos = pos + 1;
                this.skipDQ();
                pos = this.pos;
                wordStart = false;
                continue;
            }
            if (ch === CH_BACKTICK) {
                pos++;
                while (pos < this.srcEnd && this.src.charCodeAt(pos) !== CH_BACKTICK) {
                    if (this.src.charCodeAt(pos) === CH_BACKSLASH)
                        pos++;
                    pos++;
                }
                if (pos < this.srcEnd)
                    pos++;
                wordStart = false;
                continue;
            }
            if ((ch === CH_DOLLAR && pos + 1 < this.srcEnd && this.src.charCodeAt(pos + 1) === CH_LPAREN) ||
                ((ch === CH_LT || ch === CH_GT) && pos + 1 < this.srcEnd && this.src.charCodeAt(pos + 1) === CH_LPAREN)) {
                this.pos = pos + 2;
                this.extractBalanced();
                pos = this.pos;
                wordStart = false;
                continue;
            }
            if (ch === CH_DOLLAR && pos + 1 < this.srcEnd) {
                const after = this.src.charCodeAt(pos + 1);
                if (after === CH_SQUOTE) {
                    pos = decodeAnsiCQuoted(this.src, pos + 2, this.srcEnd).end;
                    wordStart = false;
                    continue;
                }
                if (after === CH_DOLLAR) {
                    pos += 2; // `$$` consumes its second `$`, so a `{` after it opens nothing
                    wordStart = false;
                    continue;
                }
                if (after === CH_LBRACE && braces) {
                    delimiters.push(CH_RBRACE);
                    bracketStarts?.push([]);
                    pos += 2;
                    wordStart = false;
                    continue;
                }
            }
            if (array && delimiters.length === 1) {
                if (ch === CH_LBRACKET && wordStart) {
                    delimiters.push(CH_RBRACKET);
                    bracketStarts?.push([]);
                }
                else if (invalid === -1 &&
                    (ch === CH_SEMI ||
                        ch === CH_AMP ||
                        ch === CH_PIPE ||
                        ch === CH_LT ||
                        ch === CH_GT ||
                        (ch === CH_LPAREN && !isExtglobOpen(this.src.charCodeAt(pos - 1))))) {
                    invalid = pos;
                }
            }
            if (expected === CH_RBRACKET && ch === CH_LBRACKET) {
                delimiters.push(CH_RBRACKET);
                bracketStarts?.push([]);
                failedStarts?.push(pos + 1);
            }
            else if (expected === CH_RPAREN && ch === CH_LPAREN) {
                delimiters.push(CH_RPAREN);
                bracketStarts?.push([]);
            }
            else if (ch === expected) {
                delimiters.pop();
                failedStarts?.pop();
                bracketStarts?.pop();
                if (delimiters.length === 0) {
                    this.pos = savedPos;
                    this.srcEnd = savedEnd;
                    this._bracketWindow = savedBracketWindow;
                    this._arithmeticBracketWindow = savedArithmeticBracketWindow;
                    this._unbalanced = savedUnbalanced;
                    if (invalid !== -1)
                        this.errors.push({ message: `unexpected '${this.src[invalid]}' in array assignment`, pos: invalid });
                    return pos;
                }
                wordStart = false;
                pos++;
                continue;
            }
            wordStart = ch < 128 && (charType[ch] & 1) !== 0;
            pos++;
        }
        // Only still-open brackets share this failure; closed inner expansions remain observable.
        if (failedStarts)
            for (const start of failedStarts)
                failedBrackets.add(start);
        this.pos = savedPos;
        this.srcEnd = savedEnd;
        this._bracketWindow = savedBracketWindow;
        this._arithmeticBracketWindow = savedArithmeticBracketWindow;
        this._unbalanced = savedUnbalanced;
        return -1;
    }
    // End of the brace expansion opened at `start`, or -1. As in Bash's brace_gobbler, quotes,
    // escapes, parameter expansions and substitutions are opaque; an unquoted metacharacter
    // ends the word before the brace closes. The word scan reports errors in the skipped text.
    scanBraceExpansion(start, results) {
        const src = this.src;
        const len = this.srcEnd;
        const cached = results.get(start);
        if (cached !== undefined)
            return cached;
        const savedPos = this.pos;
        const savedUnbalanced = this._unbalanced;
        const errorCount = this._errors === null ? 0 : this._errors.length;
        // Opener/separator pairs resolve each nested scope even when its outer scope fails.
        const frames = [start, 0];
        let pos = start + 1;
        while (pos < len) {
            const ch = src.charCodeAt(pos);
            const type = ch < 128 ? charType[ch] : 0;
            if (type === 0) {
                pos++;
                if (ch === CH_RBRACE) {
                    const hasSep = frames.pop();
                    results.set(frames.pop(), hasSep ? pos : -1);
                    if (frames.length === 0)
                        break;
                }
                else if (ch === 0x2c /* , */ || (ch === 0x2e /* . */ && src.charCodeAt(pos) === 0x2e)) {
                    frames[frames.length - 1] = 1;
                }
                continue;
            }
            const next = pos + 1 < len ? src.charCodeAt(pos + 1) : 0;
            if (type & 1) {
                if (next === CH_LPAREN && (ch === CH_LT || ch === CH_GT)) {
                    this.pos = pos + 2;
                    this.extractBalanced();
                    pos = this.pos;
                }
                else if (ch === CH_LPAREN && isExtglobOpen(src.charCodeAt(pos - 1))) {
                    const close = this.findExtglobEnd(pos + 1);
                    if (close === -1)
                        break;
                    pos = close + 1;
                }
                else {
                    break;
                }
            }
            else if (ch === CH_BACKSLASH) {
                pos += 2;
            }
            else if (ch === CH_SQUOTE) {
                this.pos = pos + 1;
                this.skipSQ();
                pos = this.pos;
            }
            else if (ch === CH_DQUOTE) {
                this.pos = pos + 1;
                this.skipDQ();
                pos = this.pos;
            }
            else if (ch === CH_BACKTICK) {
                pos++;
                while (pos < len && src.charCodeAt(pos) !== CH_BACKTICK)
                    pos += src.charCodeAt(pos) === CH_BACKSLASH ? 2 : 1;
                pos++;
            }
            else if (ch === CH_LBRACE) {
                frames.push(pos, 0);
                pos++;
            }
            else if (next === CH_SQUOTE) {
                pos = decodeAnsiCQuoted(src, pos + 2, len).end;
            }
            else if (next === CH_LBRACE) {
                const close = this.findClosingBrace(pos + 2, len);
                if (close === -1)
                    break;
                pos = close + 1;
            }
            else if (next === CH_LPAREN) {
                this.pos = pos + 2;
                this.extractBalanced();
                pos = this.pos;
            }
            else {
                pos++;
            }
        }
        this.pos = savedPos;
        this._unbalanced = savedUnbalanced;
        if (this._errors !== null)
            this._errors.length = errorCount;
        for (let index = 0; index < frames.length; index += 2)
            results.set(frames[index], -1);
        return results.get(start);
    }
    skipSubshellBody() {
        this.extractBalanced(false);
        return this._unbalanced ? -1 : this.pos;
    }
    skipCompoundBody(closeToken) {
        const frames = [
            { close: closeToken, phase: closeToken === Token.Esac ? "case-pattern" : "commands" },
        ];
        let commandStart = true;
        for (;;) {
            const phase = frames[frames.length - 1].phase;
            let ctx = commandStart ? LexContext.CommandStart : LexContext.Normal;
            if (phase === "function-name")
                ctx = LexContext.FunctionName;
            else if (phase === "case-pattern" && commandStart)
                ctx = LexContext.CasePattern;
            const value = this.next(ctx);
            const token = value.token;
            if (token === Token.EOF)
                return -1;
            const last = frames.length - 1;
            const frame = frames[last];
            if (frame.phase === "function-name") {
                if (token === Token.Newline)
                    continue;
                frame.phase = "function-body";
                commandStart = true;
                continue;
            }
            else if (frame.phase === "function-body") {
                if (token === Token.Newline)
                    continue;
                frame.phase = "commands";
                commandStart = true;
                if (token === Token.LParen && this.peek(LexContext.Normal).token === Token.RParen) {
                    this.next(LexContext.Normal);
                    frame.phase = "function-body";
                    continue;
                }
            }
            else if (frame.phase === "coproc-command") {
                if (token === Token.Newline)
                    continue;
                if (token === Token.Word) {
                    frame.phase = "coproc-body";
                    commandStart = true;
                    continue;
                }
                frame.phase = "commands";
                commandStart = true;
            }
            else if (frame.phase === "coproc-body") {
                if (token === Token.Newline)
                    continue;
                frame.phase =
                    token === Token.Word && value.keywordEligible && value.value === "time" ? "time-command" : "commands";
                commandStart = true;
                if (frame.phase === "time-command")
                    continue;
            }
            else if (frame.phase === "time-command") {
                if (token === Token.Word && value.keywordEligible && value.value === "-p") {
                    frame.phase = "time-command-after-p";
                    continue;
                }
                if (token === Token.Word && value.keywordEligible && value.value === "--") {
                    frame.phase = "commands";
                    continue;
                }
                frame.phase = "commands";
                commandStart = true;
            }
            else if (frame.phase === "time-command-after-p") {
                if (token === Token.Word && value.keywordEligible && value.value === "--") {
                    frame.phase = "commands";
                    continue;
                }
                frame.phase = "commands";
                commandStart = true;
            }
            else if (frame.phase === "for-header") {
                if (token === Token.ArithCmd || token === Token.Semi || token === Token.Newline) {
                    commandStart = true;
                    continue;
                }
                if (token === Token.Do || token === Token.LBrace) {
                    frame.close = token === Token.Do ? Token.Done : Token.RBrace;
                    frame.phase = "commands";
                    commandStart = true;
                    continue;
                }
            }
            else if (frame.phase === "case-word") {
                if (token === Token.Newline)
                    continue;
                frame.phase = "case-in";
                commandStart = false;
                continue;
            }
            else if (frame.phase === "case-in") {
                if (token === Token.Newline) {
                    commandStart = true;
                    continue;
                }
                frame.phase = "case-pattern";
                commandStart = true;
                continue;
            }
            else if (frame.phase === "case-pattern") {
                if (token === Token.Esac && commandStart) {
                    frames.pop();
                    if (frames.length === 0)
                        return value.end;
                    commandStart = false;
                    continue;
                }
                if (token === Token.RParen) {
                    frame.phase = "commands";
                    commandStart = true;
                }
                else {
                    commandStart = token === Token.Newline;
                }
                continue;
            }
            if (token === frame.close) {
                frames.pop();
                if (frames.length === 0)
                    return value.end;
                commandStart = false;
                continue;
            }
            if (commandStart) {
                switch (token) {
                    case Token.LParen:
                        frames.push({ close: Token.RParen, phase: "commands" });
                        break;
                    case Token.LBrace:
                        frames.push({ close: Token.RBrace, phase: "commands" });
                        break;
                    case Token.If:
                        frames.push({ close: Token.Fi, phase: "commands" });
                        break;
                    case Token.For:
                        frames.push({ close: Token.Done, phase: "for-header" });
                        break;
                    case Token.While:
                    case Token.Until:
                    case Token.Select:
                        frames.push({ close: Token.Done, phase: "commands" });
                        break;
                    case Token.Case:
                        frames.push({ close: Token.Esac, phase: "case-word" });
                        break;
                    case Token.DblLBracket:
                        if (!this.skipTestCommandBody())
                            return -1;
                        commandStart = false;
                        continue;
                    case Token.Assignment:
                    case Token.Redirect:
                    case Token.Bang:
                    case Token.Then:
                    case Token.Else:
                    case Token.Elif:
                    case Token.Do:
                    case Token.In:
                        break;
                    case Token.Semi:
                    case Token.Newline:
                    case Token.Pipe:
                    case Token.And:
                    case Token.Or:
                    case Token.Amp:
                    case Token.DoubleSemi:
                    case Token.SemiAmp:
                    case Token.DoubleSemiAmp:
                        break;
                    case Token.Function:
                        frame.phase = "function-name";
                        break;
                    case Token.Coproc:
                        frame.phase = "coproc-command";
                        break;
                    default:
                        if (token === Token.Word && value.keywordEligible && value.value === "time") {
                            frame.phase = "time-command";
                            commandStart = true;
                        }
                        else {
                            commandStart = false;
                        }
                        continue;
                }
            }
            switch (token) {
                case Token.Semi:
                case Token.Newline:
                case Token.Pipe:
                case Token.And:
                case Token.Or:
                case Token.Amp:
                    commandStart = true;
                    break;
                case Token.DoubleSemi:
                case Token.SemiAmp:
                case Token.DoubleSemiAmp:
                    if (frame.close === Token.Esac)
                        frame.phase = "case-pattern";
                    commandStart = true;
                    break;
                case Token.RParen:
                    commandStart = true;
                    break;
            }
        }
    }
    skipTestGroup() {
        let depth = 1;
        for (;;) {
            const value = this.next(LexContext.TestMode);
            if (value.token === Token.EOF)
                return -1;
            if (value.token === Token.DblRBracket) {
                this.unshift(value);
                return -1;
            }
            if (value.token === Token.LParen)
                depth++;
            else if (value.token === Token.RParen && --depth === 0)
                return value.end;
        }
    }
    skipTestCommandBody() {
        for (;;) {
            const token = this.next(LexContext.TestMode).token;
            if (token === Token.DblRBracket)
                return true;
            if (token === Token.EOF)
                return false;
        }
    }
    /** Set position and scan a word, building parts. Used by computeWordParts. */
    buildWordParts(startPos) {
        this._buildParts = true;
        this.pos = startPos;
        this.readWordText();
        // A command word whose subscript holds a blank was bounded by the matched-pair rescan, so
        // its parts need the same scan.
        if (this.pos < this.srcEnd &&
            this._wordAssignmentState !== undefined &&
            this._wordAssignmentState >= ASSIGNMENT_INDEX_BASE) {
            this.pos = startPos;
            this.readWordText(true);
        }
        return this._wordParts;
    }
    /** Scan a bounded word-like span without treating shell operators or whitespace as terminators. */
    buildEmbeddedWordParts(startPos, arithmetic = false) {
        this._buildParts = true;
        this.pos = startPos;
        this.readInnerWordText(false, arithmetic);
        return this._wordParts;
    }
    buildArrayElementParts(startPos) {
        const close = this.findClosingBracket(startPos + 1);
        if (close === -1)
            return this.buildWordParts(startPos);
        const src = this.src;
        this._buildParts = true;
        const head = hasEmbeddedWordStructure(src, startPos, close + 1)
            ? this.parseSubFieldWord(startPos, close + 1, "embedded")
            : undefined;
        this.pos = close + 1;
        this.readWordText(false, LexContext.ArrayElement);
        const end = this.pos;
        // Only `[key]=` and `[key]+=` select an element; its key is never a pattern. Any other element
        // is a value that undergoes pathname expansion, so one glob pass owns the whole element and a
        // leading bracket is a pattern as in a command word.
        const operator = skipLineContinuations(src, close + 1, end);
        const after = src.charCodeAt(operator);
        const keyed = after === CH_EQ || (after === CH_PLUS && src.charCodeAt(operator + 1) === CH_EQ);
        let headParts = head?.parts;
        let tailParts = this._wordParts;
        if (keyed)
            tailParts = parseGlobParts(src, close + 1, end, tailParts) ?? tailParts;
        if (!headParts && !tailParts)
            return keyed ? null : (parseGlobParts(src, startPos, end, undefined) ?? null);
        const headText = src.slice(startPos, close + 1);
        if (!headParts)
            headParts = [{ type: "Literal", pos: startPos, end: close + 1, text: headText, value: head?.value ?? headText }];
        if (!tailParts)
            tailParts =
                end > close + 1
                    ? [{ type: "Literal", pos: close + 1, end, text: src.slice(close + 1, end), value: this._wordText }]
                    : [];
        let parts = joinWordParts(headParts, tailParts);
        if (!keyed)
            parts = parseGlobParts(src, startPos, end, parts) ?? parts;
        return parts.length > 1 || parts[0].type !== "Literal" ? parts : null;
    }
    /** Scan a heredoc body for expansions, building parts. Spaces/newlines are literal. */
    buildHereDocParts(bodyPos, bodyEnd) {
        this._buildParts = true;
        const src = this.src;
        const parts = [];
        let hasExpansion = false;
        let litBuf = "";
        let litStart = bodyPos;
        let i = bodyPos;
        const flushLit = () => {
            if (i > litStart) {
                parts.push({ type: "Literal", pos: litStart, end: i, value: litBuf, text: src.slice(litStart, i) });
                litBuf = "";
            }
        };
        while (i < bodyEnd) {
            const ch = src.charCodeAt(i);
            if (ch === 0x5c /* \\ */) {
                // Backslash escape — in unquoted heredoc, \\$, \\`, \\\\ are special
                if (i + 1 < bodyEnd) {
                    const nc = src.charCodeAt(i + 1);
                    if (nc === CH_NL) {
                        i += 2;
                        continue;
                    }
                    if (nc === 0x24 /* $ */ || nc === 0x60 /* ` */ || nc === 0x5c /* \\ */) {
                        litBuf += String.fromCharCode(nc);
                        i += 2;
                        continue;
                    }
                }
                litBuf += "\\";
                i++;
                continue;
            }
            if (ch === 0x24 /* $ */ && src.charCodeAt(i + 1) !== CH_SQUOTE && src.charCodeAt(i + 1) !== CH_DQUOTE) {
                flushLit();
                litStart = i;
                this.pos = i;
                this.readDollar();
                if (this._resultPart) {
                    hasExpansion = true;
                    parts.push(this._resultPart);
                    litStart = this.pos;
                }
                else {
                    litBuf += src.slice(i, this.pos);
                }
                i = this.pos;
                continue;
            }
            if (ch === 0x60 /* ` */) {
                flushLit();
                litStart = i;
                this.pos = i;
                this.readBacktickExpansion();
                if (this._resultPart) {
                    hasExpansion = true;
                    parts.push(this._resultPart);
                    litStart = this.pos;
                }
                else {
                    litBuf += src.slice(i, this.pos);
                }
                i = this.pos;
                continue;
            }
            litBuf += src[i];
            i++;
        }
        flushLit();
        return hasExpansion ? parts : null;
    }
    registerHereDocTarget(target) {
        if (this.pendingHereDocs === null)
            return;
        for (const hd of this.pendingHereDocs) {
            if (!hd.target) {
                hd.target = target;
                return;
            }
        }
    }
    // Read the right-hand operand of =~ in [[ ]]. Bash ends the operand at
    // depth-zero whitespace, `)`, `;`, `&`, `<`, or `>` (but `<(`/`>(` open a
    // process substitution and `|` never delimits). An unquoted `(` opens a
    // group that consumes everything — `]]`, newlines, and metacharacters
    // included — until its matching `)`; inside a group only quotes stay opaque
    // and expansion parens count naively, matching bash. Quotes and expansions
    // at depth zero skip via the same readers normal words use, so their errors
    // and spans stay identical. The token is the raw source span; value and
    // parts resolve lazily like every other word.
    readTestRegexWord() {
        this.hasPeek = false;
        this.skipSpacesAndTabs();
        const src = this.src;
        const len = this.srcEnd;
        const start = this.pos;
        let depth = 0;
        while (this.pos < len) {
            const ch = src.charCodeAt(this.pos);
            if (ch === CH_LPAREN) {
                depth++;
                this.pos++;
                continue;
            }
            if (ch === CH_BACKSLASH) {
                this.pos += this.pos + 1 < len ? 2 : 1;
                continue;
            }
            if (ch === CH_SQUOTE) {
                const quotePos = this.pos++;
                const ansiC = quotePos > start && src.charCodeAt(quotePos - 1) === CH_DOLLAR;
                while (this.pos < len && src.charCodeAt(this.pos) !== CH_SQUOTE) {
                    if (ansiC && src.charCodeAt(this.pos) === CH_BACKSLASH && this.pos + 1 < len)
                        this.pos++;
                    this.pos++;
                }
                if (this.pos < len)
                    this.pos++;
                else
                    this.errors.push({
                        message: ansiC ? "unterminated ANSI-C quote" : "unterminated single quote",
                        pos: quotePos,
                    });
                continue;
            }
            if (ch === CH_DQUOTE) {
                this.pos++;
                this.readDoubleQuoted();
                continue;
            }
            if (ch === CH_BACKTICK) {
                this.readBacktickExpansion();
                continue;
            }
            if (depth > 0) {
                if (ch === CH_RPAREN)
                    depth--;
                this.pos++;
                continue;
            }
            if (ch === CH_DOLLAR) {
                this.readDollar();
                continue;
            }
            if ((ch === CH_LT || ch === CH_GT) && this.pos + 1 < len && src.charCodeAt(this.pos + 1) === CH_LPAREN) {
                const subPos = this.pos;
                this.pos += 2;
                this.extractBalanced();
                if (this._unbalanced)
                    this.errors.push({ message: "unterminated process substitution", pos: subPos });
                continue;
            }
            if (ch < 128 && charType[ch] & 1 && ch !== CH_PIPE)
                break;
            this.pos++;
        }
        setToken(this.current, Token.Word, src.slice(start, this.pos), start, this.pos);
        return this.current;
    }
    // Read C-style for expressions: called after first '(' consumed by parser.
    // Expects pos at second '('. Returns [init, test, update] raw text.
    readCStyleForExprs() {
        this.hasPeek = false; // discard any peeked token
        const src = this.src;
        const len = this.srcEnd;
        // Skip spaces to second '('
        while (this.pos < len && (src.charCodeAt(this.pos) === CH_SPACE || src.charCodeAt(this.pos) === CH_TAB))
            this.pos++;
        const openPos = this.pos;
        if (this.pos < len && src.charCodeAt(this.pos) === CH_LPAREN)
            this.pos++;
        const starts = [this.pos, 0, 0];
        const parts = ["", "", "", 0, 0, 0];
        let partIdx = 0;
        let depth = 1;
        let partStart = this.pos;
        let extra = false;
        const setPart = (end) => {
            const raw = src.slice(partStart, end);
            parts[partIdx] = raw.trim();
            parts[3 + partIdx] = starts[partIdx] + raw.length - raw.trimStart().length;
        };
        while (this.pos < len && depth > 0) {
            const c = src.charCodeAt(this.pos);
            if (c === CH_LPAREN) {
                depth++;
                this.pos++;
            }
            else if (c === CH_RPAREN) {
                depth--;
                if (depth === 0) {
                    if (!extra)
                        setPart(this.pos);
                    if (partIdx < 2)
                        this.errors.push({ message: "expected three arithmetic expressions in for header", pos: this.pos });
                    this.pos++; // skip closing )
                    // Skip the outer ) as well
                    while (this.pos < len && (src.charCodeAt(this.pos) === CH_SPACE || src.charCodeAt(this.pos) === CH_TAB))
                        this.pos++;
                    if (this.pos < len && src.charCodeAt(this.pos) === CH_RPAREN)
                        this.pos++;
                    break;
                }
                this.pos++;
            }
            else if (c === CH_SEMI && depth === 1) {
                // Bash requires exactly three expressions; keep the first three and report the rest.
                if (partIdx === 2) {
                    if (!extra) {
                        setPart(this.pos);
                        this.errors.push({ message: "expected three arithmetic expressions in for header", pos: this.pos });
                    }
                    extra = true;
                    this.pos++;
                    continue;
                }
                setPart(this.pos);
                partIdx++;
                this.pos++;
                partStart = this.pos;
                starts[partIdx] = partStart;
            }
            else if (c === CH_DOLLAR) {
                this.readDollar();
            }
            else if (c === CH_BACKTICK) {
                this.readBacktickExpansion();
            }
            else if (c === CH_BACKSLASH) {
                this.pos += this.pos + 1 < len ? 2 : 1;
            }
            else if (c === CH_SQUOTE) {
                this.pos++;
                this.skipSQ();
            }
            else if (c === CH_DQUOTE) {
                this.pos++;
                this.skipDQ();
            }
            else {
                this.pos++;
            }
        }
        if (depth > 0) {
            if (!extra)
                setPart(this.pos);
            this.errors.push({ message: "unterminated arithmetic for header", pos: openPos });
        }
        return parts;
    }
    peek(ctx = LexContext.Normal) {
        if (!this.hasPeek) {
            this.readNext(this.nextState, ctx);
            this.hasPeek = true;
        }
        return this.nextState;
    }
    // Peek where the context depends on the token just consumed. peek() ignores its ctx once a
    // token is cached, so the caller's context must only be derived when a read actually happens.
    peekFollow(closers) {
        if (!this.hasPeek) {
            const ctx = closers[this.current.token] ? LexContext.CommandStart : LexContext.Normal;
            this.readNext(this.nextState, ctx);
            this.hasPeek = true;
        }
        return this.nextState;
    }
    next(ctx = LexContext.Normal) {
        if (this.hasPeek) {
            this.hasPeek = false;
            const temp = this.current;
            this.current = this.nextState;
            this.nextState = temp;
            return this.current;
        }
        this.readNext(this.current, ctx);
        return this.current;
    }
    unshift(tok) {
        this.nextState.copyFrom(tok);
        this.hasPeek = true;
    }
    readNext(out, ctx) {
        const src = this.src;
        const len = this.srcEnd;
        let pos = this.pos;
        let ch = 0;
        while (true) {
            pos = skipBlanks(src, pos, len);
            if (pos >= len)
                break;
            ch = src.charCodeAt(pos);
            if (ch === CH_NL && ctx === LexContext.TestMode) {
                this.pos = pos + 1;
                this.consumePendingHereDocs();
                pos = this.pos;
                continue;
            }
            if (ch !== CH_HASH)
                break;
            // Leave the newline for normal-mode tokenization and pending heredocs.
            do
                pos++;
            while (pos < len && src.charCodeAt(pos) !== CH_NL);
        }
        this.pos = pos;
        if (pos >= len) {
            this.consumePendingHereDocs();
            setToken(out, Token.EOF, "", pos, pos);
            return;
        }
        const tokenStart = pos;
        if (ch === CH_NL) {
            this.pos++;
            this.consumePendingHereDocs();
            setToken(out, Token.Newline, "\n", tokenStart, this.pos);
            return;
        }
        // In test mode (inside [[ ]]), < and > are string comparison operators, not redirects —
        // except for an adjacent '(', which still opens a process substitution
        if (ctx === LexContext.TestMode &&
            (ch === CH_LT || ch === CH_GT) &&
            !(this.pos + 1 < this.srcEnd && src.charCodeAt(this.pos + 1) === CH_LPAREN)) {
            this.pos++;
            setToken(out, Token.Word, ch === CH_LT ? "<" : ">", tokenStart, this.pos);
            out.keywordEligible = true; // written unquoted, so it is the comparison operator
            return;
        }
        // Operators all start with a metachar; anything else is a word
        if (ch < 128 && charType[ch] & 1 && this.tryReadOperator(out, ch, ctx, tokenStart))
            return;
        if (ch === CH_LBRACKET && ctx === LexContext.ArrayElement && this.readArrayElement(out, tokenStart))
            return;
        this.readWord(out, ctx, tokenStart);
    }
    tryReadOperator(out, ch, ctx, tokenStart) {
        const src = this.src;
        const pos = this.pos;
        switch (ch) {
            case CH_LPAREN:
                if (ctx === LexContext.CommandStart && pos + 1 < this.srcEnd && src.charCodeAt(pos + 1) === CH_LPAREN) {
                    const savedErrors = this.errors.length;
                    this.readArithmeticCommand(out, tokenStart);
                    if (!this._notArithmetic)
                        return true;
                    this.errors.length = savedErrors;
                    this.pos = tokenStart;
                }
                this.pos++;
                setToken(out, Token.LParen, "(", tokenStart, this.pos);
                return true;
            case CH_RPAREN:
                this.pos++;
                setToken(out, Token.RParen, ")", tokenStart, this.pos);
                return true;
            case CH_LT:
            case CH_GT:
                return this.readRedirection(out, ch, tokenStart);
        }
        // Control operators ignore continuations, but token spans keep physical offsets.
        const nextPos = skipLineContinuations(src, pos + 1, this.srcEnd);
        const next = nextPos < this.srcEnd ? src.charCodeAt(nextPos) : 0;
        switch (ch) {
            case CH_SEMI:
                if (next === CH_SEMI) {
                    const thirdPos = skipLineContinuations(src, nextPos + 1, this.srcEnd);
                    if (thirdPos < this.srcEnd && src.charCodeAt(thirdPos) === CH_AMP) {
                        this.pos = thirdPos + 1;
                        setToken(out, Token.DoubleSemiAmp, ";;&", tokenStart, this.pos);
                        return true;
                    }
                    this.pos = nextPos + 1;
                    setToken(out, Token.DoubleSemi, ";;", tokenStart, this.pos);
                    return true;
                }
                if (next === CH_AMP) {
                    this.pos = nextPos + 1;
                    setToken(out, Token.SemiAmp, ";&", tokenStart, this.pos);
                    return true;
                }
                this.pos++;
                setToken(out, Token.Semi, ";", tokenStart, this.pos);
                return true;
            case CH_PIPE:
                if (next === CH_PIPE) {
                    this.pos = nextPos + 1;
                    setToken(out, Token.Or, "||", tokenStart, this.pos);
                    return true;
                }
                if (next === CH_AMP) {
                    this.pos = nextPos + 1;
                    setToken(out, Token.Pipe, "|&", tokenStart, this.pos);
                    return true;
                } // |& → pipe (stderr merge)
                this.pos++;
                setToken(out, Token.Pipe, "|", tokenStart, this.pos);
                return true;
            case CH_AMP:
                if (next === CH_AMP) {
                    this.pos = nextPos + 1;
                    setToken(out, Token.And, "&&", tokenStart, this.pos);
                    return true;
                }
                if (next === CH_GT) {
                    // &> or &>> — redirect, not background
                    this.pos = nextPos + 1;
                    const thirdPos = skipLineContinuations(src, this.pos, this.srcEnd);
                    const append = thirdPos < this.srcEnd && src.charCodeAt(thirdPos) === CH_GT;
                    if (append)
                        this.pos = thirdPos + 1;
                    return this.readRedirectTarget(out, append ? "&>>" : "&>", tokenStart);
                }
                this.pos++;
                setToken(out, Token.Amp, "&", tokenStart, this.pos);
                return true;
            default:
                return false;
        }
    }
    readHereOperator(secondLessThan) {
        this.pos = secondLessThan + 1;
        const thirdPos = skipLineContinuations(this.src, this.pos, this.srcEnd);
        const third = thirdPos < this.srcEnd ? this.src.charCodeAt(thirdPos) : 0;
        if (third !== CH_LT && third !== CH_DASH)
            return "<<";
        this.pos = thirdPos + 1;
        return third === CH_LT ? "<<<" : "<<-";
    }
    readRedirection(out, ch, tokenStart) {
        const src = this.src;
        this.pos++;
        const nextPos = skipLineContinuations(src, this.pos, this.srcEnd);
        const next = nextPos < this.srcEnd ? src.charCodeAt(nextPos) : 0;
        if (next === CH_LPAREN && nextPos === this.pos) {
            this.readProcessSubstitution(out, tokenStart);
            return true;
        }
        let op = "";
        if (ch === CH_LT) {
            if (next === CH_LT) {
                op = this.readHereOperator(nextPos);
                if (op !== "<<<") {
                    this.skipSpacesAndTabs();
                    const targetPos = this.pos;
                    if (this.pos >= this.srcEnd || src.charCodeAt(this.pos) !== CH_HASH)
                        this.readHereDocDelimiter();
                    const hasTarget = this.pos > targetPos;
                    if (hasTarget) {
                        (this.pendingHereDocs ?? (this.pendingHereDocs = [])).push({
                            delimiter: this._hereDelim,
                            strip: op === "<<-",
                            quoted: this._hereQuoted,
                        });
                    }
                    setToken(out, Token.Redirect, op, tokenStart, this.pos);
                    out.content = hasTarget ? this._hereDelim : undefined;
                    out.delimiterQuoted = hasTarget && this._hereQuoted;
                    out.targetPos = targetPos;
                    out.targetEnd = hasTarget ? this.pos : targetPos;
                    return true;
                }
            }
            else if (next === CH_GT) {
                op = "<>";
                this.pos = nextPos + 1;
            }
            else if (next === CH_AMP) {
                op = "<&";
                this.pos = nextPos + 1;
            }
            else {
                op = "<";
            }
        }
        else {
            if (next === CH_GT) {
                op = ">>";
                this.pos = nextPos + 1;
            }
            else if (next === CH_AMP) {
                op = ">&";
                this.pos = nextPos + 1;
            }
            else if (next === CH_PIPE) {
                op = ">|";
                this.pos = nextPos + 1;
            }
            else {
                op = ">";
            }
        }
        return this.readRedirectTarget(out, op, tokenStart);
    }
    readRedirectTarget(out, op, tokenStart) {
        const src = this.src;
        this.skipSpacesAndTabs();
        if (this.pos < this.srcEnd) {
            const nc = src.charCodeAt(this.pos);
            const targetPos = this.pos;
            if (nc !== CH_NL && nc !== CH_HASH)
                this.readRedirectTargetText();
            this.redirectToken(out, op, tokenStart, targetPos);
            return true;
        }
        this.redirectToken(out, op, tokenStart, this.pos);
        return true;
    }
    // Redirect targets keep their processed text eagerly (it becomes the target
    // word's content), so scan them in value mode.
    readRedirectTargetText() {
        const savedBuildValue = this._buildValue;
        this._buildValue = true;
        this.readWordText();
        this._buildValue = savedBuildValue;
    }
    redirectToken(out, operator, tokenStart, targetPos) {
        const hasTarget = this.pos > targetPos && (this._wordText.length > 0 || this._wordQuoted);
        setToken(out, Token.Redirect, operator, tokenStart, this.pos);
        out.content = hasTarget ? this._wordText : undefined;
        out.targetPos = targetPos;
        out.targetEnd = hasTarget ? this.pos : targetPos;
    }
    readProcessSubstitution(out, tokenStart) {
        this.pos = tokenStart;
        this.readWordText(false, LexContext.Normal, true);
        setSpanToken(out, Token.Word, tokenStart, this.pos, this._wordRaw);
    }
    // The delimiter is the word after quote removal: quote and escape segments may
    // appear anywhere in the word, any of them makes the heredoc quoted, and inside
    // double quotes a backslash is removed only before $ ` " \.
    readHereDocDelimiter() {
        const src = this.src;
        const len = this.srcEnd;
        const savedBuildValue = this._buildValue;
        this._buildValue = true; // the delimiter is assembled from processed segments
        let delimiter = "";
        let quoted = false;
        while (this.pos < len) {
            const c = src.charCodeAt(this.pos);
            if (c === CH_SQUOTE) {
                quoted = true;
                this.pos++;
                while (this.pos < len && src.charCodeAt(this.pos) !== CH_SQUOTE) {
                    delimiter += src[this.pos];
                    this.pos++;
                }
                if (this.pos < len)
                    this.pos++;
            }
            else if (c === CH_DQUOTE) {
                quoted = true;
                this.pos++;
                while (this.pos < len && src.charCodeAt(this.pos) !== CH_DQUOTE) {
                    if (src.charCodeAt(this.pos) === CH_BACKSLASH && this.pos + 1 < len) {
                        const next = src.charCodeAt(this.pos + 1);
                        if (next === CH_NL) {
                            this.pos += 2;
                            continue;
                        }
                        if (next === CH_DOLLAR || next === CH_BACKTICK || next === CH_DQUOTE || next === CH_BACKSLASH)
                            this.pos++;
                    }
                    delimiter += src[this.pos];
                    this.pos++;
                }
                if (this.pos < len)
                    this.pos++;
            }
            else if (c === CH_BACKSLASH) {
                if (this.pos + 1 < len && src.charCodeAt(this.pos + 1) === CH_NL) {
                    this.pos += 2;
                    continue;
                }
                quoted = true;
                this.pos++;
                if (this.pos < len) {
                    delimiter += src[this.pos];
                    this.pos++;
                }
                else {
                    delimiter += "\\"; // trailing backslash escapes nothing and stays as itself
                }
            }
            else if (c === CH_BACKTICK) {
                const btStart = this.pos;
                this.pos++;
                while (this.pos < len && src.charCodeAt(this.pos) !== CH_BACKTICK) {
                    if (src.charCodeAt(this.pos) === CH_BACKSLASH)
                        this.pos++;
                    this.pos++;
                }
                if (this.pos < len)
                    this.pos++;
                delimiter += src.slice(btStart, this.pos);
            }
            else if (c === CH_DOLLAR) {
                const next = this.pos + 1 < len ? src.charCodeAt(this.pos + 1) : 0;
                if (next === CH_SQUOTE || next === CH_DQUOTE)
                    quoted = true;
                this.readDollar();
                delimiter += this._resultText;
            }
            else if (c < 128 && charType[c] & 1) {
                break;
            }
            else {
                delimiter += src[this.pos];
                this.pos++;
            }
        }
        this._buildValue = savedBuildValue;
        this._hereDelim = delimiter;
        this._hereQuoted = quoted;
    }
    consumePendingHereDocs() {
        const pending = this.pendingHereDocs;
        if (pending === null || pending.length === 0)
            return;
        for (const hd of pending) {
            const bodyPos = this.pos;
            const bodyEnd = this.skipHereDocBody(hd.delimiter, hd.strip, this.parenBoundary, hd.quoted);
            if (hd.target) {
                hd.target.body.pos = bodyPos;
                hd.target.body.end = bodyEnd;
                hd.target.body.text = this.src.slice(bodyPos, bodyEnd);
                if (this.hereDocClosingPos !== -1)
                    hd.target.closing = { pos: this.hereDocClosingPos, end: this.hereDocClosingEnd };
            }
        }
        pending.length = 0;
    }
    hereDocClosingPos = -1;
    hereDocClosingEnd = -1;
    // Advance past the heredoc body and its delimiter line; return the body end
    // (start of the delimiter line, or srcEnd when delimited by end-of-input).
    // With parenEnds (inside $(...)), a line starting with the delimiter directly
    // followed by ")" also terminates the body, resuming at the ")" — bash treats
    // the substitution's closing paren as end-of-file for its heredocs.
    // `join` crosses `\`+newline pairs, which an unquoted delimiter may straddle.
    matchHereDocDelimiter(delimiter, lineStart, end, join) {
        const src = this.src;
        let pos = lineStart;
        for (let i = 0; i < delimiter.length;) {
            if (join && src.charCodeAt(pos) === CH_BACKSLASH && pos + 1 < end && src.charCodeAt(pos + 1) === CH_NL) {
                pos += 2;
                continue;
            }
            if (pos >= end || src.charCodeAt(pos) !== delimiter.charCodeAt(i))
                return -1;
            pos++;
            i++;
        }
        return pos;
    }
    // A `\` consumes the next character, so `\`+newline continues the line and `\\` does not.
    logicalLineEnd(from, end, join) {
        const src = this.src;
        let lineEnd = src.indexOf("\n", from);
        while (lineEnd !== -1 && lineEnd < end) {
            if (!join)
                return lineEnd;
            let backslashes = lineEnd;
            while (backslashes > from && src.charCodeAt(backslashes - 1) === CH_BACKSLASH)
                backslashes--;
            if ((lineEnd - backslashes) % 2 === 0)
                return lineEnd;
            from = lineEnd + 1;
            lineEnd = src.indexOf("\n", from);
        }
        return end;
    }
    skipHereDocBody(delimiter, strip, parenEnds = false, quoted = false) {
        this.hereDocClosingPos = -1;
        this.hereDocClosingEnd = -1;
        const src = this.src;
        const len = this.srcEnd;
        while (this.pos < len) {
            let lineStart = this.pos;
            const lineEnd = this.logicalLineEnd(lineStart, len, !quoted);
            for (;;) {
                const before = lineStart;
                if (strip)
                    while (lineStart < lineEnd && src.charCodeAt(lineStart) === CH_TAB)
                        lineStart++;
                if (!quoted)
                    lineStart = skipLineContinuations(src, lineStart, lineEnd);
                if (lineStart === before)
                    break;
            }
            let afterDelim = this.matchHereDocDelimiter(delimiter, lineStart, lineEnd, !quoted);
            if (afterDelim !== -1 && !quoted)
                afterDelim = skipLineContinuations(src, afterDelim, lineEnd);
            if (afterDelim === lineEnd) {
                const bodyEnd = this.pos;
                if (!parenEnds || !this.parenBoundary || lineEnd !== len) {
                    this.hereDocClosingPos = lineStart;
                    this.hereDocClosingEnd = lineEnd;
                }
                this.pos = lineEnd < len ? lineEnd + 1 : lineEnd;
                return bodyEnd;
            }
            // A line starting with the delimiter also ends the body when a `)` follows on the same
            // logical line; the scan then resumes mid-line, right after the delimiter.
            if (parenEnds && afterDelim !== -1) {
                let paren = afterDelim;
                while (paren < lineEnd && src.charCodeAt(paren) !== CH_RPAREN)
                    paren++;
                if (paren < lineEnd || (this.parenBoundary && lineEnd === len)) {
                    const bodyEnd = this.pos;
                    this.pos = afterDelim;
                    return bodyEnd;
                }
            }
            this.pos = lineEnd < len ? lineEnd + 1 : lineEnd;
        }
        return this.pos;
    }
    _wordText = "";
    _wordRaw = false;
    _wordQuoted = false;
    _wordHasExpansions = false;
    _wordKeywordEligible = false;
    _wordAssignmentState;
    _bracketWindow;
    _arithmeticBracketWindow;
    _wordParts = null;
    _resultText = "";
    // True when the last $-construct's value is exactly its raw source span.
    _resultIsRaw = true;
    _resultHasExpansion = false;
    _resultPart;
    // Set by extractBalanced when the input ended before the closing paren, so
    // callers can report the construct they were scanning.
    _unbalanced = false;
    // Set by scanArithmeticBody when the construct turns out not to be arithmetic, so the
    // caller can re-read it as a subshell or command substitution instead.
    _notArithmetic = false;
    _arithUnterminated = false;
    _dqText = "";
    _dqHasExpansions = false;
    _dqParts = null;
    // Content end (before the closing quote, or end of input when unterminated).
    _dqEnd = 0;
    _hereDelim = "";
    _hereQuoted = false;
    readWord(out, ctx, tokenStart = 0) {
        const errorStart = this._errors === null ? 0 : this._errors.length;
        this.readWordText(false, ctx, true);
        if (ctx === LexContext.Normal) {
            const next = this.pos < this.srcEnd ? this.src.charCodeAt(this.pos) : 0;
            if (!this._wordRaw || (next !== CH_LT && next !== CH_GT)) {
                setSpanToken(out, Token.Word, tokenStart, this.pos, this._wordRaw);
                out.keywordEligible = this._wordKeywordEligible;
                return;
            }
        }
        this.classifyWord(out, ctx, tokenStart, errorStart);
    }
    isRedirectVariable(start, end) {
        const src = this.src;
        for (let i = start; i < end; i++) {
            const c = src.charCodeAt(i);
            if (c === CH_LBRACKET && i > start) {
                // Scan the token directly: a token-bounded findClosingBracket would replace its recovery window.
                return (i + 2 < end &&
                    src.charCodeAt(end - 1) === CH_RBRACKET &&
                    this.findClosingShellDelimiter(i + 1, end, CH_RBRACKET) === end - 1);
            }
            if (c >= 128 || !(isIdChar[c] & (i === start ? 1 : 2)))
                return false;
        }
        return end > start;
    }
    readArrayElement(out, tokenStart) {
        const close = this.findClosingBracket(tokenStart + 1);
        if (close === -1)
            return false;
        this.pos = close + 1;
        this.readWordText();
        setSpanToken(out, Token.Word, tokenStart, this.pos, true);
        return true;
    }
    classifyWord(out, ctx, tokenStart, errorStart) {
        const src = this.src;
        const raw = this._wordRaw;
        const hasExpansions = this._wordHasExpansions;
        const quoted = this._wordQuoted;
        const keywordEligible = this._wordKeywordEligible;
        let assignmentState = this._wordAssignmentState;
        const wordEnd = this.pos;
        const wordLen = wordEnd - tokenStart;
        if (ctx === LexContext.CasePattern) {
            let token = Token.Word;
            if (keywordEligible) {
                const reserved = raw
                    ? matchReservedWord(src, tokenStart, wordLen)
                    : RESERVED_WORDS.get(this.wordValueOf(tokenStart, wordEnd));
                if (reserved === Token.Esac)
                    token = reserved;
            }
            setSpanToken(out, token, tokenStart, wordEnd, raw);
            out.keywordEligible = keywordEligible;
            return;
        }
        // Only keyword classification needs a non-raw word's processed value.
        let value = null;
        if (!raw && !hasExpansions && keywordEligible && (ctx === LexContext.CommandStart || ctx === LexContext.TestMode)) {
            const nextCh = wordEnd < this.srcEnd ? src.charCodeAt(wordEnd) : 0;
            // Line continuations can make a short keyword's physical span arbitrarily long.
            if (!quoted || nextCh === CH_LT || nextCh === CH_GT) {
                value = this.wordValueOf(tokenStart, wordEnd);
            }
        }
        if (ctx === LexContext.CommandStart && keywordEligible) {
            if (raw) {
                if (wordLen <= 8) {
                    const reserved = matchReservedWord(src, tokenStart, wordLen);
                    if (reserved !== undefined) {
                        setSpanToken(out, reserved, tokenStart, wordEnd, true);
                        return;
                    }
                }
                if (wordLen === 2 &&
                    src.charCodeAt(tokenStart) === CH_LBRACKET &&
                    src.charCodeAt(tokenStart + 1) === CH_LBRACKET) {
                    setSpanToken(out, Token.DblLBracket, tokenStart, wordEnd, true);
                    return;
                }
            }
            else if (value !== null && value.length > 0) {
                const fc = value.charCodeAt(0);
                if ((fc >= CH_a && fc <= CH_z && value.length <= 8) || fc === CH_BANG || fc === CH_LBRACE || fc === CH_RBRACE) {
                    const reserved = RESERVED_WORDS.get(value);
                    if (reserved !== undefined) {
                        setToken(out, reserved, value, tokenStart, wordEnd);
                        return;
                    }
                }
                if (fc === CH_LBRACKET && value === "[[") {
                    setToken(out, Token.DblLBracket, value, tokenStart, wordEnd);
                    return;
                }
            }
        }
        if (ctx === LexContext.CommandStart || ctx === LexContext.CommandPrefix || ctx === LexContext.Declaration) {
            if (assignmentState === undefined) {
                // Fast-path word (value === raw span): detect assignment positionally.
                let eq = -1;
                let bracket = false;
                for (let i = tokenStart + 1; i < wordEnd; i++) {
                    const c = src.charCodeAt(i);
                    if (c === CH_EQ) {
                        eq = i;
                        break;
                    }
                    if (c === CH_LBRACKET)
                        bracket = true;
                }
                if (eq !== -1 || (ctx !== LexContext.Declaration && bracket)) {
                    assignmentState = scanAssignmentPrefix(src, tokenStart, wordEnd, ASSIGNMENT_NAME_START);
                }
            }
            if (assignmentState !== undefined) {
                if (ctx !== LexContext.Declaration && assignmentState >= ASSIGNMENT_INDEX_BASE) {
                    if (wordEnd < this.srcEnd) {
                        if (this._errors !== null)
                            this._errors.length = errorStart;
                        this.pos = tokenStart;
                        this.readWordText(true, ctx, true);
                        if (this.pos > wordEnd) {
                            this.classifyWord(out, ctx, tokenStart, errorStart);
                            return;
                        }
                    }
                    if (this._errors === null || this._errors.length === errorStart) {
                        this.errors.push({ message: "unterminated array subscript", pos: src.indexOf("[", tokenStart) });
                    }
                }
                if (isMatchedAssignment(assignmentState)) {
                    setSpanToken(out, Token.Assignment, tokenStart, wordEnd, raw);
                    if (value !== null)
                        out._value = value;
                    out.assignmentOperatorPos = assignmentOperatorPos(assignmentState);
                    return;
                }
            }
        }
        // `]]` is reserved only where it can close a `[[`; operands and wordlist entries, which
        // read Normal, are ordinary words, as is a `]]` demoted by a command prefix.
        if ((ctx === LexContext.CommandStart || ctx === LexContext.TestMode) && keywordEligible) {
            if (raw) {
                if (wordLen === 2 &&
                    src.charCodeAt(tokenStart) === CH_RBRACKET &&
                    src.charCodeAt(tokenStart + 1) === CH_RBRACKET) {
                    setSpanToken(out, Token.DblRBracket, tokenStart, wordEnd, true);
                    return;
                }
            }
            else if (value === "]]") {
                setToken(out, Token.DblRBracket, value, tokenStart, wordEnd);
                return;
            }
        }
        // FD number prefix: all-digit word followed by < or > → redirect with fd
        if (!hasExpansions && this.pos < this.srcEnd) {
            const nc = src.charCodeAt(this.pos);
            if (nc === CH_LT || nc === CH_GT) {
                if (raw) {
                    const fc = src.charCodeAt(tokenStart);
                    if (fc >= CH_0 && fc <= CH_9 && isAllDigitsRange(src, tokenStart, wordEnd)) {
                        const fd = Number.parseInt(src.slice(tokenStart, wordEnd), 10);
                        if (this.readRedirection(out, nc, tokenStart)) {
                            out.fileDescriptor = fd;
                            out.descriptorEnd = wordEnd;
                            return;
                        }
                    }
                    if (fc === CH_LBRACE &&
                        src.charCodeAt(wordEnd - 1) === CH_RBRACE &&
                        this.isRedirectVariable(tokenStart + 1, wordEnd - 1)) {
                        const varname = src.slice(tokenStart + 1, wordEnd - 1);
                        if (this.readRedirection(out, nc, tokenStart)) {
                            out.variableName = varname;
                            out.descriptorEnd = wordEnd;
                            return;
                        }
                    }
                }
            }
        }
        setSpanToken(out, Token.Word, tokenStart, wordEnd, raw);
        if (value !== null)
            out._value = value;
        out.keywordEligible = keywordEligible;
    }
    // `subscripts` re-reads a word known to stop inside an array subscript, where
    // metacharacters are ordinary text.
    // `scanning` marks the first scan of a token, which decides where the word ends.
    readWordText(subscripts = false, ctx = LexContext.Normal, scanning = false) {
        const src = this.src;
        const len = this.srcEnd;
        let pos = this.pos;
        // Fast path: scan a single run of plain chars (covers most words)
        const fastStart = pos;
        let exitCh = 0;
        while (pos < len) {
            const c = src.charCodeAt(pos);
            if (c < 128 && charType[c]) {
                exitCh = c;
                break;
            }
            pos++;
        }
        if (pos >= len ||
            (charType[exitCh] & 1 &&
                !(exitCh === CH_LPAREN && pos > fastStart && extglobPrefix[src.charCodeAt(pos - 1)]) &&
                !((exitCh === CH_LT || exitCh === CH_GT) && src.charCodeAt(pos + 1) === CH_LPAREN) &&
                !subscripts)) {
            this.pos = pos;
            this._wordText = (this._buildParts || this._buildValue) && pos > fastStart ? src.slice(fastStart, pos) : "";
            this._wordRaw = true;
            this._wordQuoted = false;
            this._wordHasExpansions = false;
            this._wordKeywordEligible = true;
            this._wordAssignmentState = undefined;
            if (this._buildParts) {
                this._wordParts =
                    hasGlobCharacters(this._wordText) && ctx !== LexContext.ArrayElement
                        ? (parseGlobParts(src, fastStart, pos, undefined) ?? null)
                        : null;
            }
            return;
        }
        // Slow path: word contains quotes, expansions, escapes, etc. `text` (the
        // processed value) is only assembled when building; the token path tracks
        // positions and flags plus the last value char (for extglob prefixes) and
        // whether the value still equals the raw span.
        const bp = this._buildParts;
        const bt = bp || this._buildValue;
        let text = bt && pos > fastStart ? src.slice(fastStart, pos) : "";
        let quoted = false;
        let hasExpansions = false;
        let keywordEligible = true;
        let valueIsRaw = true;
        let lastValueChar = pos > fastStart ? src.charCodeAt(pos - 1) : 0;
        let assignmentState = scanAssignmentPrefix(src, fastStart, pos, ASSIGNMENT_NAME_START);
        let parts;
        let litBuf = "";
        let litStart = 0;
        let hasGlobs = false;
        let braceResults;
        if (bp) {
            parts = [];
            litBuf = text; // fast-path prefix is literal
            litStart = fastStart;
            hasGlobs = text.length > 0 && hasGlobCharacters(text);
        }
        while (pos < len) {
            const ch = src.charCodeAt(pos);
            if (ch >= 128 || !charType[ch]) {
                const runStart = pos;
                pos++;
                while (pos < len) {
                    const c = src.charCodeAt(pos);
                    if (c < 128 && charType[c])
                        break;
                    pos++;
                }
                lastValueChar = src.charCodeAt(pos - 1);
                assignmentState = scanAssignmentPrefix(src, runStart, pos, assignmentState);
                if (bt) {
                    const chunk = src.slice(runStart, pos);
                    text += chunk;
                    if (bp) {
                        litBuf += chunk;
                        hasGlobs = hasGlobs || hasGlobCharacters(chunk);
                    }
                }
                continue;
            }
            if (charType[ch] & 1) {
                if (subscripts && assignmentState >= ASSIGNMENT_INDEX_BASE) {
                    const close = this.findClosingBracket(pos);
                    if (close !== -1) {
                        const spanEnd = close + 1;
                        // The scanner matched the innermost open bracket past quotes, escapes and nested
                        // substitutions, so the jump closes exactly one subscript level.
                        assignmentState =
                            assignmentState === ASSIGNMENT_INDEX_BASE + 1 ? ASSIGNMENT_AFTER_INDEX : assignmentState - 1;
                        lastValueChar = src.charCodeAt(close);
                        if (bt) {
                            const chunk = src.slice(pos, spanEnd);
                            text += chunk;
                            if (bp) {
                                litBuf += chunk;
                                hasGlobs = hasGlobs || hasGlobCharacters(chunk);
                            }
                        }
                        pos = spanEnd;
                        continue;
                    }
                }
                if (ch === CH_LPAREN && lastValueChar < 128 && extglobPrefix[lastValueChar]) {
                    if (ctx === LexContext.FunctionName ||
                        (assignmentState >= ASSIGNMENT_INDEX_BASE &&
                            (ctx === LexContext.CommandStart || ctx === LexContext.CommandPrefix)))
                        break;
                    // Default Bash command syntax takes precedence over the extglob extension.
                    if (ctx === LexContext.CommandStart &&
                        lastValueChar === CH_BANG &&
                        keywordEligible &&
                        src.charCodeAt(fastStart) === CH_BANG &&
                        skipLineContinuations(src, fastStart + 1, len) === pos)
                        break;
                    const prefixChar = lastValueChar;
                    // Bash opens an array value only right after the operator of a word that can assign;
                    // elsewhere `(` ends the word. Rescans of a known word span keep its value.
                    if (prefixChar === CH_EQ &&
                        scanning &&
                        !((ctx === LexContext.CommandStart ||
                            ctx === LexContext.CommandPrefix ||
                            ctx === LexContext.Declaration ||
                            ctx === LexContext.EvalArgument) &&
                            isMatchedAssignment(assignmentState) &&
                            skipLineContinuations(src, assignmentOperatorPos(assignmentState) + 1, len) === pos))
                        break;
                    const innerStart = pos + 1;
                    const close = prefixChar === CH_EQ
                        ? this.findClosingShellDelimiter(innerStart, len, CH_RPAREN, true)
                        : this.findExtglobEnd(innerStart);
                    if (close === -1 && !scanning && !subscripts && assignmentState >= ASSIGNMENT_INDEX_BASE)
                        break;
                    if (ctx === LexContext.CommandStart &&
                        prefixChar !== CH_EQ &&
                        close !== -1 &&
                        skipBlanks(src, innerStart, close) === close)
                        break;
                    keywordEligible = false;
                    const patternEnd = close === -1 ? len : close;
                    pos = close === -1 ? len : close + 1;
                    if (close === -1)
                        this.errors.push({ message: "unterminated extended glob", pos: innerStart - 2 });
                    lastValueChar = src.charCodeAt(pos - 1);
                    if (bt) {
                        const eg = "(" + src.slice(innerStart, pos);
                        text += eg;
                        // Create ExtendedGlob part for real extglob operators (not = which is array assignment)
                        if (bp && prefixChar !== CH_EQ) {
                            let prefixPos = innerStart - 2;
                            while (src.charCodeAt(prefixPos) === CH_NL && src.charCodeAt(prefixPos - 1) === CH_BACKSLASH) {
                                prefixPos -= 2;
                            }
                            // Remove the prefix char from litBuf (it was appended in the previous iteration)
                            if (litBuf.length > 0) {
                                const trimmed = litBuf.slice(0, -1);
                                if (prefixPos > litStart)
                                    parts.push({
                                        type: "Literal",
                                        pos: litStart,
                                        end: prefixPos,
                                        value: trimmed,
                                        text: src.slice(litStart, prefixPos),
                                    });
                                litBuf = "";
                            }
                            const op = extglobOp[prefixChar];
                            parts.push({
                                type: "ExtendedGlob",
                                pos: prefixPos,
                                end: pos,
                                text: src.slice(prefixPos, pos),
                                operator: op,
                                pattern: src.slice(innerStart, patternEnd),
                                parts: this.subFieldParts(innerStart, patternEnd),
                            });
                            litStart = pos;
                        }
                        else if (bp) {
                            litBuf += eg;
                            hasGlobs = hasGlobs || hasGlobCharacters(eg);
                        }
                    }
                    continue;
                }
                // A process substitution is a word part: text on either side joins the same word.
                if ((ch === CH_LT || ch === CH_GT) && pos + 1 < len && src.charCodeAt(pos + 1) === CH_LPAREN) {
                    const psStart = pos;
                    if (assignmentState >= 0 && assignmentState < ASSIGNMENT_INDEX_BASE)
                        assignmentState = ASSIGNMENT_INVALID;
                    keywordEligible = false;
                    hasExpansions = true;
                    this.pos = pos + 2;
                    const inner = this.extractBalanced();
                    if (this._unbalanced)
                        this.errors.push({ message: "unterminated process substitution", pos: psStart });
                    pos = this.pos;
                    lastValueChar = src.charCodeAt(pos - 1);
                    if (bt) {
                        const raw = src.slice(psStart, pos);
                        text += raw;
                        if (bp) {
                            if (psStart > litStart) {
                                parts.push({
                                    type: "Literal",
                                    pos: litStart,
                                    end: psStart,
                                    value: litBuf,
                                    text: src.slice(litStart, psStart),
                                });
                                litBuf = "";
                            }
                            parts.push(this.processSubstitution(psStart, raw, ch === CH_LT ? "<" : ">", inner));
                            litStart = pos;
                        }
                    }
                    continue;
                }
                break;
            }
            if (ch === CH_BACKSLASH) {
                pos++;
                if (pos < len) {
                    if (src.charCodeAt(pos) === CH_NL) {
                        pos++;
                        valueIsRaw = false;
                    }
                    else {
                        if (assignmentState >= 0 && assignmentState < ASSIGNMENT_INDEX_BASE)
                            assignmentState = ASSIGNMENT_INVALID;
                        quoted = true;
                        keywordEligible = false;
                        valueIsRaw = false;
                        lastValueChar = src.charCodeAt(pos);
                        if (bt) {
                            text += src[pos];
                            if (bp)
                                litBuf += src[pos];
                        }
                        pos++;
                    }
                }
                else {
                    // A backslash at end of input escapes nothing and stays as itself.
                    if (assignmentState >= 0 && assignmentState < ASSIGNMENT_INDEX_BASE)
                        assignmentState = ASSIGNMENT_INVALID;
                    quoted = true;
                    keywordEligible = false;
                    lastValueChar = CH_BACKSLASH;
                    if (bt) {
                        text += "\\";
                        if (bp)
                            litBuf += "\\";
                    }
                }
                continue;
            }
            if (ch === CH_SQUOTE) {
                const sqStart = pos;
                if (assignmentState >= 0 && assignmentState < ASSIGNMENT_INDEX_BASE)
                    assignmentState = ASSIGNMENT_INVALID;
                quoted = true;
                keywordEligible = false;
                valueIsRaw = false;
                pos++;
                const start = pos;
                while (pos < len && src.charCodeAt(pos) !== CH_SQUOTE)
                    pos++;
                if (pos > start)
                    lastValueChar = src.charCodeAt(pos - 1);
                const value = bt ? src.slice(start, pos) : "";
                if (bt)
                    text += value;
                if (pos < len)
                    pos++;
                else
                    this.errors.push({ message: "unterminated single quote", pos: start - 1 });
                if (bp) {
                    if (sqStart > litStart) {
                        parts.push({
                            type: "Literal",
                            pos: litStart,
                            end: sqStart,
                            value: litBuf,
                            text: src.slice(litStart, sqStart),
                        });
                        litBuf = "";
                    }
                    parts.push({ type: "SingleQuoted", pos: sqStart, end: pos, value, text: src.slice(sqStart, pos) });
                    litStart = pos;
                }
                continue;
            }
            if (ch === CH_DQUOTE) {
                const dqStart = pos;
                if (assignmentState >= 0 && assignmentState < ASSIGNMENT_INDEX_BASE)
                    assignmentState = ASSIGNMENT_INVALID;
                quoted = true;
                keywordEligible = false;
                valueIsRaw = false;
                pos++;
                this.pos = pos;
                this.readDoubleQuoted();
                pos = this.pos;
                if (this._dqEnd > dqStart + 1)
                    lastValueChar = src.charCodeAt(this._dqEnd - 1);
                if (this._dqHasExpansions)
                    hasExpansions = true;
                if (bt)
                    text += this._dqText;
                if (bp) {
                    if (dqStart > litStart) {
                        parts.push({
                            type: "Literal",
                            pos: litStart,
                            end: dqStart,
                            value: litBuf,
                            text: src.slice(litStart, dqStart),
                        });
                        litBuf = "";
                    }
                    const dqText = src.slice(dqStart, pos);
                    parts.push({
                        type: "DoubleQuoted",
                        pos: dqStart,
                        end: pos,
                        text: dqText,
                        parts: this._dqParts ?? [
                            {
                                type: "Literal",
                                pos: dqStart + 1,
                                end: this._dqEnd,
                                value: this._dqText,
                                text: src.slice(dqStart + 1, this._dqEnd),
                            },
                        ],
                    });
                    litStart = pos;
                }
                continue;
            }
            if (ch === CH_DOLLAR) {
                keywordEligible = false;
                const dollarStart = pos;
                if (assignmentState >= 0 && assignmentState < ASSIGNMENT_INDEX_BASE)
                    assignmentState = ASSIGNMENT_INVALID;
                // `$'…'` and `$"…"` quote: even empty, they make a word.
                const next = pos + 1 < len ? src.charCodeAt(pos + 1) : 0;
                if (next === CH_SQUOTE || next === CH_DQUOTE)
                    quoted = true;
                this.pos = pos;
                this.readDollar();
                pos = this.pos;
                if (!this._resultIsRaw)
                    valueIsRaw = false;
                if (pos > dollarStart)
                    lastValueChar = src.charCodeAt(pos - 1);
                if (this._resultHasExpansion)
                    hasExpansions = true;
                if (bt)
                    text += this._resultText;
                if (bp) {
                    if (this._resultPart) {
                        if (dollarStart > litStart) {
                            parts.push({
                                type: "Literal",
                                pos: litStart,
                                end: dollarStart,
                                value: litBuf,
                                text: src.slice(litStart, dollarStart),
                            });
                            litBuf = "";
                        }
                        parts.push(this._resultPart);
                        litStart = pos;
                    }
                    else {
                        litBuf += this._resultText;
                    }
                }
                continue;
            }
            if (ch === CH_BACKTICK) {
                keywordEligible = false;
                const btStart = pos;
                if (assignmentState >= 0 && assignmentState < ASSIGNMENT_INDEX_BASE)
                    assignmentState = ASSIGNMENT_INVALID;
                this.pos = pos;
                this.readBacktickExpansion();
                pos = this.pos;
                valueIsRaw = false;
                lastValueChar = src.charCodeAt(pos - 1);
                hasExpansions = true;
                if (bt)
                    text += this._resultText;
                if (bp) {
                    if (btStart > litStart) {
                        parts.push({
                            type: "Literal",
                            pos: litStart,
                            end: btStart,
                            value: litBuf,
                            text: src.slice(litStart, btStart),
                        });
                        litBuf = "";
                    }
                    parts.push(this._resultPart);
                    litStart = pos;
                }
                continue;
            }
            if (ch === CH_LBRACE) {
                if (assignmentState >= 0 && assignmentState < ASSIGNMENT_INDEX_BASE)
                    assignmentState = ASSIGNMENT_INVALID;
                const first = pos + 1 < len ? src.charCodeAt(pos + 1) : 0;
                const braceEnd = first <= CH_SPACE || first === CH_RBRACE
                    ? -1
                    : this.scanBraceExpansion(pos, braceResults ?? (braceResults = new Map()));
                if (braceEnd > 0) {
                    keywordEligible = false;
                    lastValueChar = src.charCodeAt(braceEnd - 1);
                    if (bt) {
                        const braceText = src.slice(pos, braceEnd);
                        text += braceText;
                        if (bp) {
                            if (pos > litStart) {
                                parts.push({
                                    type: "Literal",
                                    pos: litStart,
                                    end: pos,
                                    value: litBuf,
                                    text: src.slice(litStart, pos),
                                });
                                litBuf = "";
                            }
                            parts.push({
                                type: "BraceExpansion",
                                pos,
                                end: braceEnd,
                                text: braceText,
                                parts: this.subFieldParts(pos + 1, braceEnd - 1),
                            });
                            litStart = braceEnd;
                        }
                    }
                    pos = braceEnd;
                    continue;
                }
                lastValueChar = CH_LBRACE;
                if (bt) {
                    text += "{";
                    if (bp)
                        litBuf += "{";
                }
                pos++;
                continue;
            }
            pos++;
        }
        if (bp && pos > litStart)
            parts.push({ type: "Literal", pos: litStart, end: pos, value: litBuf, text: src.slice(litStart, pos) });
        this.pos = pos;
        this._wordText = text;
        this._wordRaw = valueIsRaw;
        this._wordQuoted = quoted;
        this._wordHasExpansions = hasExpansions;
        this._wordKeywordEligible = keywordEligible;
        this._wordAssignmentState = assignmentState;
        if (bp) {
            // Only store parts if they add structure beyond a single literal
            this._wordParts = parts.length > 1 || (parts.length === 1 && parts[0].type !== "Literal") ? parts : null;
            if (hasGlobs && ctx !== LexContext.ArrayElement)
                this._wordParts = parseGlobParts(src, fastStart, pos, this._wordParts) ?? null;
        }
    }
    // Arithmetic text gets expansions and quote removal but no process substitution.
    readInnerWordText(insideDoubleQuotes = false, arithmetic = false, globs = false) {
        const src = this.src;
        const len = this.srcEnd;
        let pos = this.pos;
        const start = pos;
        let text = "";
        const bp = this._buildParts;
        let parts;
        let litBuf = "";
        let litStart = 0;
        let preserveLiteral = false;
        let hasGlobs = false;
        // Bash pairs the literal single quotes of a quoted operand while reading it, so `$'` cannot open
        // ANSI-C quoting where its quote closes such a pair.
        let singleQuoted = false;
        if (bp) {
            parts = [];
            litStart = pos;
        }
        while (pos < len) {
            const ch = src.charCodeAt(pos);
            if (ch === CH_BACKSLASH) {
                pos++;
                if (pos < len) {
                    if (src.charCodeAt(pos) === CH_NL) {
                        pos++;
                    }
                    else {
                        const next = src.charCodeAt(pos);
                        if (insideDoubleQuotes &&
                            next !== CH_DOLLAR &&
                            next !== CH_BACKTICK &&
                            next !== CH_DQUOTE &&
                            next !== CH_BACKSLASH &&
                            next !== CH_RBRACE) {
                            text += "\\";
                            if (bp)
                                litBuf += "\\";
                            preserveLiteral = true;
                        }
                        const escaped = src[pos++];
                        text += escaped;
                        if (bp)
                            litBuf += escaped;
                    }
                }
                continue;
            }
            if (ch === CH_SQUOTE && !insideDoubleQuotes) {
                const sqStart = pos;
                pos++;
                const start = pos;
                while (pos < len && src.charCodeAt(pos) !== CH_SQUOTE)
                    pos++;
                const value = src.slice(start, pos);
                text += value;
                if (pos < len)
                    pos++;
                if (bp) {
                    if (sqStart > litStart) {
                        parts.push({
                            type: "Literal",
                            pos: litStart,
                            end: sqStart,
                            value: litBuf,
                            text: src.slice(litStart, sqStart),
                        });
                        litBuf = "";
                    }
                    parts.push({ type: "SingleQuoted", pos: sqStart, end: pos, value, text: src.slice(sqStart, pos) });
                    litStart = pos;
                }
                continue;
            }
            if (ch === CH_DQUOTE) {
                const dqStart = pos;
                pos++;
                this.pos = pos;
                this.readDoubleQuoted(insideDoubleQuotes);
                pos = this.pos;
                text += this._dqText;
                if (bp) {
                    if (dqStart > litStart) {
                        parts.push({
                            type: "Literal",
                            pos: litStart,
                            end: dqStart,
                            value: litBuf,
                            text: src.slice(litStart, dqStart),
                        });
                        litBuf = "";
                    }
                    const dqText = src.slice(dqStart, pos);
                    parts.push({
                        type: "DoubleQuoted",
                        pos: dqStart,
                        end: pos,
                        text: dqText,
                        parts: this._dqParts ?? [
                            {
                                type: "Literal",
                                pos: dqStart + 1,
                                end: this._dqEnd,
                                value: this._dqText,
                                text: src.slice(dqStart + 1, this._dqEnd),
                            },
                        ],
                    });
                    litStart = pos;
                }
                continue;
            }
            if (ch === CH_DOLLAR && !(singleQuoted && src.charCodeAt(pos + 1) === CH_SQUOTE)) {
                const dollarStart = pos;
                this.pos = pos;
                this.readDollar(insideDoubleQuotes);
                pos = this.pos;
                text += this._resultText;
                if (bp) {
                    if (this._resultPart) {
                        if (dollarStart > litStart) {
                            parts.push({
                                type: "Literal",
                                pos: litStart,
                                end: dollarStart,
                                value: litBuf,
                                text: src.slice(litStart, dollarStart),
                            });
                            litBuf = "";
                        }
                        parts.push(this._resultPart);
                        litStart = pos;
                    }
                    else {
                        litBuf += this._resultText;
                    }
                }
                continue;
            }
            if (ch === CH_BACKTICK) {
                const btStart = pos;
                this.pos = pos;
                this.readBacktickExpansion(insideDoubleQuotes);
                pos = this.pos;
                text += this._resultText;
                if (bp) {
                    if (btStart > litStart) {
                        parts.push({
                            type: "Literal",
                            pos: litStart,
                            end: btStart,
                            value: litBuf,
                            text: src.slice(litStart, btStart),
                        });
                        litBuf = "";
                    }
                    parts.push(this._resultPart);
                    litStart = pos;
                }
                continue;
            }
            if (!insideDoubleQuotes &&
                !arithmetic &&
                (ch === CH_LT || ch === CH_GT) &&
                pos + 1 < len &&
                src.charCodeAt(pos + 1) === CH_LPAREN) {
                const psStart = pos;
                this.pos = pos + 2;
                const inner = this.extractBalanced();
                pos = this.pos;
                const raw = src.slice(psStart, pos);
                text += raw;
                if (bp) {
                    if (psStart > litStart) {
                        parts.push({
                            type: "Literal",
                            pos: litStart,
                            end: psStart,
                            value: litBuf,
                            text: src.slice(litStart, psStart),
                        });
                        litBuf = "";
                    }
                    parts.push(this.processSubstitution(psStart, raw, ch === CH_LT ? "<" : ">", inner));
                    litStart = pos;
                }
                continue;
            }
            if (ch === CH_SQUOTE)
                singleQuoted = !singleQuoted;
            text += src[pos];
            if (bp) {
                litBuf += src[pos];
                if (globs && (ch === CH_STAR || ch === CH_QUESTION || ch === CH_LBRACKET))
                    hasGlobs = true;
            }
            pos++;
        }
        if (bp && pos > litStart)
            parts.push({ type: "Literal", pos: litStart, end: pos, value: litBuf, text: src.slice(litStart, pos) });
        this.pos = pos;
        this._wordText = text;
        this._wordRaw = false;
        this._wordQuoted = false;
        this._wordHasExpansions = false;
        this._wordKeywordEligible = false;
        if (bp) {
            this._wordParts =
                parts.length > 1 || (parts.length === 1 && (parts[0].type !== "Literal" || preserveLiteral)) ? parts : null;
            if (hasGlobs)
                this._wordParts = parseGlobParts(src, start, pos, this._wordParts) ?? null;
        }
    }
    subFieldParts(start, end) {
        if (this._nestingDepth >= MAX_SYNTAX_NESTING)
            return undefined;
        return hasEmbeddedWordStructure(this.src, start, end)
            ? this.parseSubFieldWord(start, end).parts
            : parseGlobParts(this.src, start, end, undefined);
    }
    // Parse a parameter-expansion sub-field (operand, slice bound, replacement pattern) over
    // the window [start, end) of the original source. Parsing in place — rather than against a
    // detached slice — gives the word and any nested substitutions absolute offsets, and
    // composes through nested ${...}. The `${...}` inner is a verbatim substring of the
    // source, so every sub-field offset maps straight back.
    parseSubFieldWord(start, end, context = "word", arithmetic = false) {
        if (start >= end)
            return new WordImpl("", start, start);
        // Past the shared budget the sub-field keeps its raw text without parts.
        if (this._nestingDepth >= MAX_SYNTAX_NESTING)
            return new WordImpl(this.src.slice(start, end), start, end);
        this._nestingDepth++;
        const savedEnd = this.srcEnd;
        const savedBracketWindow = this._bracketWindow;
        const savedArithmeticBracketWindow = this._arithmeticBracketWindow;
        const savedPos = this.pos;
        const savedText = this._wordText;
        const savedParts = this._wordParts;
        const savedQuoted = this._wordQuoted;
        const savedKeywordEligible = this._wordKeywordEligible;
        this.srcEnd = end;
        this.pos = start;
        this.readInnerWordText(context === "quoted", arithmetic, context === "word");
        // text is the raw source span (so source.slice(pos, end) === text holds, as for every
        // other word); value resolves quotes via parts.
        const word = new WordImpl(this.src.slice(start, end), start, end);
        if (this._buildParts) {
            word.parts = this._wordParts ?? undefined;
        }
        this.srcEnd = savedEnd;
        this._bracketWindow = savedBracketWindow;
        this._arithmeticBracketWindow = savedArithmeticBracketWindow;
        this.pos = savedPos;
        this._wordText = savedText;
        this._wordParts = savedParts;
        this._wordQuoted = savedQuoted;
        this._wordKeywordEligible = savedKeywordEligible;
        this._nestingDepth--;
        return word;
    }
    skipSQ() {
        while (this.pos < this.srcEnd && this.src.charCodeAt(this.pos) !== CH_SQUOTE)
            this.pos++;
        if (this.pos < this.srcEnd)
            this.pos++;
    }
    skipAnsiCQuoted() {
        const quotePos = this.pos - 1;
        const result = decodeAnsiCQuoted(this.src, this.pos, this.srcEnd);
        this.pos = result.end;
        if (!result.closed)
            this.errors.push({ message: "unterminated ANSI-C quote", pos: quotePos });
    }
    // Plain quoted text is skipped here; the first `$(`, `${`, `$$`, backtick or the end of input
    // hands the rest to the quote scanner, which owns substitution and nesting-limit decisions.
    skipDQ() {
        const src = this.src;
        const len = this.srcEnd;
        this._unbalanced = false;
        if (this._nestingDepth < MAX_SYNTAX_NESTING) {
            while (this.pos < len) {
                const ch = src.charCodeAt(this.pos);
                if (ch === CH_DQUOTE) {
                    this.pos++;
                    return;
                }
                if (ch === CH_BACKSLASH) {
                    this.pos = Math.min(this.pos + 2, len);
                    continue;
                }
                if (ch === CH_BACKTICK)
                    break;
                if (ch === CH_DOLLAR) {
                    const next = src.charCodeAt(this.pos + 1);
                    if (next === CH_LPAREN || next === CH_LBRACE || next === CH_DOLLAR)
                        break;
                }
                this.pos++;
            }
        }
        this.extractBalanced(true, true);
    }
    skipSpacesAndTabs() {
        this.pos = skipBlanks(this.src, this.pos, this.srcEnd);
    }
    readDoubleQuoted(unescapeAll = false) {
        const src = this.src;
        const len = this.srcEnd;
        const contentStart = this.pos;
        let hasExpansions = false;
        const bp = this._buildParts;
        const bt = bp || this._buildValue;
        // Fast path: pure literal content (no $, `, or \ — just find closing ")
        if (!bp) {
            let p = this.pos;
            while (p < len) {
                const c = src.charCodeAt(p);
                if (c === CH_DQUOTE) {
                    this._dqText = bt ? src.slice(contentStart, p) : "";
                    this._dqEnd = p;
                    this.pos = p + 1;
                    this._dqHasExpansions = false;
                    this._dqParts = null;
                    return;
                }
                if (c === CH_DOLLAR || c === CH_BACKTICK || c === CH_BACKSLASH)
                    break;
                p++;
            }
            // Fall through to general path
        }
        let text = "";
        let parts = null;
        let litBuf = "";
        let litStart = bp ? this.pos : 0;
        while (this.pos < len && src.charCodeAt(this.pos) !== CH_DQUOTE) {
            // Scan run of plain chars inside double quotes
            const runStart = this.pos;
            while (this.pos < len) {
                const c = src.charCodeAt(this.pos);
                if (c === CH_DQUOTE || c === CH_BACKSLASH || c === CH_DOLLAR || c === CH_BACKTICK)
                    break;
                this.pos++;
            }
            if (bt && this.pos > runStart) {
                const chunk = src.slice(runStart, this.pos);
                text += chunk;
                if (bp)
                    litBuf += chunk;
            }
            if (this.pos >= len || src.charCodeAt(this.pos) === CH_DQUOTE)
                break;
            const ch = src.charCodeAt(this.pos);
            if (ch === CH_BACKSLASH) {
                this.pos++;
                if (this.pos < len) {
                    const next = src.charCodeAt(this.pos);
                    if (next === CH_NL) {
                        this.pos++;
                        continue;
                    }
                    if (bt) {
                        if (unescapeAll ||
                            next === CH_DOLLAR ||
                            next === CH_BACKTICK ||
                            next === CH_DQUOTE ||
                            next === CH_BACKSLASH) {
                            const c = src[this.pos];
                            text += c;
                            if (bp)
                                litBuf += c;
                        }
                        else {
                            const pair = "\\" + src[this.pos];
                            text += pair;
                            if (bp)
                                litBuf += pair;
                        }
                    }
                    this.pos++;
                }
                continue;
            }
            if (ch === CH_DOLLAR) {
                // Inside double quotes `$"` and `$'` are a literal $: no locale string, no ANSI-C quote.
                const afterDollar = this.pos + 1 < len ? src.charCodeAt(this.pos + 1) : 0;
                if (afterDollar === CH_DQUOTE || afterDollar === CH_SQUOTE) {
                    if (bt) {
                        text += "$";
                        if (bp)
                            litBuf += "$";
                    }
                    this.pos++;
                    continue;
                }
                const expStart = this.pos;
                this.readDollar(true);
                if (bt)
                    text += this._resultText;
                if (this._resultHasExpansion)
                    hasExpansions = true;
                if (bp) {
                    const rp = this._resultPart;
                    if (rp && isDQChild(rp)) {
                        if (!parts)
                            parts = [];
                        if (expStart > litStart) {
                            parts.push({
                                type: "Literal",
                                pos: litStart,
                                end: expStart,
                                value: litBuf,
                                text: src.slice(litStart, expStart),
                            });
                            litBuf = "";
                        }
                        parts.push(rp);
                        litStart = this.pos;
                    }
                    else {
                        litBuf += this._resultText;
                    }
                }
                continue;
            }
            if (ch === CH_BACKTICK) {
                const btStart = this.pos;
                this.readBacktickExpansion(true);
                if (bt)
                    text += this._resultText;
                hasExpansions = true;
                if (bp && this._resultPart && isDQChild(this._resultPart)) {
                    if (!parts)
                        parts = [];
                    if (btStart > litStart) {
                        parts.push({
                            type: "Literal",
                            pos: litStart,
                            end: btStart,
                            value: litBuf,
                            text: src.slice(litStart, btStart),
                        });
                        litBuf = "";
                    }
                    parts.push(this._resultPart);
                    litStart = this.pos;
                }
                continue;
            }
        }
        if (bp && parts && this.pos > litStart)
            parts.push({ type: "Literal", pos: litStart, end: this.pos, value: litBuf, text: src.slice(litStart, this.pos) });
        this._dqEnd = this.pos;
        if (this.pos < len)
            this.pos++; // closing "
        else
            this.errors.push({ message: "unterminated double quote", pos: contentStart - 1 });
        this._dqText = text;
        this._dqHasExpansions = hasExpansions;
        this._dqParts = parts;
    }
    readDollar(insideDoubleQuotes = false) {
        const dollarPos = this.pos;
        this.pos++; // skip $
        const src = this.src;
        const len = this.srcEnd;
        const bt = this._buildParts || this._buildValue;
        if (this.pos >= len) {
            this._resultText = "$";
            this._resultIsRaw = true;
            this._resultHasExpansion = false;
            this._resultPart = undefined;
            return;
        }
        const logicalPos = skipLineContinuations(src, this.pos, len);
        if (logicalPos > this.pos &&
            src.charCodeAt(logicalPos) === CH_LPAREN &&
            src.charCodeAt(logicalPos + 1) !== CH_LPAREN)
            this.pos = logicalPos;
        const ch = src.charCodeAt(this.pos);
        if (ch === CH_LPAREN) {
            if (this.pos + 1 < len && src.charCodeAt(this.pos + 1) === CH_LPAREN) {
                const savedPos = this.pos;
                const savedErrors = this.errors.length;
                this.readArithmeticExpansion(dollarPos);
                if (!this._notArithmetic)
                    return;
                this.errors.length = savedErrors;
                this.pos = savedPos;
            }
            this.readCommandSubstitution(dollarPos);
            return;
        }
        if (ch === CH_LBRACE) {
            const after = this.pos + 1 < len ? src.charCodeAt(this.pos + 1) : 0;
            if (after === CH_SPACE || after === CH_TAB || after === CH_NL) {
                this.readBraceCommandSubstitution();
                return;
            }
            if (after === CH_PIPE) {
                this.readValueSubstitution();
                return;
            }
            this.readParameterExpansion(insideDoubleQuotes);
            return;
        }
        if (ch === CH_SQUOTE) {
            this.pos++;
            if (bt) {
                const value = this.readAnsiCQuoted();
                this._resultText = value;
                this._resultPart = this._buildParts
                    ? { type: "AnsiCQuoted", pos: dollarPos, end: this.pos, text: src.slice(dollarPos, this.pos), value }
                    : undefined;
            }
            else {
                this.skipAnsiCQuoted();
                this._resultText = "";
                this._resultPart = undefined;
            }
            this._resultIsRaw = false;
            this._resultHasExpansion = false;
            return;
        }
        if (ch === CH_DQUOTE) {
            this.pos++;
            this.readDoubleQuoted(insideDoubleQuotes);
            this._resultText = this._dqText;
            this._resultIsRaw = false;
            this._resultHasExpansion = this._dqHasExpansions;
            if (this._buildParts) {
                const text = src.slice(dollarPos, this.pos);
                this._resultPart = {
                    type: "LocaleString",
                    pos: dollarPos,
                    end: this.pos,
                    text,
                    parts: this._dqParts ?? [
                        {
                            type: "Literal",
                            pos: dollarPos + 2,
                            end: this._dqEnd,
                            value: this._dqText,
                            text: src.slice(dollarPos + 2, this._dqEnd),
                        },
                    ],
                };
            }
            else {
                this._resultPart = undefined;
            }
            return;
        }
        if (ch === CH_AT ||
            ch === CH_STAR ||
            ch === CH_HASH ||
            ch === CH_QUESTION ||
            ch === CH_DASH ||
            ch === CH_DOLLAR ||
            ch === CH_BANG ||
            (ch >= CH_0 && ch <= CH_9)) {
            this.pos++;
            const text = bt ? src.slice(this.pos - 2, this.pos) : "";
            this._resultText = text;
            this._resultIsRaw = true;
            this._resultHasExpansion = false;
            this._resultPart = this._buildParts
                ? { type: "SimpleExpansion", pos: dollarPos, end: this.pos, text }
                : undefined;
            return;
        }
        if (ch < 128 && isIdChar[ch] & 1) {
            const namePos = this.pos - 1;
            while (this.pos < len) {
                const c = src.charCodeAt(this.pos);
                if (c < 128 && isIdChar[c] & 2)
                    this.pos++;
                else
                    break;
            }
            const text = bt ? src.slice(namePos, this.pos) : "";
            this._resultText = text;
            this._resultIsRaw = true;
            this._resultHasExpansion = false;
            this._resultPart = this._buildParts
                ? { type: "SimpleExpansion", pos: dollarPos, end: this.pos, text }
                : undefined;
            return;
        }
        // $[ expr ] is bash's deprecated spelling of $(( expr )). It runs to the matching ']',
        // so parentheses inside belong to the expansion instead of ending the word.
        if (ch === CH_LBRACKET) {
            const errorCount = this._errors === null ? 0 : this._errors.length;
            const close = this.findClosingArithmeticBracket(this.pos + 1);
            if (close !== -1) {
                const bodyStart = this.pos + 1;
                const body = src.slice(bodyStart, close);
                this.pos = close + 1;
                const text = bt ? src.slice(dollarPos, this.pos) : "";
                this._resultText = text;
                this._resultIsRaw = true;
                this._resultHasExpansion = false;
                this._resultPart = this._buildParts
                    ? this.arithmeticExpansion(bodyStart - 2, text, body, bodyStart)
                    : undefined;
                return;
            }
            // A failed lookahead leaves `$` literal and the token path re-reads the scanned text.
            if (this._errors !== null)
                this._errors.length = errorCount;
        }
        this._resultText = "$";
        this._resultIsRaw = true;
        this._resultHasExpansion = false;
        this._resultPart = undefined;
    }
    scanArithmeticBody() {
        this._notArithmetic = false;
        this._arithUnterminated = false;
        this.pos += 2;
        let depth = 1;
        let parenDepth = 0;
        let parentParenDepth = 0;
        let parenDepths;
        let reported = false;
        const src = this.src;
        const len = this.srcEnd;
        const start = this.pos;
        while (this.pos < len && depth > 0) {
            const c = src.charCodeAt(this.pos);
            if (c === CH_BACKSLASH) {
                this.pos += this.pos + 1 < len ? 2 : 1;
            }
            else if (c === CH_SQUOTE) {
                this.pos++;
                this.skipSQ();
            }
            else if (c === CH_DQUOTE) {
                this.pos++;
                this.skipDQ();
            }
            else if (c === CH_BACKTICK) {
                this.pos++;
                while (this.pos < len && src.charCodeAt(this.pos) !== CH_BACKTICK) {
                    if (src.charCodeAt(this.pos) === CH_BACKSLASH)
                        this.pos++;
                    this.pos++;
                }
                if (this.pos < len)
                    this.pos++;
            }
            else if (c === CH_DOLLAR &&
                this.pos + 2 < len &&
                src.charCodeAt(this.pos + 1) === CH_LPAREN &&
                src.charCodeAt(this.pos + 2) !== CH_LPAREN) {
                const dollarPos = this.pos;
                this.pos += 2;
                this.extractBalanced();
                if (this._unbalanced)
                    this.errors.push({ message: "unterminated command substitution", pos: dollarPos });
            }
            else if (c === CH_DOLLAR && this.pos + 1 < len && src.charCodeAt(this.pos + 1) === CH_LBRACE) {
                const close = this.findClosingBrace(this.pos + 2, len);
                this.pos = close === -1 ? len : close + 1;
            }
            else if ((c === CH_LT || c === CH_GT) && this.pos + 1 < len && src.charCodeAt(this.pos + 1) === CH_LPAREN) {
                this.pos += 2;
                this.extractBalanced();
            }
            else if (c === CH_LPAREN) {
                if (src.charCodeAt(this.pos - 1) === CH_DOLLAR && src.charCodeAt(this.pos + 1) === CH_LPAREN) {
                    if (depth === 1)
                        parentParenDepth = parenDepth;
                    else
                        (parenDepths ?? (parenDepths = [])).push(parenDepth);
                    depth++;
                    parenDepth = 0;
                    if (depth + this._nestingDepth > MAX_SYNTAX_NESTING && !reported) {
                        this.errors.push({ message: "maximum arithmetic expansion nesting depth exceeded", pos: this.pos - 1 });
                        reported = true;
                    }
                    this.pos += 2;
                }
                else {
                    // The expression parser stops building structure at this depth; report it here, while
                    // scanning, since the expression itself resolves lazily. Each enclosing `$((` of this
                    // scan parses one level deeper, so its parentheses count from there.
                    if (++parenDepth + depth - 1 + this._nestingDepth > MAX_SYNTAX_NESTING && !reported) {
                        this.errors.push({ message: "maximum arithmetic expression nesting depth exceeded", pos: this.pos });
                        reported = true;
                    }
                    this.pos++;
                }
            }
            else if (c === CH_RPAREN && parenDepth > 0) {
                parenDepth--;
                this.pos++;
            }
            else if (c === CH_RPAREN && this.pos + 1 < len && src.charCodeAt(this.pos + 1) === CH_RPAREN) {
                if (--depth === 0) {
                    this.pos += 2;
                    break;
                }
                parenDepth = depth === 1 ? parentParenDepth : parenDepths.pop();
                this.pos += 2;
            }
            else if (c === CH_RPAREN && depth === 1) {
                // Bash reads `((` and `$((` as arithmetic only when the inner parenthesis pair is
                // immediately followed by `)`. It closed without one, so `((a) )` is nested subshells
                // and `$((a) || (b))` a command substitution; callers re-read from the start.
                this._notArithmetic = true;
                return "";
            }
            else {
                this.pos++;
            }
        }
        const bt = this._buildParts || this._buildValue;
        if (depth > 0) {
            this._arithUnterminated = true;
            return bt ? src.slice(start, this.pos) : "";
        }
        return bt ? src.slice(start, this.pos - 2) : "";
    }
    readArithmeticExpansion(dollarPos) {
        const bodyStart = this.pos + 2; // absolute offset of the body, past the "((" at this.pos
        const body = this.scanArithmeticBody();
        if (this._notArithmetic)
            return;
        if (this._arithUnterminated)
            this.errors.push({ message: "unterminated arithmetic expansion", pos: dollarPos });
        const text = this._buildParts || this._buildValue ? this.src.slice(dollarPos, this.pos) : "";
        this._resultText = text;
        this._resultIsRaw = true;
        this._resultHasExpansion = false;
        this._resultPart = this._buildParts ? this.arithmeticExpansion(dollarPos, text, body, bodyStart) : undefined;
    }
    arithmeticExpansion(pos, text, body, bodyStart) {
        return new ArithmeticExpansionImpl(pos, this.pos, text, {
            source: this.src,
            body,
            offset: bodyStart,
            depth: this._nestingDepth,
            context: this.substitutionContext,
        });
    }
    readArithmeticCommand(out, tokenStart) {
        const savedBuildValue = this._buildValue;
        this._buildValue = true;
        const body = this.scanArithmeticBody();
        this._buildValue = savedBuildValue;
        if (this._arithUnterminated)
            this.errors.push({ message: "unterminated arithmetic command", pos: tokenStart });
        setToken(out, Token.ArithCmd, body, tokenStart, this.pos);
    }
    readCommandSubstitution(dollarPos) {
        const openPos = this.pos;
        this.pos++; // skip (
        // extractBalanced returns the inner text without the closing paren, so it
        // stays correct when the input ended before that paren was reached.
        const inner = this.extractBalanced();
        if (this._unbalanced)
            this.errors.push({ message: "unterminated command substitution", pos: dollarPos });
        const bt = this._buildParts || this._buildValue;
        const rawText = bt ? this.src.slice(dollarPos, this.pos) : "";
        const text = !bt || openPos === dollarPos + 1 ? rawText : "$" + this.src.slice(openPos, this.pos);
        this._resultText = text;
        this._resultIsRaw = openPos === dollarPos + 1;
        this._resultHasExpansion = true;
        if (this._buildParts) {
            this._resultPart = this.commandExpansion(dollarPos, rawText, openPos + 1, inner, !this._unbalanced);
        }
        else {
            this._resultPart = undefined;
        }
    }
    readBraceCommandSubstitution() {
        this.readBraceSubstitution(1);
    }
    readValueSubstitution() {
        this.readBraceSubstitution(2);
    }
    readBraceSubstitution(skip) {
        const dollarPos = this.pos - 1;
        this.pos += skip;
        const src = this.src;
        const len = this.srcEnd;
        let depth = 1;
        const start = this.pos;
        while (this.pos < len) {
            const c = src.charCodeAt(this.pos);
            if (c === CH_LBRACE)
                depth++;
            else if (c === CH_RBRACE) {
                if (--depth === 0) {
                    this.pos++;
                    break;
                }
            }
            else if (c === CH_SQUOTE) {
                this.pos++;
                this.skipSQ();
                continue;
            }
            else if (c === CH_DQUOTE) {
                this.pos++;
                this.skipDQ();
                continue;
            }
            else if (c === CH_BACKSLASH)
                this.pos++;
            this.pos++;
        }
        this._resultIsRaw = true;
        this._resultHasExpansion = true;
        if (this._buildParts || this._buildValue) {
            const rawInner = src.slice(start, this.pos - 1);
            const inner = rawInner.trim();
            const text = src.slice(dollarPos, this.pos);
            this._resultText = text;
            if (this._buildParts) {
                const innerStart = start + (rawInner.length - rawInner.trimStart().length);
                this._resultPart = this.commandExpansion(dollarPos, text, innerStart, inner);
            }
            else {
                this._resultPart = undefined;
            }
        }
        else {
            this._resultText = "";
            this._resultPart = undefined;
        }
    }
    readBacktickExpansion(insideDoubleQuotes = false) {
        this.pos++; // skip opening `
        const src = this.src;
        const len = this.srcEnd;
        const start = this.pos;
        if (!this._buildParts && !this._buildValue) {
            while (this.pos < len && src.charCodeAt(this.pos) !== CH_BACKTICK) {
                if (src.charCodeAt(this.pos) === CH_BACKSLASH && this.pos + 1 < len)
                    this.pos++;
                this.pos++;
            }
            if (this.pos < len)
                this.pos++;
            else
                this.errors.push({ message: "unterminated backtick", pos: start - 1 });
            this._resultText = "";
            this._resultIsRaw = false;
            this._resultHasExpansion = true;
            this._resultPart = undefined;
            return;
        }
        let inner = "";
        let hasEscapes = false;
        while (this.pos < len && src.charCodeAt(this.pos) !== CH_BACKTICK) {
            if (src.charCodeAt(this.pos) === CH_BACKSLASH) {
                hasEscapes = true;
                break;
            }
            this.pos++;
        }
        if (!hasEscapes) {
            inner = src.slice(start, this.pos);
        }
        else {
            inner = src.slice(start, this.pos);
            while (this.pos < len && src.charCodeAt(this.pos) !== CH_BACKTICK) {
                if (src.charCodeAt(this.pos) === CH_BACKSLASH) {
                    this.pos++;
                    if (this.pos < len) {
                        const c = src.charCodeAt(this.pos);
                        if (c === CH_DOLLAR || c === CH_BACKTICK || c === CH_BACKSLASH || (insideDoubleQuotes && c === CH_DQUOTE)) {
                            inner += src[this.pos];
                        }
                        else {
                            inner += "\\" + src[this.pos];
                        }
                        this.pos++;
                    }
                }
                else {
                    const runStart = this.pos;
                    while (this.pos < len) {
                        const c = src.charCodeAt(this.pos);
                        if (c === CH_BACKTICK || c === CH_BACKSLASH)
                            break;
                        this.pos++;
                    }
                    inner += src.slice(runStart, this.pos);
                }
            }
        }
        if (this.pos < len)
            this.pos++; // closing `
        else
            this.errors.push({ message: "unterminated backtick", pos: start - 1 });
        const text = src.slice(start - 1, this.pos); // raw source including backticks
        this._resultText = inner;
        this._resultHasExpansion = true;
        if (this._buildParts) {
            this._resultPart = hasEscapes
                ? this.decodedCommandExpansion(start - 1, text, inner)
                : this.commandExpansion(start - 1, text, start, inner);
        }
        else {
            this._resultPart = undefined;
        }
    }
    readParameterExpansion(insideDoubleQuotes) {
        const src = this.src;
        const len = this.srcEnd;
        const start = this.pos; // at {
        this.pos++;
        let depth = 1;
        let reported = false;
        while (this.pos < len && depth > 0) {
            const ch = src.charCodeAt(this.pos);
            if (ch === CH_DOLLAR) {
                // Dispatch forward: `$$` consumes its own second `$`, so a `{` after it is literal.
                const next = this.pos + 1 < len ? src.charCodeAt(this.pos + 1) : 0;
                if (next === CH_LBRACE) {
                    depth++;
                    if (this._nestingDepth + depth > MAX_SYNTAX_NESTING && !reported) {
                        this.errors.push({ message: "maximum parameter expansion nesting depth exceeded", pos: this.pos });
                        reported = true;
                    }
                    this.pos += 2;
                    continue;
                }
                if (next === CH_DOLLAR) {
                    this.pos += 2;
                    continue;
                }
                if (next === CH_LPAREN) {
                    const dollarPos = this.pos;
                    this.pos += 2;
                    this.extractBalanced();
                    if (this._unbalanced)
                        this.errors.push({ message: "unterminated command substitution", pos: dollarPos });
                    continue;
                }
            }
            else if (ch === CH_BACKTICK) {
                this.pos++;
                while (this.pos < len && src.charCodeAt(this.pos) !== CH_BACKTICK) {
                    if (src.charCodeAt(this.pos) === CH_BACKSLASH)
                        this.pos++;
                    this.pos++;
                }
                if (this.pos < len)
                    this.pos++;
                continue;
            }
            else if (ch === CH_RBRACE) {
                if (--depth === 0) {
                    this.pos++;
                    break;
                }
            }
            else if (ch === CH_BACKSLASH) {
                if (this.pos + 1 < len)
                    this.pos++;
            }
            else if (ch === CH_SQUOTE) {
                this.pos++;
                if (this.pos > start + 1 && src.charCodeAt(this.pos - 2) === CH_DOLLAR)
                    this.skipAnsiCQuoted();
                else
                    this.skipSQ();
                continue;
            }
            else if (ch === CH_DQUOTE) {
                this.pos++;
                this.skipDQ();
                continue;
            }
            this.pos++;
        }
        const closed = depth === 0;
        if (!closed)
            this.errors.push({ message: "unterminated parameter expansion", pos: start - 1 });
        const text = this._buildParts || this._buildValue ? src.slice(start - 1, this.pos) : "";
        this._resultText = text;
        this._resultIsRaw = true;
        this._resultHasExpansion = false;
        if (this._buildParts) {
            const inner = src.slice(start + 1, closed ? this.pos - 1 : this.pos);
            this._resultPart = this.parseParamInner(text, inner, start + 1, insideDoubleQuotes);
        }
        else {
            this._resultPart = undefined;
        }
    }
    // `innerStart` is the absolute offset of `inner` in the original source, so each sub-field
    // word is parsed in place at its true position. `sub(a, b)` maps inner-relative offsets to
    // that absolute window.
    parseParamInner(text, inner, innerStart, insideDoubleQuotes) {
        const result = {
            type: "ParameterExpansion",
            pos: innerStart - 2,
            end: this.pos,
            text,
            parameter: "",
            parameterPos: innerStart,
            parameterEnd: innerStart,
            prefix: undefined,
            index: undefined,
            operation: undefined,
        };
        const ilen = inner.length;
        if (ilen === 0)
            return result;
        const sub = (a, b, context = "word") => this.parseSubFieldWord(innerStart + a, innerStart + b, context);
        const closeBracket = (start) => {
            const close = this.findClosingBracket(innerStart + start, innerStart + ilen);
            return close === -1 ? -1 : close - innerStart;
        };
        let i = 0;
        if (ilen > 1 && inner.charCodeAt(0) === CH_BANG) {
            result.prefix = "!";
            i = 1;
        }
        if (ilen > 1 && inner.charCodeAt(0) === CH_HASH) {
            const nameEnd = this.scanParamName(inner, 1);
            let parameterEnd = nameEnd;
            let indexEnd = -1;
            if (parameterEnd < ilen && inner.charCodeAt(parameterEnd) === CH_LBRACKET) {
                indexEnd = closeBracket(parameterEnd + 1);
                if (indexEnd !== -1)
                    parameterEnd = indexEnd + 1;
            }
            if (nameEnd > 1 && parameterEnd === ilen) {
                result.prefix = "#";
                result.parameter = inner.slice(1, nameEnd);
                result.parameterPos = innerStart + 1;
                result.parameterEnd = innerStart + nameEnd;
                if (indexEnd !== -1)
                    result.index = sub(nameEnd + 1, indexEnd, "embedded");
                return result;
            }
        }
        const nameStart = i;
        i = this.scanParamName(inner, i);
        result.parameter = inner.slice(nameStart, i);
        result.parameterPos = innerStart + nameStart;
        result.parameterEnd = innerStart + i;
        if (i < ilen && inner.charCodeAt(i) === CH_LBRACKET) {
            const closeB = closeBracket(i + 1);
            if (closeB !== -1) {
                result.index = sub(i + 1, closeB, "embedded");
                i = closeB + 1;
            }
        }
        if (i >= ilen)
            return result;
        const pos = innerStart + i;
        const end = innerStart + ilen;
        const opChar = inner.charCodeAt(i);
        const nextChar = inner.charCodeAt(i + 1);
        const defaultChar = inner[opChar === CH_COLON ? i + 1 : i];
        if (defaultChar === "-" || defaultChar === "=" || defaultChar === "+" || defaultChar === "?") {
            const operandStart = i + (opChar === CH_COLON ? 2 : 1);
            result.operation = {
                type: "Default",
                pos,
                end,
                operatorEnd: innerStart + operandStart,
                operator: opChar === CH_COLON ? `:${defaultChar}` : defaultChar,
                operand: sub(operandStart, ilen, insideDoubleQuotes ? "quoted" : "word"),
            };
            return result;
        }
        if (opChar === CH_COLON) {
            i++;
            const sliceStart = innerStart + i;
            const colonIdx = findUnnested(inner.slice(i), CH_COLON, true, (index, quoted) => {
                return this.findNestedShellEnd(sliceStart + index, end, quoted) - sliceStart;
            });
            result.operation = {
                type: "Slice",
                pos,
                end,
                operatorEnd: sliceStart,
                operator: ":",
                offset: sub(i, colonIdx === -1 ? ilen : i + colonIdx, "embedded"),
                length: colonIdx === -1 ? undefined : sub(i + colonIdx + 1, ilen, "embedded"),
            };
            return result;
        }
        if (opChar === CH_HASH || opChar === CH_PERCENT) {
            const doubled = nextChar === opChar;
            const operator = opChar === CH_HASH ? (doubled ? "##" : "#") : doubled ? "%%" : "%";
            const operandStart = i + (doubled ? 2 : 1);
            result.operation = {
                type: "Remove",
                pos,
                end,
                operatorEnd: innerStart + operandStart,
                operator,
                operand: sub(operandStart, ilen),
            };
            return result;
        }
        if (opChar === CH_SLASH) {
            i++;
            let operator = "/";
            if (nextChar === CH_SLASH || nextChar === CH_HASH || nextChar === CH_PERCENT) {
                operator = nextChar === CH_SLASH ? "//" : nextChar === CH_HASH ? "/#" : "/%";
                i++;
            }
            let separatorStart = i;
            if (nextChar === CH_SLASH) {
                // After // a leading slash belongs to the pattern; /# and /% allow empty patterns.
                separatorStart = skipLineContinuations(inner, i, ilen);
                if (inner.charCodeAt(separatorStart) === CH_SLASH)
                    separatorStart++;
            }
            const sepIdx = findUnnested(inner.slice(separatorStart), CH_SLASH);
            const patternEnd = sepIdx === -1 ? ilen : separatorStart + sepIdx;
            result.operation = {
                type: "Replace",
                pos,
                end,
                operatorEnd: innerStart + i,
                operator,
                pattern: sub(i, patternEnd),
                replacement: sub(sepIdx === -1 ? ilen : patternEnd + 1, ilen),
            };
            return result;
        }
        if (opChar === CH_CARET || opChar === CH_COMMA) {
            const doubled = nextChar === opChar;
            const operator = opChar === CH_CARET ? (doubled ? "^^" : "^") : doubled ? ",," : ",";
            const operandStart = i + (doubled ? 2 : 1);
            result.operation = {
                type: "CaseModification",
                pos,
                end,
                operatorEnd: innerStart + operandStart,
                operator,
                operand: operandStart === ilen ? undefined : sub(operandStart, ilen),
            };
            return result;
        }
        if (result.prefix === "!" &&
            result.index === undefined &&
            i + 1 === ilen &&
            (opChar === CH_AT || opChar === CH_STAR)) {
            result.operation = { type: "Names", pos, end, operatorEnd: end, operator: opChar === CH_AT ? "@" : "*" };
            return result;
        }
        if (opChar === CH_AT) {
            result.operation = {
                type: "Transform",
                pos,
                end,
                operatorEnd: pos + 1,
                operator: "@",
                operand: sub(i + 1, ilen),
            };
            return result;
        }
        result.operation = { type: "Unknown", pos, end, operatorEnd: end, operator: inner.slice(i) };
        return result;
    }
    findNestedShellEnd(start, end, quoted) {
        const ch = this.src.charCodeAt(start);
        if (ch === CH_BACKTICK) {
            let pos = start + 1;
            while (pos < end) {
                const current = this.src.charCodeAt(pos);
                if (current === CH_BACKSLASH) {
                    pos += 2;
                    continue;
                }
                pos++;
                if (current === CH_BACKTICK)
                    return pos;
            }
            return end;
        }
        let close;
        if (ch === CH_DOLLAR) {
            const next = start + 1;
            if (next < end && this.src.charCodeAt(next) === CH_LBRACE) {
                close = this.findClosingBrace(next + 1, end);
            }
            else {
                const open = skipLineContinuations(this.src, next, end);
                if (open >= end || this.src.charCodeAt(open) !== CH_LPAREN)
                    return start;
                close = this.findClosingParenthesis(open + 1, end);
            }
        }
        else {
            const open = start + 1;
            if (quoted || (ch !== CH_LT && ch !== CH_GT) || open >= end || this.src.charCodeAt(open) !== CH_LPAREN) {
                return start;
            }
            close = this.findClosingParenthesis(open + 1, end);
        }
        return close === -1 ? end : close + 1;
    }
    scanParamName(s, start) {
        let i = start;
        if (i >= s.length)
            return i;
        const c = s.charCodeAt(i);
        // Special single-char params
        if (c === CH_AT ||
            c === CH_STAR ||
            c === CH_HASH ||
            c === CH_QUESTION ||
            c === CH_DASH ||
            c === CH_DOLLAR ||
            c === CH_BANG) {
            return i + 1;
        }
        // Digits
        if (c >= CH_0 && c <= CH_9) {
            while (i < s.length && s.charCodeAt(i) >= CH_0 && s.charCodeAt(i) <= CH_9)
                i++;
            return i;
        }
        // Regular name: [a-zA-Z_][a-zA-Z0-9_]*
        if ((c >= CH_a && c <= CH_z) || (c >= CH_A && c <= CH_Z) || c === CH_UNDERSCORE) {
            i++;
            while (i < s.length) {
                const ch = s.charCodeAt(i);
                if ((ch >= CH_a && ch <= CH_z) ||
                    (ch >= CH_A && ch <= CH_Z) ||
                    (ch >= CH_0 && ch <= CH_9) ||
                    ch === CH_UNDERSCORE)
                    i++;
                else
                    break;
            }
        }
        return i;
    }
    readAnsiCQuoted() {
        const quotePos = this.pos - 1;
        const result = decodeAnsiCQuoted(this.src, this.pos, this.srcEnd);
        this.pos = result.end;
        if (!result.closed)
            this.errors.push({ message: "unterminated ANSI-C quote", pos: quotePos });
        return result.value;
    }
    // Quotes resume when a nested substitution returns to their parenthesis depth.
    extractBalanced(useGrammar = true, quoteOnly = false) {
        const src = this.src;
        const len = this.srcEnd;
        const bt = this._buildParts || this._buildValue;
        let depth = quoteOnly ? 0 : 1;
        const start = this.pos;
        this._unbalanced = false;
        const knownEnd = useGrammar && !quoteOnly ? this.substitutionContext.boundaries?.get(start) : undefined;
        if (knownEnd !== undefined && knownEnd <= len && this._nestingDepth < MAX_SYNTAX_NESTING) {
            this.pos = knownEnd;
            return bt ? src.slice(start, knownEnd - 1) : "";
        }
        let wordStart = true;
        // Fast path: scan for simple cases with no nested quotes/parens/case. Nothing here
        // opens a paren — `(` breaks to the slow path — so depth stays 1 and the first `)`
        // closes the construct.
        while (!quoteOnly && this.pos < len) {
            const c = src.charCodeAt(this.pos);
            if (c === CH_RPAREN) {
                const result = bt ? src.slice(start, this.pos) : "";
                this.pos++;
                return result;
            }
            else if (c === CH_LPAREN ||
                c === CH_BACKSLASH ||
                c === CH_SQUOTE ||
                c === CH_DQUOTE ||
                c === CH_BACKTICK ||
                (c === CH_DOLLAR &&
                    (src.charCodeAt(this.pos + 1) === CH_SQUOTE ||
                        src.charCodeAt(this.pos + 1) === CH_DOLLAR ||
                        src.charCodeAt(this.pos + 1) === CH_LBRACE))) {
                break;
            }
            else if (c === CH_HASH && wordStart) {
                break;
            }
            else if (c === 99 /* c */ &&
                wordStart &&
                this.pos + 3 < len &&
                src.charCodeAt(this.pos + 1) === 97 /* a */ &&
                src.charCodeAt(this.pos + 2) === 115 /* s */ &&
                src.charCodeAt(this.pos + 3) === 101 /* e */ &&
                (this.pos + 4 >= len || (src.charCodeAt(this.pos + 4) < 128 && charType[src.charCodeAt(this.pos + 4)] & 1))) {
                break;
            }
            else {
                if (c === CH_LT && this.pos + 1 < len) {
                    const next = src.charCodeAt(this.pos + 1);
                    if (next === CH_LT || next === CH_BACKSLASH)
                        break;
                }
                wordStart = c < 128 && (charType[c] & 1) !== 0;
                this.pos++;
            }
        }
        // Slow path: just track position (source is copied verbatim, so slice at end)
        const errorCount = this._errors?.length ?? 0;
        let caseDepth = 0;
        // Parentheses opened since the innermost `case` began. A `)` only terminates a case
        // pattern when nothing is open — otherwise it closes a pattern's leading `(`, an
        // extglob group, or a subshell in the case body, and must rebalance `depth`.
        let caseParens = 0;
        // `case` words that cannot open a statement. The next `esac` is taken as such a word's argument
        // partner (`echo case esac`, `[[ case && esac ]]`) rather than the end of a statement.
        let argumentCases = 0;
        // Word-form parens resume mid-word; grammar parens resume where `#` can open a comment.
        const wordStartAfterParen = [];
        let pendingDelims = null;
        let scripts;
        let arithBase = -1;
        // A `$((` extent is found by bash's arithmetic scanner, where `#` is ordinary, and keeps
        // that extent even for a command body. The two chars before `start` are the delimiter.
        let arithExtent = start >= 2 &&
            src.charCodeAt(start) === CH_LPAREN &&
            src.charCodeAt(start - 1) === CH_LPAREN &&
            src.charCodeAt(start - 2) === CH_DOLLAR;
        let substitutions = 0;
        let reported = false;
        const quotes = quoteOnly ? [{ close: CH_DQUOTE, depth: 0 }] : [];
        let quotedDepth = quoteOnly ? 1 : 0;
        let parameterDepth = 0;
        let arithmeticOpens;
        let continuedDollarPos = -1;
        let continuedParenPos = -1;
        let escapedEnd = -1;
        let lastParenEnd = -1;
        let checkedGrammar = false;
        while (this.pos < len && (depth > 0 || quotes.length > 0)) {
            let ch = src.charCodeAt(this.pos);
            // A negative index would leave V8's fast array path, so guard the empty stack.
            const quote = quotes.length === 0 ? undefined : quotes[quotes.length - 1];
            if (quote !== undefined && quote.depth === depth) {
                let commandOpen = false;
                if (ch === CH_BACKSLASH) {
                    this.pos = Math.min(this.pos + 2, len);
                    continue;
                }
                if (ch === quote.close) {
                    quotes.pop();
                    if (ch === CH_DQUOTE)
                        quotedDepth--;
                    else
                        parameterDepth--;
                    this.pos++;
                    if (quoteOnly && depth === 0 && quotes.length === 0)
                        return "";
                    continue;
                }
                if (ch === CH_DQUOTE) {
                    quotes.push({ close: CH_DQUOTE, depth });
                    quotedDepth++;
                }
                else if (ch === CH_SQUOTE && quote.close === CH_RBRACE) {
                    this.pos++;
                    this.skipSQ();
                    continue;
                }
                else if (ch === CH_BACKTICK) {
                    this.pos++;
                    while (this.pos < len && src.charCodeAt(this.pos) !== CH_BACKTICK) {
                        if (src.charCodeAt(this.pos) === CH_BACKSLASH)
                            this.pos++;
                        if (this.pos < len)
                            this.pos++;
                    }
                    if (this.pos < len)
                        this.pos++;
                    continue;
                }
                else if (ch === CH_DOLLAR) {
                    const next = src.charCodeAt(this.pos + 1);
                    if (next === CH_SQUOTE && quote.close === CH_RBRACE) {
                        this.pos += 2;
                        this.skipAnsiCQuoted();
                        continue;
                    }
                    if (next === CH_LBRACE) {
                        quotes.push({ close: CH_RBRACE, depth });
                        parameterDepth++;
                        this.pos++;
                    }
                    else if (next === CH_LPAREN) {
                        this.pos++;
                        ch = CH_LPAREN;
                        commandOpen = true;
                    }
                    else if (next === CH_DOLLAR) {
                        // `$$` is one parameter unless `(` follows: Bash's quote scanner then reads `$` + `$(`.
                        this.pos += src.charCodeAt(this.pos + 2) === CH_LPAREN ? 1 : 2;
                        continue;
                    }
                }
                if (!reported && this._nestingDepth + Math.max(quotedDepth, parameterDepth) > MAX_SYNTAX_NESTING) {
                    this.errors.push({ message: "maximum word nesting depth exceeded", pos: this.pos });
                    reported = true;
                }
                if (!commandOpen) {
                    // Plain text changes no depth, so the rest of the run needs no further checks.
                    this.pos++;
                    while (this.pos < len) {
                        const c = src.charCodeAt(this.pos);
                        if (c === CH_BACKSLASH ||
                            c === CH_DQUOTE ||
                            c === CH_DOLLAR ||
                            c === CH_BACKTICK ||
                            c === CH_RBRACE ||
                            c === CH_SQUOTE)
                            break;
                        this.pos++;
                    }
                    continue;
                }
            }
            // The grammar resolves whether '#' after ')' is a comment, including inside array subscripts.
            if (ch === CH_HASH &&
                lastParenEnd !== -1 &&
                !arithExtent &&
                arithBase < 0 &&
                useGrammar &&
                !checkedGrammar &&
                this._nestingDepth + (scripts?.length ?? 0) < MAX_SYNTAX_NESTING &&
                skipBlanks(src, lastParenEnd, len) === this.pos) {
                checkedGrammar = true;
                const scope = scripts?.[scripts.length - 1];
                const end = this.findSubstitutionEnd(scope?.start ?? start, len, this._nestingDepth + (scripts?.length ?? 0) + 1);
                if (end !== -1) {
                    if (scope === undefined) {
                        this.pos = end;
                        return bt ? src.slice(start, end - 1) : "";
                    }
                    // Rejoin the closing-parenthesis path so the proven script end restores its enclosing scope.
                    this.pos = end - 1;
                    depth = scope.depth + 1;
                    caseDepth = 0;
                    caseParens = 0;
                    argumentCases = 0;
                    wordStartAfterParen.length = scope.parens + 1;
                    ch = CH_RPAREN;
                }
            }
            if (ch === CH_LPAREN) {
                // An escaped character (`\$(`) is text, not a substitution or extglob prefix.
                const prev = this.pos > start && this.pos !== escapedEnd ? src.charCodeAt(this.pos - 1) : 0;
                const commandDollarPos = prev === CH_DOLLAR ? this.pos - 1 : this.pos === continuedParenPos ? continuedDollarPos : -1;
                const wordParen = commandDollarPos !== -1 ||
                    prev === CH_LT ||
                    prev === CH_GT ||
                    prev === CH_EQ ||
                    prev === CH_AT ||
                    prev === CH_QUESTION ||
                    prev === CH_STAR ||
                    prev === CH_PLUS ||
                    prev === CH_BANG ||
                    (prev === CH_LPAREN && wordStartAfterParen[wordStartAfterParen.length - 1] === false) ||
                    (arithExtent && this.pos === start);
                const script = (commandDollarPos !== -1 && src.charCodeAt(this.pos + 1) !== CH_LPAREN) ||
                    ((prev === CH_LT || prev === CH_GT) && arithBase < 0 && !arithExtent);
                if (script) {
                    (scripts ?? (scripts = [])).push({
                        start: this.pos + 1,
                        dollar: commandDollarPos,
                        depth,
                        parens: wordStartAfterParen.length,
                        caseDepth,
                        caseParens,
                        argumentCases,
                        arithBase,
                        arithExtent,
                        substitutions,
                        checkedGrammar,
                        pendingDelims,
                    });
                    caseDepth = 0;
                    caseParens = 0;
                    argumentCases = 0;
                    arithBase = -1;
                    arithExtent = false;
                    checkedGrammar = false;
                    pendingDelims = null;
                }
                wordStartAfterParen.push(!wordParen);
                wordStart = true;
                // (( opens arithmetic — suppress heredoc detection until the parens
                // rebalance so shift operators inside aren't mistaken for heredocs
                if (!script && arithBase < 0 && this.pos + 1 < len && src.charCodeAt(this.pos + 1) === CH_LPAREN) {
                    arithBase = depth;
                }
                if (commandDollarPos !== -1) {
                    if (script)
                        substitutions++;
                    else
                        (arithmeticOpens ?? (arithmeticOpens = [])).push(depth);
                    if (substitutions + (arithmeticOpens?.length ?? 0) + this._nestingDepth + (quoteOnly ? 0 : 1) >
                        MAX_SYNTAX_NESTING &&
                        !reported) {
                        this.errors.push({ message: "maximum command substitution nesting depth exceeded", pos: commandDollarPos });
                        reported = true;
                    }
                }
                continuedDollarPos = -1;
                continuedParenPos = -1;
                depth++;
                if (caseDepth > 0)
                    caseParens++;
                this.pos++;
            }
            else if (ch === CH_RPAREN) {
                if (caseDepth > 0 && caseParens === 0) {
                    this.pos++;
                    wordStart = true;
                }
                else {
                    if (caseDepth > 0)
                        caseParens--;
                    depth--;
                    if (depth === 0 && !quoteOnly) {
                        const result = bt ? src.slice(start, this.pos) : "";
                        this.pos++;
                        return result;
                    }
                    if (depth <= arithBase)
                        arithBase = -1;
                    if (arithmeticOpens !== undefined) {
                        while (arithmeticOpens.length > 0 && arithmeticOpens[arithmeticOpens.length - 1] >= depth)
                            arithmeticOpens.pop();
                    }
                    wordStart = wordStartAfterParen.pop() ?? true;
                    this.pos++;
                    const scope = scripts?.[scripts.length - 1];
                    if (scope !== undefined && scope.depth === depth) {
                        scripts.pop();
                        caseDepth = scope.caseDepth;
                        caseParens = scope.caseParens;
                        argumentCases = scope.argumentCases;
                        arithBase = scope.arithBase;
                        arithExtent = scope.arithExtent;
                        substitutions = scope.substitutions;
                        checkedGrammar = scope.checkedGrammar;
                        pendingDelims = scope.pendingDelims;
                    }
                }
                lastParenEnd = this.pos;
            }
            else if (ch === CH_BACKSLASH) {
                if (this.pos > start && src.charCodeAt(this.pos - 1) === CH_DOLLAR) {
                    const logicalPos = skipLineContinuations(src, this.pos, len);
                    if (logicalPos > this.pos &&
                        src.charCodeAt(logicalPos) === CH_LPAREN &&
                        src.charCodeAt(logicalPos + 1) !== CH_LPAREN) {
                        continuedDollarPos = this.pos - 1;
                        continuedParenPos = logicalPos;
                    }
                }
                this.pos++;
                if (this.pos < len) {
                    if (src.charCodeAt(this.pos) !== CH_NL) {
                        wordStart = false;
                    }
                    this.pos++;
                }
                escapedEnd = this.pos;
            }
            else if (ch === CH_DOLLAR) {
                const next = src.charCodeAt(++this.pos);
                if (next === CH_SQUOTE) {
                    this.pos++;
                    this.skipAnsiCQuoted();
                }
                else if (next === CH_DOLLAR) {
                    this.pos++;
                }
                else if (next === CH_LBRACE && !isBraceCommandOpener(src.charCodeAt(this.pos + 1))) {
                    // `${` opens a parameter expansion; `<<`, `)` and `#` inside it are pattern text. The
                    // `${ cmd; }` and `${|cmd; }` command forms keep the plain scan, as readDollar dispatches them.
                    quotes.push({ close: CH_RBRACE, depth });
                    parameterDepth++;
                    this.pos++;
                }
                wordStart = false;
            }
            else if (ch === CH_SQUOTE) {
                this.pos++;
                this.skipSQ();
                wordStart = false;
            }
            else if (ch === CH_DQUOTE) {
                quotes.push({ close: CH_DQUOTE, depth });
                quotedDepth++;
                this.pos++;
                wordStart = false;
            }
            else if (ch === CH_BACKTICK) {
                this.pos++;
                while (this.pos < len && src.charCodeAt(this.pos) !== CH_BACKTICK) {
                    if (src.charCodeAt(this.pos) === CH_BACKSLASH)
                        this.pos++;
                    if (this.pos < len)
                        this.pos++;
                }
                if (this.pos < len)
                    this.pos++;
                wordStart = false;
            }
            else if (ch === CH_LT && arithBase < 0) {
                const second = skipLineContinuations(src, this.pos + 1, len);
                if (second >= len || src.charCodeAt(second) !== CH_LT) {
                    this.pos++;
                    wordStart = true;
                    continue;
                }
                // << is a heredoc operator even in case-pattern position — unquoted <<
                // inside a pattern is a bash syntax error, so no caseDepth gate here
                const op = this.readHereOperator(second);
                if (op !== "<<<") {
                    this.skipSpacesAndTabs();
                    this.readHereDocDelimiter();
                    // Empty unquoted delimiter means there was no delimiter word (`<< )`)
                    if (this._hereDelim || this._hereQuoted) {
                        (pendingDelims ?? (pendingDelims = [])).push({
                            delimiter: this._hereDelim,
                            strip: op === "<<-",
                            quoted: this._hereQuoted,
                        });
                    }
                }
                wordStart = false;
            }
            else if (ch === CH_NL && pendingDelims) {
                this.pos++;
                for (const hd of pendingDelims)
                    this.skipHereDocBody(hd.delimiter, hd.strip, true, hd.quoted);
                pendingDelims = null;
                wordStart = true;
            }
            else if (ch === CH_HASH && arithBase < 0 && !arithExtent && wordStart) {
                // Word-boundary # opens a comment — opaque up to (not including) the
                // newline, so quotes and << inside it stay inert
                while (this.pos < len && src.charCodeAt(this.pos) !== CH_NL)
                    this.pos++;
            }
            else {
                const wStart = this.pos;
                while (this.pos < len) {
                    const wc = src.charCodeAt(this.pos);
                    if (wc < 128 && charType[wc])
                        break;
                    this.pos++;
                }
                if (this.pos > wStart) {
                    const wLen = this.pos - wStart;
                    if (wLen === 4 && wordStart && arithBase < 0 && !arithExtent) {
                        const c0 = src.charCodeAt(wStart);
                        if (c0 === 99 &&
                            src.charCodeAt(wStart + 1) === 97 &&
                            src.charCodeAt(wStart + 2) === 115 &&
                            src.charCodeAt(wStart + 3) === 101) {
                            if (opensCaseStatement(src, this.pos, len))
                                caseDepth++;
                            else
                                argumentCases++;
                        }
                        else if (c0 === 101 &&
                            src.charCodeAt(wStart + 1) === 115 &&
                            src.charCodeAt(wStart + 2) === 97 &&
                            src.charCodeAt(wStart + 3) === 99) {
                            if (argumentCases > 0)
                                argumentCases--;
                            else if (caseDepth > 0 && --caseDepth === 0)
                                caseParens = 0;
                        }
                    }
                    wordStart = false;
                }
                else {
                    const wc = src.charCodeAt(this.pos);
                    wordStart = wc < 128 && (charType[wc] & 1) !== 0;
                    this.pos++;
                }
            }
        }
        // The scan ran out of input, for example after taking `<<` in a subscript for a heredoc or an
        // argument `case` for a keyword: the grammar decides. Inputs the scan closes never get here.
        if (useGrammar && !quoteOnly && this._nestingDepth < MAX_SYNTAX_NESTING) {
            const end = this.findSubstitutionEnd(start, len);
            if (end !== -1) {
                const errors = this._errors;
                if (errors !== null && errors.length > errorCount) {
                    const kept = errors.slice(errorCount).filter((error) => error.pos < end);
                    errors.length = errorCount;
                    errors.push(...kept);
                }
                this.pos = end;
                return bt ? src.slice(start, end - 1) : "";
            }
        }
        // Ran out of input before the closing paren. A quoted scan owns the `$(` it opened: the
        // outermost one left open is reported here, since no token read revisits this text.
        this._unbalanced = true;
        if (quoteOnly && scripts !== undefined && scripts.length > 0) {
            this.errors.push({ message: "unterminated command substitution", pos: scripts[0].dollar });
        }
        return bt ? src.slice(start, this.pos) : "";
    }
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/arithmetic.js



function opPrec(op) {
    switch (op) {
        case ",":
            return 1;
        case "=":
        case "+=":
        case "-=":
        case "*=":
        case "/=":
        case "%=":
        case "<<=":
        case ">>=":
        case "&=":
        case "|=":
        case "^=":
            return 2;
        case "||":
            return 4;
        case "&&":
            return 5;
        case "|":
            return 6;
        case "^":
            return 7;
        case "&":
            return 8;
        case "==":
        case "!=":
            return 9;
        case "<":
        case "<=":
        case ">":
        case ">=":
            return 10;
        case "<<":
        case ">>":
            return 11;
        case "+":
        case "-":
            return 12;
        case "*":
        case "/":
        case "%":
            return 13;
        case "**":
            return 14;
        case "?":
            return 3;
        default:
            return -1;
    }
}
function trimEnd(src, start, end) {
    while (end > start) {
        const c = src.charCodeAt(end - 1);
        if (c !== CH_SPACE && c !== CH_TAB && c !== CH_NL)
            break;
        end--;
    }
    return end;
}
function opRightAssoc(op) {
    switch (op) {
        case "=":
        case "+=":
        case "-=":
        case "*=":
        case "/=":
        case "%=":
        case "<<=":
        case ">>=":
        case "&=":
        case "|=":
        case "^=":
        case "**":
            return true;
        default:
            return false;
    }
}
function parseArithmeticExpression(src, offset = 0, collector, nestingDepth = 0) {
    let pos = 0;
    const len = src.length;
    const initialWordCount = collector?.embeddedWords.length ?? 0;
    function makeWord(start, end, embedded = false) {
        const node = {
            type: "ArithmeticWord",
            pos: start + offset,
            end: end + offset,
            value: src.slice(start, end),
            parts: undefined,
        };
        if (embedded)
            collector?.embeddedWords.push(node);
        return node;
    }
    function skipWS() {
        while (pos < len) {
            const c = src.charCodeAt(pos);
            if (c === CH_SPACE || c === CH_TAB || c === CH_NL)
                pos++;
            else
                break;
        }
    }
    function tryReadBinOp() {
        if (pos >= len)
            return null;
        const c = src.charCodeAt(pos);
        const nc = pos + 1 < len ? src.charCodeAt(pos + 1) : 0;
        const nnc = pos + 2 < len ? src.charCodeAt(pos + 2) : 0;
        switch (c) {
            case CH_COMMA:
                pos++;
                return ",";
            case CH_EQ:
                if (nc === CH_EQ) {
                    pos += 2;
                    return "==";
                }
                pos++;
                return "=";
            case CH_BANG:
                if (nc === CH_EQ) {
                    pos += 2;
                    return "!=";
                }
                return null; // unary
            case CH_LT:
                if (nc === CH_LT) {
                    if (nnc === CH_EQ) {
                        pos += 3;
                        return "<<=";
                    }
                    pos += 2;
                    return "<<";
                }
                if (nc === CH_EQ) {
                    pos += 2;
                    return "<=";
                }
                pos++;
                return "<";
            case CH_GT:
                if (nc === CH_GT) {
                    if (nnc === CH_EQ) {
                        pos += 3;
                        return ">>=";
                    }
                    pos += 2;
                    return ">>";
                }
                if (nc === CH_EQ) {
                    pos += 2;
                    return ">=";
                }
                pos++;
                return ">";
            case CH_PLUS:
                if (nc === CH_EQ) {
                    pos += 2;
                    return "+=";
                }
                if (nc === CH_PLUS)
                    return null; // postfix/prefix, not binary
                pos++;
                return "+";
            case CH_DASH:
                if (nc === CH_EQ) {
                    pos += 2;
                    return "-=";
                }
                if (nc === CH_DASH)
                    return null; // postfix/prefix, not binary
                pos++;
                return "-";
            case CH_STAR:
                if (nc === CH_STAR) {
                    pos += 2;
                    return "**";
                }
                if (nc === CH_EQ) {
                    pos += 2;
                    return "*=";
                }
                pos++;
                return "*";
            case CH_SLASH:
                if (nc === CH_EQ) {
                    pos += 2;
                    return "/=";
                }
                pos++;
                return "/";
            case CH_PERCENT:
                if (nc === CH_EQ) {
                    pos += 2;
                    return "%=";
                }
                pos++;
                return "%";
            case CH_PIPE:
                if (nc === CH_PIPE) {
                    pos += 2;
                    return "||";
                }
                if (nc === CH_EQ) {
                    pos += 2;
                    return "|=";
                }
                pos++;
                return "|";
            case CH_AMP:
                if (nc === CH_AMP) {
                    pos += 2;
                    return "&&";
                }
                if (nc === CH_EQ) {
                    pos += 2;
                    return "&=";
                }
                pos++;
                return "&";
            case CH_CARET:
                if (nc === CH_EQ) {
                    pos += 2;
                    return "^=";
                }
                pos++;
                return "^";
            case CH_QUESTION:
                pos++;
                return "?";
            default:
                return null;
        }
    }
    function skipTruncatedUnary() {
        skipWS();
        while (pos < len) {
            const c = src.charCodeAt(pos);
            if (c !== CH_BANG && c !== CH_TILDE && c !== CH_PLUS && c !== CH_DASH)
                break;
            if (src.charCodeAt(pos + 1) === CH_EQ)
                break;
            pos++;
            skipWS();
        }
        if (src.charCodeAt(pos) === CH_LPAREN) {
            let groups = 1;
            pos++;
            while (pos < len && groups > 0) {
                const wordEnd = collector?.findArithmeticWordEnd?.(pos + offset, offset + len) ?? pos + offset;
                if (wordEnd > pos + offset) {
                    pos = wordEnd - offset;
                    continue;
                }
                const c = src.charCodeAt(pos++);
                if (c === CH_LPAREN)
                    groups++;
                else if (c === CH_RPAREN)
                    groups--;
            }
        }
        else if (pos < len && src.charCodeAt(pos) !== CH_RPAREN && src.charCodeAt(pos) !== CH_COLON) {
            parseAtom(0);
        }
        skipWS();
        const c = src.charCodeAt(pos);
        if ((c === CH_PLUS || c === CH_DASH) && src.charCodeAt(pos + 1) === c)
            pos += 2;
    }
    function recoverExpression(minPrec) {
        skipWS();
        const start = pos;
        if (start === len)
            return makeWord(start, start);
        const wordCount = collector?.embeddedWords.length ?? 0;
        let ternaries = 0;
        for (;;) {
            skipTruncatedUnary();
            skipWS();
            if (src.charCodeAt(pos) === CH_COLON && ternaries > 0) {
                ternaries--;
                pos++;
                continue;
            }
            const saved = pos;
            const op = tryReadBinOp();
            if (op === null || (ternaries === 0 && opPrec(op) < minPrec)) {
                pos = saved;
                break;
            }
            if (op === "?")
                ternaries++;
        }
        if (collector)
            collector.embeddedWords.length = wordCount;
        return makeWord(start, trimEnd(src, start, pos));
    }
    function parseBinExpr(minPrec, depth) {
        if (depth > MAX_SYNTAX_NESTING)
            return recoverExpression(minPrec);
        let left = parseUnaryExpr(depth);
        while (true) {
            skipWS();
            if (pos >= len)
                break;
            const saved = pos;
            const op = tryReadBinOp();
            if (!op)
                break;
            // Ternary
            if (op === "?") {
                if (opPrec(op) < minPrec) {
                    pos = saved;
                    break;
                }
                const consequent = parseBinExpr(1, depth + 1);
                skipWS();
                if (pos < len && src.charCodeAt(pos) === CH_COLON)
                    pos++;
                const alternate = parseBinExpr(3, depth + 1);
                left = { type: "ArithmeticTernary", pos: left.pos, end: alternate.end, test: left, consequent, alternate };
                continue;
            }
            const prec = opPrec(op);
            if (prec < minPrec) {
                pos = saved;
                break;
            }
            const nextPrec = opRightAssoc(op) ? prec : prec + 1;
            const right = parseBinExpr(nextPrec, depth + 1);
            left = { type: "ArithmeticBinary", pos: left.pos, end: right.end, operator: op, left, right };
        }
        return left;
    }
    function parseUnaryExpr(depth) {
        skipWS();
        if (depth > MAX_SYNTAX_NESTING)
            return recoverExpression(15);
        if (pos >= len)
            return makeWord(pos, pos);
        const start = pos;
        const c = src.charCodeAt(pos);
        const nc = pos + 1 < len ? src.charCodeAt(pos + 1) : 0;
        // Prefix ++ --
        if (c === CH_PLUS && nc === CH_PLUS) {
            pos += 2;
            const operand = parseUnaryExpr(depth + 1);
            return { type: "ArithmeticUnary", pos: start + offset, end: operand.end, operator: "++", operand, prefix: true };
        }
        if (c === CH_DASH && nc === CH_DASH) {
            pos += 2;
            const operand = parseUnaryExpr(depth + 1);
            return { type: "ArithmeticUnary", pos: start + offset, end: operand.end, operator: "--", operand, prefix: true };
        }
        // Unary ! ~ + -
        if (c === CH_BANG) {
            pos++;
            const operand = parseUnaryExpr(depth + 1);
            return { type: "ArithmeticUnary", pos: start + offset, end: operand.end, operator: "!", operand, prefix: true };
        }
        if (c === CH_TILDE) {
            pos++;
            const operand = parseUnaryExpr(depth + 1);
            return { type: "ArithmeticUnary", pos: start + offset, end: operand.end, operator: "~", operand, prefix: true };
        }
        if (c === CH_PLUS && nc !== CH_PLUS && nc !== CH_EQ) {
            pos++;
            const operand = parseUnaryExpr(depth + 1);
            return { type: "ArithmeticUnary", pos: start + offset, end: operand.end, operator: "+", operand, prefix: true };
        }
        if (c === CH_DASH && nc !== CH_DASH && nc !== CH_EQ) {
            pos++;
            const operand = parseUnaryExpr(depth + 1);
            return { type: "ArithmeticUnary", pos: start + offset, end: operand.end, operator: "-", operand, prefix: true };
        }
        return parsePostfixExpr(depth);
    }
    function parsePostfixExpr(depth) {
        const operand = parseAtom(depth);
        skipWS();
        if (pos + 1 < len) {
            const c = src.charCodeAt(pos);
            const nc = src.charCodeAt(pos + 1);
            if (c === CH_PLUS && nc === CH_PLUS) {
                pos += 2;
                return { type: "ArithmeticUnary", pos: operand.pos, end: pos + offset, operator: "++", operand, prefix: false };
            }
            if (c === CH_DASH && nc === CH_DASH) {
                pos += 2;
                return { type: "ArithmeticUnary", pos: operand.pos, end: pos + offset, operator: "--", operand, prefix: false };
            }
        }
        return operand;
    }
    function parseAtom(depth) {
        skipWS();
        if (pos >= len)
            return makeWord(pos, pos);
        const c = src.charCodeAt(pos);
        // Parenthesized expression
        if (c === CH_LPAREN) {
            const start = pos;
            pos++;
            const expr = parseBinExpr(0, depth + 1);
            skipWS();
            if (pos < len && src.charCodeAt(pos) === CH_RPAREN)
                pos++;
            return { type: "ArithmeticGroup", pos: start + offset, end: pos + offset, expression: expr };
        }
        // Dollar expansion
        if (c === CH_DOLLAR) {
            const start = pos;
            const wordCount = collector?.embeddedWords.length ?? 0;
            const atom = readDollarAtom();
            const wordEnd = collector?.findArithmeticWordEnd?.(start + offset, offset + len) ?? pos + offset;
            if (wordEnd > pos + offset) {
                if (collector)
                    collector.embeddedWords.length = wordCount;
                pos = wordEnd - offset;
                return makeWord(start, pos, true);
            }
            return atom;
        }
        if (c === 0x60 /* ` */ || c === 0x22 /* " */ || c === 0x27 /* ' */) {
            const start = pos;
            pos = (collector?.findArithmeticWordEnd?.(start + offset, offset + len) ?? start + offset + 1) - offset;
            return makeWord(start, pos, true);
        }
        // Number or variable name
        const start = pos;
        const wordCount = collector?.embeddedWords.length ?? 0;
        const atom = readWordAtom();
        const wordEnd = collector?.findArithmeticWordEnd?.(start + offset, offset + len) ?? pos + offset;
        if (wordEnd > pos + offset) {
            if (collector)
                collector.embeddedWords.length = wordCount;
            pos = wordEnd - offset;
            return makeWord(start, pos, true);
        }
        return atom;
    }
    function readDollarAtom() {
        const start = pos;
        pos++; // skip $
        if (pos >= len)
            return makeWord(start, pos);
        const c = src.charCodeAt(pos);
        if (c === CH_LPAREN) {
            if (pos + 1 < len && src.charCodeAt(pos + 1) === CH_LPAREN) {
                // $(( nested arithmetic ))
                const expansionEnd = collector?.findArithmeticExpansionEnd(start + offset, offset + len) ?? -1;
                if (expansionEnd !== -1) {
                    pos = expansionEnd - offset;
                }
                else {
                    pos += 2;
                    let depth = 1;
                    while (pos < len && depth > 0) {
                        if (src.charCodeAt(pos) === CH_LPAREN && src.charCodeAt(pos + 1) === CH_LPAREN) {
                            depth++;
                            pos += 2;
                        }
                        else if (src.charCodeAt(pos) === CH_RPAREN && src.charCodeAt(pos + 1) === CH_RPAREN) {
                            depth--;
                            pos += 2;
                        }
                        else {
                            pos++;
                        }
                    }
                }
            }
            else {
                // $( command substitution )
                pos++; // skip (
                const close = collector?.findClosingParenthesis(pos + offset, offset + len) ?? -1;
                if (close !== -1) {
                    pos = close - offset + 1;
                }
                else {
                    let depth = 1;
                    while (pos < len && depth > 0) {
                        const ch = src.charCodeAt(pos++);
                        if (ch === CH_LPAREN)
                            depth++;
                        else if (ch === CH_RPAREN)
                            depth--;
                    }
                }
                const text = src.slice(start, pos);
                return collector
                    ? collector.commandExpansion(start + offset, pos + offset, text)
                    : new ScriptExpansionImpl("ArithmeticCommandExpansion", start + offset, pos + offset, text);
            }
        }
        else if (c === CH_LBRACE) {
            // ${ parameter expansion }
            const close = collector?.findClosingBrace(pos + offset + 1, offset + len) ?? -1;
            if (close !== -1) {
                pos = close - offset + 1;
            }
            else {
                pos++;
                let depth = 1;
                while (pos < len && depth > 0) {
                    const ch = src.charCodeAt(pos++);
                    if (ch === CH_LBRACE)
                        depth++;
                    else if (ch === CH_RBRACE)
                        depth--;
                }
            }
        }
        else {
            // $var
            while (pos < len) {
                const ch = src.charCodeAt(pos);
                if ((ch >= CH_a && ch <= CH_z) ||
                    (ch >= CH_A && ch <= CH_Z) ||
                    (ch >= CH_0 && ch <= CH_9) ||
                    ch === CH_UNDERSCORE)
                    pos++;
                else
                    break;
            }
        }
        return makeWord(start, pos, c === CH_LPAREN || c === CH_LBRACE);
    }
    function readWordAtom() {
        const start = pos;
        while (pos < len) {
            const c = src.charCodeAt(pos);
            if ((c >= CH_0 && c <= CH_9) ||
                (c >= CH_A && c <= CH_Z) ||
                (c >= CH_a && c <= CH_z) ||
                c === CH_UNDERSCORE ||
                c === 35 // # for base-N literals like 2#101
            ) {
                pos++;
            }
            else
                break;
        }
        // Array subscript: var[expr]
        if (pos > start && pos < len && src.charCodeAt(pos) === CH_LBRACKET) {
            const close = collector?.findClosingBracket?.(pos + offset + 1, offset + len) ?? -1;
            if (close !== -1) {
                pos = close - offset + 1;
            }
            else {
                pos++;
                let depth = 1;
                while (pos < len && depth > 0) {
                    const c = src.charCodeAt(pos);
                    if (c === CH_LBRACKET)
                        depth++;
                    else if (c === CH_RBRACKET)
                        depth--;
                    pos++;
                }
            }
            return makeWord(start, pos, true);
        }
        if (pos === start) {
            // Unknown character — advance to prevent infinite loop
            pos++;
            return makeWord(start, pos);
        }
        return makeWord(start, pos);
    }
    skipWS();
    if (pos >= len)
        return null;
    const start = pos;
    const result = parseBinExpr(0, nestingDepth);
    skipWS();
    if (pos < len) {
        // Unparsed tokens remain: a partial tree would silently drop them, so keep the whole body
        // as one word. With embedded structure its parts still expose nested substitutions.
        if (collector)
            collector.embeddedWords.length = initialWordCount;
        return makeWord(start, trimEnd(src, start, len), collector !== undefined);
    }
    return result;
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/parts.js



const computeBareWordParts = (_source, word) => hasGlobCharacters(word.text) ? parseGlobParts(word.text, 0, word.text.length, undefined, word.pos) : undefined;
function wordPartsResolver(context) {
    return (context.wordParts ?? (context.wordParts = (source, word, depth) => computeWordParts(source, word, depth, context)));
}
function embeddedPartsResolver(context) {
    return (context.embeddedParts ??
        (context.embeddedParts = (source, word, depth) => computeEmbeddedWordParts(source, word, depth, context)));
}
function arrayPartsResolver(context) {
    return (context.arrayParts ??
        (context.arrayParts = (source, word, depth) => computeArrayElementParts(source, word, depth, context)));
}
/**
 * Compute the structural parts of a word by re-scanning the source.
 * This is the "cold path" — only called when consumers actually need parts.
 *
 * Returns undefined for simple words (no quotes, expansions, or special structure).
 */
function computeWordParts(source, word, depth = 0, context = createSubstitutionContext()) {
    // Bound the re-lex to the word's span. A word inside a substitution script carries the
    // whole original as its source, so an unbounded scan would overrun the word into an
    // adjacent delimiter (e.g. a backtick or `)` immediately after it). For top-level words
    // word.end is the natural boundary, so the bound is a no-op.
    const lexer = new Lexer(source, word.pos, word.end, false, context);
    lexer._nestingDepth = depth;
    const parts = lexer.buildWordParts(word.pos);
    return parts ?? undefined;
}
/** Compute structural parts for a word-like span that may contain shell operators or whitespace. */
function computeEmbeddedWordParts(source, word, depth = 0, context, arithmetic = false) {
    if (!hasEmbeddedWordStructure(source, word.pos, word.end))
        return undefined;
    const lexer = new Lexer(source, word.pos, word.end, false, context);
    lexer._nestingDepth = depth;
    const parts = lexer.buildEmbeddedWordParts(word.pos, arithmetic);
    return parts ?? undefined;
}
function computeArrayElementParts(source, word, depth = 0, context) {
    const lexer = new Lexer(source, word.pos, word.end, false, context);
    lexer._nestingDepth = depth;
    const parts = lexer.buildArrayElementParts(word.pos);
    return parts ?? undefined;
}
/**
 * Compute parts for an unquoted heredoc body.
 * Heredoc bodies use different scanning rules than shell words: newlines are
 * literal and single/double quotes have no special meaning.
 */
function computeHereDocBodyParts(source, word, depth = 0, context) {
    const lexer = new Lexer(source, word.pos, word.end, false, context);
    lexer._nestingDepth = depth;
    const parts = lexer.buildHereDocParts(word.pos, word.end);
    return parts ?? undefined;
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/arithmetic-parts.js





function parseArithmeticWithParts(body, offset, source, depth, context, embeddedDepth = depth) {
    if (!hasEmbeddedWordStructure(source, offset, offset + body.length)) {
        return parseArithmeticExpression(body, offset, undefined, depth) ?? undefined;
    }
    const embeddedWords = [];
    const lexer = new Lexer(source, 0, source.length, false, context);
    lexer._nestingDepth = depth;
    const expression = parseArithmeticExpression(body, offset, {
        embeddedWords,
        commandExpansion: (pos, end, text) => new ScriptExpansionImpl("ArithmeticCommandExpansion", pos, end, text, {
            source,
            start: pos + 2,
            end: end - 1,
            depth: depth + 1,
            parenBoundary: true,
            context,
        }),
        findClosingBracket: (start, end) => lexer.findClosingBracket(start, end),
        findClosingBrace: (start, end) => lexer.findClosingBrace(start, end),
        findClosingParenthesis: (start, end) => lexer.findClosingParenthesis(start, end),
        findArithmeticExpansionEnd: (start, end) => lexer.findArithmeticExpansionEnd(start, end),
        findArithmeticWordEnd: (start, end) => lexer.findArithmeticWordEnd(start, end),
    }, depth) ?? undefined;
    // Past the nesting budget an embedded word keeps its text without parts.
    if (embeddedDepth <= MAX_SYNTAX_NESTING) {
        for (const node of embeddedWords)
            node.parts = computeEmbeddedWordParts(source, node, embeddedDepth, context, true);
    }
    return expression;
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/assignment.js




class ArrayValueImpl {
    type = "ArrayValue";
    pos;
    end;
    #source;
    #depth;
    #context;
    #elements;
    constructor(source, pos, end, depth, context) {
        this.pos = pos;
        this.end = end;
        this.#source = source;
        this.#depth = depth;
        this.#context = context;
    }
    get elements() {
        if (this.#elements)
            return this.#elements;
        const lexer = new Lexer(this.#source, this.pos + 1, this.end - 1, false, this.#context);
        lexer._nestingDepth = this.#depth;
        const elements = [];
        while (lexer.peek(LexContext.ArrayElement).token !== Token.EOF) {
            const token = lexer.next(LexContext.ArrayElement);
            if (token.token !== Token.Word && token.token !== Token.Assignment)
                continue;
            const text = token.raw ? token.value : this.#source.slice(token.pos, token.end);
            const indexed = text.charCodeAt(0) === 91;
            const context = lexer.getSubstitutionContext();
            const source = !indexed && token.raw && token.keywordEligible ? undefined : this.#source;
            const resolver = source === undefined
                ? computeBareWordParts
                : indexed
                    ? arrayPartsResolver(context)
                    : wordPartsResolver(context);
            elements.push(new WordImpl(text, token.pos, token.end, source, resolver, this.#depth));
        }
        this.#elements = elements;
        return elements;
    }
    toJSON() {
        return { type: this.type, pos: this.pos, end: this.end, elements: this.elements };
    }
}
class AssignmentImpl {
    type = "Assignment";
    pos;
    end;
    text;
    #source;
    #depth;
    #context;
    #operatorPos;
    #name = null;
    #append;
    #index;
    #value = null;
    constructor(text, pos, end, source, operatorPos, depth, context) {
        this.pos = pos;
        this.end = end;
        this.text = text;
        this.#source = source;
        this.#operatorPos = operatorPos;
        this.#depth = depth;
        this.#context = context;
    }
    get name() {
        return this.#name ?? this.resolveTarget();
    }
    get append() {
        if (this.#name === null)
            this.resolveTarget();
        return this.#append;
    }
    get index() {
        if (this.#name === null)
            this.resolveTarget();
        return this.#index;
    }
    get value() {
        if (this.#value !== null)
            return this.#value;
        const start = this.#operatorPos + 1;
        const arrayStart = skipLineContinuations(this.#source, start, this.end);
        this.#value =
            this.#source.charCodeAt(arrayStart) === 40 && this.#source.charCodeAt(this.end - 1) === 41
                ? new ArrayValueImpl(this.#source, arrayStart, this.end, this.#depth, this.#context)
                : new WordImpl(this.#source.slice(start, this.end), start, this.end, this.#source, wordPartsResolver(this.#context), this.#depth);
        return this.#value;
    }
    resolveTarget() {
        const equal = this.#operatorPos - this.pos;
        let nameEnd = equal;
        let appendPos = equal;
        while (appendPos >= 2 && this.text.charCodeAt(appendPos - 2) === 92 && this.text.charCodeAt(appendPos - 1) === 10)
            appendPos -= 2;
        if (this.text.charCodeAt(appendPos - 1) === 43) {
            this.#append = true;
            nameEnd = appendPos - 1;
        }
        const bracket = this.text.indexOf("[");
        if (bracket > 0 && bracket < nameEnd) {
            const close = this.text.lastIndexOf("]", equal);
            if (close > bracket) {
                const start = this.pos + bracket + 1;
                const end = this.pos + close;
                this.#index = new WordImpl(this.#source.slice(start, end), start, end, this.#source, embeddedPartsResolver(this.#context), this.#depth);
                nameEnd = bracket;
            }
        }
        const name = this.text.slice(0, nameEnd);
        return (this.#name = name.includes("\\\n") ? name.split("\\\n").join("") : name);
    }
    toJSON() {
        return {
            type: this.type,
            pos: this.pos,
            end: this.end,
            text: this.text,
            name: this.name,
            append: this.append,
            index: this.index,
            value: this.value,
        };
    }
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/command.js
const isArgument = (item) => item.type === "Word" || item.type === "Assignment";
class CommandImpl {
    type = "Command";
    pos;
    end;
    name;
    prefix;
    suffix;
    #args;
    #redirects;
    constructor(pos, end, name, prefix, suffix) {
        this.pos = pos;
        this.end = end;
        this.name = name;
        this.prefix = prefix;
        this.suffix = suffix;
    }
    get args() {
        if (this.#args === undefined) {
            const suffix = this.suffix;
            this.#args = suffix.every(isArgument) ? suffix : suffix.filter(isArgument);
        }
        return this.#args;
    }
    get redirects() {
        if (this.#redirects === undefined) {
            const redirects = [];
            for (const item of this.prefix)
                if (item.type !== "Assignment")
                    redirects.push(item);
            for (const item of this.suffix)
                if (!isArgument(item))
                    redirects.push(item);
            this.#redirects = redirects;
        }
        return this.#redirects;
    }
    toJSON() {
        return { type: this.type, pos: this.pos, end: this.end, name: this.name, prefix: this.prefix, suffix: this.suffix };
    }
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/heredoc.js

class HereDocBodyImpl {
    type = "HereDocBody";
    pos;
    end;
    text = "";
    #source;
    #depth;
    #context;
    #parts;
    constructor(source, pos, quoted, depth, context) {
        this.pos = pos;
        this.end = pos;
        this.#source = source;
        this.#depth = depth;
        this.#context = context;
        this.#parts = quoted ? undefined : null;
    }
    get parts() {
        if (this.#parts === null)
            this.#parts = computeHereDocBodyParts(this.#source, this, this.#depth, this.#context);
        return this.#parts;
    }
    toJSON() {
        return { type: this.type, pos: this.pos, end: this.end, text: this.text, parts: this.parts };
    }
}

;// CONCATENATED MODULE: ./node_modules/unbash/dist/parser.js











Lexer._findSubstitutionEnd = findSubstitutionEnd;
ScriptExpansionImpl._resolveScript = parseRegion;
ArithmeticExpansionImpl._resolveExpression = parseArithmeticWithParts;
function isDeclarationCommand(name) {
    switch (name.length) {
        case 5:
            return name === "local" || name === "alias";
        case 6:
            return name === "export";
        case 7:
            return name === "declare" || name === "typeset";
        case 8:
            return name === "readonly";
        default:
            return false;
    }
}
class ArithmeticCommandImpl {
    type = "ArithmeticCommand";
    pos;
    end;
    body;
    #source;
    #depth;
    #context;
    #expression = null;
    constructor(pos, end, body, source, depth, context) {
        this.pos = pos;
        this.end = end;
        this.body = body;
        this.#source = source;
        this.#depth = depth;
        this.#context = context;
    }
    get expression() {
        if (this.#expression === null) {
            this.#expression = parseArithmeticWithParts(this.body, this.pos + 2, this.#source, this.#depth, this.#context);
        }
        return this.#expression;
    }
    set expression(v) {
        this.#expression = v ?? undefined;
    }
    toJSON() {
        return {
            type: this.type,
            pos: this.pos,
            end: this.end,
            expression: this.expression,
            body: this.body,
        };
    }
}
class ArithmeticForImpl {
    type = "ArithmeticFor";
    pos;
    end;
    body;
    #initStr;
    #testStr;
    #updateStr;
    #initPos;
    #testPos;
    #updatePos;
    #source;
    #depth;
    #context;
    #initialize = null;
    #test = null;
    #update = null;
    constructor(pos, end, body, initStr, testStr, updateStr, initPos, testPos, updatePos, source, depth, context) {
        this.pos = pos;
        this.end = end;
        this.body = body;
        this.#initStr = initStr;
        this.#testStr = testStr;
        this.#updateStr = updateStr;
        this.#initPos = initPos;
        this.#testPos = testPos;
        this.#updatePos = updatePos;
        this.#source = source;
        this.#depth = depth;
        this.#context = context;
    }
    get initialize() {
        if (this.#initialize === null) {
            if (this.#initStr) {
                this.#initialize = parseArithmeticWithParts(this.#initStr, this.#initPos, this.#source, this.#depth, this.#context);
            }
            else {
                this.#initialize = undefined;
            }
        }
        return this.#initialize;
    }
    set initialize(v) {
        this.#initialize = v ?? undefined;
    }
    get test() {
        if (this.#test === null) {
            if (this.#testStr) {
                this.#test = parseArithmeticWithParts(this.#testStr, this.#testPos, this.#source, this.#depth, this.#context);
            }
            else {
                this.#test = undefined;
            }
        }
        return this.#test;
    }
    set test(v) {
        this.#test = v ?? undefined;
    }
    get update() {
        if (this.#update === null) {
            if (this.#updateStr) {
                this.#update = parseArithmeticWithParts(this.#updateStr, this.#updatePos, this.#source, this.#depth, this.#context);
            }
            else {
                this.#update = undefined;
            }
        }
        return this.#update;
    }
    set update(v) {
        this.#update = v ?? undefined;
    }
    toJSON() {
        return {
            type: this.type,
            pos: this.pos,
            end: this.end,
            initialize: this.initialize,
            test: this.test,
            update: this.update,
            body: this.body,
        };
    }
}
const CASE_TERMINATORS = {
    [Token.DoubleSemi]: ";;",
    [Token.SemiAmp]: ";&",
    [Token.DoubleSemiAmp]: ";;&",
};
const REDIRECT_OPS = {
    ">": ">",
    ">>": ">>",
    "<": "<",
    "<>": "<>",
    "<&": "<&",
    ">&": ">&",
    ">|": ">|",
    "&>": "&>",
    "&>>": "&>>",
};
// Lookup tables for O(1) token classification (replaces sequential comparisons)
const listTerminators = new Uint8Array(37);
listTerminators[Token.EOF] = 1;
listTerminators[Token.RParen] = 1;
listTerminators[Token.RBrace] = 1;
listTerminators[Token.Then] = 1;
listTerminators[Token.Else] = 1;
listTerminators[Token.Elif] = 1;
listTerminators[Token.Fi] = 1;
listTerminators[Token.Do] = 1;
listTerminators[Token.Done] = 1;
listTerminators[Token.Esac] = 1;
listTerminators[Token.DoubleSemi] = 1;
listTerminators[Token.SemiAmp] = 1;
listTerminators[Token.DoubleSemiAmp] = 1;
// After one of these Bash is at a command-start position, the only place a reserved-word
// terminator may follow with no separator.
const compoundClosers = new Uint8Array(37);
compoundClosers[Token.RParen] = 1;
compoundClosers[Token.RBrace] = 1;
compoundClosers[Token.DblRBracket] = 1;
compoundClosers[Token.Fi] = 1;
compoundClosers[Token.Done] = 1;
compoundClosers[Token.Esac] = 1;
compoundClosers[Token.ArithCmd] = 1;
// Inside `[[ ]]` only an unquoted `!` negates; `'!'` and `\!` are ordinary operands.
function isTestNegation(t) {
    return t.token === Token.Word && t.keywordEligible && t.value === "!";
}
const commandStarts = new Uint8Array(37);
commandStarts[Token.Word] = 1;
commandStarts[Token.Assignment] = 1;
commandStarts[Token.Bang] = 1;
commandStarts[Token.LParen] = 1;
commandStarts[Token.LBrace] = 1;
commandStarts[Token.DblLBracket] = 1;
commandStarts[Token.If] = 1;
commandStarts[Token.For] = 1;
commandStarts[Token.While] = 1;
commandStarts[Token.Until] = 1;
commandStarts[Token.Case] = 1;
commandStarts[Token.Function] = 1;
commandStarts[Token.Select] = 1;
commandStarts[Token.ArithCmd] = 1;
commandStarts[Token.Coproc] = 1;
commandStarts[Token.Redirect] = 1;
const UNARY_TEST_OPS = {
    "-a": 1,
    "-b": 1,
    "-c": 1,
    "-d": 1,
    "-e": 1,
    "-f": 1,
    "-g": 1,
    "-h": 1,
    "-k": 1,
    "-p": 1,
    "-r": 1,
    "-s": 1,
    "-t": 1,
    "-u": 1,
    "-v": 1,
    "-w": 1,
    "-x": 1,
    "-z": 1,
    "-n": 1,
    "-o": 1,
    "-N": 1,
    "-S": 1,
    "-L": 1,
    "-G": 1,
    "-O": 1,
    "-R": 1,
};
const BINARY_TEST_OPS = {
    "==": 1,
    "!=": 1,
    "=~": 1,
    "=": 1,
    "-eq": 1,
    "-ne": 1,
    "-lt": 1,
    "-le": 1,
    "-gt": 1,
    "-ge": 1,
    "-nt": 1,
    "-ot": 1,
    "-ef": 1,
    "<": 1,
    ">": 1,
};
const EMPTY_REDIRECTS = [];
const EMPTY_PREFIXES = [];
const EMPTY_ELIFS = [];
function parse(source) {
    return new Parser(source, 0, source.length).run();
}
// Parse a [start, end) window of `source` in place, so the resulting nodes index the original
// source directly. Used to resolve substitution scripts with absolute offsets; not public API.
function parseRegion(source, start, end, depth = 0, parenBoundary = false, context) {
    return new Parser(source, start, end, depth, parenBoundary, undefined, context).run();
}
class SubstitutionLexer extends Lexer {
    boundaries;
    pending;
    context;
    constructor(source, boundary, boundaries, pending, context, parenBoundary = true) {
        super(source, boundary.start, boundary.end, parenBoundary, context);
        this._nestingDepth = boundary.depth;
        this.boundaries = boundaries;
        this.pending = pending;
        this.context = context;
    }
    // Keep child boundary requests on this worklist so nested scans stay iterative.
    fork(start, end, parenBoundary = false) {
        return new SubstitutionLexer(this.getSource(), { start, end, depth: this._nestingDepth }, this.boundaries, this.pending, this.context, parenBoundary);
    }
    findSubstitutionEnd(start, end, depth = this._nestingDepth + 1) {
        const known = this.context.boundaries?.get(start);
        if (known !== undefined)
            return known <= end ? known : -1;
        const boundary = this.boundaries.get(start);
        if (boundary !== undefined)
            return boundary <= end ? boundary : -1;
        if (!this.boundaries.has(start)) {
            this.boundaries.set(start, undefined);
            this.pending.push({ start, end, depth });
        }
        return -1;
    }
}
function findSubstitutionEnd(source, start, end, depth, context) {
    if (end <= (context.failures?.get(start) ?? -1))
        return -1;
    const boundaries = new Map([[start, undefined]]);
    const pending = [{ start, end, depth }];
    // Resolve nested requests before retrying their enclosing boundary, without growing the JavaScript stack.
    while (pending.length > 0) {
        const count = pending.length;
        const boundary = pending[count - 1];
        const lexer = new SubstitutionLexer(source, boundary, boundaries, pending, context);
        const found = new Parser(source, boundary.start, boundary.end, boundary.depth, true, lexer).findSubstitutionEnd();
        if (pending.length === count) {
            boundaries.set(boundary.start, found);
            if (found !== -1)
                substitutionBoundaries(context).set(boundary.start, found);
            else {
                const failures = substitutionFailures(context);
                failures.set(boundary.start, Math.max(failures.get(boundary.start) ?? -1, boundary.end));
            }
            pending.pop();
        }
    }
    return boundaries.get(start) ?? -1;
}
class Parser {
    tok;
    source;
    start;
    end;
    depth;
    errors = null;
    syntaxDepth = 0;
    // `depth` counts the substitution scripts (and sub-fields) enclosing this region; it
    // shares the MAX_SYNTAX_NESTING budget with the lexer's lazy word-part materialization.
    constructor(source, start, end, depth = 0, parenBoundary = false, lexer, context) {
        this.tok = lexer ?? new Lexer(source, start, end, parenBoundary, createSubstitutionContext(context));
        this.tok._nestingDepth = depth;
        this.source = source;
        this.start = start;
        this.end = end;
        this.depth = depth;
    }
    run() {
        const start = this.start;
        if (this.depth > MAX_SYNTAX_NESTING)
            this.error("maximum substitution nesting depth exceeded", start);
        let shebang;
        if (start === 0 && this.source.charCodeAt(0) === 35 && this.source.charCodeAt(1) === 33) {
            const nl = this.source.indexOf("\n");
            shebang = nl === -1 ? this.source : this.source.slice(0, nl);
        }
        const commands = this.list();
        for (;;) {
            const unexpected = this.tok.peek(LexContext.CommandStart);
            if (unexpected.token === Token.EOF)
                break;
            this.unexpectedToken(unexpected);
            // `In` cannot join `listTerminators`: `list()` shares it, and `in` must not terminate a
            // list inside `for`/`case`.
            if (!listTerminators[unexpected.token] && unexpected.token !== Token.In)
                break;
            this.tok.next(LexContext.CommandStart);
            let separator = this.tok.peek(LexContext.CommandStart).token;
            if (separator !== Token.Semi && separator !== Token.Newline && separator !== Token.Amp)
                break;
            while (separator === Token.Semi || separator === Token.Newline || separator === Token.Amp) {
                this.tok.next(LexContext.CommandStart);
                separator = this.tok.peek(LexContext.CommandStart).token;
            }
            const recovered = this.list();
            for (let i = 0; i < recovered.length; i++)
                commands.push(recovered[i]);
        }
        const lexerErrors = this.tok._errors;
        if (lexerErrors !== null && lexerErrors.length > 0) {
            const errors = this.errors ?? (this.errors = []);
            for (let i = 0; i < lexerErrors.length; i++)
                errors.push(lexerErrors[i]);
        }
        if (this.errors !== null && this.errors.length > 1)
            this.errors.sort((a, b) => a.pos - b.pos);
        return { type: "Script", pos: start, end: this.end, shebang, commands, errors: this.errors ?? undefined };
    }
    error(message, pos) {
        (this.errors ?? (this.errors = [])).push({ message, pos });
    }
    unexpectedToken(t) {
        this.error(`unexpected token '${t.token === Token.Newline ? "newline" : t.value}'`, t.pos);
    }
    findSubstitutionEnd() {
        this.list();
        return this.acceptEnd(Token.RParen);
    }
    skipSemi() {
        if (this.tok.peek(LexContext.Normal).token === Token.Semi)
            this.tok.next(LexContext.Normal);
    }
    accept(token, ctx = LexContext.Normal) {
        if (this.tok.peek(ctx).token === token)
            return this.tok.next(ctx);
        return null;
    }
    acceptEnd(token, ctx = LexContext.Normal) {
        if (this.tok.peek(ctx).token === token)
            return this.tok.next(ctx).end;
        return -1;
    }
    skipNewlines(ctx = LexContext.Normal) {
        while (this.tok.peek(ctx).token === Token.Newline)
            this.tok.next(ctx);
    }
    doBody(hasDo) {
        const body = this.list();
        const emptyPos = hasDo ? this.emptyListPos(body) : -1;
        if (emptyPos >= 0)
            this.error("expected command after 'do'", emptyPos);
        return body;
    }
    // Where an empty compound list stopped, or -1. An empty condition is reported only
    // once `then` or `do` follows, so a missing keyword is not reported twice.
    emptyListPos(commands) {
        return commands.length === 0 ? this.tok.peek(LexContext.CommandStart).pos : -1;
    }
    makeStatement(command) {
        return {
            type: "Statement",
            pos: command.pos,
            end: command.end,
            command,
            background: undefined,
        };
    }
    // list := and_or ((';' | '&' | NEWLINE) and_or)* [';' | '&' | NEWLINE]
    list() {
        const commands = [];
        this.skipNewlines(LexContext.CommandStart);
        let t = this.tok.peek(LexContext.CommandStart).token;
        if (listTerminators[t] || !commandStarts[t])
            return commands;
        const first = this.andOr();
        if (first)
            commands.push(this.makeStatement(first));
        for (;;) {
            t = this.tok.peekFollow(compoundClosers).token;
            if (t !== Token.Semi && t !== Token.Newline && t !== Token.Amp)
                break;
            const isBackground = t === Token.Amp;
            const sepEnd = this.tok.next(LexContext.Normal).end;
            if (isBackground) {
                const stmt = commands[commands.length - 1];
                stmt.background = true;
                stmt.end = sepEnd;
            }
            this.skipNewlines(LexContext.CommandStart);
            t = this.tok.peek(LexContext.CommandStart).token;
            if (listTerminators[t] || !commandStarts[t])
                break;
            const node = this.andOr();
            if (node)
                commands.push(this.makeStatement(node));
        }
        return commands;
    }
    // and_or := pipeline (('&&' | '||') newlines pipeline)*
    andOr() {
        const first = this.pipeline();
        if (!first)
            return null;
        let t = this.tok.peek(LexContext.Normal).token;
        if (t !== Token.And && t !== Token.Or)
            return first;
        const commands = [first];
        const operators = [];
        do {
            const operatorToken = this.tok.next(LexContext.Normal);
            const operator = operatorToken.token === Token.And ? "&&" : "||";
            this.skipNewlines(LexContext.CommandStart);
            const next = this.pipeline();
            if (!next) {
                this.error(`expected command after '${operator}'`, operatorToken.end);
                break;
            }
            operators.push(operator);
            commands.push(next);
            t = this.tok.peek(LexContext.Normal).token;
        } while (t === Token.And || t === Token.Or);
        return {
            type: "AndOr",
            pos: first.pos,
            end: commands[commands.length - 1].end,
            commands,
            operators,
        };
    }
    withRedirects(command) {
        const redirects = this.collectTrailingRedirects();
        if (redirects.length === 0)
            return command;
        return { type: "Redirected", pos: command.pos, end: redirects[redirects.length - 1].end, command, redirects };
    }
    pipeline() {
        let prefixes;
        for (;;) {
            const token = this.tok.peek(LexContext.CommandStart);
            const isTime = token.token === Token.Word && token.keywordEligible && token.value === "time";
            if (token.token !== Token.Bang && !isTime)
                break;
            const prefix = this.tok.next(LexContext.CommandStart);
            const pos = prefix.pos;
            const keywordEnd = prefix.end;
            let posix;
            let endOfOptions;
            if (isTime) {
                let flag = this.tok.peek(LexContext.CommandStart);
                if (flag.token === Token.Word && flag.keywordEligible && flag.value === "-p") {
                    this.tok.next(LexContext.CommandStart);
                    posix = { pos: flag.pos, end: flag.end };
                    flag = this.tok.peek(LexContext.CommandStart);
                }
                if (flag.token === Token.Word && flag.keywordEligible && flag.value === "--") {
                    this.tok.next(LexContext.CommandStart);
                    endOfOptions = { pos: flag.pos, end: flag.end };
                }
            }
            if (prefixes === undefined)
                prefixes = [];
            prefixes.push(isTime
                ? { type: "Time", pos, end: endOfOptions?.end ?? posix?.end ?? keywordEnd, keywordEnd, posix, endOfOptions }
                : { type: "Negation", pos, end: keywordEnd });
        }
        const command = this.pipelineCommands();
        if (!prefixes)
            return command;
        const pos = prefixes[0].pos;
        if (command?.type === "Pipeline") {
            command.prefixes = prefixes;
            command.pos = pos;
            return command;
        }
        return {
            type: "Pipeline",
            pos,
            end: command ? command.end : prefixes[prefixes.length - 1].end,
            prefixes,
            commands: command ? [command] : [],
            operators: [],
        };
    }
    pipelineCommands() {
        const first = this.command();
        if (!first)
            return null;
        if (this.tok.peek(LexContext.Normal).token !== Token.Pipe)
            return first;
        const commands = [first];
        const operators = [];
        while (this.tok.peek(LexContext.Normal).token === Token.Pipe) {
            const pipeToken = this.tok.next(LexContext.Normal);
            const operator = pipeToken.value === "|&" ? "|&" : "|";
            this.skipNewlines(LexContext.CommandStart);
            const cmd = this.command();
            if (!cmd) {
                this.error(`expected command after '${operator}'`, pipeToken.end);
                break;
            }
            operators.push(operator);
            commands.push(cmd);
        }
        if (commands.length === 1) {
            return commands[0];
        }
        const pipeline = {
            type: "Pipeline",
            pos: first.pos,
            end: commands[commands.length - 1].end,
            prefixes: EMPTY_PREFIXES,
            commands,
            operators,
        };
        return pipeline;
    }
    // command := compound_command | function_def | simple_command
    command() {
        let compound;
        switch (this.tok.peek(LexContext.CommandStart).token) {
            case Token.LParen:
                compound = this.subshell();
                break;
            case Token.LBrace:
                compound = this.braceGroup();
                break;
            case Token.If:
                compound = this.ifClause();
                break;
            case Token.For:
                compound = this.forClause();
                break;
            case Token.While:
                compound = this.whileClause();
                break;
            case Token.Until:
                compound = this.untilClause();
                break;
            case Token.Case:
                compound = this.caseClause();
                break;
            case Token.Function:
                return this.functionDef();
            case Token.Select:
                compound = this.selectClause();
                break;
            case Token.DblLBracket:
                compound = this.testCommand();
                break;
            case Token.ArithCmd:
                compound = this.arithCommand();
                break;
            case Token.Coproc:
                return this.coprocCommand();
            case Token.Word:
            case Token.Assignment:
            case Token.Redirect:
                return this.simpleCommandOrFunction(false);
            default:
                return null;
        }
        return this.withRedirects(compound);
    }
    collectTrailingRedirects() {
        let redirects = EMPTY_REDIRECTS;
        while (this.tok.peekFollow(compoundClosers).token === Token.Redirect) {
            if (redirects === EMPTY_REDIRECTS)
                redirects = [];
            redirects.push(this.readRedirect(LexContext.Normal));
        }
        return redirects;
    }
    // arith_command := (( expr ))
    arithCommand() {
        const tok = this.tok.next(LexContext.CommandStart);
        return new ArithmeticCommandImpl(tok.pos, tok.end, tok.value, this.source, this.depth, this.tok.getSubstitutionContext());
    }
    // coproc := COPROC ([name] compound_command [redirections] | simple_command)
    coprocCommand() {
        const start = this.tok.next(LexContext.CommandStart);
        const pos = start.pos;
        const first = this.tok.peek(LexContext.CommandStart);
        let name;
        // Only a compound command can follow a coprocess name. Decide before parsing
        // a simple command so its assignments and reserved words use the actual name.
        if (first.token === Token.Word) {
            const lookahead = this.tok.fork(first.end, this.end);
            switch (lookahead.peek(LexContext.CommandStart).token) {
                case Token.LParen:
                    // `name ( )` opens a function definition, not a subshell body after a name.
                    lookahead.next(LexContext.CommandStart);
                    if (lookahead.peek(LexContext.Normal).token !== Token.RParen)
                        name = this.readWord(LexContext.CommandStart);
                    break;
                case Token.LBrace:
                case Token.If:
                case Token.For:
                case Token.While:
                case Token.Until:
                case Token.Case:
                case Token.Select:
                case Token.DblLBracket:
                case Token.ArithCmd:
                    name = this.readWord(LexContext.CommandStart);
            }
        }
        const cmd = first.token === Token.Word && name === undefined ? this.simpleCommandOrFunction(true) : this.command();
        if (cmd && cmd.type !== "Function" && cmd.type !== "Coproc") {
            return { type: "Coproc", pos, end: cmd.end, name, body: cmd };
        }
        this.error("expected command after 'coproc'", cmd?.pos ?? start.end);
        const body = cmd
            ? this.makeCompoundList([this.makeStatement(cmd)])
            : { type: "CompoundList", pos: start.end, end: start.end, commands: [] };
        return { type: "Coproc", pos, end: body.end, name, body };
    }
    // subshell := '(' list ')'
    subshell() {
        return this.subshellBody(this.tok.next(LexContext.CommandStart).pos);
    }
    // Continues a subshell whose '(' the caller already consumed.
    subshellBody(pos) {
        if (this.syntaxDepth >= MAX_SYNTAX_NESTING) {
            this.error("maximum subshell nesting depth exceeded", pos);
            const closeEnd = this.tok.skipSubshellBody();
            if (closeEnd < 0)
                this.error("expected ')' to close subshell", this.tok.getPos());
            const end = closeEnd >= 0 ? closeEnd : pos;
            return { type: "Subshell", pos, end, body: this.makeCompoundList([]) };
        }
        this.syntaxDepth++;
        const commands = this.list();
        this.syntaxDepth--;
        if (commands.length === 0)
            this.error("expected command in subshell", pos);
        const closeEnd = this.acceptEnd(Token.RParen, LexContext.Normal);
        if (closeEnd < 0)
            this.error("expected ')' to close subshell", this.tok.getPos());
        const end = closeEnd >= 0 ? closeEnd : pos;
        return { type: "Subshell", pos, end, body: this.makeCompoundList(commands) };
    }
    // brace_group := '{' list '}'
    braceGroup() {
        const pos = this.tok.next(LexContext.CommandStart).pos;
        if (this.syntaxDepth >= MAX_SYNTAX_NESTING) {
            this.error("maximum brace group nesting depth exceeded", pos);
            const closeEnd = this.tok.skipCompoundBody(Token.RBrace);
            if (closeEnd < 0)
                this.error("expected '}' to close brace group", this.tok.getPos());
            const end = closeEnd >= 0 ? closeEnd : pos;
            return { type: "BraceGroup", pos, end, body: this.makeCompoundList([]) };
        }
        this.syntaxDepth++;
        const commands = this.list();
        this.syntaxDepth--;
        if (commands.length === 0)
            this.error("expected command in brace group", pos);
        const closeEnd = this.acceptEnd(Token.RBrace, LexContext.Normal);
        if (closeEnd < 0)
            this.error("expected '}' to close brace group", this.tok.getPos());
        const end = closeEnd >= 0 ? closeEnd : pos;
        return { type: "BraceGroup", pos, end, body: this.makeCompoundList(commands) };
    }
    // if_clause := IF list THEN list (ELIF list THEN list)* [ELSE list] FI
    ifClause() {
        const pos = this.tok.next(LexContext.CommandStart).pos;
        if (this.syntaxDepth >= MAX_SYNTAX_NESTING) {
            this.error("maximum if nesting depth exceeded", pos);
            const closeEnd = this.tok.skipCompoundBody(Token.Fi);
            if (closeEnd < 0)
                this.error("expected 'fi' to close 'if'", this.tok.getPos());
            const end = closeEnd >= 0 ? closeEnd : pos;
            return {
                type: "If",
                pos,
                end,
                clause: this.makeCompoundList([]),
                then: this.makeCompoundList([]),
                elif: EMPTY_ELIFS,
                else: undefined,
            };
        }
        this.syntaxDepth++;
        let command;
        let branchPos = pos;
        for (;;) {
            const clauseCommands = this.list();
            const emptyClausePos = this.emptyListPos(clauseCommands);
            const clause = this.makeCompoundList(clauseCommands);
            this.skipSemi();
            const thenToken = this.accept(Token.Then, LexContext.CommandStart);
            if (!thenToken)
                this.error("expected 'then'", this.tok.getPos());
            else if (emptyClausePos >= 0)
                this.error(`expected command after '${branchPos === pos ? "if" : "elif"}'`, emptyClausePos);
            const thenCommands = this.list();
            const then_ = this.makeCompoundList(thenCommands);
            if (thenToken && thenCommands.length === 0) {
                this.error("expected command after 'then'", this.tok.peek(LexContext.CommandStart).pos);
                then_.pos = thenToken.end;
                then_.end = thenToken.end;
            }
            if (command) {
                if (command.elif === EMPTY_ELIFS)
                    command.elif = [];
                command.elif.push({
                    type: "Elif",
                    pos: branchPos,
                    end: then_.end,
                    clause,
                    then: then_,
                });
            }
            else {
                command = { type: "If", pos, end: pos, clause, then: then_, elif: EMPTY_ELIFS, else: undefined };
            }
            this.skipSemi();
            const elif = this.accept(Token.Elif, LexContext.CommandStart);
            if (!elif)
                break;
            branchPos = elif.pos;
        }
        if (this.accept(Token.Else, LexContext.CommandStart)) {
            const elseCommands = this.list();
            const emptyElsePos = this.emptyListPos(elseCommands);
            if (emptyElsePos >= 0)
                this.error("expected command after 'else'", emptyElsePos);
            command.else = this.makeCompoundList(elseCommands);
            this.skipSemi();
        }
        const closeEnd = this.acceptEnd(Token.Fi, LexContext.CommandStart);
        if (closeEnd < 0)
            this.error("expected 'fi' to close 'if'", this.tok.getPos());
        command.end = closeEnd >= 0 ? closeEnd : branchPos;
        this.syntaxDepth--;
        return command;
    }
    // for_clause := FOR word [IN word* (';'|NL)] DO list DONE
    //            | FOR '((' expr '))' [';'|NL] DO list DONE
    forClause() {
        const pos = this.tok.next(LexContext.CommandStart).pos;
        if (this.tok.peek(LexContext.Normal).token === Token.LParen) {
            return this.cStyleFor(pos);
        }
        const name = this.readRequiredWord("for");
        let wordlist;
        this.skipNewlines(LexContext.CommandStart);
        if (this.tok.peek(LexContext.CommandStart).token === Token.In) {
            this.tok.next(LexContext.CommandStart);
            wordlist = [];
            while (this.tok.peek(LexContext.Normal).token === Token.Word) {
                wordlist.push(this.readWord(LexContext.Normal));
            }
        }
        this.skipSemi();
        this.skipNewlines(LexContext.CommandStart);
        if (this.tok.peek(LexContext.CommandStart).token === Token.LBrace) {
            const bg = this.braceGroup();
            return { type: "For", pos, end: bg.end, name, wordlist, body: bg.body };
        }
        const hasDo = this.accept(Token.Do, LexContext.CommandStart) !== null;
        if (!hasDo)
            this.error("expected 'do'", this.tok.getPos());
        if (this.syntaxDepth >= MAX_SYNTAX_NESTING) {
            this.error("maximum for nesting depth exceeded", pos);
            const closeEnd = this.tok.skipCompoundBody(Token.Done);
            if (closeEnd < 0)
                this.error("expected 'done' to close 'for'", this.tok.getPos());
            const end = closeEnd >= 0 ? closeEnd : pos;
            return { type: "For", pos, end, name, wordlist, body: this.makeCompoundList([]) };
        }
        this.syntaxDepth++;
        const body = this.doBody(hasDo);
        this.syntaxDepth--;
        this.skipSemi();
        const closeEnd = this.acceptEnd(Token.Done, LexContext.CommandStart);
        if (closeEnd < 0)
            this.error("expected 'done' to close 'for'", this.tok.getPos());
        const end = closeEnd >= 0 ? closeEnd : pos;
        return { type: "For", pos, end, name, wordlist, body: this.makeCompoundList(body) };
    }
    // C-style for: (( expr; expr; expr )) [;|NL] do list done | { list }
    cStyleFor(pos) {
        const [initStr, testStr, updateStr, initPos, testPos, updatePos] = this.tok.readCStyleForExprs();
        if (this.tok.peek(LexContext.CommandStart).token === Token.Semi)
            this.tok.next(LexContext.CommandStart);
        this.skipNewlines(LexContext.CommandStart);
        if (this.tok.peek(LexContext.CommandStart).token === Token.LBrace) {
            const bg = this.braceGroup();
            return new ArithmeticForImpl(pos, bg.end, bg.body, initStr, testStr, updateStr, initPos, testPos, updatePos, this.source, this.depth, this.tok.getSubstitutionContext());
        }
        const hasDo = this.accept(Token.Do, LexContext.CommandStart) !== null;
        if (!hasDo)
            this.error("expected 'do'", this.tok.getPos());
        if (this.syntaxDepth >= MAX_SYNTAX_NESTING) {
            this.error("maximum for nesting depth exceeded", pos);
            const closeEnd = this.tok.skipCompoundBody(Token.Done);
            if (closeEnd < 0)
                this.error("expected 'done' to close 'for'", this.tok.getPos());
            const end = closeEnd >= 0 ? closeEnd : pos;
            return new ArithmeticForImpl(pos, end, this.makeCompoundList([]), initStr, testStr, updateStr, initPos, testPos, updatePos, this.source, this.depth, this.tok.getSubstitutionContext());
        }
        this.syntaxDepth++;
        const body = this.doBody(hasDo);
        this.syntaxDepth--;
        const closeEnd = this.acceptEnd(Token.Done, LexContext.CommandStart);
        if (closeEnd < 0)
            this.error("expected 'done' to close 'for'", this.tok.getPos());
        const end = closeEnd >= 0 ? closeEnd : pos;
        return new ArithmeticForImpl(pos, end, this.makeCompoundList(body), initStr, testStr, updateStr, initPos, testPos, updatePos, this.source, this.depth, this.tok.getSubstitutionContext());
    }
    whileClause() {
        return this.whileOrUntil("while");
    }
    untilClause() {
        return this.whileOrUntil("until");
    }
    whileOrUntil(kind) {
        const pos = this.tok.next(LexContext.CommandStart).pos;
        if (this.syntaxDepth >= MAX_SYNTAX_NESTING) {
            this.error(`maximum ${kind} nesting depth exceeded`, pos);
            const closeEnd = this.tok.skipCompoundBody(Token.Done);
            if (closeEnd < 0)
                this.error(`expected 'done' to close '${kind}'`, this.tok.getPos());
            const end = closeEnd >= 0 ? closeEnd : pos;
            return {
                type: "While",
                pos,
                end,
                kind,
                clause: this.makeCompoundList([]),
                body: this.makeCompoundList([]),
            };
        }
        this.syntaxDepth++;
        const clauseCommands = this.list();
        const emptyClausePos = this.emptyListPos(clauseCommands);
        const clause = this.makeCompoundList(clauseCommands);
        this.skipSemi();
        const hasDo = this.accept(Token.Do, LexContext.CommandStart) !== null;
        if (!hasDo)
            this.error("expected 'do'", this.tok.getPos());
        else if (emptyClausePos >= 0)
            this.error(`expected command after '${kind}'`, emptyClausePos);
        const body = this.doBody(hasDo);
        this.skipSemi();
        const closeEnd = this.acceptEnd(Token.Done, LexContext.CommandStart);
        if (closeEnd < 0)
            this.error(`expected 'done' to close '${kind}'`, this.tok.getPos());
        const end = closeEnd >= 0 ? closeEnd : pos;
        this.syntaxDepth--;
        return { type: "While", pos, end, kind, clause, body: this.makeCompoundList(body) };
    }
    // case_clause := CASE word IN (pattern) list (;; | ;& | ;;&) ... ESAC
    caseClause() {
        const pos = this.tok.next(LexContext.CommandStart).pos;
        const word = this.readRequiredWord("case");
        this.skipNewlines(LexContext.CommandStart);
        if (!this.accept(Token.In, LexContext.CommandStart))
            this.error("expected 'in' after 'case' word", this.tok.getPos());
        this.skipNewlines(LexContext.CasePattern);
        if (this.syntaxDepth >= MAX_SYNTAX_NESTING) {
            this.error("maximum case nesting depth exceeded", pos);
            const closeEnd = this.tok.skipCompoundBody(Token.Esac);
            if (closeEnd < 0)
                this.error("expected 'esac' to close 'case'", this.tok.getPos());
            const end = closeEnd >= 0 ? closeEnd : pos;
            return { type: "Case", pos, end, word, items: [] };
        }
        this.syntaxDepth++;
        const items = [];
        // Report only the first grammar error: recovery below would repeat it.
        let invalid = false;
        let t = this.tok.peek(LexContext.CasePattern).token;
        while (t !== Token.Esac && t !== Token.EOF) {
            const itemPos = this.tok.peek(LexContext.Normal).pos;
            this.accept(Token.LParen, LexContext.Normal);
            // pattern := word ('|' word)*
            const pattern = [];
            let expectWord = true;
            let next = this.tok.peek(LexContext.Normal);
            while (next.token !== Token.RParen && next.token !== Token.EOF) {
                const valid = next.token === (expectWord ? Token.Word : Token.Pipe);
                if (valid)
                    expectWord = !expectWord;
                else if (!invalid) {
                    this.unexpectedToken(next);
                    invalid = true;
                }
                const tok = this.tok.next(LexContext.Normal);
                if (tok.token === Token.Word)
                    pattern.push(this.toWord(tok));
                next = this.tok.peek(LexContext.Normal);
            }
            if (expectWord && next.token === Token.RParen && !invalid) {
                this.unexpectedToken(next);
                invalid = true;
            }
            const rparenEnd = this.acceptEnd(Token.RParen, LexContext.Normal);
            const cmds = this.list();
            // An empty body belongs where commands would start, not wherever the lexer stopped.
            const bodyPos = rparenEnd >= 0 ? rparenEnd : pattern.length > 0 ? pattern[pattern.length - 1].end : itemPos;
            const itemEnd = cmds.length > 0 ? cmds[cmds.length - 1].end : bodyPos;
            const item = {
                type: "CaseItem",
                pos: itemPos,
                end: itemEnd,
                pattern,
                body: cmds.length > 0
                    ? this.makeCompoundList(cmds)
                    : { type: "CompoundList", pos: bodyPos, end: bodyPos, commands: [] },
                terminator: undefined,
            };
            const after = this.tok.peek(LexContext.CommandStart);
            t = after.token;
            if (t === Token.DoubleSemi || t === Token.SemiAmp || t === Token.DoubleSemiAmp) {
                const termTok = this.tok.next(LexContext.CommandStart);
                item.terminator = CASE_TERMINATORS[termTok.token];
                item.end = termTok.end;
            }
            else if (t !== Token.Esac && t !== Token.EOF && !invalid) {
                this.unexpectedToken(after);
                invalid = true;
            }
            items.push(item);
            this.skipNewlines(LexContext.CasePattern);
            t = this.tok.peek(LexContext.CasePattern).token;
        }
        const closeEnd = this.acceptEnd(Token.Esac, LexContext.CommandStart);
        if (closeEnd < 0)
            this.error("expected 'esac' to close 'case'", this.tok.getPos());
        const end = closeEnd >= 0 ? closeEnd : pos;
        this.syntaxDepth--;
        return { type: "Case", pos, end, word, items };
    }
    // select_clause := SELECT word [IN word* (';'|NL)] DO list DONE
    selectClause() {
        const pos = this.tok.next(LexContext.CommandStart).pos;
        const name = this.readRequiredWord("select");
        let wordlist;
        this.skipNewlines(LexContext.CommandStart);
        if (this.tok.peek(LexContext.CommandStart).token === Token.In) {
            this.tok.next(LexContext.CommandStart);
            wordlist = [];
            while (this.tok.peek(LexContext.Normal).token === Token.Word) {
                wordlist.push(this.readWord(LexContext.Normal));
            }
        }
        this.skipSemi();
        this.skipNewlines(LexContext.CommandStart);
        if (this.tok.peek(LexContext.CommandStart).token === Token.LBrace) {
            const bg = this.braceGroup();
            return { type: "Select", pos, end: bg.end, name, wordlist, body: bg.body };
        }
        const hasDo = this.accept(Token.Do, LexContext.CommandStart) !== null;
        if (!hasDo)
            this.error("expected 'do'", this.tok.getPos());
        if (this.syntaxDepth >= MAX_SYNTAX_NESTING) {
            this.error("maximum select nesting depth exceeded", pos);
            const closeEnd = this.tok.skipCompoundBody(Token.Done);
            if (closeEnd < 0)
                this.error("expected 'done' to close 'select'", this.tok.getPos());
            const end = closeEnd >= 0 ? closeEnd : pos;
            return { type: "Select", pos, end, name, wordlist, body: this.makeCompoundList([]) };
        }
        this.syntaxDepth++;
        const body = this.doBody(hasDo);
        this.syntaxDepth--;
        this.skipSemi();
        const closeEnd = this.acceptEnd(Token.Done, LexContext.CommandStart);
        if (closeEnd < 0)
            this.error("expected 'done' to close 'select'", this.tok.getPos());
        const end = closeEnd >= 0 ? closeEnd : pos;
        return { type: "Select", pos, end, name, wordlist, body: this.makeCompoundList(body) };
    }
    // test_command := [[ test_expr ]]
    testCommand() {
        const pos = this.tok.next(LexContext.CommandStart).pos; // consume [[
        const expr = this.parseTestOr();
        const closeEnd = this.acceptEnd(Token.DblRBracket, LexContext.TestMode);
        if (closeEnd < 0)
            this.error("expected ']]' to close '[['", this.tok.getPos());
        const end = closeEnd >= 0 ? closeEnd : pos;
        return { type: "TestCommand", pos, end, expression: expr };
    }
    // test_or := test_and ('||' test_and)*
    parseTestOr() {
        const first = this.parseTestAnd();
        if (this.tok.peek(LexContext.TestMode).token !== Token.Or)
            return first;
        const operands = [first];
        do {
            this.tok.next(LexContext.TestMode);
            operands.push(this.parseTestAnd());
        } while (this.tok.peek(LexContext.TestMode).token === Token.Or);
        return {
            type: "TestLogical",
            pos: first.pos,
            end: operands[operands.length - 1].end,
            operator: "||",
            operands,
        };
    }
    // test_and := test_not ('&&' test_not)*
    parseTestAnd() {
        const first = this.parseTestNot();
        if (this.tok.peek(LexContext.TestMode).token !== Token.And)
            return first;
        const operands = [first];
        do {
            this.tok.next(LexContext.TestMode);
            operands.push(this.parseTestNot());
        } while (this.tok.peek(LexContext.TestMode).token === Token.And);
        return {
            type: "TestLogical",
            pos: first.pos,
            end: operands[operands.length - 1].end,
            operator: "&&",
            operands,
        };
    }
    // test_not := '!' test_not | test_primary
    parseTestNot() {
        let t = this.tok.peek(LexContext.TestMode);
        if (!isTestNegation(t))
            return this.parseTestPrimary();
        const negations = [];
        while (isTestNegation(t)) {
            const bang = this.tok.next(LexContext.TestMode);
            negations.push({ type: "Negation", pos: bang.pos, end: bang.end });
            t = this.tok.peek(LexContext.TestMode);
        }
        const operand = this.parseTestPrimary();
        return { type: "TestNot", pos: negations[0].pos, end: operand.end, negations, operand };
    }
    // test_primary := '(' test_or ')' | unary_op word | word binary_op word | word
    parseTestPrimary() {
        // Grouped: ( expr )
        if (this.tok.peek(LexContext.TestMode).token === Token.LParen) {
            const openPos = this.tok.next(LexContext.TestMode).pos;
            if (this.syntaxDepth >= MAX_SYNTAX_NESTING) {
                this.error("maximum test group nesting depth exceeded", openPos);
                const closeEnd = this.tok.skipTestGroup();
                if (closeEnd < 0)
                    this.error("expected ')' to close test group", this.tok.getPos());
                const end = closeEnd >= 0 ? closeEnd : openPos;
                const operand = new WordImpl("", openPos, openPos);
                const expression = {
                    type: "TestUnary",
                    pos: openPos,
                    end: openPos,
                    operator: "-n",
                    operand,
                };
                return { type: "TestGroup", pos: openPos, end, expression };
            }
            this.syntaxDepth++;
            const expr = this.parseTestOr();
            this.syntaxDepth--;
            const closeEnd = this.acceptEnd(Token.RParen, LexContext.TestMode);
            if (closeEnd < 0)
                this.error("expected ')' to close test group", this.tok.getPos());
            const end = closeEnd >= 0 ? closeEnd : openPos;
            return { type: "TestGroup", pos: openPos, end, expression: expr };
        }
        const first = this.tok.next(LexContext.TestMode);
        if (first.token === Token.And || first.token === Token.Or)
            this.unexpectedToken(first);
        const val = first.value;
        const firstPos = first.pos;
        const firstEnd = first.end;
        // Unary test: -op word, recognized only as written. Bash rejects the operator without an
        // operand, so keep the operator and report the missing word instead of demoting it to a string.
        if (first.keywordEligible && UNARY_TEST_OPS[val] === 1) {
            if (this.tok.peek(LexContext.TestMode).token === Token.Word) {
                const operand = this.readTestOperand();
                return {
                    type: "TestUnary",
                    pos: firstPos,
                    end: operand.end,
                    operator: val,
                    operand,
                };
            }
            this.error("expected operand after unary test operator", firstEnd);
            const operand = new WordImpl("", firstEnd, firstEnd);
            return { type: "TestUnary", pos: firstPos, end: firstEnd, operator: val, operand };
        }
        // Check for binary op
        const nt = this.tok.peek(LexContext.TestMode);
        if (nt.token === Token.Word && nt.keywordEligible && BINARY_TEST_OPS[nt.value] === 1) {
            const op = this.tok.next(LexContext.TestMode).value;
            let right;
            if (op === "=~") {
                const token = this.tok.readTestRegexWord();
                right = new WordImpl(this.source.slice(token.pos, token.end), token.pos, token.end, this.source, embeddedPartsResolver(this.tok.getSubstitutionContext()), this.depth);
            }
            else {
                right = this.readTestOperand();
            }
            const left = this.toWordFromPosEnd(first, firstPos, firstEnd);
            return {
                type: "TestBinary",
                pos: firstPos,
                end: right.end,
                operator: op,
                left,
                right,
            };
        }
        // Standalone word (implicit -n test)
        const w = this.toWordFromPosEnd(first, firstPos, firstEnd);
        return { type: "TestUnary", pos: firstPos, end: w.end, operator: "-n", operand: w };
    }
    // Unquoted `<` and `>` are operators in `[[ ]]`, never operands.
    readTestOperand() {
        const t = this.tok.next(LexContext.TestMode);
        if (t.keywordEligible && (t.value === "<" || t.value === ">"))
            this.error(`unexpected argument '${t.value}' to conditional operator`, t.pos);
        return this.toWord(t);
    }
    // function_def with 'function' keyword
    functionDef() {
        const pos = this.tok.next(LexContext.CommandStart).pos;
        const name = this.readWord(LexContext.FunctionName);
        let body;
        if (this.tok.peek(LexContext.CommandStart).token === Token.LParen) {
            const openPos = this.tok.next(LexContext.CommandStart).pos;
            // `(` is the optional empty parameter list only when `)` follows immediately;
            // anything else opens a subshell body, as in `f() ( ... )`.
            if (this.tok.peek(LexContext.CommandStart).token === Token.RParen) {
                this.tok.next(LexContext.CommandStart);
                this.skipNewlines(LexContext.CommandStart);
                body = this.commandAsBody();
            }
            else {
                body = this.withRedirects(this.subshellBody(openPos));
            }
        }
        else {
            this.skipNewlines(LexContext.CommandStart);
            body = this.commandAsBody();
        }
        return { type: "Function", pos, end: body.end, name, body };
    }
    // simple_command or function_def (word '(' ')' body)
    simpleCommandOrFunction(coproc) {
        const prefix = [];
        const cmdPos = this.tok.peek(LexContext.CommandStart).pos;
        let lastEnd = cmdPos;
        // Assignments and redirects interleave freely; after the first element CommandPrefix
        // keeps the following command name from being read as a reserved word.
        let ctx = LexContext.CommandStart;
        for (;;) {
            const t = this.tok.peek(ctx).token;
            if (t === Token.Assignment) {
                const assignment = this.tok.next(ctx);
                lastEnd = assignment.end;
                prefix.push(this.parseAssignment(assignment));
            }
            else if (t === Token.Redirect) {
                const redirect = this.readRedirect(ctx);
                prefix.push(redirect);
                lastEnd = redirect.end;
            }
            else {
                break;
            }
            ctx = LexContext.CommandPrefix;
        }
        if (this.tok.peek(LexContext.Normal).token !== Token.Word) {
            return new CommandImpl(cmdPos, lastEnd, undefined, prefix, []);
        }
        const nameToken = this.tok.next(LexContext.Normal);
        const keyword = nameToken.keywordEligible ? nameToken.value : "";
        const name = this.toWord(nameToken);
        ctx = isDeclarationCommand(keyword)
            ? LexContext.Declaration
            : keyword === "eval" || keyword === "let"
                ? LexContext.EvalArgument
                : LexContext.Normal;
        lastEnd = name.end;
        const suffix = [];
        if (coproc) {
            while (this.tok.peek(LexContext.CommandPrefix).token === Token.Assignment) {
                const token = this.tok.next(LexContext.CommandPrefix);
                const word = ctx === LexContext.Declaration ? this.parseAssignment(token) : this.toWord(token);
                suffix.push(word);
                lastEnd = word.end;
            }
        }
        // Check for function definition: word '(' ')' body
        if (this.tok.peek(ctx).token === Token.LParen && suffix.length === 0) {
            this.tok.next(LexContext.Normal);
            if (this.tok.peek(LexContext.Normal).token === Token.RParen) {
                this.tok.next(LexContext.Normal);
                this.skipNewlines(LexContext.CommandStart);
                const body = this.commandAsBody();
                return {
                    type: "Function",
                    pos: name.pos,
                    end: body.end,
                    name,
                    body,
                };
            }
        }
        // Collect suffix words and redirects
        for (;;) {
            const st = this.tok.peek(ctx).token;
            if (st === Token.Word || st === Token.Assignment) {
                const token = this.tok.next(ctx);
                const w = st === Token.Assignment ? this.parseAssignment(token) : this.toWord(token);
                suffix.push(w);
                lastEnd = w.end;
            }
            else if (st === Token.Redirect) {
                const redirect = this.readRedirect(ctx);
                suffix.push(redirect);
                lastEnd = redirect.end;
            }
            else {
                break;
            }
        }
        return new CommandImpl(cmdPos, lastEnd, name, prefix, suffix);
    }
    readRedirect(ctx) {
        const t = this.tok.next(ctx);
        const tPos = t.pos;
        const tEnd = t.end;
        const descriptor = t.fileDescriptor !== undefined
            ? { type: "FileDescriptor", pos: tPos, end: t.descriptorEnd, value: t.fileDescriptor }
            : t.variableName !== undefined
                ? { type: "FileDescriptorVariable", pos: tPos, end: t.descriptorEnd, name: t.variableName }
                : undefined;
        const hasTarget = t.targetEnd > t.targetPos;
        if (!hasTarget)
            this.error("expected redirect target", t.targetPos);
        if (t.value === "<<" || t.value === "<<-") {
            const r = {
                type: "HereDoc",
                pos: tPos,
                end: tEnd,
                operator: t.value,
                descriptor,
                delimiter: hasTarget
                    ? {
                        type: "HereDocDelimiter",
                        pos: t.targetPos,
                        end: t.targetEnd,
                        text: this.source.slice(t.targetPos, t.targetEnd),
                        value: t.content ?? "",
                        quoted: t.delimiterQuoted,
                    }
                    : undefined,
                body: new HereDocBodyImpl(this.source, tEnd, t.delimiterQuoted, this.depth, this.tok.getSubstitutionContext()),
                closing: undefined,
            };
            if (hasTarget)
                this.tok.registerHereDocTarget(r);
            return r;
        }
        const target = hasTarget
            ? new WordImpl(this.source.slice(t.targetPos, t.targetEnd), t.targetPos, t.targetEnd, this.source, wordPartsResolver(this.tok.getSubstitutionContext()), this.depth)
            : undefined;
        return t.value === "<<<"
            ? { type: "HereString", pos: tPos, end: tEnd, operator: "<<<", descriptor, target }
            : { type: "Redirect", pos: tPos, end: tEnd, operator: REDIRECT_OPS[t.value] ?? ">", descriptor, target };
    }
    commandAsBody() {
        const cmd = this.command();
        if (cmd && cmd.type !== "Command" && cmd.type !== "Function" && cmd.type !== "Coproc")
            return cmd;
        this.error("expected compound command as function body", cmd?.pos ?? this.tok.getPos());
        return this.makeCompoundList(cmd ? [this.makeStatement(cmd)] : []);
    }
    readWord(ctx) {
        return this.toWord(this.tok.next(ctx));
    }
    // A missing word stays empty and leaves its token to the rest of the clause.
    readRequiredWord(keyword) {
        const t = this.tok.peek(LexContext.Normal);
        if (t.token === Token.Word)
            return this.toWord(this.tok.next(LexContext.Normal));
        if (t.token !== Token.EOF)
            this.error(`expected word after '${keyword}'`, t.pos);
        return new WordImpl("", t.pos, t.pos);
    }
    toWord(tok) {
        const text = tok.raw ? tok.value : this.source.slice(tok.pos, tok.end);
        // Raw keyword-eligible words have no quotes or expansions to resolve.
        const source = tok.raw && tok.keywordEligible ? undefined : this.source;
        return new WordImpl(text, tok.pos, tok.end, source, source === undefined ? computeBareWordParts : wordPartsResolver(this.tok.getSubstitutionContext()), this.depth);
    }
    toWordFromPosEnd(tok, pos, end) {
        if (tok.pos === pos && tok.end === end)
            return this.toWord(tok);
        return new WordImpl(this.source.slice(pos, end), pos, end, this.source, wordPartsResolver(this.tok.getSubstitutionContext()), this.depth);
    }
    parseAssignment(token) {
        const text = token.raw ? token.value : this.source.slice(token.pos, token.end);
        return new AssignmentImpl(text, token.pos, token.end, this.source, token.assignmentOperatorPos, this.depth, this.tok.getSubstitutionContext());
    }
    makeCompoundList(commands) {
        const p = this.tok.getPos();
        const pos = commands.length > 0 ? commands[0].pos : p;
        const end = commands.length > 0 ? commands[commands.length - 1].end : p;
        return { type: "CompoundList", pos, end, commands };
    }
}

// EXTERNAL MODULE: ./lib/limits.js
var limits = __nccwpck_require__(3210);
;// CONCATENATED MODULE: ./lib/syntax/shell/parse.js


const TOO_DEEP = `it nests deeper than the gate's limit of ${limits/* LIMITS */.b1.nesting} levels`;
function parseShell(text) {
    const flattener = new Flattener();
    if (text.length > limits/* LIMITS */.b1.shellCharacters) {
        return { ...flattener.script, limit: `it is longer than the gate's limit of ${(0,limits/* formatCount */.B4)(limits/* LIMITS */.b1.shellCharacters)} characters of shell` };
    }
    try {
        flattener.visit(parse(text), { input: [], conditional: false, depth: 0 });
    }
    catch (error) {
        if (!(error instanceof RangeError))
            throw error;
        flattener.script.limit = TOO_DEEP;
    }
    return flattener.script;
}
function shellJoin(argv) {
    return argv.map((argument) => (/^[\w@%+=:,./~${}-]+$/.test(argument) ? argument : `'${argument.replaceAll("'", "'\\''")}'`)).join(" ");
}
class Flattener {
    script = { invocations: [], pipelines: [], compound: false };
    visit(node, outer) {
        const first = this.script.invocations.length;
        if (outer.depth > limits/* LIMITS */.b1.nesting * 4)
            throw new RangeError(TOO_DEEP);
        const context = { ...outer, depth: outer.depth + 1 };
        switch (node.type) {
            case "Command":
                this.command(node, context);
                break;
            case "Pipeline":
                this.pipeline(node, context);
                break;
            case "Redirected":
                this.redirected(node, context);
                break;
            case "AndOr":
                for (const [index, command] of node.commands.entries())
                    this.visit(command, index ? { ...context, conditional: true } : context);
                break;
            case "Word":
            case "HereDocBody":
                for (const part of node.parts ?? [])
                    this.visit(part, context);
                break;
            default:
                this.other(node, context);
        }
        return this.script.invocations.slice(first);
    }
    other(node, context) {
        if (node.type === "Script") {
            const message = node.errors?.[0]?.message;
            if (message && /depth|nest/i.test(message))
                this.script.limit = TOO_DEEP;
            this.script.error ??= message;
        }
        const branches = /^(?:If|For|ArithmeticFor|While|Select|Case|Function)$/.test(node.type);
        if (branches || /^(?:Subshell|BraceGroup|Coproc|CommandExpansion|ProcessSubstitution)$/.test(node.type))
            this.script.compound = true;
        const fields = "toJSON" in node && typeof node.toJSON === "function" ? node.toJSON() : node;
        for (const inner of Object.values(fields).flat()) {
            if (isNode(inner))
                this.visit(inner, branches ? { ...context, conditional: true } : context);
        }
    }
    pipeline(node, context) {
        const stages = [];
        let { input } = context;
        for (const command of node.commands) {
            input = this.visit(command, { ...context, input });
            stages.push(...input.slice(-1));
        }
        if (stages.length > 1)
            this.script.pipelines.push(stages);
    }
    redirected(node, context) {
        const redirects = this.redirects(node.redirects, context);
        for (const invocation of this.visit(node.command, context))
            invocation.redirects.push(...redirects.slice(0, 8));
    }
    command(node, context) {
        const assignments = [];
        const assign = (assignment) => {
            const value = this.word(assignment.value, context);
            assignments.push({ name: assignment.name, value });
            return { ...value, raw: assignment.text, value: `${assignment.name}=${value.value}` };
        };
        for (const prefix of node.prefix)
            if (prefix.type === "Assignment")
                assign(prefix);
        const written = node.name ? [node.name, ...node.args] : [];
        const words = written.map((word) => (word.type === "Assignment" ? assign(word) : this.word(word, context)));
        const redirects = this.redirects(node.redirects, context);
        const { input, conditional } = context;
        this.script.invocations.push({ words, assignments, redirects, input, conditional, start: node.pos, end: node.end });
    }
    redirects(nodes, context) {
        return nodes.flatMap((node) => {
            const target = node.type === "HereDoc" ? node.body : node.target;
            return target ? [{ operator: node.operator, target: this.word(target, context) }] : [];
        });
    }
    word(node, context) {
        if (node.type === "ArrayValue")
            return { raw: "()", value: "()", pieces: [{ output: "" }], substitutions: this.visit(node, context) };
        const value = node.type === "Word" ? node.value : node.text;
        if (!node.parts)
            return { raw: node.text, value, pieces: [value], substitutions: [] };
        return { raw: node.text, value, pieces: node.parts.flatMap(piecesOf), substitutions: this.visit(node, context) };
    }
}
function piecesOf(part) {
    switch (part.type) {
        case "DoubleQuoted":
        case "LocaleString":
            return part.parts.flatMap(piecesOf);
        case "SimpleExpansion":
            return [{ variable: part.text.slice(1) }];
        case "ParameterExpansion":
            return [{ variable: part.parameter, fallback: part.operation?.type === "Default" ? part.operation.operand.value : undefined }];
        case "CommandExpansion":
        case "ProcessSubstitution":
        case "ArithmeticExpansion":
            return [{ output: part.text }];
        default:
            return ["value" in part ? part.value : part.text];
    }
}
function isNode(value) {
    return typeof value === "object" && value !== null && "type" in value;
}
function expand(word, resolve) {
    let text = "";
    for (const piece of word.pieces) {
        const filled = typeof piece === "string" ? piece : resolve(piece);
        if (filled === undefined || text.length + filled.length > 4096)
            return undefined;
        text += filled;
    }
    return text;
}


/***/ }),

/***/ 2158:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   OF: () => (/* binding */ SHELLS),
/* harmony export */   Xz: () => (/* binding */ isInterpreter),
/* harmony export */   Yk: () => (/* binding */ commandStart),
/* harmony export */   cT: () => (/* binding */ afterWrapper),
/* harmony export */   kX: () => (/* binding */ programName),
/* harmony export */   mU: () => (/* binding */ WINDOWS_SHELLS),
/* harmony export */   rt: () => (/* binding */ codeSource),
/* harmony export */   ut: () => (/* binding */ runsCode)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2949);

const WRAPPERS = new Map(Object.entries({
    builtin: {},
    busybox: {},
    caffeinate: { valued: /^-[tw]$/ },
    command: {},
    doas: { valued: /^-[uC]$/ },
    env: { valued: /^(?:-[uC]|--unset|--chdir)$/ },
    exec: { valued: /^-a$/ },
    flock: { valued: /^-[wE]$/, operands: 1 },
    ionice: { valued: /^-[cn]$/ },
    nice: { valued: /^(?:-n|--adjustment)$/ },
    noglob: {},
    nohup: {},
    setsid: {},
    stdbuf: { valued: /^-[ioe]$/ },
    sudo: { valued: /^(?:-[ugpCDhRT]|--user|--group)$/ },
    time: { valued: /^-[fo]$/ },
    timeout: { valued: /^(?:-[ks]|--signal|--kill-after)$/, operands: 1 },
    watch: { valued: /^-n$/ },
    xargs: { valued: /^-[nIPLdEsa]$/ },
}));
const SHELLS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("sh bash zsh dash ksh ash fish csh tcsh");
const WINDOWS_SHELLS = (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .wordSet */ .dD)("pwsh powershell cmd");
const INTERPRETER = /^(?:python[\d.]*|pypy3?|py|node|nodejs|deno|bun|tsx|ts-node|ruby|perl|php|lua|bb|rscript|osascript)$/;
function programName(word) {
    return word
        .slice(Math.max(word.lastIndexOf("/"), word.lastIndexOf("\\")) + 1)
        .toLowerCase()
        .replace(/\.(?:exe|cmd|bat)$/, "");
}
function isInterpreter(program) {
    return INTERPRETER.test(program);
}
function runsCode(program) {
    return SHELLS.has(program) || WINDOWS_SHELLS.has(program) || isInterpreter(program);
}
function afterWrapper(argv, from = 0) {
    const program = programName(argv[from] ?? "");
    const wrapper = WRAPPERS.get(program);
    if (!wrapper || (program === "command" && /^-[vV]$/.test(argv[from + 1] ?? "")))
        return undefined;
    let at = from + 1;
    for (let word = argv[at]; word !== undefined && /^(?:-|\w+=)/.test(word); word = argv[at])
        at += wrapper.valued?.test(word) ? 2 : 1;
    return at + (wrapper.operands ?? 0);
}
function commandStart(argv) {
    let start = 0;
    for (let next = afterWrapper(argv); next !== undefined && next < argv.length; next = afterWrapper(argv, start))
        start = next;
    return start;
}
function codeSource(argv) {
    const program = programName(argv[0] ?? "");
    const inline = inlineFlag(program);
    for (let index = 1; index < argv.length; index++) {
        const word = argv[index];
        if (inline.test(word))
            return { from: "argument", index: argv[index + 1] === "--" ? index + 2 : index + 1 };
        if (word === "-" || word === "/dev/stdin" || (SHELLS.has(program) && /^-[a-z]*s[a-z]*$/.test(word)))
            return { from: "input" };
        if (/^(?:-m|--version|--help|--check)$/.test(word) || (SHELLS.has(program) && word === "-n"))
            return { from: "elsewhere" };
        if (/^(?:-[a-z]*o|-[WXr]|--(?:require|import|loader|env-file|rcfile)|-ExecutionPolicy)$/.test(word))
            index++;
        else if (!word.startsWith("-") && !(word === "run" && index === 1))
            return { from: "file", index };
    }
    return { from: "input" };
}
function inlineFlag(program) {
    if (SHELLS.has(program))
        return /^-[a-z]*c[a-z]*$/;
    if (WINDOWS_SHELLS.has(program))
        return /^(?:\/[ck]|-c|-command)$/i;
    if (program.startsWith("py"))
        return /^-[A-Za-z]*c$/;
    return program === "php" ? /^-r$/ : /^(?:-[a-z]*[eE]|-p|--eval|--print|eval)$/;
}


/***/ }),

/***/ 9265:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   p: () => (/* binding */ plainSpelling)
/* harmony export */ });
function plainSpelling(text, { invocations, compound, error, limit }) {
    if (compound || error || limit)
        return text.trim();
    let end = 0;
    const parts = [];
    for (const { words, assignments, redirects, start, end: next } of invocations) {
        if (start < end)
            continue;
        parts.push(text.slice(end, start).replace(/[ \t]/g, ""), ...assignments.map(({ name, value }) => `${name}=${plainWord(value)}`), ...words.map(plainWord), ...(redirects.length ? [text.slice(start, next).replace(/[ \t]/g, ""), ...redirects.map(({ target }) => target.value)] : []));
        end = next;
    }
    return JSON.stringify([...parts, text.slice(end).trim()].filter(Boolean));
}
function plainWord({ pieces, raw }) {
    if (/\$\{\w*[^\w}]/.test(raw))
        return raw;
    const spelt = pieces.map((piece) => (typeof piece === "string" ? piece : "output" in piece ? piece.output : `\0${piece.variable}\0`));
    return `'${spelt.join("")}`;
}


/***/ }),

/***/ 1002:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   h: () => (/* binding */ misspellingOf),
/* harmony export */   p: () => (/* binding */ nearest)
/* harmony export */ });
function misspellingOf(word, names) {
    const length = fold(word).length;
    return nearest(word, names, length < 4 ? 0 : length < 10 ? 1 : 2);
}
function nearest(word, names, maxDistance = Number.POSITIVE_INFINITY) {
    const folded = fold(word.slice(0, 100));
    let best;
    let bound = maxDistance + 1;
    for (const name of names) {
        if (name.length + bound < folded.length)
            continue;
        const candidate = fold(name);
        if (Math.abs(candidate.length - folded.length) >= bound)
            continue;
        const distance = editDistance(folded, candidate, bound);
        if (distance < bound)
            [best, bound] = [name, distance];
    }
    return best;
}
function fold(word) {
    return word.toLowerCase().replace(/[\s_-]/g, "");
}
function editDistance(a, b, bound) {
    let older = [];
    let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
    for (let i = 1; i <= a.length; i++) {
        const row = [i];
        for (let j = 1; j <= b.length; j++) {
            const replace = previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1);
            const swap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? older[j - 2] + 1 : replace;
            row.push(Math.min(replace, swap, previous[j] + 1, row[j - 1] + 1));
        }
        if (Math.min(...row) >= bound)
            return bound;
        [older, previous] = [previous, row];
    }
    return previous[b.length];
}


/***/ }),

/***/ 7942:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   M: () => (/* binding */ TokenIndex)
/* harmony export */ });
class TokenIndex {
    buckets = new Map();
    unkeyed = [];
    add(item, required) {
        let smallest;
        for (const token of required) {
            const bucket = this.buckets.get(token) ?? [];
            this.buckets.set(token, bucket);
            if (!smallest || bucket.length <= smallest.length)
                smallest = bucket;
        }
        (smallest ?? this.unkeyed).push(item);
    }
    *candidates(tokens) {
        yield* this.unkeyed;
        for (const token of new Set(tokens))
            yield* this.buckets.get(token) ?? [];
    }
}


/***/ }),

/***/ 2634:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   B6: () => (/* binding */ matchesSteps),
/* harmony export */   F6: () => (/* binding */ matchesPieces),
/* harmony export */   _W: () => (/* binding */ matchesWildcard)
/* harmony export */ });
function matchesPieces(pieces, text) {
    const first = pieces[0] ?? "";
    if (pieces.length < 2)
        return text === first;
    const last = pieces.at(-1) ?? "";
    const end = text.length - last.length;
    if (end < first.length || !text.startsWith(first) || !text.endsWith(last))
        return false;
    let at = first.length;
    for (let index = 1; index < pieces.length - 1; index++) {
        const piece = pieces[index];
        const found = text.indexOf(piece, at);
        if (found < 0 || found + piece.length > end)
            return false;
        at = found + piece.length;
    }
    return true;
}
function matchesWildcard(pattern, text) {
    return matchesPieces(pattern.split("*"), text);
}
function matchesSteps(steps, elements, accepts) {
    let step = 0;
    let at = 0;
    let retryStep = -1;
    let retryAt = 0;
    while (at < elements.length) {
        const current = steps[step];
        if (current === null) {
            retryStep = ++step;
            retryAt = at;
        }
        else if (current !== undefined && accepts(current, elements[at])) {
            step++;
            at++;
        }
        else if (retryStep < 0) {
            return false;
        }
        else {
            step = retryStep;
            at = ++retryAt;
        }
    }
    while (steps[step] === null)
        step++;
    return step === steps.length;
}


/***/ }),

/***/ 6225:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  h: () => (/* binding */ parseYaml)
});

// EXTERNAL MODULE: ./lib/syntax/parsed.js
var parsed = __nccwpck_require__(9857);
// EXTERNAL MODULE: ./lib/syntax/node.js
var node = __nccwpck_require__(3496);
;// CONCATENATED MODULE: ./lib/syntax/yaml-plain.js

const KEY = /^([A-Za-z_][\w-]{0,200}):(?: +|$)/;
const QUOTED = /^(?:"([^"\\]*)"|'([^']*)')/;
const PLAIN_START = /^(?:[A-Za-z_/$(]|\.[A-Za-z/]|\d)/;
const KEYWORD = /^(?:true|false|null)$/i;
const BEYOND_PLAIN = Symbol("beyond plain YAML");
function parsePlainYaml(text, meter) {
    if (/[^\n\r -~\u00a1-\u167f\u2010-\u2027\u3001-\ud7ff]|\r(?!\n)/.test(text))
        return undefined;
    const lines = [];
    let offset = 0;
    for (const raw of text.split("\n")) {
        const content = raw.trim();
        const indent = raw.length - raw.trimStart().length;
        if (content && !content.startsWith("#"))
            lines.push({ indent, start: offset + indent, text: content });
        offset += raw.length + 1;
    }
    try {
        return new PlainParser(lines, meter).document();
    }
    catch (error) {
        if (error === BEYOND_PLAIN)
            return undefined;
        throw error;
    }
}
class PlainParser {
    lines;
    meter;
    next = 0;
    constructor(lines, meter) {
        this.lines = lines;
        this.meter = meter;
    }
    document() {
        const root = this.block(0);
        if (this.next < this.lines.length)
            throw BEYOND_PLAIN;
        return root;
    }
    block(depth) {
        const first = this.lines[this.next];
        if (!first)
            throw BEYOND_PLAIN;
        this.meter.count(depth, first.start);
        return first.text.startsWith("- ") ? this.list(first, depth) : this.map(first, depth);
    }
    map(first, depth) {
        const object = (0,node/* emptyObject */.vB)(first.start, first.start);
        for (let line = this.lines[this.next]; line?.indent === first.indent; line = this.lines[this.next]) {
            const [head, key] = KEY.exec(line.text) ?? [];
            if (!head || !key || KEYWORD.test(key))
                throw BEYOND_PLAIN;
            const rest = line.text.slice(head.length);
            const below = this.lines[++this.next];
            const opensBlock = below && (below.indent > line.indent || (below.indent === line.indent && below.text.startsWith("- ")));
            if (!rest && !opensBlock)
                throw BEYOND_PLAIN;
            const value = rest ? this.wholeValue(rest, line.start + head.length, depth + 1) : this.block(depth + 1);
            (0,node/* setMember */.Nk)(object, { key, value, start: line.start, end: line.start + key.length });
            object.end = value.end;
        }
        return object;
    }
    list(first, depth) {
        const list = [];
        for (let line = this.lines[this.next]; line?.indent === first.indent && line.text.startsWith("- "); line = this.lines[this.next]) {
            const text = line.text.slice(2).trimStart();
            const skipped = line.text.length - text.length;
            if (KEY.test(text)) {
                this.lines[this.next] = { indent: line.indent + skipped, start: line.start + skipped, text };
                list.push(this.block(depth + 1));
            }
            else {
                this.next++;
                list.push(this.wholeValue(text, line.start + skipped, depth + 1));
            }
        }
        return { type: "array", items: list, start: first.start, end: list.at(-1)?.end ?? first.start };
    }
    wholeValue(text, start, depth) {
        const node = this.value(text, start, depth, false);
        if (!/^(?: +#|$)/.test(text.slice(node.end - start)))
            throw BEYOND_PLAIN;
        return node;
    }
    value(text, start, depth, inFlow) {
        this.meter.count(depth, start);
        if (text.startsWith("[") || text.startsWith("{"))
            return this.flow(text, start, depth);
        const quoted = QUOTED.exec(text);
        if (quoted)
            return (0,node/* scalar */.d_)(quoted[1] ?? quoted[2], start, start + quoted[0].length);
        const stop = text.search(inFlow ? /[,[\]{}]| #/ : / #/);
        const plain = (stop < 0 ? text : text.slice(0, stop)).trimEnd();
        if (!PLAIN_START.test(plain) || /:(?: |$)/.test(plain))
            throw BEYOND_PLAIN;
        return (0,node/* scalar */.d_)(plainValue(plain), start, start + plain.length);
    }
    flow(text, start, depth) {
        const isList = text.startsWith("[");
        const object = (0,node/* emptyObject */.vB)(start, start);
        const list = [];
        const skipSpaces = (from) => from + text.slice(from).search(/[^ ]|$/);
        let at = skipSpaces(1);
        while (text[at] !== (isList ? "]" : "}")) {
            const [head = "", key] = isList ? [] : (KEY.exec(text.slice(at)) ?? []);
            if (!isList && (!key || KEYWORD.test(key)))
                throw BEYOND_PLAIN;
            const value = this.value(text.slice(at + head.length), start + at + head.length, depth + 1, true);
            if (key)
                (0,node/* setMember */.Nk)(object, { key, value, start: start + at, end: start + at + key.length });
            else
                list.push(value);
            at = skipSpaces(value.end - start);
            if (text[at] === ",")
                at = skipSpaces(at + 1);
            else if (text[at] !== (isList ? "]" : "}"))
                throw BEYOND_PLAIN;
        }
        const end = start + at + 1;
        return isList ? { type: "array", items: list, start, end } : { ...object, end };
    }
}
function plainValue(text) {
    if (text === "true" || text === "false")
        return text === "true";
    if (/^\d{1,15}$/.test(text))
        return Number(text);
    const mayBeNumber = /^(?:\d|\.(?:inf|nan)$)/i.test(text) && !/^\d{4}-\d\d-\d\d$/.test(text);
    if (mayBeNumber || KEYWORD.test(text))
        throw BEYOND_PLAIN;
    return text;
}

;// CONCATENATED MODULE: ./lib/syntax/yaml.js


async function parseYaml(text) {
    const plain = (0,parsed/* withinLimits */.oA)((meter) => ({ root: parsePlainYaml(text, meter) }));
    if (plain.root || plain.problem)
        return plain;
    const { parseFullYaml } = await Promise.all(/* import() */[__nccwpck_require__.e(815), __nccwpck_require__.e(41)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7041));
    return parseFullYaml(text);
}


/***/ }),

/***/ 2062:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";
/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Ic: () => (/* binding */ emit),
/* harmony export */   Ml: () => (/* binding */ wantsColour),
/* harmony export */   yy: () => (/* binding */ print)
/* harmony export */ });
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(3024);
/* harmony import */ var node_fs__WEBPACK_IMPORTED_MODULE_0___default = /*#__PURE__*/__nccwpck_require__.n(node_fs__WEBPACK_IMPORTED_MODULE_0__);
/* harmony import */ var _errors_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(2357);
/* harmony import */ var _files_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6115);



function print(text) {
    if (process.platform === "win32") {
        process.stdout.write(text);
        return;
    }
    const bytes = Buffer.from(text);
    for (let written = 0; written < bytes.length;) {
        try {
            written += (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.writeSync)(1, bytes, written);
        }
        catch (error) {
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorCode */ .CA)(error) === "EPIPE")
                return;
            if ((0,_errors_js__WEBPACK_IMPORTED_MODULE_2__/* .errorCode */ .CA)(error) !== "EAGAIN")
                throw error;
            Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
        }
    }
}
function emit(text, file) {
    if (file === undefined)
        print(text);
    else
        (0,_files_js__WEBPACK_IMPORTED_MODULE_1__/* .writeOutput */ .zh)(file, text);
}
function wantsColour() {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR || FORCE_COLOR === "0")
        return false;
    return Boolean(FORCE_COLOR) || (TERM !== "dumb" && (0,node_fs__WEBPACK_IMPORTED_MODULE_0__.fstatSync)(1).isCharacterDevice() && process.stdout.isTTY === true);
}


/***/ }),

/***/ 9676:
/***/ ((__unused_webpack_module, __webpack_exports__, __nccwpck_require__) => {

"use strict";

// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  x: () => (/* binding */ VERSION)
});

;// CONCATENATED MODULE: ./lib/generated/release.json
const release_namespaceObject = {"r":"0.1.0"};
;// CONCATENATED MODULE: ./lib/version.js

const VERSION = release_namespaceObject.r;


/***/ }),

/***/ 4807:
/***/ ((module, exports, __nccwpck_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(require, exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./format", "./parser"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.isWS = exports.applyEdit = exports.setProperty = exports.removeProperty = void 0;
    const format_1 = __nccwpck_require__(6612);
    const parser_1 = __nccwpck_require__(5152);
    function removeProperty(text, path, options) {
        return setProperty(text, path, void 0, options);
    }
    exports.removeProperty = removeProperty;
    function setProperty(text, originalPath, value, options) {
        const path = originalPath.slice();
        const errors = [];
        const root = (0, parser_1.parseTree)(text, errors);
        let parent = void 0;
        let lastSegment = void 0;
        while (path.length > 0) {
            lastSegment = path.pop();
            parent = (0, parser_1.findNodeAtLocation)(root, path);
            if (parent === void 0 && value !== void 0) {
                if (typeof lastSegment === 'string') {
                    value = { [lastSegment]: value };
                }
                else {
                    value = [value];
                }
            }
            else {
                break;
            }
        }
        if (!parent) {
            // empty document
            if (value === void 0) { // delete
                throw new Error('Can not delete in empty document');
            }
            return withFormatting(text, { offset: root ? root.offset : 0, length: root ? root.length : 0, content: JSON.stringify(value) }, options);
        }
        else if (parent.type === 'object' && typeof lastSegment === 'string' && Array.isArray(parent.children)) {
            const existing = (0, parser_1.findNodeAtLocation)(parent, [lastSegment]);
            if (existing !== void 0) {
                if (value === void 0) { // delete
                    if (!existing.parent) {
                        throw new Error('Malformed AST');
                    }
                    const propertyIndex = parent.children.indexOf(existing.parent);
                    let removeBegin;
                    let removeEnd = existing.parent.offset + existing.parent.length;
                    if (propertyIndex > 0) {
                        // remove the comma of the previous node
                        let previous = parent.children[propertyIndex - 1];
                        removeBegin = previous.offset + previous.length;
                    }
                    else {
                        removeBegin = parent.offset + 1;
                        if (parent.children.length > 1) {
                            // remove the comma of the next node
                            let next = parent.children[1];
                            removeEnd = next.offset;
                        }
                    }
                    return withFormatting(text, { offset: removeBegin, length: removeEnd - removeBegin, content: '' }, options);
                }
                else {
                    // set value of existing property
                    return withFormatting(text, { offset: existing.offset, length: existing.length, content: JSON.stringify(value) }, options);
                }
            }
            else {
                if (value === void 0) { // delete
                    return []; // property does not exist, nothing to do
                }
                const newProperty = `${JSON.stringify(lastSegment)}: ${JSON.stringify(value)}`;
                const index = options.getInsertionIndex ? options.getInsertionIndex(parent.children.map(p => p.children[0].value)) : parent.children.length;
                let edit;
                if (index > 0) {
                    let previous = parent.children[index - 1];
                    edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
                }
                else if (parent.children.length === 0) {
                    edit = { offset: parent.offset + 1, length: 0, content: newProperty };
                }
                else {
                    edit = { offset: parent.offset + 1, length: 0, content: newProperty + ',' };
                }
                return withFormatting(text, edit, options);
            }
        }
        else if (parent.type === 'array' && typeof lastSegment === 'number' && Array.isArray(parent.children)) {
            const insertIndex = lastSegment;
            if (insertIndex === -1) {
                // Insert
                const newProperty = `${JSON.stringify(value)}`;
                let edit;
                if (parent.children.length === 0) {
                    edit = { offset: parent.offset + 1, length: 0, content: newProperty };
                }
                else {
                    const previous = parent.children[parent.children.length - 1];
                    edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
                }
                return withFormatting(text, edit, options);
            }
            else if (value === void 0 && parent.children.length >= 0) {
                // Removal
                const removalIndex = lastSegment;
                const toRemove = parent.children[removalIndex];
                let edit;
                if (parent.children.length === 1) {
                    // only item
                    edit = { offset: parent.offset + 1, length: parent.length - 2, content: '' };
                }
                else if (parent.children.length - 1 === removalIndex) {
                    // last item
                    let previous = parent.children[removalIndex - 1];
                    let offset = previous.offset + previous.length;
                    let parentEndOffset = parent.offset + parent.length;
                    edit = { offset, length: parentEndOffset - 2 - offset, content: '' };
                }
                else {
                    edit = { offset: toRemove.offset, length: parent.children[removalIndex + 1].offset - toRemove.offset, content: '' };
                }
                return withFormatting(text, edit, options);
            }
            else if (value !== void 0) {
                let edit;
                const newProperty = `${JSON.stringify(value)}`;
                if (!options.isArrayInsertion && parent.children.length > lastSegment) {
                    const toModify = parent.children[lastSegment];
                    edit = { offset: toModify.offset, length: toModify.length, content: newProperty };
                }
                else if (parent.children.length === 0 || lastSegment === 0) {
                    edit = { offset: parent.offset + 1, length: 0, content: parent.children.length === 0 ? newProperty : newProperty + ',' };
                }
                else {
                    const index = lastSegment > parent.children.length ? parent.children.length : lastSegment;
                    const previous = parent.children[index - 1];
                    edit = { offset: previous.offset + previous.length, length: 0, content: ',' + newProperty };
                }
                return withFormatting(text, edit, options);
            }
            else {
                throw new Error(`Can not ${value === void 0 ? 'remove' : (options.isArrayInsertion ? 'insert' : 'modify')} Array index ${insertIndex} as length is not sufficient`);
            }
        }
        else {
            throw new Error(`Can not add ${typeof lastSegment !== 'number' ? 'index' : 'property'} to parent of type ${parent.type}`);
        }
    }
    exports.setProperty = setProperty;
    function withFormatting(text, edit, options) {
        if (!options.formattingOptions) {
            return [edit];
        }
        // apply the edit
        let newText = applyEdit(text, edit);
        // format the new text
        let begin = edit.offset;
        let end = edit.offset + edit.content.length;
        if (edit.length === 0 || edit.content.length === 0) { // insert or remove
            while (begin > 0 && !(0, format_1.isEOL)(newText, begin - 1)) {
                begin--;
            }
            while (end < newText.length && !(0, format_1.isEOL)(newText, end)) {
                end++;
            }
        }
        const edits = (0, format_1.format)(newText, { offset: begin, length: end - begin }, { ...options.formattingOptions, keepLines: false });
        // apply the formatting edits and track the begin and end offsets of the changes
        for (let i = edits.length - 1; i >= 0; i--) {
            const edit = edits[i];
            newText = applyEdit(newText, edit);
            begin = Math.min(begin, edit.offset);
            end = Math.max(end, edit.offset + edit.length);
            end += edit.content.length - edit.length;
        }
        // create a single edit with all changes
        const editLength = text.length - (newText.length - end) - begin;
        return [{ offset: begin, length: editLength, content: newText.substring(begin, end) }];
    }
    function applyEdit(text, edit) {
        return text.substring(0, edit.offset) + edit.content + text.substring(edit.offset + edit.length);
    }
    exports.applyEdit = applyEdit;
    function isWS(text, offset) {
        return '\r\n \t'.indexOf(text.charAt(offset)) !== -1;
    }
    exports.isWS = isWS;
});


/***/ }),

/***/ 6612:
/***/ ((module, exports, __nccwpck_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(require, exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./scanner", "./string-intern"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.isEOL = exports.format = void 0;
    const scanner_1 = __nccwpck_require__(8525);
    const string_intern_1 = __nccwpck_require__(4579);
    function format(documentText, range, options) {
        let initialIndentLevel;
        let formatText;
        let formatTextStart;
        let rangeStart;
        let rangeEnd;
        if (range) {
            rangeStart = range.offset;
            rangeEnd = rangeStart + range.length;
            formatTextStart = rangeStart;
            while (formatTextStart > 0 && !isEOL(documentText, formatTextStart - 1)) {
                formatTextStart--;
            }
            let endOffset = rangeEnd;
            while (endOffset < documentText.length && !isEOL(documentText, endOffset)) {
                endOffset++;
            }
            formatText = documentText.substring(formatTextStart, endOffset);
            initialIndentLevel = computeIndentLevel(formatText, options);
        }
        else {
            formatText = documentText;
            initialIndentLevel = 0;
            formatTextStart = 0;
            rangeStart = 0;
            rangeEnd = documentText.length;
        }
        const eol = getEOL(options, documentText);
        const eolFastPathSupported = string_intern_1.supportedEols.includes(eol);
        let numberLineBreaks = 0;
        let indentLevel = 0;
        let indentValue;
        if (options.insertSpaces) {
            indentValue = string_intern_1.cachedSpaces[options.tabSize || 4] ?? repeat(string_intern_1.cachedSpaces[1], options.tabSize || 4);
        }
        else {
            indentValue = '\t';
        }
        const indentType = indentValue === '\t' ? '\t' : ' ';
        let scanner = (0, scanner_1.createScanner)(formatText, false);
        let hasError = false;
        function newLinesAndIndent() {
            if (numberLineBreaks > 1) {
                return repeat(eol, numberLineBreaks) + repeat(indentValue, initialIndentLevel + indentLevel);
            }
            const amountOfSpaces = indentValue.length * (initialIndentLevel + indentLevel);
            if (!eolFastPathSupported || amountOfSpaces > string_intern_1.cachedBreakLinesWithSpaces[indentType][eol].length) {
                return eol + repeat(indentValue, initialIndentLevel + indentLevel);
            }
            if (amountOfSpaces <= 0) {
                return eol;
            }
            return string_intern_1.cachedBreakLinesWithSpaces[indentType][eol][amountOfSpaces];
        }
        function scanNext() {
            let token = scanner.scan();
            numberLineBreaks = 0;
            while (token === 15 /* SyntaxKind.Trivia */ || token === 14 /* SyntaxKind.LineBreakTrivia */) {
                if (token === 14 /* SyntaxKind.LineBreakTrivia */ && options.keepLines) {
                    numberLineBreaks += 1;
                }
                else if (token === 14 /* SyntaxKind.LineBreakTrivia */) {
                    numberLineBreaks = 1;
                }
                token = scanner.scan();
            }
            hasError = token === 16 /* SyntaxKind.Unknown */ || scanner.getTokenError() !== 0 /* ScanError.None */;
            return token;
        }
        const editOperations = [];
        function addEdit(text, startOffset, endOffset) {
            if (!hasError && (!range || (startOffset < rangeEnd && endOffset > rangeStart)) && documentText.substring(startOffset, endOffset) !== text) {
                editOperations.push({ offset: startOffset, length: endOffset - startOffset, content: text });
            }
        }
        let firstToken = scanNext();
        if (options.keepLines && numberLineBreaks > 0) {
            addEdit(repeat(eol, numberLineBreaks), 0, 0);
        }
        if (firstToken !== 17 /* SyntaxKind.EOF */) {
            let firstTokenStart = scanner.getTokenOffset() + formatTextStart;
            let initialIndent = (indentValue.length * initialIndentLevel < 20) && options.insertSpaces
                ? string_intern_1.cachedSpaces[indentValue.length * initialIndentLevel]
                : repeat(indentValue, initialIndentLevel);
            addEdit(initialIndent, formatTextStart, firstTokenStart);
        }
        while (firstToken !== 17 /* SyntaxKind.EOF */) {
            let firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
            let secondToken = scanNext();
            let replaceContent = '';
            let needsLineBreak = false;
            while (numberLineBreaks === 0 && (secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */)) {
                let commentTokenStart = scanner.getTokenOffset() + formatTextStart;
                addEdit(string_intern_1.cachedSpaces[1], firstTokenEnd, commentTokenStart);
                firstTokenEnd = scanner.getTokenOffset() + scanner.getTokenLength() + formatTextStart;
                needsLineBreak = secondToken === 12 /* SyntaxKind.LineCommentTrivia */;
                replaceContent = needsLineBreak ? newLinesAndIndent() : '';
                secondToken = scanNext();
            }
            if (secondToken === 2 /* SyntaxKind.CloseBraceToken */) {
                if (firstToken !== 1 /* SyntaxKind.OpenBraceToken */) {
                    indentLevel--;
                }
                ;
                if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 1 /* SyntaxKind.OpenBraceToken */) {
                    replaceContent = newLinesAndIndent();
                }
                else if (options.keepLines) {
                    replaceContent = string_intern_1.cachedSpaces[1];
                }
            }
            else if (secondToken === 4 /* SyntaxKind.CloseBracketToken */) {
                if (firstToken !== 3 /* SyntaxKind.OpenBracketToken */) {
                    indentLevel--;
                }
                ;
                if (options.keepLines && numberLineBreaks > 0 || !options.keepLines && firstToken !== 3 /* SyntaxKind.OpenBracketToken */) {
                    replaceContent = newLinesAndIndent();
                }
                else if (options.keepLines) {
                    replaceContent = string_intern_1.cachedSpaces[1];
                }
            }
            else {
                switch (firstToken) {
                    case 3 /* SyntaxKind.OpenBracketToken */:
                    case 1 /* SyntaxKind.OpenBraceToken */:
                        indentLevel++;
                        if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
                            replaceContent = newLinesAndIndent();
                        }
                        else {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 5 /* SyntaxKind.CommaToken */:
                        if (options.keepLines && numberLineBreaks > 0 || !options.keepLines) {
                            replaceContent = newLinesAndIndent();
                        }
                        else {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 12 /* SyntaxKind.LineCommentTrivia */:
                        replaceContent = newLinesAndIndent();
                        break;
                    case 13 /* SyntaxKind.BlockCommentTrivia */:
                        if (numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else if (!needsLineBreak) {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 6 /* SyntaxKind.ColonToken */:
                        if (options.keepLines && numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else if (!needsLineBreak) {
                            replaceContent = string_intern_1.cachedSpaces[1];
                        }
                        break;
                    case 10 /* SyntaxKind.StringLiteral */:
                        if (options.keepLines && numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else if (secondToken === 6 /* SyntaxKind.ColonToken */ && !needsLineBreak) {
                            replaceContent = '';
                        }
                        break;
                    case 7 /* SyntaxKind.NullKeyword */:
                    case 8 /* SyntaxKind.TrueKeyword */:
                    case 9 /* SyntaxKind.FalseKeyword */:
                    case 11 /* SyntaxKind.NumericLiteral */:
                    case 2 /* SyntaxKind.CloseBraceToken */:
                    case 4 /* SyntaxKind.CloseBracketToken */:
                        if (options.keepLines && numberLineBreaks > 0) {
                            replaceContent = newLinesAndIndent();
                        }
                        else {
                            if ((secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */) && !needsLineBreak) {
                                replaceContent = string_intern_1.cachedSpaces[1];
                            }
                            else if (secondToken !== 5 /* SyntaxKind.CommaToken */ && secondToken !== 17 /* SyntaxKind.EOF */) {
                                hasError = true;
                            }
                        }
                        break;
                    case 16 /* SyntaxKind.Unknown */:
                        hasError = true;
                        break;
                }
                if (numberLineBreaks > 0 && (secondToken === 12 /* SyntaxKind.LineCommentTrivia */ || secondToken === 13 /* SyntaxKind.BlockCommentTrivia */)) {
                    replaceContent = newLinesAndIndent();
                }
            }
            if (secondToken === 17 /* SyntaxKind.EOF */) {
                if (options.keepLines && numberLineBreaks > 0) {
                    replaceContent = newLinesAndIndent();
                }
                else {
                    replaceContent = options.insertFinalNewline ? eol : '';
                }
            }
            const secondTokenStart = scanner.getTokenOffset() + formatTextStart;
            addEdit(replaceContent, firstTokenEnd, secondTokenStart);
            firstToken = secondToken;
        }
        return editOperations;
    }
    exports.format = format;
    function repeat(s, count) {
        let result = '';
        for (let i = 0; i < count; i++) {
            result += s;
        }
        return result;
    }
    function computeIndentLevel(content, options) {
        let i = 0;
        let nChars = 0;
        const tabSize = options.tabSize || 4;
        while (i < content.length) {
            let ch = content.charAt(i);
            if (ch === string_intern_1.cachedSpaces[1]) {
                nChars++;
            }
            else if (ch === '\t') {
                nChars += tabSize;
            }
            else {
                break;
            }
            i++;
        }
        return Math.floor(nChars / tabSize);
    }
    function getEOL(options, text) {
        for (let i = 0; i < text.length; i++) {
            const ch = text.charAt(i);
            if (ch === '\r') {
                if (i + 1 < text.length && text.charAt(i + 1) === '\n') {
                    return '\r\n';
                }
                return '\r';
            }
            else if (ch === '\n') {
                return '\n';
            }
        }
        return (options && options.eol) || '\n';
    }
    function isEOL(text, offset) {
        return '\r\n'.indexOf(text.charAt(offset)) !== -1;
    }
    exports.isEOL = isEOL;
});


/***/ }),

/***/ 5152:
/***/ ((module, exports, __nccwpck_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(require, exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./scanner"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.getNodeType = exports.stripComments = exports.visit = exports.findNodeAtOffset = exports.contains = exports.getNodeValue = exports.getNodePath = exports.findNodeAtLocation = exports.parseTree = exports.parse = exports.getLocation = void 0;
    const scanner_1 = __nccwpck_require__(8525);
    var ParseOptions;
    (function (ParseOptions) {
        ParseOptions.DEFAULT = {
            allowTrailingComma: false
        };
    })(ParseOptions || (ParseOptions = {}));
    /**
     * For a given offset, evaluate the location in the JSON document. Each segment in the location path is either a property name or an array index.
     */
    function getLocation(text, position) {
        const segments = []; // strings or numbers
        const earlyReturnException = new Object();
        let previousNode = undefined;
        const previousNodeInst = {
            value: {},
            offset: 0,
            length: 0,
            type: 'object',
            parent: undefined
        };
        let isAtPropertyKey = false;
        function setPreviousNode(value, offset, length, type) {
            previousNodeInst.value = value;
            previousNodeInst.offset = offset;
            previousNodeInst.length = length;
            previousNodeInst.type = type;
            previousNodeInst.colonOffset = undefined;
            previousNode = previousNodeInst;
        }
        try {
            visit(text, {
                onObjectBegin: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    isAtPropertyKey = position > offset;
                    segments.push(''); // push a placeholder (will be replaced)
                },
                onObjectProperty: (name, offset, length) => {
                    if (position < offset) {
                        throw earlyReturnException;
                    }
                    setPreviousNode(name, offset, length, 'property');
                    segments[segments.length - 1] = name;
                    if (position <= offset + length) {
                        throw earlyReturnException;
                    }
                },
                onObjectEnd: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    segments.pop();
                },
                onArrayBegin: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    segments.push(0);
                },
                onArrayEnd: (offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    previousNode = undefined;
                    segments.pop();
                },
                onLiteralValue: (value, offset, length) => {
                    if (position < offset) {
                        throw earlyReturnException;
                    }
                    setPreviousNode(value, offset, length, getNodeType(value));
                    if (position <= offset + length) {
                        throw earlyReturnException;
                    }
                },
                onSeparator: (sep, offset, length) => {
                    if (position <= offset) {
                        throw earlyReturnException;
                    }
                    if (sep === ':' && previousNode && previousNode.type === 'property') {
                        previousNode.colonOffset = offset;
                        isAtPropertyKey = false;
                        previousNode = undefined;
                    }
                    else if (sep === ',') {
                        const last = segments[segments.length - 1];
                        if (typeof last === 'number') {
                            segments[segments.length - 1] = last + 1;
                        }
                        else {
                            isAtPropertyKey = true;
                            segments[segments.length - 1] = '';
                        }
                        previousNode = undefined;
                    }
                }
            });
        }
        catch (e) {
            if (e !== earlyReturnException) {
                throw e;
            }
        }
        return {
            path: segments,
            previousNode,
            isAtPropertyKey,
            matches: (pattern) => {
                let k = 0;
                for (let i = 0; k < pattern.length && i < segments.length; i++) {
                    if (pattern[k] === segments[i] || pattern[k] === '*') {
                        k++;
                    }
                    else if (pattern[k] !== '**') {
                        return false;
                    }
                }
                return k === pattern.length;
            }
        };
    }
    exports.getLocation = getLocation;
    /**
     * Parses the given text and returns the object the JSON content represents. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     * Therefore always check the errors list to find out if the input was valid.
     */
    function parse(text, errors = [], options = ParseOptions.DEFAULT) {
        let currentProperty = null;
        let currentParent = [];
        const previousParents = [];
        function onValue(value) {
            if (Array.isArray(currentParent)) {
                currentParent.push(value);
            }
            else if (currentProperty !== null) {
                currentParent[currentProperty] = value;
            }
        }
        const visitor = {
            onObjectBegin: () => {
                const object = {};
                onValue(object);
                previousParents.push(currentParent);
                currentParent = object;
                currentProperty = null;
            },
            onObjectProperty: (name) => {
                currentProperty = name;
            },
            onObjectEnd: () => {
                currentParent = previousParents.pop();
            },
            onArrayBegin: () => {
                const array = [];
                onValue(array);
                previousParents.push(currentParent);
                currentParent = array;
                currentProperty = null;
            },
            onArrayEnd: () => {
                currentParent = previousParents.pop();
            },
            onLiteralValue: onValue,
            onError: (error, offset, length) => {
                errors.push({ error, offset, length });
            }
        };
        visit(text, visitor, options);
        return currentParent[0];
    }
    exports.parse = parse;
    /**
     * Parses the given text and returns a tree representation the JSON content. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     */
    function parseTree(text, errors = [], options = ParseOptions.DEFAULT) {
        let currentParent = { type: 'array', offset: -1, length: -1, children: [], parent: undefined }; // artificial root
        function ensurePropertyComplete(endOffset) {
            if (currentParent.type === 'property') {
                currentParent.length = endOffset - currentParent.offset;
                currentParent = currentParent.parent;
            }
        }
        function onValue(valueNode) {
            currentParent.children.push(valueNode);
            return valueNode;
        }
        const visitor = {
            onObjectBegin: (offset) => {
                currentParent = onValue({ type: 'object', offset, length: -1, parent: currentParent, children: [] });
            },
            onObjectProperty: (name, offset, length) => {
                currentParent = onValue({ type: 'property', offset, length: -1, parent: currentParent, children: [] });
                currentParent.children.push({ type: 'string', value: name, offset, length, parent: currentParent });
            },
            onObjectEnd: (offset, length) => {
                ensurePropertyComplete(offset + length); // in case of a missing value for a property: make sure property is complete
                currentParent.length = offset + length - currentParent.offset;
                currentParent = currentParent.parent;
                ensurePropertyComplete(offset + length);
            },
            onArrayBegin: (offset, length) => {
                currentParent = onValue({ type: 'array', offset, length: -1, parent: currentParent, children: [] });
            },
            onArrayEnd: (offset, length) => {
                currentParent.length = offset + length - currentParent.offset;
                currentParent = currentParent.parent;
                ensurePropertyComplete(offset + length);
            },
            onLiteralValue: (value, offset, length) => {
                onValue({ type: getNodeType(value), offset, length, parent: currentParent, value });
                ensurePropertyComplete(offset + length);
            },
            onSeparator: (sep, offset, length) => {
                if (currentParent.type === 'property') {
                    if (sep === ':') {
                        currentParent.colonOffset = offset;
                    }
                    else if (sep === ',') {
                        ensurePropertyComplete(offset);
                    }
                }
            },
            onError: (error, offset, length) => {
                errors.push({ error, offset, length });
            }
        };
        visit(text, visitor, options);
        const result = currentParent.children[0];
        if (result) {
            delete result.parent;
        }
        return result;
    }
    exports.parseTree = parseTree;
    /**
     * Finds the node at the given path in a JSON DOM.
     */
    function findNodeAtLocation(root, path) {
        if (!root) {
            return undefined;
        }
        let node = root;
        for (let segment of path) {
            if (typeof segment === 'string') {
                if (node.type !== 'object' || !Array.isArray(node.children)) {
                    return undefined;
                }
                let found = false;
                for (const propertyNode of node.children) {
                    if (Array.isArray(propertyNode.children) && propertyNode.children[0].value === segment && propertyNode.children.length === 2) {
                        node = propertyNode.children[1];
                        found = true;
                        break;
                    }
                }
                if (!found) {
                    return undefined;
                }
            }
            else {
                const index = segment;
                if (node.type !== 'array' || index < 0 || !Array.isArray(node.children) || index >= node.children.length) {
                    return undefined;
                }
                node = node.children[index];
            }
        }
        return node;
    }
    exports.findNodeAtLocation = findNodeAtLocation;
    /**
     * Gets the JSON path of the given JSON DOM node
     */
    function getNodePath(node) {
        if (!node.parent || !node.parent.children) {
            return [];
        }
        const path = getNodePath(node.parent);
        if (node.parent.type === 'property') {
            const key = node.parent.children[0].value;
            path.push(key);
        }
        else if (node.parent.type === 'array') {
            const index = node.parent.children.indexOf(node);
            if (index !== -1) {
                path.push(index);
            }
        }
        return path;
    }
    exports.getNodePath = getNodePath;
    /**
     * Evaluates the JavaScript object of the given JSON DOM node
     */
    function getNodeValue(node) {
        switch (node.type) {
            case 'array':
                return node.children.map(getNodeValue);
            case 'object':
                const obj = Object.create(null);
                for (let prop of node.children) {
                    const valueNode = prop.children[1];
                    if (valueNode) {
                        obj[prop.children[0].value] = getNodeValue(valueNode);
                    }
                }
                return obj;
            case 'null':
            case 'string':
            case 'number':
            case 'boolean':
                return node.value;
            default:
                return undefined;
        }
    }
    exports.getNodeValue = getNodeValue;
    function contains(node, offset, includeRightBound = false) {
        return (offset >= node.offset && offset < (node.offset + node.length)) || includeRightBound && (offset === (node.offset + node.length));
    }
    exports.contains = contains;
    /**
     * Finds the most inner node at the given offset. If includeRightBound is set, also finds nodes that end at the given offset.
     */
    function findNodeAtOffset(node, offset, includeRightBound = false) {
        if (contains(node, offset, includeRightBound)) {
            const children = node.children;
            if (Array.isArray(children)) {
                for (let i = 0; i < children.length && children[i].offset <= offset; i++) {
                    const item = findNodeAtOffset(children[i], offset, includeRightBound);
                    if (item) {
                        return item;
                    }
                }
            }
            return node;
        }
        return undefined;
    }
    exports.findNodeAtOffset = findNodeAtOffset;
    /**
     * Parses the given text and invokes the visitor functions for each object, array and literal reached.
     */
    function visit(text, visitor, options = ParseOptions.DEFAULT) {
        const _scanner = (0, scanner_1.createScanner)(text, false);
        // Important: Only pass copies of this to visitor functions to prevent accidental modification, and
        // to not affect visitor functions which stored a reference to a previous JSONPath
        const _jsonPath = [];
        // Depth of onXXXBegin() callbacks suppressed. onXXXEnd() decrements this if it isn't 0 already.
        // Callbacks are only called when this value is 0.
        let suppressedCallbacks = 0;
        function toNoArgVisit(visitFunction) {
            return visitFunction ? () => suppressedCallbacks === 0 && visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
        }
        function toOneArgVisit(visitFunction) {
            return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter()) : () => true;
        }
        function toOneArgVisitWithPath(visitFunction) {
            return visitFunction ? (arg) => suppressedCallbacks === 0 && visitFunction(arg, _scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice()) : () => true;
        }
        function toBeginVisit(visitFunction) {
            return visitFunction ?
                () => {
                    if (suppressedCallbacks > 0) {
                        suppressedCallbacks++;
                    }
                    else {
                        let cbReturn = visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter(), () => _jsonPath.slice());
                        if (cbReturn === false) {
                            suppressedCallbacks = 1;
                        }
                    }
                }
                : () => true;
        }
        function toEndVisit(visitFunction) {
            return visitFunction ?
                () => {
                    if (suppressedCallbacks > 0) {
                        suppressedCallbacks--;
                    }
                    if (suppressedCallbacks === 0) {
                        visitFunction(_scanner.getTokenOffset(), _scanner.getTokenLength(), _scanner.getTokenStartLine(), _scanner.getTokenStartCharacter());
                    }
                }
                : () => true;
        }
        const onObjectBegin = toBeginVisit(visitor.onObjectBegin), onObjectProperty = toOneArgVisitWithPath(visitor.onObjectProperty), onObjectEnd = toEndVisit(visitor.onObjectEnd), onArrayBegin = toBeginVisit(visitor.onArrayBegin), onArrayEnd = toEndVisit(visitor.onArrayEnd), onLiteralValue = toOneArgVisitWithPath(visitor.onLiteralValue), onSeparator = toOneArgVisit(visitor.onSeparator), onComment = toNoArgVisit(visitor.onComment), onError = toOneArgVisit(visitor.onError);
        const disallowComments = options && options.disallowComments;
        const allowTrailingComma = options && options.allowTrailingComma;
        function scanNext() {
            while (true) {
                const token = _scanner.scan();
                switch (_scanner.getTokenError()) {
                    case 4 /* ScanError.InvalidUnicode */:
                        handleError(14 /* ParseErrorCode.InvalidUnicode */);
                        break;
                    case 5 /* ScanError.InvalidEscapeCharacter */:
                        handleError(15 /* ParseErrorCode.InvalidEscapeCharacter */);
                        break;
                    case 3 /* ScanError.UnexpectedEndOfNumber */:
                        handleError(13 /* ParseErrorCode.UnexpectedEndOfNumber */);
                        break;
                    case 1 /* ScanError.UnexpectedEndOfComment */:
                        if (!disallowComments) {
                            handleError(11 /* ParseErrorCode.UnexpectedEndOfComment */);
                        }
                        break;
                    case 2 /* ScanError.UnexpectedEndOfString */:
                        handleError(12 /* ParseErrorCode.UnexpectedEndOfString */);
                        break;
                    case 6 /* ScanError.InvalidCharacter */:
                        handleError(16 /* ParseErrorCode.InvalidCharacter */);
                        break;
                }
                switch (token) {
                    case 12 /* SyntaxKind.LineCommentTrivia */:
                    case 13 /* SyntaxKind.BlockCommentTrivia */:
                        if (disallowComments) {
                            handleError(10 /* ParseErrorCode.InvalidCommentToken */);
                        }
                        else {
                            onComment();
                        }
                        break;
                    case 16 /* SyntaxKind.Unknown */:
                        handleError(1 /* ParseErrorCode.InvalidSymbol */);
                        break;
                    case 15 /* SyntaxKind.Trivia */:
                    case 14 /* SyntaxKind.LineBreakTrivia */:
                        break;
                    default:
                        return token;
                }
            }
        }
        function handleError(error, skipUntilAfter = [], skipUntil = []) {
            onError(error);
            if (skipUntilAfter.length + skipUntil.length > 0) {
                let token = _scanner.getToken();
                while (token !== 17 /* SyntaxKind.EOF */) {
                    if (skipUntilAfter.indexOf(token) !== -1) {
                        scanNext();
                        break;
                    }
                    else if (skipUntil.indexOf(token) !== -1) {
                        break;
                    }
                    token = scanNext();
                }
            }
        }
        function parseString(isValue) {
            const value = _scanner.getTokenValue();
            if (isValue) {
                onLiteralValue(value);
            }
            else {
                onObjectProperty(value);
                // add property name afterwards
                _jsonPath.push(value);
            }
            scanNext();
            return true;
        }
        function parseLiteral() {
            switch (_scanner.getToken()) {
                case 11 /* SyntaxKind.NumericLiteral */:
                    const tokenValue = _scanner.getTokenValue();
                    let value = Number(tokenValue);
                    if (isNaN(value)) {
                        handleError(2 /* ParseErrorCode.InvalidNumberFormat */);
                        value = 0;
                    }
                    onLiteralValue(value);
                    break;
                case 7 /* SyntaxKind.NullKeyword */:
                    onLiteralValue(null);
                    break;
                case 8 /* SyntaxKind.TrueKeyword */:
                    onLiteralValue(true);
                    break;
                case 9 /* SyntaxKind.FalseKeyword */:
                    onLiteralValue(false);
                    break;
                default:
                    return false;
            }
            scanNext();
            return true;
        }
        function parseProperty() {
            if (_scanner.getToken() !== 10 /* SyntaxKind.StringLiteral */) {
                handleError(3 /* ParseErrorCode.PropertyNameExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
                return false;
            }
            parseString(false);
            if (_scanner.getToken() === 6 /* SyntaxKind.ColonToken */) {
                onSeparator(':');
                scanNext(); // consume colon
                if (!parseValue()) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
                }
            }
            else {
                handleError(5 /* ParseErrorCode.ColonExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
            }
            _jsonPath.pop(); // remove processed property name
            return true;
        }
        function parseObject() {
            onObjectBegin();
            scanNext(); // consume open brace
            let needsComma = false;
            while (_scanner.getToken() !== 2 /* SyntaxKind.CloseBraceToken */ && _scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
                if (_scanner.getToken() === 5 /* SyntaxKind.CommaToken */) {
                    if (!needsComma) {
                        handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
                    }
                    onSeparator(',');
                    scanNext(); // consume comma
                    if (_scanner.getToken() === 2 /* SyntaxKind.CloseBraceToken */ && allowTrailingComma) {
                        break;
                    }
                }
                else if (needsComma) {
                    handleError(6 /* ParseErrorCode.CommaExpected */, [], []);
                }
                if (!parseProperty()) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], [2 /* SyntaxKind.CloseBraceToken */, 5 /* SyntaxKind.CommaToken */]);
                }
                needsComma = true;
            }
            onObjectEnd();
            if (_scanner.getToken() !== 2 /* SyntaxKind.CloseBraceToken */) {
                handleError(7 /* ParseErrorCode.CloseBraceExpected */, [2 /* SyntaxKind.CloseBraceToken */], []);
            }
            else {
                scanNext(); // consume close brace
            }
            return true;
        }
        function parseArray() {
            onArrayBegin();
            scanNext(); // consume open bracket
            let isFirstElement = true;
            let needsComma = false;
            while (_scanner.getToken() !== 4 /* SyntaxKind.CloseBracketToken */ && _scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
                if (_scanner.getToken() === 5 /* SyntaxKind.CommaToken */) {
                    if (!needsComma) {
                        handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
                    }
                    onSeparator(',');
                    scanNext(); // consume comma
                    if (_scanner.getToken() === 4 /* SyntaxKind.CloseBracketToken */ && allowTrailingComma) {
                        break;
                    }
                }
                else if (needsComma) {
                    handleError(6 /* ParseErrorCode.CommaExpected */, [], []);
                }
                if (isFirstElement) {
                    _jsonPath.push(0);
                    isFirstElement = false;
                }
                else {
                    _jsonPath[_jsonPath.length - 1]++;
                }
                if (!parseValue()) {
                    handleError(4 /* ParseErrorCode.ValueExpected */, [], [4 /* SyntaxKind.CloseBracketToken */, 5 /* SyntaxKind.CommaToken */]);
                }
                needsComma = true;
            }
            onArrayEnd();
            if (!isFirstElement) {
                _jsonPath.pop(); // remove array index
            }
            if (_scanner.getToken() !== 4 /* SyntaxKind.CloseBracketToken */) {
                handleError(8 /* ParseErrorCode.CloseBracketExpected */, [4 /* SyntaxKind.CloseBracketToken */], []);
            }
            else {
                scanNext(); // consume close bracket
            }
            return true;
        }
        function parseValue() {
            switch (_scanner.getToken()) {
                case 3 /* SyntaxKind.OpenBracketToken */:
                    return parseArray();
                case 1 /* SyntaxKind.OpenBraceToken */:
                    return parseObject();
                case 10 /* SyntaxKind.StringLiteral */:
                    return parseString(true);
                default:
                    return parseLiteral();
            }
        }
        scanNext();
        if (_scanner.getToken() === 17 /* SyntaxKind.EOF */) {
            if (options.allowEmptyContent) {
                return true;
            }
            handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
            return false;
        }
        if (!parseValue()) {
            handleError(4 /* ParseErrorCode.ValueExpected */, [], []);
            return false;
        }
        if (_scanner.getToken() !== 17 /* SyntaxKind.EOF */) {
            handleError(9 /* ParseErrorCode.EndOfFileExpected */, [], []);
        }
        return true;
    }
    exports.visit = visit;
    /**
     * Takes JSON with JavaScript-style comments and remove
     * them. Optionally replaces every none-newline character
     * of comments with a replaceCharacter
     */
    function stripComments(text, replaceCh) {
        let _scanner = (0, scanner_1.createScanner)(text), parts = [], kind, offset = 0, pos;
        do {
            pos = _scanner.getPosition();
            kind = _scanner.scan();
            switch (kind) {
                case 12 /* SyntaxKind.LineCommentTrivia */:
                case 13 /* SyntaxKind.BlockCommentTrivia */:
                case 17 /* SyntaxKind.EOF */:
                    if (offset !== pos) {
                        parts.push(text.substring(offset, pos));
                    }
                    if (replaceCh !== undefined) {
                        parts.push(_scanner.getTokenValue().replace(/[^\r\n]/g, replaceCh));
                    }
                    offset = _scanner.getPosition();
                    break;
            }
        } while (kind !== 17 /* SyntaxKind.EOF */);
        return parts.join('');
    }
    exports.stripComments = stripComments;
    function getNodeType(value) {
        switch (typeof value) {
            case 'boolean': return 'boolean';
            case 'number': return 'number';
            case 'string': return 'string';
            case 'object': {
                if (!value) {
                    return 'null';
                }
                else if (Array.isArray(value)) {
                    return 'array';
                }
                return 'object';
            }
            default: return 'null';
        }
    }
    exports.getNodeType = getNodeType;
});


/***/ }),

/***/ 8525:
/***/ ((module, exports) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(require, exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.createScanner = void 0;
    /**
     * Creates a JSON scanner on the given text.
     * If ignoreTrivia is set, whitespaces or comments are ignored.
     */
    function createScanner(text, ignoreTrivia = false) {
        const len = text.length;
        let pos = 0, value = '', tokenOffset = 0, token = 16 /* SyntaxKind.Unknown */, lineNumber = 0, lineStartOffset = 0, tokenLineStartOffset = 0, prevTokenLineStartOffset = 0, scanError = 0 /* ScanError.None */;
        function scanHexDigits(count, exact) {
            let digits = 0;
            let value = 0;
            while (digits < count || !exact) {
                let ch = text.charCodeAt(pos);
                if (ch >= 48 /* CharacterCodes._0 */ && ch <= 57 /* CharacterCodes._9 */) {
                    value = value * 16 + ch - 48 /* CharacterCodes._0 */;
                }
                else if (ch >= 65 /* CharacterCodes.A */ && ch <= 70 /* CharacterCodes.F */) {
                    value = value * 16 + ch - 65 /* CharacterCodes.A */ + 10;
                }
                else if (ch >= 97 /* CharacterCodes.a */ && ch <= 102 /* CharacterCodes.f */) {
                    value = value * 16 + ch - 97 /* CharacterCodes.a */ + 10;
                }
                else {
                    break;
                }
                pos++;
                digits++;
            }
            if (digits < count) {
                value = -1;
            }
            return value;
        }
        function setPosition(newPosition) {
            pos = newPosition;
            value = '';
            tokenOffset = 0;
            token = 16 /* SyntaxKind.Unknown */;
            scanError = 0 /* ScanError.None */;
        }
        function scanNumber() {
            let start = pos;
            if (text.charCodeAt(pos) === 48 /* CharacterCodes._0 */) {
                pos++;
            }
            else {
                pos++;
                while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                }
            }
            if (pos < text.length && text.charCodeAt(pos) === 46 /* CharacterCodes.dot */) {
                pos++;
                if (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                    while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                        pos++;
                    }
                }
                else {
                    scanError = 3 /* ScanError.UnexpectedEndOfNumber */;
                    return text.substring(start, pos);
                }
            }
            let end = pos;
            if (pos < text.length && (text.charCodeAt(pos) === 69 /* CharacterCodes.E */ || text.charCodeAt(pos) === 101 /* CharacterCodes.e */)) {
                pos++;
                if (pos < text.length && text.charCodeAt(pos) === 43 /* CharacterCodes.plus */ || text.charCodeAt(pos) === 45 /* CharacterCodes.minus */) {
                    pos++;
                }
                if (pos < text.length && isDigit(text.charCodeAt(pos))) {
                    pos++;
                    while (pos < text.length && isDigit(text.charCodeAt(pos))) {
                        pos++;
                    }
                    end = pos;
                }
                else {
                    scanError = 3 /* ScanError.UnexpectedEndOfNumber */;
                }
            }
            return text.substring(start, end);
        }
        function scanString() {
            let result = '', start = pos;
            while (true) {
                if (pos >= len) {
                    result += text.substring(start, pos);
                    scanError = 2 /* ScanError.UnexpectedEndOfString */;
                    break;
                }
                const ch = text.charCodeAt(pos);
                if (ch === 34 /* CharacterCodes.doubleQuote */) {
                    result += text.substring(start, pos);
                    pos++;
                    break;
                }
                if (ch === 92 /* CharacterCodes.backslash */) {
                    result += text.substring(start, pos);
                    pos++;
                    if (pos >= len) {
                        scanError = 2 /* ScanError.UnexpectedEndOfString */;
                        break;
                    }
                    const ch2 = text.charCodeAt(pos++);
                    switch (ch2) {
                        case 34 /* CharacterCodes.doubleQuote */:
                            result += '\"';
                            break;
                        case 92 /* CharacterCodes.backslash */:
                            result += '\\';
                            break;
                        case 47 /* CharacterCodes.slash */:
                            result += '/';
                            break;
                        case 98 /* CharacterCodes.b */:
                            result += '\b';
                            break;
                        case 102 /* CharacterCodes.f */:
                            result += '\f';
                            break;
                        case 110 /* CharacterCodes.n */:
                            result += '\n';
                            break;
                        case 114 /* CharacterCodes.r */:
                            result += '\r';
                            break;
                        case 116 /* CharacterCodes.t */:
                            result += '\t';
                            break;
                        case 117 /* CharacterCodes.u */:
                            const ch3 = scanHexDigits(4, true);
                            if (ch3 >= 0) {
                                result += String.fromCharCode(ch3);
                            }
                            else {
                                scanError = 4 /* ScanError.InvalidUnicode */;
                            }
                            break;
                        default:
                            scanError = 5 /* ScanError.InvalidEscapeCharacter */;
                    }
                    start = pos;
                    continue;
                }
                if (ch >= 0 && ch <= 0x1f) {
                    if (isLineBreak(ch)) {
                        result += text.substring(start, pos);
                        scanError = 2 /* ScanError.UnexpectedEndOfString */;
                        break;
                    }
                    else {
                        scanError = 6 /* ScanError.InvalidCharacter */;
                        // mark as error but continue with string
                    }
                }
                pos++;
            }
            return result;
        }
        function scanNext() {
            value = '';
            scanError = 0 /* ScanError.None */;
            tokenOffset = pos;
            lineStartOffset = lineNumber;
            prevTokenLineStartOffset = tokenLineStartOffset;
            if (pos >= len) {
                // at the end
                tokenOffset = len;
                return token = 17 /* SyntaxKind.EOF */;
            }
            let code = text.charCodeAt(pos);
            // trivia: whitespace
            if (isWhiteSpace(code)) {
                do {
                    pos++;
                    value += String.fromCharCode(code);
                    code = text.charCodeAt(pos);
                } while (isWhiteSpace(code));
                return token = 15 /* SyntaxKind.Trivia */;
            }
            // trivia: newlines
            if (isLineBreak(code)) {
                pos++;
                value += String.fromCharCode(code);
                if (code === 13 /* CharacterCodes.carriageReturn */ && text.charCodeAt(pos) === 10 /* CharacterCodes.lineFeed */) {
                    pos++;
                    value += '\n';
                }
                lineNumber++;
                tokenLineStartOffset = pos;
                return token = 14 /* SyntaxKind.LineBreakTrivia */;
            }
            switch (code) {
                // tokens: []{}:,
                case 123 /* CharacterCodes.openBrace */:
                    pos++;
                    return token = 1 /* SyntaxKind.OpenBraceToken */;
                case 125 /* CharacterCodes.closeBrace */:
                    pos++;
                    return token = 2 /* SyntaxKind.CloseBraceToken */;
                case 91 /* CharacterCodes.openBracket */:
                    pos++;
                    return token = 3 /* SyntaxKind.OpenBracketToken */;
                case 93 /* CharacterCodes.closeBracket */:
                    pos++;
                    return token = 4 /* SyntaxKind.CloseBracketToken */;
                case 58 /* CharacterCodes.colon */:
                    pos++;
                    return token = 6 /* SyntaxKind.ColonToken */;
                case 44 /* CharacterCodes.comma */:
                    pos++;
                    return token = 5 /* SyntaxKind.CommaToken */;
                // strings
                case 34 /* CharacterCodes.doubleQuote */:
                    pos++;
                    value = scanString();
                    return token = 10 /* SyntaxKind.StringLiteral */;
                // comments
                case 47 /* CharacterCodes.slash */:
                    const start = pos - 1;
                    // Single-line comment
                    if (text.charCodeAt(pos + 1) === 47 /* CharacterCodes.slash */) {
                        pos += 2;
                        while (pos < len) {
                            if (isLineBreak(text.charCodeAt(pos))) {
                                break;
                            }
                            pos++;
                        }
                        value = text.substring(start, pos);
                        return token = 12 /* SyntaxKind.LineCommentTrivia */;
                    }
                    // Multi-line comment
                    if (text.charCodeAt(pos + 1) === 42 /* CharacterCodes.asterisk */) {
                        pos += 2;
                        const safeLength = len - 1; // For lookahead.
                        let commentClosed = false;
                        while (pos < safeLength) {
                            const ch = text.charCodeAt(pos);
                            if (ch === 42 /* CharacterCodes.asterisk */ && text.charCodeAt(pos + 1) === 47 /* CharacterCodes.slash */) {
                                pos += 2;
                                commentClosed = true;
                                break;
                            }
                            pos++;
                            if (isLineBreak(ch)) {
                                if (ch === 13 /* CharacterCodes.carriageReturn */ && text.charCodeAt(pos) === 10 /* CharacterCodes.lineFeed */) {
                                    pos++;
                                }
                                lineNumber++;
                                tokenLineStartOffset = pos;
                            }
                        }
                        if (!commentClosed) {
                            pos++;
                            scanError = 1 /* ScanError.UnexpectedEndOfComment */;
                        }
                        value = text.substring(start, pos);
                        return token = 13 /* SyntaxKind.BlockCommentTrivia */;
                    }
                    // just a single slash
                    value += String.fromCharCode(code);
                    pos++;
                    return token = 16 /* SyntaxKind.Unknown */;
                // numbers
                case 45 /* CharacterCodes.minus */:
                    value += String.fromCharCode(code);
                    pos++;
                    if (pos === len || !isDigit(text.charCodeAt(pos))) {
                        return token = 16 /* SyntaxKind.Unknown */;
                    }
                // found a minus, followed by a number so
                // we fall through to proceed with scanning
                // numbers
                case 48 /* CharacterCodes._0 */:
                case 49 /* CharacterCodes._1 */:
                case 50 /* CharacterCodes._2 */:
                case 51 /* CharacterCodes._3 */:
                case 52 /* CharacterCodes._4 */:
                case 53 /* CharacterCodes._5 */:
                case 54 /* CharacterCodes._6 */:
                case 55 /* CharacterCodes._7 */:
                case 56 /* CharacterCodes._8 */:
                case 57 /* CharacterCodes._9 */:
                    value += scanNumber();
                    return token = 11 /* SyntaxKind.NumericLiteral */;
                // literals and unknown symbols
                default:
                    // is a literal? Read the full word.
                    while (pos < len && isUnknownContentCharacter(code)) {
                        pos++;
                        code = text.charCodeAt(pos);
                    }
                    if (tokenOffset !== pos) {
                        value = text.substring(tokenOffset, pos);
                        // keywords: true, false, null
                        switch (value) {
                            case 'true': return token = 8 /* SyntaxKind.TrueKeyword */;
                            case 'false': return token = 9 /* SyntaxKind.FalseKeyword */;
                            case 'null': return token = 7 /* SyntaxKind.NullKeyword */;
                        }
                        return token = 16 /* SyntaxKind.Unknown */;
                    }
                    // some
                    value += String.fromCharCode(code);
                    pos++;
                    return token = 16 /* SyntaxKind.Unknown */;
            }
        }
        function isUnknownContentCharacter(code) {
            if (isWhiteSpace(code) || isLineBreak(code)) {
                return false;
            }
            switch (code) {
                case 125 /* CharacterCodes.closeBrace */:
                case 93 /* CharacterCodes.closeBracket */:
                case 123 /* CharacterCodes.openBrace */:
                case 91 /* CharacterCodes.openBracket */:
                case 34 /* CharacterCodes.doubleQuote */:
                case 58 /* CharacterCodes.colon */:
                case 44 /* CharacterCodes.comma */:
                case 47 /* CharacterCodes.slash */:
                    return false;
            }
            return true;
        }
        function scanNextNonTrivia() {
            let result;
            do {
                result = scanNext();
            } while (result >= 12 /* SyntaxKind.LineCommentTrivia */ && result <= 15 /* SyntaxKind.Trivia */);
            return result;
        }
        return {
            setPosition: setPosition,
            getPosition: () => pos,
            scan: ignoreTrivia ? scanNextNonTrivia : scanNext,
            getToken: () => token,
            getTokenValue: () => value,
            getTokenOffset: () => tokenOffset,
            getTokenLength: () => pos - tokenOffset,
            getTokenStartLine: () => lineStartOffset,
            getTokenStartCharacter: () => tokenOffset - prevTokenLineStartOffset,
            getTokenError: () => scanError,
        };
    }
    exports.createScanner = createScanner;
    function isWhiteSpace(ch) {
        return ch === 32 /* CharacterCodes.space */ || ch === 9 /* CharacterCodes.tab */;
    }
    function isLineBreak(ch) {
        return ch === 10 /* CharacterCodes.lineFeed */ || ch === 13 /* CharacterCodes.carriageReturn */;
    }
    function isDigit(ch) {
        return ch >= 48 /* CharacterCodes._0 */ && ch <= 57 /* CharacterCodes._9 */;
    }
    var CharacterCodes;
    (function (CharacterCodes) {
        CharacterCodes[CharacterCodes["lineFeed"] = 10] = "lineFeed";
        CharacterCodes[CharacterCodes["carriageReturn"] = 13] = "carriageReturn";
        CharacterCodes[CharacterCodes["space"] = 32] = "space";
        CharacterCodes[CharacterCodes["_0"] = 48] = "_0";
        CharacterCodes[CharacterCodes["_1"] = 49] = "_1";
        CharacterCodes[CharacterCodes["_2"] = 50] = "_2";
        CharacterCodes[CharacterCodes["_3"] = 51] = "_3";
        CharacterCodes[CharacterCodes["_4"] = 52] = "_4";
        CharacterCodes[CharacterCodes["_5"] = 53] = "_5";
        CharacterCodes[CharacterCodes["_6"] = 54] = "_6";
        CharacterCodes[CharacterCodes["_7"] = 55] = "_7";
        CharacterCodes[CharacterCodes["_8"] = 56] = "_8";
        CharacterCodes[CharacterCodes["_9"] = 57] = "_9";
        CharacterCodes[CharacterCodes["a"] = 97] = "a";
        CharacterCodes[CharacterCodes["b"] = 98] = "b";
        CharacterCodes[CharacterCodes["c"] = 99] = "c";
        CharacterCodes[CharacterCodes["d"] = 100] = "d";
        CharacterCodes[CharacterCodes["e"] = 101] = "e";
        CharacterCodes[CharacterCodes["f"] = 102] = "f";
        CharacterCodes[CharacterCodes["g"] = 103] = "g";
        CharacterCodes[CharacterCodes["h"] = 104] = "h";
        CharacterCodes[CharacterCodes["i"] = 105] = "i";
        CharacterCodes[CharacterCodes["j"] = 106] = "j";
        CharacterCodes[CharacterCodes["k"] = 107] = "k";
        CharacterCodes[CharacterCodes["l"] = 108] = "l";
        CharacterCodes[CharacterCodes["m"] = 109] = "m";
        CharacterCodes[CharacterCodes["n"] = 110] = "n";
        CharacterCodes[CharacterCodes["o"] = 111] = "o";
        CharacterCodes[CharacterCodes["p"] = 112] = "p";
        CharacterCodes[CharacterCodes["q"] = 113] = "q";
        CharacterCodes[CharacterCodes["r"] = 114] = "r";
        CharacterCodes[CharacterCodes["s"] = 115] = "s";
        CharacterCodes[CharacterCodes["t"] = 116] = "t";
        CharacterCodes[CharacterCodes["u"] = 117] = "u";
        CharacterCodes[CharacterCodes["v"] = 118] = "v";
        CharacterCodes[CharacterCodes["w"] = 119] = "w";
        CharacterCodes[CharacterCodes["x"] = 120] = "x";
        CharacterCodes[CharacterCodes["y"] = 121] = "y";
        CharacterCodes[CharacterCodes["z"] = 122] = "z";
        CharacterCodes[CharacterCodes["A"] = 65] = "A";
        CharacterCodes[CharacterCodes["B"] = 66] = "B";
        CharacterCodes[CharacterCodes["C"] = 67] = "C";
        CharacterCodes[CharacterCodes["D"] = 68] = "D";
        CharacterCodes[CharacterCodes["E"] = 69] = "E";
        CharacterCodes[CharacterCodes["F"] = 70] = "F";
        CharacterCodes[CharacterCodes["G"] = 71] = "G";
        CharacterCodes[CharacterCodes["H"] = 72] = "H";
        CharacterCodes[CharacterCodes["I"] = 73] = "I";
        CharacterCodes[CharacterCodes["J"] = 74] = "J";
        CharacterCodes[CharacterCodes["K"] = 75] = "K";
        CharacterCodes[CharacterCodes["L"] = 76] = "L";
        CharacterCodes[CharacterCodes["M"] = 77] = "M";
        CharacterCodes[CharacterCodes["N"] = 78] = "N";
        CharacterCodes[CharacterCodes["O"] = 79] = "O";
        CharacterCodes[CharacterCodes["P"] = 80] = "P";
        CharacterCodes[CharacterCodes["Q"] = 81] = "Q";
        CharacterCodes[CharacterCodes["R"] = 82] = "R";
        CharacterCodes[CharacterCodes["S"] = 83] = "S";
        CharacterCodes[CharacterCodes["T"] = 84] = "T";
        CharacterCodes[CharacterCodes["U"] = 85] = "U";
        CharacterCodes[CharacterCodes["V"] = 86] = "V";
        CharacterCodes[CharacterCodes["W"] = 87] = "W";
        CharacterCodes[CharacterCodes["X"] = 88] = "X";
        CharacterCodes[CharacterCodes["Y"] = 89] = "Y";
        CharacterCodes[CharacterCodes["Z"] = 90] = "Z";
        CharacterCodes[CharacterCodes["asterisk"] = 42] = "asterisk";
        CharacterCodes[CharacterCodes["backslash"] = 92] = "backslash";
        CharacterCodes[CharacterCodes["closeBrace"] = 125] = "closeBrace";
        CharacterCodes[CharacterCodes["closeBracket"] = 93] = "closeBracket";
        CharacterCodes[CharacterCodes["colon"] = 58] = "colon";
        CharacterCodes[CharacterCodes["comma"] = 44] = "comma";
        CharacterCodes[CharacterCodes["dot"] = 46] = "dot";
        CharacterCodes[CharacterCodes["doubleQuote"] = 34] = "doubleQuote";
        CharacterCodes[CharacterCodes["minus"] = 45] = "minus";
        CharacterCodes[CharacterCodes["openBrace"] = 123] = "openBrace";
        CharacterCodes[CharacterCodes["openBracket"] = 91] = "openBracket";
        CharacterCodes[CharacterCodes["plus"] = 43] = "plus";
        CharacterCodes[CharacterCodes["slash"] = 47] = "slash";
        CharacterCodes[CharacterCodes["formFeed"] = 12] = "formFeed";
        CharacterCodes[CharacterCodes["tab"] = 9] = "tab";
    })(CharacterCodes || (CharacterCodes = {}));
});


/***/ }),

/***/ 4579:
/***/ ((module, exports) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(require, exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports"], factory);
    }
})(function () {
    "use strict";
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.supportedEols = exports.cachedBreakLinesWithSpaces = exports.cachedSpaces = void 0;
    exports.cachedSpaces = new Array(20).fill(0).map((_, index) => {
        return ' '.repeat(index);
    });
    const maxCachedValues = 200;
    exports.cachedBreakLinesWithSpaces = {
        ' ': {
            '\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\n' + ' '.repeat(index);
            }),
            '\r': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r' + ' '.repeat(index);
            }),
            '\r\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r\n' + ' '.repeat(index);
            }),
        },
        '\t': {
            '\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\n' + '\t'.repeat(index);
            }),
            '\r': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r' + '\t'.repeat(index);
            }),
            '\r\n': new Array(maxCachedValues).fill(0).map((_, index) => {
                return '\r\n' + '\t'.repeat(index);
            }),
        }
    };
    exports.supportedEols = ['\n', '\r', '\r\n'];
});


/***/ }),

/***/ 9547:
/***/ ((module, exports, __nccwpck_require__) => {

(function (factory) {
    if ( true && typeof module.exports === "object") {
        var v = factory(require, exports);
        if (v !== undefined) module.exports = v;
    }
    else if (typeof define === "function" && define.amd) {
        define(["require", "exports", "./impl/format", "./impl/edit", "./impl/scanner", "./impl/parser"], factory);
    }
})(function () {
    /*---------------------------------------------------------------------------------------------
     *  Copyright (c) Microsoft Corporation. All rights reserved.
     *  Licensed under the MIT License. See License.txt in the project root for license information.
     *--------------------------------------------------------------------------------------------*/
    'use strict';
    Object.defineProperty(exports, "__esModule", ({ value: true }));
    exports.applyEdits = exports.modify = exports.format = exports.printParseErrorCode = exports.ParseErrorCode = exports.stripComments = exports.visit = exports.getNodeValue = exports.getNodePath = exports.findNodeAtOffset = exports.findNodeAtLocation = exports.parseTree = exports.parse = exports.getLocation = exports.SyntaxKind = exports.ScanError = exports.createScanner = void 0;
    const formatter = __nccwpck_require__(6612);
    const edit = __nccwpck_require__(4807);
    const scanner = __nccwpck_require__(8525);
    const parser = __nccwpck_require__(5152);
    /**
     * Creates a JSON scanner on the given text.
     * If ignoreTrivia is set, whitespaces or comments are ignored.
     */
    exports.createScanner = scanner.createScanner;
    var ScanError;
    (function (ScanError) {
        ScanError[ScanError["None"] = 0] = "None";
        ScanError[ScanError["UnexpectedEndOfComment"] = 1] = "UnexpectedEndOfComment";
        ScanError[ScanError["UnexpectedEndOfString"] = 2] = "UnexpectedEndOfString";
        ScanError[ScanError["UnexpectedEndOfNumber"] = 3] = "UnexpectedEndOfNumber";
        ScanError[ScanError["InvalidUnicode"] = 4] = "InvalidUnicode";
        ScanError[ScanError["InvalidEscapeCharacter"] = 5] = "InvalidEscapeCharacter";
        ScanError[ScanError["InvalidCharacter"] = 6] = "InvalidCharacter";
    })(ScanError || (exports.ScanError = ScanError = {}));
    var SyntaxKind;
    (function (SyntaxKind) {
        SyntaxKind[SyntaxKind["OpenBraceToken"] = 1] = "OpenBraceToken";
        SyntaxKind[SyntaxKind["CloseBraceToken"] = 2] = "CloseBraceToken";
        SyntaxKind[SyntaxKind["OpenBracketToken"] = 3] = "OpenBracketToken";
        SyntaxKind[SyntaxKind["CloseBracketToken"] = 4] = "CloseBracketToken";
        SyntaxKind[SyntaxKind["CommaToken"] = 5] = "CommaToken";
        SyntaxKind[SyntaxKind["ColonToken"] = 6] = "ColonToken";
        SyntaxKind[SyntaxKind["NullKeyword"] = 7] = "NullKeyword";
        SyntaxKind[SyntaxKind["TrueKeyword"] = 8] = "TrueKeyword";
        SyntaxKind[SyntaxKind["FalseKeyword"] = 9] = "FalseKeyword";
        SyntaxKind[SyntaxKind["StringLiteral"] = 10] = "StringLiteral";
        SyntaxKind[SyntaxKind["NumericLiteral"] = 11] = "NumericLiteral";
        SyntaxKind[SyntaxKind["LineCommentTrivia"] = 12] = "LineCommentTrivia";
        SyntaxKind[SyntaxKind["BlockCommentTrivia"] = 13] = "BlockCommentTrivia";
        SyntaxKind[SyntaxKind["LineBreakTrivia"] = 14] = "LineBreakTrivia";
        SyntaxKind[SyntaxKind["Trivia"] = 15] = "Trivia";
        SyntaxKind[SyntaxKind["Unknown"] = 16] = "Unknown";
        SyntaxKind[SyntaxKind["EOF"] = 17] = "EOF";
    })(SyntaxKind || (exports.SyntaxKind = SyntaxKind = {}));
    /**
     * For a given offset, evaluate the location in the JSON document. Each segment in the location path is either a property name or an array index.
     */
    exports.getLocation = parser.getLocation;
    /**
     * Parses the given text and returns the object the JSON content represents. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     * Therefore, always check the errors list to find out if the input was valid.
     */
    exports.parse = parser.parse;
    /**
     * Parses the given text and returns a tree representation the JSON content. On invalid input, the parser tries to be as fault tolerant as possible, but still return a result.
     */
    exports.parseTree = parser.parseTree;
    /**
     * Finds the node at the given path in a JSON DOM.
     */
    exports.findNodeAtLocation = parser.findNodeAtLocation;
    /**
     * Finds the innermost node at the given offset. If includeRightBound is set, also finds nodes that end at the given offset.
     */
    exports.findNodeAtOffset = parser.findNodeAtOffset;
    /**
     * Gets the JSON path of the given JSON DOM node
     */
    exports.getNodePath = parser.getNodePath;
    /**
     * Evaluates the JavaScript object of the given JSON DOM node
     */
    exports.getNodeValue = parser.getNodeValue;
    /**
     * Parses the given text and invokes the visitor functions for each object, array and literal reached.
     */
    exports.visit = parser.visit;
    /**
     * Takes JSON with JavaScript-style comments and remove
     * them. Optionally replaces every none-newline character
     * of comments with a replaceCharacter
     */
    exports.stripComments = parser.stripComments;
    var ParseErrorCode;
    (function (ParseErrorCode) {
        ParseErrorCode[ParseErrorCode["InvalidSymbol"] = 1] = "InvalidSymbol";
        ParseErrorCode[ParseErrorCode["InvalidNumberFormat"] = 2] = "InvalidNumberFormat";
        ParseErrorCode[ParseErrorCode["PropertyNameExpected"] = 3] = "PropertyNameExpected";
        ParseErrorCode[ParseErrorCode["ValueExpected"] = 4] = "ValueExpected";
        ParseErrorCode[ParseErrorCode["ColonExpected"] = 5] = "ColonExpected";
        ParseErrorCode[ParseErrorCode["CommaExpected"] = 6] = "CommaExpected";
        ParseErrorCode[ParseErrorCode["CloseBraceExpected"] = 7] = "CloseBraceExpected";
        ParseErrorCode[ParseErrorCode["CloseBracketExpected"] = 8] = "CloseBracketExpected";
        ParseErrorCode[ParseErrorCode["EndOfFileExpected"] = 9] = "EndOfFileExpected";
        ParseErrorCode[ParseErrorCode["InvalidCommentToken"] = 10] = "InvalidCommentToken";
        ParseErrorCode[ParseErrorCode["UnexpectedEndOfComment"] = 11] = "UnexpectedEndOfComment";
        ParseErrorCode[ParseErrorCode["UnexpectedEndOfString"] = 12] = "UnexpectedEndOfString";
        ParseErrorCode[ParseErrorCode["UnexpectedEndOfNumber"] = 13] = "UnexpectedEndOfNumber";
        ParseErrorCode[ParseErrorCode["InvalidUnicode"] = 14] = "InvalidUnicode";
        ParseErrorCode[ParseErrorCode["InvalidEscapeCharacter"] = 15] = "InvalidEscapeCharacter";
        ParseErrorCode[ParseErrorCode["InvalidCharacter"] = 16] = "InvalidCharacter";
    })(ParseErrorCode || (exports.ParseErrorCode = ParseErrorCode = {}));
    function printParseErrorCode(code) {
        switch (code) {
            case 1 /* ParseErrorCode.InvalidSymbol */: return 'InvalidSymbol';
            case 2 /* ParseErrorCode.InvalidNumberFormat */: return 'InvalidNumberFormat';
            case 3 /* ParseErrorCode.PropertyNameExpected */: return 'PropertyNameExpected';
            case 4 /* ParseErrorCode.ValueExpected */: return 'ValueExpected';
            case 5 /* ParseErrorCode.ColonExpected */: return 'ColonExpected';
            case 6 /* ParseErrorCode.CommaExpected */: return 'CommaExpected';
            case 7 /* ParseErrorCode.CloseBraceExpected */: return 'CloseBraceExpected';
            case 8 /* ParseErrorCode.CloseBracketExpected */: return 'CloseBracketExpected';
            case 9 /* ParseErrorCode.EndOfFileExpected */: return 'EndOfFileExpected';
            case 10 /* ParseErrorCode.InvalidCommentToken */: return 'InvalidCommentToken';
            case 11 /* ParseErrorCode.UnexpectedEndOfComment */: return 'UnexpectedEndOfComment';
            case 12 /* ParseErrorCode.UnexpectedEndOfString */: return 'UnexpectedEndOfString';
            case 13 /* ParseErrorCode.UnexpectedEndOfNumber */: return 'UnexpectedEndOfNumber';
            case 14 /* ParseErrorCode.InvalidUnicode */: return 'InvalidUnicode';
            case 15 /* ParseErrorCode.InvalidEscapeCharacter */: return 'InvalidEscapeCharacter';
            case 16 /* ParseErrorCode.InvalidCharacter */: return 'InvalidCharacter';
        }
        return '<unknown ParseErrorCode>';
    }
    exports.printParseErrorCode = printParseErrorCode;
    /**
     * Computes the edit operations needed to format a JSON document.
     *
     * @param documentText The input text
     * @param range The range to format or `undefined` to format the full content
     * @param options The formatting options
     * @returns The edit operations describing the formatting changes to the original document following the format described in {@linkcode EditResult}.
     * To apply the edit operations to the input, use {@linkcode applyEdits}.
     */
    function format(documentText, range, options) {
        return formatter.format(documentText, range, options);
    }
    exports.format = format;
    /**
     * Computes the edit operations needed to modify a value in the JSON document.
     *
     * @param documentText The input text
     * @param path The path of the value to change. The path represents either to the document root, a property or an array item.
     * If the path points to an non-existing property or item, it will be created.
     * @param value The new value for the specified property or item. If the value is undefined,
     * the property or item will be removed.
     * @param options Options
     * @returns The edit operations describing the changes to the original document, following the format described in {@linkcode EditResult}.
     * To apply the edit operations to the input, use {@linkcode applyEdits}.
     */
    function modify(text, path, value, options) {
        return edit.setProperty(text, path, value, options);
    }
    exports.modify = modify;
    /**
     * Applies edits to an input string.
     * @param text The input text
     * @param edits Edit operations following the format described in {@linkcode EditResult}.
     * @returns The text with the applied edits.
     * @throws An error if the edit operations are not well-formed as described in {@linkcode EditResult}.
     */
    function applyEdits(text, edits) {
        let sortedEdits = edits.slice(0).sort((a, b) => {
            const diff = a.offset - b.offset;
            if (diff === 0) {
                return a.length - b.length;
            }
            return diff;
        });
        let lastModifiedOffset = text.length;
        for (let i = sortedEdits.length - 1; i >= 0; i--) {
            let e = sortedEdits[i];
            if (e.offset + e.length <= lastModifiedOffset) {
                text = edit.applyEdit(text, e);
            }
            else {
                throw new Error('Overlapping edit');
            }
            lastModifiedOffset = e.offset;
        }
        return text;
    }
    exports.applyEdits = applyEdits;
});


/***/ }),

/***/ 2613:
/***/ ((module) => {

"use strict";
module.exports = require("assert");

/***/ }),

/***/ 181:
/***/ ((module) => {

"use strict";
module.exports = require("buffer");

/***/ }),

/***/ 5317:
/***/ ((module) => {

"use strict";
module.exports = require("child_process");

/***/ }),

/***/ 6982:
/***/ ((module) => {

"use strict";
module.exports = require("crypto");

/***/ }),

/***/ 4434:
/***/ ((module) => {

"use strict";
module.exports = require("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

"use strict";
module.exports = require("fs");

/***/ }),

/***/ 8611:
/***/ ((module) => {

"use strict";
module.exports = require("http");

/***/ }),

/***/ 5692:
/***/ ((module) => {

"use strict";
module.exports = require("https");

/***/ }),

/***/ 9278:
/***/ ((module) => {

"use strict";
module.exports = require("net");

/***/ }),

/***/ 4589:
/***/ ((module) => {

"use strict";
module.exports = require("node:assert");

/***/ }),

/***/ 6698:
/***/ ((module) => {

"use strict";
module.exports = require("node:async_hooks");

/***/ }),

/***/ 4573:
/***/ ((module) => {

"use strict";
module.exports = require("node:buffer");

/***/ }),

/***/ 7540:
/***/ ((module) => {

"use strict";
module.exports = require("node:console");

/***/ }),

/***/ 7598:
/***/ ((module) => {

"use strict";
module.exports = require("node:crypto");

/***/ }),

/***/ 3053:
/***/ ((module) => {

"use strict";
module.exports = require("node:diagnostics_channel");

/***/ }),

/***/ 610:
/***/ ((module) => {

"use strict";
module.exports = require("node:dns");

/***/ }),

/***/ 8474:
/***/ ((module) => {

"use strict";
module.exports = require("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

"use strict";
module.exports = require("node:fs");

/***/ }),

/***/ 7067:
/***/ ((module) => {

"use strict";
module.exports = require("node:http");

/***/ }),

/***/ 2467:
/***/ ((module) => {

"use strict";
module.exports = require("node:http2");

/***/ }),

/***/ 7030:
/***/ ((module) => {

"use strict";
module.exports = require("node:net");

/***/ }),

/***/ 8161:
/***/ ((module) => {

"use strict";
module.exports = require("node:os");

/***/ }),

/***/ 6760:
/***/ ((module) => {

"use strict";
module.exports = require("node:path");

/***/ }),

/***/ 643:
/***/ ((module) => {

"use strict";
module.exports = require("node:perf_hooks");

/***/ }),

/***/ 1792:
/***/ ((module) => {

"use strict";
module.exports = require("node:querystring");

/***/ }),

/***/ 481:
/***/ ((module) => {

"use strict";
module.exports = require("node:readline");

/***/ }),

/***/ 7075:
/***/ ((module) => {

"use strict";
module.exports = require("node:stream");

/***/ }),

/***/ 8500:
/***/ ((module) => {

"use strict";
module.exports = require("node:timers/promises");

/***/ }),

/***/ 1692:
/***/ ((module) => {

"use strict";
module.exports = require("node:tls");

/***/ }),

/***/ 3136:
/***/ ((module) => {

"use strict";
module.exports = require("node:url");

/***/ }),

/***/ 7975:
/***/ ((module) => {

"use strict";
module.exports = require("node:util");

/***/ }),

/***/ 3429:
/***/ ((module) => {

"use strict";
module.exports = require("node:util/types");

/***/ }),

/***/ 5919:
/***/ ((module) => {

"use strict";
module.exports = require("node:worker_threads");

/***/ }),

/***/ 8522:
/***/ ((module) => {

"use strict";
module.exports = require("node:zlib");

/***/ }),

/***/ 857:
/***/ ((module) => {

"use strict";
module.exports = require("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

"use strict";
module.exports = require("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

"use strict";
module.exports = require("process");

/***/ }),

/***/ 3193:
/***/ ((module) => {

"use strict";
module.exports = require("string_decoder");

/***/ }),

/***/ 3557:
/***/ ((module) => {

"use strict";
module.exports = require("timers");

/***/ }),

/***/ 4756:
/***/ ((module) => {

"use strict";
module.exports = require("tls");

/***/ }),

/***/ 9023:
/***/ ((module) => {

"use strict";
module.exports = require("util");

/***/ })

/******/ 	});
/************************************************************************/
/******/ 	// The module cache
/******/ 	var __webpack_module_cache__ = {};
/******/ 	
/******/ 	// The require function
/******/ 	function __nccwpck_require__(moduleId) {
/******/ 		// Check if module is in cache
/******/ 		var cachedModule = __webpack_module_cache__[moduleId];
/******/ 		if (cachedModule !== undefined) {
/******/ 			return cachedModule.exports;
/******/ 		}
/******/ 		// Create a new module (and put it into the cache)
/******/ 		var module = __webpack_module_cache__[moduleId] = {
/******/ 			// no module.id needed
/******/ 			// no module.loaded needed
/******/ 			exports: {}
/******/ 		};
/******/ 	
/******/ 		// Execute the module function
/******/ 		var threw = true;
/******/ 		try {
/******/ 			__webpack_modules__[moduleId].call(module.exports, module, module.exports, __nccwpck_require__);
/******/ 			threw = false;
/******/ 		} finally {
/******/ 			if(threw) delete __webpack_module_cache__[moduleId];
/******/ 		}
/******/ 	
/******/ 		// Return the exports of the module
/******/ 		return module.exports;
/******/ 	}
/******/ 	
/******/ 	// expose the modules object (__webpack_modules__)
/******/ 	__nccwpck_require__.m = __webpack_modules__;
/******/ 	
/************************************************************************/
/******/ 	/* webpack/runtime/asset-relocator-loader */
/******/ 	if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = __dirname + "/";
/******/ 	
/******/ 	/* webpack/runtime/compat get default export */
/******/ 	(() => {
/******/ 		// getDefaultExport function for compatibility with non-harmony modules
/******/ 		__nccwpck_require__.n = (module) => {
/******/ 			var getter = module && module.__esModule ?
/******/ 				() => (module['default']) :
/******/ 				() => (module);
/******/ 			__nccwpck_require__.d(getter, { a: getter });
/******/ 			return getter;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/create fake namespace object */
/******/ 	(() => {
/******/ 		var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 		var leafPrototypes;
/******/ 		// create a fake namespace object
/******/ 		// mode & 1: value is a module id, require it
/******/ 		// mode & 2: merge all properties of value into the ns
/******/ 		// mode & 4: return value when already ns object
/******/ 		// mode & 16: return value when it's Promise-like
/******/ 		// mode & 8|1: behave like require
/******/ 		__nccwpck_require__.t = function(value, mode) {
/******/ 			if(mode & 1) value = this(value);
/******/ 			if(mode & 8) return value;
/******/ 			if(typeof value === 'object' && value) {
/******/ 				if((mode & 4) && value.__esModule) return value;
/******/ 				if((mode & 16) && typeof value.then === 'function') return value;
/******/ 			}
/******/ 			var ns = Object.create(null);
/******/ 			__nccwpck_require__.r(ns);
/******/ 			var def = {};
/******/ 			leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 			for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 				Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 			}
/******/ 			def['default'] = () => (value);
/******/ 			__nccwpck_require__.d(ns, def);
/******/ 			return ns;
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/define property getters */
/******/ 	(() => {
/******/ 		// define getter functions for harmony exports
/******/ 		__nccwpck_require__.d = (exports, definition) => {
/******/ 			for(var key in definition) {
/******/ 				if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 					Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 				}
/******/ 			}
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/ensure chunk */
/******/ 	(() => {
/******/ 		__nccwpck_require__.f = {};
/******/ 		// This file contains only the entry chunk.
/******/ 		// The chunk loading function for additional chunks
/******/ 		__nccwpck_require__.e = (chunkId) => {
/******/ 			return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 				__nccwpck_require__.f[key](chunkId, promises);
/******/ 				return promises;
/******/ 			}, []));
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/get javascript chunk filename */
/******/ 	(() => {
/******/ 		// This function allow to reference async chunks
/******/ 		__nccwpck_require__.u = (chunkId) => {
/******/ 			// return url for filenames based on template
/******/ 			return "" + chunkId + ".index.js";
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/hasOwnProperty shorthand */
/******/ 	(() => {
/******/ 		__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/make namespace object */
/******/ 	(() => {
/******/ 		// define __esModule on exports
/******/ 		__nccwpck_require__.r = (exports) => {
/******/ 			if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 				Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 			}
/******/ 			Object.defineProperty(exports, '__esModule', { value: true });
/******/ 		};
/******/ 	})();
/******/ 	
/******/ 	/* webpack/runtime/require chunk loading */
/******/ 	(() => {
/******/ 		// no baseURI
/******/ 		
/******/ 		// object to store loaded chunks
/******/ 		// "1" means "loaded", otherwise not loaded yet
/******/ 		var installedChunks = {
/******/ 			792: 1
/******/ 		};
/******/ 		
/******/ 		// no on chunks loaded
/******/ 		
/******/ 		var installChunk = (chunk) => {
/******/ 			var moreModules = chunk.modules, chunkIds = chunk.ids, runtime = chunk.runtime;
/******/ 			for(var moduleId in moreModules) {
/******/ 				if(__nccwpck_require__.o(moreModules, moduleId)) {
/******/ 					__nccwpck_require__.m[moduleId] = moreModules[moduleId];
/******/ 				}
/******/ 			}
/******/ 			if(runtime) runtime(__nccwpck_require__);
/******/ 			for(var i = 0; i < chunkIds.length; i++)
/******/ 				installedChunks[chunkIds[i]] = 1;
/******/ 		
/******/ 		};
/******/ 		
/******/ 		// require() chunk loading for javascript
/******/ 		__nccwpck_require__.f.require = (chunkId, promises) => {
/******/ 			// "1" is the signal for "already loaded"
/******/ 			if(!installedChunks[chunkId]) {
/******/ 				if(true) { // all chunks have JS
/******/ 					installChunk(require("./" + __nccwpck_require__.u(chunkId)));
/******/ 				} else installedChunks[chunkId] = 1;
/******/ 			}
/******/ 		};
/******/ 		
/******/ 		// no external install chunk
/******/ 		
/******/ 		// no HMR
/******/ 		
/******/ 		// no HMR manifest
/******/ 	})();
/******/ 	
/************************************************************************/
var __webpack_exports__ = {};
// This entry need to be wrapped in an IIFE because it need to be in strict mode.
(() => {
"use strict";

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: ./lib/errors.js
var errors = __nccwpck_require__(2357);
// EXTERNAL MODULE: ./lib/report/failure.js
var failure = __nccwpck_require__(4581);
// EXTERNAL MODULE: ./lib/syntax/spelling.js
var spelling = __nccwpck_require__(1002);
// EXTERNAL MODULE: ./lib/terminal.js
var terminal = __nccwpck_require__(2062);
// EXTERNAL MODULE: ./lib/version.js + 1 modules
var version = __nccwpck_require__(9676);
// EXTERNAL MODULE: external "node:util"
var external_node_util_ = __nccwpck_require__(7975);
;// CONCATENATED MODULE: ./lib/cli/command.js



class Arguments {
    operands = [];
    values = new Map();
    constructor(command, argv) {
        const flags = new Map(Object.entries({ ...command.flags, help: { short: "h", help: "" } }));
        const options = Object.fromEntries([...flags].map(([name, { value, choices, short }]) => [name, { type: value || choices ? "string" : "boolean", ...(short && { short }) }]));
        for (const token of (0,external_node_util_.parseArgs)({ args: [...argv], options, strict: false, tokens: true }).tokens) {
            if (token.kind === "positional")
                this.operands.push(token.value);
            if (token.kind !== "option")
                continue;
            const flag = flags.get(token.name);
            if (!flag)
                throw new errors/* GateError */.ue(`unknown option ${token.rawName}; the nearest is --${(0,spelling/* nearest */.p)(token.name, flags.keys())}`);
            const takesValue = options[token.name]?.type === "string";
            if (takesValue && (!token.value || (!token.inlineValue && token.value.startsWith("--"))))
                throw new errors/* GateError */.ue(`${token.rawName} needs a value`);
            if (!takesValue && token.value !== undefined)
                throw new errors/* GateError */.ue(`${token.rawName} takes no value`);
            if (flag.choices)
                (0,errors/* choose */.Sw)(token.rawName, token.value ?? "", flag.choices);
            this.values.set(token.name, [...(flag.repeatable ? this.all(token.name) : []), token.value ?? ""]);
        }
        const [least, most] = command.operands;
        if (!this.has("help") && (this.operands.length < least || this.operands.length > most))
            throw new errors/* GateError */.ue(`usage: agent-gate ${command.usage}`);
    }
    has(name) {
        return this.values.has(name);
    }
    get(name) {
        return this.values.get(name)?.[0];
    }
    all(name) {
        return this.values.get(name) ?? [];
    }
}
function helpOf({ usage, description, flags }) {
    const rows = Object.entries(flags).map(([name, { value, choices, help }]) => [`--${name} ${choices?.join("|") ?? value ?? ""}`.trimEnd(), help]);
    const lines = rows.map(([flag, help]) => (flag.length > 24 ? `  ${flag}\n${" ".repeat(28)}${help}` : `  ${flag.padEnd(26)}${help}`));
    return `Usage: agent-gate ${usage}\n\n${description}\n${lines.length ? `\n${lines.join("\n")}\n` : ""}`;
}

// EXTERNAL MODULE: ./lib/cli/commands/check.js
var check = __nccwpck_require__(3552);
;// CONCATENATED MODULE: ./lib/cli/cli.js








const COMMANDS = new Map([
    ["check", ["check a repository (the default)", async () => check/* check */.z6]],
    ["hook", ["check what is being committed or pushed", async () => check/* hook */.A_]],
    ["can", ["say what Claude Code decides about one call", async () => (await __nccwpck_require__.e(/* import() */ 154).then(__nccwpck_require__.bind(__nccwpck_require__, 9154))).can]],
    ["map", ["show what the agent may do here, with a score", async () => (await __nccwpck_require__.e(/* import() */ 414).then(__nccwpck_require__.bind(__nccwpck_require__, 7414))).map]],
    ["init", ["set a repository up", async () => (await Promise.all(/* import() */[__nccwpck_require__.e(291), __nccwpck_require__.e(64)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4064))).init]],
    ["fix", ["repair what can be repaired", async () => (await Promise.all(/* import() */[__nccwpck_require__.e(291), __nccwpck_require__.e(292)]).then(__nccwpck_require__.bind(__nccwpck_require__, 7292))).fix]],
    ["generate", ["print settings that satisfy a policy", async () => (await __nccwpck_require__.e(/* import() */ 759).then(__nccwpck_require__.bind(__nccwpck_require__, 1759))).generate]],
    ["machine", ["check your own effective configuration", async () => (await __nccwpck_require__.e(/* import() */ 630).then(__nccwpck_require__.bind(__nccwpck_require__, 7630))).machine]],
    ["audit", ["check every repository of an organisation", async () => (await Promise.all(/* import() */[__nccwpck_require__.e(119), __nccwpck_require__.e(845), __nccwpck_require__.e(100), __nccwpck_require__.e(134), __nccwpck_require__.e(995)]).then(__nccwpck_require__.bind(__nccwpck_require__, 9507))).audit]],
    ["rules", ["list the rules", async () => (await Promise.all(/* import() */[__nccwpck_require__.e(727), __nccwpck_require__.e(795)]).then(__nccwpck_require__.bind(__nccwpck_require__, 795))).rules]],
    ["explain", ["explain one rule", async () => (await Promise.all(/* import() */[__nccwpck_require__.e(727), __nccwpck_require__.e(795)]).then(__nccwpck_require__.bind(__nccwpck_require__, 795))).explain]],
    ["demo", ["show findings for a made-up repository", async () => (await __nccwpck_require__.e(/* import() */ 549).then(__nccwpck_require__.bind(__nccwpck_require__, 1549))).demo]],
]);
async function runCli(argv) {
    try {
        return await dispatch(argv);
    }
    catch (error) {
        process.stderr.write(`agent-gate: ${(0,failure/* describeFailure */.I)(error)}\n`);
        return 2;
    }
}
async function dispatch(argv) {
    const [first = "", ...rest] = argv;
    if (first === "--version" || first === "-v") {
        (0,terminal/* print */.yy)(`${version/* VERSION */.x}\n`);
        return 0;
    }
    if (first === "help")
        return dispatch([...rest, "--help"]);
    const named = COMMANDS.get(first);
    const meant = !named && /^\w+$/.test(first) && !(0,external_node_fs_.existsSync)(first) ? (0,spelling/* misspellingOf */.h)(first, COMMANDS.keys()) : undefined;
    if (meant)
        throw new errors/* GateError */.ue(`${first} is neither a command nor a folder; the nearest command is ${meant}`);
    const command = named ? await named[1]() : check/* check */.z6;
    const args = new Arguments(command, named ? rest : argv);
    if (!args.has("help"))
        return command.run(args);
    (0,terminal/* print */.yy)(named ? helpOf(command) : overview());
    return 0;
}
function overview() {
    const commands = [...COMMANDS].map(([name, [summary]]) => `  ${name.padEnd(10)}${summary}`);
    return `${helpOf(check/* check */.z6)}\nCommands (each takes --help):\n${commands.join("\n")}\n\nExit codes: 0 passed, 1 the policy failed, 2 could not check. --version prints the version.\n`;
}

;// CONCATENATED MODULE: ./lib/main.js

const isAction = process.argv.length <= 2 && ["INPUT_MODE", "INPUT_FAIL-ON"].some((name) => name in process.env);
process.exitCode = 2;
void (isAction ? __nccwpck_require__.e(/* import() */ 537).then(__nccwpck_require__.bind(__nccwpck_require__, 5537)).then(({ runAction }) => runAction()) : runCli(process.argv.slice(2))).then((status) => {
    process.exitCode = status;
});

})();

module.exports = __webpack_exports__;
/******/ })()
;