import { defineConfig } from "vitest/config";

export default defineConfig({
  // A dependency ships source maps without their sources, which draws a warning for each file.
  logLevel: "error",
  test: {
    include: ["test/**/*.test.ts"],
    setupFiles: ["test/support/setup.mjs"],
    // Generous, since nothing here is a test of speed.
    testTimeout: 180_000,
    hookTimeout: 180_000,
    isolate: false,
    // It imports JSON in a way that Node 20 refuses.
    server: { deps: { inline: ["@actions/workflow-parser"] } },
  },
});
