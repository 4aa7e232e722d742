import type { Paper } from "../template-schema";
import type { Fact, QuoteView } from "../view/quote-view";

/** A drawn signature: lines through points on a pad of `SIGNATURE_PAD` size. */
export type Strokes = [number, number][][];
export const SIGNATURE_PAD = { width: 600, height: 200 };

export type BuiltInSection =
  { kind: "quote" | "schedule" | "signature"; title: string } | { kind: "text"; title: string; text: string };

export type PdfSection = BuiltInSection | { kind: "pdf"; title: string; content: Uint8Array };

export interface Signing {
  name: string;
  title: string;
  /** The time of signing, in words. */
  signed: string;
  /** Without them, the typed name is the signature. */
  strokes?: Strokes;
  /** What the last page records. */
  record: Fact[];
}

/** Plain data, so that it can cross to a worker thread. */
export interface PdfData {
  view: QuoteView;
  sections: PdfSection[];
  paper: Paper;
  accent: string;
  draft: boolean;
  /** An instant in ISO text. The same data gives the same bytes. */
  createdAt: string;
  logo?: Uint8Array;
  signing?: Signing;
}
