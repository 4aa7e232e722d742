import { Command } from "commander";
import { isRefusal } from "@/lib/core/refusal";
import { addCatalogCommands } from "./catalog-commands";

// Each command loads its code only when it runs, so that `price` never loads the database or the server.
const program = new Command("quotewright")
  .description("Configure, price, quote.")
  // Exit code 1 means "priced, with errors", so wrong usage is 2 like any other refusal.
  .exitOverride((error) => process.exit(error.exitCode === 0 ? 0 : 2));

program
  .command("start")
  .description("serve the app")
  .option("--dev", "reload when the source changes")
  .action(async (options: { dev?: boolean }) => (await import("./commands/start")).start(options));

program
  .command("price")
  .description("price a cart from files, with no database")
  .argument("<catalog>", "a catalog file in JSON")
  .argument("<cart>", "a cart file in JSON")
  .option("--json", "print the whole result as JSON")
  .action(async (catalog: string, cart: string, options: { json?: boolean }) =>
    (await import("./commands/price")).price(catalog, cart, options),
  );

program
  .command("reset-password")
  .description("print a link at which a person chooses a new password")
  .argument("<email>", "the address that the person signs in with")
  .action(async (email: string) => (await import("./commands/reset-password")).resetPassword(email));

addCatalogCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  if (!isRefusal(error)) throw error;
  console.error(error.message);
  process.exit(2);
}
