import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{app,cli,components,db,lib,test}/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    // Many tests wait on a server or a database, so two cores can run two at once.
    maxWorkers: "100%",
    env: { LOG_LEVEL: "silent", DATABASE_URL: "", SMTP_URL: "", QUOTEWRIGHT_URL: "" },
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
