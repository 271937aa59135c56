package dev.salto.translator.cli;

import dev.salto.translator.Continuations;
import dev.salto.translator.Settings;
import dev.salto.translator.Source;
import dev.salto.translator.Translator;
import java.io.File;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The options that every command takes. */
final class SettingsOptions {
  private enum Unbound {
    ERROR,
    WARN
  }

  @Spec(Spec.Target.MIXEE)
  private @Nullable CommandSpec command;

  @Option(names = "-I", paramLabel = "DIR", description = "Look for libraries in DIR too.")
  private List<Path> searchPath = new ArrayList<>();

  @Option(
      names = {"-cp", "--class-path"},
      paramLabel = "PATH",
      description = "Jars and class directories with translated libraries and Java classes.")
  private List<String> classPath = new ArrayList<>();

  @Option(
      names = "--source-path",
      paramLabel = "PATH",
      description = "Directories with the Java sources that the Scheme calls.")
  private List<String> javaSourcePath = new ArrayList<>();

  @Option(
      names = {"-D", "--feature"},
      paramLabel = "NAME",
      description = "Add a feature for cond-expand.")
  private List<String> features = new ArrayList<>();

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of the sources (default: UTF-8).")
  private String encoding = "UTF-8";

  @Option(
      names = "--base-package",
      paramLabel = "NAME",
      description = "A Java package to put the generated classes under.")
  private String basePackage = "";

  @Option(
      names = "--continuations",
      paramLabel = "minimal|auto|full",
      description =
          "Make code resumable only where its own call/cc can reach, throughout a module that has one (default), or always.")
  private Continuations continuations = Continuations.AUTO;

  @Option(names = "--no-optimize", description = "Turn the optimisations off.")
  private boolean noOptimize;

  @Option(names = "--interruptible", description = "Let Thread.interrupt stop the code.")
  private boolean interruptible;

  @Option(
      names = "--unbound",
      paramLabel = "error|warn",
      description = "Refuse an unbound variable (default), or warn and fail when it is reached.")
  private Unbound unbound = Unbound.ERROR;

  @Option(names = "--warnings-as-errors", description = "Fail on a warning.")
  private boolean warningsAsErrors;

  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      description = "Change a limit on the size of the input.")
  private Map<String, Long> limits = new LinkedHashMap<>();

  SettingsOptions() {}

  /** The defaults, with directories that exist. */
  SettingsOptions(List<Path> searchPath) {
    this.searchPath = searchPath;
  }

  Translator translator() {
    return new Translator(settings());
  }

  Settings settings() {
    for (Path directory : searchPath) {
      if (!Files.isDirectory(directory)) {
        throw wrongUsage("-I " + directory + ": no such directory");
      }
    }
    try {
      Settings.Builder builder =
          Settings.builder()
              .searchPath(searchPath)
              .classPath(existingEntries(classPath))
              .javaSourcePath(existingEntries(javaSourcePath))
              .features(features)
              .encoding(charset())
              .basePackage(basePackage)
              .continuations(continuations)
              .optimize(!noOptimize)
              .interruptible(interruptible)
              .unboundAsWarnings(unbound == Unbound.WARN)
              .warningsAsErrors(warningsAsErrors);
      limits.forEach(builder::limit);
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw wrongUsage(String.valueOf(e.getMessage()));
    }
  }

  private List<Path> existingEntries(List<String> paths) {
    return paths.stream()
        .flatMap(entries -> List.of(entries.split(File.pathSeparator)).stream())
        .map(entry -> existing(Path.of(entry)))
        .toList();
  }

  private Charset charset() {
    try {
      return Charset.forName(encoding);
    } catch (IllegalArgumentException e) {
      throw wrongUsage("unknown encoding " + encoding);
    }
  }

  /** The sources that the arguments name: each a file, or a source root. */
  List<Source> sources(List<Path> paths) throws IOException {
    List<Source> sources = new ArrayList<>();
    for (Path path : paths) {
      List<Source> found = Files.isDirectory(path) ? Source.directory(path) : List.of(file(path));
      if (found.isEmpty()) {
        throw wrongUsage(path + ": no .scm or .sld files in this directory");
      }
      sources.addAll(found);
    }
    return sources;
  }

  /** One file. Its root is the first {@code -I} directory that holds it, or else its own. */
  Source file(Path file) {
    if (Files.isDirectory(existing(file))) {
      throw wrongUsage(file + ": expected a file, but this is a directory");
    }
    Path absolute = file.toAbsolutePath().normalize();
    for (Path root : searchPath) {
      Path absoluteRoot = root.toAbsolutePath().normalize();
      if (absolute.startsWith(absoluteRoot)) {
        return Source.file(root, root.resolve(absoluteRoot.relativize(absolute)));
      }
    }
    return Source.file(file);
  }

  private Path existing(Path path) {
    if (!Files.exists(path)) {
      throw wrongUsage(path + ": no such file or directory");
    }
    return path;
  }

  private ParameterException wrongUsage(String message) {
    return new ParameterException(Objects.requireNonNull(command).commandLine(), message);
  }
}
