package dev.salto.translator.javac;

import dev.salto.runtime.Procedure;
import dev.salto.translator.driver.Failures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** One run of javac, which reads strings and keeps the class files. */
final class JavacRun extends ForwardingJavaFileManager<StandardJavaFileManager> {
  /** No search for annotation processors and no invokedynamic concatenation: both start slowly. */
  private static final List<String> OPTIONS = List.of("-proc:none", "-XDstringConcat=inline");

  private final Map<String, byte[]> classes = new TreeMap<>();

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
    StringWriter log = new StringWriter();
    try (JavacRun run =
        new JavacRun(javac.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8))) {
      run.setClassPath(classPath);
      if (!javac.getTask(log, run, null, options, null, units).call()) {
        throw new JavacException(
            Failures.INTERNAL_ERROR
                + ": javac rejects the generated Java; please report it\n"
                + log.toString().stripTrailing());
      }
      return run.classes;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void setClassPath(List<Path> classPath) throws IOException {
    List<Path> entries = new ArrayList<>(List.of(CodeLocation.of(Procedure.class)));
    entries.addAll(CodeLocation.ofRuntimeLibraries());
    classPath.stream().filter(Files::exists).forEach(entries::add);
    fileManager.setLocationFromPaths(StandardLocation.CLASS_PATH, entries);
    fileManager.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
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
      return new URI("memory", null, "/" + path, null);
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
