package dev.salto.translator.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.ToIntFunction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
    name = RunCommand.NAME,
    description = "Translate a program, compile it and run it.",
    footer = {
      "",
      "Compiled programs are kept in $XDG_CACHE_HOME/salto, by default ~/.cache/salto.",
      "SALTO_CACHE_DIR names another directory; SALTO_CACHE=off keeps nothing."
    })
final class RunCommand implements Callable<Integer> {
  static final String NAME = "run";

  private final List<String> commandLine;
  private final ToIntFunction<RunRequest> action;

  @Mixin private SettingsOptions options = new SettingsOptions();

  @Parameters(index = "0", paramLabel = "FILE", description = "The program.")
  private Path file = Path.of("");

  @Parameters(index = "1..*", paramLabel = "ARG", description = "Passed to it untouched.")
  private List<String> arguments = new ArrayList<>();

  RunCommand(List<String> commandLine, ToIntFunction<RunRequest> action) {
    this.commandLine = commandLine;
    this.action = action;
  }

  @Override
  public Integer call() {
    List<String> command = commandLine.subList(0, commandLine.size() - arguments.size());
    return action.applyAsInt(new RunRequest(command, options.settings(), options.file(file)));
  }
}
