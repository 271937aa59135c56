package dev.salto.translator.cli;

import dev.salto.translator.Translator;
import dev.salto.translator.model.diagnostic.Failures;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.HelpCommand;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.TypeConversionException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Parses the arguments, and runs the command that they name. */
@Command(
    name = "salto",
    description = "Translates Scheme to Java source.",
    mixinStandardHelpOptions = true,
    versionProvider = Commands.class,
    scope = ScopeType.INHERIT)
final class Commands implements IVersionProvider {
  private Commands() {}

  static int execute(Console console, ToIntFunction<RunRequest> runner, String... args) {
    CommandLine run = new CommandLine(new RunCommand(List.of(args), runner));
    CommandLine salto =
        new CommandLine(new Commands())
            .addSubcommand(run)
            .addSubcommand(new TranslateCommand(console))
            .addSubcommand(new CheckCommand(console))
            .addSubcommand(new ExpandCommand(console))
            .addSubcommand(new ReplCommand(console))
            .addSubcommand(new HelpCommand())
            .registerConverter(Path.class, Commands::path)
            .setOut(console.outWriter())
            .setErr(console.errWriter())
            .setExpandAtFiles(false)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setParameterExceptionHandler((e, arguments) -> explainUsage(e))
            .setExecutionExceptionHandler(
                (e, command, parsed) -> console.fail(Failures.describe(e)));
    run.setStopAtPositional(true);
    return salto.execute(args);
  }

  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException e) {
      throw new TypeConversionException(Failures.describe(e));
    }
  }

  private static int explainUsage(ParameterException wrong) {
    CommandLine command = wrong.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("salto: error: " + wrong.getMessage());
    UnmatchedArgumentException.printSuggestions(wrong, err);
    if (command.getParent() == null) {
      command.usage(err);
    } else {
      err.println("See 'salto " + command.getCommandName() + " --help'.");
    }
    return Main.WRONG_USAGE;
  }

  @Override
  public String[] getVersion() {
    return new String[] {"Salto " + Translator.version()};
  }
}
