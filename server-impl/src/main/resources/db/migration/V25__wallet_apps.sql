-- Whether the mDoc has its copy's id as an element. Those of release 1.0.0 have not.
alter table credential_copy add column shows_id boolean not null default false;

alter table verification
    -- The copies that the request tells a wallet to choose from. With none, any for the vehicle will do.
    add column wanted_copies text[] not null default '{}',
    add column wallet_error  text;

-- Whether the phone answered with an offline code, which the release then lists among its checks.
alter table gate_approval add column offline boolean not null default false;
