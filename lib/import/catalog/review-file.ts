import { compileCatalog, InputRefused, type Problem } from "@/lib/engine";
import type { Catalog } from "@/lib/engine/schema/catalog";
import { createFormat } from "@/lib/format/format";
import { diffCatalogs, type EntityChange } from "@/lib/publishing/diff-catalogs";
import { parseJsonFile } from "../file/parse-json";

export interface CatalogJob {
  name: string;
  content: Uint8Array;
  /** The draft's catalog, as JSON. */
  draft: string;
  imageIds: string[];
  locale: string;
  mostListed: number;
}

export interface FileReview {
  /** With any, the file is refused. The first few, as with `changes`. */
  problems: Problem[];
  problemCount: number;
  changes: EntityChange[];
  counts: Record<EntityChange["change"], number>;
  /** A file holds only the ids of images. Those that this installation does not have are left out. */
  imagesLeftOut: number;
}

function dropUnknownImages({ products, categories }: Catalog, known: Set<string>): number {
  const pictured = [...products, ...categories].filter(({ image }) => image !== undefined && !known.has(image));
  for (const entity of pictured) entity.image = undefined;
  return pictured.length;
}

/** Checks a catalog file and compares it with the draft. `catalog` is the sound file, as JSON. */
export function reviewFile(job: CatalogJob): { review: FileReview; catalog?: string } {
  const nothing = {
    problems: [],
    problemCount: 0,
    changes: [],
    counts: { added: 0, changed: 0, removed: 0 },
    imagesLeftOut: 0,
  };
  let catalog: Catalog;
  try {
    catalog = compileCatalog(parseJsonFile(job.content, job.name)).source;
  } catch (error) {
    if (!(error instanceof InputRefused)) throw error;
    return {
      review: { ...nothing, problems: error.problems.slice(0, job.mostListed), problemCount: error.problems.length },
    };
  }
  const imagesLeftOut = dropUnknownImages(catalog, new Set(job.imageIds));
  const changes = diffCatalogs(JSON.parse(job.draft), catalog, [], createFormat(job.locale, "UTC"));
  const counts = { ...nothing.counts };
  for (const { change } of changes) counts[change]++;
  return {
    review: { ...nothing, changes: changes.slice(0, job.mostListed), counts, imagesLeftOut },
    catalog: JSON.stringify(catalog),
  };
}
