package io.github.chorba.benchmarks;

import static java.lang.foreign.ValueLayout.ADDRESS;
import static java.lang.foreign.ValueLayout.JAVA_INT;
import static java.lang.foreign.ValueLayout.JAVA_LONG;

import io.github.chorba.Backend;
import io.github.chorba.Crc;
import io.github.chorba.CrcParameters;
import java.lang.foreign.Arena;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.MemorySegment;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** The default kernels of one build of libchorba, through its C API, so that builds can meet. */
public class BuildBenchmark extends BenchmarkSettings {
  private static final int BOTH_REFLECTIONS = 3;

  @Param("bindings/target/native/host/native/libchorba.so")
  public String library = "";

  @Param("crc32")
  public String algorithm = "";

  @Param({"4096", "262144"})
  public String workload = "";

  private MethodHandle compute = MethodHandles.zero(long.class);
  private MemorySegment model = MemorySegment.NULL;
  private MemorySegment data = MemorySegment.NULL;

  @Setup
  public void prepare(BenchmarkParams params) throws Throwable {
    Crc crc = Crc.named(algorithm);
    CrcParameters p = crc.parameters();
    long size =
        (long)
            NativePeers.link(library, "chorba_model_size", FunctionDescriptor.of(JAVA_LONG))
                .invokeExact();
    model = Arena.ofAuto().allocate(size, 64);
    var _ =
        NativePeers.link(
                library,
                "chorba_model_init",
                FunctionDescriptor.of(
                    JAVA_INT, ADDRESS, JAVA_INT, JAVA_LONG, JAVA_LONG, JAVA_LONG, JAVA_INT))
            .invoke(
                model,
                p.width(),
                p.polynomial(),
                p.init(),
                p.xorOut(),
                p.reflectIn() ? BOTH_REFLECTIONS : 0);
    compute =
        NativePeers.link(
            library,
            "chorba_compute",
            FunctionDescriptor.of(JAVA_LONG, ADDRESS, ADDRESS, JAVA_LONG));
    data = Corpus.SEGMENT.asSlice(0, Integer.parseInt(workload));
    Checked.once(params, () -> crc.using(Backend.JAVA).compute(data), this::run);
  }

  @Benchmark
  public long run() throws Throwable {
    return (long) compute.invokeExact(model, data, data.byteSize());
  }
}
