package dev.salto.runtime.internal.ports;

import dev.salto.runtime.SchemeString;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import org.jspecify.annotations.Nullable;

/**
 * Standard output or standard error. Threads may share it, and each write is indivisible.
 *
 * <p>At most one such port holds unwritten bytes at any time, so output keeps its order across
 * them. A buffered port still writes each line at once unless lines come in a flood.
 */
public final class ConsoleOutput extends OutputPort {
  private static final Object LOCK = new Object();
  private static final int PROMPT_LINES_PER_PERIOD = 200;
  private static final long PERIOD_NANOS = 100_000_000;

  private static volatile @Nullable ConsoleOutput pending;

  private final OutputStream stream;
  private final boolean isBuffered;
  private long periodStart = System.nanoTime();
  private int linesInPeriod;
  private @Nullable IOException failure;

  public ConsoleOutput(OutputStream stream, boolean isBuffered) {
    super("console", Content.BOTH, stream);
    this.stream = stream;
    this.isBuffered = isBuffered;
  }

  /** An unbuffered port on whatever {@code System.out} or {@code System.err} is at the time. */
  public static ConsoleOutput system(boolean isError) {
    return new ConsoleOutput(new SystemOutput(isError), false);
  }

  /** Writes out what any console port holds. */
  public static void flushPending() {
    if (pending != null) {
      synchronized (LOCK) {
        drainPending();
      }
    }
  }

  private static void drainPending() {
    ConsoleOutput port = pending;
    if (port != null) {
      pending = null;
      port.drain();
    }
  }

  @Override
  public void writeChar(int c) {
    requireUsable();
    synchronized (LOCK) {
      begin();
      super.writeChar(c);
      end(c == '\n');
    }
  }

  @Override
  public void writeString(SchemeString text, int start, int end) {
    requireUsable();
    synchronized (LOCK) {
      begin();
      super.writeString(text, start, end);
      end(end > start && text.get(end - 1) == '\n');
    }
  }

  @Override
  public void writeString(String text) {
    requireUsable();
    synchronized (LOCK) {
      begin();
      super.writeString(text);
      end(text.endsWith("\n"));
    }
  }

  @Override
  public void writeByte(int value) {
    writeBytes(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void writeBytes(byte[] bytes, int start, int end) {
    requireUsable();
    synchronized (LOCK) {
      begin();
      super.writeBytes(bytes, start, end);
      end(false);
    }
  }

  @Override
  public void flush() {
    flushPending();
    requireUsable();
  }

  /** Leaves the stream open: it belongs to the caller. */
  @Override
  public void close() {
    synchronized (LOCK) {
      drainPending();
      markClosed();
    }
  }

  /** Errors run Scheme handlers, so they are signalled here, where the lock is not held. */
  private void requireUsable() {
    requireOpen("write");
    IOException cause = failure;
    if (cause != null) {
      failure = null;
      throw failure("write", cause);
    }
  }

  @Override
  void writeFailed(IOException cause) {
    failure = cause;
  }

  private void begin() {
    if (pending != this) {
      drainPending();
      pending = this;
    }
  }

  private void end(boolean endsLine) {
    if (!isBuffered || (endsLine && !isFlooded())) {
      drainPending();
      // A PrintStream hides its failures; without this, a program outlives a closed pipe.
      if (stream instanceof PrintStream printer && printer.checkError()) {
        failure = new IOException("the output stream is closed or full");
      }
    }
  }

  private boolean isFlooded() {
    long now = System.nanoTime();
    if (now - periodStart > PERIOD_NANOS) {
      periodStart = now;
      linesInPeriod = 0;
    }
    return ++linesInPeriod > PROMPT_LINES_PER_PERIOD;
  }

  private static final class SystemOutput extends OutputStream {
    private final boolean isError;

    SystemOutput(boolean isError) {
      this.isError = isError;
    }

    private PrintStream current() {
      return isError ? System.err : System.out;
    }

    @Override
    public void write(int value) {
      current().write(value);
    }

    @Override
    public void write(byte[] bytes, int start, int count) {
      current().write(bytes, start, count);
    }

    @Override
    public void flush() {
      current().flush();
    }
  }
}
