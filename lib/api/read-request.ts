import type { z } from "zod";
import { InputRefused } from "@/lib/engine";
import { nestsTooDeep, readShape } from "@/lib/engine/schema/read-shape";
import { name } from "@/lib/engine/schema/scalars";
import type { Endpoint } from "./endpoint";
import { API_LIMITS } from "./limits";
import { HttpProblem } from "./problem";

function paramsAt(pattern: string, parts: string[]): Record<string, string> | undefined {
  const wanted = pattern.slice(1).split("/");
  const isParam = (part: string): boolean => part.startsWith("{");
  const fits = (part: string, i: number): boolean =>
    isParam(part) ? name.safeParse(parts[i]).success : part === parts[i];
  if (wanted.length !== parts.length || !wanted.every(fits)) return undefined;
  return Object.fromEntries(
    wanted.flatMap((part, i) => (isParam(part) ? [[part.slice(1, -1), parts[i] as string]] : [])),
  );
}

function decoded(part: string): string {
  try {
    return decodeURIComponent(part);
  } catch {
    throw new HttpProblem(400, "The address has a % that encodes nothing.");
  }
}

export function findEndpoint(
  endpoints: Endpoint[],
  method: string,
  path: string,
): { endpoint: Endpoint; params: Record<string, string> } {
  const parts = path.slice(1).split("/").map(decoded);
  const atPath = endpoints.flatMap((endpoint) => {
    const params = paramsAt(endpoint.path, parts);
    return params ? [{ endpoint, params }] : [];
  });
  if (atPath.length === 0)
    throw new HttpProblem(404, "There is no such endpoint. /api/v1/openapi.json lists them all.");
  const found = atPath.find(({ endpoint }) => endpoint.method === (method === "HEAD" ? "GET" : method));
  if (found) return found;
  const allowed = atPath.map(({ endpoint }) => endpoint.method).join(", ");
  throw new HttpProblem(405, `This address takes ${allowed}.`, { Allow: allowed });
}

/** Stops reading at the limit, whatever length the request claims. */
export async function readBodyText(request: Request, megabytes: number = API_LIMITS.bodyMegabytes): Promise<string> {
  const tooLarge = new HttpProblem(413, `The body is larger than the limit of ${megabytes} MB.`);
  if (Number(request.headers.get("content-length")) > megabytes * 2 ** 20) throw tooLarge;
  const chunks: Uint8Array[] = [];
  let size = 0;
  const reader = request.body?.getReader();
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    size += chunk.value.length;
    if (size > megabytes * 2 ** 20) throw tooLarge;
    chunks.push(chunk.value);
  }
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(Buffer.concat(chunks));
  } catch {
    throw new HttpProblem(400, "The body is not in UTF-8.");
  }
}

/** No body at all stands for an empty object. */
export function parseBody(text: string, contentType: string | null): unknown {
  if (text === "") return {};
  if (!/^application\/([\w.-]+\+)?json\s*(;|$)/i.test(contentType ?? "")) {
    throw new HttpProblem(415, 'Send the body with "Content-Type: application/json".');
  }
  let body: unknown;
  try {
    body = JSON.parse(text);
  } catch (error) {
    throw new HttpProblem(400, `The body is not valid JSON: ${(error as Error).message}`);
  }
  if (typeof body !== "object" || body === null || Array.isArray(body))
    throw new HttpProblem(400, "The body must be a JSON object.");
  if (nestsTooDeep(body)) throw new HttpProblem(400, "The body is nested too deep.");
  return body;
}

export function checked<Value>(schema: z.ZodType<Value>, input: unknown): Value {
  const { value, problems } = readShape(schema, input);
  if (problems.length > 0) throw new InputRefused(problems);
  return value as Value;
}

/** Refuses unless If-Match names the current version. A proxy that compresses may have marked the tag as weak. */
export function checkIfMatch(header: string | null, current: string, required: boolean): void {
  if (header === null) {
    if (required)
      throw new HttpProblem(428, "Send If-Match with the ETag that you last read, or * for whichever is current.");
    return;
  }
  const tags = header.split(",").map((tag) => tag.trim().replace(/^(W\/)?"|"$/g, ""));
  if (!tags.includes("*") && !tags.includes(current)) {
    throw new HttpProblem(412, "The record has changed since you read it. Read it again.", { ETag: `"${current}"` });
  }
}
