package dev.handover.server.platform.http;

import dev.handover.server.platform.Json;
import dev.handover.server.platform.spec.Contract;
import dev.handover.server.platform.spec.Operation;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.catalina.core.StandardHost;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.boot.webmvc.autoconfigure.WebMvcRegistrations;
import org.springframework.context.annotation.Bean;
import org.springframework.context.annotation.Configuration;
import org.springframework.core.convert.converter.Converter;
import org.springframework.core.convert.converter.ConverterFactory;
import org.springframework.format.FormatterRegistry;
import org.springframework.http.MediaType;
import org.springframework.web.method.HandlerMethod;
import org.springframework.web.servlet.HandlerInterceptor;
import org.springframework.web.servlet.config.annotation.ContentNegotiationConfigurer;
import org.springframework.web.servlet.config.annotation.InterceptorRegistry;
import org.springframework.web.servlet.config.annotation.WebMvcConfigurer;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import tools.jackson.databind.json.JsonMapper;

@Configuration(proxyBeanMethods = false)
class WebConfiguration implements WebMvcConfigurer {
    @Bean
    JsonMapper jsonMapper() {
        return Json.MAPPER;
    }

    @Bean
    WebMvcRegistrations routing() {
        return new WebMvcRegistrations() {
            @Override
            public RequestMappingHandlerMapping getRequestMappingHandlerMapping() {
                return new Routing();
            }
        };
    }

    /** Added after Spring Boot's own valve, since the last one is the first to report. */
    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> problemValve() {
        return factory -> factory.addContextCustomizers(context -> {
            var host = (StandardHost) context.getParent();
            host.setErrorReportValveClass(ProblemValve.class.getName());
            host.getPipeline().addValve(new ProblemValve());
        });
    }

    @Bean
    WebServerFactoryCustomizer<TomcatServletWebServerFactory> buffering(
            SlowCallers slowCallers, Gatekeeper gatekeeper) {
        return factory -> {
            factory.setProtocol(ImpatientProtocol.class.getName());
            factory.addConnectorCustomizers(
                    connector -> ((ImpatientProtocol) connector.getProtocolHandler()).attach(connector, slowCallers));
            factory.addContextValves(new BufferingValve(slowCallers, gatekeeper));
        };
    }

    /** An answer is JSON whatever {@code Accept} says. An operation with a second form looks at the header itself. */
    @Override
    public void configureContentNegotiation(ContentNegotiationConfigurer negotiation) {
        negotiation.ignoreAcceptHeader(true).defaultContentType(MediaType.APPLICATION_JSON, MediaType.ALL);
    }

    /** Reads an enum in a parameter by its wire name, which need not be its name in Java. */
    @Override
    public void addFormatters(FormatterRegistry registry) {
        registry.addConverterFactory(new ConverterFactory<String, Enum<?>>() {
            @Override
            public <T extends Enum<?>> Converter<String, T> getConverter(Class<T> type) {
                return text -> Json.MAPPER.convertValue(text, type);
            }
        });
    }

    /** Should Spring ever route a request that the filter did not recognize, it must not reach a controller unchecked. */
    @Override
    public void addInterceptors(InterceptorRegistry registry) {
        Set<String> operations =
                Contract.INSTANCE.operations().stream().map(Operation::id).collect(Collectors.toSet());
        registry.addInterceptor(new HandlerInterceptor() {
            @Override
            public boolean preHandle(HttpServletRequest request, HttpServletResponse response, Object handler) {
                String name = handler instanceof HandlerMethod method
                        ? method.getMethod().getName()
                        : "";
                boolean admitted = request.getAttribute(Execution.ADMITTED) instanceof Operation operation
                        && operation.id().equals(name);
                if (operations.contains(name) && !admitted) throw Problems.noRoute();
                return true;
            }
        });
    }
}
