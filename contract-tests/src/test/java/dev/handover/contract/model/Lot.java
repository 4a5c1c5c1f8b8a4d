package dev.handover.contract.model;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A facility, as the administrator last left it. */
final class Lot {
    final String id;
    final boolean requiresPhone;
    final boolean allowsOverride;
    final HoldPromise holds = new HoldPromise();
    final Clearances clearances = new Clearances();

    /** The blockers that may still be its present ones, and so are the business of whoever comes to collect. */
    final Set<String> blockers = new HashSet<>();

    /** That of the check URL's last no. A clearance only overrules it, so it stands again when that ends. */
    @Nullable
    String overruledBlocker;

    /** The references of clearances for anyone that may still stand, which the owner of an active permit may read. */
    final Set<String> references = new HashSet<>();

    /** The marks of what others said here, which become the facility's if they come to operate it. */
    final Map<Company, Set<String>> privateMarks = new HashMap<>();

    @Nullable
    Company operator;

    @Nullable
    CheckUrl checkUrl;

    Lot(String id, boolean requiresPhone, boolean allowsOverride) {
        this.allowsOverride = allowsOverride;
        this.id = id;
        this.requiresPhone = requiresPhone;
    }

    Origin origin() {
        return Origin.of(this, id);
    }

    String path() {
        return "/v1/facilities/" + id;
    }

    boolean isOperatedBy(Company company) {
        return company.equals(operator);
    }
}
