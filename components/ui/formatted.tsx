"use client";

import type { ReactNode } from "react";
import { useFormat } from "./use-format";

// These let a server component show a value in the reader's locale.

export function Money({ amount, currency }: { amount: string; currency: string }): ReactNode {
  return <span className="whitespace-nowrap tabular-nums">{useFormat().money(amount, currency)}</span>;
}

export function Figure({ value }: { value: string | number }): ReactNode {
  return <span className="tabular-nums">{useFormat().number(value)}</span>;
}

export function DateText({ date }: { date: string }): ReactNode {
  return (
    <time dateTime={date} className="whitespace-nowrap">
      {useFormat().date(date)}
    </time>
  );
}

export function Instant({ at }: { at: string }): ReactNode {
  return (
    <time dateTime={at} className="whitespace-nowrap">
      {useFormat().dateTime(at)}
    </time>
  );
}

/** An instant where there is room only for its day. */
export function InstantDay({ at }: { at: string }): ReactNode {
  const { dayOf, dateTime } = useFormat();
  return (
    <time dateTime={at} title={dateTime(at)} className="whitespace-nowrap">
      {dayOf(at)}
    </time>
  );
}
