export const LINE_CHANGES = { added: "Added", removed: "Removed", changed: "Changed" } as const;
