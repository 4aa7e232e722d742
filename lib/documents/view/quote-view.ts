// What a buyer may see of a quote, in words. The PDF and the buyer's page both draw this and nothing else.

export interface Party {
  name: string;
  lines: string[];
}

export interface Fact {
  label: string;
  value: string;
}

export interface Total extends Fact {
  strong?: boolean;
}

export interface Row {
  key: string;
  /** A charge or a ramp segment is a `part` of the line above it. */
  kind: "line" | "part";
  depth: number;
  name: string;
  details: string[];
  quantity: string;
  term: string;
  unitPrice: string;
  /** Such as "per month". */
  per: string;
  discount: string;
  amount: string;
}

export interface LineTable {
  title: string;
  rows: Row[];
  totals: Total[];
}

/** A line that the buyer may add, with its options. */
export interface OptionalItem {
  id: string;
  /** The optional item that this one is part of. */
  within?: string;
  rows: Row[];
}

/** Plain text in columns, of which the first is a name and the others are figures. */
export interface FigureTable {
  title: string;
  note: string;
  columns: string[];
  rows: string[][];
}

export interface QuoteView {
  /** "Quote", "Amendment" and so on. */
  title: string;
  label: string;
  name: string;
  description: string;
  seller: Party;
  buyer: Party;
  owner: Party;
  facts: Fact[];
  /** How the quote changes a subscription. */
  changes: FigureTable[];
  tables: LineTable[];
  optional: OptionalItem[];
  hasDiscounts: boolean;
  totals: Total[];
  /** What accepting comes to. */
  due: Fact;
  schedule: FigureTable;
}
