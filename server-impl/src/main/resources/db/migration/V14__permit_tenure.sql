alter table permit
    -- Each client that operated its facility while it was active.
    add operators             text[]  not null default '{}',
    add suggested_facility_id text,
    -- Its vehicle was handed on or delivered, so it yields to a new permit.
    add spent                 boolean not null default false;

-- The present operator keeps every permit but those that had ended when it is known that another still operated the site.
with other_tenure as (
    select facility.id as facility_id, max(at) as lasted_until
    from facility join (
        select facility_id, keeper_id, released_at as at
        from vehicle_release join permit on permit.id = authorization_id
        union all
        select facility_id, ended_by, updated_at from permit where status = 'REVOKED'
        union all
        select facility_id, keeper_id, detected_at from releasability
    ) as acts on acts.facility_id = facility.id and keeper_id = any(former_operators)
    group by facility.id
)
update permit set operators = array[operator_client_id]
from facility left join other_tenure on other_tenure.facility_id = facility.id
where facility.id = permit.facility_id and operator_client_id is not null
    and (permit.status in ('PENDING', 'ASSIGNED') or lasted_until is null or permit.updated_at > lasted_until);

update permit set operators = operators || keeper_id
from vehicle_release
where authorization_id = permit.id and keeper_id <> permit.client_id and keeper_id <> all(operators);

update permit set operators = operators || ended_by
where status = 'REVOKED' and ended_by not in (client_id, 'admin') and ended_by <> all(operators);

update permit set spent = true
where id in (
    select unnest(array[session.authorization_id, credential.authorization_id])
    from custody_session session join credential on credential.id = custodian
    where state <> 'OPEN' or session.authorization_id <> credential.authorization_id);

-- A permit that came to nothing gives up its key. A released one with ended_by was voided.
drop index permit_key_per_client;
create unique index permit_key_per_client on permit (client_id, key)
    where key is not null and status in ('PENDING', 'ASSIGNED', 'RELEASED') and ended_by is null;
create index permit_by_key on permit (client_id, key) where key is not null;
