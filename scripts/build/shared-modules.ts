// In Excel the pane and the functions share one page, so the pane takes the mathematics and its messages from
// functions.js instead of loading them twice.
import * as core from "../../src/core";
import * as functions from "../../src/functions";
import * as text from "../../src/text/formulas";

// The keys are paths in src/, and sharing.js lists them too.
Object.assign(globalThis, {
  apportionModules: { core, functions, "text/formulas": text },
});
