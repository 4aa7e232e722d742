import type { Migration } from "./migration";

export const people: Migration = () => [
  "create table settings (key text primary key, value text not null)",
  "create table counters (name text primary key, value bigint not null)",
  `create table users (
    id text primary key,
    name text not null,
    email text not null unique,
    email_verified integer not null,
    image text,
    roles text not null,
    active integer not null,
    locale text,
    created_at bigint not null,
    updated_at bigint not null
  )`,
  "create table roles (name text primary key, description text not null, permissions text not null)",
  `insert into roles (name, description, permissions) values
    ('admin', 'Sets up the catalog, people and the company', '["administer","quote","seeAllQuotes","seeCosts"]'),
    ('rep', 'Builds and sends their own quotes', '["quote"]'),
    ('approver', 'Decides on the quotes that ask for their approval', '["seeCosts"]')`,
  `create table sessions (
    id text primary key,
    user_id text not null references users (id) on delete cascade,
    token text not null unique,
    expires_at bigint not null,
    ip_address text,
    user_agent text,
    created_at bigint not null,
    updated_at bigint not null
  )`,
  "create index sessions_user on sessions (user_id)",
  `create table accounts (
    id text primary key,
    user_id text not null references users (id) on delete cascade,
    account_id text not null,
    provider_id text not null,
    access_token text,
    refresh_token text,
    id_token text,
    access_token_expires_at bigint,
    refresh_token_expires_at bigint,
    scope text,
    password text,
    created_at bigint not null,
    updated_at bigint not null
  )`,
  "create index accounts_user on accounts (user_id)",
  `create table verifications (
    id text primary key,
    identifier text not null,
    value text not null,
    expires_at bigint not null,
    created_at bigint not null,
    updated_at bigint not null
  )`,
  `create table password_links (
    user_id text primary key references users (id) on delete cascade,
    token_hash text not null unique,
    expires_at text not null
  )`,
  "create table sign_in_attempts (id text primary key, email text not null, address text not null, at text not null)",
  `create table audit_log (
    id text primary key,
    at text not null,
    actor_id text,
    actor_name text not null,
    action text not null,
    subject_type text not null,
    subject_id text not null,
    summary text not null,
    search text not null
  )`,
  "create index audit_log_subject on audit_log (subject_type, subject_id, id)",
];
