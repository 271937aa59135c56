package dev.salto.maven.it;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A user's project outside the checkout, built by a real Maven. */
record Project(Path root) {
  private static final String JAVA_HOME = System.getProperty("java.home");

  Path file(String path) {
    return root.resolve(path);
  }

  Project write(String path, String text) throws IOException {
    Files.createDirectories(file(path).getParent());
    Files.writeString(file(path), text);
    return this;
  }

  Project scheme(String path, String text) throws IOException {
    return write("src/main/scheme/" + path, text);
  }

  Project replace(String path, String old, String replacement) throws IOException {
    String text = Files.readString(file(path));
    assertThat(text).contains(old);
    return write(path, text.replace(old, replacement));
  }

  /** The files below a directory of the project, by their paths from there. */
  List<String> list(String directory) throws IOException {
    try (Stream<Path> paths = Files.walk(file(directory))) {
      return paths
          .filter(Files::isRegularFile)
          .map(path -> file(directory).relativize(path).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  /** Calls a static method without parameters in the compiled classes. */
  String call(String className, String method) throws IOException, ReflectiveOperationException {
    URL[] classes = {file("target/classes").toUri().toURL()};
    try (URLClassLoader loader = new URLClassLoader(classes, Project.class.getClassLoader())) {
      return loader.loadClass(className).getMethod(method).invoke(null).toString();
    }
  }

  /** Writes a POM for {@code dev.salto.it:artifact:1} with the given elements. */
  Project pom(String artifact, String elements) throws IOException {
    return write(
        "pom.xml",
        """
        <project>
          <modelVersion>4.0.0</modelVersion>
          <groupId>dev.salto.it</groupId>
          <artifactId>%s</artifactId>
          <version>1</version>
        %s</project>
        """
            .formatted(artifact, elements));
  }

  Outcome maven(String... arguments) throws IOException, InterruptedException {
    return Outcome.of(Maven.command(root, arguments), "");
  }

  Outcome java(String... arguments) throws IOException, InterruptedException {
    return Outcome.of(javaCommand(arguments), "");
  }

  ProcessBuilder javaCommand(String... arguments) {
    List<String> command = new ArrayList<>(List.of(Path.of(JAVA_HOME, "bin", "java").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command).directory(root.toFile());
    builder.environment().remove("SALTO_CACHE");
    builder.environment().put("SALTO_CACHE_DIR", root.resolve(".cache").toString());
    return builder;
  }

  /** A class path of these files of the project, and the runtime. */
  String withRuntime(String... paths) {
    return Stream.concat(Stream.of(paths).map(this::file), Stream.of(Checkout.jar("salto-runtime")))
        .map(Path::toString)
        .collect(Collectors.joining(File.pathSeparator));
  }
}
