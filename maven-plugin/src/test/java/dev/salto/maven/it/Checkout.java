package dev.salto.maven.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The Salto that this build has just packaged, and its documentation. */
final class Checkout {
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  static final String VERSION = System.getProperty("salto.version");

  static final String COMMAND_LINE =
      ROOT.resolve("translator-core/target/salto-cli.jar").toString();

  /** The directory of each published artifact. */
  static final Map<String, String> MODULES =
      Map.of(
          "salto-runtime", "runtime-lib",
          "salto-translator", "translator-core",
          "salto-maven-plugin", "maven-plugin");

  private Checkout() {}

  static Path pom(String artifact) {
    return ROOT.resolve(MODULES.get(artifact)).resolve("pom.xml");
  }

  static Path jar(String artifact) {
    return pom(artifact).resolveSibling("target/" + artifact + "-" + VERSION + ".jar");
  }

  /** The root POM's {@code pluginManagement}, for projects that want today's plugins. */
  static String pluginVersions() throws IOException {
    String pom = Files.readString(ROOT.resolve("pom.xml"));
    return pom.substring(pom.indexOf("<pluginManagement>"), pom.indexOf("</pluginManagement>"))
            .replaceAll("(?s)<configuration>.*?</configuration>", "")
            .replace("${project.version}", VERSION)
            .replace("${surefire.version}", System.getProperty("salto.surefireVersion"))
        + "</pluginManagement>";
  }

  /** The first fenced block of a language in a Markdown file that contains {@code marker}. */
  static String block(String page, String language, String marker) throws IOException {
    Matcher blocks =
        Pattern.compile("```" + language + "\\R(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(ROOT.resolve(page)));
    return blocks
        .results()
        .map(block -> block.group(1))
        .filter(text -> text.contains(marker))
        .findFirst()
        .orElseThrow(() -> new AssertionError(page + " has no " + language + " with " + marker));
  }
}
