package dev.salto.translator.tools.compile;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/**
 * The classes in the runtime's jar, for javac. By itself it would mount the jar as a file system
 * and walk it, which takes a third of its time on a small program. The JVM has this jar open
 * already.
 */
final class JarClasses implements Closeable {
  private static final String EXTENSION = JavaFileObject.Kind.CLASS.extension;
  private static final URI ANY = URI.create("jar:/runtime" + EXTENSION);

  private final ZipFile jar;
  private final Map<String, List<ZipEntry>> byFolder = new HashMap<>();

  JarClasses(Path file) throws IOException {
    jar = new ZipFile(file.toFile());
    for (Enumeration<? extends ZipEntry> all = jar.entries(); all.hasMoreElements(); ) {
      ZipEntry entry = all.nextElement();
      String name = entry.getName();
      if (name.endsWith(EXTENSION)) {
        String folder = name.substring(0, Math.max(name.lastIndexOf('/'), 0));
        byFolder.computeIfAbsent(folder, key -> new ArrayList<>()).add(entry);
      }
    }
  }

  List<JavaFileObject> inPackage(String name) {
    List<JavaFileObject> files = new ArrayList<>();
    for (ZipEntry entry : byFolder.getOrDefault(name.replace('.', '/'), List.of())) {
      files.add(new ClassFile(entry));
    }
    return files;
  }

  @Override
  public void close() throws IOException {
    jar.close();
  }

  final class ClassFile extends SimpleJavaFileObject {
    private final ZipEntry entry;

    private ClassFile(ZipEntry entry) {
      super(ANY, Kind.CLASS);
      this.entry = entry;
    }

    String binaryName() {
      String name = entry.getName();
      return name.substring(0, name.length() - EXTENSION.length()).replace('/', '.');
    }

    @Override
    public String getName() {
      return jar.getName() + "(" + entry.getName() + ")";
    }

    @Override
    public InputStream openInputStream() throws IOException {
      return jar.getInputStream(entry);
    }
  }
}
