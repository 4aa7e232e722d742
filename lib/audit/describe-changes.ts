function shown(value: unknown): string {
  const text = Array.isArray(value) ? value.toSorted().join(", ") : String(value ?? "");
  return text === "" ? "none" : `“${text.replace(/\s+/g, " ")}”`;
}

/** Words the labelled fields that differ, for an audit row. Empty when none does. */
export function describeChanges<Key extends string>(
  before: Partial<Record<NoInfer<Key>, unknown>>,
  after: Partial<Record<NoInfer<Key>, unknown>>,
  labels: Record<Key, string>,
): string {
  return (Object.keys(labels) as Key[])
    .filter((key) => shown(before[key]) !== shown(after[key]))
    .map((key) => `${labels[key]} from ${shown(before[key])} to ${shown(after[key])}`)
    .join("; ");
}
