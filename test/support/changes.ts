import { compileCatalog, contractAfter, contractFigures, priceCartInput, startingLines } from "@/lib/engine";
import { cartWith, catalogWith } from "./catalogs";

export const catalogOf = (products, template = {}) =>
  compileCatalog(
    catalogWith(products, { templates: [{ name: "T", ...template }], approverGroups: [{ name: "Manager" }] }),
  );
export const sell = (catalog, lines, dates = { endDate: "2027-12-31" }) =>
  contractAfter(catalog, cartWith(lines, dates));
export const contractValue = (contract) => contractFigures(contract, contract.startDate).value;

/** Changes a contract. `edit` gives, by line id, what is typed on it, or null to remove it; other ids are new lines. */
export function change(catalog, contract, startDate, edit = {}, { kind = "amendment", header = {}, ...terms } = {}) {
  const given = { kind, contract: JSON.parse(JSON.stringify(contract)), ...terms };
  const edited = (lines) =>
    lines
      ?.filter(({ id }) => edit[id] !== null)
      .map((line) => ({ ...line, options: edited(line.options), ...edit[line.id] }));
  const added = Object.entries(edit).filter(([id, line]) => line && !contract.lines.some((sold) => sold.id === id));
  const lines = [
    ...edited(startingLines(given, startDate)),
    ...added.map(([id, line]) => ({ id, product: id, ...line })),
  ];
  const cart = { priceBook: "Main", today: "2026-01-01", startDate, change: given, lines, ...header };
  const result = priceCartInput(catalog, cart, "2026-01-01");
  const errors = result.messages.filter(({ level }) => level === "error").map(({ code }) => code);
  return {
    ...result,
    errors,
    line: (id) => result.lines.find((line) => line.id === id),
    next: contractAfter(catalog, cart),
  };
}
