import { transaction } from "@/db/connection";
import { completeReply, deleteRepliesBefore, deleteReply, findReply, insertReply } from "@/db/queries/api-keys";
import { sha256 } from "@/lib/core/sha256";
import { API_LIMITS } from "./limits";
import { HttpProblem } from "./problem";

interface Attempt {
  keyId: string;
  idempotencyKey: string;
  /** The method, the address and the body. */
  request: string;
}

/** Runs `work` at most once for a key, and gives its answer again. A refusal changes nothing, so it is not kept. */
export async function once({ request, ...key }: Attempt, work: () => Promise<Response>): Promise<Response> {
  if (!/^[ -~]{1,200}$/.test(key.idempotencyKey)) {
    throw new HttpProblem(400, "An Idempotency-Key is 1 to 200 ASCII characters, such as a UUID.");
  }
  const requestHash = sha256(request);
  const earlier = await transaction(async () => {
    await deleteRepliesBefore(new Date(Date.now() - API_LIMITS.idempotencyHours * 3_600_000).toISOString());
    const found = await findReply(key);
    if (!found) await insertReply({ ...key, requestHash, reply: null, createdAt: new Date().toISOString() });
    return found;
  });
  if (earlier) {
    if (earlier.requestHash !== requestHash)
      throw new HttpProblem(422, "This Idempotency-Key was used for another request.");
    if (!earlier.reply) {
      throw new HttpProblem(409, "A request with this Idempotency-Key has not finished.", { "Retry-After": "1" });
    }
    const { status, headers, body } = earlier.reply;
    return new Response(body || null, { status, headers: { ...headers, "Idempotent-Replayed": "true" } });
  }

  const response = await work().catch(async (error: unknown) => {
    await deleteReply(key);
    throw error;
  });
  const { status, headers } = response;
  await completeReply(key, { status, headers: Object.fromEntries(headers), body: await response.clone().text() });
  return response;
}
