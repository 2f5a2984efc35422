// The figures of A. Stoll's paper, for the Zurich city council. Four cells of district 6 are as its votes
// give them and not as printed: see docs/mathematics.md.
import { call, column, expectError, flat, seatsOf } from "./cells";

const TABLES = {
  "district 5": {
    votes: [618, 2216, 506, "—", 1781, 7134, 719, 11027, 2471],
    seats: 6,
    electoralNumber: 3782,
    A: [0, 1, 0, 0, 0, 2, 0, 2, 1],
    R: [0, 1, 0, 0, 0, 2, 0, 2, 1],
    Z: [0, 0, 0, 0, 0, 2, 0, 4, 0],
  },
  "district 6": {
    votes: [10931, 19908, 9293, 3933, 37631, 11945, 5253, 38630, 43676],
    seats: 16,
    electoralNumber: 10659,
    A: [1, 2, 1, 0, 3, 1, 1, 3, 4],
    R: [1, 2, 1, 0, 3, 1, 0, 4, 4],
    Z: [1, 2, 0, 0, 4, 1, 0, 4, 4],
  },
  "the whole city": {
    votes: [53235, 107617, 46723, 21060, 165500, 176754, 30087, 325523, 193402],
    seats: 125,
    electoralNumber: 8889,
    A: [6, 12, 5, 2, 19, 20, 3, 36, 22],
    R: [6, 12, 5, 2, 19, 20, 3, 36, 22],
    Z: [6, 12, 5, 2, 18, 20, 3, 37, 22],
  },
};

describe.each(Object.entries(TABLES))("%s", (_, table) => {
  const { votes, seats } = table;

  test.each(["A", "R", "Z"])("under %s, down a column and along a row", (method) => {
    expect(call(`APPORTION_${method}`, [column(...votes), seats])).toEqual(column(...table[method]));
    expect(call("APPORTION", [[votes], [[seats]], [[method]]])).toEqual([table[method]]);
  });

  test("the protocol has the electoral number", () => {
    const protocol = call("APPORTION_EXPLAIN", [column(...votes), seats, "Z"]);
    expect(protocol.find((row) => row[1] === "Electoral number")[2]).toBe(table.electoralNumber);
  });

  test("the comparison has a column for each method", () => {
    const [head, ...rows] = call("APPORTION_COMPARE", [column(...votes), seats, null]);
    expect(head).toEqual(["List", "Votes", "Quota", "A", "R", "Z"]);
    expect(rows.map((row) => row.slice(3))).toEqual(
      votes.map((_, list) => [table.A[list], table.R[list], table.Z[list]]),
    );
  });
});

describe("inputs that other programs get wrong", () => {
  test.each([
    ["A", [100, 100], 1, [0, 0], [1, 1]],
    ["R", [100, 100], 1, [0, 0], [1, 1]],
    ["Z", [100, 100], 1, [0, 0], [1, 1]],
    ["Z", [300, 100], 3, [2, 0], [3, 1]],
    ["A", [7, 1, 1], 3, [2, 0, 0], [3, 1, 1]],
    ["A", [7, 1, 1], 30000, [23333, 3333, 3333], [23334, 3334, 3334]],
    ["A", [27, 12, 21], 8, [3, 1, 3], [4, 2, 3]],
    ["A", [5, 15, 30, 5, 45], 50, [2, 7, 15, 2, 22], [3, 8, 15, 3, 23]],
    ["A", [49999, 50000], 1, [0, 1], [0, 1]],
    ["A", [0.8, 0.4], 9, [6, 3], [6, 3]],
    ["Z", [0.1, 0.2, 0.3], 5, [0, 1, 2], [1, 2, 3]],
    ["Z", [0.1, 0.2, 0.1 + 0.2], 5, [0, 1, 2], [1, 2, 3]],
    ["Z", [9007199254740001, 6004799503160001], 4, [2, 2], [2, 2]],
    ["huntington-hill", [600000, 100000], 10, [8, 1], [9, 2]],
    ["huntington-hill", [250, 0, 100], 3, [2, 0, 1], [2, 0, 1]],
  ])("%s of %j with %i seats", (method, votes, seats, fewest, most) => {
    expect(seatsOf(votes, seats, method, { ties: "fewest" })).toEqual(fewest);
    expect(seatsOf(votes, seats, method, { ties: "most" })).toEqual(most);
    expect(seatsOf(votes, seats, method)).toEqual(
      fewest.map((own, list) => (own === most[list] ? own : "#N/A")),
    );
  });

  test("too few seats, no votes, and a table of equals", () => {
    expectError(call("APPORTION", [column(100, 50, 10), 2, "adams"]), /Too few seats.*3 lists and 2 seats/);
    for (const method of ["A", "Z", "droop", "dean", "swiss-cantons", "biproportional"]) {
      expectError(call("APPORTION", [column(0, 0), 3, method]), "no votes yet", "#N/A");
    }
    const equals = [
      [100, 100],
      [100, 100],
    ];
    expect(flat(call("APPORTION", [equals, [[1, 1]], "biproportional"]))).toEqual([
      "#N/A",
      "#N/A",
      "#N/A",
      "#N/A",
    ]);
    expect(flat(call("APPORTION", [equals, [[1, 1]], "pukelsheim"], { ties: "order" }))).toEqual([
      1, 0, 0, 1,
    ]);
  });
});
