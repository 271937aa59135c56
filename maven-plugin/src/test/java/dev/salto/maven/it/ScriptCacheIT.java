package dev.salto.maven.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code salto run} as users start it, with its second JVM and its class-data archive. */
class ScriptCacheIT {
  private static final String[] RUN = {"-jar", Checkout.COMMAND_LINE, "run", "main.scm"};

  @Test
  void printsOnlyWhatTheScriptAndItsMacrosDo(@TempDir Path root) throws Exception {
    Project project = new Project(root);
    // Any earlier entry shows that the cache lasts, and so is worth an archive.
    project.java(RUN[0], RUN[1], RUN[2], "missing.scm").failure();
    File cache = root.resolve(".cache/run").toFile();
    Files.createFile(cache.toPath().resolve("salto-earlier.program"));

    assertThat(project.write("main.scm", "(display 1)").java(RUN)).isEqualTo(new Outcome(0, "1"));
    assertThat(cache.list((folder, name) -> name.endsWith(".program"))).hasSize(2);

    Path archive = cache.listFiles((folder, name) -> name.endsWith(".jsa"))[0].toPath();
    byte[] whole = Files.readAllBytes(archive);
    assertThat(whole.length).isPositive();
    Files.delete(archive);
    Files.write(archive, Arrays.copyOf(whole, whole.length / 2));
    assertThat(project.java(RUN)).isEqualTo(new Outcome(0, "1"));

    project.write("main.scm", "(define-syntax m (lambda (x) (display 'once) 2)) (display (m))");
    assertThat(project.java(RUN)).isEqualTo(new Outcome(0, "once2"));
  }
}
