import type { Migration } from "./migration";

export const documents: Migration = () => [
  `create table template_files (
    id text primary key,
    file_id text not null references files (id),
    name text not null,
    format text not null,
    size integer not null,
    findings text not null,
    uploaded_by text not null,
    uploaded_at text not null
  )`,
  `create table document_templates (
    id text primary key,
    version integer not null,
    is_default integer not null,
    data text not null,
    updated_at text not null
  )`,
  `create table quote_documents (
    id text primary key,
    quote_id text not null references quotes (id) on delete cascade,
    revision integer not null,
    stage text not null,
    section text,
    file_id text not null references files (id),
    created_by text not null
  )`,
  "create index quote_documents_quote on quote_documents (quote_id, revision)",
  `create table sendings (
    quote_id text not null references quotes (id) on delete cascade,
    revision integer not null,
    setup text not null,
    sent_at text not null,
    decline_reason text,
    acceptance text,
    primary key (quote_id, revision)
  )`,
  `create table buyer_links (
    token text primary key,
    quote_id text not null references quotes (id) on delete cascade,
    revision integer not null,
    created_at text not null,
    opened_at text,
    revoked_at text
  )`,
  "create index buyer_links_quote on buyer_links (quote_id)",
  "create unique index buyer_links_live on buyer_links (quote_id, revision) where revoked_at is null",
];
