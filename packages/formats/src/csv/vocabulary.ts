// What people call the columns of a list, as heading keys.

function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

export const TAILS: ReadonlySet<string> = words(
  "from source src tail origin start u node1 nodea fromnode fromid sourcenode sourceid startnode initnode originid",
);
export const HEADS: ReadonlySet<string> = words(
  "to target dst dest destination head end v node2 nodeb tonode toid targetnode targetid endnode termnode destinationid",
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

export const IDS: ReadonlySet<string> = words("id");
export const NAMES: ReadonlySet<string> = words("name label");
/** Costs in a table where a weight, a length or a duration is something else. */
export const PRICES: ReadonlySet<string> = words("cost costs price");
export const WEIGHTS: ReadonlySet<string> = words("weight");

export const SETS: ReadonlySet<string> = words("set setid setname subset");
export const COVERS: ReadonlySet<string> = words("covers covered");
export const MEMBERS: ReadonlySet<string> = words("items elements members contains");
export const MEMBER: ReadonlySet<string> = words("item itemid element elementid member");

export const START_TIMES: ReadonlySet<string> = words("starttime startdate startdatetime begintime begindate begin");
export const END_TIMES: ReadonlySet<string> = words("endtime enddate enddatetime finishtime finishdate finish");
export const STARTS: ReadonlySet<string> = words("start starts from left");
export const ENDS: ReadonlySet<string> = words("end ends to until stop right");

export const ITEMS: ReadonlySet<string> = words("item itemid");
export const DEMANDS: ReadonlySet<string> = words("demand demands");

export const XS: ReadonlySet<string> = words("x xcoord xcoordinate easting");
export const YS: ReadonlySet<string> = words("y ycoord ycoordinate northing");
export const LATITUDES: ReadonlySet<string> = words("latitude lat stoplat");
export const LONGITUDES: ReadonlySet<string> = words("longitude lon long lng stoplon");
