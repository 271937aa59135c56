package dev.salto.translator.cli;

import dev.salto.translator.Source;
import dev.salto.translator.Translation;
import dev.salto.translator.Translator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "translate", description = "Write the Java sources.")
final class TranslateCommand extends SourcesCommand {
  @Option(names = "-d", paramLabel = "DIR", required = true, description = "Where to write.")
  private Path directory = Path.of("");

  TranslateCommand(Console console) {
    super(console);
  }

  @Override
  int execute(Translator translator, List<Source> sources) throws IOException {
    Translation translation = translator.translate(sources);
    int status = console.report(translation.messages());
    if (translation.succeeded()) {
      translation.writeTo(directory);
    }
    return status;
  }
}
