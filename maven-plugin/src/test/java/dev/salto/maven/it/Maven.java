package dev.salto.maven.it;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Launches a real Maven with the settings of the one that runs these tests. */
final class Maven {
  private static final String QUICK_START = " -XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private Maven() {}

  static ProcessBuilder command(Path directory, String... arguments) throws IOException {
    String launcher = System.getProperty("os.name").startsWith("Windows") ? "mvn.cmd" : "mvn";
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("salto.mavenHome"), "bin", launcher).toString());
    command.addAll(List.of("--batch-mode", "--no-transfer-progress"));
    command.add("-Dmaven.repo.local=" + LocalRepository.root());
    command.addAll(settings("--settings", "salto.userSettings"));
    command.addAll(settings("--global-settings", "salto.globalSettings"));
    if ("offline=true".equals(System.getProperty("salto.network"))) {
      command.add("--offline");
    }
    command.addAll(List.of(arguments));

    ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
    Map<String, String> environment = builder.environment();
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.merge("MAVEN_OPTS", QUICK_START, String::concat);
    // The outer Maven's launcher exports these, and the inner one would take them for its own.
    environment.keySet().removeAll(List.of("MAVEN_BASEDIR", "MAVEN_PROJECTBASEDIR"));
    return builder;
  }

  private static List<String> settings(String option, String property) {
    String file = System.getProperty(property, "");
    return Files.isRegularFile(Path.of(file)) ? List.of(option, file) : List.of();
  }
}
