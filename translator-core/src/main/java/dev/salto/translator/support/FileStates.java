package dev.salto.translator.support;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystemNotFoundException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.StringTokenizer;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.jspecify.annotations.Nullable;

/** Describes what is at a path, by content and never by time, in a text that changes with it. */
public final class FileStates {
  /** A macro may only ask whether a file exists, and then reading it all would be a waste. */
  private static final long LARGEST_FILE = 64L << 20;

  /** A class path may name a folder that holds much else, such as the user's home. */
  private static final int MOST_NAMES = 20_000;

  private final Fingerprint contents = new Fingerprint();
  private final Set<Path> visited = new HashSet<>();
  private int names;

  private FileStates() {}

  /** The state of one file; null if it cannot be read twice to the same effect, as with a pipe. */
  public static @Nullable String ofFile(Path file) {
    Path absolute = file.toAbsolutePath().normalize();
    // These may mean something else to each process, as /dev/stdin does.
    if (absolute.startsWith("/dev/fd")
        || absolute.startsWith("/dev/stdin")
        || absolute.startsWith("/proc")) {
      return null;
    }
    File plain = file.toAbsolutePath().toFile();
    if (!plain.exists()) {
      return "missing";
    } else if (plain.isDirectory()) {
      return "directory";
    }
    try {
      return plain.isFile() && plain.length() <= LARGEST_FILE
          ? Fingerprint.of(file) + " " + file.toRealPath()
          : null;
    } catch (IOException unreadable) {
      return null;
    }
  }

  /**
   * The state of all that a translation can read from an entry of a class path or a Java source
   * path; null if that cannot be told.
   */
  public static @Nullable String ofCode(Path entry) {
    try {
      FileStates walk = new FileStates();
      walk.addEntry(entry.toAbsolutePath());
      return walk.contents.toString();
    } catch (IOException | IllegalArgumentException | FileSystemNotFoundException unknown) {
      return null;
    }
  }

  private void addEntry(Path entry) throws IOException {
    if (Files.isDirectory(entry)) {
      contents.add("directory");
      addFolder(entry, "/");
    } else if (!Files.exists(entry)) {
      contents.add("missing");
    } else if (!Files.isRegularFile(entry)) {
      throw new IOException(entry + " is not a jar");
    } else if (visited.add(entry.toRealPath())) {
      contents.add(Fingerprint.of(entry));
      addJarsNamedBy(entry);
    }
  }

  private void addJarsNamedBy(Path jar) throws IOException {
    Manifest manifest;
    try (JarFile file = new JarFile(jar.toFile(), false)) {
      manifest = file.getManifest();
    }
    String named =
        manifest == null ? null : manifest.getMainAttributes().getValue(Attributes.Name.CLASS_PATH);
    StringTokenizer each = new StringTokenizer(named == null ? "" : named);
    while (each.hasMoreTokens()) {
      addEntry(Path.of(jar.toUri().resolve(URI.create(each.nextToken()))));
    }
  }

  /** A link that leads in a circle ends at the limit, or where the system stops following it. */
  private void addFolder(Path folder, String prefix) throws IOException {
    String[] children = folder.toFile().list();
    if (children == null) {
      return; // Nor can the translation list it.
    }
    names += children.length;
    if (names > MOST_NAMES) {
      throw new IOException(folder + " has too many files");
    }
    Arrays.sort(children);
    for (String child : children) {
      Path path = folder.resolve(child);
      String name = prefix + child;
      if (path.toFile().isDirectory()) {
        if (!child.startsWith(".")) {
          addFolder(path, name + "/");
        }
      } else if (isCode(name) && path.toFile().isFile()) {
        contents.add(name).add(Fingerprint.of(path));
      }
    }
  }

  private static boolean isCode(String name) {
    return name.endsWith(".class") || name.endsWith(".java") || name.startsWith("/META-INF/salto/");
  }
}
