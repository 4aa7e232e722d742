import { parseAbsolute } from "@internationalized/date";
import type { z } from "zod";
import { transaction } from "@/db/connection";
import { storeAnswer } from "@/db/queries/documents";
import { priceChoice } from "@/lib/approvals/buyer-choice";
import { transitionQuote } from "@/lib/approvals/transition-quote";
import { parseInput } from "@/lib/core/operation";
import { Refusal } from "@/lib/core/refusal";
import { sha256 } from "@/lib/core/sha256";
import { keepFiles, makeFiles, storedFile } from "@/lib/documents/make-files";
import type { OutputFile } from "@/lib/documents/media-types";
import { keptFiles } from "@/lib/documents/quote-documents";
import { buildView } from "@/lib/documents/view/build-view";
import type { Fact, QuoteView } from "@/lib/documents/view/quote-view";
import type { Actor } from "@/lib/people/actor";
import { mayChangeQuote, refuseIfChanged } from "@/lib/quotes/quote-access";
import { type Followed, followLiveLink } from "./follow-link";
import { type Acceptance, acceptSchema, NOT_ACCEPTABLE } from "./inputs";
import { mailAcceptance } from "./mails";
import { withinLimit } from "./within-limit";

type Signer = Omit<Acceptance, "documentSha256" | "signedSha256">;

function recordOf({ format }: Followed, view: QuoteView, signer: Signer, files: OutputFile[], added: string[]): Fact[] {
  const facts = {
    Document: `${view.title} ${view.label} from ${view.seller.name}`,
    "Accepted for": view.buyer.name,
    [view.due.label]: view.due.value,
    "Optional items chosen": added.join(", "),
    "Signed by": [signer.name, signer.title, signer.email].filter(Boolean).join(", "),
    "Signed at": `${format.dateTime(signer.signedAt)} (${format.timeZone})\n${signer.signedAt}`,
    Signature: `${signer.method === "drawn" ? "Drawn" : "Typed"}, ${signer.witness ? `in person, on the device of ${signer.witness}` : "through the quote's link"}`,
  };
  return [
    ...Object.entries(facts).map(([label, value]) => ({ label, value })),
    ...files.map((file) => ({ label: "SHA-256 before signing", value: `${file.name}\n${sha256(file.content)}` })),
  ].filter(({ value }) => value !== "");
}

/** A second click finds its own signature there. Anyone else is told that theirs was not taken. */
function isRepeat({ sending: { acceptance } }: Followed, name: string, total: string): boolean {
  if (acceptance && (acceptance.name !== name || acceptance.total !== total))
    throw new Refusal("conflict", `${acceptance.name} has already accepted this quote. Reload the page to see it.`);
  return acceptance !== null;
}

async function accept(input: z.output<typeof acceptSchema>, viewer?: Actor): Promise<void> {
  const { token, taken, name, title, email, strokes, shownTotal } = input;
  const followed = await followLiveLink(token);
  const { quote, sending, format } = followed;
  if (isRepeat(followed, name, shownTotal)) return;
  const { setup } = sending;
  const choice = await priceChoice(quote, taken);
  if (!choice.covered) throw new Refusal("conflict", NOT_ACCEPTABLE);
  const view = buildView({ ...choice, template: setup.template, parties: setup.parties });
  if (view.due.value !== shownTotal)
    throw new Refusal(
      "conflict",
      `The total of this choice is ${view.due.value}, which is not what you were shown. Reload the page.`,
    );

  const witness = viewer && mayChangeQuote(viewer, quote) ? viewer.name : undefined;
  const signer: Signer = {
    name,
    title,
    email,
    witness,
    total: shownTotal,
    signedAt: new Date().toISOString(),
    method: strokes ? "drawn" : "typed",
  };
  const unsigned =
    taken.length > 0
      ? await makeFiles(choice, setup)
      : await Promise.all((await keptFiles(quote, "sent")).map(({ fileId }) => storedFile(fileId)));
  const added = choice.result.lines
    .filter((line) => taken.includes(line.id) && !line.optional)
    .map((line) => line.name);
  const signing = {
    ...{ name, title: title ?? "", strokes, signed: format.dateTime(signer.signedAt) },
    localTime: parseAbsolute(signer.signedAt, format.timeZone).toString().slice(0, 19),
    record: recordOf(followed, view, signer, unsigned, added),
  };
  const signed = await makeFiles(choice, setup, { status: "accepted", signing });
  const acceptance = {
    ...signer,
    documentSha256: sha256((unsigned[0] as OutputFile).content),
    signedSha256: sha256(signed[0].content),
  };

  await transaction(async () => {
    const now = await followLiveLink(token);
    if (isRepeat(now, name, shownTotal)) return;
    refuseIfChanged(now.quote, quote.version);
    const note = `signed ${witness ? `in person with ${witness}` : "through the link"}${added.length > 0 ? `, adding ${added.join(", ")}` : ""}`;
    const accepted = await transitionQuote({ name }, now.quote, { event: "accept", taken, note });
    await storeAnswer(sending, { acceptance });
    if (taken.length > 0) await keepFiles({ name }, accepted, "chosen", unsigned);
    await keepFiles({ name }, accepted, "signed", signed);
    await mailAcceptance(acceptance, {
      quote: accepted,
      setup,
      link: now.link,
      files: await keptFiles(accepted, "signed"),
    });
  });
}

/** Accepting again changes nothing. `viewer` is whoever is signed in on the device, for a signature in person. */
export async function acceptQuote(given: z.input<typeof acceptSchema>, viewer?: Actor): Promise<void> {
  const input = parseInput(acceptSchema, given);
  await withinLimit(input.token, () => accept(input, viewer));
}
