import { countIn } from "../../src/taskpane/count/status";
import { captionOf, keepingCaption, titleFrom } from "../../src/taskpane/live/caption";
import { shapesOf } from "../../src/taskpane/live/drawing";
import { layoutOf } from "../../src/taskpane/live/layout";
import { insertExcelChart } from "../../src/taskpane/live/excel-chart";
import { posterOf, textAlternative } from "../../src/taskpane/live/poster";
import { rowsOf } from "../../src/taskpane/live/rows";
import { inSeatingOrder, moved } from "../../src/taskpane/live/seating";
import { numberFormats } from "../../src/taskpane/ui/numbers";
import { Author } from "./author";
import { follow, workbookWith } from "./fixtures";

const CAPTION = { title: "Council", source: "Town hall", time: "18:00", note: "" };
const DISTRICTS = [
  ["", "North", "South"],
  ["a", 620, ""],
  ["b", 380, ""],
  ["", 3, 2],
];

async function posterFor(cells, formula: string, more = {}, caption = CAPTION) {
  const { standings } = await follow(workbookWith(cells), formula);
  const scene = {
    standings,
    district: undefined,
    colours: {},
    coalition: new Set<string>(),
    caveats: [],
    ...more,
  };
  const rows = rowsOf(standings, scene.district);
  const shapes = shapesOf(rows, standings.seats, {}, scene.coalition);
  const drawing = { shapes, figure: String(standings.seats), unit: "seats", majority: "" };
  return posterOf({ ...scene, rows, drawing }, caption, "en", numberFormats("en", "en-US"));
}

describe("the picture", () => {
  test("says how much is counted, with its source and time, also in words", async () => {
    const poster = await posterFor(DISTRICTS, "=APPORTION_Z(B2:C3, B4:C4)", { outstanding: [0, 900] });
    expect(textAlternative(poster)).toBe(
      "Council. Provisional result. Votes from 1 of 2 districts. Votes counted: 1,000. At most 900 to come. " +
        "5 seats. Seats by list: a 2, b 1. Seats not yet decided, in grey: 2. Source: Town hall · As of 18:00.",
    );
  });

  test("of one district tells of that district alone", async () => {
    const poster = await posterFor(DISTRICTS, "=APPORTION_Z(B2:C3, B4:C4)", {
      district: 0,
      outstanding: [0, 900],
    });
    expect(poster.status).toEqual(["North", "Votes counted: 1,000"]);
  });

  test("cuts no name, and no text leaves the paper or covers another", async () => {
    const names = Array.from({ length: 60 }, (_, at) =>
      `List ${at} ${"Bürgerinnen-Verein ".repeat(at % 7)}${"W".repeat(at % 5 ? 0 : 90)}`.trim(),
    );
    const title = "A long title ".repeat(15).trim();
    const poster = await posterFor(
      names.map((name) => [name, 100]),
      "=APPORTION_Z(B1:B60, 120)",
      {},
      { ...CAPTION, title },
    );
    const measure = (text: string, { size }) => text.length * size * 0.55;
    const { labels, width, height } = layoutOf(poster, measure);

    const written = labels
      .map(({ text }) => text)
      .join("")
      .replaceAll(" ", "");
    expect([title, ...names].filter((text) => !written.includes(text.replaceAll(" ", "")))).toEqual([]);
    const boxes = labels.map((label) => {
      const size = measure(label.text, label);
      const left = label.x - size * { start: 0, middle: 0.5, end: 1 }[label.anchor];
      return { left, right: left + size, top: label.y - label.size * 0.8, bottom: label.y };
    });
    expect(boxes.filter((a) => a.left < 0 || a.right > width || a.top < 0 || a.bottom > height)).toEqual([]);
    const overlap = (a, b) =>
      a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    expect(boxes.filter((a) => boxes.some((b) => overlap(a, b)))).toEqual([]);
  });

  test("takes its title from the sheet only where somebody has named that", () => {
    expect(
      ["Sheet4", "Tabelle1", "Feuil2", "Foglio 3", "Zürich 2026"].map(titleFrom).filter(Boolean),
    ).toEqual(["Zürich 2026"]);
  });
});

test("a list moves past its neighbour, and lists that are not shown keep their order", () => {
  expect(moved([], ["a", "b", "c"], "c", -1)).toEqual(["a", "c", "b"]);
  const seating = moved(["x", "a", "y", "b"], ["a", "b"], "a", 1);
  expect(seating).toEqual(["x", "y", "b", "a"]);
  const rows = ["new", "a", "newer", "b"].map((key) => ({ key })) as never;
  expect(inSeatingOrder(rows, seating).map(({ key }) => key)).toEqual(["b", "a", "new", "newer"]);
});

test("a caption belongs to its formula, and a co-author's field stays", async () => {
  const mine = await (
    await Author.at([[600, "=APPORTION_Z(A1:A2, 3)", "=APPORTION_R(A1:A2, 3)"], [300]])
  ).select("B1");
  const theirs = await mine.coAuthor();
  const [first, second] = ["B1", "C1"].map((address) => mine.excel.area(address));
  await mine.store.act(({ book }) => ({ writes: keepingCaption(book, first, { title: '="A"' }) }));
  await theirs.store.act(({ book }) => ({ writes: keepingCaption(book, first, { source: "B" }) }));
  expect([first, second].map((cell) => captionOf(theirs.screen.book, cell))).toMatchObject([
    { title: '="A"', source: "B" },
    { title: "", source: "" },
  ]);
});

describe("the cells behind Excel's own chart", () => {
  async function charted(cells, address: string) {
    const author = await (await Author.at(cells)).select(address);
    const look = { caption: CAPTION, colours: {}, seating: [] };
    await author.store.act((context) => insertExcelChart(countIn(context, author.state.followed), look));
    return author.settled();
  }
  const bars = ({ excel }: Author, count: number) => excel.values(`Chart!A6:B${5 + count}`).join(" ");
  const status = ({ excel }: Author) => excel.values("Chart!A2")[0];

  test.each([
    ["a row", [["a*", "ab"], [600, 300], ["=APPORTION_Z(A2:B2, 3)"]], "A3", "a* 2 ab 1"],
    ["lists without names", [[300, "=APPORTION_Z(A1:A2, 3)"], [600]], "B1", "List 2 2 List 1 1"],
    [
      "two lists of one name",
      [
        ["x", 600, "=APPORTION_Z(B1:B2, 3)"],
        ["x", 300],
      ],
      "C1",
      "x 2 x 1",
    ],
    [
      "a table of districts",
      [
        ["", "N", "S"],
        ["a", 620, 90, "=APPORTION_Z(B2:C3, B4:C4)"],
        ["b", 380, 10],
        ["", 3, 2],
      ],
      "D2",
      "a 4 b 1",
    ],
    [
      "a result by party",
      [
        ["a", 300, '=APPORTION_Z(B1:B2, 3, "names", A1:A2, "by", "party")'],
        ["b", 600],
      ],
      "C1",
      "b 2 a 1",
    ],
    [
      "polling places",
      [
        ["", "a", "b"],
        ["P", 100, 400],
        ["Q", 200, 200],
        ["", '=APPORTION_Z(B2:C3, 3, "add up", "rows", "names", B1:C1)'],
      ],
      "B4",
      "b 2 a 1",
    ],
  ])("hold the seats of %s", async (_, cells, address, expected) => {
    const author = await charted(cells, address);
    expect(bars(author, 2)).toBe(expected);
    expect(status(author)).toMatch(/^Votes counted: [\d,]+ · Source: Town hall$/);
  });

  test("follow a sorted table and a changed formula, and warn of a new name and of a tie", async () => {
    const author = await charted(
      [
        ["a", 600, "=APPORTION_Z(B1:B2, 3)"],
        ["b", 300],
      ],
      "C1",
    );
    await author.type("Sheet1!A1", [
      ["b", 300, "=APPORTION_Z(B1:B2, 6)"],
      ["a", 600],
    ]);
    expect(bars(author, 2)).toBe("a 4 b 2");
    await author.type("Sheet1!A1", [["c"]]);
    expect(status(author)).toMatch(/^⚠ The lists have changed/);
    await author.type("Sheet1!A1", [["b", 600, "=APPORTION_Z(B1:B2, 3)"]]);
    expect(status(author)).toMatch(/^⚠ Seats not yet decided/);
  });

  test("put all but the 24 strongest in one bar", async () => {
    const cells: unknown[][] = Array.from({ length: 30 }, (_, at) => [`list ${at}`, 100]);
    cells[0].push("=APPORTION_Z(B1:B30, 60)");
    expect(bars(await charted(cells, "C1"), 25)).toMatch(/list 23 2 Others 12$/);
  });
});
