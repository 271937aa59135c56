package dev.salto.translator.cli;

import dev.salto.translator.Message;
import dev.salto.translator.Settings;
import dev.salto.translator.Source;
import dev.salto.translator.Translation;
import dev.salto.translator.Translator;
import dev.salto.translator.support.Observations;
import dev.salto.translator.tools.cache.CompiledProgram;
import dev.salto.translator.tools.compile.InMemoryCompiler;
import dev.salto.translator.tools.compile.JavacException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What {@code salto run} is asked to compile.
 *
 * @param command the arguments up to the program's file
 */
record RunRequest(List<String> command, Settings settings, Source source) {
  /**
   * Reads {@code run [-I DIR]... FILE [ARG]...} without picocli, which is slow to start. Null for
   * anything else, and for any mistake.
   */
  static @Nullable RunRequest ifPlain(List<String> arguments) {
    List<Path> searchPath = new ArrayList<>();
    int next = 1;
    while (next + 2 < arguments.size()
        && arguments.get(next).equals("-I")
        && names(arguments.get(next + 1), Files::isDirectory)) {
      searchPath.add(Path.of(arguments.get(next + 1)));
      next += 2;
    }
    if (next >= arguments.size()
        || !arguments.get(0).equals(RunCommand.NAME)
        || !names(arguments.get(next), Files::isRegularFile)) {
      return null;
    }
    SettingsOptions options = new SettingsOptions(searchPath);
    Source source = options.file(Path.of(arguments.get(next)));
    return new RunRequest(arguments.subList(0, next + 1), options.settings(), source);
  }

  private static boolean names(String argument, Predicate<Path> kind) {
    try {
      return !argument.startsWith("-") && kind.test(Path.of(argument));
    } catch (InvalidPathException unspellable) {
      return false;
    }
  }

  CompiledProgram compile() {
    Path file = Path.of(command.get(command.size() - 1));
    Observations observations = Observations.current();
    // The source may go by another path, below a root; then this one must still lead to it.
    observations.file(file);
    settings.searchPath().forEach(observations::file);
    settings.classPath().forEach(observations::code);
    settings.javaSourcePath().forEach(observations::code);
    Translation translation = new Translator(settings).translate(List.of(source));
    List<String> messages = new ArrayList<>();
    translation.messages().stream().map(Message::formatted).forEach(messages::add);
    String mainClass = "";
    Map<String, byte[]> classes = Map.of();
    if (!translation.programClasses().isEmpty()) {
      try {
        classes =
            InMemoryCompiler.compile(
                    translation.javaSources(), settings.classPath(), javacOptions())
                .classFiles();
        mainClass = translation.programClasses().values().iterator().next();
      } catch (JavacException rejected) {
        messages.add(Console.error(String.valueOf(rejected.getMessage())));
      }
    } else if (translation.succeeded()) {
      messages.add(Console.error(file + " holds only libraries; run a program that imports them"));
    }
    List<Path> searchPath = new ArrayList<>(settings.searchPath());
    searchPath.add(0, file.toAbsolutePath().resolveSibling(""));
    return new CompiledProgram(
        command,
        observations.inputs(),
        messages,
        mainClass,
        classes,
        translation.resources(),
        settings.classPath(),
        searchPath);
  }

  private List<String> javacOptions() {
    List<String> roots = settings.javaSourcePath().stream().map(Path::toString).toList();
    return roots.isEmpty()
        ? List.of()
        : List.of("-sourcepath", String.join(File.pathSeparator, roots));
  }
}
