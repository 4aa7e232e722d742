import { serveWorker } from "@/lib/core/worker";
import { inspectFile } from "./inspect-file";

await serveWorker(inspectFile);
