-- For the stock list. A hold never lapses. A clearance ends at its date, or when its client's permit is revoked.
create function report_stands(report jsonb, revoked text[], at timestamptz) returns boolean language sql stable as $$
    select not cast(report -> 'clears' as boolean)
        or (coalesce(cast(report ->> 'validUntil' as timestamptz) > at, true) and report ->> 'releaseTo' <> all(revoked))
$$;

-- A text without its case and its accents.
create function folded(name text) returns text language sql immutable as $$
    select lower(case when octet_length(name) = length(name) then name
        else regexp_replace(normalize(name, nfkd), '[\u0300-\u036f]', '', 'g') end)
$$;

-- A text has all the words if it is, folded, like all of these. No text has all of no words.
create function word_patterns(words text[]) returns text[] language sql immutable as $$
    select array_agg('%' || regexp_replace(folded(word), '[\\%_]', '\\\&', 'g') || '%') from unnest(words) as word
$$;

-- When all that stands will have lapsed by itself, if it ever will. It keeps old clearances out of the stock list's way.
alter table yard_word add lapses_at timestamptz;
create index yard_word_in_stock on yard_word (facility_id, coalesce(lapses_at, 'infinity'))
    where private_to is null and status <> 'UNKNOWN';

-- Every list of permits is one client's or one facility's.
alter table permit drop constraint permit_seq_key;
create index permit_by_vin_end on permit (right(vin, 6));
create index permit_active_by_facility on permit (facility_id, seq) where status in ('PENDING', 'ASSIGNED') and facility_id is not null;
create index vehicle_release_by_facility on vehicle_release (facility_id, released_at) where facility_id is not null;
