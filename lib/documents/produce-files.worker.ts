import { serveWorker } from "@/lib/core/worker";
import { produceFiles } from "./produce-files";

await serveWorker(produceFiles);
