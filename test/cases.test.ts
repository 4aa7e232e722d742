import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { compileCatalog, priceCartInput } from "@/lib/engine";
import { refusal } from "./support/pricing";

// A case gives a catalog and a cart, and either the problem code that they are `refused` with, or the values to
// `expect` by path, exactly the `errors`, and some of the `messages`. In a path, a list's item is named by its
// index, id, type, name or rule.

const folder = path.join(import.meta.dirname, "cases");

function follow(result, route) {
  return route.split(".").reduce((node, key) => {
    const named = Array.isArray(node) && !(key in node);
    return named ? node.find(({ id, type, name, rule }) => [id, type, name, rule].includes(key)) : node?.[key];
  }, result);
}

describe.each(readdirSync(folder))("%s", (file) => {
  test.each(JSON.parse(readFileSync(path.join(folder, file), "utf8")))("$name", (given) => {
    const run = () => priceCartInput(compileCatalog(given.catalog), given.cart, "2026-01-01");
    if (given.refused) {
      expect(refusal(run).map((problem) => problem.split(" ")[0])).toContain(given.refused);
      return;
    }
    const result = run();
    const errors = new Set(result.messages.filter(({ level }) => level === "error").map(({ code }) => code));
    expect(errors).toEqual(new Set(given.errors));
    for (const [route, wanted] of Object.entries(given.expect ?? {})) {
      const isCount = /(quantity|term)$/.test(route) && wanted !== null;
      expect(follow(result, route), route).toBe(isCount ? String(wanted) : wanted);
    }
    for (const message of given.messages ?? [])
      expect(result.messages).toContainEqual(expect.objectContaining(message));
  });
});
