import path from "node:path";
import { z } from "zod";
import { Refusal } from "./refusal";

export interface Settings {
  host: string;
  port: number;
  /** The address that people use, for links in mail and documents. */
  url: string;
  /** Whether anyone beyond this machine can reach the server, directly or through a proxy. */
  exposed: boolean;
  /** Whether a proxy in front names the client in X-Forwarded-For. */
  trustProxy: boolean;
  dataDir: string;
  /** Selects PostgreSQL. Without it, the database is an SQLite file in `dataDir`. */
  databaseUrl?: string;
  /** The folder of the package or checkout. */
  root: string;
  smtpUrl?: string;
  mailFrom?: string;
  allowPrivateWebhooks: boolean;
  oidc?: { issuer: string; clientId: string; clientSecret: string; name: string; trustEmail: boolean };
}

export const LOG_LEVELS = ["debug", "info", "warn", "error", "silent"];

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[?::1\]?)$/;

/** No message repeats a value, because an address may hold a password. */
function address(rule: string, accepts: (url: URL) => boolean): z.ZodOptional<z.ZodString> {
  return z
    .string()
    .refine((text) => URL.canParse(text) && accepts(new URL(text)), rule)
    .optional();
}

const flag = z.enum(["true", "false"], "must be true or false").optional();

const environmentSchema = z.object({
  PORT: z
    .string()
    .refine((text) => /^\d+$/.test(text) && Number(text) <= 65535, "must be a number from 0 to 65535")
    .default("3000"),
  QUOTEWRIGHT_HOST: z
    .string()
    .regex(
      /^([\w.-]+|[\da-f]*:[\da-f]*:[\da-f:.]*)$/i,
      "must be an address to listen on, such as 0.0.0.0, with no port",
    )
    .default("127.0.0.1"),
  QUOTEWRIGHT_URL: address(
    "must be an address with no path, such as https://quotes.example.com",
    (url) => /^https?:$/.test(url.protocol) && url.href === `${url.origin}/`,
  ),
  QUOTEWRIGHT_DATA: z.string().default("data"),
  QUOTEWRIGHT_TRUST_PROXY: flag,
  QUOTEWRIGHT_ALLOW_PRIVATE_WEBHOOKS: flag,
  DATABASE_URL: z
    .string()
    .regex(/^postgres(ql)?:\/\//, "must start with postgres://, or be unset for SQLite")
    .optional(),
  SMTP_URL: address(
    "must look like smtp://user:password@mail.example.com:587",
    (url) => /^smtps?:$/.test(url.protocol) && url.hostname !== "",
  ),
  MAIL_FROM: z
    .string()
    .regex(/^[^\r\n]+@[^\r\n]+$/, "must hold an email address")
    .optional(),
  LOG_LEVEL: z.enum(LOG_LEVELS, `must be one of ${LOG_LEVELS.join(", ")}`).optional(),
  OIDC_ISSUER: address(
    "must be an https address",
    (url) => url.protocol === "https:" || (url.protocol === "http:" && LOOPBACK.test(url.hostname)),
  ),
  OIDC_CLIENT_ID: z.string().optional(),
  OIDC_CLIENT_SECRET: z.string().optional(),
  OIDC_NAME: z.string().default("single sign-on"),
  OIDC_TRUST_EMAIL: flag,
});

export const SETTING_NAMES = Object.keys(environmentSchema.shape);

function oidcSettings(env: z.output<typeof environmentSchema>): Settings["oidc"] {
  const { OIDC_ISSUER: issuer, OIDC_CLIENT_ID: clientId, OIDC_CLIENT_SECRET: clientSecret } = env;
  if (!issuer && !clientId && !clientSecret) return undefined;
  if (!issuer || !clientId || !clientSecret) {
    throw new Refusal("invalid", "Single sign-on needs all of OIDC_ISSUER, OIDC_CLIENT_ID and OIDC_CLIENT_SECRET.");
  }
  return {
    issuer: issuer.replace(/\/$/, ""),
    clientId,
    clientSecret,
    name: env.OIDC_NAME,
    trustEmail: env.OIDC_TRUST_EMAIL === "true",
  };
}

/** Refuses with a line for each setting that is wrong. An empty variable counts as unset. */
export function readSettings(given: Record<string, string | undefined> = process.env): Settings {
  const parsed = environmentSchema.safeParse(
    Object.fromEntries(SETTING_NAMES.map((name) => [name, given[name] || undefined])),
  );
  if (!parsed.success) {
    throw new Refusal(
      "invalid",
      parsed.error.issues.map((issue) => `${issue.path.join()} ${issue.message}.`).join("\n"),
    );
  }
  const env = parsed.data;
  const host = env.QUOTEWRIGHT_HOST;
  const shownHost = ["0.0.0.0", "::"].includes(host) ? "localhost" : host.replace(/^.*:.*$/, "[$&]");
  const url = new URL(env.QUOTEWRIGHT_URL ?? `http://${shownHost}:${env.PORT}`);
  const trustProxy = env.QUOTEWRIGHT_TRUST_PROXY === "true";
  return {
    host,
    port: Number(env.PORT),
    url: url.origin,
    exposed: trustProxy || !LOOPBACK.test(host) || !LOOPBACK.test(url.hostname),
    trustProxy,
    dataDir: path.resolve(/* turbopackIgnore: true */ env.QUOTEWRIGHT_DATA),
    databaseUrl: env.DATABASE_URL,
    root: given.QUOTEWRIGHT_ROOT || process.cwd(),
    smtpUrl: env.SMTP_URL,
    mailFrom: env.MAIL_FROM,
    allowPrivateWebhooks: env.QUOTEWRIGHT_ALLOW_PRIVATE_WEBHOOKS === "true",
    oidc: oidcSettings(env),
  };
}
