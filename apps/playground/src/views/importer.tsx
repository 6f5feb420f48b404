import type { ReadOptions } from "@minnorm/formats";
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Scene } from "../state.ts";
import { JobRunner } from "../worker/job-runner.ts";
import type { ReadJob, Report } from "../worker/messages.ts";
import { Alert } from "./alert.tsx";
import { inPageTerms, ReadOptionFields } from "./read-options.tsx";

interface Props {
  readonly visible: boolean;
  readonly onOpen: () => void;
  readonly onScene: (scene: Scene) => void;
}

export function Importer(props: Props): JSX.Element {
  const runner = useMemo(() => new JobRunner(), []);
  const latest = useRef(props);
  latest.current = props;
  const [text, setText] = useState("");
  const [job, setJob] = useState<ReadJob>();
  const [{ reading, failure, done }, setReport] = useState<Report>({});

  function read(title: string, input: Blob | string, options: ReadOptions = {}): void {
    const next: ReadJob = { kind: "read", title, input, options };
    setJob(next);
    setReport({});
    latest.current.onOpen();
    runner.run(next, (report) => {
      setReport((before) => ({ ...before, ...report }));
      if (report.reading) latest.current.onScene(report.reading.scene);
    });
  }

  // A file may be dropped, and a table pasted, anywhere on the page.
  useEffect(() => {
    function receive(event: Event, data: DataTransfer | null): void {
      const pasted = data?.getData("text/plain");
      const file = data?.files[0];
      // A spreadsheet copies a picture of its cells too, so in a paste the text comes first.
      if (event.type === "paste" && pasted) {
        if (event.target instanceof HTMLInputElement || event.target instanceof HTMLTextAreaElement) return;
        setText(pasted);
        read("Pasted text", pasted);
      } else if (file) {
        event.preventDefault();
        read(file.name, file);
      }
    }
    const listening = new AbortController();
    addEventListener("dragover", (event) => event.preventDefault(), listening);
    addEventListener("drop", (event) => receive(event, event.dataTransfer), listening);
    addEventListener("paste", (event) => receive(event, event.clipboardData), listening);
    return () => listening.abort();
  }, []);

  function choose(input: HTMLInputElement): void {
    const file = input.files?.[0];
    if (file) read(file.name, file);
    // Otherwise a mended file of the same name could not be chosen again.
    input.value = "";
  }

  return (
    <section class="card importer" aria-label="Your data" hidden={!props.visible}>
      <div class="pair">
        <label class="drop">
          <b>Drop a file, or choose one</b>
          <span class="note">CSV, Excel, JSON, DIMACS, TNTP, Matrix Market or OR-Library, plain or gzipped</span>
          <input type="file" class="unseen" onChange={({ currentTarget }) => choose(currentTarget)} />
        </label>
        <div class="paste">
          <textarea
            aria-label="Text to read"
            placeholder={"Or paste a table:\nworker,Depot,Library\nWelder,74,32\nPainter,40,14"}
            spellcheck={false}
            wrap="off"
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
          />
          <button type="button" onClick={() => read("Pasted text", text)}>
            Read the text
          </button>
        </div>
      </div>
      {job && (
        <>
          <Alert message={failure && `${job.title}: ${inPageTerms(failure.message)}`} />
          <p class="note" role="status">
            {done ? inPageTerms(reading?.notes.join(" ") ?? "") : "Reading…"}
          </p>
          <ReadOptionFields
            options={job.options}
            error={failure?.message}
            onChange={(options) => read(job.title, job.input, options)}
          />
        </>
      )}
    </section>
  );
}
