import type { Text } from "../en";
import { candidates } from "./candidates";
import { why } from "./why";
import { count } from "./count";
import { help } from "./help";
import { live } from "./live";
import { pane } from "./pane";
import { presets } from "./presets";
import { record } from "./record";
import { rounding } from "./rounding";
import { samples } from "./samples";
import { tables } from "./tables";
import { whatIf } from "./what-if";

export const text: Text = {
  why,
  candidates,
  count,
  help,
  live,
  pane,
  presets,
  record,
  rounding,
  samples,
  tables,
  whatIf,
};
