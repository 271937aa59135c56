package dev.salto.translator.tools.cache;

import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.translator.support.FileStates;
import dev.salto.translator.support.Observations.Input;
import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class ProgramCacheTest {
  private static final List<String> COMMAND = List.of("run", "main.scm");

  @TempDir Path root;
  private ProgramCache cache;

  @BeforeEach
  void open() {
    cache = new ProgramCache(directory("SALTO_CACHE_DIR"), new Installation("", "build"));
  }

  private CacheDirectory directory(String variable) {
    return CacheDirectory.open(Map.of(variable, root.toString()));
  }

  private File[] files() {
    return root.resolve("run").toFile().listFiles();
  }

  private static CompiledProgram program(String mainClass, int bytes, Input... inputs) {
    return new CompiledProgram(
        COMMAND,
        List.of(inputs),
        List.of("warning"),
        mainClass,
        Map.of(mainClass, new byte[bytes]),
        Map.of(),
        List.of(),
        List.of());
  }

  @Test
  void ignoresAnEntryThatIsCutOrAltered() throws IOException {
    cache.store(program("Main", 10));
    Path entry = files()[0].toPath();
    byte[] whole = Files.readAllBytes(entry);
    for (int i = 0; i < whole.length; i++) {
      Files.write(entry, Arrays.copyOf(whole, i));
      assertThat(cache.find(COMMAND)).isNull();
      byte[] altered = whole.clone();
      altered[i] ^= 1;
      Files.write(entry, altered);
      assertThat(cache.find(COMMAND)).isNull();
    }
    cache.store(program("Main", 10));
    assertThat(cache.find(COMMAND).messages()).containsExactly("warning");
  }

  @Test
  void readersSeeOneWholeEntryWhileOthersReplaceIt() throws Exception {
    cache.store(program("0", 0));
    List<Callable<Void>> runs = new ArrayList<>();
    for (int i = 1; i <= 4; i++) {
      int size = i * 50_000;
      runs.add(
          () -> {
            for (int round = 0; round < 25; round++) {
              cache.store(program(Integer.toString(size), size));
              CompiledProgram found = cache.find(COMMAND);
              assertThat(found.classes().get(found.mainClass()))
                  .hasSize(Integer.parseInt(found.mainClass()));
            }
            return null;
          });
    }
    ExecutorService threads = Executors.newFixedThreadPool(runs.size());
    for (Future<Void> run : threads.invokeAll(runs)) {
      run.get();
    }
    threads.shutdown();
    assertThat(files()).hasSize(1);
  }

  @Test
  void keepsNothingWhoseInputChangedDuringTheTranslation() throws IOException {
    Path source = Files.writeString(root.resolve("main.scm"), "1");
    Input read = new Input(source.toString(), false, FileStates.ofFile(source));
    Files.writeString(source, "2");

    cache.store(program("Main", 1, read));

    assertThat(files()).isEmpty();
  }

  @Test
  void anotherBuildHasItsOwnEntriesEvenIfOnlyAJarThatItNamesDiffers() throws IOException {
    String jar = jar("salto.jar", "lib.jar");
    jar("lib.jar", "");
    new ProgramCache(cache.directory(), Installation.of(jar)).store(program("Main", 1));
    assertThat(new ProgramCache(cache.directory(), Installation.of(jar)).find(COMMAND)).isNotNull();

    jar("lib.jar", "salto.jar");

    assertThat(new ProgramCache(cache.directory(), Installation.of(jar)).find(COMMAND)).isNull();
  }

  private String jar(String name, String classPath) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().put(Attributes.Name.CLASS_PATH, classPath);
    new JarOutputStream(Files.newOutputStream(root.resolve(name)), manifest).close();
    return root.resolve(name).toString();
  }

  @Test
  void dropsWhatWasUsedLongestAgoButNoFileOfAnothers() throws IOException {
    Path foreign = Files.writeString(root.resolve("run/notes"), "");
    foreign.toFile().setLastModified(0);
    for (int i = 0; i < CacheDirectory.MOST_FILES; i++) {
      Files.createFile(cache.directory().file("old" + i)).toFile().setLastModified(1000L * i);
    }
    cache.store(program("Main", 1));
    assertThat(files()).hasSize(CacheDirectory.MOST_FILES + 1);
    assertThat(cache.directory().file("old0")).doesNotExist();

    File large = cache.directory().file("large").toFile();
    try (RandomAccessFile sparse = new RandomAccessFile(large, "rw")) {
      sparse.setLength(CacheDirectory.MOST_BYTES);
    }
    large.setLastModified(System.currentTimeMillis() - 60_000);
    cache.store(program("Main", 1));
    assertThat(files()).hasSize(2).contains(foreign.toFile());
    assertThat(cache.find(COMMAND)).isNotNull();
  }

  @Test
  void followsTheEnvironment() {
    assertThat(directory("XDG_CACHE_HOME").file("x")).hasParentRaw(root.resolve("salto/run"));
    assertThat(
            CacheDirectory.open(Map.of("XDG_CACHE_HOME", "relative", "HOME", root.toString()))
                .file("x"))
        .hasParentRaw(root.resolve(".cache/salto/run"));
    assertThat(CacheDirectory.open(Map.of("SALTO_CACHE", "off", "HOME", root.toString()))).isNull();
  }

  @Test
  void doesWithoutAFolderThatCannotBeUsed() throws IOException {
    Files.delete(root.resolve("run"));
    Files.createFile(root.resolve("run"));

    cache.store(program("Main", 1));

    assertThat(cache.find(COMMAND)).isNull();
    assertThat(directory("SALTO_CACHE_DIR")).isNull();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void isPrivateOrIsNotUsed() throws IOException {
    Path folder = root.resolve("run");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder)))
        .isEqualTo("rwx------");

    Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwxrwx---"));

    assertThat(directory("SALTO_CACHE_DIR")).isNull();
  }
}
