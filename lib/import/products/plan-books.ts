import { CURRENCIES } from "@/lib/engine/money/currency";
import { type PriceBook, priceBookSchema } from "@/lib/engine/schema/catalog";
import { DEFAULT_BOOK_NAME, NEW_BOOK } from "../choices";
import { NameIndex } from "../name-index";
import type { Questions } from "../questions";
import type { ProductRow } from "./product-rows";

/** Finds or makes the price book that each row's price goes into. */
export class BookPlan {
  readonly made: PriceBook[] = [];
  private readonly index: NameIndex<PriceBook>;
  private readonly showsCurrency: boolean;
  /** Where a sheet shows only one currency, on however few of its rows, all of them are in it. */
  private readonly shared: string[];
  private readonly unnamed = new Map<string, PriceBook>();

  constructor(
    private readonly stored: PriceBook[],
    private readonly rows: ProductRow[],
    private readonly questions: Questions,
    private readonly newName = DEFAULT_BOOK_NAME,
  ) {
    this.index = new NameIndex(stored, (book) => book.name);
    const [first = [], ...others] = rows.map((row) => row.currencies).filter((list) => list.length > 0);
    this.showsCurrency = first.length > 0;
    this.shared = first.filter((currency) => others.every((other) => other.includes(currency)));
  }

  /** Nothing if the row is refused. */
  bookOf(row: ProductRow): PriceBook | undefined {
    const named = row.values.priceBook;
    const book = named === undefined ? this.defaultBook(row) : (this.index.find(named) ?? this.namedBook(named));
    if (book && row.currencies.length > 0 && !row.currencies.includes(book.currency)) {
      const given = row.currencies.length > 1 ? (row.signs[0] ?? row.values.currency) : row.currencies[0];
      row.faults.push(`Its price is in ${given}, but the price book "${book.name}" is in ${book.currency}.`);
    }
    return book;
  }

  private namedBook(name: string): PriceBook {
    const telling = this.rows.find(({ values, currencies }) => values.priceBook === name && currencies.length > 0);
    return this.make(
      name,
      this.currencyAmong(telling?.currencies ?? [], `book ${name}`, `the new price book "${name}"`),
    );
  }

  private defaultBook(row: ProductRow): PriceBook | undefined {
    const currencies = this.shared.length > 0 ? this.shared : row.currencies;
    if (currencies.length === 0 && this.showsCurrency) {
      row.faults.push("The sheet is in more than one currency, and this row does not say which.");
      return undefined;
    }
    const key = currencies.join();
    const book = this.unnamed.get(key) ?? this.chooseBook(currencies, row.signs[0]);
    this.unnamed.set(key, book);
    return book;
  }

  private chooseBook(currencies: string[], sign: string | undefined): PriceBook {
    const about = currencies.length > 1 ? (sign ?? currencies[0]) : currencies[0];
    const prices = about ? `the prices in ${about}` : "the prices";
    const fitting = this.stored.filter((book) => currencies.length === 0 || currencies.includes(book.currency));
    const options = fitting.map(({ name, currency }) => ({ value: name, label: `${name} (${currency})` }));
    const answer = this.questions.ask({
      topic: "priceBook",
      about,
      text: `Which price book do ${prices} go into?`,
      options: [...options, { value: NEW_BOOK, label: "A new price book" }],
      assume: fitting.length > 1 ? undefined : (fitting[0]?.name ?? NEW_BOOK),
    });
    const chosen = fitting.find((book) => book.name === answer);
    if (chosen) return chosen;
    const currency = this.currencyAmong(currencies, about, prices);
    let name = this.newName;
    for (let n = 1; this.index.find(name); n++)
      name = `${this.newName.slice(0, 190)} ${currency}${n > 1 ? ` ${n}` : ""}`;
    return this.make(name, currency);
  }

  private currencyAmong(currencies: string[], about: string | undefined, subject: string): string {
    const [only] = currencies;
    if (only && currencies.length === 1) return only;
    const names = new Intl.DisplayNames("en", { type: "currency" });
    return this.questions.ask({
      topic: "currency",
      about,
      text: `What is the currency of ${subject}?`,
      options: (only ? currencies : CURRENCIES).map((code) => ({ value: code, label: `${code}, ${names.of(code)}` })),
    });
  }

  private make(name: string, currency: string): PriceBook {
    const book = this.index.add(priceBookSchema.parse({ name, currency }));
    this.made.push(book);
    return book;
  }
}
