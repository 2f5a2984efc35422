import type { Entry } from "../../sheet/workbook";

const CITY = {
  B: 53235,
  C: 107617,
  D: 46723,
  E: 21060,
  F: 165500,
  K: 176754,
  L: 30087,
  S: 325523,
  U: 193402,
};

/** The votes of the whole city of Zurich in A. Stoll's paper, with the formula beside them. */
export function paperSample(): { name: string; entries: Entry[][] } {
  const formula = { formula: "=APPORTION_Z(B2:B10, 125)" };
  const lists = Object.entries(CITY).map((list, index): Entry[] => [...list, index === 0 ? formula : null]);
  return { name: "Zurich", entries: [["List", "Votes", "Seats"], ...lists] };
}
