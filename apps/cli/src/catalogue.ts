// The names that the flags take, for `list` and for the help.
import { FORMATS } from "@minnorm/formats";
import { BACKENDS } from "./backends/index.js";
import { METHODS } from "./methods.js";
import { NORMS } from "./norms.js";
import { table } from "./output/table.js";
import { PROBLEMS } from "./problems/index.js";

const ROWS = {
  problems: (): string[][] => Object.entries(PROBLEMS).map(([name, { description }]) => [name, description]),
  norms: (): string[][] => NORMS.map((row) => [...row]),
  methods: (): string[][] => METHODS.map(([name, problems, promise]) => [name, problems, promise]),
  formats: (): string[][] => FORMATS.map((name) => [name]),
  backends: (): string[][] => Object.keys(BACKENDS).map((name) => [name]),
} as const;

export type Topic = keyof typeof ROWS;
export const TOPICS = Object.keys(ROWS) as readonly Topic[];

/** Each topic under its heading, with an empty line between two. */
export function catalogue(topics: readonly Topic[]): string[] {
  const heading = (topic: Topic): string => `${topic[0].toUpperCase()}${topic.slice(1)}:`;
  return topics.flatMap((topic) => ["", heading(topic), ...table(ROWS[topic](), [])]).slice(1);
}

/** The end of a command's help, which is put together only when it is shown. */
export function helpEnding(topics: readonly Topic[], examples: string): () => string {
  return () => ["", ...catalogue(topics), examples].join("\n");
}
