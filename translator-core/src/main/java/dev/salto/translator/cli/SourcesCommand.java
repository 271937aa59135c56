package dev.salto.translator.cli;

import dev.salto.translator.Source;
import dev.salto.translator.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A command that works on any number of files and directories. */
abstract class SourcesCommand implements Callable<Integer> {
  final Console console;

  @Mixin private SettingsOptions options = new SettingsOptions();

  @Parameters(
      paramLabel = "FILE_OR_DIR",
      arity = "1..*",
      description = "A Scheme file, or a source root with .scm and .sld files below it.")
  private List<Path> paths = new ArrayList<>();

  SourcesCommand(Console console) {
    this.console = console;
  }

  @Override
  public final Integer call() throws IOException {
    return execute(options.translator(), options.sources(paths));
  }

  /** Does the work, and gives the exit status. */
  abstract int execute(Translator translator, List<Source> sources) throws IOException;
}
