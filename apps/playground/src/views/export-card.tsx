import type { Result } from "@minnorm/reduction";
import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { download } from "../download.ts";
import { toFragment } from "../link.ts";
import { snippetOf } from "../snippet.ts";
import type { State } from "../state.ts";
import { Alert } from "./alert.tsx";

function downloadJson(name: string, json: string): void {
  download(name, new Blob([json, "\n"], { type: "application/json" }));
}

/** A page served over plain HTTP has no clipboard, and a user may refuse it. */
async function copied(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}

export function ExportCard({ state, result }: { state: State; result: Result | undefined }): JSX.Element {
  const snippet = useMemo(() => snippetOf(state), [state]);
  const [outcome, setOutcome] = useState<{ state: State; message?: string; error?: string }>();
  const current = outcome?.state === state ? outcome : undefined;
  async function share(): Promise<void> {
    try {
      history.replaceState(null, "", await toFragment(state));
      const message = (await copied(location.href))
        ? "Link copied. It holds the whole instance."
        : "Copy the link from the address bar.";
      setOutcome({ state, message });
    } catch (error) {
      setOutcome({ state, error: (error as Error).message });
    }
  }
  async function copyCode(): Promise<void> {
    setOutcome({ state, message: (await copied(snippet)) ? "Code copied." : "Select the code below and copy it." });
  }
  return (
    <section class="card export">
      <h3>Take it with you</h3>
      <div class="bar">
        <button type="button" onClick={share}>
          Share link
        </button>
        <button type="button" onClick={copyCode}>
          Copy TypeScript
        </button>
        <button
          type="button"
          disabled={!result}
          onClick={() => downloadJson("result.json", JSON.stringify(result, null, 2))}
        >
          Download result
        </button>
        <button type="button" onClick={() => downloadJson("instance.json", JSON.stringify(state.scene.instance))}>
          Download instance
        </button>
      </div>
      <p class="note" role="status">
        {current?.message}
      </p>
      <Alert message={current?.error} />
      <textarea aria-label="TypeScript" readOnly wrap="off" value={snippet} />
    </section>
  );
}
