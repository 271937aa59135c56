package dev.salto.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The command line of the benchmarks. */
@CommandLine.Command(
    name = "samples/benchmarks/run",
    description = "Times Salto beside other systems, and checks the answers.",
    sortOptions = false)
public final class Benchmarks implements Callable<Integer> {
  private static final List<String> PARTS =
      List.of(
          "programs",
          "everyday",
          "loops",
          "startup",
          "script",
          "typed-call",
          "memory",
          "translation",
          "growth",
          "interruptible",
          "cancel",
          "depth",
          "soak");

  @Parameters(
      paramLabel = "PART",
      defaultValue = "programs",
      description =
          "Of programs, everyday, loops, startup, script, typed-call, memory, translation, growth,"
              + " interruptible, cancel, depth and soak; or all."
              + " Default: ${DEFAULT-VALUE}.")
  private List<String> parts = new ArrayList<>();

  @Option(
      names = "--programs",
      split = ",",
      paramLabel = "NAME",
      description =
          "Files in the programs or everyday folder, without the extension. Default: all.")
  private List<String> programNames = new ArrayList<>();

  @Option(
      names = "--systems",
      split = ",",
      paramLabel = "NAME",
      defaultValue = "salto,kawa,kawa-tailcalls,chez",
      description =
          "Of salto, salto-unoptimized, kawa, kawa-tailcalls and chez."
              + " Default: ${DEFAULT-VALUE}.")
  private List<String> systemNames = new ArrayList<>();

  @Option(
      names = "--jdk",
      paramLabel = "DIR",
      description = "The JDK that runs Salto's and Kawa's code. Default: the java on the PATH.")
  private Path jdk = Path.of(System.getProperty("java.home"));

  @Option(names = "--jvm-option", paramLabel = "OPTION", description = "For every measured JVM.")
  private List<String> jvmOptions = new ArrayList<>();

  @Option(
      names = "--runs",
      paramLabel = "N",
      description = "The median of so many runs is shown. Default: ${DEFAULT-VALUE}.")
  private int runs = 3;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "For one run. Default: ${DEFAULT-VALUE}.")
  private int timeout = 120;

  @Option(names = "--small", description = "Use small inputs, to see that everything works.")
  private boolean small;

  @Option(names = "--large", description = "Give the programs about ten times the work.")
  private boolean large;

  @Option(names = "--help", usageHelp = true, description = "Show this text.")
  private boolean help;

  public static void main(String[] arguments) {
    System.exit(
        new CommandLine(new Benchmarks())
            .setExecutionExceptionHandler(Benchmarks::explain)
            .execute(arguments));
  }

  private static int explain(Exception e, CommandLine command, CommandLine.ParseResult parsed)
      throws Exception {
    if (!(e instanceof RunFailure || e instanceof IllegalArgumentException)) {
      throw e;
    }
    command.getErr().println("error: " + e.getMessage());
    return e instanceof RunFailure ? CommandLine.ExitCode.SOFTWARE : CommandLine.ExitCode.USAGE;
  }

  @Override
  public Integer call() throws IOException {
    Path home = Path.of(System.getProperty("benchmarks.home", "."));
    Bench bench =
        new Bench(home, jdk, jvmOptions, runs, new Processes(Duration.ofSeconds(timeout)), size());
    List<String> chosen = parts.contains("all") ? allParts() : parts;
    if (!PARTS.containsAll(chosen)) {
      throw new IllegalArgumentException("the parts are " + PARTS + ", not " + chosen);
    }
    System.out.println(bench.describe());
    boolean allRight = true;
    for (String part : chosen) {
      allRight &= run(part, bench);
    }
    return allRight ? 0 : 1;
  }

  /** With {@code all}, the names of programs are those of the programs folder. */
  private List<String> allParts() {
    return PARTS.stream()
        .filter(part -> programNames.isEmpty() || !part.equals("everyday"))
        .toList();
  }

  private Size size() {
    if (small && large) {
      throw new IllegalArgumentException("--small and --large exclude each other");
    }
    return small ? Size.SMALL : large ? Size.LARGE : Size.NORMAL;
  }

  /** Returns whether Salto gave every answer. */
  private boolean run(String part, Bench bench) throws IOException {
    Comparisons comparisons = new Comparisons(bench, systemNames, programNames);
    boolean allRight = true;
    switch (part) {
      case "programs" -> allRight = comparisons.programs();
      case "everyday" -> allRight = new Everyday(bench).print(systemNames, programNames);
      case "loops" -> allRight = comparisons.loops();
      case "startup" -> allRight = comparisons.startup();
      case "script" -> new ScriptStart(bench).print();
      case "memory" -> allRight = comparisons.memory();
      case "interruptible" -> allRight = comparisons.interruptible();
      case "cancel" -> new Hosting(bench).run("CancelDelay");
      case "depth" -> new Hosting(bench).run("DepthCost");
      case "soak" ->
          new Hosting(bench.withJvmOption("-Dsalto.maxStackMemory=512m").withJvmOption("-Xmx256m"))
              .run("Soak");
      case "typed-call" -> new TypedCall(bench).print();
      case "translation" -> new TranslationCost(bench).printAgainstJavac();
      default -> new TranslationCost(bench).printGrowth();
    }
    return allRight;
  }
}
