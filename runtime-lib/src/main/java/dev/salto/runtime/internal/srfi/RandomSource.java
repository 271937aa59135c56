package dev.salto.runtime.internal.srfi;

import java.math.BigInteger;
import java.util.SplittableRandom;

/**
 * Blackman and Vigna's generator xoshiro256++. The JDK has it too, but does not let its state be
 * read and restored, as SRFI 27 requires.
 */
final class RandomSource {
  static final int STATE_WORDS = 4;

  private final long[] state = new long[STATE_WORDS];

  RandomSource() {
    seed(new byte[0]);
  }

  synchronized long[] state() {
    return state.clone();
  }

  synchronized void restore(long[] words) {
    System.arraycopy(words, 0, state, 0, STATE_WORDS);
  }

  /** Derives the whole state from the bytes, through a scrambler with no visible regularities. */
  synchronized void seed(byte[] bytes) {
    for (int word = 0; word < STATE_WORDS; word++) {
      long mixed = new SplittableRandom(word).nextLong();
      for (byte next : bytes) {
        mixed = new SplittableRandom(mixed ^ next).nextLong();
      }
      state[word] = mixed;
    }
  }

  synchronized long nextLong() {
    long result = Long.rotateLeft(state[0] + state[3], 23) + state[0];
    long shifted = state[1] << 17;
    state[2] ^= state[0];
    state[3] ^= state[1];
    state[1] ^= state[2];
    state[0] ^= state[3];
    state[2] ^= shifted;
    state[3] = Long.rotateLeft(state[3], 45);
    return result;
  }

  /** Draws just enough bits, and draws again if they are too large, so that there is no bias. */
  long nextBelow(long limit) {
    int spareBits = Long.numberOfLeadingZeros((limit - 1) | 1);
    long drawn;
    do {
      drawn = nextLong() >>> spareBits;
    } while (drawn >= limit);
    return drawn;
  }

  BigInteger nextBelow(BigInteger limit) {
    byte[] bytes = new byte[limit.bitLength() / Byte.SIZE + 1];
    BigInteger drawn;
    do {
      for (int i = 0; i < bytes.length; i++) {
        bytes[i] = (byte) nextLong();
      }
      drawn = new BigInteger(1, bytes).shiftRight(bytes.length * Byte.SIZE - limit.bitLength());
    } while (drawn.compareTo(limit) >= 0);
    return drawn;
  }

  @Override
  public String toString() {
    return "#<random-source>";
  }
}
