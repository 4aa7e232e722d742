import { firstAbove } from "@/lib/engine/editing/tier-curve";
import { Ratio } from "@/lib/engine/money/ratio";
import type { Tier } from "@/lib/engine/schema/price";
import { readWithMark } from "@/lib/format/typed-number";

/** The orders that pasted columns may come in. A further column is each tier's flat fee. */
export const TIER_COLUMNS = { fromTo: "From, To, Price", to: "To, Price", from: "From, Price" } as const;
export type TierColumns = keyof typeof TIER_COLUMNS;

const OPEN = /^(|\+|∞|-|–|—|unlimited|no limit|and (up|above|more|over)|or more)$/i;

class TierFault extends Error {}

function cellsOf(text: string): string[][] {
  const rows = text.split(/\r?\n/).filter((line) => line.trim() !== "");
  return rows.map((line) => {
    const [first = "", ...rest] = line.split(/[\t;]/).map((cell) => cell.trim());
    const range = /^(\d[\d.,\s]*?)\s*(?:(?:[-–—]|to)\s*(\d.*)|\+)$/.exec(first);
    return range ? [range[1] ?? "", range[2] ?? "", ...rest] : [first, ...rest];
  });
}

const isHeader = (cells: string[]): boolean => !/\d/.test(cells.join(""));

/** The likeliest order. The person sees it, with the tiers that it gives, before anything is used. */
export function likelyColumns(text: string): TierColumns {
  const rows = cellsOf(text);
  const [first = [], second = []] = rows;
  if (isHeader(first)) {
    if (!/from|min|start/i.test(first[0] ?? "")) return second.length > first.length ? "fromTo" : "to";
    return /to|max|end/i.test(first[1] ?? "") ? "fromTo" : "from";
  }
  if (OPEN.test(rows.at(-1)?.[0] ?? "")) return "to";
  if (first.length > 2) return "fromTo";
  return /^[01]$/.test(first[0] ?? "") ? "from" : "to";
}

interface Reading {
  columns: TierColumns;
  decimalMark: "." | ",";
  /** The product's quantity step. */
  step: string;
}

function parseTiers(text: string, { columns, decimalMark, step }: Reading): Tier[] {
  const all = cellsOf(text);
  const skipped = all[0] && isHeader(all[0]) ? 1 : 0;
  const fault = (index: number, words: string): TierFault => new TierFault(`Row ${index + skipped + 1}: ${words}`);
  const rows = all.slice(skipped).map((cells, index) => {
    function number(cell = ""): string {
      const read = readWithMark(cell.replace(/\p{Sc}|^[A-Z]{3}\s|\s[A-Z]{3}$/gu, ""), decimalMark);
      if (read !== undefined) return read;
      throw fault(
        index,
        cell ? `“${cell}” is not a number with “${decimalMark}” as its decimal mark.` : "a number is missing.",
      );
    }
    const from = columns === "to" ? undefined : number(cells.shift());
    const to = columns === "from" ? "" : (cells.shift() ?? "");
    const [price, fee, ...extra] = cells;
    if (extra.some(Boolean)) throw fault(index, "there are more columns than a tier has.");
    return {
      from,
      upTo: OPEN.test(to) ? undefined : number(to),
      price: number(price),
      flatFee: fee ? number(fee) : "0",
    };
  });
  const ratio = Ratio.parse;
  const tiers: Tier[] = [];
  for (const [index, { from, ...tier }] of rows.entries()) {
    const next = rows[index + 1];
    if (columns === "from" && next?.from) tier.upTo = ratio(next.from).minus(ratio(step)).text();
    const last = tiers.at(-1)?.upTo ?? "0";
    if (next && !tier.upTo) throw fault(index, "only the last tier may be without an upper bound.");
    if (from && ratio(from).below(ratio(last)))
      throw fault(index, `it starts at ${from}, inside the tier that runs to ${last}.`);
    if (from && ratio(from).above(ratio(firstAbove(last, step))))
      throw fault(index, `it starts at ${from}, which leaves a gap after ${last}.`);
    if (tier.upTo && index > 0 && !ratio(tier.upTo).above(ratio(last)))
      throw fault(index, `bounds must rise, but ${tier.upTo} follows ${last}.`);
    tiers.push(tier);
  }
  return tiers;
}

/** Reads cells pasted from a sheet. A quantity that two rows share belongs to the lower one. */
export function readTiers(text: string, reading: Reading): { tiers: Tier[]; fault?: string } {
  try {
    return { tiers: parseTiers(text, reading) };
  } catch (error) {
    if (error instanceof TierFault) return { tiers: [], fault: error.message };
    throw error;
  }
}
