import { expect, test } from "vitest";
import { assignment, cut, InputError, path, solve, spanningTree } from "../src/index.js";

const edges = (text) =>
  text.split(", ").map((edge) => {
    const [from, to, cost] = edge.split(" ");
    return { from, to, cost: Number(cost) };
  });
const route = (text, more) => ({ edges: edges(text), source: "s", target: "t", ...more });
const matrix = (text, more) => assignment({ costs: JSON.parse(text), ...more });
const naiveLength = (sorted) => Math.sqrt(sorted.reduce((total, cost) => total + cost ** 2, 0));
const detour = route("s t 7, s a 3, a b 3, b t 3");

test.each([
  ["the least total is not the least worst", matrix("[[1,6],[6,9]]"), "max", { value: 6 }],
  ["the next worst settles ties", matrix("[[9,20,20],[20,1,5],[20,5,7]]"), "leximax", { costs: [9, 5, 5] }],
  ["a longer route can have milder edges", path(detour), "top:2", { value: 6 }],
  ["one more counted edge turns it round", path(detour), "top:3", { value: 7 }],
  ["a forbidden pair is not a large cost", matrix("[[1,10,null],[null,1,10],[10,null,null]]"), "sum", { value: 30 }],
  ["a huge column drowns nothing", matrix("[[1e17,2,1],[1e17,1,2],[1e17,3,3]]"), "sum", { selected: [2, 4, 6] }],
  ["more rows than columns", matrix("[[4,9],[2,8],[7,3]]"), "sum", { value: 5 }],
  ["a forbidden pair is no score", matrix("[[9,1],[1,null]]", { maximize: true }), "sum", { value: 2, upperBound: 2 }],
  ["as many pairs as possible", matrix("[[1,null],[2,null]]", { partial: true }), "sum", { value: 1 }],
  ["several jobs a worker", matrix("[[1,1,1],[5,4,6]]", { rowCapacity: 2 }), "sum", { value: 6 }],
  ["equal costs give the identity", matrix("[[1,1,1],[1,1,1],[1,1,1]]"), "sum", { selected: [0, 4, 8] }],
  ["fractional capacities", cut(route("s a 2, s b 0.3, a b 1.1, a t 0.3, b t 0.9")), "sum", { selected: [3, 4] }],
  ["parallel edges are told apart", path(route("s t 5, s t 2")), "sum", { selected: [1] }],
  ["max breaks ties towards a low sum", matrix("[[9,20,20],[20,1,5],[20,5,7]]"), "max", { costs: [9, 7, 1] }],
  ["a route to itself is empty", path(route("s t 5", { target: "s" })), "lp:2", { value: 0, selected: [] }],
  ["nothing need be cut", cut(route("t s 5")), "top:2", { value: 0, selected: [] }],
  ["an empty matrix", matrix("[]"), "harmonic", { value: 0 }],
  ["the largest doubles", matrix("[[1e308,1.7e308],[1e308,1e308]]"), "max", { value: 1e308 }],
  ["integers that cancel", matrix("[[-100000,1],[200000,100000]]"), "sum", { value: 0 }],
  ["a custom norm that underflows", matrix("[[1e-170,6e-170],[6e-170,9e-170]]"), naiveLength, { selected: [1, 2] }],
  ["no limit on a row", matrix("[[1,1],[5,5]]", { rowCapacity: Infinity }), "sum", { value: 2 }],
  ["the strongest tree", spanningTree({ edges: edges("a b 1, b c 2, a c 3"), maximize: true }), "max", { value: 2 }],
  ["a lone huge score", matrix("[[1e17,1,2],[1,5,3],[2,4,1]]", { maximize: true }), "top:2", { value: 7 }],
])("%s", async (_, problem, norm, expected) => {
  expect(await solve(problem, norm)).toMatchObject({ status: "optimal", stoppedBy: "proof", ...expected });
});

test.each([
  [matrix("[[1,null,null],[2,null,null],[3,4,5]]"), "rows 0 and 1 share column 0"],
  [matrix("[[null,null],[1,2]]", { rows: ["night shift", "day"] }), 'row "night shift" has no allowed column'],
  [matrix("[[1,1,1]]", { rowCapacity: 2 }), "columns 0, 1 and 2 share row 0, with room for 2"],
  [path(route("s a 1, t a 1")), "no path leads from s to t: s reaches only node a"],
  [path(route("s z 1, z t 1", { zones: ["z"] })), "no path leads from s to t: s reaches no other node"],
  [spanningTree({ edges: edges("a b 1"), nodes: ["c"] }), "no edge joins node c to the rest of the graph, such as a"],
])("infeasible instance %# names its witness", async (problem, reason) => {
  expect(await solve(problem, "top:2")).toMatchObject({ status: "infeasible", stoppedBy: "proof", reason });
});

test.each([
  [() => matrix("[[1,2],[3]]"), /^row 1 has 1 cost, but row 0 has 2/, ["costs", 1]],
  [() => path(route("s t 2, s a 3, a t -9")), /^edge 2 \(a to t\) has cost -9/, ["edges", 2, "cost"]],
  [() => matrix('[[1,"2"]]'), /^costs\[0\]\[1\] is the text "2"; give a finite number, or null/, ["costs", 0, 1]],
  [() => path(route("s t x")), /^edges\[0\]\.cost is NaN/, ["edges", 0, "cost"]],
  [() => path(route("s a 1")), /^the target t is not in the graph; it has nodes s and a/, ["target"]],
  [() => path({ edges: [] }), /^source is missing/, ["source"]],
  [() => cut(route("s t 1", { target: "s" })), /both s/, ["target"]],
  [() => matrix("[[1],[2]]", { rows: [1, "1"] }), /^rows 0 and 1 are both named 1/, ["rows", 1]],
  [() => matrix("[[1]]", { rowCapacity: 1.5 }), /whole number/, ["rowCapacity"]],
  [() => assignment({ edges: edges("a x 1"), rows: ["b"] }), /^edge 0 names a, which is not/, ["edges", 0, "from"]],
  [() => solve(matrix("[[-1]]"), "lp:2"), /row 0 and column 0 has cost -1; lp:2 needs/, ["costs", 0, 0]],
  [() => matrix("[[1]]", { rowCapacity: null }), /^rowCapacity is null/, ["rowCapacity"]],
  [() => path(route("s t 1", { undirected: true })), /^path has no field "undirected"; its fields are/, ["undirected"]],
  [() => solve(matrix("[[1]]"), "ordered:1e308,9e307"), /bring its factors nearer to 1/, ["norm"]],
  [() => solve(matrix("[[1e-300]]"), "1e-15*max"), /underflows; multiply/, undefined],
  [() => solve(path(detour), "top:10%"), /needs solutions of one size/, ["norm"]],
  [() => solve(matrix("[[1]]", { maximize: true }), "lp:2"), /maximize does not work with lp:2/, ["norm"]],
  [() => solve(matrix("[[1e308,1e308],[1e308,1e308]]")), /overflows; divide/, undefined],
])("bad input %# names the place", async (act, message, place) => {
  const error = await Promise.resolve()
    .then(act)
    .catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(error.path).toEqual(place);
});

test("solutions use the user's names, whatever they are", async () => {
  const instance = {
    edges: [
      { from: "007", to: 7, cost: 1, id: "first" },
      { from: "007", to: "__proto__", cost: 2 },
    ],
    source: "7",
    target: "__proto__",
    directed: false,
  };
  expect((await solve(path(instance))).solution).toEqual({
    route: [7, "007", "__proto__"],
    edges: [
      { from: 7, to: "007", cost: 1, element: 0, id: "first" },
      { from: "007", to: "__proto__", cost: 2, element: 1 },
    ],
  });
  expect((await solve(cut(instance))).solution).toMatchObject({ sourceSide: [7], targetSide: ["007", "__proto__"] });
  expect((await solve(matrix("[[5,1]]", { rows: ["a"], columns: ["x", "y"] }))).solution).toEqual({
    pairs: [{ row: "a", column: "y", cost: 1, element: 1 }],
    unmatchedRows: [],
    unmatchedColumns: ["x"],
  });
});

test("a chain of 40,000 edges overflows no stack", async () => {
  const length = 40_000;
  const chain = Array.from({ length }, (_, i) => ({ from: i, to: i + 1, cost: 1 + (i % 3) }));
  const instance = { edges: chain, source: 0, target: length };
  const options = { timeLimit: Infinity };
  expect((await solve(path(instance), "top:5", options)).value).toBe(15);
  expect((await solve(cut(instance), "top:5", options)).value).toBe(1);
  expect((await solve(spanningTree({ edges: chain }), "top:5", options)).value).toBe(15);
  // The last row displaces every other in turn.
  const steps = chain.flatMap(({ from, to }) => [
    { from, to: from, cost: 0 },
    { from, to, cost: 1 },
  ]);
  const shifted = assignment({ edges: [...steps, { from: length, to: 0, cost: 1 }] });
  expect((await solve(shifted, "sum", options)).value).toBe(length + 1);
});
