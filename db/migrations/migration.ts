/** Statements that both SQLite and PostgreSQL accept. Never edit one that has been released: add another. */
export type Migration = (types: { blob: string }) => string[];
