import { writeCsv, writeWorkbook } from "@minnorm/formats";
import { pickTable } from "@minnorm/reduction/definition";
import type { WriteJob } from "./messages.ts";
import { problemOf } from "./problem.ts";

/** The table that the command line writes. */
export async function pickFile({ instance, result, format }: WriteJob): Promise<Blob> {
  const rows = pickTable(await problemOf(instance), result);
  return new Blob([format === "csv" ? writeCsv(rows) : ((await writeWorkbook(rows, "pick")) as BlobPart)]);
}
