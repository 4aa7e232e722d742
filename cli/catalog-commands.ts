import type { Command } from "commander";

/** Each command loads its code only when it runs, so that those which read files never load the database. */
export function addCatalogCommands(program: Command): void {
  const catalog = program.command("catalog").description("keep the catalog as a JSON file");

  catalog
    .command("check")
    .description("list a catalog file's problems, with no database")
    .argument("<file>", "a catalog file in JSON")
    .action(async (file: string) => (await import("./commands/check-catalog")).checkCatalog(file));
}
