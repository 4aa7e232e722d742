import { destination, pino, stdTimeFunctions } from "pino";
import { LOG_LEVELS } from "./settings";

const SECRET_KEYS = ["password", "token", "secret", "authorization", "cookie"];

// A log on a full disk loses lines rather than stop the server.
const output = destination({ fd: 1, sync: true, maxLength: 1024 * 1024 }).on("error", () => undefined);

/** One JSON object a line, on standard output. */
export const log = pino(
  {
    level: LOG_LEVELS.find((level) => level === process.env.LOG_LEVEL) ?? "info",
    timestamp: stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    redact: SECRET_KEYS.flatMap((key) => [key, `*.${key}`]),
  },
  output,
);
