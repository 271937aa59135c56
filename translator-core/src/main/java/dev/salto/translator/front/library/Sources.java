package dev.salto.translator.front.library;

import dev.salto.runtime.internal.syntax.Context;
import dev.salto.translator.front.read.Decoder;
import dev.salto.translator.front.read.ReadResult;
import dev.salto.translator.front.read.Reader;
import dev.salto.translator.model.diagnostic.Diagnostic;
import dev.salto.translator.model.source.Limit;
import dev.salto.translator.model.source.SourceFile;
import dev.salto.translator.model.source.Span;
import dev.salto.translator.support.Observations;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Finds and reads source files, and remembers which were read. */
final class Sources {
  private static final List<String> EXTENSIONS = List.of(".sld", ".scm", ".SLD", ".SCM");

  final Observations observations = Observations.current();

  private final FrontendOptions options;
  private final Consumer<Diagnostic> report;
  private final Set<Path> inputRoots = new LinkedHashSet<>();
  private final Map<String, Location> texts = new HashMap<>();
  private final Map<String, SourceFile> files = new LinkedHashMap<>();
  private final Set<Path> paths = new LinkedHashSet<>();

  Sources(FrontendOptions options, Consumer<Diagnostic> report) {
    this.options = options;
    this.report = report;
  }

  /** Makes an input, or the folder that it is in, available to imports and includes. */
  void offer(Location input) {
    if (input instanceof Location.Disk disk) {
      inputRoots.add(disk.root());
    } else {
      texts.put(input.relativeName(), input);
    }
  }

  List<Path> roots() {
    Set<Path> roots = new LinkedHashSet<>(inputRoots);
    roots.addAll(options.searchPath());
    return List.copyOf(roots);
  }

  List<SourceFile> files() {
    return List.copyOf(files.values());
  }

  List<Path> paths() {
    return List.copyOf(paths);
  }

  /** The files whose path says that they hold the library {@code name}. */
  List<Location> candidatesFor(List<String> name) {
    List<Location> found = new ArrayList<>();
    if (name.stream().allMatch(Sources::isFileName)) {
      for (String extension : EXTENSIONS) {
        Optional.ofNullable(texts.get(String.join("/", name) + extension)).ifPresent(found::add);
      }
      for (Path root : roots()) {
        for (String extension : EXTENSIONS) {
          below(root, root, String.join("/", name) + extension).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  /** An R6RS file whose path says that it holds the library {@code name}. */
  Optional<Location> r6rsFileFor(List<String> name) {
    return roots().stream()
        .flatMap(root -> below(root, root, String.join("/", name) + ".sls").stream())
        .findFirst();
  }

  private static boolean isFileName(String part) {
    return !part.isEmpty() && !part.equals("..") && !part.contains("/") && !part.contains("\\");
  }

  /** The file that {@code includer} means by {@code name}: beside it, or else below a root. */
  Optional<Location> findInclude(Location includer, String name) {
    Optional<Location> beside;
    if (includer instanceof Location.Disk disk) {
      beside = below(disk.root(), disk.file().resolveSibling(""), name);
    } else {
      String own = includer.relativeName();
      beside =
          Location.path(own.substring(0, own.lastIndexOf('/') + 1) + name)
              .map(path -> texts.get(path.normalize().toString().replace(File.separatorChar, '/')));
    }
    return beside.or(
        () -> roots().stream().flatMap(root -> below(root, root, name).stream()).findFirst());
  }

  private Optional<Location> below(Path root, Path folder, String name) {
    return Location.path(name)
        .map(path -> folder.resolve(path).normalize())
        .filter(this::isFile)
        .map(file -> new Location.Disk(root, file));
  }

  private boolean isFile(Path path) {
    observations.file(path);
    return Files.isRegularFile(path);
  }

  ParsedFile parse(Location location, @Nullable Span requester) {
    return parse(location, requester, false, Context.SOURCE);
  }

  /** Reads a file whose faults go to {@code sink}. */
  ParsedFile parseReportingTo(Location location, Consumer<Diagnostic> sink) {
    return parse(location, null, false, Context.SOURCE, sink);
  }

  ParsedFile parse(Location location, @Nullable Span requester, boolean foldCase, Context context) {
    return parse(location, requester, foldCase, context, report);
  }

  private ParsedFile parse(
      Location location,
      @Nullable Span requester,
      boolean foldCase,
      Context context,
      Consumer<Diagnostic> sink) {
    Decoder.Decoded decoded = decode(location, requester);
    SourceFile source = decoded.file();
    if (!(location instanceof Location.Stored)) {
      files.putIfAbsent(location.identity(), source);
    }
    if (decoded.fault() != null) {
      sink.accept(decoded.fault());
      return new ParsedFile(location, source, List.of(), List.of(), false);
    }
    ReadResult result = Reader.read(source, options.limits(), foldCase, context);
    result.faults().forEach(sink);
    return new ParsedFile(location, source, result.forms(), result.comments(), result.sound());
  }

  private Decoder.Decoded decode(Location location, @Nullable Span requester) {
    long limit = Math.min(options.limits().get(Limit.FILE_SIZE), Integer.MAX_VALUE - 16);
    if (location instanceof Location.Stored stored) {
      return new Decoder.Decoded(source(location, stored.text()), null);
    } else if (location instanceof Location.Memory memory) {
      return memory.text().length() > limit
          ? tooLarge(location)
          : new Decoder.Decoded(source(location, memory.text()), null);
    }
    Path file = ((Location.Disk) location).file();
    paths.add(file);
    observations.file(file);
    try (InputStream in = Files.newInputStream(file)) {
      byte[] bytes = in.readNBytes((int) limit + 1);
      return bytes.length > limit
          ? tooLarge(location)
          : Decoder.decode(
              location.displayName(), location.relativeName(), bytes, options.encoding());
    } catch (IOException failure) {
      String message = "cannot read " + file + ": " + reason(failure);
      return new Decoder.Decoded(source(location, ""), Diagnostic.error(requester, message));
    }
  }

  private Decoder.Decoded tooLarge(Location location) {
    SourceFile empty = source(location, "");
    String message = options.limits().exceeded(Limit.FILE_SIZE, "this file has too many bytes");
    return new Decoder.Decoded(empty, Diagnostic.error(new Span(empty, 0, 0), message));
  }

  private static SourceFile source(Location location, String text) {
    return Decoder.source(location.displayName(), location.relativeName(), text);
  }

  static String reason(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "there is no such file";
    }
    return failure instanceof AccessDeniedException
        ? "permission denied"
        : String.valueOf(failure.getMessage());
  }
}
