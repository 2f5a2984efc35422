import fs from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { gzipSync } from "node:zlib";
import { DIST } from "../support/browser";
import { built, found } from "./built";

const scriptsIn = (folder) =>
  fs
    .readdirSync(path.join(DIST, folder))
    .filter((name) => name.endsWith(".js"))
    .map((name) => `${folder}/${name}`);

test("functions.js is under 93 kB gzipped", () => {
  expect(gzipSync(built("functions.js")).length).toBeLessThan(93_000);
});

test("functions.js needs nothing but CustomFunctions, and registers all that functions.json declares", () => {
  const functions = {};
  const associate = (id, action) => Object.assign(functions, typeof id === "string" ? { [id]: action } : id);
  vm.runInNewContext(built("functions.js"), { CustomFunctions: { associate } });
  const declared = JSON.parse(built("functions.json")).functions.map(({ id }) => id);
  expect(Object.keys(functions).sort()).toEqual(declared.sort());
  expect(functions["APPORTION_Z"]([[600], [300], [100]], [[10]], [], {})).toEqual([[6], [3], [1]]);
});

test("the pane loads office.js from Microsoft, then the functions, and its own code last", () => {
  expect(found(built("taskpane.html"), /<script (.*?)>/g)).toEqual([
    'src="https://officeapis.public.onecdn.static.microsoft/1/office.js"',
    'src="functions.js"',
    expect.stringMatching(/^defer src="taskpane\//),
  ]);
});

test("nothing of the sandbox reaches the add-in, and office.js is in neither", () => {
  const holding = (files, text) => files.filter((file) => built(file).includes(text));
  const [addIn, sandbox] = [["functions.js", ...scriptsIn("taskpane")], scriptsIn("sandbox")];
  expect(holding(sandbox, "univer-")).not.toEqual([]);
  expect(holding(addIn, "univer-")).toEqual([]);
  expect(holding([...addIn, ...sandbox], "_OfficeAppFactory")).toEqual([]);
  expect(holding([...sandbox, "sandbox/index.html"], "officeapis.public")).toEqual([]);
});

test("the readers of files stay out of the add-in, and the detector out of the sandbox's start", () => {
  const atStart = found(built("sandbox/index.html"), /src="\.\.\/(.*?)"/g);
  const holdsDetector = (file) => built(file).includes("no_match_encoding");
  expect(atStart.length).toBeGreaterThan(0);
  expect(scriptsIn("sandbox").some(holdsDetector)).toBe(true);
  expect(atStart.filter(holdsDetector)).toEqual([]);
  expect(built("NOTICES.txt") + built("taskpane/NOTICES.txt")).not.toMatch(
    /jschardet|saxes|fflate|papaparse/,
  );
});

test("every bundle's name changes with its content", () => {
  const bundles = [...scriptsIn("taskpane"), ...scriptsIn("sandbox")];
  expect(bundles.filter((name) => !/\.[0-9a-f]{10}\.js$/.test(name))).toEqual([]);
});

test.each([
  [".", ["fastest-levenshtein"]],
  ["taskpane", ["react", "@fluentui/react-button"]],
  ["sandbox", ["react", "@fluentui/react-button", "@univerjs/core"]],
])("the notices of %s name what it bundles, all under permissive licences", (folder, packages) => {
  const notices = built(`${folder}/NOTICES.txt`);
  expect(found(notices, /^(\S+) \d+\.\S+ \(.*\)$/gm)).toEqual(expect.arrayContaining(packages));
  const licences = found(notices, /^\S+ \d+\.\S+ \((.*)\)$/gm);
  expect(licences.filter((licence) => !/^(MIT|ISC|0BSD|BSD-[23]-Clause|Apache-2\.0)$/.test(licence))).toEqual(
    [],
  );
  expect(notices).toContain("Permission is hereby granted");
});
