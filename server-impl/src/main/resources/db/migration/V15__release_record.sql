-- A release keeps the names and the checks as they were, whoever owns or operates anything later.
alter table vehicle_release
    add seq              bigint,
    add vin              text,
    add owner_id         text,
    add by_operator      boolean,
    add origin           text,
    add facility_id      text,
    add address_keys     text[],
    add latitude         double precision,
    add longitude        double precision,
    add credential_id    uuid,
    add method           text,
    add carrier_name     text,
    add carrier_usdot    text,
    add driver_name      text,
    add make_model       text,
    add author           jsonb,
    -- The gate's approvals: each driver's mapped key, and when.
    add verified         jsonb,
    add checks           text[],
    add warnings         text[]  not null default '{}',
    add position_checked boolean not null default false,
    add voided_at        timestamptz,
    add voided_by        jsonb,
    add void_reason      text;

-- Only the ledger has the method. A damaged entry must stop neither the upgrade nor the reading of its release.
create temporary table recorded on commit drop as
select distinct on (client_id, release_id) client_id, entry ->> 'transferId' as release_id, entry ->> 'releaseMethod' as method
from (
    select client_id, seq, cast(replace(cast(entry as text), '\u0000', '\u0020') as json) as entry
    from ledger_entry where strpos(cast(entry as text), '"releaseMethod"') > 0 offset 0) as step
where entry ->> 'releaseMethod' in ('web_verifier', 'mobile_verifier', 'gate_pass')
order by client_id, release_id, seq;
create index on recorded (release_id);
analyze recorded;

update vehicle_release release
set seq = numbered.seq, vin = permit.vin, owner_id = permit.client_id,
    by_operator = release.keeper_id <> permit.client_id or release.keeper_id = any(permit.operators),
    origin = permit.origin, facility_id = permit.facility_id, address_keys = permit.address_keys,
    latitude = permit.latitude, longitude = permit.longitude, make_model = permit.make_model,
    carrier_name = owner.name,
    author = jsonb_build_object('clientId', keeper.id, 'company', keeper.name, 'id', keeper.id, 'name', keeper.name),
    (credential_id, driver_name) = (
        select credential_id, name from pool_entry
        where permit_id = permit.id and holder_id = release.holder_id order by position desc limit 1),
    method = coalesce((
        select method from recorded where release_id = cast(release.id as text) and client_id = permit.client_id), 'gate_pass'),
    verified = (
        select coalesce(jsonb_agg(jsonb_build_object('holderId', holder_id, 'verifiedAt', at) order by at desc), '[]')
        from (
            select holder_id, max(approved_at) as at from gate_approval
            where authorization_id = permit.id and keeper_id = release.keeper_id
            group by holder_id order by 2 desc limit 25) as approvals),
    checks = array['AUTHORIZATION', 'CLEARANCE', 'DRIVER'] || array(
        select distinct cast('PHONE' as text) from gate_approval
        where authorization_id = permit.id and keeper_id = release.keeper_id and holder_id = release.holder_id
            and approved_at > release.released_at - interval '15 minutes'
            and approved_at > all(select created_at from pool_entry where permit_id = permit.id and holder_id = release.holder_id))
from permit, client owner, client keeper,
    (select id, row_number() over (order by released_at, id) as seq from vehicle_release) as numbered
where permit.id = release.authorization_id and owner.id = permit.client_id and keeper.id = release.keeper_id
    and numbered.id = release.id;

alter table vehicle_release
    alter seq set not null,
    alter seq add generated always as identity,
    alter vin set not null,
    alter owner_id set not null,
    alter by_operator set not null,
    alter origin set not null,
    alter address_keys set not null,
    alter credential_id set not null,
    alter method set not null,
    alter carrier_name set not null,
    alter make_model set not null,
    alter author set not null,
    alter verified set not null,
    alter checks set not null;

do $$
begin
    perform setval(pg_get_serial_sequence('vehicle_release', 'seq'), max(seq)) from vehicle_release;
end
$$;

create index vehicle_release_by_vin on vehicle_release (vin);
create index vehicle_release_by_keeper on vehicle_release (keeper_id, seq);
create index vehicle_release_by_owner on vehicle_release (owner_id, seq);

alter table custody_session add after_release boolean not null default false;
update custody_session set after_release = true where authorization_id in (select authorization_id from vehicle_release);
alter table custody_session alter after_release drop default;
