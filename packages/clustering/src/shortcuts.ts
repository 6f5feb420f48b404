import type { Shortcuts } from "@minnorm/reduction";
import { minimizeRadius } from "./center/center-search.js";
import { searchAllSites } from "./few-sites.js";
import { PointOracle } from "./levels/point-oracle.js";
import { searchLeximax } from "./leximax-sites.js";
import type { Siting } from "./siting.js";

/** Up to this many pairs, a sample of the clients saves nothing. */
const FEW_PAIRS = 300;
/** Up to this many pairs, the exact search is quick enough from the start. */
const MANY_PAIRS = 500_000;

/** All of them serve each client from its nearest open site, which a capacity may not allow. */
export function shortcutsFor(siting: Siting): Shortcuts | undefined {
  const { clientCount, siteCount, room, space, listed, weights } = siting;
  const pairs = clientCount * siteCount;
  // They also overlook the clients with no people, which is safe only if any site may serve those.
  const isChoosy = (weight: number, client: number): boolean =>
    weight === 0 && listed?.subarray(client * siteCount, (client + 1) * siteCount).includes(Infinity) === true;
  if (room || pairs === 0 || weights?.some(isChoosy)) return undefined;
  return {
    searchAll: async (norm, context) =>
      (await searchAllSites(siting, norm, context)) || (norm.kind === "leximax" && searchLeximax(siting, context)),
    ...(pairs > FEW_PAIRS && { minimizeLargest: (context) => minimizeRadius(siting, context) }),
    ...(space && pairs > MANY_PAIRS && { createLevelOracle: (random) => new PointOracle(siting, space, random) }),
  };
}
