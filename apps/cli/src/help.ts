// The names that the flags take, for `list` and for the help.

import { FORMATS } from "@minnorm/formats";
import { methodsIn } from "./methods.js";
import { NORMS } from "./norms.js";
import { table } from "./output/table.js";
import type { Registry } from "./registry.js";

const ROWS = {
  problems: ({ problems }: Registry): string[][] => problems.map(({ name, description }) => [name, description]),
  norms: (): string[][] => NORMS.map((row) => [...row]),
  methods: (registry: Registry): string[][] =>
    methodsIn(registry).map(({ name, problem, promise }) => [name, problem, promise]),
  formats: (): string[][] => FORMATS.map((name) => [name]),
  backends: ({ backends }: Registry): string[][] => Object.keys(backends).map((name) => [name]),
} as const;

export type Topic = keyof typeof ROWS;
export const TOPICS = Object.keys(ROWS) as readonly Topic[];

/** Each topic under its heading, with an empty line between two. */
export function topicLines(registry: Registry, topics: readonly Topic[]): string[] {
  const heading = (topic: Topic): string => `${topic[0].toUpperCase()}${topic.slice(1)}:`;
  return topics.flatMap((topic) => ["", heading(topic), ...table(ROWS[topic](registry), [])]).slice(1);
}

/** The end of a command's help, which is put together only when it is shown. */
export function helpEnding(registry: Registry, topics: readonly Topic[], examples: string): () => string {
  return () => ["", ...topicLines(registry, topics), examples].join("\n");
}
