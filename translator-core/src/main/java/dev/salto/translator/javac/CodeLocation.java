package dev.salto.translator.javac;

import java.net.URISyntaxException;
import java.nio.file.Path;

/** Finds a loaded class on disk, to put it on the class path of a compiler or another JVM. */
public final class CodeLocation {
  private CodeLocation() {}

  /** The jar or directory that holds {@code type}. */
  public static Path of(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("cannot tell where " + type + " was loaded from", e);
    }
  }
}
