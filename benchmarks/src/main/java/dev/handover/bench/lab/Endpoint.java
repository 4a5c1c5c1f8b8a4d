package dev.handover.bench.lab;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/** A webhook receiver on a port of its own, which answers 204 at once, after a delay or not at all. */
public final class Endpoint implements AutoCloseable {
    public static final int COUNT = 10;
    private static final byte[] NO_CONTENT = "HTTP/1.1 204 No Content\r\n\r\n".getBytes(UTF_8);

    final LongAdder received = new LongAdder();
    public volatile Consumer<String> onBody = body -> {};
    public volatile int delayMillis;

    private final ServerSocket listener = new ServerSocket(0, 500, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private volatile CountDownLatch hang = new CountDownLatch(0);

    public Endpoint() throws IOException {
        threads.execute(this::accept);
    }

    public static List<Endpoint> open() throws IOException {
        var endpoints = new ArrayList<Endpoint>();
        for (int i = 0; i < COUNT; i++) endpoints.add(new Endpoint());
        return endpoints;
    }

    public static long receivedBy(List<Endpoint> endpoints) {
        return endpoints.stream().mapToLong(endpoint -> endpoint.received.sum()).sum();
    }

    public String url() {
        return "http://127.0.0.1:" + listener.getLocalPort() + "/hook";
    }

    public void hang() {
        hang = new CountDownLatch(1);
    }

    public void resume() {
        hang.countDown();
    }

    private void accept() {
        try {
            while (!listener.isClosed()) {
                Socket socket = listener.accept();
                threads.execute(() -> serve(socket));
            }
        } catch (IOException closed) {
            threads.shutdownNow();
        }
    }

    private void serve(Socket socket) {
        try (socket) {
            var requests = new Messages(socket.getInputStream());
            while (!listener.isClosed()) {
                String body = requests.next().body();
                onBody.accept(body);
                hang.await();
                if (delayMillis > 0) Thread.sleep(delayMillis);
                received.increment();
                socket.getOutputStream().write(NO_CONTENT);
            }
        } catch (IOException | InterruptedException ended) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void close() {
        try {
            listener.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
