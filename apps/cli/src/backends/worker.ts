// The solver's thread. It sees models only, never the instance.
import { type MessagePort, parentPort, workerData } from "node:worker_threads";
import type { MissingSolverError, Solver, SolverAnswer } from "@minnorm/lp";
import { inheritedRegistry } from "../plugins/install.js";
import type { Order, Report, Task, ThreadData } from "./messages.js";

const port = parentPort as MessagePort;
const { backend, stop }: ThreadData = workerData;
const { backends } = await inheritedRegistry();
const solvers = new Map<number, Solver>();

function send(report: Report): void {
  port.postMessage(report);
}

async function answerOf(solver: Solver, call: number, { model, request }: Task): Promise<SolverAnswer> {
  let sentBound = -Infinity;
  return solver.solve(model, {
    ...request,
    shouldStop: () => Atomics.load(stop, 0) === call,
    // A view would be sent with all of the solver's memory behind it.
    onIncumbent: (values) => send({ kind: "incumbent", call, values: Float64Array.from(values) }),
    onBound(bound) {
      if (!(bound > sentBound)) return;
      sentBound = bound;
      send({ kind: "bound", call, bound });
    },
  });
}

async function obey(order: Order): Promise<void> {
  if (order.kind === "dispose") {
    solvers.get(order.solver)?.dispose?.();
    solvers.delete(order.solver);
    return;
  }
  const { call, task } = order;
  try {
    const solver = solvers.get(order.solver) ?? (await (await backends[backend]()).open());
    solvers.set(order.solver, solver);
    send({ kind: "answer", call, answer: task ? await answerOf(solver, call, task) : { status: "stopped" } });
  } catch (error) {
    // An error loses its class and its fields on the way.
    const { name, packageName } = error as MissingSolverError;
    send(name === "MissingSolverError" ? { kind: "missing", call, packageName } : { kind: "failure", call, error });
  }
}

let idle: Promise<void> = Promise.resolve();
port.on("message", (order: Order) => {
  idle = idle.then(() => obey(order));
});
