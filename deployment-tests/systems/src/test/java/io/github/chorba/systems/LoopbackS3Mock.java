package io.github.chorba.systems;

import java.io.IOException;
import java.net.InetAddress;
import java.util.List;
import org.apache.catalina.connector.Connector;
import org.springframework.beans.factory.config.BeanPostProcessor;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.tomcat.TomcatWebServer;
import org.springframework.boot.tomcat.TomcatWebServerFactory;
import org.springframework.boot.web.server.context.WebServerApplicationContext;
import org.springframework.context.ConfigurableApplicationContext;

/**
 * Runs S3Mock until its input closes, and prints its port. S3Mock's own launcher would listen on
 * every interface, because its plain connector ignores {@code server.address}.
 */
public final class LoopbackS3Mock implements BeanPostProcessor {
  static final String ADDRESS = "127.0.0.1";
  static final String READY = "S3Mock listens on port ";

  @Override
  public Object postProcessAfterInitialization(Object bean, String name) {
    if (bean instanceof TomcatWebServerFactory factory) {
      factory.getAdditionalConnectors().forEach(added -> added.setProperty("address", ADDRESS));
    }
    return bean;
  }

  public static void main(String[] args) throws ClassNotFoundException, IOException {
    var application =
        new SpringApplication(Class.forName("com.adobe.testing.s3mock.S3MockApplication"));
    application.addInitializers(
        context -> context.getBeanFactory().addBeanPostProcessor(new LoopbackS3Mock()));
    try (ConfigurableApplicationContext context =
        application.run("--server.address=" + ADDRESS, "--server.port=0", "--http.port=0")) {
      var server = (TomcatWebServer) ((WebServerApplicationContext) context).getWebServer();
      List<Connector> connectors = List.of(server.getTomcat().getService().findConnectors());
      for (Connector connector : connectors) {
        if (!InetAddress.ofLiteral(ADDRESS).equals(connector.getProperty("address"))) {
          throw new IllegalStateException(connector + " is not on the loopback address");
        }
      }
      System.out.println(READY + connectors.getLast().getLocalPort());
      System.in.readAllBytes();
    }
  }
}
