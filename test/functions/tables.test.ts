import { evaluate, standings } from "../../src/functions";
import { LANGUAGES } from "../../src/text/languages";
import { call, column, expectError, flat } from "./cells";

const NAMES = column("Oak", "Elm", "Ash");
const TWO_DISTRICTS = [
  [50, 50],
  [24, 30],
  [30, 24],
];

/** The numbered rows below a protocol's heading. */
function rowsUnder(protocol, heading) {
  const rest = protocol.slice(protocol.findIndex((row) => row[0] === "#" && row.includes(heading)) + 1);
  return rest
    .slice(
      0,
      rest.findIndex((row) => typeof row[0] !== "number"),
    )
    .map((row) => row.slice(1).filter((cell) => cell !== ""));
}
const sentences = (protocol) => protocol.map((row) => row[1]).join(" ");

describe("the protocol", () => {
  const explain = (votes, seats, method, options) =>
    call("APPORTION_EXPLAIN", [column(...votes), seats, method], { names: NAMES, ...options });

  test("Z: each further seat with its quotient", () => {
    // w = 21, so the first distribution is 2, 1, 0; then 57/3 = 19 beats 13 and 17.
    expect(rowsUnder(explain([57, 26, 17], 4, "Z"), "Further seat to")).toEqual([["Oak", 57, 3, 19, 3]]);
  });

  test("R: the nearest whole numbers, then a left step", () => {
    // The shares 1.6, 1.7 and 0.7 round to 5 seats; 48/3 is the smallest last quotient.
    const protocol = explain([48, 51, 21], 4, "R");
    expect(rowsUnder(protocol, "First distribution").map((row) => row.at(-1))).toEqual([2, 2, 1]);
    expect(rowsUnder(protocol, "Seat taken from")).toEqual([["Oak", 48, 3, 16, 1]]);
  });

  test("A: whole parts and remainders", () => {
    const protocol = explain([48, 51, 21], 4, "A");
    expect(rowsUnder(protocol, "Remainder")).toEqual([
      ["Oak", 48, 1.6, 1, 0.6],
      ["Elm", 51, 1.7, 1, 0.7],
      ["Ash", 21, 0.7, 0, 0.7],
    ]);
    expect(rowsUnder(protocol, "Further seat to").map(([name]) => name)).toEqual(["Elm", "Ash"]);
  });

  test("ends with what a lot must decide, or with how it was decided", () => {
    expect(explain([30, 10, 1], 3, "Z").at(-1)[1]).toBe("Tie: a lot must decide 1 seat among Oak and Elm.");
    expect(explain([30, 10, 1], 3, "Z", { ties: column(2, 1, "") }).at(-1)[1]).toBe(
      "Decided by the drawn lot, for Elm.",
    );
  });

  test("after a lot, the quotients are those of the seats that it gave", () => {
    const protocol = explain([100, 100, 40], 3, "Z", { ties: column(2, 1, "") });
    expect(rowsUnder(protocol, "Last quotient")[1]).toEqual(["Elm", 100, 2, 50, expect.closeTo(100 / 3)]);
  });

  test("names a district that is still to come", () => {
    expect(
      sentences(
        call("APPORTION_EXPLAIN", [
          [
            [6, 0],
            [3, 0],
          ],
          [[3, 4]],
          "Z",
        ]),
      ),
    ).toMatch("No votes yet in District 2: 4 seats still open.");
  });

  test("biproportional: shows the quorum that was missed, and each list's voters", () => {
    const rules = { threshold: 0.05, "national threshold": 0.03, quorum: "both", weighting: "rounded" };
    const protocol = call(
      "APPORTION_EXPLAIN",
      [
        [
          [10, 0],
          [50, 490],
          [40, 410],
        ],
        [[3, 4]],
        "biproportional",
      ],
      rules,
    );
    expect(rowsUnder(protocol, "Reason")).toEqual([
      ["List 1 (District 1)", 10, 1, 3, "Below the national threshold"],
    ]);
    expect(rowsUnder(protocol, "Voters").map((row) => row.at(-1))).toEqual([17, 123, 13, 103]);
  });

  test("stays short when the electoral number starts far from the result", () => {
    expect(explain([5, 3, 2], 1e9, "Z").length).toBeLessThan(30);
  });

  test("has a section for each district and alliance, and says who is barred", () => {
    const options = {
      names: column("Oak", "Elm", "Ash", "Fir"),
      districts: [["North", "South"]],
      alliances: column("", "L", "L", ""),
      threshold: 0.05,
    };
    const protocol = call("APPORTION_EXPLAIN", [[...TWO_DISTRICTS, [1, 0]], [[1, 1]], "Z"], options);
    const titles = protocol.filter(([mark]) => mark === "▸").map(([, title]) => title);
    expect(titles.slice(1)).toEqual([
      "Lists that take no part",
      "North",
      "North › Alliance L",
      "South",
      "South › Alliance L",
      "Result",
    ]);
    expect(sentences(protocol)).toMatch(/Certificate.* This result is the only one.*$/);
  });

  test("biproportional: one division checks each cell", () => {
    const protocol = call("APPORTION_EXPLAIN", [
      [
        [60, 55],
        [40, 45],
      ],
      [[1, 1]],
      "biproportional",
    ]);
    const cells = rowsUnder(protocol, "Both divisors");
    expect(cells.map(([, votes, divisor]) => Math.round(votes / divisor))).toEqual([1, 0, 0, 1]);
    expect(cells.map((row) => row.at(-1))).toEqual([1, 0, 0, 1]);
  });

  test.each(LANGUAGES)("in %s is a full rectangle of numbers and words", (language) => {
    for (const method of ["A", "R", "Z", "dean", "droop", "swiss-cantons", "biproportional"]) {
      const protocol = call("APPORTION_EXPLAIN", [TWO_DISTRICTS, [[3, 4]], method], { language });
      expect(new Set(protocol.map((row) => row.length))).toEqual(new Set([6]));
      expect(flat(protocol).filter((cell) => /undefined|NaN|Infinity|object/.test(String(cell)))).toEqual([]);
    }
  });

  test("is in English whatever the reader's language", () => {
    expect(evaluate("APPORTION_EXPLAIN", [1, 1, "Z", []], "de")[1][1]).toBe("Votes");
  });
});

describe("the comparison", () => {
  test("gives party totals without alliances, with them, and pooled", () => {
    expect(
      call("APPORTION_COMPARE", [TWO_DISTRICTS, [[1, 1]], "Z"], {
        names: NAMES,
        alliances: column("", "L", "L"),
        ties: "most",
      }),
    ).toEqual([
      ["List", "Votes", "Quota", "Z without alliances", "Z with alliances", "Z pooled"],
      ["Oak", 100, expect.closeTo(200 / 208), 2, 0, 1],
      ["Elm", 54, expect.closeTo(108 / 208), 0, 1, 1],
      ["Ash", 54, expect.closeTo(108 / 208), 0, 1, 1],
    ]);
  });

  test("a tie among one party's own lists leaves its total certain", () => {
    const options = { districts: column("a", "a", "a"), names: column("Oak", "Oak", "Elm") };
    expect(
      call("APPORTION_COMPARE", [column(5, 5, 1), [["a", 1]], "Z"], options).map((row) => row[3]),
    ).toEqual(["Z by district", 1, 0]);
  });

  test("a method without a result spoils only its own column", () => {
    expect(flat(call("APPORTION_COMPARE", [column(3, 1), 1, [["adams", "dhondt"]]])).slice(5)).toEqual([
      "List 1",
      3,
      0.75,
      "#VALUE!",
      1,
      "List 2",
      1,
      0.25,
      "#VALUE!",
      0,
    ]);
  });
});

describe("divisors", () => {
  test("are votes for one seat, as short as can be", () => {
    // 48/1.5 = 32 and 51/1.5 = 34 bound the divisors that round to 1, 2, 1.
    expect(call("APPORTION_DIVISOR", [column(48, 51, 21), 4, "R"])).toEqual([[33, 32, 34]]);
    expect(call("APPORTION_DIVISOR", [column(48, 51, 21), 4, "A"])).toEqual([[30, 30, 30]]);
    expect(call("APPORTION_DIVISOR", [column(48, 51, 21), 3, "adams"])).toEqual([
      [expect.any(Number), 51, ""],
    ]);
    expect(flat(call("APPORTION_DIVISOR", [column(300, 100), 3, "Z"]))).toEqual(["#N/A", 100, 100]);
  });

  test("come labelled with districts and alliances", () => {
    expect(
      call("APPORTION_DIVISOR", [TWO_DISTRICTS, [[1, 0]], "Z"], { alliances: column("", "L", "L") }),
    ).toEqual([
      ["Level", "Name", "Divisor", "Lowest", "Highest"],
      ["District", "District 1", 52, 50, 54],
      ["Alliance", "District 1, Alliance L", 27, 24, 30],
    ]);
  });
});

test("columns become rows along a row, and blocks beside a matrix", () => {
  expect(call("APPORTION_TIES", [[[300, 100]], 3, "Z"])).toEqual([
    [3, 0],
    [2, 1],
  ]);
  expect(call("APPORTION_CHAIN", [[[6, 6, 2]], column(10, 11), "A"])).toEqual([
    [4, 4, 2],
    [5, 5, 1],
  ]);
  expect(call("APPORTION_MARGINS", [[[60, 40]], 1, "Z"])).toEqual([
    ["", 21],
    [19, ""],
  ]);
  expect(
    call("APPORTION_SECURE", [
      [
        [60, 60],
        [40, 40],
      ],
      [[1, 1]],
      "Z",
      [[0, 30]],
    ]),
  ).toEqual([
    [1, 0, 1, 1],
    [0, 0, 0, 1],
  ]);
});

test("outstanding votes in the long layout come as a table or in the order of the seats", () => {
  const secure = (outstanding) =>
    call(
      "APPORTION_SECURE",
      [
        column(60, 40, 60, 40),
        [
          ["a", 1],
          ["b", 1],
        ],
        "Z",
        outstanding,
      ],
      { districts: column("a", "a", "b", "b") },
    );
  const expected = [
    [1, 1],
    [0, 0],
    [0, 1],
    [0, 1],
  ];
  expect(
    secure([
      ["B", 30],
      ["A", 0],
    ]),
  ).toEqual(expected);
  expect(secure(column(0, 30))).toEqual(expected);
  expectError(
    secure([
      ["b", 30],
      ["c", 0],
    ]),
    "outstanding: a is missing",
  );
  expectError(secure(column(1, 2, 3)), "one number for each district");
  expectError(call("APPORTION_SECURE", [TWO_DISTRICTS, [[1, 1]], "biproportional", 5]), "not available");
});

test("the general problem from cells", () => {
  expect(call("APPORTION_FIT", [column(0.5, 1.5), 5, "U"], { ties: "most" })).toEqual(column(3, 4));
  expect(call("APPORTION_TIES", [column(0.5, 1.5), 5, "U"])).toEqual([
    [3, 2, 1],
    [2, 3, 4],
  ]);
  expect(call("APPORTION_FIT", [column(2.2, 1.5), 4, null], { max: column(0, "none") })).toEqual(
    column(0, 4),
  );
  expectError(call("APPORTION_FIT", [column(2.2, 1.5), 2, "Z"]), "no less than 3");
  expectError(
    call(
      "APPORTION_MINIMIZE",
      [
        [
          [0, 1, 2],
          [0, 5, 6],
        ],
        2,
      ],
      { names: column("a", "b") },
    ),
    "costs, b: not convex at 1 unit.",
  );
  expect(flat(call("APPORTION_ROUND", [[[0.5, 0.5]], null], { ties: "flag" }))).toEqual(["#N/A", "#N/A"]);
});

test.each([
  // Vote shares 50, 30, 20 and seat shares 60, 30, 10; the quotas are 5, 3, 2.
  ["gallagher", 10],
  ["Loosemore-Hanby", 10],
  ["rae", 20 / 3],
  ["sainte-laguë", 0.07],
  ["dhondt", 1.2],
  ["effective parties", 1 / 0.46],
  ["U", 2],
  ["V", 2],
  ["Y", 0.7],
])("the index %s", (index, value) => {
  expect(call("APPORTION_INDEX", [column(50, 30, 20, ""), column(6, 3, 1, ""), index])[0][0]).toBeCloseTo(
    value,
    12,
  );
});

test("the deviation Z is infinite below a quota's whole part", () => {
  expect(call("APPORTION_INDEX", [column(50, 50), column(5, 5), "Z"])).toEqual([[0.1]]);
  expectError(call("APPORTION_INDEX", [column(50, 50), column(6, 4), "Z"]), "infinite here: List 2");
});

test("the standings follow the last seat into an alliance", () => {
  // 50/1 wins the second seat, and 54/2 the third, which in the alliance is Elm's.
  const { districts, lists } = standings([column(50, 24, 30), 3, "Z", ["alliances", column("", "L", "L")]]);
  expect(lists.map((list) => list.fewest)).toEqual([1, 1, 1]);
  expect(districts[0].lastSeat).toEqual([1]);
});
