import { type Document, placeIn } from "../../agents/document.js";
import { uniqueBy } from "../../collections.js";
import { formatCount } from "../../limits.js";
import { code } from "../../prose.js";
import type { Survey } from "../../survey/survey.js";
import { spanOfMatch, withoutCode } from "../../syntax/front-matter.js";
import type { Check, Violation } from "../check.js";
import { isMemory } from "./imports.js";

const SHORTEST_DUPLICATE = 80;
const PLACEHOLDER =
  /^[ \t>*-]*(?:TODO|TBD|FIXME)(?::.*|\.?[ \t]*)$|\[(?:TODO|TBD|insert |describe |your |add )[^\]\n]{0,60}\](?![(:[])|<(?:insert|describe|your)[ -][^>\n]{0,60}>|lorem ipsum/gim;

/** A rough count that needs no tokenizer: four characters of English, or one of most other scripts. */
export function estimateTokens(text: string): number {
  const wide = text.length - text.replace(/[^\0-\u052f]/g, "").length;
  return Math.ceil((text.length - wide) / 4 + wide);
}

/** The files that steer a session or an agent, as opposed to reference material. */
function steering(survey: Survey): Document[] {
  return uniqueBy(
    survey.documents.filter(
      (document) => isMemory(document) || document.kind === "skill" || document.kind === "subagent",
    ),
    ({ path }) => path,
  );
}

function bodyOf({ text, bodyStart }: Document): string {
  return " ".repeat(bodyStart) + text.slice(bodyStart);
}

export const oversizedInstructions: Check = ({ survey, rule }) =>
  steering(survey).flatMap((document) => {
    const most = Number(rule.options[isMemory(document) ? "max-tokens" : "max-skill-tokens"]);
    const tokens = estimateTokens(document.text);
    return tokens > most
      ? [
          {
            at: placeIn(document),
            subject: "size",
            message: `this file is about ${formatCount(tokens)} tokens, over the policy's ${formatCount(most)}`,
          },
        ]
      : [];
  });

export const duplicateInstructions: Check = ({ survey }) => {
  const first = new Map<string, Document>();
  // Files that only load for different folders never meet in one context.
  return steering(survey)
    .filter(isMemory)
    .flatMap((document) => {
      const repeats = [...bodyOf(document).matchAll(/\S.*(?:\r?\n[ \t]*(?![-*#\s]|\d+\.).*){0,200}/g)].flatMap(
        (paragraph): Violation[] => {
          const words = paragraph[0]
            .toLowerCase()
            .replace(/^[-*\d.]+ /, "")
            .replace(/\s+/g, " ")
            .trim();
          if (words.length < SHORTEST_DUPLICATE) return [];
          const earlier = first.get(`${document.project} ${words}`) ?? first.get(` ${words}`);
          first.set(`${document.project} ${words}`, earlier ?? document);
          const where = earlier === document ? "earlier in this file" : `in ${code(earlier?.path ?? "")}`;
          return earlier
            ? [
                {
                  at: placeIn(document, spanOfMatch(paragraph)),
                  subject: earlier.path,
                  message: `this passage is also ${where}, so the model reads it twice`,
                },
              ]
            : [];
        },
      );
      return uniqueBy(repeats, ({ subject }) => subject);
    });
};

export const unfinishedInstructions: Check = ({ survey }) =>
  steering(survey).flatMap((document) => {
    const body = bodyOf(document);
    const prose = withoutCode(body);
    const headings = [...prose.matchAll(/^(#{1,6}) .*/gm)];
    const empty = headings.filter((heading, index) => {
      const next = headings[index + 1];
      const isParent = next !== undefined && (next[1] ?? "").length > (heading[1] ?? "").length;
      return !isParent && !body.slice(heading.index + heading[0].length, next?.index).trim();
    });
    const report = (match: RegExpMatchArray, message: string): Violation => ({
      at: placeIn(document, spanOfMatch(match)),
      subject: match[0].trim(),
      message,
    });
    // A skill often holds a template for the model to fill in.
    const placeholders = isMemory(document) ? [...prose.matchAll(PLACEHOLDER)] : [];
    return [
      ...empty.map((heading) => report(heading, "this section is empty")),
      ...placeholders.map((match) => report(match, `${code(match[0].trim())} was never filled in`)),
    ];
  });
