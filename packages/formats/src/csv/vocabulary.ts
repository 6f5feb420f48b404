// What people call the columns of a list, as heading keys.

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

export const TAILS: ReadonlySet<string> = words(
  "from source src tail origin start u node1 nodea fromnode fromid sourcenode sourceid startnode initnode",
);
export const HEADS: ReadonlySet<string> = words(
  "to target dst dest destination head end v node2 nodeb tonode toid targetnode targetid endnode termnode",
);
export const WORKERS: ReadonlySet<string> = words(
  "worker workerid agent row person employee staff driver student machine resource",
);
export const TASKS: ReadonlySet<string> = words("task taskid job jobid column col site shift project slot");
export const COSTS: ReadonlySet<string> = words(
  "cost costs weight distance dist length time traveltime minutes duration capacity price score value",
);
/** Heads a column of row names. */
export const LABELS: ReadonlySet<string> = new Set([...WORKERS, ...words("workers id name names")]);
export const TOTALS: ReadonlySet<string> = words("total totals grandtotal sum");
