import type { IncomingMessage, ServerResponse } from "node:http";
import { log } from "@/lib/core/log";

const ROUTINE = /^\/(_next\/|api\/health$)/;

/** Without the query, which holds searches and sign-in codes, and without any part long enough to be a token. */
function loggablePath(url: string): string {
  return url.replace(/\?.*/s, "").replace(/[^/]{37,}/g, "[token]");
}

export function logRequest(request: IncomingMessage, response: ServerResponse): void {
  const path = loggablePath(request.url ?? "");
  const started = performance.now();
  response.once("finish", () => {
    const status = response.statusCode;
    const level = ROUTINE.test(path) && status < 500 ? "debug" : "info";
    log[level]({ method: request.method, path, status, ms: Math.round(performance.now() - started) }, "request");
  });
}
