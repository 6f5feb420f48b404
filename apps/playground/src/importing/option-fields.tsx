import type { ReadOptions } from "@minnorm/formats";
import { parseNumber } from "@minnorm/reduction/definition";
import type { JSX } from "preact";
import { SelectField } from "../views/select-field.tsx";
import { TextField } from "../views/text-field.tsx";
import { OPTIONS } from "./options.ts";

interface Props {
  readonly options: ReadOptions;
  /** The fields that it names are marked. */
  readonly error: string | undefined;
  readonly onChange: (options: ReadOptions) => void;
}

export function OptionFields({ options, error, onChange }: Props): JSX.Element {
  return (
    <details>
      <summary>More ways to read it</summary>
      <div class="fields">
        {OPTIONS.map(({ name, flag, label, choices }) => {
          const parse = name === "instance" ? (text: string): number => parseNumber(text.trim()) : String;
          const field = {
            label,
            value: String(options[name] ?? ""),
            invalid: error?.includes(flag),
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
