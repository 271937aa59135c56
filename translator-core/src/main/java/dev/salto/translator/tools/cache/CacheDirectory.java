package dev.salto.translator.tools.cache;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A folder of bounded size that only its user can enter. Runs share it without locks: a file
 * appears whole or not at all, and any file may vanish at any time.
 */
public final class CacheDirectory {
  static final long MOST_BYTES = 256L << 20;
  static final int MOST_FILES = 1000;

  private static final String PREFIX = "salto-";
  private static final Set<PosixFilePermission> PRIVATE =
      PosixFilePermissions.fromString("rwx------");

  private final Path folder;

  private CacheDirectory(Path folder) {
    this.folder = folder;
  }

  /** The folder that the environment names, made if need be; null if it is off or unfit for use. */
  public static @Nullable CacheDirectory open(Map<String, String> environment) {
    try {
      Path root = "off".equals(environment.get("SALTO_CACHE")) ? null : root(environment);
      if (root == null) {
        return null;
      }
      Path folder = root.toAbsolutePath().resolve("run");
      return makePrivate(folder) ? new CacheDirectory(folder) : null;
    } catch (IOException | InvalidPathException unusable) {
      return null;
    }
  }

  private static @Nullable Path root(Map<String, String> environment) {
    String own = environment.getOrDefault("SALTO_CACHE_DIR", "");
    if (!own.isEmpty()) {
      return Path.of(own);
    }
    for (String variable : List.of("XDG_CACHE_HOME", "LOCALAPPDATA")) {
      Path caches = Path.of(environment.getOrDefault(variable, ""));
      if (caches.isAbsolute()) {
        return caches.resolve("salto");
      }
    }
    Path home = Path.of(environment.getOrDefault("HOME", System.getProperty("user.home", "")));
    return home.isAbsolute() && Files.isDirectory(home) ? home.resolve(".cache/salto") : null;
  }

  /** The folder holds code that will run, so one that others could write to is of no use. */
  private static boolean makePrivate(Path folder) throws IOException {
    if (!folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectories(folder);
      return true;
    } else if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder, PosixFilePermissions.asFileAttribute(PRIVATE));
    }
    PosixFileAttributes found = Files.readAttributes(folder, PosixFileAttributes.class);
    // A user without a name is not root, and so can enter such a folder only as its owner.
    String user = System.getProperty("user.name", "");
    return PRIVATE.containsAll(found.permissions())
        && (user.equals("?") || user.equals(found.owner().getName()));
  }

  Path file(String name) {
    return folder.resolve(PREFIX + name);
  }

  /** A name under which to write what {@link #publish} then moves. */
  Path draft() {
    long unique = System.nanoTime() ^ Long.reverse(System.currentTimeMillis());
    return file(Long.toHexString(unique) + "-" + Thread.currentThread().hashCode() + ".draft");
  }

  void publish(Path draft, Path file) throws IOException {
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    trim();
  }

  /** Keeps a file from being the next to go. */
  static void markUsed(Path file) {
    file.toFile().setLastModified(System.currentTimeMillis());
  }

  static void discard(Path file) {
    file.toFile().setWritable(true); // Windows deletes no read-only file, such as a JVM's archive.
    file.toFile().delete();
  }

  boolean isEmpty() {
    return files().isEmpty();
  }

  /** Deletes the files that have gone unused for longest, abandoned drafts among them. */
  private void trim() {
    List<Stored> files = files();
    Collections.sort(files);
    long bytes = 0;
    for (int i = 0; i < files.size(); i++) {
      bytes += files.get(i).file().length();
      if (i >= MOST_FILES || bytes > MOST_BYTES) {
        discard(files.get(i).file().toPath());
      }
    }
  }

  private List<Stored> files() {
    List<Stored> files = new ArrayList<>();
    File[] all = folder.toFile().listFiles();
    for (File file : all == null ? new File[0] : all) {
      if (file.getName().startsWith(PREFIX)) {
        files.add(new Stored(file, file.lastModified()));
      }
    }
    return files;
  }

  /** The time is read once, as other runs may change it during a sort. The newest comes first. */
  private record Stored(File file, long lastUsed) implements Comparable<Stored> {
    @Override
    public int compareTo(Stored other) {
      return Long.compare(other.lastUsed, lastUsed);
    }
  }
}
