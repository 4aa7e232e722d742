import { publishedCatalog } from "@/lib/catalog/published";
import { type DescribedLine, describeSnapshot, type Fact, type Reader } from "./describe-snapshot";
import type { Snapshot } from "./snapshot";

export interface Difference {
  label: string;
  before: string;
  after: string;
}

export interface LineDifference {
  id: string;
  name: string;
  kind: "added" | "removed" | "changed";
  differences: Difference[];
}

export interface Comparison {
  quote: Difference[];
  lines: LineDifference[];
}

/** What is said of a line that only one side has. */
const ESSENTIALS = ["Quantity", "Term", "Discount", "Total"];

/** Two inputs, or an input and a tax, may share a label, and neither may hide the other. */
function byLabel(facts: Fact[]): Map<string, string> {
  const values = new Map<string, string>();
  for (const [label, value] of facts) {
    let unique = label;
    for (let count = 2; values.has(unique); count++) unique = `${label} (${count})`;
    values.set(unique, value);
  }
  return values;
}

function differences(earlier: Fact[], later: Fact[]): Difference[] {
  const [before, after] = [byLabel(earlier), byLabel(later)];
  return [...new Set([...after.keys(), ...before.keys()])]
    .map((label) => ({ label, before: before.get(label) ?? "", after: after.get(label) ?? "" }))
    .filter((difference) => difference.before !== difference.after);
}

function essentials({ facts }: DescribedLine): Fact[] {
  return facts.filter(([label, value]) => ESSENTIALS.includes(label) || (label === "Optional" && value === "Yes"));
}

export async function compareSnapshots(earlier: Snapshot, later: Snapshot, reader: Reader): Promise<Comparison> {
  const describe = async (snapshot: Snapshot): Promise<ReturnType<typeof describeSnapshot>> =>
    describeSnapshot(snapshot, (await publishedCatalog(snapshot.catalogVersion)).catalog, reader);
  const [before, after] = [await describe(earlier), await describe(later)];
  const present = [...after.lines].map(([id, line]): LineDifference => {
    const was = before.lines.get(id);
    return was
      ? { id, name: line.name, kind: "changed", differences: differences(was.facts, line.facts) }
      : { id, name: line.name, kind: "added", differences: differences([], essentials(line)) };
  });
  const removed = [...before.lines]
    .filter(([id]) => !after.lines.has(id))
    .map(
      ([id, line]): LineDifference => ({
        id,
        name: line.name,
        kind: "removed",
        differences: differences(essentials(line), []),
      }),
    );
  return {
    quote: differences(before.facts, after.facts),
    lines: [...present, ...removed].filter((line) => line.differences.length > 0),
  };
}
