package dev.salto.translator.tools.cache;

import dev.salto.translator.support.Fingerprint;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Compiled programs, one for each installation, working directory and command. An entry counts only
 * while the content of all its inputs is the same. A cache that fails is as good as an empty one.
 */
public record ProgramCache(CacheDirectory directory, Installation installation) {
  /** The program of a command that ends with its file; null if it has to be compiled. */
  public @Nullable CompiledProgram find(List<String> command) {
    Path entry = entry(command);
    try (InputStream in = new FileInputStream(entry.toFile())) {
      CompiledProgram program = ProgramFormat.decode(in.readAllBytes());
      if (program == null || !program.serves(command)) {
        return null;
      }
      CacheDirectory.markUsed(entry);
      return program;
    } catch (IOException missing) {
      return null;
    }
  }

  /** Keeps a program, unless it has errors or an input has changed since it was read. */
  public void store(CompiledProgram program) {
    if (program.succeeded() && program.serves(program.command())) {
      write(program.command(), ProgramFormat.encode(program));
    }
  }

  void write(List<String> command, byte[] program) {
    Path draft = directory.draft();
    try {
      if (draft.toFile().createNewFile()) {
        try (OutputStream out = new FileOutputStream(draft.toFile())) {
          out.write(program);
        }
        directory.publish(draft, entry(command));
      }
    } catch (IOException unwritable) {
      CacheDirectory.discard(draft);
    }
  }

  private Path entry(List<String> command) {
    Fingerprint key = new Fingerprint().add(Path.of("").toAbsolutePath().toString());
    key.add(System.getProperty("sun.jnu.encoding", "")); // It decides which files can be named.
    for (String argument : command) {
      key.add(argument);
    }
    return directory.file(installation.fingerprint() + "-" + key + ".program");
  }
}
