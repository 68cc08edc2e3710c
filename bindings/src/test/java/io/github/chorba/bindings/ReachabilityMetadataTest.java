package io.github.chorba.bindings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.github.chorba.bindings.generated.Libchorba;
import java.io.IOException;
import java.io.InputStream;
import java.lang.foreign.FunctionDescriptor;
import java.lang.foreign.Linker;
import java.lang.foreign.MemoryLayout;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds GraalVM's metadata to the real descriptors and resources, since no image is built here. */
class ReachabilityMetadataTest {
  private record Downcall(MethodType type, List<Linker.Option> options) {}

  private static JsonObject metadata() throws IOException {
    try (InputStream in =
        NativeLibrary.class.getResourceAsStream(
            "/META-INF/native-image/io.github.chorba/chorba-bindings/reachability-metadata.json")) {
      return JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonObject();
    }
  }

  private static Downcall registered(JsonObject entry) {
    Map<String, MemoryLayout> layouts = Linker.nativeLinker().canonicalLayouts();
    MemoryLayout[] parameters =
        entry.getAsJsonArray("parameterTypes").asList().stream()
            .map(type -> layouts.get(type.getAsString()))
            .toArray(MemoryLayout[]::new);
    String result = entry.get("returnType").getAsString();
    FunctionDescriptor descriptor =
        result.equals("void")
            ? FunctionDescriptor.ofVoid(parameters)
            : FunctionDescriptor.of(layouts.get(result), parameters);
    if (!entry.has("options")) {
      return new Downcall(descriptor.toMethodType(), List.of());
    }
    JsonObject critical = entry.getAsJsonObject("options").getAsJsonObject("critical");
    return new Downcall(
        descriptor.toMethodType(),
        List.of(Linker.Option.critical(critical.get("allowHeapAccess").getAsBoolean())));
  }

  /** A handle does not tell its options, so its holder's name does. */
  private static List<Linker.Option> optionsOf(Class<?> holder) {
    String name = holder.getSimpleName();
    return name.startsWith("Ordinary")
        ? List.of()
        : List.of(Linker.Option.critical(!name.startsWith("OffHeap")));
  }

  @Test
  void registersExactlyTheDowncallsThatAreLinked() throws Exception {
    assumeTrue(
        Boolean.getBoolean("chorba.strict")
            || NativeLibrary.class.getResource(Platform.current().resource()) != null);
    NativeLibrary.load();
    Set<Downcall> linked = new HashSet<>();
    for (String function : NativeLibrary.FUNCTIONS) {
      FunctionDescriptor descriptor =
          (FunctionDescriptor) Libchorba.class.getMethod(function + "$descriptor").invoke(null);
      linked.add(new Downcall(descriptor.toMethodType(), List.of()));
    }
    for (Class<?> holder : Downcalls.class.getDeclaredClasses()) {
      linked.add(
          new Downcall(
              ((MethodHandle) holder.getDeclaredField("HANDLE").get(null)).type(),
              optionsOf(holder)));
    }
    assertEquals(
        linked,
        metadata().getAsJsonObject("foreign").getAsJsonArray("downcalls").asList().stream()
            .map(entry -> registered(entry.getAsJsonObject()))
            .collect(Collectors.toSet()));
  }

  @ParameterizedTest
  @CsvSource({
    "Linux, amd64, linux-x86_64/libchorba.so",
    "Linux, aarch64, linux-aarch64/libchorba.so",
    "Windows 11, amd64, windows-x86_64/libchorba.dll",
    "Mac OS X, x86_64, macos-x86_64/libchorba.dylib",
    "Mac OS X, aarch64, macos-aarch64/libchorba.dylib"
  })
  void registersEachPlatformsBinary(String os, String arch, String resource) throws IOException {
    assertEquals(resource, Platform.of(os, arch).resource());
    Path path = Path.of(NativeLibrary.class.getPackageName().replace('.', '/'), resource);
    List<JsonElement> entries = metadata().getAsJsonArray("resources").asList();
    assertFalse(entries.isEmpty());
    for (JsonElement entry : entries) {
      assertTrue(
          FileSystems.getDefault()
              .getPathMatcher("glob:" + entry.getAsJsonObject().get("glob").getAsString())
              .matches(path));
    }
  }
}
