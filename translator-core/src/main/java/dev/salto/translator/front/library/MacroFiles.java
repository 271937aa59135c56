package dev.salto.translator.front.library;

import dev.salto.runtime.internal.ports.FileAccess;
import dev.salto.translator.model.source.Limit;
import dev.salto.translator.support.Observations;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;

/**
 * The files that the macros of one library or program use. They are inputs of the build. Importers
 * run a library's macros again in another directory, so those with relative names are stored too.
 */
final class MacroFiles extends FileAccess {
  private final FrontendOptions options;
  private final Set<Path> inputs;
  private final Map<String, String> contents;
  private final BiPredicate<String, BooleanSupplier> answers;
  private final Observations observations;
  private final Set<File> changed = new HashSet<>();

  /**
   * @param stored the Base64 of each file that was read when the library was translated
   * @param answers gives the recorded answer to a question, or else records the present one
   */
  MacroFiles(
      Libraries libraries,
      Map<String, String> stored,
      BiPredicate<String, BooleanSupplier> answers) {
    this.options = libraries.options;
    this.observations = libraries.sources.observations;
    this.inputs = libraries.readByMacros;
    this.contents = new TreeMap<>(stored);
    this.answers = answers;
  }

  /** The Base64 of each file that an importer will need, by the name that the macro gave. */
  Map<String, String> contents() {
    return contents;
  }

  @Override
  public File toRead(String name) {
    File file = resolve(name);
    Location.path(file.getPath()).ifPresentOrElse(observations::file, observations::unrepeatable);
    if (!changed.contains(file) && (file.isFile() || !file.exists())) {
      Location.path(file.getPath()).ifPresent(path -> inputs.add(path.normalize()));
    }
    return file;
  }

  @Override
  public File toChange(String name) {
    File file = resolve(name);
    observations.unrepeatable();
    changed.add(file);
    return file;
  }

  @Override
  public boolean exists(String name) {
    return isStorable(name)
        ? answers.test("(file " + name + ")", () -> super.exists(name))
        : super.exists(name);
  }

  @Override
  public InputStream open(String name) throws FileNotFoundException {
    if (!isStorable(name)) {
      return super.open(name);
    } else if (!exists(name)) {
      throw new FileNotFoundException(name + " (No such file or directory)");
    }
    try {
      String content = contents.get(name);
      if (content == null) {
        File file = toRead(name);
        // In Base64 it must still be within what an importer reads.
        if (!file.isFile() || file.length() > options.limits().get(Limit.FILE_SIZE) / 2) {
          return super.open(name);
        }
        content = Base64.getEncoder().encodeToString(Files.readAllBytes(file.toPath()));
        contents.put(name, content);
      }
      return new ByteArrayInputStream(Base64.getDecoder().decode(content));
    } catch (IOException failure) {
      throw new FileNotFoundException(name + " (" + Sources.reason(failure) + ")");
    } catch (IllegalArgumentException damaged) {
      throw new FileNotFoundException(name + " (its copy in the jar is damaged)");
    }
  }

  private boolean isStorable(String name) {
    return !new File(name).isAbsolute() && !changed.contains(resolve(name));
  }

  private File resolve(String name) {
    File file = new File(name);
    String directory = options.workingDirectory().toString();
    return file.isAbsolute() || name.isEmpty() || directory.isEmpty()
        ? file
        : new File(directory, name);
  }
}
