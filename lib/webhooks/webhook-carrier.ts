import http from "node:http";
import https from "node:https";
import type { LookupFunction } from "node:net";
import { findWebhook } from "@/db/queries/webhooks";
import type { Settings } from "@/lib/core/settings";
import { type Carrier, Undeliverable } from "@/lib/outbox/carrier";
import { guardTarget, type Resolver } from "./guard-target";
import { signedHeaders } from "./signature";

const TIME_LIMIT_SECONDS = 15;
/** With the outbox's waits, this is about a day. */
const MOST_ATTEMPTS = 58;
const GONE = 410;

/** Gives the answer's status. Its body is not read, and a redirect is not followed. */
function post(url: URL, target: { address: string; family: number }, headers: object, body: string): Promise<number> {
  const lookup: LookupFunction = (_host, { all }, answer) =>
    all ? answer(null, [target]) : answer(null, target.address, target.family);
  const signal = AbortSignal.timeout(TIME_LIMIT_SECONDS * 1000);
  const options = {
    method: "POST",
    headers: { ...headers, "content-type": "application/json", "user-agent": "Quotewright" },
    // A pooled connection would skip `lookup`.
    agent: false,
    lookup,
    signal,
  };
  return new Promise((resolve, reject) => {
    const request = (url.protocol === "https:" ? https : http).request(url, options, (response) => {
      resolve(response.statusCode ?? 0);
      response.destroy();
    });
    request.on("error", (error) => {
      const cause = signal.aborted
        ? `did not answer within ${TIME_LIMIT_SECONDS} seconds.`
        : `could not be reached: ${error.message}`;
      reject(new Error(`The receiver ${cause}`));
    });
    request.end(body);
  });
}

export function webhookCarrier(settings: Pick<Settings, "allowPrivateWebhooks">, resolve?: Resolver): Carrier {
  return {
    maxAttempts: MOST_ATTEMPTS,
    lanes: 4,
    async deliver({ id, topic, payload }) {
      const webhook = await findWebhook(topic ?? "");
      if (!webhook?.active) throw new Undeliverable(`The webhook has been ${webhook ? "paused" : "deleted"}.`);
      const url = new URL(webhook.url);
      const target = await guardTarget(url, settings.allowPrivateWebhooks, resolve);
      if ("refusal" in target) throw new (target.lasting ? Undeliverable : Error)(target.refusal);
      const body = JSON.stringify(payload);
      const status = await post(url, target, signedHeaders(webhook.secret, id, body), body);
      if (status >= 200 && status < 300) return;
      const redirect = status >= 300 && status < 400 ? " Redirects are not followed: use the final address." : "";
      const answer = `The receiver answered ${status} ${http.STATUS_CODES[status] ?? ""}`.trim();
      throw new (status === GONE ? Undeliverable : Error)(`${answer}.${redirect}`);
    },
  };
}
