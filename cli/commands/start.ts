import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import next from "next";
import { closeDatabase, openDatabase } from "@/db/connection";
import { readSettings } from "@/lib/core/settings";
import { setupTokenToShow } from "@/lib/people/first-run";

export async function start({ dev = false }: { dev?: boolean }): Promise<void> {
  const settings = readSettings();
  await openDatabase(settings);

  const server = createServer();
  await once(server.listen(settings.port, settings.host), "listening");
  // PORT=0 asks for any free port, which links in mail and documents must then know.
  const { port } = server.address() as AddressInfo;
  process.env.PORT = String(port);

  const app = next({ dev, dir: settings.root, hostname: settings.host, port, httpServer: server });
  const ready = app.prepare();
  const handle = app.getRequestHandler();
  server.on("request", (request, response) => {
    // A page cannot read its own address, and sign-in needs it to lead back there.
    request.headers["x-quotewright-path"] = request.url?.replace(/[?&]_rsc=[^&]*/, "");
    void ready.then(() => handle(request, response));
  });
  await ready;

  const token = await setupTokenToShow();
  if (token) console.log(`The first-run page asks for this token: ${token}`);
  console.log(`Quotewright is ready at ${readSettings().url}`);

  await Promise.race([once(process, "SIGTERM"), once(process, "SIGINT")]);
  await new Promise((resolve) => server.close(resolve));
  await closeDatabase();
  process.exit(0);
}
