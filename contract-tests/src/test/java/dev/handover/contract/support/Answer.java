package dev.handover.contract.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import tools.jackson.databind.JsonNode;

/** An HTTP response. A path is a JSON pointer without its first slash, such as {@code items/0/vin}. */
public record Answer(int status, java.net.http.HttpHeaders headers, String body) {
    public JsonNode json() {
        return Bodies.JSON.readTree(body);
    }

    public JsonNode at(String path) {
        return json().at("/" + path);
    }

    /** Fails unless there is a value. */
    public String text(String path) {
        JsonNode value = at(path);
        assertThat(value.isValueNode() && !value.isNull())
                .as("%s in %s", path, body)
                .isTrue();
        return value.asString();
    }

    /** One member of each of the {@code items}. */
    public List<String> each(String member) {
        return at("items")
                .valueStream()
                .map(item -> item.path(member).asString())
                .toList();
    }

    /** One member of each of an import's {@code rows}. */
    public List<String> eachRow(String member) {
        return at("rows")
                .valueStream()
                .map(row -> row.path(member).asString(""))
                .toList();
    }

    public List<String> badFields() {
        return at("details")
                .valueStream()
                .map(detail -> detail.get("field").asString())
                .toList();
    }

    /** The error's code, or empty after a success. */
    public String code() {
        return status < 300 ? "" : text("code");
    }

    public String header(String name) {
        return headers.firstValue(name).orElse(null);
    }

    public Answer expect(int expected) {
        assertThat(status).as(body).isEqualTo(expected);
        return this;
    }

    public Answer expect(int expectedStatus, String expectedCode) {
        assertThat(expect(expectedStatus).code()).as(body).isEqualTo(expectedCode);
        return this;
    }

    public List<String> texts(String path) {
        return at(path).valueStream().map(JsonNode::asString).toList();
    }
}
