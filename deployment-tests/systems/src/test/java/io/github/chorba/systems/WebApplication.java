package io.github.chorba.systems;

import io.github.chorba.Crc;
import jakarta.servlet.ServletContextEvent;
import jakarta.servlet.ServletContextListener;

/** Checksums 2 MiB as it starts, and then goes on only until the library begins to load. */
public final class WebApplication implements ServletContextListener {
  @Override
  public void contextInitialized(ServletContextEvent event) {
    long crc = Crc.CRC64_NVME.compute(new byte[2 << 20]);
    for (int calls = 0; calls < 5000 && !isLoading(); calls++) {
      crc = Crc.CRC64_NVME.update(crc, new byte[4096]);
    }
    event.getServletContext().setAttribute("crc", crc);
  }

  private static boolean isLoading() {
    return Thread.getAllStackTraces().keySet().stream()
        .anyMatch(thread -> thread.getName().equals("chorba-loader"));
  }
}
