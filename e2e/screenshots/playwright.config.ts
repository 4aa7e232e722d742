import { defineConfig } from "@playwright/test";
import suite from "../../playwright.config";

export default defineConfig(suite, {
  testDir: ".",
  tsconfig: "../../tsconfig.json",
  testMatch: "pictures.ts",
  globalSetup: "../support/global-setup.ts",
  outputDir: "../../test-results",
});
