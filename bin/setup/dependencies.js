import { lstatSync } from "node:fs";
import path from "node:path";
import { isCheckout, readIfPresent, root, run } from "./project.js";

/** @returns {boolean} */
function matchesLockFile() {
  const installed = JSON.parse(readIfPresent("node_modules/.package-lock.json") ?? "{}").packages ?? {};
  const locked = JSON.parse(readIfPresent("package-lock.json") ?? "{}").packages;
  return Object.keys({ ...locked[""].dependencies, ...locked[""].devDependencies })
    .map((name) => `node_modules/${name}`)
    .every((key) => installed[key]?.version === locked[key].version);
}

export function ensureDependencies() {
  if (!isCheckout || matchesLockFile()) return;
  // `npm ci` would empty the folder that the link leads to, which others may be using.
  if (lstatSync(path.join(root, "node_modules"), { throwIfNoEntry: false })?.isSymbolicLink()) {
    console.error("node_modules is a link and differs from package-lock.json. It is used as it is.");
    return;
  }
  console.error("Installing dependencies…");
  run("npm", ["ci", "--include=dev", "--no-audit", "--no-fund"], { quiet: true });
}
