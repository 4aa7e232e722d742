/** Every value at a pattern such as `rules.*.name`, where `*` stands for each item of a list. */
export function valuesAt<Value>(root: unknown, pattern: string): { path: string; value: Value }[] {
  const found: { path: string; value: Value }[] = [];
  const steps = pattern.split(".");
  function walk(value: unknown, depth: number, path: string): void {
    const step = steps[depth];
    if (value === undefined || value === null) return;
    if (step === undefined) found.push({ path: path.slice(1), value: value as Value });
    else if (step !== "*") walk((value as Record<string, unknown>)[step], depth + 1, `${path}.${step}`);
    else if (Array.isArray(value)) for (const [i, item] of value.entries()) walk(item, depth + 1, `${path}.${i}`);
  }
  walk(root, 0, "");
  return found;
}

/** A copy with one value replaced. What is not on the path is shared. */
export function withValueAt<Root>(root: Root, path: string, value: unknown): Root {
  const [step = "", ...rest] = path.split(".");
  const copy = (Array.isArray(root) ? [...root] : { ...root }) as Record<string, unknown>;
  copy[step] = rest.length === 0 ? value : withValueAt(copy[step], rest.join("."), value);
  return copy as Root;
}
