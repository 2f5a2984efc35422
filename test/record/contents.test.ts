import { insertElected } from "../../src/taskpane/candidates/elected";
import { withRule } from "../../src/taskpane/call/call";
import { withPreset } from "../../src/taskpane/setup/presets";
import { LANGUAGES } from "../../src/text/languages";
import { Author } from "../taskpane/author";
import { planOf, recordOf, sheetOf } from "./making";

const TABLE = [
  ["List", "Votes"],
  ["Red", 900],
  ["Green", 500],
  ["Blue", 40],
];
const inserted = async (seats = 3) => (await Author.at(TABLE)).insert(seats);

test("the parts stand in order, the result first", async () => {
  const record = await recordOf(await inserted());
  const parts = [
    "Council 2027",
    "Result",
    "Check against the totals",
    "Calculation",
    "Proof",
    "Signatures",
    "Clerk",
  ];
  expect(record.rowOf(...parts)).toBe(record.cells.at(-1).row);
  expect(record.text).toContain("Date of the election | 7 March 2027 | Electoral system | Own rules");
  expect(record.text).toContain("Red | 900 | 2 | Green | 500 | 1 | Blue | 40 | 0 | Total | 3");
});

test("the law is cited, and said to be adapted where it is", async () => {
  const author = await Author.at(TABLE);
  await author.draft((call) => withPreset(call, "nl-house", false));
  await author.insert(3);
  expect((await recordOf(author)).text).toMatch(
    /Netherlands: [^,|]*\. Law: Kieswet.*Threshold \| 0\.6667%\./,
  );
  await author.draft((call) => withRule(call, "threshold", "5%"));
  await author.update();
  expect((await recordOf(author)).text).toMatch(
    /Netherlands: [^|]*, adapted\. Law: Kieswet.*Threshold \| 5%\./,
  );
});

test("the ballots of the polling places are checked", async () => {
  const author = await Author.at([
    ["Place", "Ballots", "Invalid", "Red", "Green", "Blue"],
    ["North", 1012, 12, 610, 290, 100, "", "", '=APPORTION_Z(D2:F4, 5, "add up", "rows")'],
    ["South", 857, 7, 415, 380, 55],
    ["East", 433, 3, 170, 222, 38],
  ]);
  const record = await recordOf(await author.select("I2"));
  expect(record.text).toContain("“Ballots” in the count | 2302 | − Invalid | 22 | Valid votes");
  expect(record.verdict[0]).toBe("✓");
  expect(record.tampered([record.at(record.rowOf("− Invalid"), 1), 21]).failures).toEqual([
    record.rowOf("Valid votes"),
  ]);
});

test("a typed total is checked, and one that differs stops the record or is named in it", async () => {
  const author = await (await Author.at([...TABLE, ["Invalid", 10], ["Total", 1450]])).insert(3);
  expect((await recordOf(author)).text).toContain(
    "“Total” in the count | 1450 | − Invalid | 10 | Valid votes",
  );
  await author.type("B3", [[50]]);
  await expect(planOf(author)).rejects.toThrow("no record was made");
  await author.setAside([author.excel.area("B6")]);
  expect((await recordOf(author)).text).toContain("The votes do not add up to “Total” in the count.");
});

test("a count that is not complete is called provisional", async () => {
  const author = await inserted();
  await author.outstanding("120");
  expect((await recordOf(author)).text).toMatch(/Result \| Provisional/);
});

describe("those elected", () => {
  async function elected(third: number) {
    const author = await inserted();
    await author.type("K20", [
      ["A1", "Red", 300],
      ["A2", "Red", 500],
      ["A3", "Red", third],
      ["B1", "Green", 150],
      ["C1", "Blue", 40],
    ]);
    const fields = { names: "K20:K24", lists: "L20:L24", votes: "M20:M24", districts: "" };
    await author.act((context) => insertElected(context, author.state.followed, fields as never, false));
    return author;
  }

  test("come from the formula's table of candidates", async () => {
    const record = await recordOf(await elected(100));
    expect(record.text).toMatch(
      /Those elected \| Red .* A2 \| 500 \| Elected \| A1 \| 300 \| Elected \| A3 \| 100 \| Substitute 1 \| Green .* B1 \| 150 \| Elected \| Checksum/,
    );
    expect(record.failures).toEqual([]);
    expect(record.tampered([record.at(record.rowOf("A3"), 1), 400]).verdict[0]).toBe("⚠");
  });

  test("must be settled", async () => {
    await expect(planOf(await elected(300))).rejects.toThrow(/not settled.*A1.*A3/);
  });
});

test("a lot is stated with its numbers", async () => {
  const author = await (await Author.at([TABLE[0], ["Red", 500], ["Green", 500], ["Blue", 40]])).insert(3);
  await expect(planOf(author)).rejects.toThrow("not final");
  await author.draw(2, 1);
  const record = await recordOf(author);
  expect(record.text).toMatch(/Drawing of lots \| [^|]*Green[^|]*Red.* Red \| 2 \| Green \| 1 \| Signatures/);
  expect(record.failures).toEqual([]);
});

test("it is refused while the count is in doubt, or without a name", async () => {
  const author = await inserted();
  await expect(planOf(author, { name: "" })).rejects.toThrow("name of the election");
  await author.type("A5", [["Grey", 700]]);
  await expect(planOf(author)).rejects.toThrow("may be wrong");
});

test.each(LANGUAGES)("in %s it passes too", async (language) => {
  const author = await inserted();
  await author.dispatch((state) => ({ ...state, language }));
  const record = await recordOf(author);
  expect([record.verdict[0], record.text.includes("Red | 900 | 2")]).toEqual(["✓", true]);
});

test("a long table repeats its headings, and no page is taller than A4", async () => {
  const lists = Array.from({ length: 90 }, (_, at) => ({ names: `L${at}`, votes: 1000 + 37 * at }));
  const author = await (await Author.at(sheetOf({ lists, seats: 200, method: "A" }))).select("Z2");
  const writes = await planOf(author);
  const { page, of } = writes.find((write) => "page" in write);
  const { entries } = writes.find((write) => "entries" in write);
  expect(entries[page.breaks[0]].slice(0, 4)).toEqual(["List", "Votes", "Share", "Seats"]);

  const heights = writes.flatMap((write) =>
    "format" in write && write.style.rowHeight ? Array(write.format.rows).fill(write.style.rowHeight) : [],
  );
  const tall = (from: number, to: number) => heights.slice(from, to).reduce((sum, each) => sum + each, 0);
  const pages = [page.titleRows, ...page.breaks].map(
    (start, at) => ((tall(0, page.titleRows) + tall(start, page.breaks[at] ?? of.rows)) * page.scale) / 100,
  );
  expect(heights).toHaveLength(of.rows);
  // 297 mm, less two margins of 15 mm.
  expect(Math.max(...pages)).toBeLessThan((267 / 25.4) * 72);
  expect((await recordOf(author)).failures).toEqual([]);
});
