package dev.handover.server;

import org.springframework.boot.Banner;
import org.springframework.boot.SpringBootConfiguration;
import org.springframework.boot.autoconfigure.EnableAutoConfiguration;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.context.annotation.ComponentScan;
import org.springframework.context.annotation.FilterType;
import org.springframework.core.SpringProperties;
import org.springframework.util.ClassUtils;

/**
 * The beans of a node. The build finds them ahead of time, which spares each start the search. So no bean may be conditional on
 * a setting: those that are, the stages, are added by {@link HandoverServer}.
 */
@SpringBootConfiguration(proxyBeanMethods = false)
@ComponentScan(excludeFilters = @ComponentScan.Filter(type = FilterType.REGEX, pattern = ".*\\.stage\\..*"))
@EnableAutoConfiguration(
        excludeName = {
            "org.springframework.boot.webmvc.autoconfigure.error.ErrorMvcAutoConfiguration",
            "org.springframework.boot.autoconfigure.task.TaskExecutionAutoConfiguration",
            "org.springframework.boot.autoconfigure.task.TaskSchedulingAutoConfiguration"
        })
public final class Application {
    Application() {}

    /** For Spring's AOT processor, which stops it before any bean is made. */
    public static void main(String[] arguments) {
        builder()
                .properties("spring.config.location=classpath:/handover.properties")
                .run();
    }

    static SpringApplicationBuilder builder() {
        return new SpringApplicationBuilder(Application.class)
                .main(Application.class)
                .bannerMode(Banner.Mode.OFF)
                .logStartupInfo(false)
                .registerShutdownHook(false);
    }

    /** Only for a whole build. Classes that were merely compiled have no such list, or an old one. */
    static void useBeansFoundByTheBuild() {
        if (ClassUtils.isPresent(Application.class.getName() + "__ApplicationContextInitializer", null))
            SpringProperties.setFlag("spring.aot.enabled");
    }
}
