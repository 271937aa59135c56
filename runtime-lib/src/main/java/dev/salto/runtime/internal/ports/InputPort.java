package dev.salto.runtime.internal.ports;

import dev.salto.runtime.SchemeString;
import dev.salto.runtime.Special;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** A port that reads from a stream or from memory. Malformed UTF-8 reads as U+FFFD. */
public class InputPort extends Port {
  /** What the reading methods give at the end of the input. */
  public static final int END = -1;

  private static final int REPLACEMENT = 0xfffd;

  private final @Nullable InputStream source;
  private final byte[] buffer;
  private int position;
  private int limit;
  private int discardedLines;

  /** The length in bytes of the character that {@link #decode} last found. */
  private int width;

  /** A terminal reports its end only once, so a peek has to leave it for the next read. */
  private boolean hasPeekedEnd;

  /** Whether {@code read} has met {@code #!fold-case}. */
  boolean foldsCase;

  /** A port that reads {@code bytes}, which it keeps. */
  public InputPort(String name, Content content, byte[] bytes) {
    super(name, content);
    this.source = null;
    this.buffer = bytes;
    this.limit = bytes.length;
  }

  public InputPort(String name, Content content, InputStream source) {
    super(name, content);
    this.source = source;
    this.buffer = new byte[BUFFER_SIZE];
  }

  public int readByte() {
    return position < limit || fill(1) ? buffer[position++] & 0xff : takeEnd();
  }

  public int peekByte() {
    return position < limit || fill(1) ? buffer[position] & 0xff : END;
  }

  /** Reads until the range is full or the input ends, and counts the bytes. */
  public int readBytes(byte[] target, int start, int end) {
    requireOpen("read");
    int next = start;
    while (next < end && (position < limit || fill(1))) {
      int count = Math.min(end - next, limit - position);
      System.arraycopy(buffer, position, target, next, count);
      position += count;
      next += count;
    }
    if (next == start && start < end) {
      takeEnd();
    }
    return next - start;
  }

  public int readChar() {
    int at = position;
    if (at < limit) {
      int ascii = buffer[at];
      if (ascii >= 0) {
        position = at + 1;
        return ascii;
      }
    }
    return readDecoded();
  }

  public int peekChar() {
    int at = position;
    return at < limit && buffer[at] >= 0 ? buffer[at] : decode();
  }

  /** The next line without its ending (LF, CR or CR LF), or the end-of-file object. */
  public Object readLine() {
    int end = position;
    while (end < limit && buffer[end] >= 0 && buffer[end] != '\n' && buffer[end] != '\r') {
      end++;
    }
    int next = afterLineEnding(end);
    if (next <= position) {
      return readLineByCharacter();
    }
    SchemeString line = SchemeString.ofLatin1(buffer, position, end);
    position = next;
    return line;
  }

  /** Where the next line starts, if the buffer shows that one ends here; otherwise negative. */
  private int afterLineEnding(int end) {
    if (end == limit) {
      return source == null ? end : -1;
    }
    int feed = buffer[end] == '\r' ? end + 1 : end;
    return feed < limit && buffer[feed] == '\n' ? feed + 1 : -1;
  }

  private Object readLineByCharacter() {
    int c = readChar();
    if (c == END) {
      return Special.EOF;
    }
    StringBuilder line = new StringBuilder();
    while (c != '\n' && c != '\r') {
      line.appendCodePoint(c);
      c = peekChar() == END ? '\n' : readChar();
    }
    if (c == '\r' && peekChar() == '\n') {
      readChar();
    }
    return SchemeString.of(line.toString());
  }

  /** Whether the next read will not wait. */
  public boolean isReady() {
    requireOpen("read");
    try {
      return position < limit
          || hasPeekedEnd
          || !mayWait()
          || source == null
          || source.available() > 0;
    } catch (IOException e) {
      throw failure("read", e);
    }
  }

  /** Whether reading may wait for someone to supply input. */
  boolean mayWait() {
    return false;
  }

  private int readDecoded() {
    int c = decode();
    if (c == END) {
      return takeEnd();
    }
    position += width;
    return c;
  }

  private int takeEnd() {
    hasPeekedEnd = false;
    return END;
  }

  private int decode() {
    if (position >= limit && !fill(1)) {
      return END;
    }
    int lead = buffer[position] & 0xff;
    width = 1;
    if (lead < 0x80) {
      return lead;
    } else if (lead < 0xc2 || lead > 0xf4) {
      return REPLACEMENT;
    }
    int length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
    int c = lead & (0x7f >> length);
    for (; width < length; width++) {
      if (!fill(width + 1) || (buffer[position + width] & 0xc0) != 0x80) {
        return REPLACEMENT;
      }
      c = c << 6 | buffer[position + width] & 0x3f;
    }
    return Utf8.isEncodedIn(c, length) ? c : REPLACEMENT;
  }

  /** Tries to have {@code count} unread bytes in the buffer. */
  private boolean fill(int count) {
    requireOpen("read");
    while (limit - position < count) {
      if (source == null || hasPeekedEnd) {
        return false;
      }
      beforeRefill();
      System.arraycopy(buffer, position, buffer, 0, limit - position);
      limit -= position;
      position = 0;
      try {
        int added = source.read(buffer, limit, buffer.length - limit);
        hasPeekedEnd = added < 0;
        limit += Math.max(added, 0);
      } catch (IOException e) {
        throw failure("read", e);
      }
    }
    return true;
  }

  private void beforeRefill() {
    if (isTextual) {
      discardedLines += linesRead();
    }
    if (mayWait()) {
      ConsoleOutput.flushPending();
    }
  }

  private int linesRead() {
    int lines = 0;
    for (int i = 0; i < position; i++) {
      lines += buffer[i] == '\n' ? 1 : 0;
    }
    return lines;
  }

  /** The port's name and current line, for messages. */
  String location() {
    return name + ":" + (discardedLines + linesRead() + 1);
  }

  @Override
  public void close() {
    isOpen = false;
    limit = position;
    try {
      if (source != null && !mayWait()) {
        source.close();
      }
    } catch (IOException e) {
      throw failure("close-port", e);
    }
  }

  @Override
  public String toString() {
    return describe("input");
  }
}
