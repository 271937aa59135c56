package dev.salto.translator.tools.compile;

import dev.salto.runtime.Procedure;
import dev.salto.translator.build.CodeLocation;
import dev.salto.translator.model.diagnostic.Failures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** One run of javac, which reads strings and keeps the class files. */
final class JavacRun extends ForwardingJavaFileManager<StandardJavaFileManager> {
  /** No search for annotation processors and no invokedynamic concatenation: both start slowly. */
  private static final List<String> OPTIONS = List.of("-proc:none", "-XDstringConcat=inline");

  private static final String IN_MEMORY = "memory";

  private final Map<String, byte[]> classes = new TreeMap<>();
  private @Nullable JarClasses runtime;

  private JavacRun(StandardJavaFileManager files) {
    super(files);
  }

  static Map<String, byte[]> compile(
      Map<String, String> sources, List<Path> classPath, List<String> extraOptions) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    List<String> options = new ArrayList<>(OPTIONS);
    options.addAll(extraOptions);
    List<JavaFileObject> units = new ArrayList<>();
    sources.forEach((path, text) -> units.add(source(path, text)));
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    try (JavacRun run =
        new JavacRun(javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8))) {
      run.setClassPath(classPath);
      if (!javac.getTask(Writer.nullWriter(), run, found, options, null, units).call()) {
        throw rejection(found.getDiagnostics());
      }
      return run.classes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** An error in a file on disk is the user's; any other is Salto's. */
  private static JavacException rejection(List<Diagnostic<? extends JavaFileObject>> diagnostics) {
    boolean inUsersJava =
        diagnostics.stream()
            .filter(each -> each.getKind() == Diagnostic.Kind.ERROR && each.getSource() != null)
            .anyMatch(each -> !IN_MEMORY.equals(each.getSource().toUri().getScheme()));
    String heading =
        inUsersJava
            ? "the Java sources do not compile"
            : Failures.INTERNAL_ERROR + ": javac rejects the generated Java; please report it";
    return new JavacException(
        diagnostics.stream()
            .map(Object::toString)
            .collect(Collectors.joining("\n", heading + "\n", "")));
  }

  private void setClassPath(List<Path> classPath) throws IOException {
    Path own = CodeLocation.of(Procedure.class);
    Set<Path> entries = new LinkedHashSet<>(List.of(own));
    entries.addAll(CodeLocation.ofRuntimeLibraries());
    if (Files.isRegularFile(own)) {
      runtime = new JarClasses(own);
      entries.remove(own);
    }
    classPath.stream().filter(Files::exists).forEach(entries::add);
    fileManager.setLocationFromPaths(StandardLocation.CLASS_PATH, entries);
    fileManager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
  }

  @Override
  public Iterable<JavaFileObject> list(
      Location location, String packageName, Set<Kind> kinds, boolean recurse) throws IOException {
    Iterable<JavaFileObject> others = super.list(location, packageName, kinds, recurse);
    if (runtime == null || location != StandardLocation.CLASS_PATH || !kinds.contains(Kind.CLASS)) {
      return others;
    }
    List<JavaFileObject> files = runtime.inPackage(packageName);
    others.forEach(files::add);
    return files;
  }

  @Override
  public String inferBinaryName(Location location, JavaFileObject file) {
    return file instanceof JarClasses.ClassFile own
        ? own.binaryName()
        : super.inferBinaryName(location, file);
  }

  @Override
  public void close() throws IOException {
    if (runtime != null) {
      runtime.close();
    }
    super.close();
  }

  private static JavaFileObject source(String path, String text) {
    return new SimpleJavaFileObject(uri(path), Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  @Override
  public JavaFileObject getJavaFileForOutput(
      Location location, String className, Kind kind, FileObject sibling) {
    return new SimpleJavaFileObject(uri(className + kind.extension), kind) {
      @Override
      public OutputStream openOutputStream() {
        return new ByteArrayOutputStream() {
          @Override
          public void close() {
            classes.put(className, toByteArray());
          }
        };
      }
    };
  }

  private static URI uri(String path) {
    try {
      return new URI(IN_MEMORY, null, "/" + path, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
