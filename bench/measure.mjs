import { Bench } from "tinybench";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/**
 * Times rivals side by side. Each is a list of calls, one for each seeded input. Returns the milliseconds of
 * one call: the median of its samples, and then the median over the inputs.
 */
export function sideBySide(rivals) {
  const times = Object.fromEntries(Object.keys(rivals).map((name) => [name, []]));
  Object.values(rivals)[0].forEach((_, input) => {
    const bench = new Bench({ time: 120, iterations: 5, warmupTime: 60, warmupIterations: 1, throws: true });
    for (const [name, calls] of Object.entries(rivals)) bench.add(name, calls[input], { async: false });
    bench.runSync();
    for (const task of bench.tasks) times[task.name].push(task.result.latency.p50);
  });
  return Object.fromEntries(Object.entries(times).map(([name, each]) => [name, median(each)]));
}

export const figure = (value) =>
  Number(value.toPrecision(value < 1000 ? 2 : 3)).toLocaleString("en", { maximumFractionDigits: 5 });

/** Prints a row of a Markdown table. A ratio is to stay at or under `most`, or reach `least`. */
export function report(work, milliseconds, ratio, against, { most = Infinity, least = 0 }) {
  const target = least > 0 ? `≥ ${least}` : `≤ ${most}`;
  const verdict = ratio <= most && ratio >= least ? "met" : "**missed**";
  console.log(
    `| ${work} | ${milliseconds === undefined ? "" : figure(milliseconds)} | ${figure(ratio)} ${against} | ${target} | ${verdict} |`,
  );
}
