package dev.handover.sdk.filter;

import dev.handover.client.model.Authorization;
import dev.handover.client.model.AuthorizationFilter;
import dev.handover.client.model.AuthorizationRole;
import dev.handover.client.model.AuthorizationStatus;
import dev.handover.client.model.DriverAuthorizationMode;
import dev.handover.client.model.TransferType;
import java.time.OffsetDateTime;
import java.util.UUID;

/** The fields that authorizations can be filtered by. */
public final class AuthorizationFields {
    public static final ChoiceField<Authorization, UUID> AUTHORIZATION_ID =
            new ChoiceField<>(AuthorizationFilter.JSON_PROPERTY_AUTHORIZATION_ID);
    public static final ChoiceField<Authorization, UUID> POOL_ID =
            new ChoiceField<>(AuthorizationFilter.JSON_PROPERTY_POOL_ID);
    public static final ChoiceField<Authorization, AuthorizationStatus> STATUS =
            new ChoiceField<>(AuthorizationFilter.JSON_PROPERTY_STATUS);
    public static final ChoiceField<Authorization, AuthorizationRole> ROLE =
            new ChoiceField<>(AuthorizationFilter.JSON_PROPERTY_ROLE);
    public static final ChoiceField<Authorization, DriverAuthorizationMode> DRIVER_AUTHORIZATION_MODE =
            new ChoiceField<>(AuthorizationFilter.JSON_PROPERTY_DRIVER_AUTHORIZATION_MODE);
    public static final TextField<Authorization> CLIENT_ID =
            new TextField<>(AuthorizationFilter.JSON_PROPERTY_CLIENT_ID);
    public static final TextField<Authorization> VIN = new TextField<>(AuthorizationFilter.JSON_PROPERTY_VIN);
    public static final TextField<Authorization> ORIGIN = new TextField<>(AuthorizationFilter.JSON_PROPERTY_ORIGIN);
    public static final TextField<Authorization> FACILITY_ID =
            new TextField<>(AuthorizationFilter.JSON_PROPERTY_FACILITY_ID);
    public static final TextField<Authorization> DESTINATION =
            new TextField<>(AuthorizationFilter.JSON_PROPERTY_DESTINATION);
    public static final TextField<Authorization> MAKE_MODEL =
            new TextField<>(AuthorizationFilter.JSON_PROPERTY_MAKE_MODEL);
    /** The names on the roster, joined with {@code "; "}. */
    public static final TextField<Authorization> DRIVER_NAMES =
            new TextField<>(AuthorizationFilter.JSON_PROPERTY_DRIVER_NAMES);
    /** The mapped keys of the drivers on the roster. */
    public static final ListField<Authorization, String> DRIVER_KEYS =
            new ListField<>(AuthorizationFilter.JSON_PROPERTY_DRIVER_KEYS);

    public static final TextField<Authorization> AUTHORIZED_BY =
            new TextField<>(AuthorizationFilter.JSON_PROPERTY_AUTHORIZED_BY);
    public static final TextField<Authorization> ACTOR_IDENTIFIER =
            new TextField<>(AuthorizationFilter.JSON_PROPERTY_ACTOR_IDENTIFIER);
    public static final TextField<Authorization> TRANSPORT_ORDER_ID =
            new TextField<>(AuthorizationFilter.JSON_PROPERTY_TRANSPORT_ORDER_ID);
    public static final TextField<Authorization> ORGANIZATION_ID =
            new TextField<>(AuthorizationFilter.JSON_PROPERTY_ORGANIZATION_ID);
    public static final TextField<Authorization> KEY = new TextField<>(AuthorizationFilter.JSON_PROPERTY_KEY);
    public static final NumberField<Authorization, Integer> VERSION =
            new NumberField<>(AuthorizationFilter.JSON_PROPERTY_VERSION);
    public static final NumberField<Authorization, Double> ORIGIN_LAT =
            new NumberField<>(AuthorizationFilter.JSON_PROPERTY_ORIGIN_LAT);
    public static final NumberField<Authorization, Double> ORIGIN_LNG =
            new NumberField<>(AuthorizationFilter.JSON_PROPERTY_ORIGIN_LNG);
    public static final ValueField<Authorization, Boolean> ORIGIN_INTERPOLATED =
            new ValueField<>(AuthorizationFilter.JSON_PROPERTY_ORIGIN_INTERPOLATED);
    public static final ListField<Authorization, TransferType> PERMITTED_ACTIONS =
            new ListField<>(AuthorizationFilter.JSON_PROPERTY_PERMITTED_ACTIONS);
    public static final RangeField<Authorization, OffsetDateTime> VALID_UNTIL =
            new RangeField<>(AuthorizationFilter.JSON_PROPERTY_VALID_UNTIL);
    public static final RangeField<Authorization, OffsetDateTime> EXPIRES_AT =
            new RangeField<>(AuthorizationFilter.JSON_PROPERTY_EXPIRES_AT);
    public static final RangeField<Authorization, OffsetDateTime> CREATED_AT =
            new RangeField<>(AuthorizationFilter.JSON_PROPERTY_CREATED_AT);
    public static final RangeField<Authorization, OffsetDateTime> UPDATED_AT =
            new RangeField<>(AuthorizationFilter.JSON_PROPERTY_UPDATED_AT);
    public static final RangeField<Authorization, OffsetDateTime> CANCELLED_AT =
            new RangeField<>(AuthorizationFilter.JSON_PROPERTY_CANCELLED_AT);
    public static final RangeField<Authorization, OffsetDateTime> REVOKED_AT =
            new RangeField<>(AuthorizationFilter.JSON_PROPERTY_REVOKED_AT);
    public static final RangeField<Authorization, OffsetDateTime> RELEASED_AT =
            new RangeField<>(AuthorizationFilter.JSON_PROPERTY_RELEASED_AT);

    private AuthorizationFields() {}

    /** One entry of {@code metadata}, which is null where there is none of that name. */
    public static TextField<Authorization> metadata(String name) {
        return new TextField<>(AuthorizationFilter.JSON_PROPERTY_METADATA, name);
    }
}
