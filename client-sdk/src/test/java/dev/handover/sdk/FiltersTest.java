package dev.handover.sdk;

import static dev.handover.sdk.filter.AuthorizationFields.CREATED_AT;
import static dev.handover.sdk.filter.AuthorizationFields.KEY;
import static dev.handover.sdk.filter.AuthorizationFields.PERMITTED_ACTIONS;
import static dev.handover.sdk.filter.AuthorizationFields.STATUS;
import static dev.handover.sdk.filter.AuthorizationFields.VERSION;
import static dev.handover.sdk.filter.AuthorizationFields.metadata;
import static org.assertj.core.api.Assertions.assertThat;

import dev.handover.client.model.AuthorizationFilter;
import dev.handover.client.model.AuthorizationStatus;
import dev.handover.client.model.DeliveryFilter;
import dev.handover.client.model.FacilityFilter;
import dev.handover.client.model.TransferType;
import dev.handover.sdk.filter.AuthorizationFields;
import dev.handover.sdk.filter.DeliveryFields;
import dev.handover.sdk.filter.FacilityFields;
import dev.handover.sdk.filter.Field;
import dev.handover.sdk.filter.Filter;
import dev.handover.sdk.internal.Json;
import java.lang.reflect.Method;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class FiltersTest {
    static final Map<Class<?>, Class<?>> MODELS = Map.of(
            AuthorizationFields.class,
            AuthorizationFilter.class,
            FacilityFields.class,
            FacilityFilter.class,
            DeliveryFields.class,
            DeliveryFilter.class);

    @Test
    void aFilterIsSentAsItReads() {
        var filter = STATUS.in(List.of(AuthorizationStatus.PENDING))
                .and(CREATED_AT.lessThan(OffsetDateTime.parse("2027-03-04T15:00:00Z")))
                .and(Filter.not(metadata("lane.a").equalTo("7").or(KEY.isNull()).or(VERSION.greaterThan(2))))
                .and(PERMITTED_ACTIONS.includes(TransferType.HANDOFF));

        try (var server = new ScriptedServer()) {
            server.answers(ScriptedServer.json(200, "{'items':[]}"))
                    .authorizations()
                    .filter(filter)
                    .firstPage();

            assertThat(server.last().body()).isEqualToIgnoringWhitespace("""
                    {"filter": {"and": [
                      {"status": {"in": ["PENDING"]}},
                      {"createdAt": {"lessThan": "2027-03-04T15:00:00Z"}},
                      {"not": {"or": [
                        {"metadata": {"lane.a": {"equalTo": "7"}}}, {"key": {"isNull": true}}, {"version": {"greaterThan": 2}}]}},
                      {"permittedActions": {"includes": "HANDOFF"}}]}}
                    """);
        }
    }

    /** A missing operator would be dropped on the way to the generated model, and the filter would match too much. */
    @Test
    void theBuilderHasExactlyTheFieldsAndOperatorsOfTheSpec() throws ReflectiveOperationException {
        for (var entry : MODELS.entrySet()) {
            Map<String, Set<String>> built = new TreeMap<>();
            for (var constant : entry.getKey().getFields()) {
                Field<?> field = (Field<?>) constant.get(null);
                built.put(field.isNull().toMap().keySet().iterator().next(), operatorsOf(field));
            }
            Map<String, Set<String>> specified = new TreeMap<>();
            propertiesOf(entry.getValue())
                    .forEach((name, type) ->
                            specified.put(name, propertiesOf(type).keySet()));
            // "id" is another name for "authorizationId", and the rest are methods.
            specified.keySet().removeAll(Set.of("and", "or", "not", "metadata", "id"));

            assertThat(built).isEqualTo(specified);
        }
    }

    private static Set<String> operatorsOf(Field<?> field) {
        return Stream.of(field.getClass().getMethods())
                .filter(method -> method.getReturnType() == Filter.class)
                .map(Method::getName)
                .filter(name -> !name.equals("isNotNull"))
                .collect(Collectors.toSet());
    }

    private static Map<String, Class<?>> propertiesOf(Class<?> model) {
        Map<String, Class<?>> properties = new TreeMap<>();
        Json.MAPPER
                .getSerializationConfig()
                .introspect(Json.MAPPER.constructType(model))
                .findProperties()
                .forEach(property -> properties.put(property.getName(), property.getRawPrimaryType()));
        return properties;
    }
}
