package dev.salto.translator.tools.compile;

import dev.salto.runtime.Library;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Class files in memory, and the class path that they were compiled against. */
public final class CompiledClasses {
  private final Map<String, byte[]> classes;
  private final List<Path> classPath;

  public CompiledClasses(Map<String, byte[]> classes, List<Path> classPath) {
    this.classes = Collections.unmodifiableMap(classes);
    this.classPath = List.copyOf(classPath);
  }

  /** The content of each class file, by binary name. */
  public Map<String, byte[]> classFiles() {
    return classes;
  }

  /** A new loader of these classes, in which no library has been instantiated yet. */
  public URLClassLoader newLoader() {
    return newLoader(Map.of());
  }

  /** A new loader that also serves text resources, such as the line tables for stack traces. */
  public URLClassLoader newLoader(Map<String, String> resources) {
    URL[] urls = new URL[classPath.size()];
    for (int i = 0; i < urls.length; i++) {
      urls[i] = url(classPath.get(i));
    }
    return new URLClassLoader(urls, Library.class.getClassLoader()) {
      @Override
      protected Class<?> findClass(String name) throws ClassNotFoundException {
        byte[] code = classes.get(name);
        return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
      }

      @Override
      public @Nullable InputStream getResourceAsStream(String name) {
        String text = resources.get(name);
        byte[] content =
            text != null
                ? text.getBytes(StandardCharsets.UTF_8)
                : classes.get(name.replaceFirst("\\.class$", "").replace('/', '.'));
        return content == null
            ? super.getResourceAsStream(name)
            : new ByteArrayInputStream(content);
      }
    };
  }

  /** The body of a program, in a new loader. */
  public Library.Body program(String className) {
    return program(newLoader(), className);
  }

  /** The body of a program that {@code loader} can load. */
  public static Library.Body program(ClassLoader loader, String className) {
    try {
      return (Library.Body) loader.loadClass(className).getField("BODY").get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(className + " is not a translated program", e);
    }
  }

  private static URL url(Path entry) {
    try {
      return entry.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
