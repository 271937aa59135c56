package dev.salto.translator.cli;

import dev.salto.translator.tools.cache.CacheDirectory;
import dev.salto.translator.tools.cache.CompiledProgram;
import dev.salto.translator.tools.cache.CompilerJvm;
import dev.salto.translator.tools.cache.Installation;
import dev.salto.translator.tools.cache.ProgramCache;
import dev.salto.translator.tools.compile.InMemoryCompiler;
import java.io.File;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The ways to get a compiled program without loading picocli, the translator or javac. */
record Shortcuts(@Nullable ProgramCache cache, @Nullable CompilerJvm compiler) {
  static final Shortcuts NONE = new Shortcuts(null, null);

  /** Those that the environment's variables allow. */
  static Shortcuts in(Map<String, String> environment) {
    CacheDirectory directory =
        InMemoryCompiler.hasJavac() ? CacheDirectory.open(environment) : null;
    Installation installation = directory == null ? null : Installation.current();
    if (directory == null || installation == null) {
      return NONE;
    }
    ProgramCache cache = new ProgramCache(directory, installation);
    boolean wantsTraces = Boolean.getBoolean("salto.debug");
    return new Shortcuts(
        cache, wantsTraces ? null : new CompilerJvm(cache, CompilerMain.class.getName()));
  }

  /**
   * The program that a command line asks for, or null. Any argument that names a file may be the
   * program's. Only the right one can be in the cache, since all after it belong to the program.
   */
  @Nullable CompiledProgram find(List<String> arguments) {
    List<String> command = List.of();
    for (int i = 1; cache != null && i < arguments.size(); i++) {
      if (new File(arguments.get(i)).isFile()) {
        command = arguments.subList(0, i + 1);
        CompiledProgram program = cache.find(command);
        if (program != null) {
          return program;
        } else if (!arguments.get(i - 1).startsWith("-") && !arguments.get(i).startsWith("-")) {
          break; // It is no option, nor the value of one.
        }
      }
    }
    return compiler == null || command.isEmpty() ? null : compiler.compile(command);
  }
}
