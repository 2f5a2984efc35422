// Prints the bytes that one apportionment allocates. Run with a young generation too large to be collected.
import { randomVotes } from "./inputs.mjs";
import { library } from "./product.mjs";

const lists = Number(process.argv[2]);
const votes = randomVotes(lists, 1);
const used = () => process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
const samples = Array.from({ length: 41 }, () => {
  globalThis.gc();
  const before = used();
  library.apportion(votes, 10 * lists, "R");
  return used() - before;
});
console.log(samples.sort((a, b) => a - b)[samples.length >> 1]);
