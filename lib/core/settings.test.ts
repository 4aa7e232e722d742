import { expect, test } from "vitest";
import { readSettings } from "./settings";

test("with nothing set, the server is private and uses SQLite", () => {
  expect(readSettings({ DATABASE_URL: "" })).toMatchObject({
    url: "http://127.0.0.1:3000",
    exposed: false,
    databaseUrl: undefined,
  });
});

test.each([
  { QUOTEWRIGHT_HOST: "::" },
  { QUOTEWRIGHT_URL: "https://quotes.example.com/" },
  { QUOTEWRIGHT_TRUST_PROXY: "true" },
])("%o exposes it", (env) => {
  expect(readSettings(env).exposed).toBe(true);
});

test("each wrong setting gets a line, which never repeats its value", () => {
  const wrong = {
    PORT: "80a",
    QUOTEWRIGHT_HOST: "localhost:3000",
    QUOTEWRIGHT_URL: "https://example.com/quotes",
    QUOTEWRIGHT_TRUST_PROXY: "yes",
    DATABASE_URL: "mysql://user:hunter2@db.example.com/quotes",
    SMTP_URL: "user:hunter2@mail.example.com",
    MAIL_FROM: "Sales",
    LOG_LEVEL: "loud",
    OIDC_ISSUER: "http://id.example.com",
  };
  const lines = Object.keys(wrong).map((name) => `${name} must (?!.*hunter2).+`);
  expect(() => readSettings(wrong)).toThrow(new RegExp(`^${lines.join("\n")}$`));
  expect(() => readSettings({ OIDC_ISSUER: "https://id.example.com" })).toThrow("needs all of");
});
