alter table client add usdot_number text, add phone text;

-- Like a permit, it has no foreign key to its client: every change would lock that one row.
create table audit_entry (
    seq            bigint      generated always as identity,
    id             uuid        not null,
    client_id      text        not null,
    -- A key with any of these may read it. With none, only the primary secret may.
    scopes         text[]      not null,
    at             timestamptz not null,
    actor_id       text        not null,
    actor_name     text        not null,
    operation      text        not null,
    vin            text,
    -- Null unless the gate refused.
    reasons        text[],
    details        jsonb       not null,
    correlation_id text,
    primary key (client_id, seq)
);

create index audit_entry_by_time on audit_entry (client_id, at, seq);
create index audit_entry_by_vehicle on audit_entry (client_id, vin, seq) where vin is not null;
create index audit_entry_by_actor on audit_entry (client_id, actor_id, seq);

create function refuse_audit_change() returns trigger language plpgsql as $$
begin
    raise exception 'The audit is append-only';
end
$$;

create trigger append_only before update or delete or truncate on audit_entry
    for each statement execute function refuse_audit_change();

-- The names behind an entry's hashes. Deleting one erases it, and leaves the chain whole.
create table ledger_name (
    client_id text    not null,
    vin       text    not null,
    seq       integer not null,
    role      text    not null,
    name      text    not null,
    salt      text    not null,
    primary key (client_id, vin, seq, role)
);

-- Who acted: the client and its name, and the key and its name. Older rows know only the client.
alter table verification add author jsonb;
update verification
set author = jsonb_build_object('clientId', client.id, 'company', client.name, 'id', client.id, 'name', client.name)
from client where client.id = client_id;
alter table verification alter author set not null;

create index credential_identity_by_holder on credential (client_id, holder_id) where vin is null;
