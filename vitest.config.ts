import { defineConfig } from "vitest/config";

export default defineConfig({
  resolve: { alias: { "@": import.meta.dirname } },
  test: {
    include: ["{app,cli,components,db,lib,test}/**/*.test.ts"],
    globalSetup: "test/support/global-setup.ts",
    env: { LOG_LEVEL: "silent", DATABASE_URL: "", SMTP_URL: "", QUOTEWRIGHT_URL: "" },
    // A guard against hangs, not a measure of speed.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
