import { expect, test } from "vitest";
import { monthly, price, refusal, rule } from "./pricing";

const step = (node, key) =>
  Array.isArray(node) && !/^(\d+|length)$/.test(key)
    ? node.find((item) => [item.id, item.type, item.name].includes(key))
    : node?.[key];

/** Follows a path from the result or from a line's id. `c0` is a line's first charge, `s1` a charge's second segment. */
function at(result, path) {
  const keys = path
    .replace(/\bc(\d)\b/, "charges.$1")
    .replace(/\bs(\d)\b/, "segments.$1")
    .split(".");
  return keys.reduce(step, keys[0] in result ? result : result.lines);
}

/** A test that prices lines and checks values by path, or only the total. There are no errors unless some are listed. */
export function gives(name, products, lines, wanted, cart = {}) {
  test(name, () => {
    const result = price(products, lines, cart);
    const values = { errors: [], ...(typeof wanted === "string" ? { total: wanted } : wanted) };
    expect(Object.fromEntries(Object.keys(values).map((path) => [path, at(result, path)]))).toEqual(values);
  });
}

/** A test that the catalog or the cart is refused, with this code and no other. */
export function refuses(name, code, products, lines = [], cart = {}) {
  test(name, () => {
    const codes = refusal(() => price(products, lines, cart)).map((problem) => problem.split(" ")[0]);
    expect([...new Set(codes)]).toEqual([code]);
  });
}

export const once = (code, price, more = {}) => ({ code, price, ...more });
export const every = (recurrence, code, price, charge = {}, more = {}) =>
  once(code, price, { charges: [monthly({ recurrence, ...charge })], ...more });
export const perMonth = (code, price, charge = {}, more = {}) => every("monthly", code, price, charge, more);
export const bundle = (product, group = {}) => ({ ...product, groups: [{ name: "parts", ...group }] });
export const line = (product, more = {}) => ({ product, ...more });
export const within = (product, options, more = {}) => ({ product, options, ...more });
export const book = (more) => ({ catalog: { priceBooks: [{ name: "Main", currency: "USD", ...more }] } });
export const says = (message, condition = undefined, more = {}) => rule("info", condition, { message }, more);
