import { once } from "node:events";
import http from "node:http";
import { text } from "node:stream/consumers";
import { useFixture, write } from "./fixture";

const fixture = useFixture();

/** Unlike `fetch`, this sends a path as it is written. */
async function request(port, path, options = {}) {
  const [response] = await once(
    http.request({ host: "127.0.0.1", port, path, ...options }).end(),
    "response",
  );
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

test("without a command it serves the sandbox and opens it", async () => {
  const { port } = await fixture.command("--port", "0");
  const url = `http://localhost:${port}/sandbox/`;
  expect(fixture.printed).toContain(url);
  expect(fixture.computer.openBrowser).toHaveBeenCalledWith(url);
  expect(await (await fetch(url)).text()).toContain("<title>sandbox</title>");
  expect(fixture.computer.trustCertificate).not.toHaveBeenCalled();
});

test("it goes on serving where there is no browser", async () => {
  fixture.computer.openBrowser.mockRejectedValue(new Error("spawn xdg-open ENOENT"));
  const { port } = await fixture.command("--port", "0");
  expect((await request(port, "/sandbox/")).status).toBe(200);
});

test("--no-open opens no browser", async () => {
  await fixture.command("--port", "0", "--no-open");
  expect(fixture.computer.openBrowser).not.toHaveBeenCalled();
});

test("it listens on loopback only", async () => {
  const listen = jest.spyOn(http.Server.prototype, "listen");
  await fixture.command("--port", "0");
  expect(listen.mock.calls.map((call: unknown[]) => call[1])).toEqual(["127.0.0.1", "::1"]);
  listen.mockRestore();
});

test("a port that is taken gets a message with the way out", async () => {
  const { port } = await fixture.command("--port", "0");
  await expect(fixture.command("--port", String(port))).rejects.toThrow(
    new RegExp(`^Port ${port} is already in use\\..*--port \\d+`),
  );
  expect(fixture.computer.openBrowser).toHaveBeenCalledTimes(1);
});

test("it serves the built files and nothing else", async () => {
  write(fixture.at("package"), { "dist/.hidden": "hidden", "dist-notes/notes.txt": "notes" });
  const { port } = await fixture.command("--port", "0");
  const outside = ["/package.json", "/../package.json", "/%2e%2e/package.json", "/..%2fpackage.json"];
  for (const path of [
    ...outside,
    "/../dist-notes/notes.txt",
    "/.hidden",
    "/%2Ehidden",
    "/assets/",
    "/%",
    "/%00",
  ]) {
    expect([path, (await request(port, path)).status]).toEqual([path, 404]);
  }
  expect((await request(port, "/functions.js", { method: "PUT" })).status).toBe(405);
  expect((await request(port, "/functions.js", { headers: { range: "bytes=5-2" } })).body).toBe(
    "// functions one",
  );
});

test("a rebuild shows at once, icons may be cached, and Excel on the web may read the metadata", async () => {
  const { port } = await fixture.command("--port", "0");
  fixture.build("two");
  expect(await request(port, "/functions.js")).toMatchObject({
    body: "// functions two",
    headers: { "cache-control": "no-cache" },
  });
  expect((await request(port, "/assets/icon-32.png")).headers["cache-control"]).toMatch(/^max-age=[1-9]/);
  expect((await request(port, "/functions.json?v=1")).headers["access-control-allow-origin"]).toBe("*");
  expect((await request(port, "/sandbox/")).headers["content-security-policy"]).not.toContain("https:");
});
