import { readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { cartWith, catalogWith } from "@/test/support/catalogs";
import { compileCatalog, quoteFormulas } from "..";
import { CURRENT_GROUP, GROUP_VARIABLES } from "../variables/group-variables";
import { LINE_VARIABLES } from "../variables/line-variables";
import { QUOTE_VARIABLES } from "../variables/quote-variables";
import { FUNCTION_GROUPS } from "./functions";
import { signatureOf } from "./functions/definition";
import { KNOWN_WHEN } from "./phase";

const page = path.join(import.meta.dirname, "../../../docs/formulas.md");
const catalog = compileCatalog(
  catalogWith([{ code: "DESK", categories: ["Furniture"], price: "250" }], { categories: [{ name: "Furniture" }] }),
);
const formulas = quoteFormulas(
  catalog,
  cartWith([{ product: "DESK", quantity: "2" }], { roles: ["rep"], now: "2026-01-01T09:30:00" }),
);

const table = (headers, rows) =>
  [headers, headers.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
const variables = (known, prefix = "") =>
  table(
    ["Variable", "Meaning", "Known"],
    [...known].map(([name, { help, knownAt }]) => [`\`${prefix}${name}\``, help, KNOWN_WHEN[knownAt]]),
  );
const functions = (list) =>
  table(
    ["Function", "Meaning", "Example", "Gives"],
    list.map((each) => [`\`${signatureOf(each)}\``, each.help, `\`${each.example}\``, formulas.text(each.example)]),
  );

test("the manual lists every variable and function, with what its example gives", async () => {
  const [written] = readFileSync(page, "utf8").split(/(?<=-->\n)/);
  const generated = [
    "### The quote",
    variables(QUOTE_VARIABLES),
    "### A line",
    variables(LINE_VARIABLES),
    "### A line table or an option group",
    `The group's name alone is the list of its lines. In a rule that runs for each line table, \`${CURRENT_GROUP}\` stands for that table's name.`,
    variables(GROUP_VARIABLES, "line_items"),
    "## Functions",
    "The examples are for a rep's quote of two desks at $250, on 1 January 2026. Cart functions count options too, by their final quantity.",
    ...Object.entries(FUNCTION_GROUPS).flatMap(([title, list]) => [`### ${title}`, functions(list)]),
  ];
  await expect(`${written}\n${generated.join("\n\n")}\n`).toMatchFileSnapshot(page);
});
