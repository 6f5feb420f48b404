import type { ComponentChildren, JSX } from "preact";
import { HEIGHT, WIDTH } from "./layout.ts";

export function Canvas(props: { label: string; height?: number; children: ComponentChildren }): JSX.Element {
  return (
    <svg class="drawing" viewBox={`0 0 ${WIDTH} ${props.height ?? HEIGHT}`} role="img" aria-label={props.label}>
      {props.children}
    </svg>
  );
}
