import { linesOf } from "../lines.js";
import type { Reader } from "../reader.js";
import { readHeader } from "./header.js";
import { NETWORK_KINDS, readNetwork } from "./network.js";
import { readVertexCover, VERTEX_COVER_KINDS } from "./vertex-cover.js";

const COMMENT = /^[c#%]/i;

export const dimacs: Reader = {
  format: "dimacs",
  options: [],
  recognises: (text) => /^p\s+[a-z]+\s+\d+\s+\d/i.test(linesOf(text, COMMENT).next().value?.text ?? ""),
  read(text, options) {
    const records = linesOf(text, COMMENT);
    const header = readHeader(records.next().value, [...NETWORK_KINDS, ...VERTEX_COVER_KINDS]);
    return (NETWORK_KINDS.includes(header.kind) ? readNetwork : readVertexCover)(header, records, options);
  },
};
