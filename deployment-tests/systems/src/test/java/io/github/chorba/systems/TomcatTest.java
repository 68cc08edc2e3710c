package io.github.chorba.systems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.io.IOException;
import java.lang.ref.Reference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Logger;
import org.apache.catalina.Context;
import org.apache.catalina.core.StandardHost;
import org.apache.catalina.loader.ParallelWebappClassLoader;
import org.apache.catalina.loader.WebappClassLoaderBase;
import org.apache.catalina.loader.WebappLoader;
import org.apache.catalina.startup.Tomcat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Redeploys an application that has the jars in WEB-INF/lib. Tomcat has no connector here. */
@EnabledOnOs(OS.LINUX)
class TomcatTest {
  /** Where Tomcat reports illegal accesses, and threads that an application left running. */
  private static final Logger LOG = Logger.getLogger(WebappClassLoaderBase.class.getName());

  @TempDir Path folder;
  private final List<String> complaints = new CopyOnWriteArrayList<>();

  /** Also notes the requests that would have been illegal, had the stop come a little sooner. */
  private final class WatchedLoader extends ParallelWebappClassLoader {
    WatchedLoader() {
      super(TomcatTest.class.getClassLoader());
    }

    @Override
    protected void checkStateForResourceLoading(String resource) {
      if (isOurs(Thread.currentThread())) {
        complaints.add(Thread.currentThread().getName() + " asked for " + resource);
      }
      super.checkStateForResourceLoading(resource);
    }
  }

  @Test
  void stoppingDuringTheLoadLogsNothingAndLeavesNothingMapped() throws Exception {
    LOG.setFilter(entry -> complaints.add(entry.getMessage()));
    Path application = unpackApplication();
    Tomcat tomcat = new Tomcat();
    tomcat.setBaseDir(folder.resolve("tomcat").toString());
    tomcat.getHost();
    tomcat.start();
    try {
      for (int deployment = 0; deployment < 3; deployment++) {
        deployAndStop(tomcat, application);
        for (int tries = 0; tries < 600 && mappedCopies() > 0; tries++) {
          System.gc();
          Thread.sleep(50);
        }
        assertEquals(0, mappedCopies(), "copies left mapped");
      }
    } finally {
      tomcat.stop();
      tomcat.destroy();
    }
  }

  private void deployAndStop(Tomcat tomcat, Path application) throws Exception {
    WatchedLoader classes = new WatchedLoader();
    WebappLoader loader = new WebappLoader();
    loader.setLoaderInstance(classes);
    ((StandardHost) tomcat.getHost()).setStartChildren(false);
    Context context = tomcat.addContext("/application", application.toString());
    context.setLoader(loader);
    context.addApplicationListener(WebApplication.class.getName());
    context.start();
    assertNotNull(context.getServletContext().getAttribute("crc"));
    tomcat.getHost().removeChild(context);

    try {
      for (Thread thread : Thread.getAllStackTraces().keySet()) {
        if (isOurs(thread)) {
          thread.join();
        }
      }
      assertEquals(List.of(), complaints);
      assertEquals(1, mappedCopies(), "the thread must have loaded the library");
    } finally {
      // Or the library could be released before it is counted.
      Reference.reachabilityFence(classes);
    }
  }

  private static boolean isOurs(Thread thread) {
    return thread.getName().startsWith("chorba-");
  }

  private Path unpackApplication() throws IOException {
    Path application = folder.resolve("application");
    Path lib = Files.createDirectories(application.resolve("WEB-INF/lib"));
    for (String jar : List.of("chorba.api.jar", "chorba.bindings.jar")) {
      Files.copy(Path.of(System.getProperty(jar)), lib.resolve(jar));
    }
    String file = WebApplication.class.getName().replace('.', '/') + ".class";
    Path copy = application.resolve("WEB-INF/classes").resolve(file);
    Files.createDirectories(copy.getParent());
    Files.copy(Path.of("target/test-classes", file), copy);
    return application;
  }

  private static long mappedCopies() throws IOException {
    return Files.readAllLines(Path.of("/proc/self/maps")).stream()
        .filter(line -> line.contains("/libchorba-"))
        .map(line -> line.substring(line.indexOf('/')))
        .distinct()
        .count();
  }
}
