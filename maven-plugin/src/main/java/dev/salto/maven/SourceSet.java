package dev.salto.maven;

import dev.salto.translator.Source;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.codehaus.plexus.util.SelectorUtils;

/** The Scheme files of a directory that Ant-style patterns select. */
record SourceSet(Path directory, List<String> includes, List<String> excludes) {
  private static final List<String> SCHEME_FILES = List.of("**/*.scm", "**/*.sld");
  private static final List<String> HIDDEN_FILES = List.of("**/.*", "**/.*/**");

  /** The selected files' paths below the directory, with forward slashes, in order. */
  List<String> names() throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    // Maven's DirectoryScanner would silently pass over a name that the locale cannot spell.
    try (Stream<Path> paths = Files.walk(directory, FileVisitOption.FOLLOW_LINKS)) {
      return paths
          .filter(Files::isRegularFile)
          .map(path -> directory.relativize(path).toString().replace('\\', '/'))
          .filter(this::selects)
          .sorted()
          .toList();
    }
  }

  private boolean selects(String name) {
    // Only the default patterns ignore case, to take RULES.SCM too.
    boolean included =
        includes.isEmpty()
            ? matches(SCHEME_FILES, name.toLowerCase(Locale.ROOT))
            : matches(includes, name);
    return included && !matches(excludes, name) && !matches(HIDDEN_FILES, name);
  }

  private static boolean matches(List<String> patterns, String name) {
    return patterns.stream()
        .filter(Objects::nonNull)
        .map(pattern -> pattern.replace('\\', '/').replaceFirst("/$", "/**"))
        .anyMatch(pattern -> SelectorUtils.matchPath(pattern, name, "/", true));
  }

  List<Source> sources() throws IOException {
    return names().stream().map(name -> Source.file(directory, directory.resolve(name))).toList();
  }
}
