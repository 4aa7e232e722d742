import path from "node:path";
import { Refusal } from "./refusal";

export interface Settings {
  host: string;
  port: number;
  /** The address that people use, for links in mail and documents. */
  url: string;
  /** Whether anyone beyond this machine can reach the server, directly or through a proxy. */
  exposed: boolean;
  dataDir: string;
  /** The folder of the package or checkout. */
  root: string;
  smtpUrl?: string;
  mailFrom?: string;
  allowPrivateWebhooks: boolean;
}

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[?::1\]?)$/;

export function readSettings(env: Record<string, string | undefined> = process.env): Settings {
  const host = env.QUOTEWRIGHT_HOST || "127.0.0.1";
  const port = Number(env.PORT || 3000);
  if (!Number.isInteger(port) || port < 0 || port > 65535) {
    throw new Refusal("invalid", `PORT must be a number from 0 to 65535, not "${env.PORT}".`);
  }
  const shownHost = ["0.0.0.0", "::"].includes(host) ? "localhost" : host.replace(/^.*:.*$/, "[$&]");
  const url = (env.QUOTEWRIGHT_URL || `http://${shownHost}:${port}`).replace(/\/$/, "");
  return {
    host,
    port,
    url,
    exposed: !LOOPBACK.test(host) || !LOOPBACK.test(new URL(url).hostname),
    dataDir: path.resolve(/* turbopackIgnore: true */ env.QUOTEWRIGHT_DATA || "data"),
    root: env.QUOTEWRIGHT_ROOT || process.cwd(),
    smtpUrl: env.SMTP_URL || undefined,
    mailFrom: env.MAIL_FROM || undefined,
    allowPrivateWebhooks: env.QUOTEWRIGHT_ALLOW_PRIVATE_WEBHOOKS === "true",
  };
}
