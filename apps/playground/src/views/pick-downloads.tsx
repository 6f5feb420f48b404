import type { Instance } from "@minnorm/formats";
import type { Result } from "@minnorm/reduction";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { download } from "../download.ts";
import { useRunner } from "../use-runner.ts";
import { Alert } from "./alert.tsx";

export function PickDownloads({ instance, result }: { instance: Instance; result: Result | undefined }): JSX.Element {
  const runner = useRunner();
  const [error, setError] = useState<string>();
  function save(format: "csv" | "xlsx"): void {
    if (!result) return;
    setError(undefined);
    runner.run({ kind: "write", instance, result, format }, ({ file, failure }) => {
      if (file) download(`pick.${format}`, file);
      if (failure) setError(failure.message);
    });
  }
  return (
    <>
      <button type="button" disabled={!result} onClick={() => save("csv")}>
        Download CSV
      </button>
      <button type="button" disabled={!result} onClick={() => save("xlsx")}>
        Download xlsx
      </button>
      <Alert message={error} />
    </>
  );
}
