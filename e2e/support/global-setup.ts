import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import path from "node:path";
import { chromium } from "@playwright/test";

/** Playwright's own browser if it is there, else one on PATH, else the one that npm ships for Linux, else a download. */
export async function findBrowser() {
  const onPath = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => path.join(folder, name)));
  const present = [process.env.CHROMIUM_PATH, chromium.executablePath(), ...onPath].find(
    (file) => file && existsSync(file),
  );
  if (present) return present;
  if (process.platform === "linux" && process.arch === "x64") {
    return (await import("@sparticuz/chromium")).default.executablePath();
  }
  execFileSync("npx", ["playwright", "install", "chromium"], { stdio: "inherit", shell: process.platform === "win32" });
  return chromium.executablePath();
}

export default async function globalSetup() {
  execFileSync(process.execPath, ["bin/build.js"], { stdio: "inherit" });
  process.env.CHROMIUM_PATH = await findBrowser();
}
