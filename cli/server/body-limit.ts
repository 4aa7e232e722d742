import type { IncomingMessage, ServerResponse } from "node:http";
import type { Failure } from "@/lib/core/refusal";

/** No request may pass this. Each kind of upload has a lower limit of its own. */
export const MAX_REQUEST_MEGABYTES = 64;
const MAX_BYTES = MAX_REQUEST_MEGABYTES * 1024 * 1024;

function refuse(request: IncomingMessage, response: ServerResponse): void {
  if (response.headersSent) {
    request.destroy();
    return;
  }
  const message = `The request is larger than the limit of ${MAX_REQUEST_MEGABYTES} MB.`;
  const failure: Failure = { ok: false, kind: "invalid", message, fields: {} };
  response.writeHead(413, { "Content-Type": "application/json", Connection: "close" });
  response.end(JSON.stringify(failure), () => request.destroy());
}

/** False when the request has been refused already. One that states no length is refused when it passes the limit. */
export function limitBody(request: IncomingMessage, response: ServerResponse): boolean {
  if (Number(request.headers["content-length"]) > MAX_BYTES) {
    refuse(request, response);
    return false;
  }
  if (request.headers["transfer-encoding"]) {
    // Counted as it arrives, since a listener for `data` would take the body away from its handler.
    const push = request.push.bind(request);
    let received = 0;
    request.push = (chunk: Buffer | null): boolean => {
      if (received > MAX_BYTES) return false;
      received += chunk?.length ?? 0;
      if (received <= MAX_BYTES) return push(chunk);
      refuse(request, response);
      return false;
    };
  }
  return true;
}
