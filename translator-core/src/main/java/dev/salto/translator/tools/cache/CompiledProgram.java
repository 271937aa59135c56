package dev.salto.translator.tools.cache;

import dev.salto.translator.support.Observations.Input;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/**
 * All that {@code salto run} needs once it has translated and compiled.
 *
 * @param command the arguments that were Salto's own; the last is the program's file
 * @param inputs what the result depends on
 * @param messages the warnings and errors, as they are printed
 * @param mainClass empty after an error
 * @param searchPath where {@code eval} looks for libraries
 */
public record CompiledProgram(
    List<String> command,
    List<Input> inputs,
    List<String> messages,
    String mainClass,
    Map<String, byte[]> classes,
    Map<String, String> resources,
    List<Path> classPath,
    List<Path> searchPath) {

  public boolean succeeded() {
    return !mainClass.isEmpty();
  }

  /** Whether compiling for a command line with these arguments would now give just this. */
  boolean serves(List<String> arguments) {
    if (command.size() > arguments.size()
        || !command.equals(arguments.subList(0, command.size()))) {
      return false;
    }
    for (Input input : inputs) {
      if (!input.isCurrent()) {
        return false;
      }
    }
    return true;
  }
}
