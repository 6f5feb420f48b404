import type { ReadOptions } from "@minnorm/formats";
import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Scene } from "../state.ts";
import { useRunner } from "../use-runner.ts";
import type { ReadJob, Report } from "../worker/messages.ts";
import { OptionFields } from "./option-fields.tsx";
import { type Question, questionOf } from "./question.ts";
import { TablePreview } from "./table-preview.tsx";

interface Props {
  readonly visible: boolean;
  /** A file is being read, so the answer on the page is no longer to the point. */
  readonly onStart: () => void;
  /** `isNew` is false where the same file was read in another way. */
  readonly onScene: (scene: Scene, isNew: boolean) => void;
}

function Answers({ answers, onChoose }: Question & { onChoose: (options: ReadOptions) => void }): JSX.Element {
  return (
    <span class="bar answers">
      {answers.map(({ label, options }) => (
        <button key={label} type="button" onClick={() => onChoose(options)}>
          {label}
        </button>
      ))}
    </span>
  );
}

export function Importer(props: Props): JSX.Element {
  const runner = useRunner();
  const latest = useRef(props);
  latest.current = props;
  const [text, setText] = useState("");
  const [job, setJob] = useState<ReadJob>();
  const lastRead = useRef<Blob | string>();
  const [{ reading, preview, failure, done }, setReport] = useState<Report>({});

  function read(title: string, input: Blob | string, options: ReadOptions = {}): void {
    const next: ReadJob = { kind: "read", title, input, options };
    setJob(next);
    setReport({});
    latest.current.onStart();
    runner.run(next, (report) => {
      setReport((before) => ({ ...before, ...report }));
      if (!report.reading) return;
      latest.current.onScene(report.reading.scene, lastRead.current !== input);
      lastRead.current = input;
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

  function outcome({ title, input, options }: ReadJob): JSX.Element {
    const reread = (next: ReadOptions): void => read(title, input, next);
    const ask = (message: string): Question => questionOf(message, options, preview?.rows[0]);
    const question = failure && ask(failure.message);
    const notes = reading?.notes.map(ask) ?? [];
    return (
      <>
        {question && (
          <div role="alert" class={question.answers.length > 0 ? "question" : "fault"}>
            {title}, {question.text} <Answers {...question} onChoose={reread} />
          </div>
        )}
        {preview && <TablePreview {...{ preview, options }} roles={reading?.roles} onChange={reread} />}
        <div class="note" role="status">
          {!done && "Reading…"}
          {notes.map((note) => (
            <p key={note.text}>
              {note.text} <Answers {...note} onChoose={reread} />
            </p>
          ))}
        </div>
        <OptionFields options={options} error={failure?.message} onChange={reread} />
      </>
    );
  }

  return (
    <section class="card importer" aria-label="Your data" hidden={!props.visible}>
      <div class="pair">
        <label class="drop">
          <b>Drop a file, or choose one</b>
          <span class="note">A spreadsheet or CSV file, a map, a graph, an LP model or a benchmark file</span>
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
      {job && outcome(job)}
    </section>
  );
}
