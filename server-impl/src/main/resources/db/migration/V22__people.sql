-- A person is a key with a role, whose secret no one knows. A paired tablet is a key with a facility.
alter table access_key add role text, add facility_id text;

create table passkey (
    id            uuid        primary key,
    user_id       text        not null references access_key on delete cascade,
    credential_id bytea       not null unique,
    -- WebAuthn's attested credential data, which holds the public key.
    public_data   bytea       not null,
    sign_count    bigint      not null,
    device        text        not null,
    created_at    timestamptz not null,
    last_used_at  timestamptz not null
);

create index passkey_by_user on passkey (user_id);

create table passkey_challenge (
    challenge  bytea       primary key,
    expires_at timestamptz not null
);

create table user_session (
    id         uuid        primary key,
    seq        bigint      generated always as identity,
    passkey_id uuid        not null references passkey on delete cascade,
    device     text        not null,
    created_at timestamptz not null,
    expires_at timestamptz not null
);

create index user_session_by_passkey on user_session (passkey_id);

-- A person has one link, so a new one replaces the last. Whoever made it knows it, so it ends with their key.
create table user_invitation (
    user_id    text        primary key references access_key on delete cascade,
    code_hash  bytea       not null unique,
    made_by    text        not null references access_key on delete cascade,
    -- Set on a link that a person made for a further device of their own.
    session_id uuid        references user_session on delete cascade,
    expires_at timestamptz not null
);

create table pairing (
    id           uuid        primary key,
    seq          bigint      generated always as identity,
    client_id    text        not null references client,
    name         text        not null,
    facility_id  text        not null,
    made_by_name text        not null,
    created_at   timestamptz not null,
    -- These four are set while it waits for a tablet.
    made_by      text        references access_key on delete cascade,
    link_hash    bytea       unique,
    code_hash    bytea       unique,
    expires_at   timestamptz,
    -- These two are set afterwards.
    key_id       text        unique references access_key on delete cascade,
    paired_at    timestamptz,
    check ((key_id is null) = (expires_at is not null))
);

create index pairing_by_client on pairing (client_id, seq);

create table setup_link (
    code_hash    bytea       primary key,
    -- The newest access key at the time. A later one shows that the server was set up in another way.
    last_key_seq bigint      not null,
    expires_at   timestamptz not null
);

-- Who last invited a driver. It outlives the invitation, as the credential on the phone does.
create table invitation_maker (
    subject_id uuid primary key,
    key_id     text not null
);

create index invitation_maker_by_key on invitation_maker (key_id);
