package dev.handover.contract.relay;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/**
 * A generated answer, as bytes in Latin-1.
 *
 * @param status 0 if the head is not sent whole
 * @param pause where the receiver flushes, so that the answer comes in two parts
 */
record OddAnswer(int status, String text, int pause, boolean closes) {
    private static final List<String> HEADERS = List.of(
            "Content-Type: text/html; charset=utf8mb4",
            "Content-Type: application/json; charset=\"\"",
            "Content-Type: text/plain; charset=UTF-16",
            "Content-Type: text/plain; charset=\u00ff/;;=",
            "Content-Type: ;",
            "Content-Encoding: gzip",
            "Content-Encoding: deflate",
            "Content-Encoding: br",
            "Content-Encoding: UTF-8",
            "Connection: keep-alive, Upgrade",
            "Connection: \",,",
            "Keep-Alive: timeout=99999999999999999999, max=",
            "Keep-Alive: timeout=-1",
            "Retry-After: whenever",
            "Location: http://[",
            "WWW-Authenticate: \"",
            "Set-Cookie: a=" + "b".repeat(20_000),
            "X-Many: 1\r\n".repeat(300) + "X-Last: 1",
            "X-Folded: a\r\n\tContent-Length: 99",
            "X-Spaced : a",
            "X-Bytes: \0\u007f\u0080\u00ff",
            "no colon at all",
            ": no name",
            "Not a token: a");

    static OddAnswer draw(Random random) {
        int status = any(random, List.of(200, 200, 200, 201, 202, 204, 205, 206, 299, 302, 304, 400, 500));
        String body = any(random, List.of("", "ok", "{\"ok\":true}", "\u001f\u008b\u0008garbled", "x".repeat(70_000)));
        var headers = new ArrayList<String>();
        for (int i = random.nextInt(4); i > 0; i--) headers.add(any(random, HEADERS));
        boolean closes = random.nextInt(4) == 0;
        String length = "Content-Length: " + body.length();
        switch (random.nextInt(10)) {
            case 0 -> closes = true;
            case 1 -> headers.addAll(List.of(length, length));
            case 2 -> headers.add("Content-Length: " + any(random, List.of("-1", "two", "", "1, 2", "9".repeat(30))));
            case 3 -> headers.add("Content-Length: " + body.length() / 2);
            case 4 -> headers.addAll(List.of(length, "Transfer-Encoding: " + any(random, List.of("identity", "gzip"))));
            case 5, 6 -> {
                headers.add("Transfer-Encoding: " + any(random, List.of("chunked", "Chunked", "gzip, chunked")));
                if (random.nextBoolean()) headers.add(length);
                String chunk = body.isEmpty() ? "" : Integer.toHexString(body.length()) + "\r\n" + body + "\r\n";
                body = chunk + any(random, List.of("0\r\n\r\n", "0;a=b\r\nX-Trailer: 1\r\n\r\n", "not a size\r\n"));
            }
            default -> headers.add(length);
        }
        Collections.shuffle(headers, random);
        headers.add(
                0,
                any(
                                random,
                                List.of(
                                        "HTTP/1.1 %d OK",
                                        "HTTP/1.1 %d", "HTTP/1.0 %d \u00c7a va", "HTTP/2 %d ", "HTTP/1.1  %d OK"))
                        .formatted(status));
        String newline = random.nextInt(6) == 0 ? "\n" : "\r\n";
        String before = any(
                random,
                List.of(
                        "",
                        "",
                        "",
                        "\r\n",
                        "HTTP/1.1 100 Continue\r\n\r\n",
                        "HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n"));
        String head = before + String.join(newline, headers) + newline + newline;
        String text = head + body;
        if (random.nextInt(4) == 0) {
            text = text.substring(
                    0,
                    any(
                            random,
                            List.of(
                                    0,
                                    random.nextInt(head.length()),
                                    head.length() + random.nextInt(body.length() + 1))));
            closes = true;
        }
        return new OddAnswer(
                text.length() < head.length() ? 0 : status, text, random.nextInt(text.length() + 1), closes);
    }

    byte[] bytes() {
        return text.getBytes(ISO_8859_1);
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Override
    public String toString() {
        return text.replaceAll("(.)\\1{20,}+", "$1…")
                        .replace("X-Many: 1\r\n", "")
                        .replace("\r", "\\r")
                        .replace("\n", "\\n")
                + (closes ? " and a close" : "");
    }
}
