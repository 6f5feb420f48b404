import { InputError, readInstance } from "@minnorm/formats";
import { expect } from "vitest";

/** One small file of each kind, with the options that it needs. */
export const SAMPLES = {
  lp: [
    "\\ plan\nMaximize\n gain: 2 x + 1.5 y - 1\nSubject To\n a: x + y <= 4\n b: -1 <= x - y <= 2\nBounds\n y free\n 1 <= x <= 3\nGenerals\n x\nEnd\n",
  ],
  mps: [
    "NAME plan\nOBJSENSE MAX\nROWS\n N gain\n L a\nCOLUMNS\n m 'MARKER' 'INTORG'\n x gain 2 a 1\n m 'MARKER' 'INTEND'\nRHS\n r a 4\nRANGES\n r a 1\nBOUNDS\n UP b x 3\nENDATA\n",
  ],
  json: [
    '{\n"problem": "path",\n"source": "s",\n"target": "t",\n"edges": [\n{"from": "s", "to": 1, "cost": 2.5},\n{"from": 1, "to": "t", "cost": 3, "id": "last"}\n]\n}\n',
  ],
  matrix: ['worker,Café,"Mill, upper"\nBaker,12,30.5\nDriver,x,18\nPorter,7,1250\n'],
  bareMatrix: ["1;2,5\n3;4\n"],
  edges: ["from,to,cost\na,b,3.5\nb,c,4\n", { problem: "cut" }],
  pairs: ["worker,task,minutes\nBaker,Oven,3\nBaker,Till,-\nDriver,Till,4\n"],
  sp: ["c roads\np sp 4 2\na 1 2 7\n\na  2   3 0\n"],
  max: ["p max 3 2\nn 3 s\nn 2 t\na 3 1 5\na 1 2 4\n"],
  asn: ["p asn 5 2\nn 2\nn 1\na 1 3 6\na 2 4 8\n"],
  tntp: [
    "<NUMBER OF ZONES> 3\t\n<NUMBER OF NODES>\t4\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 2\n<ORIGINAL HEADER>~ Tail ; Head\n<END OF METADATA>\n\t\n" +
      "~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tlanes\t;\n\t1\t3\t900\t5\t1.5\t2\t;\n\t3\t2\t800\t6\t0.00E+00\t4\n",
  ],
  orlib: [" 2\n 1 2 3\n 4\n"],
  coordinate: ["%%MatrixMarket matrix coordinate real symmetric\n% a comment\n3 3 2\n1 1 0\n3 1 -.5\n"],
  array: ["%%MatrixMarket matrix array real general\n2 3\n1\n2\n3\n-4\n0\n6\n"],
  soi: [
    "# DATA TYPE: soi\n# NUMBER ALTERNATIVES: 3\n# NUMBER VOTERS: 3\n# ALTERNATIVE NAME 1: Art\n# ALTERNATIVE NAME 2: Law: Torts\n# ALTERNATIVE NAME 3: Gym\n2: 3, 1\n1: 2\n",
  ],
  cat: [
    "# DATA TYPE: cat\n# NUMBER ALTERNATIVES: 4\n# NUMBER VOTERS: 1\n# NUMBER CATEGORIES: 4\n# CATEGORY NAME 1: Yes\n# CATEGORY NAME 4: Conflict\n1: 2,{},{1, 4},3\n",
  ],
  margins: ["No,Student,Art,Law,Gym,Total\n1,Ann,4,9,2,15\n2,Bo,7,3,8,18\n3,Cy,5,6,1,12\n,Seats,2,1,1,\n"],
  choices: ["Name,First choice,Second choice\nAnn,Art,Law\nBo,Law,\n"],
  ways: ["source,target,cost,reverse_cost\na,b,1,2\nb,c,-1,3\n", { problem: "path" }],
  rota: ["day,start,end\nMon,22:00,6:00\nTue,6:00,14:00\n"],
  graphml: [
    '<?xml version="1.0"?>\n<graphml>\n<key id="d1" for="edge" attr.name="length"><default>7</default></key>\n<graph edgedefault="directed">\n<node id="a"/><node id="b &amp; c"/><node id="d"/>\n<edge source="a" target="b &amp; c"><data key="d1">2.5</data></edge>\n<edge source="a" target="d" directed="false"/>\n</graph></graphml>',
    { problem: "path" },
  ],
  nodeLink: [
    '{"directed": true, "nodes": [{"id": 1, "pos": [8, 50]}, {"id": 2, "pos": [9, 51]}],\n"links": [{"source": 1, "target": 2, "dist": 3, "lanes": 2}]}',
    { problem: "path" },
  ],
  geoJson: [
    '{"type": "FeatureCollection", "features": [\n{"properties": {"name": "A"}, "geometry": {"type": "Point", "coordinates": [8, 50, 3]}}]}',
  ],
  osrm: ['{"code": "Ok", "durations": [[1, null],\n[3, 4]], "distances": [[10, null], [30, 40]]}'],
  etc: ["3 2\n1.5\n2\n3\n4\n5\n6.25\n"],
  jsonSets: [
    '{"sets": [\n{"covers": ["a", 2], "cost": 3},\n{"covers": [], "cost": 1, "id": "idle"}\n], "universe": ["a"]}',
  ],
  jsonVertices: ['{"vertices": [{"id": "a", "cost": 1}, {"id": 2, "cost": 0.5}],\n"edges": [{"from": "a", "to": 2}]}'],
  jsonIntervals: ['{"intervals": [{"start": -1, "end": 4.5, "cost": 2}],\n"target": [0, 4]}'],
  jsonItems: ['{"items": [{"weights": [0.7, 0], "cost": 2}],\n"demand": [0.5, 0], "dimensions": ["iron", "salt"]}'],
  scp: [" 2 3\n 5 6\n 7 2 1\n 3 2\n 2 3\n"],
  rail: [" 3 2\n 1 2 3 1\n 2 1 2\n"],
  mknap: [" 2\n\n 1 1 0\n 9\n 4\n 5\n 3 2 7.3\n 1.1 2.2 5.1\n 0.1 0.2 0.4\n 3 0 4\n 0.6 5\n", { instance: 1 }],
  wvc: ["3\n 8 5 9\n 0 1 1\n 1 0 0\n 1 0 0\n"],
  edge: ["c weighted\np edge 3 2\nn 1 4\nv 3 2.5\ne 1 2\ne 3 2\n"],
  td: ["p td 4 3\n1 2\n2 3\n1 2\n"],
  sets: ["station,covers,cost\nNorth,Old Town; Docks,4.5\nSouth,Docks,3\n"],
  members: ["set,item,cost\nA,New York,4\nB,007,2.5\nA,Rome,\n"],
  spans: ["start,end\n0.1,0.3\n-2,0.1\n", { problem: "interval-cover" }],
  shifts: ["shift,start,end\nEarly,7:30,15:00\nNight,22:00:30,30:15\n"],
  dates: ["start_date,end_date,cost\n2024-02-28T23:00+01:00,2024-03-01T00:00Z,12\n"],
  items: ["food,cost,iron,salt\nOats,2,0.7,0\nBeans,3.5,0.1,4\ndemand,,0.8,1\n"],
  csp: [" 3 480\n 0 60\n 50 1500\n 70 90\n 1 3 12"],
  stopTimes: [
    "trip_id,arrival_time,departure_time,stop_id,stop_sequence\n007,25:10:00,25:10:00,b,3\n8,9:00:00,9:00:00,a,1\n007,,,c,2\n007,7:33:00,7:34:00,a,1\n8,10:00:00,10:00:00,b,2\n",
  ],
  namedColumns: [
    "Roads\nref;left;right;km;toll\nr1;a;b;1,5;0\n",
    { problem: "path", fromColumn: "Right", toColumn: "left", nameColumn: "ref", cost: "km" },
  ],
  pmed: [" 4 4 2\n 1 2 3\n 2 3 4\n 1 3 20\n 2 1 5\n", { format: "orlib-pmed" }],
  pmedcap: [" 1 2\n 2 1 9\n 1 0 0 3\n 2 2 2 4\n", { format: "orlib-pmedcap" }],
  domp: [
    "NAME : two\nTYPE : DOMP\nDIMENSION : 2\nOPEN_FACILITIES : 1\nCOST_SECTION\n 1 4\n 5 2\nLAMBDA_SECTION\n1 3\n2 1\n",
    {},
  ],
  positions: ['town,loc,pop\nAsh,"[-72.5, 42.25]",7\nElm,"[-71.5, 42.5]",3\n', { weightColumn: "pop" }],
  tsplib: [
    "NAME : three\nCOMMENT: a: b\nCOMMENT: c\nDIMENSION: 3\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n 1 0 -4\n2 1.5e+02 3\n3 7 7\n",
  ],
  stp: [
    '33D32945 STP File, STP Format Version 1.0\nSECTION Comment\nName "END"\nEND\n\nSECTION Graph\nNodes 4\nEdges 2\nE 1 2 8\nE 3 2 1\nEND\nSECTION Terminals\nTerminals 2\nT 1\nT 3\nEND\nEOF\n',
  ],
  points: ["depot,Y,X (km)\nNorth,9,0.5\nSouth,-2,1\n", { problem: "clustering" }],
  places: ["Towns\nlng;name;lat;people\n11,575;München;48,137;9\n-9,139;Lisboa;38,722;5\n"],
  distances: ["client,A,B,C\nMill,1,x,3\nFarm,4,5,6\n", { problem: "clustering" }],
  jsonPoints: ['{"k": 1, "metric": "geographic",\n"points": [[1, 2], [3, 4]], "sitePoints": [[0, 0]]}'],
  jsonTerminals: ['{"terminals": ["a", 2],\n"edges": [{"from": "a", "to": 2, "cost": 1}]}'],
  cables: ["from,to,cost\na,b,3\n", { problem: "steiner-tree" }],
  links: ["from,to\na,b\nb,c\n", { problem: "vertex-cover" }],
};

export const read = (name, options = {}) => readInstance(SAMPLES[name][0], { ...SAMPLES[name][1], ...options });

export const instanceOf = async (input, options = {}) => (await readInstance(input, options)).instance;

export async function expectRefusal(input, options, message, line) {
  const error = await readInstance(input, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(error.line).toBe(line);
}
