// The laws' options as a sheet gives them.
import { standings } from "../../src/functions";
import { call, column, expectError, flat, seatsOf } from "./cells";

const NAMES = column("Oak", "Elm", "Ash");
// Z gives North to Oak and South to Elm. Of 4 seats in all, Oak and Elm are due 2 each with 150 and 130 votes.
const LONG = {
  districts: column("North", "North", "South", "South"),
  names: column("Oak", "Elm", "Oak", "Elm"),
};
const VOTES = column(110, 60, 40, 70);
const SEATS = [
  ["North", 1],
  ["South", 1],
];
const long = (options, name = "APPORTION", seats = SEATS, votes = VOTES) =>
  call(name, [votes, seats, "Z"], { ...LONG, ...options });
const sentences = (protocol) => protocol.map((row) => row[1]).join(" ");

describe("levelling seats", () => {
  test.each([
    ["a number", 2, [2, 1, 0, 1]],
    [
      "a table",
      [
        ["South", 2],
        ["North", 0],
      ],
      [1, 0, 1, 2],
    ],
    ["a number beside each list", column(0, 0, 2, 2), [1, 0, 1, 2]],
    ["one each", "one each", [1, 1, 1, 1]],
  ])("as %s", (_, seats, expected) => {
    expect(flat(long({ "levelling seats": seats }))).toEqual(expected);
  });

  test("with the one number 0 for the seats, in a long list and in a table either way round", () => {
    expect(flat(long({ "levelling seats": 4 }, "APPORTION", 0))).toEqual([2, 1, 0, 1]);
    const table = (votes, names) => call("APPORTION_Z", [votes, 0], { names, "levelling seats": 4 });
    expect(
      table(
        [
          [110, 40],
          [60, 70],
        ],
        column("Oak", "Elm"),
      ),
    ).toEqual([
      [2, 0],
      [1, 1],
    ]);
    expect(
      table(
        [
          [110, 60],
          [40, 70],
        ],
        [["Oak", "Elm"]],
      ),
    ).toEqual([
      [2, 1],
      [0, 1],
    ]);
  });

  test("a district that is misspelt, missing or uncounted is named", () => {
    expectError(
      long({
        "levelling seats": [
          ["North", 1],
          ["Soth", 1],
        ],
      }),
      '"Soth" is not among',
    );
    expectError(
      long({
        "levelling seats": [
          ["North", 1],
          ["", ""],
        ],
      }),
      "South is missing",
    );
    expectError(
      long({ "levelling seats": 2 }, "APPORTION", SEATS, column(110, 60, 0, 0)),
      "South: no votes yet",
      "#N/A",
    );
  });

  test("the protocol and the standings tell them from the district seats", () => {
    const protocol = long({ "levelling seats": 2 }, "APPORTION_EXPLAIN");
    expect(protocol).toContainEqual(["#", "List", "District seats", "Levelling seats", "Seats", ""]);
    expect(protocol).toContainEqual([1, "Oak (North)", 1, 1, 2, ""]);
    const { seats, districts, lists } = standings([
      VOTES,
      SEATS,
      "Z",
      Object.entries({ ...LONG, "levelling seats": 2 }).flat(),
    ]);
    expect([seats, districts.map((each) => each.seats), lists.map((each) => each.levelling)]).toEqual([
      4,
      [3, 1],
      [1, 1, 0, 0],
    ]);
  });

  test("a tie of the parties names them, and a lot beside any of their lists decides it", () => {
    const votes = column(60, 40, 40, 60);
    expectError(
      long({ "levelling seats": 1 }, "APPORTION", SEATS, votes)[1][0],
      "Tie: Oak and Elm have an equal claim to 1 seat",
      "#N/A",
    );
    expect(
      flat(long({ "levelling seats": 1, lots: column("", "", 2, 1) }, "APPORTION", SEATS, votes)),
    ).toEqual([1, 1, 0, 1]);
  });

  test.each([
    ["APPORTION_MARGINS", 'not available with "levelling seats"'],
    ["APPORTION_DIVISOR", 'With "levelling seats", no single divisor'],
  ])("%s refuses them by name", (name, message) =>
    expectError(long({ "levelling seats": 2 }, name), message),
  );

  test("a comparison shows an error for a method that has none, and never drops them", () => {
    const table = call("APPORTION_COMPARE", [VOTES, SEATS, [["A", "Z"]]], { ...LONG, "levelling seats": 2 });
    expect(flat(table.slice(1).map((row) => row.slice(3)))).toEqual(["#VALUE!", 2, "#VALUE!", 2]);
  });
});

describe("a table of names", () => {
  const seats = (options) => seatsOf([600, 330, 70], 10, "R", { names: NAMES, ...options });

  test("gives each list its value, whatever the order and the spelling", () => {
    expect(
      seats({
        threshold: [
          ["*", 0.05],
          [" ash", "8%"],
        ],
      }),
    ).toEqual([6, 4, 0]);
    expect(seats({ won: [["Ash", 3]] })).toEqual([5, 2, 3]);
    expect(
      seats({
        max: [
          ["Oak", 4],
          ["Ash", 1],
        ],
      }),
    ).toEqual([4, 5, 1]);
    expect(flat(long({ won: [["South", "Oak", 1]] }))).toEqual([1, 0, 1, 0]);
  });

  test("loses no row in silence", () => {
    const refusal = (options) =>
      call("APPORTION_R", [column(600, 330, 70), 10], { names: NAMES, ...options });
    expectError(
      refusal({
        won: [
          ["Ask", 3],
          ["Oak", 1],
        ],
      }),
      '"Ask" is not among',
    );
    expectError(
      refusal({
        won: [
          ["Oak", 3],
          ["oak", 1],
        ],
      }),
      '"oak" stands twice',
    );
    expectError(
      long({
        won: [
          ["Oak", 1],
          ["Elm", 0],
        ],
      }),
      "three columns",
    );
  });

  test("is not mistaken for the values of two districts", () => {
    const options = {
      names: column(1, 2),
      won: [
        [1, 0],
        [2, 1],
      ],
    };
    expect(
      call(
        "APPORTION_Z",
        [
          [
            [90, 90],
            [10, 10],
          ],
          [[4, 4]],
        ],
        options,
      ),
    ).toEqual([
      [2, 3],
      [2, 1],
    ]);
  });
});

test.each([
  [{ won: column(6, 5, 0) }, 'The seats "won" add up to 11, more than the 10 seats'],
  [{ overhang: "add" }, '"overhang" needs the option "won" or "levelling seats"'],
  [{ bonus: 2, majority: "cap" }, '"bonus" cannot be combined with "majority"'],
  [{ bonus: "third" }, '"third" is not one of "half"'],
  [{ bonus: 11 }, 'The "bonus" of 11 is more than the 10 seats'],
  [{ bonus: 5, max: column(4, 9, 9) }, 'Oak: its seats from "bonus" do not fit'],
  [{ won: column(0, 5, 1), majority: "within" }, '"majority" changes the seats of Oak'],
  [{ "levelling seats": 1e9 }, "one at a time"],
])("%j is refused with its cause", (options, message) => {
  expectError(call("APPORTION_R", [column(600, 330, 70), 10], { names: NAMES, ...options }), message);
});

test("0 levelling seats do not let a bonus into several districts", () => {
  const votes = [
    [60, 50],
    [40, 30],
  ];
  const result = call("APPORTION_Z", [votes, [[10, 2]]], { bonus: 2, "levelling seats": 0 });
  expectError(result, '"bonus" cannot be combined with "levelling seats"');
});

test("seats won and a bonus take no longer in a vast house", () => {
  expect(seatsOf([2, 1], 1e11, "R", { won: column(0, 5e10), overhang: "level" })).toEqual([1e11 - 1, 5e10]);
  expect(seatsOf([3, 1], 8e11, "Z", { bonus: "half" })).toEqual([7e11, 1e11]);
});

test("many equal lists beside seats won are each flagged", () => {
  const votes = Array(60).fill(10);
  expect(seatsOf(votes, 31, "R", { won: column(2, ...Array(59).fill(0)) })).toEqual([
    2,
    ...Array(59).fill("#N/A"),
  ]);
});

test("a tie that changes no seat is told, and is no error", () => {
  // If Elm loses it, it keeps the seat that it has won all the same.
  const args = [[column(100, 100), 1, "Z"], { won: column(0, 1) }];
  expect(flat(call("APPORTION", ...args))).toEqual([0, 1]);
  expect(sentences(call("APPORTION_EXPLAIN", ...args))).toMatch("every list ends with the same seats");
});

test("tied party totals take the one way that fits the districts", () => {
  const args = [
    [
      [0, 500],
      [200, 400],
    ],
    [[2, 1]],
    "biproportional",
  ];
  for (const ties of ["flag", "order"])
    expect(call("APPORTION", args, { ties })).toEqual([
      [0, 1],
      [2, 0],
    ]);
  expect(sentences(call("APPORTION_EXPLAIN", args))).toMatch("Only those that do are considered");
});

test("party seats are given one for each party, in a line or by name", () => {
  const seats = (totals) =>
    call("APPORTION", [VOTES, SEATS, "biproportional"], { ...LONG, "party seats": totals });
  for (const totals of [
    column(0, 2),
    column(0, 2, 0, 2),
    [
      ["Elm", 2],
      ["Oak", 0],
    ],
  ])
    expect(flat(seats(totals))).toEqual([0, 1, 0, 1]);
  expectError(seats(column(1, 2)), "add up to 3, but the districts have 2 seats");
});

test("party seats for too many parties name the limit", () => {
  const [votes, seats] = [1, 0].map((count) => Array(150_000).fill([count]));
  const result = call("APPORTION", [votes, 0, "biproportional"], { "party seats": seats });
  expectError(result, "over the limit of 20,000 cells");
});

test("the equally good results of a biproportional contest follow its own rules", () => {
  const results = (votes, options) =>
    call("APPORTION_TIES", [column(...votes), 3, "biproportional"], options);
  // 16 ÷ 3 and 14 ÷ 3 both round to 5 voters.
  expect(results([16, 14], { weighting: "rounded" })).toEqual([
    [2, 1],
    [1, 2],
  ]);
  expect(results([14, 15, 4], { "party seats": column(1, 1, 1) })).toEqual(column(1, 1, 1));
});

test("a Swiss tie that the rule leaves open points to the candidates", () => {
  expectError(call("APPORTION_Z", [column(50, 50), 1], { ties: "swiss" })[0][0], "candidate in line", "#N/A");
});

describe("APPORTION_ELECTED", () => {
  const lists = column("Oak", "Oak", "Oak", "", "Elm");
  const elected = (
    votes,
    options,
    seats = [
      ["Oak", 1],
      ["Elm", 0],
    ],
  ) => call("APPORTION_ELECTED", [column(...votes), lists, seats], options);

  test("flags equal votes only where they decide a seat", () => {
    expect(flat(elected([9, 5, 5, "", 1]))).toEqual([true, 1, false, 2, false, 2, "", "", false, 1]);
    const names = column("A", "B", "C", "", "D");
    expectError(elected([5, 9, 9, "", 1], { names })[1][0], "Tie: B and C", "#N/A");
    expect(flat(elected([5, 9, 9, "", 1], { lots: column("", 2, 1, "", "") })).slice(0, 6)).toEqual([
      false,
      3,
      false,
      2,
      true,
      1,
    ]);
  });

  test("lists those elected and the substitutes in order", () => {
    expect(
      elected([5, 9, 7, "", 1], { show: "order", names: column("A", "B", "C", "", "D") }).slice(1),
    ).toEqual([
      ["Oak", 1, "B", 9, "Elected"],
      ["Oak", 2, "C", 7, "Substitute 1"],
      ["Oak", 3, "A", 5, "Substitute 2"],
      ["Elm", 1, "D", 1, ""],
    ]);
  });

  test("names a list without seats, a list that stands twice, and votes without a list", () => {
    expectError(elected([9, 5, 5, "", 1], {}, [["Oak", 1]]), 'the list "Elm" is not in list_seats');
    expectError(
      elected([9, 5, 5, "", 1], {}, [
        ["Oak", 1],
        ["Elm", 0],
        ["oak", 1],
      ]),
      "stands twice",
    );
    expectError(elected([9, 5, 5, 3, 1]), "lists, 4th row");
  });
});

describe("APPORTION_QUOTIENTS", () => {
  const table = (show, options = {}) =>
    call("APPORTION_QUOTIENTS", [column(600, 300, 20), 2, "Z"], { show, names: NAMES, ...options });

  test("shows all that tie for the last seat, at one place", () => {
    expect(table("quotients")[0]).toEqual([600, 300, 200]);
    expect(table("ranks")).toEqual([
      [1, 2, ""],
      [2, "", ""],
      ["", "", ""],
    ]);
    expect(table("order")).toEqual([
      [1, "Oak", 600],
      [2, "Oak", 300],
      [2, "Elm", 300],
    ]);
  });

  test("follows a threshold and a lot", () => {
    expect(table("quotients", { threshold: 0.05 })[2]).toEqual(["", "", ""]);
    expect(table("ranks", { lots: column(2, 1, "") })).toEqual([
      [1, ""],
      [2, ""],
      ["", ""],
    ]);
  });

  test("refuses what one table cannot show", () => {
    expectError(table("ranks", { alliances: column("", "a", "a") }), 'With "alliances"');
    expectError(call("APPORTION_QUOTIENTS", [column(6, 3), 2, "A"]), 'With "A"');
  });
});

test.each([
  ["R", { won: column(1, 2, 0) }, [4, 2, 0]],
  ["R", { won: column(1, 2, 0), overhang: "add" }, [4, 2, 1]],
  ["R", { won: column(1, 2, 0), overhang: "level" }, [6, 2, 1]],
  ["R", { won: column(1, 2, 0), overhang: "return" }, [4, 1, 1]],
  ["Z", { bonus: 3 }, [6, 0, 0]],
  ["Z", { bonus: 4, "bonus as": "exact" }, [4, 2, 0]],
])("the manual's example under %s with %j", (method, options, seats) => {
  expect(seatsOf([720, 190, 90], 6, method, options)).toEqual(seats);
});
