// Workers and the command line run from dist/.
export { ensureCliBuilt as setup } from "../../bin/setup/build-cli.js";
