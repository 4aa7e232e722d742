import type { Failure } from "@/lib/core/refusal";

/** For a route that a browser opens by a link: a refusal is shown as its sentence, not as JSON. */
export function inPlainWords<Call extends unknown[]>(
  handler: (...call: Call) => Promise<Response>,
): (...call: Call) => Promise<Response> {
  return async (...call) => {
    const response = await handler(...call);
    if (response.ok) return response;
    const { message }: Failure = await response.json();
    const headers = { "Content-Type": "text/plain; charset=utf-8", "X-Content-Type-Options": "nosniff" };
    return new Response(message, { status: response.status, headers });
  };
}
