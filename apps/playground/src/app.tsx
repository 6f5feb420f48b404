import { DEFAULT_TIME_LIMIT } from "@minnorm/reduction";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Importer } from "./importing/importer.tsx";
import { isLink } from "./link.ts";
import { exampleViewOf, VIEWS } from "./problems/index.ts";
import type { ProblemView } from "./problems/view.ts";
import type { Scene, State } from "./state.ts";
import { useRunner } from "./use-runner.ts";
import { Alert } from "./views/alert.tsx";
import { Navigation } from "./views/navigation.tsx";
import { Workbench } from "./views/workbench.tsx";

/** It suits every problem, and needs no knowledge of the file's size. */
const FIRST_NORM = "max";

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
  // A file has been given, and is not yet read.
  const [isUnread, setUnread] = useState(false);
  const [linkError, setLinkError] = useState<string>();
  const [ownState, setOwnState] = useState<State>();
  const links = useRunner();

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

  const example = state && exampleViewOf(state.scene);

  function change(next: State): void {
    links.stop();
    setState(next);
    setLinkError(undefined);
    // The address must not promise a state that has gone.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
  }

  function showExample(view: ProblemView): void {
    if (state && !exampleViewOf(state.scene)) setOwnState(state);
    setImporting(false);
    change(exampleState(view, state));
  }

  function showImporter(): void {
    if (ownState && example) change(ownState);
    setImporting(true);
  }

  function startReading(): void {
    setImporting(true);
    setUnread(true);
  }

  function load(scene: Scene, isNew: boolean): void {
    const { choices } = state ?? exampleState(VIEWS[0]);
    setUnread(false);
    change({ scene, choices: { ...choices, method: "auto", norm: isNew || example ? FIRST_NORM : choices.norm } });
  }

  function answer(): JSX.Element | undefined {
    if (!state) return <p>Opening the link…</p>;
    if (!importing || !(isUnread || example)) return <Workbench state={state} onChange={change} />;
    if (example) return undefined;
    return (
      <button type="button" class="back" onClick={() => setUnread(false)}>
        Back to {state.scene.title}
      </button>
    );
  }

  return (
    <>
      <header>
        <h1>
          minnorm <span>playground</span>
        </h1>
        <p>The cheapest solution is often unfair to someone. See what a fair one costs, with proof.</p>
        <a href="../index.html">Manual</a>
      </header>
      <Navigation current={importing ? undefined : example} onExample={showExample} onOwnData={showImporter} />
      <main>
        <Alert message={linkError} />
        <Importer visible={importing} onStart={startReading} onScene={load} />
        {answer()}
      </main>
      <footer>
        Everything runs in your browser, and your data stays there. minnorm is under the MIT licence. The GLPK backend
        is <a href="https://github.com/jvail/glpk.js">glpk.js</a>, under the GPL-3.0, and loads only if you choose it.{" "}
        <a href="./licenses.txt">Licences and sources</a>
      </footer>
    </>
  );
}
