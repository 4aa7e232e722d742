import { serveWorker } from "@/lib/core/worker";
import { runTrial } from "./run-trial";

await serveWorker(runTrial);
