package dev.salto.translator.cli;

import dev.salto.runtime.Library;
import dev.salto.runtime.Program;
import dev.salto.translator.eval.session.EvalSession;
import dev.salto.translator.support.Observations;
import dev.salto.translator.tools.cache.CompiledProgram;
import dev.salto.translator.tools.cache.ProgramCache;
import dev.salto.translator.tools.compile.CompiledClasses;
import java.nio.file.Path;
import java.util.List;

/** Starts programs, and leaves other commands to picocli. Its methods give the exit status. */
record Launcher(Console console, Shortcuts shortcuts, List<String> arguments) {
  /** Does what the arguments ask for, by the quickest way that can. */
  int execute() {
    CompiledProgram program = shortcuts.find(arguments);
    if (program != null) {
      return run(program);
    }
    RunRequest plain = RunRequest.ifPlain(arguments);
    return plain != null
        ? compileAndRun(plain)
        : Commands.execute(console, this::compileAndRun, arguments.toArray(new String[0]));
  }

  private int compileAndRun(RunRequest request) {
    ProgramCache cache = shortcuts.cache();
    if (cache == null) {
      return run(request.compile());
    }
    Observations observations = new Observations(() -> {});
    CompiledProgram program = observations.during(request::compile);
    if (observations.isRepeatable()) {
      cache.store(program);
    }
    return run(program);
  }

  private int run(CompiledProgram program) {
    for (String message : program.messages()) {
      console.errWriter().println(message);
    }
    if (!program.succeeded()) {
      return Main.FAULT;
    }
    ClassLoader loader =
        new CompiledClasses(program.classes(), program.classPath()).newLoader(program.resources());
    Thread.currentThread().setContextClassLoader(loader);
    Library.Body body = CompiledClasses.program(loader, program.mainClass());
    int own = program.command().size();
    String name = Path.of(arguments.get(own - 1)).toString();
    String[] args = arguments.subList(own, arguments.size()).toArray(new String[0]);
    return EvalSession.forProgram(loader, program.resources(), program.searchPath())
        .during(() -> Program.run(name, args, body, console.in(), console.out(), console.err()));
  }
}
