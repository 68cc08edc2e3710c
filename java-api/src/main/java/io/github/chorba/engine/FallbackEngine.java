package io.github.chorba.engine;

import io.github.chorba.Backend;
import io.github.chorba.CrcInfo;
import io.github.chorba.model.Model;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The best that can be done without the native library: the twin, or {@code java.util.zip} for its
 * two CRCs, so that adopting Chorba slows nobody down.
 */
final class FallbackEngine extends Engine {
  private final Engines engines;
  private final @Nullable JdkKernel jdk;
  private final Optional<String> reason;

  FallbackEngine(Engines engines, Optional<String> reason) {
    Model model = engines.model();
    this.engines = engines;
    this.jdk = model.hasZipStates() && !KernelChoice.isConfigured() ? new JdkKernel(model) : null;
    this.reason = reason;
  }

  @Override
  public long advance(long state, Object source, long offset, long length) {
    return jdk != null && length > 0 && JdkKernel.readsInPlace(source)
        ? jdk.advance(state, source, offset, length)
        : engines.twinEngine().advance(state, source, offset, length);
  }

  @Override
  public CrcInfo info() {
    CrcInfo twin = engines.twinEngine().info();
    if (jdk == null) {
      return new CrcInfo(Backend.JAVA, twin.tiers(), List.of(), reason, twin.notes());
    }
    return new CrcInfo(
        Backend.JAVA,
        List.of(new CrcInfo.Tier(0, "java.util.zip")),
        List.of(),
        reason,
        List.of(
            "the twin takes what java.util.zip cannot read in place, such as read-only heap memory"));
  }
}
