import { ensureAppBuilt } from "./setup/build-app.js";
import { ensureCliBuilt } from "./setup/build-cli.js";
import { ensureDependencies } from "./setup/dependencies.js";

ensureDependencies();
await ensureCliBuilt();
ensureAppBuilt();
