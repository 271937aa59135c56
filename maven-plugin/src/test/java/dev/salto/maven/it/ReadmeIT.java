package dev.salto.maven.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The README's instructions, followed to the letter. */
class ReadmeIT {
  @Test
  void projectWithOnlyTheSnippetBuildsAndRunsBesideTheRuntime(@TempDir Path root) throws Exception {
    Project project =
        new Project(root)
            .pom("shop", Checkout.block("README.md", "xml", "salto-maven-plugin"))
            .write(
                "src/main/scheme/com/acme/price-rules.scm",
                Checkout.block("README.md", "scheme", "(com acme price-rules)"))
            .write(
                "src/main/java/Shop.java",
                """
                public class Shop {
                  public static void main(String[] args) {
                    %s
                    System.out.print(total);
                  }
                }
                """
                    .formatted(Checkout.block("README.md", "java", "PriceRules.lineTotal(")));

    String log = project.maven("package").success();

    assertThat(log).doesNotContain("[WARNING] The generated Java needs");
    assertThat(project.file("target/generated-sources/salto/com/acme/PriceRules.java")).exists();
    assertThat(project.java("-cp", project.withRuntime("target/shop-1.jar"), "Shop").success())
        .isEqualTo("2750");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void nameThatTheLocaleCannotSpellIsRefusedWithTheCure(@TempDir Path root) throws Exception {
    Project project = new Project(root).write("src/caf\u00e9.scm", "(newline)");
    for (String source : List.of("src", "src/caf\u00e9.scm")) {
      ProcessBuilder check = project.javaCommand("-jar", Checkout.COMMAND_LINE, "check", source);
      check.environment().put("LC_ALL", "C");

      assertThat(Outcome.of(check, "").failure()).contains("set a UTF-8 locale");
    }
  }

  @Test
  void commandLineJarRunsProgramsAndPassesOnTheirStatus(@TempDir Path root) throws Exception {
    Project project =
        new Project(root).write("big.scm", "(display (expt 2 100)) (flush-output-port) (exit 3)");
    String jar = Checkout.COMMAND_LINE;

    assertThat(project.java("-jar", jar, "run", "big.scm"))
        .isEqualTo(new Outcome(3, "1267650600228229401496703205376"));
    assertThat(project.java("-jar", jar, "--version").success())
        .isEqualToIgnoringNewLines("Salto " + Checkout.VERSION);
    assertThat(project.java("--limit-modules", "java.se", "-jar", jar, "run", "big.scm").failure())
        .contains("needs javac", "use a full JDK");
  }
}
