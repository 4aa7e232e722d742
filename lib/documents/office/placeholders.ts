import { type Datum, isFigure, type MergeData, plainText } from "./datum";
import { applyFormat } from "./formats";

export interface Placeholder {
  /** As it was written. */
  text: string;
  start: number;
  path: string[];
  params: Map<string, string>;
}

const QUOTED = `['‘’‚′][^'‘’‚′]*['‘’‚′]|["“”„][^"“”„]*["“”„]`;
const PATH = String.raw`[A-Za-z_]\w*(?:\.[\w#]+|\[\d+\])*`;
const PLACEHOLDER = new RegExp(String.raw`\[\s*(${PATH})\s*((?:;(?:${QUOTED}|[^\[\];'‘’‚′"“”„])*)*)\]`, "g");
const PARAM = new RegExp(String.raw`;\s*([^=;]*?)\s*(?:=\s*(?:(${QUOTED})\s*|([^;]*))|(?=;|$))`, "g");

/** A lone word in brackets, such as [Signature], is ordinary text. */
export function findPlaceholders(text: string): Placeholder[] {
  if (!text.includes("[")) return [];
  return [...text.matchAll(PLACEHOLDER)]
    .map(({ 0: written, 1: path = "", 2: params = "", index }) => ({
      text: written,
      start: index,
      path: path.split(/[.[\]]+/).filter(Boolean),
      params: new Map(
        [...params.matchAll(PARAM)].map(([, name = "", quoted, bare = ""]) => [
          name.toLowerCase(),
          quoted?.slice(1, -1) ?? bare.trim(),
        ]),
      ),
    }))
    .filter(({ path, params }) => path.length > 1 || params.size > 0);
}

export type Unit = "row" | "paragraph";

const UNITS = new Map<string, Unit>([
  ...["tbs:row", "w:tr", "row", "tr"].map((name): [string, Unit] => [name, "row"]),
  ...["tbs:p", "w:p", "tbs:listitem"].map((name): [string, Unit] => [name, "paragraph"]),
]);

/** What `block` or `magnet` names: `tbs:row+tbs:row` is two rows. */
export function readExtent(written: string | undefined): { unit: Unit; count: number } | undefined {
  const units = (written ?? "").split("+").map((name) => UNITS.get(name.trim().toLowerCase()));
  const [unit] = units;
  return unit && units.every((other) => other === unit) ? { unit, count: units.length } : undefined;
}

export function operationsOf({ params }: Placeholder): string[] {
  return (
    params
      .get("ope")
      ?.toLowerCase()
      .split(/\s*,\s*/) ?? []
  );
}

// XML cannot hold these.
const UNWRITABLE = /[^\t\n\u0020-\ufffd\u{10000}-\u{10ffff}]/gu;

/** Reads placeholders at one place in a file, where each enclosing block stands at one of its items. */
export class MergeScope {
  constructor(
    private readonly data: MergeData,
    private readonly locale: string,
    private readonly current = new Map<string, { item: Datum; number: number }>(),
  ) {}

  /** Brackets that begin with no name of ours are left as they are. */
  knows({ path }: Placeholder): boolean {
    return this.data.fields.has(path[0] ?? "");
  }

  /** Follows a path. A list that no block repeats stands at its first item, and is told to `onList`. */
  read(path: string[], onList?: (key: string, items: Datum[]) => void): Datum | undefined {
    let value: Datum | undefined = this.data.fields;
    for (const [at, step] of path.entries()) {
      if (Array.isArray(value) && !/^\d+$/.test(step)) {
        const key = path.slice(0, at).join(".");
        const place = this.current.get(key);
        if (!place) onList?.(key, value);
        if (step === "#") return { decimal: String(place?.number ?? 1) };
        value = place ? place.item : value[0];
      }
      if (Array.isArray(value)) value = value[Number(step)];
      else value = value instanceof Map ? value.get(step) : undefined;
    }
    return value;
  }

  /** One scope for each item of the first list on the path that no enclosing block repeats. */
  repeat({ path }: Placeholder): MergeScope[] {
    const lists: [string, Datum[]][] = [];
    this.read([...path, "#"], (key, items) => lists.push([key, items]));
    // A line has only its own product's option groups.
    if (!lists[0]) return this.read(path) === undefined ? [] : [this];
    const [key, items] = lists[0];
    return (this.data.rows.get(key.replace(/^q\./, "")) ?? items).map(
      (item, index) =>
        new MergeScope(this.data, this.locale, new Map(this.current).set(key, { item, number: index + 1 })),
    );
  }

  isFigure(placeholder: Placeholder): boolean {
    return isFigure(this.read(placeholder.path));
  }

  text(placeholder: Placeholder): string {
    const { path, params } = placeholder;
    const value = this.read(path);
    if (params.has("block") && Array.isArray(value) && !value.some((item) => typeof item === "string")) return "";
    const frm = params.get("frm");
    let text = frm ? applyFormat(plainText(value), frm, this.locale) : plainText(value);
    const operations = operationsOf(placeholder);
    if (operations.includes("upper")) text = text.toUpperCase();
    if (operations.includes("lower")) text = text.toLowerCase();
    return (text || (params.get("ifempty") ?? "")).toWellFormed().replace(UNWRITABLE, "");
  }

  /** Values are not searched again, so a placeholder in a user's text stays text. */
  fill(text: string, placeholders: Placeholder[], protect = (value: string): string => value): string {
    let [filled, at] = ["", 0];
    for (const placeholder of placeholders.filter((other) => this.knows(other))) {
      filled += text.slice(at, placeholder.start) + protect(this.text(placeholder));
      at = placeholder.start + placeholder.text.length;
    }
    return filled + text.slice(at);
  }
}
