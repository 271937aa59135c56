package dev.salto.translator.cli;

import dev.salto.translator.Source;
import dev.salto.translator.Translator;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "check", description = "Report errors and warnings, and write nothing.")
final class CheckCommand extends SourcesCommand {
  CheckCommand(Console console) {
    super(console);
  }

  @Override
  int execute(Translator translator, List<Source> sources) {
    return console.report(translator.translate(sources).messages());
  }
}
