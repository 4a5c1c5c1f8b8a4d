package dev.handover.spec;

import static org.assertj.core.api.Assertions.assertThat;

import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** A change that a test makes to a copy of the spec. Values are written in YAML. */
@FunctionalInterface
public interface Edit {
    void applyTo(Spec spec);

    static Edit set(String location, String value) {
        return spec -> {
            Node node = spec.at(location);
            assertThat(node.parent().json()).as("the parent of %s", location).isInstanceOf(ObjectNode.class);
            ((ObjectNode) node.parent().json()).set(node.name(), Spec.YAML.readTree(value));
        };
    }

    static Edit append(String location, String value) {
        return spec -> ((ArrayNode) existing(spec, location).json()).add(Spec.YAML.readTree(value));
    }

    /** Before the element at this location. */
    static Edit insert(String location, String value) {
        return spec -> {
            Node node = existing(spec, location);
            ((ArrayNode) node.parent().json()).insert(Integer.parseInt(node.name()), Spec.YAML.readTree(value));
        };
    }

    static Edit remove(String location) {
        return spec -> {
            Node node = existing(spec, location);
            if (node.parent().json() instanceof ArrayNode array) {
                array.remove(Integer.parseInt(node.name()));
            } else {
                ((ObjectNode) node.parent().json()).remove(node.name());
            }
        };
    }

    static Edit move(String from, String to) {
        return spec -> set(to, existing(spec, from).json().toString())
                .and(remove(from))
                .applyTo(spec);
    }

    default Edit and(Edit next) {
        return spec -> {
            applyTo(spec);
            next.applyTo(spec);
        };
    }

    private static Node existing(Spec spec, String location) {
        Node node = spec.at(location);
        assertThat(node.exists()).as("%s exists", location).isTrue();
        return node;
    }
}
