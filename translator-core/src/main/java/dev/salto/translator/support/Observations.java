package dev.salto.translator.support;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a translation learns from outside, apart from its settings. While each input is as it
 * was, translating again would give the same result. A file is noted before it is read.
 */
public final class Observations {
  private static final Observations NONE = new Observations(() -> {});
  private static final InheritableThreadLocal<Observations> CURRENT =
      new InheritableThreadLocal<>();

  private final Runnable whenDemanding;
  private final Map<String, Input> inputs = new LinkedHashMap<>();
  private volatile boolean isRecording;
  private volatile boolean isRepeatable = true;

  /**
   * What was at a path.
   *
   * @param isCode whether the path is an entry of a class path or a Java source path
   */
  public record Input(String path, boolean isCode, String state) {
    public boolean isCurrent() {
      return state.equals(stateOf(Path.of(path), isCode));
    }
  }

  /**
   * @param whenDemanding runs before the translation does what cannot be repeated, and when its
   *     macros turn out to be slow
   */
  public Observations(Runnable whenDemanding) {
    this.whenDemanding = whenDemanding;
  }

  /** Those of this thread's translation. If nobody has asked for any, they note nothing. */
  public static Observations current() {
    Observations current = CURRENT.get();
    return current == null ? NONE : current;
  }

  /** Runs a translation, and notes what it observes. */
  public <T> T during(Supplier<T> translation) {
    CURRENT.set(this);
    isRecording = true;
    try {
      return translation.get();
    } finally {
      isRecording = false;
      CURRENT.remove();
    }
  }

  /** Notes a file that is about to be read or looked for. */
  public void file(Path file) {
    if (isRecording) {
      note(file, false);
    }
  }

  /** Notes an entry of a class path or a Java source path. */
  public void code(Path entry) {
    if (isRecording) {
      note(entry, true);
    }
  }

  private synchronized void note(Path path, boolean isCode) {
    String key = isCode + " " + path;
    if (isRepeatable && !inputs.containsKey(key)) {
      String state = stateOf(path, isCode);
      if (state == null) {
        unrepeatable();
      } else {
        inputs.put(key, new Input(path.toString(), isCode, state));
      }
    }
  }

  private static @Nullable String stateOf(Path path, boolean isCode) {
    return isCode ? FileStates.ofCode(path) : FileStates.ofFile(path);
  }

  /** Notes that the translation is about to have an effect, or to read what no file holds. */
  public void unrepeatable() {
    if (isRecording) {
      isRepeatable = false;
      whenDemanding.run();
    }
  }

  /** Notes that macros have been at work for a long while. */
  public void slowMacros() {
    whenDemanding.run();
  }

  public boolean isRepeatable() {
    return isRepeatable;
  }

  public synchronized List<Input> inputs() {
    return List.copyOf(inputs.values());
  }
}
