import { expect, test } from "vitest";
import { renameIn } from "./references";

test.each([
  [
    'HAS_PROD("A") && cpq_name = "A" && this.cpq_code <> \'a\'',
    "product",
    "A",
    "B's",
    "HAS_PROD(\"B's\") && cpq_name = \"A\" && this.cpq_code <> 'B''s'",
  ],
  ['PROD_IN_CAT("A", "A")', "category", "A", "Z", 'PROD_IN_CAT("A", "Z")'],
  [
    'COUNT(parts) + parts_cpq_net_subtotal + QTY("parts")',
    "group",
    "parts",
    "kit",
    'COUNT(kit) + kit_cpq_net_subtotal + QTY("kit")',
  ],
  [
    '(size) + line_items[0].size + SUM(line_items, "size") & "size"',
    "variable",
    "size",
    "width",
    '(width) + line_items[0].width + SUM(line_items, "width") & "size"',
  ],
])("renames in %s", (source, kind, from, to, renamed) => {
  expect(renameIn(source, "formula", kind, from, to)).toBe(renamed);
});

test("renames inside placeholders and nowhere else", () => {
  expect(renameIn("size is ${size}", "wording", "variable", "size", "width")).toBe("size is ${width}");
});
