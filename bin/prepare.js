import path from "node:path";
import { root } from "./setup/project.js";

// npm runs this before it packs the project and when it installs it from a git URL, which both need the builds.
// It also runs it after a plain install in a checkout, which does not: there, `npm start` builds when it must.
const { npm_command: command = "", INIT_CWD: startedIn = root, _PACOTE_NO_PREPARE_: fromGit } = process.env;
const inCheckout = !fromGit && !path.relative(root, startedIn).startsWith("..");
if (["pack", "publish"].includes(command) || !inCheckout) await import("./build.js");
