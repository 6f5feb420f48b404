import type { Setting } from "@minnorm/reduction/definition";

/** An assignment and a pairing share this flag, so they must describe it alike. */
export const PARTIAL: Setting = {
  name: "partial",
  label: "Allow a partial matching",
  help: "make as many pairs as possible",
};
