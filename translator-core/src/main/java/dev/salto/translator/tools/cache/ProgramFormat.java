package dev.salto.translator.tools.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.salto.translator.support.Fingerprint;
import dev.salto.translator.support.Observations.Input;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A compiled program as bytes: counted fields, then a checksum. There is no version, since only the
 * build that wrote them reads them. Java's serialization would take longer to start than the rest
 * of a run.
 */
public final class ProgramFormat {
  private ProgramFormat() {}

  public static byte[] encode(CompiledProgram program) {
    Writer out = new Writer();
    out.texts(program.command());
    out.count(program.inputs().size());
    for (Input input : program.inputs()) {
      out.text(input.path()).count(input.isCode() ? 1 : 0).text(input.state());
    }
    out.texts(program.messages()).text(program.mainClass());
    out.count(program.classes().size());
    for (Map.Entry<String, byte[]> each : program.classes().entrySet()) {
      out.text(each.getKey()).bytes(each.getValue());
    }
    out.count(program.resources().size());
    for (Map.Entry<String, String> each : program.resources().entrySet()) {
      out.text(each.getKey()).text(each.getValue());
    }
    return out.paths(program.classPath()).paths(program.searchPath()).sealed();
  }

  /** The program; null if the bytes are not whole. */
  static @Nullable CompiledProgram decode(byte[] bytes) {
    int length = bytes.length - Long.BYTES;
    ByteBuffer in = ByteBuffer.wrap(bytes);
    if (length <= 0 || in.getLong(length) != new Fingerprint().add(bytes, length).checksum()) {
      return null;
    }
    List<String> command = texts(in);
    List<Input> inputs = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      inputs.add(new Input(text(in), in.getInt() == 1, text(in)));
    }
    List<String> messages = texts(in);
    String mainClass = text(in);
    Map<String, byte[]> classes = new TreeMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      classes.put(text(in), bytes(in));
    }
    Map<String, String> resources = new TreeMap<>();
    for (int left = in.getInt(); left > 0; left--) {
      resources.put(text(in), text(in));
    }
    return new CompiledProgram(
        command, inputs, messages, mainClass, classes, resources, paths(in), paths(in));
  }

  private static byte[] bytes(ByteBuffer in) {
    byte[] bytes = new byte[in.getInt()];
    in.get(bytes);
    return bytes;
  }

  private static String text(ByteBuffer in) {
    return new String(bytes(in), UTF_8);
  }

  private static List<String> texts(ByteBuffer in) {
    List<String> texts = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      texts.add(text(in));
    }
    return texts;
  }

  private static List<Path> paths(ByteBuffer in) {
    List<Path> paths = new ArrayList<>();
    for (String text : texts(in)) {
      paths.add(Path.of(text));
    }
    return paths;
  }

  private static final class Writer {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    Writer count(int count) {
      out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(count).array());
      return this;
    }

    Writer bytes(byte[] bytes) {
      count(bytes.length).out.writeBytes(bytes);
      return this;
    }

    Writer text(String text) {
      return bytes(text.getBytes(UTF_8));
    }

    Writer texts(List<String> texts) {
      count(texts.size());
      texts.forEach(this::text);
      return this;
    }

    Writer paths(List<Path> paths) {
      return texts(paths.stream().map(Path::toString).toList());
    }

    byte[] sealed() {
      long checksum = new Fingerprint().add(out.toByteArray(), out.size()).checksum();
      out.writeBytes(ByteBuffer.allocate(Long.BYTES).putLong(checksum).array());
      return out.toByteArray();
    }
  }
}
