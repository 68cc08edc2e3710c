package io.github.chorba.systems;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import software.amazon.awssdk.auth.credentials.AwsBasicCredentials;
import software.amazon.awssdk.auth.credentials.StaticCredentialsProvider;
import software.amazon.awssdk.awscore.defaultsmode.DefaultsMode;
import software.amazon.awssdk.core.interceptor.ExecutionInterceptor;
import software.amazon.awssdk.http.urlconnection.ProxyConfiguration;
import software.amazon.awssdk.http.urlconnection.UrlConnectionHttpClient;
import software.amazon.awssdk.regions.Region;
import software.amazon.awssdk.services.s3.S3Client;

/** Adobe's S3Mock in a JVM of its own, and clients that can reach nothing else. */
record S3Server(Process process, URI endpoint) {
  static S3Server start(Path folder) throws IOException, InterruptedException {
    Path log = folder.resolve("s3mock.log");
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.io.tmpdir=" + folder,
                "-Dloader.path=target/test-classes",
                "-Dloader.main=" + LoopbackS3Mock.class.getName(),
                "-cp",
                "target/s3mock-exec.jar",
                "org.springframework.boot.loader.launch.PropertiesLauncher")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    for (int tries = 0; tries < 1200 && !process.waitFor(100, TimeUnit.MILLISECONDS); tries++) {
      String text = new String(Files.readAllBytes(log), UTF_8);
      Optional<String> ready =
          text.substring(0, text.lastIndexOf('\n') + 1)
              .lines()
              .filter(line -> line.startsWith(LoopbackS3Mock.READY))
              .findFirst();
      if (ready.isPresent()) {
        String port = ready.get().substring(LoopbackS3Mock.READY.length());
        return new S3Server(process, URI.create("http://" + LoopbackS3Mock.ADDRESS + ":" + port));
      }
    }
    process.destroyForcibly();
    throw new IOException("S3Mock did not start:\n" + Files.readString(log));
  }

  S3Client client(ExecutionInterceptor interceptor) {
    return S3Client.builder()
        .endpointOverride(endpoint)
        .forcePathStyle(true)
        .region(Region.US_EAST_1)
        .defaultsMode(DefaultsMode.STANDARD)
        .credentialsProvider(
            StaticCredentialsProvider.create(AwsBasicCredentials.create("mock", "mock")))
        .httpClientBuilder(
            UrlConnectionHttpClient.builder()
                .proxyConfiguration(
                    ProxyConfiguration.builder()
                        .useSystemPropertyValues(false)
                        .useEnvironmentVariablesValues(false)
                        .build()))
        .overrideConfiguration(settings -> settings.addExecutionInterceptor(interceptor))
        .build();
  }

  void stop() throws InterruptedException {
    process.destroyForcibly().waitFor();
  }
}
