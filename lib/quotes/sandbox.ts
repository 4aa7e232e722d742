import { z } from "zod";
import { loadDraft } from "@/lib/catalog/draft";
import { companyClock } from "@/lib/company/load-company";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import type { CompiledCatalog } from "@/lib/engine";
import { type Cart, cartHeaderSchema } from "@/lib/engine/schema/cart";
import { type Actor, can } from "@/lib/people/actor";
import { soundCatalogOf } from "@/lib/publishing/compile-draft";
import { commandsSchema, wholeLine } from "./commands";
import { applyCommands } from "./editing/apply-commands";
import { priceEdit, refuseByRules } from "./editing/price-edit";
import type { Choices } from "./editing/workspace";
import { priceDraft } from "./price-quote";
import { readerFormat } from "./reader-format";
import { cartView } from "./screen/cart-view";
import { answerQuestion, questionSchema } from "./screen/questions";
import { rowSlice } from "./screen/row-slice";
import type { Subject } from "./screen/subject";
import { type SyncAnswer, windowSchema } from "./screen/view";

// A cart that an admin tries against the draft catalog. The browser holds it, and nothing is stored.

const choicesSchema = z.object({ header: cartHeaderSchema, lines: z.array(wholeLine) });

export interface SandboxAnswer extends SyncAnswer {
  choices: Choices;
  books: string[];
  templates: string[];
}

async function cartOf({ header, lines }: Choices): Promise<Cart> {
  return { ...header, ...(await companyClock()), lines };
}

async function lookAs(actor: Actor): Promise<Omit<Subject, "header" | "cart" | "result">> {
  const [catalog, format] = [soundCatalogOf(await loadDraft()), await readerFormat(actor)];
  return { catalog, format, frozen: false, editable: true, seesCosts: can(actor, "seeCosts"), seesDebug: true };
}

function emptyCart({ books, defaultTemplate }: CompiledCatalog): Choices {
  const priceBook = defaultTemplate.source.priceBook ?? [...books.keys()][0];
  if (priceBook === undefined) throw new Refusal("invalid", "The draft has no price book yet.");
  return { header: { priceBook }, lines: [] };
}

export const syncSandbox = operation({
  needs: "administer",
  input: z.object({
    choices: choicesSchema.optional(),
    version: z.number().int().default(1),
    window: windowSchema.prefault({}),
    edit: z.object({ commands: commandsSchema }).optional(),
  }),
  async run(actor, { choices, version, window, edit }): Promise<SandboxAnswer> {
    const look = await lookAs(actor);
    const { catalog, format } = look;
    const before = choices ?? emptyCart(catalog);
    const applied = await applyCommands({ ...before, catalog, format, cartOf }, edit?.commands ?? []);
    const { header, action, undo } = applied;
    const { cart, result } = priceEdit(catalog, await cartOf(applied), before.lines, { words: format, action });
    await refuseByRules(result, async () => priceDraft(catalog, await cartOf(before)).messages, look.seesCosts);
    const subject = { ...look, header, cart, result };
    const saved = edit && { version: version + 1, undo };
    return {
      view: { ...cartView(subject), version: saved?.version ?? version },
      slice: rowSlice(subject, window),
      saved,
      choices: { header, lines: cart.lines },
      books: [...catalog.books.keys()],
      templates: catalog.source.templates.map(({ name }) => name),
    };
  },
});

export const askSandbox = operation({
  needs: "administer",
  input: z.object({ choices: choicesSchema, question: questionSchema }),
  async run(actor, { choices, question }): Promise<unknown> {
    const look = await lookAs(actor);
    const cart = await cartOf(choices);
    const result = priceDraft(look.catalog, cart, { words: look.format });
    return answerQuestion({ ...look, header: choices.header, cart, result }, question);
  },
});
