import { z } from "zod";
import { compileCatalog, InputRefused } from "@/lib/engine";
import { nestsTooDeep, readShape } from "@/lib/engine/schema/read-shape";
import { type PriceTest, type PriceTestOutcome, priceTestSchema, runPriceTests } from "@/lib/publishing/price-test";
import { printable } from "../printable";
import { readJson } from "../read-json";

function readTests(file: string): PriceTest[] {
  const input = readJson(file);
  if (nestsTooDeep(input, 44))
    throw new InputRefused([{ code: "invalid", path: file, text: "It is nested too deep." }]);
  const { value = [], problems } = readShape(z.array(priceTestSchema), input, [file]);
  if (problems.length > 0) throw new InputRefused(problems);
  return value;
}

function differences({ repricing }: PriceTestOutcome): string[] {
  if ("fault" in repricing) return [repricing.fault];
  const { before, after, lines, approvalsAdded, approvalsRemoved, errorsAdded, errorsRemoved } = repricing;
  const figures = (["currency", "total", "tax", "upfront"] as const).filter((key) => before[key] !== after[key]);
  return [
    ...figures.map((key) => `${key}: ${before[key]} -> ${after[key]}`),
    ...lines.map((line) => `${line.name}: ${line.before ?? "absent"} -> ${line.after ?? "absent"}`),
    ...approvalsAdded.map(({ approver, rule }) => `now needs approval by ${approver} (${rule})`),
    ...approvalsRemoved.map(({ approver, rule }) => `no longer needs approval by ${approver} (${rule})`),
    ...errorsAdded.map((text) => `new error: ${text}`),
    ...errorsRemoved.map((text) => `error gone: ${text}`),
  ];
}

/** Exits with 1 for a price test that no longer holds. A file with problems is refused, which is 2. */
export function checkCatalog(file: string, { tests }: { tests?: string }): void {
  const catalog = compileCatalog(readJson(file));
  const outcomes = tests === undefined ? [] : runPriceTests(catalog, readTests(tests));
  const { products, prices, priceBooks } = catalog.source;
  console.log(
    `The catalog is sound. Products: ${products.length}, prices: ${prices.length}, price books: ${priceBooks.length}.`,
  );
  const broken = outcomes.filter((outcome) => !outcome.holds);
  for (const outcome of broken) {
    console.log(
      [`Broken: ${outcome.name}`, ...differences(outcome).map((line) => `  ${line}`)].map(printable).join("\n"),
    );
  }
  if (tests !== undefined)
    console.log(`Price tests that hold: ${outcomes.length - broken.length} of ${outcomes.length}.`);
  process.exitCode = broken.length > 0 ? 1 : 0;
}
