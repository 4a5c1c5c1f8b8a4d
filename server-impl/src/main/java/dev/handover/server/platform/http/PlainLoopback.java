package dev.handover.server.platform.http;

import static java.util.Objects.requireNonNull;

import dev.handover.server.platform.Settings;
import java.net.InetAddress;
import java.net.URI;
import java.util.function.Consumer;
import org.apache.catalina.LifecycleException;
import org.apache.catalina.Service;
import org.apache.catalina.connector.Connector;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ApplicationContext;
import org.springframework.stereotype.Component;

/** Lets this process call its own API, though its certificate names no loopback address. */
@Component
public final class PlainLoopback {
    private final ApplicationContext context;
    private final Settings settings;
    private final SlowCallers slowCallers;

    PlainLoopback(ApplicationContext context, Settings settings, SlowCallers slowCallers) {
        this.context = context;
        this.settings = settings;
        this.slowCallers = slowCallers;
    }

    /** With TLS, a further port is open on loopback for as long as the work takes. */
    public void lendTo(Consumer<URI> work) throws LifecycleException {
        if (!settings.servesTls()) {
            work.accept(settings.localUrl());
            return;
        }
        var protocol = new ImpatientProtocol();
        var connector = new Connector(protocol);
        protocol.attach(connector, slowCallers);
        protocol.setAddress(InetAddress.getLoopbackAddress());
        connector.setPort(0);
        var server = (TomcatWebServer) requireNonNull(((WebServerApplicationContext) context).getWebServer());
        Service service = server.getTomcat().getService();
        service.addConnector(connector);
        try {
            work.accept(URI.create("http://localhost:" + connector.getLocalPort()));
        } finally {
            service.removeConnector(connector);
            connector.destroy();
        }
    }
}
