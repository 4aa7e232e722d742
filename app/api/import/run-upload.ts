import { readUpload, route } from "@/app/_server/route";
import { withProgress } from "@/app/_server/with-progress";
import { Refusal } from "@/lib/core/refusal";
import { IMPORT_LIMITS } from "@/lib/import/limits";
import { type Actor, can } from "@/lib/people/actor";

function parseOptions(json = "{}"): object {
  try {
    return JSON.parse(json);
  } catch {
    throw new Refusal("invalid", "The options must be JSON.");
  }
}

/** A route that hands a file, with the JSON in the form's `options`, to an operation that reports its progress. */
export function uploadRoute<Input>(
  operation: (actor: Actor, input: Input) => Promise<unknown>,
  megabytes: number = IMPORT_LIMITS.megabytes,
): ReturnType<typeof route> {
  return route(async (actor, { request }) => {
    // The operation checks this too, but only after the whole file has been received.
    if (!can(actor, "administer")) throw new Refusal("forbidden", "Your role does not allow this.");
    const { name, content, fields } = await readUpload(request, megabytes);
    const options = parseOptions(fields.options);
    return withProgress((onProgress) => operation(actor, { ...options, name, content, onProgress } as Input));
  });
}
