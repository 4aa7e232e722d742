import { z } from "zod";
import { readSnapshot, revisionsOf } from "@/db/queries/revisions";
import { operation } from "@/lib/core/operation";
import { listQuerySchema, type Page, pageOf, searchWords } from "@/lib/core/paging";
import { Refusal } from "@/lib/core/refusal";
import { shortText } from "@/lib/engine/schema/scalars";
import { type Actor, can } from "@/lib/people/actor";
import { priceQuote } from "@/lib/quotes/price-quote";
import { quoteToRead } from "@/lib/quotes/quote-access";
import { readerFormat } from "@/lib/quotes/reader-format";
import { type QuoteStatus, quoteLabel } from "@/lib/quotes/status";
import { type Comparison, compareSnapshots, type Difference, type LineDifference } from "./compare-snapshots";
import { type Snapshot, snapshotOf } from "./snapshot";

export interface RevisionSummary {
  revision: number;
  label: string;
  status: QuoteStatus;
  currency: string;
  total: string;
  /** Null on the current one. */
  endedAt: string | null;
}

export interface RevisionComparison {
  revisions: RevisionSummary[];
  from: number;
  to: number;
  quote: Difference[];
  lines: Page<LineDifference>;
}

const revisionNumber = z.coerce.number().int().min(1).optional().catch(undefined);

const comparisonSchema = listQuerySchema.extend({ id: shortText, from: revisionNumber, to: revisionNumber });

async function compare(
  actor: Actor,
  { id, from: givenFrom, to: givenTo }: z.output<typeof comparisonSchema>,
): Promise<Omit<RevisionComparison, "lines"> & Comparison> {
  const quote = await quoteToRead(actor, id);
  const earlier = (await revisionsOf(id)).filter((row) => row.revision < quote.revision);
  const current = await priceQuote(quote);
  const [from, to] = [givenFrom ?? Math.max(quote.revision - 1, 1), givenTo ?? quote.revision];

  async function snapshotAt(revision: number): Promise<Snapshot> {
    if (revision === quote.revision) return snapshotOf(current);
    const row = earlier.find((each) => each.revision === revision);
    if (!row) throw new Refusal("notFound", `This quote has no revision ${revision}.`);
    return readSnapshot(row.snapshotId);
  }

  const reader = { format: await readerFormat(actor), seesCosts: can(actor, "seeCosts") };
  const comparison = await compareSnapshots(await snapshotAt(from), await snapshotAt(to), reader);
  const latest = { ...quote, currency: current.result.currency, total: current.result.total, endedAt: null };
  return {
    revisions: [...earlier, latest].map(({ revision, status, currency, total, endedAt }) => {
      return { revision, label: quoteLabel({ number: quote.number, revision }), status, currency, total, endedAt };
    }),
    from,
    to,
    ...comparison,
  };
}

/** Compares any two revisions of a quote; by default the current one with the one before. */
export const compareRevisions = operation({
  needs: "signedIn",
  input: comparisonSchema,
  async run(actor, input): Promise<RevisionComparison> {
    const comparison = await compare(actor, input);
    const lines = pageOf(comparison.lines, listQuerySchema.parse(input), {
      text: (line) => line.name,
      sorts: { place: () => "", name: (line) => line.name, kind: (line) => line.kind },
    });
    return { ...comparison, lines };
  },
});

/** Every line of that comparison that the search finds, in the quote's order. */
export const differingLines = operation({
  needs: "signedIn",
  input: comparisonSchema,
  async run(actor, input): Promise<LineDifference[]> {
    const words = searchWords(input.q);
    const { lines } = await compare(actor, input);
    return lines.filter(({ name }) => words.every((word) => name.toLowerCase().includes(word)));
  },
});
