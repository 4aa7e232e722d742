import type { Migration } from "./migration";

export const catalog: Migration = () => [
  `create table draft_entities (
    kind text not null,
    key text not null,
    position bigint not null,
    data text not null,
    stamp text not null,
    updated_by text not null,
    updated_at text not null,
    primary key (kind, key)
  )`,
  "create index draft_entities_stamp on draft_entities (stamp)",
  "create index draft_entities_position on draft_entities (position)",
  `create table catalog_versions (
    number integer primary key,
    id text not null unique,
    catalog text not null,
    renames text not null,
    note text not null,
    author_name text not null,
    published_at text not null
  )`,
  `create table price_tests (
    id text primary key,
    name text not null,
    quote_id text,
    cart text not null,
    expected text not null,
    created_by text not null,
    created_at text not null
  )`,
];
