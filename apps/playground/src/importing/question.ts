// A reader's message ends by advising flags, as in: give --ignore "Age" to leave it out, or --keep "Age".
// The page asks the first part as a question, and offers each flag and value as an answer.

import { CATALOGUE } from "@minnorm/catalogue";
import type { ReadOptions } from "@minnorm/formats";
import { flagOf } from "@minnorm/reduction/definition";
import { problemTitle } from "../wording.ts";
import { LISTS, namesIn, OPTIONS, type Option } from "./options.ts";

export interface Answer {
  readonly label: string;
  /** The options to read the file with next. */
  readonly options: ReadOptions;
}

export interface Question {
  readonly text: string;
  readonly answers: readonly Answer[];
}

/** A user's text is quoted, and so is one token, whatever it holds. */
const TOKEN = /"(?:[^"\\]|\\.)*"|--[a-z-]+|[\w.-]*\w|\S/g;
const SETTINGS = CATALOGUE.flatMap(({ settings = [] }) => settings);

const VALUE_LABELS: Readonly<Record<string, string>> = {
  "layout list": "One pair a line",
  "layout matrix": "Costs only",
  "layout named-matrix": "Costs, with names along the top and down the side",
  "layout named-rows": "Names down the side",
  "layout named-columns": "Names along the top",
  "layout choices": "Choices, from the best",
  "layout set-rows": "Each row is a set",
  "layout set-columns": "Each column is a set",
  "layout lat-lon": "Latitude first",
  "layout lon-lat": "Longitude first",
  "decimal point": "The decimal mark is a point",
  "decimal comma": "The decimal mark is a comma",
  "metric geographic": "They are longitude and latitude",
};

/** A star stands for the value. */
const LABELS: Readonly<Partial<Record<keyof ReadOptions, string>>> = {
  ignore: "Leave out “*”",
  keep: "“*” holds costs",
  cost: "“*” holds the costs",
  capacity: "“*” holds limits",
  nameColumn: "“*” holds the names",
  weightColumn: "“*” holds the people",
  missing: "“*” forbids a pair",
  fromColumn: "From “*”",
  toColumn: "to “*”",
};

type Setting = readonly [option: Option, value: string];

function labelOf([{ name, label }, value]: Setting): string {
  if (name === "problem") return problemTitle(value);
  return VALUE_LABELS[`${name} ${value}`] ?? (LABELS[name] ?? `${label} *`).replace("*", () => value);
}

function answerOf(settings: readonly Setting[], before: ReadOptions): Answer {
  const changes = settings.map(([{ name }, value]) => [
    name,
    LISTS.some((list) => list === name) ? [...namesIn(before[name] as string | undefined), value].join() : value,
  ]);
  return { label: settings.map(labelOf).join(" "), options: { ...before, ...Object.fromEntries(changes) } };
}

/** `headings` restore a long name that the message has cut short. */
function valueIn(token: string, { name, choices }: Option, headings: readonly string[]): string | undefined {
  if (choices) return choices.includes(token) ? token : undefined;
  if (name === "table" || name === "missing") if (/^\d+$/.test(token)) return token;
  if (token.length < 2 || !token.startsWith('"')) return undefined;
  const text: string = JSON.parse(token);
  const whole = text.endsWith("…") ? headings.filter((heading) => heading.startsWith(text.slice(0, -1))) : [text];
  return whole.length === 1 ? whole[0] : undefined;
}

function answersIn(tokens: readonly string[], before: ReadOptions, headings: readonly string[]): Answer[] {
  const found: Setting[][] = [];
  const undone: Answer[] = [];
  let option: Option | undefined;
  for (const [at, token] of tokens.entries()) {
    if (token.startsWith("--")) {
      option = OPTIONS.find(({ flag }) => flag === token);
      if (
        option &&
        tokens.slice(0, at).includes("leave") &&
        before[option.name] !== undefined &&
        tokens[at - 1] === "out"
      )
        undone.push({ label: `Clear “${option.label}”`, options: { ...before, [option.name]: undefined } });
      continue;
    }
    const previous = tokens[at - 1] ?? "";
    const mayBeValue = previous.startsWith("--") || previous === "," || previous === "or";
    const value = option && mayBeValue ? valueIn(token, option, headings) : undefined;
    if (!option || value === undefined) continue;
    if (option.name === "toColumn") found.at(-1)?.push([option, value]);
    else found.push([[option, value]]);
  }
  const ends = found.find(({ length }) => length === 2);
  if (ends && tokens.includes("round"))
    found.splice(found.indexOf(ends) + 1, 0, [
      [ends[0][0], ends[1][1]],
      [ends[1][0], ends[0][1]],
    ]);
  return [...found.map((settings) => answerOf(settings, before)), ...undone];
}

/** The readers speak of flags, where the page has fields. */
function inPageTerms(message: string): string {
  return message.replace(TOKEN, (token) => {
    const field = OPTIONS.find(({ flag }) => flag === token) ?? SETTINGS.find((setting) => flagOf(setting) === token);
    return field ? `“${field.label}”` : token;
  });
}

export function questionOf(message: string, before: ReadOptions, headings: readonly string[] = []): Question {
  const tokens = [...message.matchAll(TOKEN)];
  const answers = answersIn(
    tokens.map(([token]) => token),
    before,
    headings,
  );
  const firstFlag = tokens.findIndex(([token]) => token.startsWith("--"));
  const advice = tokens.slice(0, Math.max(0, firstFlag)).findLast(([token]) => /^give$/i.test(token));
  // Advice that is no flag, such as to fill in a cell, must stay in view.
  const cause = advice && message.slice(0, advice.index).replace(/[;,]? *$/, "");
  if (answers.length === 0 || !cause) return { text: inPageTerms(message), answers };
  return { text: /[.?]$/.test(cause) ? cause : `${cause}:`, answers };
}
