package dev.handover.contract.docs;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.handover.contract.support.Bodies;
import dev.handover.contract.support.Receiver;
import dev.handover.contract.support.TestServer;
import dev.handover.sdk.HandoverClient;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Compiles the Java of /docs against the SDK, and runs each operation's sample to see that it sends the example. */
class JavaSamplesTest {
    private static final JsonNode ANSWERS = Step.read("answers.yaml");

    @AutoClose
    private final Receiver stub = new Receiver();

    @TempDir
    private Path folder;

    @TestFactory
    Stream<DynamicTest> aSampleSendsTheRequestOfItsExampleAndReadsTheAnswer() throws Exception {
        List<Step> steps =
                Step.all().stream().filter(step -> step.script().has("java")).toList();
        Class<?> samples = compile(steps);
        var client = HandoverClient.builder()
                .baseUrl(stub.origin())
                .accessTokens(() -> "any")
                .build();

        return steps.stream()
                .map(step -> dynamicTest(step.name(), () -> {
                    int before = stub.requests().size();
                    answerAs(ANSWERS.get(step.name()));

                    runQuietly(samples.getMethod(methodOf(step), HandoverClient.class), client);

                    assertThat(stub.requests()).hasSize(before + 1);
                    assertIsRequestOf(step, stub.requests().get(before));
                }));
    }

    private static void runQuietly(Method sample, HandoverClient client) throws ReflectiveOperationException {
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        try {
            sample.invoke(null, client);
        } finally {
            System.setOut(out);
        }
    }

    private static void assertIsRequestOf(Step step, Receiver.Request request) {
        String[] target = request.decodedPath().split("\\?", 2);
        assertThat(request.method() + " " + target[0])
                .isEqualTo(step.operation().method() + " " + step.path());
        assertThat(target.length == 1 ? List.<String>of() : List.of(target[1].split("&", -1)))
                .containsExactlyInAnyOrderElementsOf(step.parametersIn("query").entrySet().stream()
                        .map(Object::toString)
                        .toList());
        assertThat(request.header("If-Match"))
                .isEqualTo(step.parametersIn("header").get("If-Match"));
        JsonNode body = step.script().path("body");
        if (body.isString()) assertThat(request.text()).isEqualTo(body.asString());
        else assertThat(Bodies.JSON.readTree(request.body())).isEqualTo(body);
    }

    private void answerAs(JsonNode answer) {
        int status = answer.get("status").asInt();
        if (answer.path("body").deepCopy() instanceof ObjectNode body) {
            // A loop over a list would ask for the next page without end. The feed always has one.
            if (body.at("/items/0/specversion").isMissingNode()) body.remove("nextToken");
            stub.answer(status, body.toString());
        } else {
            stub.answer(Receiver.status(status));
        }
    }

    /** The quick start's first block of Java has the imports that every sample takes for granted. */
    private Class<?> compile(List<Step> steps) throws IOException, ClassNotFoundException {
        String introduction = TestServer.shared()
                .anonymous()
                .get("/docs/reference.json")
                .expect(200)
                .text("info/description");
        List<String> blocks = Pattern.compile("(?s)```java\n(.*?)```")
                .matcher(introduction)
                .results()
                .map(block -> block.group(1))
                .toList();
        String methods = steps.stream()
                .map(step -> "public static void %s(HandoverClient client) {\n%s}\n"
                        .formatted(methodOf(step), step.text("java")))
                .collect(joining());
        Path source = Files.writeString(folder.resolve("Samples.java"), """
                %s
                public class Samples {
                void quickStart() {
                %s}
                %s}
                """.formatted(
                        blocks.get(0), String.join("", blocks.subList(1, blocks.size())), methods));

        var report = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(null, report, report, "-proc:none", "-Xlint:deprecation", "-Werror", source.toString());
        assertThat(status).as(report.toString(StandardCharsets.UTF_8)).isZero();
        return new URLClassLoader(new URL[] {folder.toUri().toURL()}, getClass().getClassLoader()).loadClass("Samples");
    }

    private static String methodOf(Step step) {
        return "sample_" + step.name().replace('-', '_');
    }
}
