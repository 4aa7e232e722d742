import { toFailure } from "@/lib/core/failure";

/** Answers with a line of JSON for each step of long work, and the outcome as the last line. */
export function withProgress(work: (onProgress: (fraction: number) => void) => Promise<unknown>): Response {
  let listening = true;
  const body = new ReadableStream<Uint8Array>({
    async start(controller) {
      const send = (line: object): void => {
        if (listening) controller.enqueue(Buffer.from(`${JSON.stringify(line)}\n`));
      };
      send({ progress: 0 });
      send(await work((progress) => send({ progress })).then((value) => ({ ok: true, value }), toFailure));
      if (listening) controller.close();
    },
    cancel() {
      listening = false;
    },
  });
  const headers = { "Content-Type": "application/x-ndjson", "Cache-Control": "no-store", "X-Accel-Buffering": "no" };
  return new Response(body, { headers });
}
