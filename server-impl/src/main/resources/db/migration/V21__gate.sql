alter table facility
    add require_licence boolean not null default false,
    add allow_override  boolean not null default false;

alter table vehicle_release
    -- The carrier that the permit named, if it was not its owner.
    add hauler_name     text,
    add hauler_usdot    text,
    add override_reason text;

-- The device's public key as a JWK, which checks an offline code. Release 1.0.0 kept only the key's thumbprint.
alter table credential_copy add public_key text;

-- The result of one scan, for each permit that it serves. Nothing of the card is here.
create table licence_check (
    id         uuid        not null,
    permit_id  uuid        not null references permit,
    seq        bigint      generated always as identity,
    keeper_id  text        not null references client,
    owner_id   text        not null,
    holder_id  text        not null,
    result     text        not null,
    checked_at timestamptz not null,
    primary key (permit_id, id)
);

create index licence_check_by_driver on licence_check (keeper_id, owner_id, holder_id);
