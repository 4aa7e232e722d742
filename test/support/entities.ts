import { getEntity } from "@/lib/catalog/get-entity";
import { saveEntity } from "@/lib/catalog/save-entity";

export async function stored(admin, kind, key) {
  return (await getEntity(admin, { kind, key })).record;
}

/** Saves an entity of the draft with some fields replaced, as its editor would. */
export async function change(admin, kind, key, changes, renames = []) {
  const { data, stamp } = await stored(admin, kind, key);
  return saveEntity(admin, { kind, key, stamp, data: { ...data, ...changes }, renames });
}

export function warningRule(name, triggerCondition, more = {}) {
  return { name, scope: "configuration", actionType: "warning", triggerCondition, ...more };
}
