import type { MergeData } from "./datum";
import { findPlaceholders, MergeScope, operationsOf, type Placeholder, readExtent } from "./placeholders";

export interface Finding {
  placeholder: string;
  problem: string;
}

type Found = Placeholder & { inTable?: boolean };

const PARAMS = ["frm", "block", "magnet", "ifempty", "ope", "noerr"];
const OPERATIONS = ["upper", "lower", "tbs:num", "tbs:date", "tbs:string"];
const MOST_FINDINGS = 100;

function extentProblem(placeholder: Found, param: string, format: "docx" | "xlsx"): string | undefined {
  const written = placeholder.params.get(param);
  if (written === undefined) return undefined;
  const unit = readExtent(written)?.unit;
  if (format === "xlsx")
    return param === "block" && unit === "row" ? undefined : "In Excel, only block=tbs:row is supported.";
  if (!unit) return `${param}=${written} is not supported. Use tbs:row or tbs:p.`;
  return unit === "row" && !placeholder.inTable ? "It names a row, but stands in no table." : undefined;
}

function problemOf(
  placeholder: Found,
  scope: MergeScope,
  blocks: string[],
  format: "docx" | "xlsx",
): string | undefined {
  const { path, params } = placeholder;
  if (!scope.knows(placeholder)) return `Nothing is named ${path[0]}, so this is printed as it stands.`;
  const lists: string[] = [];
  if (
    scope.read(
      path.map((step) => (/^\d+$/.test(step) ? "0" : step)),
      (key) => lists.push(key),
    ) === undefined
  ) {
    const isCost = /^cpq_(cost|margin)/.test(path.at(-1) ?? "");
    return isCost
      ? "Costs and margins never appear in documents."
      : "There is no such variable, so this is left empty.";
  }
  const stray =
    [...params.keys()].find((name) => name !== "" && !PARAMS.includes(name)) ??
    operationsOf(placeholder).find((name) => !OPERATIONS.includes(name));
  if (stray) return `“${stray}” is not supported, and is ignored.`;
  const isRepeated = (list: string): boolean =>
    /\.\d/.test(list) || blocks.some((block) => `${block}.`.startsWith(`${list}.`));
  return (
    extentProblem(placeholder, "block", format) ??
    extentProblem(placeholder, "magnet", format) ??
    (lists.every(isRepeated) ? undefined : "Only the first item is printed. Add ;block=tbs:row to repeat the row.")
  );
}

/** Text that begins like a placeholder of ours, but lacks a bracket or a quote. */
function unreadable(text: string, data: MergeData): Finding[] {
  const whole = findPlaceholders(text);
  return [...text.matchAll(/\[\s*(\w+)[.;][^[\]]{0,80}\]?/g)]
    .filter(({ index, 1: root = "" }) => data.fields.has(root) && !whole.some(({ start }) => start === index))
    .map(([placeholder]) => ({ placeholder, problem: "This cannot be read. Check its brackets, quotes and spaces." }));
}

/** What in a file will not be filled in as its author meant. */
export function checkPlaceholders(
  { placeholders, texts }: { placeholders: Found[]; texts: string[] },
  data: MergeData,
  format: "docx" | "xlsx",
): Finding[] {
  const scope = new MergeScope(data, "en");
  const blocks = placeholders.filter(({ params }) => params.has("block")).map(({ path }) => path.join("."));
  const findings = placeholders.flatMap((placeholder) => {
    const problem = problemOf(placeholder, scope, blocks, format);
    return problem ? [{ placeholder: placeholder.text, problem }] : [];
  });
  const all = [...findings, ...texts.flatMap((text) => unreadable(text, data))];
  return [...new Map(all.map((finding) => [finding.placeholder, finding])).values()].slice(0, MOST_FINDINGS);
}
