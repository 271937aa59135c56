package dev.salto.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** HotSpot's optimising compiler refuses the probe, and must not refuse its callers with it. */
class StackProbeTest {
  /** Grows the stack from its edge, where a probe is needed again and again. */
  static final class Host {
    private Host() {}

    public static void main(String[] arguments) {
      for (int i = 0; i < 1000; i++) {
        Scheme.enter(stack -> Scheme.beneath(stack, 2000, bottom -> 0L));
      }
    }
  }

  @Test
  void codeThatGrowsTheStackIsStillOptimised() throws Exception {
    assumeTrue(System.getProperty("java.vm.name").endsWith("64-Bit Server VM"));
    Process host =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xbatch",
                "-XX:CompileThresholdScaling=0.05",
                "-XX:+PrintCompilation",
                "-XX:CompileCommand=quiet",
                "-XX:CompileCommand=compileonly,dev.salto.*::*",
                "-cp",
                System.getProperty("java.class.path"),
                Host.class.getName())
            .redirectErrorStream(true)
            .start();
    List<String> log =
        new String(host.getInputStream().readAllBytes(), StandardCharsets.UTF_8).lines().toList();
    assertThat(host.waitFor()).isZero();
    assertThat(log).anyMatch(line -> line.matches(".* 4 +\\S+StackProbe::room.*"));
    assertThat(log)
        .filteredOn(line -> line.contains("COMPILE SKIPPED"))
        .allMatch(line -> line.matches(".*StackProbe::(measure|descend).*"));
  }
}
