import config from "../../vitest.config.ts";

// For `npm run fixtures`, which borrows the test runner to run TypeScript.
export default { ...config, test: { ...config.test, include: ["test/upgrade/make-release.ts"] } };
