package dev.salto.translator.tools.cache;

import dev.salto.translator.support.Fingerprint;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * Compiles in a second JVM. Translator and javac spend most of a short run loading classes, which
 * class-data sharing spares them. But a jar cannot choose its JVM's options, and those that suit a
 * compiler would slow the program. Nothing that this JVM prints reaches the user.
 *
 * @param mainClass writes the program of its arguments in {@link ProgramFormat}; without arguments,
 *     it loads the classes that are worth sharing
 */
public record CompilerJvm(ProgramCache cache, String mainClass) {
  /** A system property of the second JVM, which is true if it has no archive of Salto's. */
  public static final String UNSHARED = "salto.unshared";

  private static final long RETRY_MILLIS = 60 * 60 * 1000;
  private static final long ARCHIVING_SECONDS = 60;

  private static final List<String> OPTIONS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UnlockDiagnosticVMOptions",
          "-XX:TieredStopAtLevel=1",
          "-XX:+UseSerialGC",
          "-XX:-UsePerfData",
          // It runs only the classes of Salto and the JDK.
          "-XX:-BytecodeVerificationRemote",
          // A damaged archive is ignored, and should the JVM crash it leaves no files.
          "-XX:+VerifySharedSpaces",
          "-XX:+SuppressFatalErrorMessage",
          "-XX:-CreateCoredumpOnCrash",
          "-Xlog:disable",
          "-XX:+DisplayVMOutputToStderr");

  /** Options for the program's JVM, such as agents or another collector. */
  private static final List<String> OPTION_VARIABLES =
      List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

  /** Compiles and stores a program; null if this JVM has to. */
  public @Nullable CompiledProgram compile(List<String> arguments) {
    Path archive = archive();
    if (claim(archive.toFile())) {
      make(archive);
    }
    boolean shares = archive.toFile().length() > 0;
    try {
      Process process =
          start(shares ? "-XX:SharedArchiveFile=" + archive : "-D" + UNSHARED + "=true", arguments);
      byte[] answer;
      try (InputStream in = process.getInputStream()) {
        answer = in.readAllBytes();
      }
      if (shares) {
        CacheDirectory.markUsed(archive);
      }
      CompiledProgram program = ProgramFormat.decode(answer);
      if (program == null || !program.serves(arguments)) {
        return null;
      } else if (program.succeeded()) {
        cache.write(program.command(), answer);
      }
      return program;
    } catch (IOException failure) {
      return null;
    }
  }

  /** The JVM refuses an archive whose jars have another path or time. */
  private Path archive() {
    Installation installation = cache.installation();
    Fingerprint key = new Fingerprint().add(installation.fingerprint());
    for (String entry : installation.classPath().split(File.pathSeparator)) {
      key.add(entry + " " + new File(entry).lastModified());
    }
    return cache.directory().file(key + ".jsa");
  }

  /**
   * Whether this run is to make the archive. That takes seconds, so it waits until the cache has
   * outlived a run, which in a throwaway container it never does. An empty file tells other runs
   * that one is at it, or has failed lately.
   */
  private boolean claim(File archive) {
    if (archive.isFile()
        && archive.length() == 0
        && System.currentTimeMillis() - archive.lastModified() > RETRY_MILLIS) {
      CacheDirectory.discard(archive.toPath());
    }
    try {
      return !archive.exists() && !cache.directory().isEmpty() && archive.createNewFile();
    } catch (IOException unwritable) {
      return false;
    }
  }

  private void make(Path archive) {
    Path draft = cache.directory().draft();
    try {
      Process process = start("-XX:ArchiveClassesAtExit=" + draft, List.of());
      try {
        if (process.waitFor(ARCHIVING_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0) {
          cache.directory().publish(draft, archive);
        }
      } finally {
        process.destroyForcibly();
      }
    } catch (IOException unsupported) {
      // Compiling is only slower without.
    } catch (InterruptedException interrupt) {
      Thread.currentThread().interrupt();
    } finally {
      CacheDirectory.discard(draft);
    }
  }

  private Process start(String sharing, List<String> arguments) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(OPTIONS);
    command.add(sharing);
    command.add("-Xmx" + Runtime.getRuntime().maxMemory());
    for (String name : System.getProperties().stringPropertyNames()) {
      if (name.startsWith("salto.")) {
        command.add("-D" + name + "=" + System.getProperty(name));
      }
    }
    command.addAll(List.of("-cp", cache.installation().classPath(), mainClass));
    command.addAll(arguments);
    ProcessBuilder builder = new ProcessBuilder(command);
    for (String variable : OPTION_VARIABLES) {
      builder.environment().remove(variable);
    }
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    process.getOutputStream().close();
    return process;
  }
}
