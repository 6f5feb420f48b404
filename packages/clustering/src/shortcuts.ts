import type { Shortcuts } from "@minnorm/reduction";
import { minimizeRadius } from "./center/center-search.js";
import { searchAllSites } from "./few-sites.js";
import { PointOracle } from "./levels/point-oracle.js";
import type { Siting } from "./siting.js";

/** Up to this many pairs, the exact search is quick enough from the start. */
const MANY_PAIRS = 500_000;

/** All of them serve each client from its nearest open site, which a capacity may not allow. */
export function shortcutsFor(siting: Siting): Shortcuts | undefined {
  const { clientCount, siteCount, room, space } = siting;
  const pairs = clientCount * siteCount;
  if (room || pairs === 0) return undefined;
  return {
    searchAll: (norm, context) => searchAllSites(siting, norm, context),
    minimizeLargest: (context) => minimizeRadius(siting, context),
    ...(space && pairs > MANY_PAIRS && { createLevelOracle: (random) => new PointOracle(siting, space, random) }),
  };
}
