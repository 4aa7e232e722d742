import { Command } from "commander";
import { isRefusal } from "@/lib/core/refusal";

// Each command loads its code only when it runs, so that `price` never loads the database or the server.
const program = new Command("quotewright").description("Configure, price, quote.");

program
  .command("start")
  .description("serve the app")
  .option("--dev", "reload when the source changes")
  .action(async (options: { dev?: boolean }) => (await import("./commands/start")).start(options));

try {
  await program.parseAsync();
} catch (error) {
  if (!isRefusal(error)) throw error;
  console.error(error.message);
  process.exit(2);
}
