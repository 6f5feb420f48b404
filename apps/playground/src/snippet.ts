import type { StatedRule } from "@minnorm/reduction/definition";
import { definitionOf, presentationOf } from "./problems/index.ts";
import { rulesOf, withRuleList } from "./rules.ts";
import type { State } from "./state.ts";

const MAX_INLINE_ELEMENTS = 400;
const MAX_LINE = 100;
const SOLVER_PACKAGES = { highs: "", glpk: " @minnorm/lp glpk.js", jslp: " @minnorm/lp javascript-lp-solver" };

function inline(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(inline).join(", ")}]`;
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  // Keys are field names that a schema has checked, so they need no quotes.
  const fields = Object.entries(value).filter(([, field]) => field !== undefined);
  return `{ ${fields.map(([key, field]) => `${key}: ${inline(field)}`).join(", ")} }`;
}

function fieldLines([key, value]: [string, unknown]): string[] {
  if (value === undefined) return [];
  const line = `  ${key}: ${inline(value)},`;
  if (line.length <= MAX_LINE || !Array.isArray(value) || typeof value[0] !== "object") return [line];
  return [`  ${key}: [`, ...value.map((item) => `    ${inline(item)},`), "  ],"];
}

function namesElements({ require = [], forbid = [], elements = [] }: StatedRule): boolean {
  return [...require, ...forbid, ...elements].some((entry) => typeof entry !== "number");
}

/** A program that repeats the run. */
export function snippetOf({ scene, choices: { norm, method, backend, timeLimit } }: State): string {
  const { instance } = scene;
  const from = definitionOf(instance).packageName;
  const factory = instance.problem.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const rules = rulesOf(instance);
  const { problem: _, ...fields } = withRuleList(instance, []);
  const isInline = presentationOf(scene).elementCount <= MAX_INLINE_ELEMENTS;
  const options = [
    ...(method === "auto" ? [] : [`method: ${JSON.stringify(method)}`]),
    ...(backend === "highs" ? [] : [`backend: ${backend}`]),
    `timeLimit: ${timeLimit}`,
  ];
  return [
    `// npm install ${from}${SOLVER_PACKAGES[backend]}`,
    ...(isInline ? [] : ['import { readFileSync } from "node:fs";']),
    `import { ${factory}, solve${rules.length > 0 ? ", withRules" : ""} } from "${from}";`,
    ...(backend === "highs" ? [] : [`import { ${backend} } from "@minnorm/lp/${backend}";`]),
    "",
    ...(isInline
      ? [`const problem = ${factory}({`, ...Object.entries(fields).flatMap(fieldLines), "});"]
      : [
          '// "Download instance" saves this file.',
          'const { problem: _, rules: __, ...instance } = JSON.parse(readFileSync("instance.json", "utf8"));',
          `const problem = ${factory}(instance);`,
        ]),
    ...(rules.some(namesElements) ? ["// In code, elements go by number: replace the names below."] : []),
    ...(rules.length > 0
      ? ["const ruled = withRules(problem, [", ...rules.map((rule) => `  ${inline(rule)},`), "]);"]
      : []),
    "",
    `const result = await solve(${rules.length > 0 ? "ruled" : "problem"}, ${JSON.stringify(norm)}, { ${options.join(", ")} });`,
    "console.log(result.status, result.value, result.solution);",
    "",
  ].join("\n");
}
