package dev.salto.runtime.internal.ports;

import dev.salto.runtime.Errors;
import dev.salto.runtime.SchemeString;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A port that writes to a stream, or collects its output in memory. */
public class OutputPort extends Port {
  private static final int MAX_COLLECTED = Integer.MAX_VALUE - 16;

  private final @Nullable OutputStream sink;
  private byte[] buffer;
  private int position;

  /** The buffer's length; zero once closed, so that the fast paths need no other test. */
  private int limit;

  /** Whether each character so far took one byte. */
  private boolean isAscii = true;

  @Nullable OpenFiles tracker;

  /** A port that collects its output. */
  public OutputPort(String name, Content content) {
    this(name, content, null, 32);
  }

  public OutputPort(String name, Content content, OutputStream sink) {
    this(name, content, sink, BUFFER_SIZE);
  }

  private OutputPort(String name, Content content, @Nullable OutputStream sink, int capacity) {
    super(name, content);
    this.sink = sink;
    this.buffer = new byte[capacity];
    this.limit = capacity;
  }

  public void writeChar(int c) {
    put(c);
  }

  public void writeString(SchemeString text, int start, int end) {
    requireOpen("write");
    int next = start;
    while (next < end) {
      next = putAscii(text, next, end);
      if (next < end) {
        putEncoded(text.get(next++));
      }
    }
  }

  /** Stops at the first character that is not ASCII or has no room, and gives its index. */
  private int putAscii(SchemeString text, int start, int end) {
    byte[] bytes = buffer;
    int offset = position - start;
    int stop = start + Math.min(end - start, limit - position);
    int next = start;
    for (; next < stop; next++) {
      int c = text.get(next);
      if (c >= 0x80) {
        break;
      }
      bytes[offset + next] = (byte) c;
    }
    position = offset + next;
    return next;
  }

  public void writeString(String text) {
    requireOpen("write");
    for (int i = 0; i < text.length(); ) {
      int c = text.codePointAt(i);
      i += Character.charCount(c);
      put(c);
    }
  }

  public void writeByte(int value) {
    if (position >= limit) {
      makeRoom();
    }
    buffer[position++] = (byte) value;
  }

  public void writeBytes(byte[] bytes, int start, int end) {
    requireOpen("write");
    for (int next = start; next < end; ) {
      if (position >= limit) {
        makeRoom();
      }
      int count = Math.min(end - next, limit - position);
      System.arraycopy(bytes, next, buffer, position, count);
      position += count;
      next += count;
    }
  }

  private void put(int c) {
    int at = position;
    if (c < 0x80 && at < limit) {
      buffer[at] = (byte) c;
      position = at + 1;
    } else {
      putEncoded(c);
    }
  }

  private void putEncoded(int c) {
    if (limit - position < Utf8.MAX_LENGTH) {
      makeRoom();
    }
    isAscii &= c < 0x80;
    position = Utf8.encode(c, buffer, position);
  }

  private void makeRoom() {
    requireOpen("write");
    if (sink != null) {
      drain();
    } else if (limit == MAX_COLLECTED) {
      throw Errors.restriction("write", "the port cannot hold more than 2 GB", this);
    } else {
      limit = (int) Math.min(2L * limit + 64, MAX_COLLECTED);
      buffer = Arrays.copyOf(buffer, limit);
    }
  }

  public void flush() {
    requireOpen("flush-output-port");
    drain();
  }

  final void drain() {
    if (sink == null || position == 0) {
      return;
    }
    int count = position;
    position = 0;
    try {
      sink.write(buffer, 0, count);
      sink.flush();
    } catch (IOException e) {
      writeFailed(e);
    }
  }

  void writeFailed(IOException cause) {
    throw failure("write", cause);
  }

  /** Whether the port collects its output in memory. */
  public final boolean collects() {
    return sink == null;
  }

  public final byte[] collectedBytes() {
    return Arrays.copyOf(buffer, position);
  }

  public final SchemeString collectedText() {
    return isAscii
        ? SchemeString.ofLatin1(buffer, 0, position)
        : SchemeString.of(new String(buffer, 0, position, StandardCharsets.UTF_8));
  }

  @Override
  public void close() {
    if (!isOpen) {
      return;
    }
    markClosed();
    if (tracker != null) {
      tracker.remove(this);
    }
    if (sink != null) {
      try (sink) {
        sink.write(buffer, 0, position);
      } catch (IOException e) {
        throw failure("close-port", e);
      }
    }
  }

  final void markClosed() {
    isOpen = false;
    limit = 0;
  }

  @Override
  public String toString() {
    return describe("output");
  }
}
