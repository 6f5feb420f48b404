import { DEFAULT_TIME_LIMIT } from "@minnorm/reduction";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { isLink } from "./link.ts";
import { titleOf, VIEWS, viewOf } from "./problems/index.ts";
import type { ProblemView } from "./problems/view.ts";
import type { Scene, State } from "./state.ts";
import { Alert } from "./views/alert.tsx";
import { Importer } from "./views/importer.tsx";
import { Workbench } from "./views/workbench.tsx";
import { JobRunner } from "./worker/job-runner.ts";

function exampleState({ example }: ProblemView, before?: State): State {
  const { story: _story, noun: _noun, norm, ...scene } = example;
  return {
    scene,
    choices: { backend: "highs", timeLimit: DEFAULT_TIME_LIMIT, ...before?.choices, norm, method: "auto" },
  };
}

export function App(): JSX.Element {
  // Nothing is solved while a link is being read.
  const [state, setState] = useState(() => (isLink(location.hash) ? undefined : exampleState(VIEWS[0])));
  const [importing, setImporting] = useState(false);
  const [linkError, setLinkError] = useState<string>();
  const [ownState, setOwnState] = useState<State>();
  const links = useMemo(() => new JobRunner(), []);

  useEffect(() => {
    function openLink(): void {
      if (!isLink(location.hash)) return;
      setLinkError(undefined);
      links.run({ kind: "link", fragment: location.hash }, ({ state: shared, failure }) => {
        if (failure) setLinkError(`This link cannot be opened: ${failure.message}`);
        if (shared) setImporting(false);
        setState((before) => shared ?? before ?? exampleState(VIEWS[0]));
      });
    }
    openLink();
    addEventListener("hashchange", openLink);
    return () => removeEventListener("hashchange", openLink);
  }, [links]);

  function change(next: State): void {
    links.stop();
    setState(next);
    setLinkError(undefined);
    // The address must not promise a state that has gone.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  }

  function showExample(view: ProblemView): void {
    if (state && !isExample(state.scene)) setOwnState(state);
    setImporting(false);
    change(exampleState(view, state));
  }

  function showImporter(): void {
    if (ownState && state && isExample(state.scene)) change(ownState);
    setImporting(true);
  }

  function load(scene: Scene): void {
    const { choices } = state ?? exampleState(VIEWS[0]);
    change({ scene, choices: { ...choices, method: "auto" } });
  }

  return (
    <>
      <header>
        <h1>
          minnorm <span>playground</span>
        </h1>
        <p>The cheapest solution is often unfair to someone. See what a fair one costs, with proof.</p>
      </header>
      <nav aria-label="Examples">
        {VIEWS.map((view) => (
          <button
            key={view.example.title}
            type="button"
            aria-pressed={!importing && state?.scene.title === view.example.title}
            onClick={() => showExample(view)}
          >
            {titleOf(view.example.instance)}
          </button>
        ))}
        <button type="button" class="own" aria-pressed={importing} onClick={showImporter}>
          Your data
        </button>
      </nav>
      <main>
        <Alert message={linkError} />
        <Importer visible={importing} onOpen={() => setImporting(true)} onScene={load} />
        {state ? <Workbench state={state} onChange={change} /> : <p>Opening the link…</p>}
      </main>
      <footer>
        Everything runs in your browser, and your data stays there. minnorm is under the MIT licence. The GLPK backend
        is <a href="https://github.com/jvail/glpk.js">glpk.js</a>, under the GPL-3.0, and loads only if you choose it.{" "}
        <a href="./licenses.txt">Licences and sources</a>
      </footer>
    </>
  );
}

function isExample({ instance }: Scene): boolean {
  return instance === viewOf(instance)?.example.instance;
}
