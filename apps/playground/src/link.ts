// Shared links. They are a stored format, described in docs/playground.md: version 1 must always open.
import { InputError } from "@minnorm/norms";
import type { State } from "./state.ts";

const MAX_LINK_LENGTH = 100_000;
const MAX_JSON_BYTES = 2_000_000;

export function isLink(fragment: string): boolean {
  return /^#v\d+=/.test(fragment);
}

export async function toFragment({ scene, choices }: State): Promise<string> {
  const tooLarge = new InputError("this instance is too large for a link; download it and send the file");
  const json = new Blob([JSON.stringify({ ...scene, ...choices })]);
  if (json.size > MAX_JSON_BYTES) throw tooLarge;
  const packed = await new Response(json.stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer();
  const base64 = btoa(Array.from(new Uint8Array(packed), (byte) => String.fromCharCode(byte)).join(""));
  const fragment = `#v1=${base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")}`;
  if (fragment.length > MAX_LINK_LENGTH) throw tooLarge;
  return fragment;
}

/** The JSON value in a link, as yet unchecked. */
export async function unpackFragment(fragment: string): Promise<unknown> {
  if (!fragment.startsWith("#v1="))
    throw new InputError("it is of a version that this page does not know; open it in a newer playground");
  const tooLarge = new InputError("it holds more than a link may; ask for the instance as a file");
  if (fragment.length > MAX_LINK_LENGTH) throw tooLarge;
  try {
    const binary = atob(fragment.slice(4).replaceAll("-", "+").replaceAll("_", "/"));
    let size = 0;
    const limit = new TransformStream<Uint8Array, Uint8Array>({
      transform(chunk, controller): void {
        size += chunk.length;
        if (size > MAX_JSON_BYTES) throw tooLarge;
        controller.enqueue(chunk);
      },
    });
    const packed = new Blob([Uint8Array.from(binary, (letter) => letter.charCodeAt(0))]).stream();
    const reader = packed.pipeThrough(new DecompressionStream("deflate")).pipeThrough(limit).getReader();
    const decoder = new TextDecoder("utf-8", { fatal: true });
    let json = "";
    for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
      json += decoder.decode(piece.value, { stream: true });
    }
    return JSON.parse(json);
  } catch (error) {
    throw error === tooLarge ? error : new InputError("it is damaged or cut short; copy the whole link again");
  }
}
