import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";

/** Listens on loopback and keeps what it receives. It answers with `statuses` in turn, and then with 204. */
export async function startReceiver(statuses: number[] = []) {
  const received = [];
  const server = createServer(async (request, response) => {
    received.push({ path: request.url, headers: request.headers, body: await text(request) });
    response.writeHead(statuses.shift() ?? 204, { location: "/moved" }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address() as { port: number };
  return {
    port,
    url: `http://127.0.0.1:${port}/hook`,
    received,
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}
