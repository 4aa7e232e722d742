import { catalogProblems } from "@/lib/engine";
import { readJson } from "../read-json";

export function checkCatalog(file: string): void {
  const problems = catalogProblems(readJson(file));
  for (const { path, text } of problems) console.error(`${path}: ${text}`);
  process.exitCode = problems.length > 0 ? 2 : 0;
}
