package dev.handover.bench.scale;

import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** One request of the scale benchmark, with what its answer must say. */
record Question(boolean byYard, String method, String path, String body, Predicate<JsonNode> isRight) {
    static Question yardGets(String path) {
        return new Question(true, "GET", path, "", answer -> true);
    }

    static Question yardPosts(String path, String body) {
        return new Question(true, "POST", path, body, answer -> true);
    }

    Question byCarrier() {
        return new Question(false, method, path, body, isRight);
    }

    Question answered(Predicate<JsonNode> rule) {
        return new Question(byYard, method, path, body, isRight.and(rule));
    }

    Question finding(int items) {
        return answered(answer -> answer.get("items").size() == items);
    }

    /** It finds something, and each item has the text somewhere. */
    Question eachWith(String text) {
        return answered(answer -> !answer.get("items").isEmpty()
                && answer.get("items")
                        .valueStream()
                        .allMatch(item -> item.toString().contains(text)));
    }

    Question oneWith(String text) {
        return answered(answer -> answer.toString().contains(text));
    }
}
