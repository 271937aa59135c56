package dev.salto.maven;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** A digest of content. Modification times play no part in it. */
final class Fingerprint {
  private final MessageDigest digest;

  Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  Fingerprint addText(String text) {
    digest.update((text.length() + ":" + text).getBytes(UTF_8));
    return this;
  }

  /** Adds a file, everything below a directory, or the fact that nothing is there. */
  Fingerprint addPath(Path path) throws IOException {
    addText(path.toString());
    if (Files.isDirectory(path)) {
      try (Stream<Path> paths = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : paths.filter(Files::isRegularFile).sorted().toList()) {
          addPath(file);
        }
      }
    } else if (Files.isRegularFile(path) && !addArchive(path)) {
      byte[] content = Files.readAllBytes(path);
      addText(Integer.toString(content.length));
      digest.update(content);
    }
    return this;
  }

  /** A jar's directory lists its entries' checksums, which spares reading large dependencies. */
  private boolean addArchive(Path file) throws IOException {
    if (!file.toString().endsWith(".jar")) {
      return false;
    }
    try (ZipFile jar = new ZipFile(file.toFile())) {
      jar.stream()
          .forEach(
              entry -> addText(entry.getName() + " " + entry.getSize() + " " + entry.getCrc()));
      return true;
    } catch (ZipException e) {
      return false;
    }
  }

  String finish() {
    return HexFormat.of().formatHex(digest.digest());
  }
}
