import { once } from "node:events";
import { createServer } from "node:net";

/** For a server whose port must be known before it starts. */
export async function freePort(): Promise<number> {
  const probe = createServer();
  await once(probe.listen(0, "127.0.0.1"), "listening");
  const { port } = probe.address();
  await once(probe.close(), "close");
  return port;
}
