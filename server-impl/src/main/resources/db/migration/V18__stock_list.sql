-- For the stock list. A hold never lapses. A clearance ends at its date, or when its client's permit is revoked.
create function report_stands(report jsonb, revoked text[], at timestamptz) returns boolean language sql stable as $$
    select not cast(report -> 'clears' as boolean)
        or (coalesce(cast(report ->> 'validUntil' as timestamptz) > at, true) and report ->> 'releaseTo' <> all(revoked))
$$;

-- A text without its case and its accents.
create function folded(name text) returns text language sql immutable as $$
    select lower(regexp_replace(normalize(name, nfkd), '[\u0300-\u036f]', '', 'g'))
$$;

create function has_words(name text, words text[]) returns boolean language sql immutable as $$
    select bool_and(strpos(folded(name), folded(word)) > 0) from unnest(words) as word
$$;

create index permit_active_by_facility on permit (facility_id) where status in ('PENDING', 'ASSIGNED') and facility_id is not null;
create index vehicle_release_by_facility on vehicle_release (facility_id, released_at) where facility_id is not null;
