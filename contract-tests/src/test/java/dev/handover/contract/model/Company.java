package dev.handover.contract.model;

import dev.handover.contract.support.Api;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A client, with its primary secret and its named access keys. */
final class Company {
    record Key(Company company, Api api, String name) {}

    final String name;
    final Key primary;
    final List<Key> keys = new ArrayList<>();
    /** A key with only {@code gate}, made when first needed. */
    @Nullable
    Key guard;

    boolean disabled;

    /** Whether it has ever put the vehicle on hold, anywhere. */
    boolean hasHeld;

    Company(String name, Api api) {
        this.name = name;
        primary = new Key(this, api, name);
        keys.add(primary);
    }

    String id() {
        return primary.api().clientId();
    }

    @Override
    public String toString() {
        return name;
    }
}
