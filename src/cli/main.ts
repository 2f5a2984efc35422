import path from "node:path";
import { run } from "./commands";
import { thisComputer } from "./computer";
import { Failure, errorCode, reasonOf } from "./failure";

// This runs as lib/cli.js, one folder below the package's root.
run(process.argv.slice(2), path.join(__dirname, ".."), thisComputer).catch((error: unknown) => {
  const isExplained = error instanceof Failure || errorCode(error) !== undefined;
  console.error(isExplained ? reasonOf(error) : error);
  process.exitCode = 1;
});
