import { setImmediate as nextTurn } from "node:timers/promises";
import { z } from "zod";
import { transaction } from "@/db/connection";
import {
  allPriceTests,
  deletePriceTestRow,
  findPriceTest,
  type PriceTestRow,
  upsertPriceTest,
} from "@/db/queries/price-tests";
import { audit } from "@/lib/audit/audit";
import { type Draft, draftRenames, loadDraft } from "@/lib/catalog/draft";
import type { Rename } from "@/lib/catalog/entities";
import { newId } from "@/lib/core/ids";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, pageOf } from "@/lib/core/paging";
import { Refusal } from "@/lib/core/refusal";
import { digestOf } from "@/lib/engine/reports/compare-results";
import { name } from "@/lib/engine/schema/scalars";
import { fitName } from "@/lib/format/words";
import { quoteOnLiveCatalog } from "@/lib/quotes/on-live-catalog";
import { quoteToRead } from "@/lib/quotes/quote-access";
import { quoteLabel } from "@/lib/quotes/status";
import { compileDraft, reviewedDraft, soundCatalogOf } from "./compile-draft";
import { fitCart } from "./fit-cart";
import { followRenames } from "./follow-renames";
import { MOST_PRICE_TESTS, type PriceTest, type PriceTestOutcome, runPriceTest } from "./price-test";

const SUBJECT = { type: "catalog", id: "price-tests" } as const;

export type CheckedTest = Pick<PriceTestRow, "id" | "name" | "createdBy" | "createdAt"> & {
  total: string;
  currency: string;
  /** Absent while the draft has problems. */
  outcome?: PriceTestOutcome;
};

/** The pinned tests in the live catalog's names, or in the draft's when given its renames. */
export async function loadPriceTests(renames: Rename[] = []): Promise<PriceTest[]> {
  return (await allPriceTests()).map(({ name, cart, expected }) => ({
    name,
    cart: followRenames(cart, renames),
    expected,
  }));
}

export async function checkPriceTests(draft: Draft): Promise<CheckedTest[]> {
  const { catalog } = compileDraft(draft);
  const renames = await draftRenames();
  const checked: CheckedTest[] = [];
  for (const { id, name, cart, expected, createdBy, createdAt } of await allPriceTests()) {
    const outcome = catalog && runPriceTest(catalog, { name, cart: followRenames(cart, renames), expected });
    checked.push({ id, name, createdBy, createdAt, total: expected.total, currency: expected.currency, outcome });
    await nextTurn();
  }
  return checked;
}

export const listPriceTests = operation({
  needs: "administer",
  input: listQuerySchema,
  run: async (_actor, query) =>
    pageOf(await checkPriceTests(await loadDraft()), query, {
      text: (test) => `${test.name} ${test.createdBy}`,
      sorts: { name: (test) => test.name, holds: (test) => String(test.outcome?.holds), at: (test) => test.createdAt },
    }),
});

/** Pins a copy of the quote with what the live catalog makes of it today, in place of an earlier copy. */
export const pinPriceTest = operation({
  needs: "administer",
  input: z.object({ quoteId: name }),
  run: (actor, { quoteId }) =>
    transaction(async (): Promise<{ total: string; currency: string }> => {
      const quote = await quoteToRead(actor, quoteId);
      const { cart, result } = await quoteOnLiveCatalog(quote);
      const tests = await allPriceTests();
      const earlier = tests.find((test) => test.quoteId === quoteId);
      if (!earlier && tests.length >= MOST_PRICE_TESTS) {
        throw new Refusal("invalid", `There can be at most ${MOST_PRICE_TESTS} price tests. Remove one first.`);
      }
      const name = fitName(`${quoteLabel(quote)} ${quote.name}`.trim());
      const pinned = { createdBy: actor.name, createdAt: new Date().toISOString() };
      await upsertPriceTest({ id: earlier?.id ?? newId(), name, quoteId, cart, expected: digestOf(result), ...pinned });
      await audit(actor, "priceTest.pinned", SUBJECT, `Pinned ${name} as a price test`);
      return { total: result.total, currency: result.currency };
    }),
});

async function storedTest(id: string): Promise<PriceTestRow> {
  const test = await findPriceTest(id);
  if (!test) throw new Refusal("notFound", "This price test has been removed.");
  return test;
}

/** Makes what the draft gives the test's expected result. */
export const acceptPriceTest = operation({
  needs: "administer",
  input: z.object({ id: name, stamp: name.optional() }),
  run: (actor, { id, stamp }) =>
    transaction(async (): Promise<void> => {
      const test = await storedTest(id);
      const catalog = soundCatalogOf(await reviewedDraft(stamp));
      const fitted = fitCart(catalog, followRenames(test.cart, await draftRenames()));
      if ("fault" in fitted) throw new Refusal("invalid", `${fitted.fault} Mend the draft, or remove this test.`);
      await upsertPriceTest({ ...test, expected: digestOf(fitted.result) });
      const change = `${test.expected.total} to ${fitted.result.total} ${fitted.result.currency}`;
      await audit(
        actor,
        "priceTest.accepted",
        SUBJECT,
        `Accepted a new result for the price test ${test.name}: ${change}`,
      );
    }),
});

export const removePriceTest = operation({
  needs: "administer",
  input: z.object({ id: name }),
  run: (actor, { id }) =>
    transaction(async (): Promise<void> => {
      const test = await storedTest(id);
      await deletePriceTestRow(id);
      await audit(actor, "priceTest.removed", SUBJECT, `Removed the price test ${test.name}`);
    }),
});
