import type { z } from "zod";
import { transaction } from "@/db/connection";
import { stampLink } from "@/db/queries/documents";
import { priceChoice } from "@/lib/approvals/buyer-choice";
import { loadOffer } from "@/lib/approvals/offer";
import { audit } from "@/lib/audit/audit";
import { parseInput } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { fillTemplate } from "@/lib/documents/fill-template";
import { makeFiles, pickFile, storedFile } from "@/lib/documents/make-files";
import type { OutputFile } from "@/lib/documents/media-types";
import { formatsInPdf } from "@/lib/documents/office/libre-office";
import { keptFiles } from "@/lib/documents/quote-documents";
import { buildView } from "@/lib/documents/view/build-view";
import type { QuoteView } from "@/lib/documents/view/quote-view";
import { name } from "@/lib/engine/schema/scalars";
import type { Actor } from "@/lib/people/actor";
import type { PricedQuote } from "@/lib/quotes/price-quote";
import { mayChangeQuote } from "@/lib/quotes/quote-access";
import { type Followed, followLink, followLiveLink } from "./follow-link";
import { choiceSchema, NOT_ACCEPTABLE } from "./inputs";
import { withinLimit } from "./within-limit";

// Nothing reaches the buyer's browser but what these types hold.

export interface ChoiceView {
  view: QuoteView;
  terms: { title: string; text: string }[];
  /** Uploaded sections. One that is not `apart` is inside the PDF. */
  enclosures: { title: string; apart: boolean }[];
  showsSchedule: boolean;
  /** False for a choice that the seller has not approved. */
  acceptable: boolean;
}

export interface BuyerPage {
  seller: { name: string; hasLogo: boolean; contact?: { name: string; email: string } };
  ended?: Followed["ended"];
  offered?: ChoiceView;
  accepted?: { name: string; signed: string; documentSha256: string };
  signer?: { name?: string; title?: string; email?: string };
  /** The seller's user who is signed in on this device. */
  witness?: string;
}

function choiceView({ sending: { setup } }: Followed, priced: PricedQuote, acceptable: boolean): ChoiceView {
  const source = { ...priced, template: setup.template, parties: setup.parties };
  const { sections } = fillTemplate(source);
  const inPdf = formatsInPdf();
  return {
    view: buildView(source),
    terms: sections.filter(({ kind }) => kind === "text").map(({ title, text = "" }) => ({ title, text })),
    enclosures: sections
      .filter(({ kind }) => kind === "file")
      .map(({ title, file = "" }) => ({ title, apart: !inPdf.includes(setup.files[file]?.format ?? "") })),
    showsSchedule: sections.some(({ kind }) => kind === "schedule"),
    acceptable,
  };
}

/** `viewer` is whoever is signed in on the device: their visit is not the buyer's. */
export async function openBuyerPage(token: string, viewer?: Actor): Promise<BuyerPage> {
  const followed = await followLink(parseInput(name, token));
  const { quote, link, sending, format, ended } = followed;
  const { company, owner, contact } = sending.setup.parties;
  const seller = { name: company.name, hasLogo: Boolean(company.logo) && !ended, contact: owner };
  if (ended) return { seller, ended };
  if (!viewer && !link.openedAt) {
    await transaction(async () => {
      if (await stampLink(token, "openedAt"))
        await audit({ name: "The buyer" }, "quote.opened", { type: "quote", id: quote.id }, "Opened the link");
    });
  }
  const { acceptance } = sending;
  return {
    seller,
    offered: choiceView(followed, await loadOffer(quote), quote.status === "sent"),
    accepted: acceptance
      ? {
          name: acceptance.name,
          signed: format.dateTime(acceptance.signedAt),
          documentSha256: acceptance.documentSha256,
        }
      : undefined,
    signer: { name: contact?.name, title: contact?.title, email: contact?.email },
    witness: viewer && mayChangeQuote(viewer, quote) ? viewer.name : undefined,
  };
}

export async function viewChoice(input: z.input<typeof choiceSchema>): Promise<ChoiceView> {
  const { token, taken } = parseInput(choiceSchema, input);
  const followed = await followLiveLink(token);
  if (followed.quote.status !== "sent")
    throw new Refusal("conflict", "This quote has been accepted. Reload the page to see it.");
  const choice = await priceChoice(followed.quote, taken);
  return choiceView(followed, choice, choice.covered);
}

const downloadSchema = choiceSchema.extend({ section: name.optional() });

/** The stored file, or with optional lines ticked one that is made for that choice. */
export async function downloadForBuyer(input: z.input<typeof downloadSchema>): Promise<OutputFile> {
  const { token, taken, section } = parseInput(downloadSchema, input);
  const { quote, sending } = await followLiveLink(token);
  if (taken.length === 0 || quote.status === "accepted")
    return storedFile(pickFile(await keptFiles(quote, sending.acceptance ? "signed" : "sent"), section).fileId);
  const choice = await priceChoice(quote, taken);
  if (!choice.covered) throw new Refusal("conflict", NOT_ACCEPTABLE);
  return pickFile(await withinLimit(token, () => makeFiles(choice, sending.setup)), section);
}

export async function logoForBuyer(token: string): Promise<OutputFile> {
  const { sending } = await followLiveLink(parseInput(name, token));
  return storedFile(sending.setup.parties.company.logo);
}
