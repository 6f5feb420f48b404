import { PROBLEMS } from "./instances.js";

export const FAMILIES = Object.entries(PROBLEMS).map(([name, { instances, create, covers }]) => [
  name,
  instances(),
  create,
  covers,
]);
