import { InputError } from "@minnorm/norms";
import type { JSX } from "preact";
import { useId, useLayoutEffect, useState } from "preact/hooks";
import { MAX_TEXT_LENGTH } from "../state.ts";

interface Props {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly value: string;
  readonly suggestions?: readonly string[];
  readonly placeholder?: string;
  readonly invalid?: boolean;
  /** Called on Enter, or on leaving the field. An `InputError` that it throws is shown under the field. */
  readonly onCommit: (text: string) => void;
}

export function TextField({
  label,
  hideLabel,
  value,
  suggestions,
  placeholder,
  invalid,
  onCommit,
}: Props): JSX.Element {
  const id = useId();
  // Kept here, so that the progress of a run does not wipe out what is being typed.
  const [draft, setDraft] = useState(value);
  const [error, setError] = useState<string>();
  useLayoutEffect(() => {
    setDraft(value);
    setError(undefined);
  }, [value]);
  function commit(text: string): void {
    try {
      onCommit(text);
      setError(undefined);
    } catch (fault) {
      if (!(fault instanceof InputError)) throw fault;
      setError(fault.message);
    }
  }
  return (
    <div class="field">
      <label for={id} class={hideLabel ? "unseen" : undefined}>
        {label}
      </label>
      <input
        id={id}
        type="text"
        value={draft}
        list={suggestions && `${id}-list`}
        placeholder={placeholder}
        maxLength={MAX_TEXT_LENGTH}
        spellcheck={false}
        autocapitalize="off"
        autocomplete="off"
        aria-invalid={invalid || error !== undefined}
        aria-describedby={error && `${id}-error`}
        onInput={({ currentTarget }) => setDraft(currentTarget.value)}
        onChange={({ currentTarget }) => commit(currentTarget.value)}
      />
      {suggestions && (
        <datalist id={`${id}-list`}>
          {suggestions.map((suggestion) => (
            <option key={suggestion} value={suggestion} />
          ))}
        </datalist>
      )}
      {error && (
        <span id={`${id}-error`} role="alert">
          {error}
        </span>
      )}
    </div>
  );
}
