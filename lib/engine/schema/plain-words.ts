import type { z } from "zod";

const KINDS: Record<string, string> = {
  string: "text",
  number: "a number",
  int: "a whole number",
  boolean: "true or false",
  array: "a list",
  object: "an object",
  record: "an object",
};

function bound(origin: string, word: "least" | "most", limit: number | bigint): string {
  const amount = limit.toLocaleString("en-US");
  if (origin === "string") return `Use at ${word} ${amount} characters.`;
  if (origin === "array") return `List at ${word} ${amount}.`;
  return `Must be at ${word} ${amount}.`;
}

/** Words zod's findings for people. Pass it as `error` wherever a schema parses. */
export const plainWords: z.core.$ZodErrorMap = (issue) => {
  switch (issue.code) {
    case "invalid_type":
      if (issue.input === undefined) return "This is required.";
      return `Must be ${KINDS[issue.expected] ?? issue.expected}.`;
    case "invalid_value":
      return `Must be one of: ${issue.values.map(String).join(", ")}.`;
    case "too_small":
      if (issue.origin === "string" && issue.minimum === 1) return "This is required.";
      return bound(issue.origin, "least", issue.minimum);
    case "too_big":
      return bound(issue.origin, "most", issue.maximum);
    case "invalid_format":
      return issue.format === "email" ? "Enter an email address, such as name@example.com." : undefined;
    case "unrecognized_keys":
      return `Unknown ${issue.keys.length > 1 ? "keys" : "key"} ${issue.keys.map((key) => `"${key}"`).join(", ")}.`;
    default:
      return undefined;
  }
};
