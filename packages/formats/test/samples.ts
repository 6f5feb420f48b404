import { InputError, readInstance } from "@minnorm/formats";
import { expect } from "vitest";

/** One small file of each kind, with the options that it needs. */
export const SAMPLES = {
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
};

export const read = (name, options = {}) => readInstance(SAMPLES[name][0], { ...SAMPLES[name][1], ...options });

export const instanceOf = async (input, options = {}) => (await readInstance(input, options)).instance;

export async function expectRefusal(input, options, message, line) {
  const error = await readInstance(input, options).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect(error.message).toMatch(message);
  expect(error.line).toBe(line);
}
