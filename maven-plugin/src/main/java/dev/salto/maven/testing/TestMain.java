package dev.salto.maven.testing;

import dev.salto.runtime.Calls;
import dev.salto.runtime.Library;
import dev.salto.runtime.Program;
import dev.salto.runtime.Special;
import java.util.ArrayList;
import java.util.List;

/** What a test's JVM runs. It may use nothing but the Salto runtime. */
public final class TestMain {
  private TestMain() {}

  /**
   * Runs programs one after another, as if they were one.
   *
   * @param args the name for {@code command-line}, then the programs' classes
   */
  public static void main(String[] args) throws ReflectiveOperationException {
    List<Library.Body> bodies = new ArrayList<>();
    for (String className : List.of(args).subList(1, args.length)) {
      bodies.add((Library.Body) Class.forName(className).getField("BODY").get(null));
    }
    Library.Body all =
        stack -> {
          bodies.forEach(body -> Calls.results(stack, body.run(stack)));
          return Special.UNSPECIFIED;
        };
    System.exit(Program.run(args[0], new String[0], all, System.in, System.out, System.err));
  }
}
