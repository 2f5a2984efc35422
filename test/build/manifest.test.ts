import { execFileSync } from "node:child_process";
import path from "node:path";
import { version } from "../../package.json";
import { DIST } from "../support/browser";
import { ROOT, built, builtAt, found } from "./built";

const manifest = built("manifest.xml");

/** The ids and values of one kind of resource, such as `ShortStrings`. */
function resources(kind) {
  const [section] = found(manifest, new RegExp(`<bt:${kind}>([^]*)</bt:${kind}>`, "g"));
  const entries = section.split(/(?=<bt:(?:Image|Url|String) )/).slice(1);
  return Object.fromEntries(
    entries.map((entry) => [found(entry, /id="(.*?)"/g)[0], found(entry, /Value="(.*?)"/g)]),
  );
}

/** In a process of its own, because jest cannot load the ES modules that office-addin-manifest requires. */
function readManifest(file) {
  const script = `import("office-addin-manifest")
    .then(({ OfficeAddinManifest }) => OfficeAddinManifest.readManifestFile(process.argv[1]))
    .then((manifest) => console.log(JSON.stringify(manifest)))`;
  return JSON.parse(execFileSync(process.execPath, ["-e", script, file], { cwd: ROOT, encoding: "utf8" }));
}

const pngSize = (png) => [png.toString("latin1", 1, 4), png.readUInt32BE(16), png.readUInt32BE(20)];

test.each([ROOT, DIST])("office-addin-manifest reads the manifest in %s", (folder) => {
  expect(readManifest(path.join(folder, "manifest.xml"))).toMatchObject({
    id: expect.stringMatching(/^[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}$/),
    officeAppType: "TaskPaneApp",
    displayName: "Apportion",
    hosts: ["Workbook"],
    permissions: "ReadWriteDocument",
    defaultSettings: { sourceLocation: "https://localhost:3000/taskpane.html" },
  });
});

test("it has the package's version", () => {
  expect(manifest).toContain(`<Version>${version.split("-")[0]}.0</Version>`);
});

test("every address names a built file", () => {
  const addresses = found(manifest, /Value="(http.*?)"/g);
  expect(addresses.length).toBeGreaterThan(20);
  for (const address of addresses) expect(builtAt(address).length).toBeGreaterThan(0);
});

test("every resource that is used exists, is of the kind its element needs, and the others are none", () => {
  const kinds = {
    Images: "bt:Image",
    Urls: "Runtime|SourceLocation|FunctionFile|LearnMoreUrl",
    ShortStrings: "Label|Title",
    LongStrings: "Description",
  };
  const used = Object.entries(kinds).flatMap(([kind, elements]) => {
    const ids = found(manifest, new RegExp(`<(?:${elements}) [^>]*resid="(.*?)"`, "g"));
    expect(new Set(ids)).toEqual(new Set(Object.keys(resources(kind))));
    return ids;
  });
  expect(used).toHaveLength(found(manifest, /resid="(.*?)"/g).length);
  expect(used.filter((id) => id.length > 32)).toEqual([]);
});

test.each([
  ["ShortStrings", 125],
  ["LongStrings", 250],
])("%s keep within %i characters", (kind, most) => {
  expect(
    Object.values<string[]>(resources(kind))
      .flat()
      .filter((text) => text.length > most),
  ).toEqual([]);
});

test("each icon is a PNG of the size it claims", () => {
  const images = resources("Images");
  const icons = [...manifest.matchAll(/size="(\d+)" resid="(.*?)"/g)].map(([, size, id]) => [
    +size,
    images[id][0],
  ]);
  expect(icons.map(([size]) => size)).toEqual(expect.arrayContaining([16, 32, 80]));
  icons.push([32, found(manifest, /<IconUrl DefaultValue="(.*?)"/g)[0]]);
  icons.push([64, found(manifest, /<HighResolutionIconUrl DefaultValue="(.*?)"/g)[0]]);
  for (const [size, address] of icons) expect(pngSize(builtAt(address))).toEqual(["PNG", size, size]);
});

test("the functions, the button and the pane share one long-lived runtime", () => {
  const [runtime] = found(manifest, /<Runtime resid="(.*?)" lifetime="long"/g);
  const pages = found(
    manifest,
    /(?:<Page>\s*<SourceLocation|<FunctionFile|"ShowTaskpane">\s*<SourceLocation) resid="(.*?)"/g,
  );
  expect(pages).toEqual([runtime, runtime, runtime]);
  expect(manifest).not.toMatch(/<TaskpaneId|<Namespace/);
});

test("it asks for no more than Excel 2021 has", () => {
  expect(found(manifest, /<Set (.*?)\/>/g)).toEqual([
    'Name="SharedRuntime" MinVersion="1.1"',
    'Name="CustomFunctionsRuntime" MinVersion="1.3"',
    'Name="ExcelApi" MinVersion="1.12"',
  ]);
});

test("German, French and Italian each have their own metadata, whose help links reach their function", () => {
  expect(found(manifest, /Locale="(.*?)" Value="[^"]*\.json"/g)).toEqual(["de-DE", "fr-FR", "it-IT"]);
  const metadata = resources("Urls")["Functions.Metadata.Url"].map((url) =>
    JSON.parse(builtAt(url).toString()),
  );
  expect(new Set(metadata.map(({ functions }) => functions[0].description)).size).toBe(4);
  ["en", "de", "fr", "it"].forEach((language, i) => {
    expect(metadata[i].functions.map(({ name }) => name)).toEqual(metadata[0].functions.map(({ id }) => id));
    for (const { id, helpUrl } of metadata[i].functions) {
      const page = builtAt(helpUrl).toString();
      expect(new URL(helpUrl).hash).toBe(`#${id}`);
      expect([page.includes(`<html lang="${language}">`), page.includes(`id="${id}"`)]).toEqual([true, true]);
    }
  });
});
