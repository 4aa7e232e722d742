import { ensureDependencies } from "./setup/dependencies.js";
import { run } from "./setup/project.js";

ensureDependencies();
run("npx", ["biome", "check", "--error-on-warnings", "."]);
run("npx", ["tsc"]);
run(process.execPath, ["bin/build.js"]);
run("npx", ["vitest", "run"]);
run("npx", ["vitest", "run", "--config", "test/postgres.config.ts"]);
run("npx", ["playwright", "test"]);
