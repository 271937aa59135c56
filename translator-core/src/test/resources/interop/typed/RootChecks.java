import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.runtime.Program;
import java.util.ArrayList;
import java.util.List;

public class RootChecks {
  public static void aProgramCallsJavaInTheUnnamedPackage() {
    assertThat(Program.run("root", new String[0], Root.BODY, System.in, System.out, System.err)).isZero();
    assertThat(Notes.ALL).containsExactly("from a program");
  }

  public static class Notes {
    static final List<String> ALL = new ArrayList<>();

    public static void add(String note) {
      ALL.add(note);
    }
  }
}
