package dev.salto.spec.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.salto.runtime.Library;
import dev.salto.runtime.Program;
import dev.salto.spec.EvaluatedProgram;
import dev.salto.translator.Continuations;
import dev.salto.translator.Settings;
import dev.salto.translator.Source;
import dev.salto.translator.Translation;
import dev.salto.translator.Translator;
import dev.salto.translator.front.library.SourceInput;
import dev.salto.translator.tools.compile.CompiledClasses;
import dev.salto.translator.tools.compile.InMemoryCompiler;
import dev.salto.translator.tools.compile.JavacException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The ways to run a program. Each gives what the program printed, or what went wrong. */
final class Ways {
  /** What the evaluator gives for a program that the front end refuses. */
  static final String REFUSED = "refused: ";

  private Ways() {}

  static String evaluated(String program) {
    Library.Body body;
    try {
      body = EvaluatedProgram.of(SourceInput.text("main.scm", program));
    } catch (IllegalArgumentException e) {
      return REFUSED + e.getMessage();
    }
    return output(body);
  }

  static Collection<String> javaOf(String program) {
    return translate(program, Settings.builder()).javaSources().values();
  }

  private static Translation translate(String code, Settings.Builder settings) {
    return new Translator(settings.build()).translate(List.of(Source.text("main.scm", code)));
  }

  /** Adds the program's Java to {@code sources}, and that of its jar if it has one. */
  private static Translation translate(
      String program, Supplier<Settings.Builder> way, Map<String, String> sources, Path scratch) {
    String[] modules = program.split(ProgramGenerator.END_OF_JAR);
    // The program's captures pass through its jar's code, which minimal does not provide for.
    Settings.Builder first =
        modules.length == 2 ? way.get().continuations(Continuations.AUTO) : way.get();
    Translation translation = translate(modules[0], first);
    sources.putAll(translation.javaSources());
    if (modules.length == 2 && translation.succeeded()) {
      try {
        Path jar = Files.createTempDirectory(scratch, "jar");
        translation.writeTo(jar);
        translation = translate(modules[1], way.get().classPath(List.of(jar)));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      sources.putAll(translation.javaSources());
    }
    return translation;
  }

  /** Each program is a module of its own, but one run of javac compiles them all. */
  static List<String> translated(
      List<String> programs, UnaryOperator<Settings.Builder> way, Path scratch) {
    List<Translation> translations = new ArrayList<>();
    Map<String, String> sources = new TreeMap<>();
    for (String program : programs) {
      Supplier<Settings.Builder> settings =
          () -> way.apply(Settings.builder()).basePackage("p" + translations.size());
      translations.add(translate(program, settings, sources, scratch));
    }
    try (URLClassLoader loader =
        InMemoryCompiler.compile(sources, List.of(), List.of("-Xlint:all", "-Werror"))
            .newLoader()) {
      return translations.stream()
          .map(
              each ->
                  each.succeeded()
                      ? output(
                          CompiledClasses.program(loader, each.programClasses().get("main.scm")))
                      : each.messages().toString())
          .toList();
    } catch (JavacException e) {
      int half = programs.size() / 2;
      if (half == 0) {
        return List.of(e.getMessage());
      }
      List<String> outputs = new ArrayList<>(translated(programs.subList(0, half), way, scratch));
      outputs.addAll(translated(programs.subList(half, programs.size()), way, scratch));
      return outputs;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Guile's interpreter, which like Salto evaluates operands from left to right. */
  static String guile(String command, String program) {
    // Guile reads a file form by form, so a continuation would not include the later forms.
    String whole =
        program
                .replace("(salto bitwise)", "(srfi 60)")
                .replaceFirst("(?m)^\\(show ", "(begin (show ")
            + ")";
    try {
      Path file = Files.writeString(Files.createTempFile("differential", ".scm"), whole);
      Process process =
          new ProcessBuilder(command, "--r7rs", "--no-auto-compile", file.toString())
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      Files.delete(file);
      return output;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String output(Library.Body body) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(output, true, UTF_8);
    Program.run("main", new String[0], body, InputStream.nullInputStream(), out, out);
    return output.toString(UTF_8);
  }
}
