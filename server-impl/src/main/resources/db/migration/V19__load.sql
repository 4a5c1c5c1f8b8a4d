-- A load only groups permits: every rule stays with them.
create table truck_load (
    id         uuid        primary key,
    seq        bigint      generated always as identity unique,
    client_id  text        not null,
    key        text,
    created_at timestamptz not null
);

create index truck_load_by_client on truck_load (client_id, seq);

alter table permit
    add load_id       uuid references truck_load,
    add carrier_name  text,
    add carrier_usdot text,
    add deliver_by    timestamptz;

create index permit_by_load on permit (load_id) where load_id is not null;

alter table custody_session
    -- Those of all its steps.
    add warnings text[] not null default '{}';

-- A load's invitation is one row for each offer, all with the same secrets.
alter table invitation
    drop constraint invitation_code_hash_key,
    drop constraint invitation_token_hash_key,
    -- The row's place among those, in the order of their VINs, which is the order in which they are locked.
    add place integer not null default 0,
    add unique (code_hash, place);

create index invitation_by_token on invitation (token_hash);

-- A phone's answer for a load is one verification for each vehicle. They all point to the one that the gate asked.
alter table verification
    add asks_for_load  boolean not null default false,
    add asked_id       uuid,
    add load_permit_id uuid references permit;

create index verification_by_asked on verification (asked_id) where asked_id is not null;
