import type { Migration } from "./migration";

export const approvals: Migration = () => [
  `create table quote_offers (
    quote_id text primary key references quotes (id) on delete cascade,
    context text not null,
    needs text not null
  )`,
  `create table quote_snapshots (
    id text primary key,
    quote_id text not null references quotes (id) on delete cascade,
    content text not null
  )`,
  "create index quote_snapshots_quote on quote_snapshots (quote_id)",
  `create table quote_revisions (
    quote_id text not null references quotes (id) on delete cascade,
    revision integer not null,
    status text not null,
    currency text not null,
    total text not null,
    snapshot_id text not null,
    ended_at text not null,
    primary key (quote_id, revision)
  )`,
  `create table approval_requests (
    id text primary key,
    quote_id text not null references quotes (id) on delete cascade,
    revision integer not null,
    status text not null,
    requester_id text not null references users (id),
    requester_name text not null,
    comment text not null,
    currency text not null,
    total text not null,
    snapshot_id text not null,
    ending text,
    created_at text not null,
    ended_at text
  )`,
  "create index approval_requests_quote on approval_requests (quote_id, id)",
  "create unique index approval_requests_one_open on approval_requests (quote_id) where status = 'open'",
  `create table approval_steps (
    id text primary key,
    request_id text not null references approval_requests (id) on delete cascade,
    quote_id text not null,
    level bigint not null,
    approver text not null,
    panel text not null,
    needs text not null,
    status text not null,
    asked_at text,
    decider_id text references users (id),
    decider_name text,
    comment text,
    decided_at text
  )`,
  "create index approval_steps_quote on approval_steps (quote_id)",
  "create index approval_steps_request on approval_steps (request_id)",
  "create index approval_steps_status on approval_steps (status)",
  "create index approval_steps_decider on approval_steps (decider_id)",
];
