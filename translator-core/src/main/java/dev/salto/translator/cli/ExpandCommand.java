package dev.salto.translator.cli;

import dev.salto.translator.ExpandedCode;
import dev.salto.translator.Source;
import dev.salto.translator.Translator;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import picocli.CommandLine.Command;

@Command(name = "expand", description = "Print the code with its macros expanded.")
final class ExpandCommand extends SourcesCommand {
  ExpandCommand(Console console) {
    super(console);
  }

  @Override
  int execute(Translator translator, List<Source> sources) throws IOException {
    ExpandedCode expanded = translator.expand(sources);
    console.out().write(expanded.text().getBytes(StandardCharsets.UTF_8));
    if (console.out().checkError()) {
      return console.fail("the standard output is closed or full");
    }
    return console.report(expanded.messages());
  }
}
