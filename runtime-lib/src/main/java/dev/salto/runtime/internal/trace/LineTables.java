package dev.salto.runtime.internal.trace;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the line table of a class, and remembers it without pinning the class's loader. */
final class LineTables {
  private static final Map<ClassLoader, Map<String, Optional<LineTable>>> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  private LineTables() {}

  /** Null if the class is not generated, or its table is missing, damaged or of a later format. */
  static @Nullable LineTable of(@Nullable ClassLoader loader, String className) {
    if (loader == null) {
      return null;
    }
    Map<String, Optional<LineTable>> tables =
        KNOWN.computeIfAbsent(loader, key -> new ConcurrentHashMap<>());
    String resource = LineTable.resourceOf(className);
    Optional<LineTable> table = tables.get(resource);
    if (table == null) {
      table = read(loader, resource);
      tables.put(resource, table);
    }
    return table.orElse(null);
  }

  private static Optional<LineTable> read(ClassLoader loader, String resource) {
    try (InputStream in = loader.getResourceAsStream(resource)) {
      return in == null
          ? Optional.empty()
          : Optional.of(LineTable.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8)));
    } catch (IOException e) {
      return Optional.empty();
    }
  }
}
