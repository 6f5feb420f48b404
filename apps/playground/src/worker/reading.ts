import { InputError, LIMITS, type Reading, readInstance } from "@minnorm/formats";
import { parseNorm } from "@minnorm/norms";
import { z } from "zod";
import { unpackFragment } from "../link.ts";
import { MAX_TEXT_LENGTH, MAX_TIME_LIMIT, type State, type TimeLabel } from "../state.ts";
import type { ReadJob, Report } from "./messages.ts";
import { previewOf } from "./preview.ts";

const text = z.string().max(MAX_TEXT_LENGTH);
const coordinate = z.number().min(-1e12).max(1e12);

const LINK = z.object({
  instance: z.record(z.string(), z.unknown()),
  title: text.default("Shared instance"),
  unit: z.string().max(20).optional(),
  places: z.array(z.tuple([z.union([text, z.number()]), coordinate, coordinate])).optional(),
  coordinates: z.array(z.tuple([z.union([text, z.number()]), coordinate, coordinate])).optional(),
  times: z.array(z.tuple([z.number(), text])).optional(),
  norm: text.default("sum"),
  method: text.default("auto"),
  backend: z.enum(["highs", "glpk", "jslp"]).default("highs"),
  timeLimit: z.number().min(0).max(MAX_TIME_LIMIT).default(10),
});

export async function readLink(fragment: string): Promise<State> {
  const { data, error } = LINK.safeParse(await unpackFragment(fragment));
  if (!data) {
    const [{ path, message }] = error.issues;
    throw new InputError(`its ${path.join(".") || "content"} is wrong (${message}); ask for a new link`);
  }
  const { norm, method, backend, timeLimit, ...scene } = data;
  parseNorm(norm);
  const { instance } = await readInstance(JSON.stringify(data.instance), { format: "json" });
  return { scene: { ...scene, instance }, choices: { norm, method, backend, timeLimit } };
}

function timesOf({ instance, timeline }: Reading): TimeLabel[] | undefined {
  if (!timeline || !("intervals" in instance)) return undefined;
  const points = new Set(instance.intervals.flatMap(({ start, end }) => [start, end]));
  return [...points].sort((a, b) => a - b).map((point) => [point, timeline.format(point)]);
}

export async function readFile({ title, input, options }: ReadJob, report: (news: Report) => void): Promise<void> {
  if (typeof input !== "string" && input.size > LIMITS.bytes) {
    throw new InputError(`the file is larger than the limit of ${LIMITS.bytes / 2 ** 20} MiB`);
  }
  const content = typeof input === "string" ? input : new Uint8Array(await input.arrayBuffer());
  const reading = await readInstance(content, options).catch(async (error) => {
    // A question about a table is easier to answer with the table in view.
    report({ preview: await previewOf(content, options, []) });
    throw error;
  });
  const { instance, format, notes, roles, sheet, coordinates } = reading;
  const isTable = format === "csv" || format === "xlsx";
  const scene = {
    title,
    instance,
    times: timesOf(reading),
    unit: "metric" in instance && instance.metric?.includes("geo") ? "km" : undefined,
    coordinates: coordinates && Array.from(coordinates, ([name, point]) => [name, ...point] as const),
  };
  report({
    reading: { scene, roles, notes: [`Read as ${format}, for the problem ${instance.problem}.`, ...notes] },
    preview: isTable ? await previewOf(content, { ...options, sheet }, roles ?? []) : undefined,
  });
}
