// Checks what a plugin exports, so that a slip is named at once and not in the middle of a search.
import { InputError } from "@minnorm/norms";
import type { Plugin } from "@minnorm/reduction";
import type { Definition } from "@minnorm/reduction/definition";

/** Taken by a job or by the program itself. A flag that starts with `--no-` would be a negation. */
const RESERVED = /^(?:id|file|help|version|plugin|problems|constructor|no[A-Z].*)$/;
const NAME = /^[a-z][a-z0-9]*(?:-[a-z0-9]+)*$/;

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function demand(holds: unknown, message: string): asserts holds {
  if (!holds) throw new InputError(message);
}

function checkName(name: unknown, kind: string): void {
  const fix = 'use lower-case words joined by hyphens, such as "my-name"';
  demand(typeof name === "string" && NAME.test(name), `${JSON.stringify(name)} cannot name a ${kind}; ${fix}`);
}

function checkDefinition(definition: Definition): void {
  checkName(definition?.name, "problem");
  const { name, description, forms, load, settings = [] } = definition;
  demand(typeof description === "string", `the problem ${name} needs a description`);
  demand(typeof load === "function", `the problem ${name} needs a function load() that gives its factory`);
  const isForm = (form: unknown): boolean =>
    isRecord(form) && Object.values(form).every((field) => isRecord(field) && typeof field.accepts === "function");
  demand(Array.isArray(forms) && forms.every(isForm), `the problem ${name} needs forms: [{ field: schema.number, … }]`);
  demand(Array.isArray(settings), `the settings of ${name} must be a list`);
  for (const setting of settings) {
    const isFree = /^[a-z]+(?:[A-Z][a-z]+)*$/.test(setting?.name) && !RESERVED.test(setting.name);
    demand(
      isFree,
      `${JSON.stringify(setting?.name)} cannot name a setting; use another, in camel case, such as "teamSize"`,
    );
  }
}

export function checkPlugin(plugin: unknown): Required<Plugin> {
  demand(isRecord(plugin), "its default export must be an object: { definitions: [definition], backends: [adapter] }");
  const { definitions = [], problems = {}, backends = [], ...others } = plugin;
  const [stray] = Object.keys(others);
  demand(stray === undefined, `"${stray}" is not a field of a plugin; use definitions, problems or backends`);
  demand(isRecord(problems), "problems must be an object: { name: factory }");
  demand(Array.isArray(definitions), "definitions must be a list: [definition]");
  demand(Array.isArray(backends), "backends must be a list: [adapter]");
  demand(
    definitions.length + Object.keys(problems).length + backends.length > 0,
    "it has no problems and no backends; export one",
  );
  for (const definition of definitions) checkDefinition(definition);
  for (const [name, factory] of Object.entries(problems)) {
    checkName(name, "problem");
    demand(typeof factory === "function", `the problem ${name} must be a function from an instance to a problem`);
  }
  for (const [index, backend] of backends.entries()) {
    demand(typeof backend?.open === "function", `backends[${index}] needs a function open()`);
    checkName(backend.name, "backend");
    const precision = backend.capabilities?.precision;
    demand(
      typeof precision === "number" && precision >= 0 && precision < 1,
      `the backend ${backend.name} needs capabilities.precision, a small share such as 1e-9`,
    );
  }
  return { definitions, problems, backends } as Required<Plugin>;
}
