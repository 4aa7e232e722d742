const QUOTED_OR_PLACEHOLDER = /'[^']*'|"[^"]*"|\?/g;
const CONFLICT_TARGET = /on conflict \([^)]*\)/g;
const COLUMN_TYPE = /((?:[(,]|add column)\s*"?\w+"?\s+)(text|integer)\b/g;

// SQLite compares text by its bytes, whatever the language, and its integers have 64 bits.
const COLUMN_TYPES: Record<string, string> = { text: 'text collate "C"', integer: "bigint" };

/** Turns a statement in SQLite's spelling into PostgreSQL's. Every difference between the two is handled here. */
export function toPostgres(sql: string): string {
  if (/^\s*(create|alter) table/.test(sql)) {
    return sql.replace(COLUMN_TYPE, (_, column: string, type: string) => column + COLUMN_TYPES[type]);
  }
  let count = 0;
  return sql
    .replace(QUOTED_OR_PLACEHOLDER, (found) => (found === "?" ? `$${++count}` : found))
    .replace(CONFLICT_TARGET, (target) => target.replace(/"\w+"\./g, ""));
}
