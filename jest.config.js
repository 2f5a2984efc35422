module.exports = {
  roots: ["<rootDir>/test"],
  testMatch: ["**/*.test.ts?(x)"],
  // Most of a browser test is waiting, so even two cores serve two workers.
  maxWorkers: 2,
  // A browser test takes a few seconds, and many times that on a busy machine.
  testTimeout: 120_000,
  testEnvironment: "<rootDir>/scripts/jest-environment.js",
  testSequencer: "<rootDir>/scripts/jest-sequencer.js",
  setupFiles: ["<rootDir>/test/support/load-text.ts"],
  // Jest cannot load ES modules on Node 20.
  moduleNameMapper: { "^marked$": "<rootDir>/node_modules/marked/lib/marked.umd.js" },
  transform: { "\\.tsx?$": "<rootDir>/scripts/jest-transform.js" },
};
