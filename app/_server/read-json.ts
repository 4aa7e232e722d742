import { Refusal } from "@/lib/core/refusal";

const MOST_MEGABYTES = 32;

/** The JSON object in a request's body. An operation checks what is in it. */
export async function readJson<Body extends object = object>(request: Request): Promise<Body> {
  if (Number(request.headers.get("content-length")) > MOST_MEGABYTES * 1024 * 1024)
    throw new Refusal("invalid", `The request is larger than the limit of ${MOST_MEGABYTES} MB.`);
  const body: unknown = await request.json().catch(() => undefined);
  if (typeof body !== "object" || body === null || Array.isArray(body))
    throw new Refusal("invalid", "The request's body must be a JSON object.");
  return body as Body;
}
