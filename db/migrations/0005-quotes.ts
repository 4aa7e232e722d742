import type { Migration } from "./migration";

const LISTED = "kind, total_order, name, search";

export const quotes: Migration = () => [
  `create table quotes (
    id text primary key,
    number integer not null unique,
    kind text not null,
    owner_id text not null references users (id),
    customer_id text references customers (id),
    contact text,
    status text not null,
    revision integer not null,
    version integer not null,
    catalog_version integer not null references catalog_versions (number),
    header text not null,
    valid_from text not null,
    valid_until text not null,
    name text not null,
    currency text not null,
    total text not null,
    total_order text not null,
    search text not null,
    inputs text not null,
    created_at text not null,
    updated_at text not null
  )`,
  // These three hold all that the quote list filters and sorts by, so that it never scans the wide rows.
  `create index quotes_updated on quotes (updated_at, number, owner_id, status, valid_until, ${LISTED})`,
  `create index quotes_owner on quotes (owner_id, updated_at, number, status, valid_until, ${LISTED})`,
  `create index quotes_status on quotes (status, valid_until, number, owner_id, updated_at, ${LISTED})`,
  "create index quotes_customer on quotes (customer_id, updated_at, number)",
  `create table quote_lines (
    quote_id text not null references quotes (id) on delete cascade,
    id text not null,
    position bigint not null,
    data text not null,
    primary key (quote_id, id)
  )`,
  `create table quote_edits (
    quote_id text not null references quotes (id) on delete cascade,
    edit_key text not null,
    version integer not null,
    undo text not null,
    primary key (quote_id, edit_key)
  )`,
  `create table quote_results (
    quote_id text primary key references quotes (id) on delete cascade,
    result text not null
  )`,
  `create table quote_readers (
    quote_id text not null references quotes (id) on delete cascade,
    user_id text not null references users (id),
    primary key (quote_id, user_id)
  )`,
  "create index quote_readers_user on quote_readers (user_id)",
];
