import { once } from "node:events";
import type { Server } from "node:http";
import type { AddressInfo } from "node:net";
import { Refusal } from "@/lib/core/refusal";
import type { Settings } from "@/lib/core/settings";

const STOP_SECONDS = 20;

/** Gives the port, which is any free one when the settings ask for 0. */
export async function listen(server: Server, { host, port }: Settings): Promise<number> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reasons: Record<string, string> = {
      EADDRINUSE: `Port ${port} is in use, perhaps by another Quotewright. Stop that program, or set PORT to another number.`,
      EACCES: `This user may not listen on port ${port}. Set PORT to a number above 1023.`,
    };
    throw new Refusal(
      "unavailable",
      reasons[code ?? ""] ?? `Cannot listen on ${host}; check QUOTEWRIGHT_HOST. (${message})`,
    );
  }
  return (server.address() as AddressInfo).port;
}

/** Takes no new requests, and lets those under way finish. */
export async function stopListening(server: Server): Promise<void> {
  const closed = once(server.close(), "close");
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  const deadline = setTimeout(() => server.closeAllConnections(), STOP_SECONDS * 1000);
  await closed;
  clearInterval(sweep);
  clearTimeout(deadline);
}
