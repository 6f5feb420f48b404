import { CATALOGUE } from "@minnorm/catalogue";
import type { ReadOptions } from "@minnorm/formats";
import { parseNumber } from "@minnorm/reduction/definition";
import type { JSX } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { SelectField } from "./select-field.tsx";
import { TextField } from "./text-field.tsx";

/** `FORMATS`, which the build writes in, so that the page need not load the readers. */
declare const FORMAT_NAMES: readonly string[];

interface Option {
  readonly name: keyof ReadOptions;
  /** What the readers' messages call it. */
  readonly flag: string;
  readonly label: string;
  readonly choices?: readonly string[];
}

const OPTIONS: readonly Option[] = [
  { name: "problem", flag: "--problem", label: "Problem", choices: CATALOGUE.map(({ name }) => name) },
  { name: "format", flag: "--format", label: "Format", choices: FORMAT_NAMES },
  {
    name: "layout",
    flag: "--layout",
    label: "Layout",
    choices: [
      "list",
      "matrix",
      "named-matrix",
      "named-rows",
      "named-columns",
      "choices",
      "set-rows",
      "set-columns",
      "lon-lat",
      "lat-lon",
    ],
  },
  { name: "decimal", flag: "--decimal", label: "Decimal mark", choices: ["point", "comma"] },
  { name: "cost", flag: "--cost", label: "Cost column" },
  { name: "fromColumn", flag: "--from-column", label: "From column" },
  { name: "toColumn", flag: "--to-column", label: "To column" },
  { name: "nameColumn", flag: "--name-column", label: "Name column" },
  { name: "weightColumn", flag: "--weight-column", label: "People column" },
  { name: "table", flag: "--table", label: "Table number" },
  { name: "ignore", flag: "--ignore", label: "Leave out" },
  { name: "keep", flag: "--keep", label: "Keep as costs" },
  { name: "capacity", flag: "--capacity", label: "Limits from" },
  { name: "missing", flag: "--missing", label: "Value that forbids" },
  { name: "metric", flag: "--metric", label: "Metric", choices: ["euclidean", "geographic"] },
  {
    name: "delimiter",
    flag: "--delimiter",
    label: "Delimiter",
    choices: ["comma", "semicolon", "tab", "pipe", "space"],
  },
  { name: "encoding", flag: "--encoding", label: "Encoding" },
  { name: "sheet", flag: "--sheet", label: "Sheet" },
  { name: "instance", flag: "--instance", label: "Instance number" },
];

const FLAG = /--[a-z]+(?:-[a-z]+)*/g;

/** The readers speak of flags, where the page has fields. */
export function inPageTerms(message: string): string {
  return message.replace(FLAG, (flag) => {
    const option = OPTIONS.find((known) => known.flag === flag);
    return option ? `“${option.label}”` : flag;
  });
}

interface Props {
  readonly options: ReadOptions;
  /** The fields that it names are marked. */
  readonly error: string | undefined;
  readonly onChange: (options: ReadOptions) => void;
}

export function ReadOptionFields({ options, error, onChange }: Props): JSX.Element {
  const named: readonly string[] = error?.match(FLAG) ?? [];
  const [open, setOpen] = useState(false);
  useLayoutEffect(() => {
    if (error) setOpen(true);
  }, [error]);
  return (
    <details open={open} onToggle={({ currentTarget }) => setOpen(currentTarget.open)}>
      <summary>How to read it</summary>
      <div class="fields">
        {OPTIONS.map(({ name, flag, label, choices }) => {
          const parse = name === "instance" ? (text: string): number => parseNumber(text.trim()) : String;
          const field = {
            label,
            value: String(options[name] ?? ""),
            invalid: named.includes(flag),
            onCommit: (text: string) => onChange({ ...options, [name]: text === "" ? undefined : parse(text) }),
          };
          return choices ? (
            <SelectField
              key={name}
              {...field}
              options={["", ...choices].map((choice) => [choice, choice || "automatic"])}
            />
          ) : (
            <TextField key={name} {...field} placeholder="automatic" />
          );
        })}
      </div>
    </details>
  );
}
