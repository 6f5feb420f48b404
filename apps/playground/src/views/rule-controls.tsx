import type { Instance } from "@minnorm/formats";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { elementOf } from "../elements.ts";
import { presentationOf } from "../problems/index.ts";
import { rulesOf, rulingOn, withRuleList, withRuling } from "../rules.ts";
import type { Scene } from "../state.ts";
import { withUnit } from "../wording.ts";

interface ButtonProps {
  readonly instance: Instance;
  readonly element: number;
  readonly label: string;
  readonly onChange: (instance: Instance) => void;
}

export function RuleButtons({ instance, element, label, onChange }: ButtonProps): JSX.Element {
  const current = rulingOn(instance, element);
  return (
    <span class="rulings">
      {(["require", "forbid"] as const).map((ruling) => (
        <button
          key={ruling}
          type="button"
          aria-label={`${ruling} ${label}`}
          aria-pressed={ruling === current}
          onClick={() => onChange(withRuling(instance, element, ruling === current ? undefined : ruling, label))}
        >
          {ruling}
        </button>
      ))}
    </span>
  );
}

interface Props {
  readonly scene: Scene;
  /** The one that was clicked in a drawing. */
  readonly element: number | undefined;
  readonly onChange: (instance: Instance) => void;
}

/** The rules in force, and the buttons for the element that was clicked. */
export function RuleBar({ scene, element, onChange }: Props): JSX.Element {
  const { instance } = scene;
  const rules = rulesOf(instance);
  const clicked = useMemo(
    () => (element === undefined ? undefined : { element, ...elementOf(scene, presentationOf(scene), element) }),
    [scene, element],
  );
  return (
    <div class="bar rules">
      {clicked ? (
        <span class="bar clicked">
          <b>{clicked.label}</b> {clicked.cost !== null && withUnit(clicked.cost, scene.unit)}
          <RuleButtons {...clicked} {...{ instance, onChange }} />
        </span>
      ) : (
        <span class="note">Click a part of a drawing, or use the table below, to require or forbid it.</span>
      )}
      {rules.map((rule, index) => {
        const name = rule.name ?? `rule ${index + 1}`;
        return (
          <button
            key={index}
            type="button"
            class="chip"
            aria-label={`Drop the rule ${name}`}
            onClick={() => onChange(withRuleList(instance, rules.toSpliced(index, 1)))}
          >
            {name} ×
          </button>
        );
      })}
    </div>
  );
}
