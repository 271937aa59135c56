package dev.salto.translator.tools.cache;

import dev.salto.translator.support.FileStates;
import dev.salto.translator.support.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The Salto and the JDK that are running.
 *
 * @param classPath Salto's own, as a JVM is given it
 * @param fingerprint differs for another build of either
 */
public record Installation(String classPath, String fingerprint) {
  private static final List<String> PROPERTIES =
      List.of("java.home", "java.runtime.version", "java.vm.name", "os.arch");

  /** Null if Salto is not on the JVM's own class path, or that cannot be read. */
  public static @Nullable Installation current() {
    Class<?> own = Installation.class;
    if (own.getClassLoader() != ClassLoader.getSystemClassLoader() || own.getModule().isNamed()) {
      return null;
    }
    try {
      return of(System.getProperty("java.class.path", ""));
    } catch (IOException | InvalidPathException unreadable) {
      return null;
    }
  }

  static @Nullable Installation of(String classPath) throws IOException {
    Fingerprint fingerprint = new Fingerprint();
    for (String property : PROPERTIES) {
      fingerprint.add(System.getProperty(property, ""));
    }
    File modules = new File(System.getProperty("java.home"), "lib/modules");
    fingerprint.add(modules.length() + " " + modules.lastModified());
    StringBuilder absolute = new StringBuilder();
    for (String name : classPath.split(File.pathSeparator, -1)) {
      Path entry = Path.of(new File(name).getCanonicalPath());
      String state = FileStates.ofCode(entry);
      if (state == null) {
        return null;
      }
      fingerprint.add(state);
      absolute.append(absolute.isEmpty() ? "" : File.pathSeparator).append(entry);
    }
    return new Installation(absolute.toString(), fingerprint.toString());
  }
}
