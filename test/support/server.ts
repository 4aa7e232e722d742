import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";

const root = path.resolve(import.meta.dirname, "../..");

/** Starts the production build on a free loopback port, and resolves once it says that it is ready. */
export async function startServer(env: Record<string, string>) {
  const child = spawn(process.execPath, ["dist/main.js", "start"], {
    cwd: root,
    env: { ...process.env, NODE_ENV: "production", PORT: "0", LOG_LEVEL: "info", QUOTEWRIGHT_ROOT: root, ...env },
  });
  let output = "";
  const exited = once(child, "exit");
  const url = await new Promise<string>((resolve, reject) => {
    const read = (chunk) => {
      output += chunk;
      const ready = /ready at (\S+)\n/.exec(output);
      if (ready) resolve(ready[1]);
    };
    child.stdout.on("data", read);
    child.stderr.on("data", read);
    exited.then(() => reject(new Error(`The server stopped:\n${output}`)));
  });
  return {
    url,
    output: () => output,
    async stop(signal: NodeJS.Signals = "SIGKILL") {
      child.kill(signal);
      return (await exited)[0];
    },
  };
}
