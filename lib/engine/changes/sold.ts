import type { CompiledPrice } from "../catalog/compiled";
import type { Money } from "../money/money";
import { greatestCommonDivisor, Ratio } from "../money/ratio";
import type { ContractCharge, ContractLine, ContractSegment } from "../schema/contract";
import { type Day, parseDay } from "../terms/days";
import { PERIODS, type Period } from "../terms/recurrence";

// A contract's lines, read into the engine's own numbers.

export interface Totals {
  list: bigint;
  system: bigint;
  net: bigint;
  final: bigint;
}

/** How many decimals a contract keeps of a quantity, a price or a rate. */
export const EXACT_DECIMALS = 24;

export const NOTHING: Totals = { list: 0n, system: 0n, net: 0n, final: 0n };

export function mapTotals(make: (key: keyof Totals) => bigint): Totals {
  return { list: make("list"), system: make("system"), net: make("net"), final: make("final") };
}

export interface SoldPrice {
  price: CompiledPrice;
  per: Period;
}

export interface SoldSegment extends Totals {
  source: ContractSegment;
  start: Day;
  end: Day;
  period: Period;
  quantity: Ratio;
  /** What it charges for: of a one-time charge, only the units above the highest quantity before it. */
  units: Ratio;
  length: Ratio;
  uplift: Ratio;
  pricing?: SoldPrice;
}

export interface SoldCharge {
  source: ContractCharge;
  segments: SoldSegment[];
  last: SoldSegment;
  removedOn?: Day;
}

export interface SoldLine {
  source: ContractLine;
  start: Day;
  end: Day;
  /** By type, the primary charge first. */
  charges: Map<string, SoldCharge>;
}

/** In lowest terms, so that it does not grow from one change to the next. */
export function fractionText({ numerator, denominator }: Ratio): string {
  const common = greatestCommonDivisor(numerator, denominator);
  return `${numerator / common}/${denominator / common}`;
}

function readFraction(text: string): Ratio {
  const [numerator = "0", denominator = "1"] = text.split("/");
  return new Ratio(BigInt(numerator), BigInt(denominator));
}

function readCharge(source: ContractCharge, money: Money, prices: SoldPrice[]): SoldCharge {
  let highest: Ratio | undefined;
  const segments = source.segments.map((segment): SoldSegment => {
    const period = PERIODS[segment.recurrence];
    const quantity = Ratio.parse(segment.quantity);
    let units = segment.selected ? quantity : Ratio.ZERO;
    if (!period.dated && segment.selected) {
      if (highest) units = period.family === "once" ? quantity.minus(highest).max(Ratio.ZERO) : Ratio.ZERO;
      highest = highest?.max(quantity) ?? quantity;
    }
    return {
      source: segment,
      start: parseDay(segment.startDate),
      end: parseDay(segment.endDate),
      period,
      quantity,
      units,
      length: readFraction(segment.length),
      uplift: Ratio.parse(segment.uplift),
      pricing: prices[segment.price ?? -1],
      ...mapTotals((key) => money.parse(segment[`${key}Total`])),
    };
  });
  return {
    source,
    segments,
    last: segments.at(-1) as SoldSegment,
    removedOn: source.removedOn ? parseDay(source.removedOn) : undefined,
  };
}

export function readSoldLine(source: ContractLine, money: Money, prices: SoldPrice[] = []): SoldLine {
  return {
    source,
    start: parseDay(source.startDate),
    end: parseDay(source.endDate),
    charges: new Map(source.charges.map((charge) => [charge.definition.type, readCharge(charge, money, prices)])),
  };
}

export function segmentOn({ segments }: SoldCharge, day: Day): SoldSegment | undefined {
  return segments.find(({ start, end }) => start <= day && day <= end);
}
