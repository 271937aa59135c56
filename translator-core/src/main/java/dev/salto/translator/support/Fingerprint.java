package dev.salto.translator.support;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A length and 64 bits that tell contents apart. The two checksums have coprime polynomials, and so
 * act as one of twice the width. Unlike SHA-256 they read megabytes at once in a JVM that has just
 * started. They need not withstand forgery: who can write an input can run code anyway.
 */
public final class Fingerprint {
  private static final int BUFFER_BYTES = 1 << 16;

  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();
  private long length;

  public Fingerprint add(byte[] bytes, int count) {
    first.update(bytes, 0, count);
    second.update(bytes, 0, count);
    length += count;
    return this;
  }

  /** Adds a text and a mark of its end. */
  public Fingerprint add(String text) {
    byte[] bytes = (text + '\0').getBytes(StandardCharsets.UTF_8);
    return add(bytes, bytes.length);
  }

  /** The fingerprint of a file's content. */
  public static String of(Path file) throws IOException {
    Fingerprint content = new Fingerprint();
    byte[] buffer = new byte[BUFFER_BYTES];
    try (InputStream in = new FileInputStream(file.toAbsolutePath().toFile())) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        content.add(buffer, count);
      }
    }
    return content.toString();
  }

  public long checksum() {
    return first.getValue() << Integer.SIZE | second.getValue();
  }

  /** Text that can be part of a file's name. */
  @Override
  public String toString() {
    return Long.toHexString(checksum()) + "-" + Long.toHexString(length);
  }
}
