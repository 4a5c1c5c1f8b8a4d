alter table permit
    -- Each client that operated its facility while it was active.
    add operators             text[]  not null default '{}',
    add suggested_facility_id text,
    -- Its vehicle was handed on or delivered, so it yields to a new permit.
    add spent                 boolean not null default false;

-- Who is known to have kept a permit's facility, and when. An owner's own events prove nothing.
create temporary table kept on commit drop as
select permit.id as permit_id, facility_id, permit.client_id as owner_id, keeper_id,
    case when at_end then updated_at else created_at end as at
from (
    select cast(authorization_id as text) as permit_id, keeper_id, true as at_end, false as told from vehicle_release
    union all
    select cast(id as text), ended_by, true, false from permit where status = 'REVOKED' and ended_by <> 'admin'
    union all
    select left(split_part(encode(body, 'escape'), '"authorizationId":"', 2), 36), client_id,
        type = 'custody.authorization.cancelled', true
    from event where type in ('custody.authorization.created', 'custody.authorization.cancelled')
) as acts
join permit on cast(permit.id as text) = permit_id
where facility_id is not null and not (told and keeper_id = permit.client_id);
analyze kept;

-- The present operator keeps every permit but those that had ended when another is known to have kept the site.
with other_tenure as (
    select facility_id, max(at) as lasted_until
    from (
        select facility_id, keeper_id, at from kept
        union all
        select facility_id, keeper_id, detected_at from releasability
    ) as acts
    join facility on facility.id = facility_id and keeper_id <> operator_client_id
    group by facility_id
)
update permit set operators = array[operator_client_id]
from facility left join other_tenure on other_tenure.facility_id = facility.id
where facility.id = permit.facility_id and operator_client_id is not null
    and (permit.status in ('PENDING', 'ASSIGNED') or lasted_until is null or permit.updated_at > lasted_until);

update permit set operators = array(select distinct unnest(operators || keepers))
from (select permit_id, array_agg(keeper_id) as keepers from kept where keeper_id <> owner_id group by permit_id) as known
where permit_id = permit.id and not operators @> keepers;

update permit set spent = true
where id in (
    select unnest(array[session.authorization_id, credential.authorization_id])
    from custody_session session join credential on credential.id = custodian
    where state <> 'OPEN' or session.authorization_id <> credential.authorization_id);

-- A session names only its first leg and its last. Those between are in the ledger, where one NUL would stop the parser.
create temporary table handed_to on commit drop as
select entry ->> 'authorizationId' as permit_id
from (
    select cast(replace(cast(entry as text), '\u0000', '\u0020') as json) as entry
    from ledger_entry where strpos(cast(entry as text), '"HANDOFF"') > 0 offset 0) as step
where entry ->> 'transferType' = 'HANDOFF';
analyze handed_to;

update permit set spent = true where not spent and cast(id as text) in (select permit_id from handed_to);

-- A permit that came to nothing gives up its key. A released one with ended_by was voided.
drop index permit_key_per_client;
create unique index permit_key_per_client on permit (client_id, key)
    where key is not null and status in ('PENDING', 'ASSIGNED', 'RELEASED') and ended_by is null;
create index permit_by_key on permit (client_id, key) where key is not null;
