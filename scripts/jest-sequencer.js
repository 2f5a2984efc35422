// Until jest has timed the suites it goes by their size, which can leave one worker with a browser suite at the end.
const fs = require("node:fs");
const { default: Sequencer } = require("@jest/test-sequencer");

const usesBrowser = ({ path }) => /openSandbox|launchBrowser/.test(fs.readFileSync(path, "utf8"));

module.exports = class BrowserFirst extends Sequencer {
  sort(suites) {
    const sorted = super.sort(suites);
    return [...sorted.filter(usesBrowser), ...sorted.filter((suite) => !usesBrowser(suite))];
  }
};
