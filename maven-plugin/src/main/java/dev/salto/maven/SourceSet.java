package dev.salto.maven;

import dev.salto.translator.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.codehaus.plexus.util.DirectoryScanner;

/** The Scheme files of a directory that Ant-style patterns select. */
record SourceSet(Path directory, List<String> includes, List<String> excludes) {
  private static final List<String> SCHEME_FILES = List.of("**/*.scm", "**/*.sld");
  private static final List<String> HIDDEN_FILES = List.of("**/.*", "**/.*/**");

  /** The selected files' paths below the directory, with forward slashes, in order. */
  List<String> names() {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    DirectoryScanner scanner = new DirectoryScanner();
    scanner.setBasedir(directory.toFile());
    // Only the default patterns ignore case, to take RULES.SCM too.
    scanner.setCaseSensitive(!includes.isEmpty());
    scanner.setIncludes((includes.isEmpty() ? SCHEME_FILES : includes).toArray(String[]::new));
    scanner.setExcludes(
        Stream.concat(excludes.stream(), HIDDEN_FILES.stream()).toArray(String[]::new));
    scanner.scan();
    return Arrays.stream(scanner.getIncludedFiles())
        .map(name -> name.replace('\\', '/'))
        .sorted()
        .toList();
  }

  List<Source> sources() {
    return names().stream().map(name -> Source.file(directory, directory.resolve(name))).toList();
  }
}
