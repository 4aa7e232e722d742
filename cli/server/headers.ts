import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Settings } from "@/lib/core/settings";

function contentSecurityPolicy(dev: boolean): string {
  return [
    "default-src 'self'",
    `script-src 'self' 'nonce-${randomBytes(16).toString("base64")}' 'strict-dynamic'${dev ? " 'unsafe-eval'" : ""}`,
    // The formula editor, popovers and toasts set styles as they run.
    "style-src 'self' 'unsafe-inline'",
    "img-src 'self' data: blob:",
    "frame-src 'self' blob:",
    "base-uri 'none'",
    "form-action 'self'",
    // Documents are previewed in a frame of our own.
    "frame-ancestors 'self'",
  ].join("; ");
}

export function setSecurityHeaders(
  request: IncomingMessage,
  response: ServerResponse,
  settings: Settings,
  dev: boolean,
): void {
  const policy = contentSecurityPolicy(dev);
  // Next reads the nonce for its scripts from the request.
  request.headers["content-security-policy"] = policy;
  response.setHeader("Content-Security-Policy", policy);
  response.setHeader("X-Content-Type-Options", "nosniff");
  response.setHeader("X-Frame-Options", "SAMEORIGIN");
  // The addresses of buyers' pages and password links are secrets.
  response.setHeader("Referrer-Policy", "same-origin");
  response.setHeader("X-Robots-Tag", "noindex, nofollow");
  response.setHeader("Cross-Origin-Opener-Policy", "same-origin");
  response.setHeader("Permissions-Policy", "camera=(), microphone=(), geolocation=()");
  if (settings.url.startsWith("https:")) response.setHeader("Strict-Transport-Security", "max-age=31536000");
}

/** Tells pages and actions what they cannot see for themselves, over anything that the client claims. */
export function describeRequest(request: IncomingMessage, { trustProxy }: Settings): void {
  // The proxy appends the address that it saw; whatever stands before that came from the client.
  const forwarded = trustProxy
    ? String(request.headers["x-forwarded-for"] ?? "")
        .split(",")
        .at(-1)
        ?.trim()
    : undefined;
  request.headers["x-quotewright-address"] = forwarded || request.socket.remoteAddress;
  // Sign-in leads back to the page that was asked for.
  request.headers["x-quotewright-path"] = request.url?.replace(/[?&]_rsc=[^&]*/, "");
}
