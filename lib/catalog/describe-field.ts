const WORDS: Record<string, string> = {
  acl: "who may use it",
  actionParams: "",
  attributes: "attribute",
  categories: "category",
  disFormula: "discount formula",
  disUnit: "discount unit",
  disValue: "discount",
  effectiveDate: "first day",
  expirationDate: "last day",
  families: "family",
  max: "maximum",
  min: "minimum",
  related: "related price",
  root: "",
  standIns: "stand-ins",
  triggerCondition: "condition",
  triggerParams: "",
  upTo: "upper bound",
  where: "condition",
};

/** A field's path in words: `prices.1.listPrice` reads "Price 2, list price". */
export function describeField(path: string): string {
  const parts = [...path.matchAll(/([A-Za-z]+)(?:\.(\d+))?/g)].map(([, name = "", index]) => {
    const spaced = name.replace(/[A-Z]/g, (letter) => ` ${letter.toLowerCase()}`);
    const word = Object.hasOwn(WORDS, name) ? WORDS[name] : index ? spaced.replace(/s$/, "") : spaced;
    return index ? `${word} ${Number(index) + 1}` : word;
  });
  return parts
    .filter(Boolean)
    .join(", ")
    .replace(/^./, (first) => first.toUpperCase());
}
