import { z } from "zod";
import { transaction } from "@/db/connection";
import { documentsOf, findSending, type QuoteDocument } from "@/db/queries/documents";
import type { Quote } from "@/db/queries/quotes";
import { loadOffer } from "@/lib/approvals/offer";
import { sendBlockers } from "@/lib/approvals/readiness";
import { audit } from "@/lib/audit/audit";
import { operation } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { name } from "@/lib/engine/schema/scalars";
import type { PricedQuote } from "@/lib/quotes/price-quote";
import { quoteToChange, quoteToRead, refuseIfChanged } from "@/lib/quotes/quote-access";
import { STATUS_LABELS } from "@/lib/quotes/status";
import { type DocumentStage, documentChoiceSchema } from "./document-setup";
import { loadSetup } from "./load-setup";
import { keepFiles, makeFiles, pickFile, storedFile } from "./make-files";
import type { OutputFile } from "./media-types";

/** Why a quote gives only drafts. Empty when its documents are final. */
export async function whyDraft(priced: PricedQuote): Promise<string[]> {
  const { status } = priced.quote;
  if (status === "accepted") return [];
  const isOver = ["declined", "expired", "closed"].includes(status);
  return isOver
    ? [`This quote is ${STATUS_LABELS[status].toLowerCase()}. Reopen it as a new revision first.`]
    : sendBlockers(priced);
}

export async function keptFiles(quote: Quote, stage: DocumentStage): Promise<QuoteDocument[]> {
  return (await documentsOf(quote.id)).filter((file) => file.revision === quote.revision && file.stage === stage);
}

/** A file that is not kept. Unless another template is asked for, a sent quote gives what the buyer has. */
export const previewDocument = operation({
  needs: "signedIn",
  input: documentChoiceSchema.extend({ id: name, section: name.optional() }),
  run: async (actor, { id, section, ...choice }): Promise<OutputFile> => {
    const quote = await quoteToRead(actor, id);
    const sending = await findSending({ quoteId: id, revision: quote.revision });
    if (sending && !choice.template && ["sent", "accepted"].includes(quote.status))
      return storedFile(pickFile(await keptFiles(quote, sending.acceptance ? "signed" : "sent"), section).fileId);
    const offer = await loadOffer(quote);
    const draft = (await whyDraft(offer)).length > 0;
    return pickFile(await makeFiles(offer, await loadSetup(actor, quote, choice), { draft }), section);
  },
});

export const generateDocument = operation({
  needs: "signedIn",
  input: documentChoiceSchema.extend({ id: name }),
  run: async (actor, { id, ...choice }): Promise<void> => {
    const offer = await loadOffer(await quoteToChange(actor, id));
    const blockers = await whyDraft(offer);
    if (blockers.length > 0) throw new Refusal("conflict", blockers.join(" "));
    const files = await makeFiles(offer, await loadSetup(actor, offer.quote, choice));
    await transaction(async () => {
      refuseIfChanged(await quoteToChange(actor, id), offer.quote.version);
      await keepFiles(actor, offer.quote, "generated", files);
      await audit(
        actor,
        "quote.documentGenerated",
        { type: "quote", id },
        `Generated ${files.map((file) => file.name).join(", ")}`,
      );
    });
  },
});

export const downloadDocument = operation({
  needs: "signedIn",
  input: z.object({ id: name, documentId: name }),
  run: async (actor, { id, documentId }): Promise<OutputFile> => {
    await quoteToRead(actor, id);
    return storedFile((await documentsOf(id)).find((document) => document.id === documentId)?.fileId);
  },
});
