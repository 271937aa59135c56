package dev.salto.translator.cli;

import dev.salto.translator.Source;
import dev.salto.translator.Translation;
import dev.salto.translator.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "translate", description = "Write the Java sources.")
final class TranslateCommand extends SourcesCommand {
  @Spec private @Nullable CommandSpec command;

  @Option(names = "-d", paramLabel = "DIR", description = "Where to write the Java.")
  private @Nullable Path directory;

  @Option(
      names = "--report",
      paramLabel = "DIR",
      description = "Where to write a site that shows the Scheme and the Java side by side.")
  private @Nullable Path report;

  TranslateCommand(Console console) {
    super(console);
  }

  @Override
  int execute(Translator translator, List<Source> sources) throws IOException {
    if (directory == null && report == null) {
      throw new ParameterException(
          Objects.requireNonNull(command).commandLine(), "Missing option: -d DIR or --report DIR");
    }
    Translation translation = translator.translate(sources);
    int status = console.report(translation.messages());
    if (translation.succeeded() && directory != null) {
      translation.writeTo(directory);
    }
    if (translation.succeeded() && report != null) {
      translation.writeReportTo(report);
    }
    return status;
  }
}
