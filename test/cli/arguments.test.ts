import fs from "node:fs";
import { Failure } from "../../src/cli/failure";
import { useFixture } from "./fixture";

const fixture = useFixture();

test.each(["--help", "-h", "help"])("%s lists the commands", async (word) => {
  await fixture.command(word);
  expect(fixture.printed).toMatch(/sandbox[^]*install[^]*uninstall[^]*site/);
});

test("--version gives the package's", async () => {
  await fixture.command("--version");
  expect(fixture.printed).toBe("7.8.9\n");
});

test.each([
  [["instal"], 'There is no command "instal".'],
  [["constructor"], 'There is no command "constructor".'],
  [["--prot", "1"], "Unknown option '--prot'."],
  [["--port"], "argument missing"],
  [["--port", "80a"], '--port takes a whole number up to 65535, not "80a".'],
  [["--port", "65536"], "up to 65535"],
  [["--port", ""], "up to 65535"],
  [["sandbox", "3001"], '"sandbox" does not take "3001".'],
  [["install", "--out", "x"], '"install" does not take --out.'],
  [["site", "--url", "https://example.org"], "needs both --url and --out"],
])("%j is refused with its cause", async (args, message) => {
  const error = await fixture.command(...args).catch((error) => error);
  expect(error).toBeInstanceOf(Failure);
  expect(error.message).toContain(message);
});

test.each(["sandbox", "install"])("%s says how to build where nothing is built", async (name) => {
  fs.rmSync(fixture.at("package/dist"), { recursive: true });
  await expect(fixture.command(name, "--port", "0")).rejects.toThrow('Run "npm run build" first.');
});
