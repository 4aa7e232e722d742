import { isCurrency } from "@/lib/engine/money/currency";

/** The currencies that a sign may stand for, the likeliest first. */
const SIGNS: Record<string, string> = {
  $: "USD CAD AUD NZD SGD HKD MXN ARS CLP COP TWD UYU DOP JMD TTD BSD BBD BZD XCD FJD NAD",
  us$: "USD",
  c$: "CAD",
  ca$: "CAD",
  a$: "AUD",
  au$: "AUD",
  nz$: "NZD",
  s$: "SGD",
  hk$: "HKD",
  mx$: "MXN",
  nt$: "TWD",
  r$: "BRL",
  "€": "EUR",
  euro: "EUR",
  "£": "GBP",
  "¥": "JPY CNY",
  "￥": "JPY CNY",
  円: "JPY",
  元: "CNY TWD",
  "₹": "INR",
  rs: "INR PKR LKR NPR",
  "₩": "KRW",
  "₽": "RUB",
  руб: "RUB",
  "₺": "TRY",
  tl: "TRY",
  "₪": "ILS",
  "₴": "UAH",
  "₫": "VND",
  "₱": "PHP",
  "₦": "NGN",
  "฿": "THB",
  kr: "SEK NOK DKK ISK",
  fr: "CHF",
  sfr: "CHF",
  zł: "PLN",
  kč: "CZK",
  ft: "HUF",
  lei: "RON",
  rm: "MYR",
  rp: "IDR",
};

/** None if the text is neither a currency's code nor its sign. */
export function currenciesOf(sign: string): string[] {
  const key = sign.trim().replace(/\.$/, "").toLowerCase();
  if (isCurrency(key.toUpperCase())) return [key.toUpperCase()];
  return Object.hasOwn(SIGNS, key) ? (SIGNS[key] as string).split(" ") : [];
}

/** Takes a currency off either end of an amount: `-$5`, `5,00 €`, `CHF 5.–`. */
export function splitCurrency(text: string): { figure: string; sign?: string } {
  const [, before = "", first = "", middle = "", last = "", after = ""] =
    /^([(+\-−]?)\s*((?:[\p{L}\p{Sc}]+(?:\.(?=\s)|(?<=\p{L})\.)?)?)\s*(.*?)\s*((?:[\p{L}\p{Sc}]+\.?)?)(\)?)$/u.exec(
      text.slice(0, 100),
    ) ?? [];
  const signs = [first, last].filter(Boolean);
  if (signs.length === 0 || signs.some((sign) => currenciesOf(sign).length === 0)) return { figure: text };
  // "$5 CAD" says it twice, and the code says more.
  return { figure: before + middle + after, sign: signs.find((sign) => isCurrency(sign)) ?? signs[0] };
}

/** The currency in a header such as `Price (EUR)` or `Price €`. */
export function currencyInHeader(header: string): string | undefined {
  const words = header.match(/[A-Z]{0,2}\p{Sc}|(?<!\p{L})\p{L}{3}(?!\p{L})/gu) ?? [];
  // In lower case these codes are ordinary words.
  return words.find((word) => currenciesOf(word).length > 0 && !/^(all|top|try|cup|pen|gel|mop|sos)$/i.test(word));
}
