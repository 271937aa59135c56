package dev.salto.benchmarks.twins;

import java.util.stream.IntStream;

/** The twin of {@code checksums.sld}. */
final class Checksums {
  private interface Step {
    int next(int state, int octet);
  }

  private static final int[] CRC_TABLE = IntStream.range(0, 256).map(Checksums::crcEntry).toArray();

  private Checksums() {}

  private static int foldBytes(Step step, int seed, byte[] bytes) {
    int state = seed;
    for (byte each : bytes) {
      state = step.next(state, each & 255);
    }
    return state;
  }

  private static int crcEntry(int octet) {
    int c = octet;
    for (int bit = 0; bit < 8; bit++) {
      c = (c & 1) != 0 ? 0xEDB88320 ^ c >>> 1 : c >>> 1;
    }
    return c;
  }

  private static int crc32(byte[] bytes) {
    return ~foldBytes((crc, octet) -> CRC_TABLE[(crc ^ octet) & 255] ^ crc >>> 8, -1, bytes);
  }

  private static int adler32(byte[] bytes) {
    int a = 1;
    int b = 0;
    for (byte each : bytes) {
      a = (a + (each & 255)) % 65521;
      b = (a + b) % 65521;
    }
    return b << 16 | a;
  }

  private static int fnv1a(byte[] bytes) {
    return foldBytes((hash, octet) -> (hash ^ octet) * 16777619, 0x811C9DC5, bytes);
  }

  private static int stir(int hash, int octet) {
    return Integer.rotateLeft(hash ^ octet, 5) + Integer.rotateLeft(hash, 13) + 0x9E3779B9;
  }

  private static byte[] message(int seed) {
    byte[] bytes = new byte[512];
    for (int i = 0; i < 512; i++) {
      bytes[i] = (byte) ((seed + i * i) % 251);
    }
    return bytes;
  }

  private static long fingerprint(byte[] bytes) {
    return Integer.toUnsignedLong(
        crc32(bytes) ^ adler32(bytes) ^ fnv1a(bytes) ^ foldBytes(Checksums::stir, 1, bytes));
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      sum = (sum + fingerprint(message(i))) % 1000003;
    }
    return sum;
  }
}
