import { Command } from "commander";
import { addCatalogCommands } from "./catalog-commands";
import { explainError } from "./explain-error";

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
  .option("--contract", "print the result as JSON, with the contract that it leads to")
  .action(async (catalog: string, cart: string, options: { json?: boolean; contract?: boolean }) =>
    (await import("./commands/price")).price(catalog, cart, options),
  );

program
  .command("reset-password")
  .description("print a link at which a person chooses a new password")
  .argument("<email>", "the address that the person signs in with")
  .action(async (email: string) => (await import("./commands/reset-password")).resetPassword(email));

const backups = (): Promise<typeof import("./commands/backups")> => import("./commands/backups");
const REPLACE = "overwrite an installation that is there, after backing it up";

program
  .command("backup")
  .description("write everything to one file, also while serving, and print its path")
  .argument("[file]", "by default, a new file in the data folder's backups/")
  .action(async (file?: string) => (await backups()).backup(file));

program
  .command("restore")
  .description("fill the database from a backup")
  .argument("<file>", "a file that the backup command wrote")
  .option("--replace", REPLACE)
  .action(async (file: string, options: { replace?: boolean }) => (await backups()).restore(file, options));

program
  .command("move-to-postgres")
  .description("copy the SQLite database to the one at DATABASE_URL; stop the server first")
  .option("--replace", REPLACE)
  .action(async (options: { replace?: boolean }) => (await backups()).moveToPostgres(options));

addCatalogCommands(program);

try {
  await program.parseAsync();
} catch (error) {
  const explanation = explainError(error);
  if (explanation === undefined) throw error;
  console.error(explanation);
  process.exit(2);
}
