// The entry of dist/functions.js.
import "./shared-modules";
import "../../src/functions/register";
