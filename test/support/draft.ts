import { loadDraft, recordsOf } from "@/lib/catalog/draft";
import { saveEntity } from "@/lib/catalog/save-entity";

/** Changes an entity of the draft as its editor would. `change` is given a copy to alter. */
export async function changeDraft(admin, kind, key: string, change) {
  const { data, stamp } = recordsOf(await loadDraft(), kind).get(key);
  const copy = structuredClone(data);
  change(copy);
  return saveEntity(admin, { kind, key, stamp, data: copy });
}

export function setDraftPrice(admin, code: string, listPrice: string) {
  return changeDraft(admin, "product", code, ({ prices }) => Object.assign(prices[0], { listPrice }));
}
