import dhondt from "dhondt";
import hareNiemeyer from "hare-niemeyer";
import sainteLague from "sainte-lague";

// It prints a test of its own when it loads, which would land in the table.
const { log } = console;
console.log = () => {};
const { default: apportionment } = await import("apportionment");
console.log = log;

/** The floor: sum the votes, then scale and round each. */
export function plainPass(votes, seats) {
  let sum = 0;
  for (let list = 0; list < votes.length; list++) sum += votes[list];
  const scale = seats / sum;
  const rounded = new Array(votes.length);
  for (let list = 0; list < votes.length; list++) rounded[list] = Math.round(votes[list] * scale);
  return rounded;
}

const byName = (run) => (votes, seats) => {
  const named = Object.fromEntries(votes.map((count, list) => [`list ${list}`, count]));
  return {
    run: () => run(named, seats),
    read: (result) => votes.map((_, list) => result[`list ${list}`] ?? 0),
  };
};
const byPosition = (run, read) => (votes, seats) => ({ run: () => run(votes, seats), read });
const ofApportionment = (name) =>
  byPosition(apportionment[name], (result) => (result.exact ?? result).apportionment);

/** Each prepares its input outside the timing. `most` is the lists × seats beyond which a peer takes too long. */
export const PEERS = {
  A: [
    { name: "apportionment", prepare: ofApportionment("hamilton") },
    { name: "hare-niemeyer", prepare: byName(hareNiemeyer), most: 1e8 },
  ],
  R: [
    { name: "apportionment", prepare: ofApportionment("webster") },
    { name: "sainte-lague", prepare: byName(sainteLague), most: 1e8 },
  ],
  Z: [
    { name: "apportionment", prepare: ofApportionment("jefferson") },
    { name: "dhondt", prepare: byPosition(dhondt.compute, (result) => result), most: 1e6 },
  ],
};
