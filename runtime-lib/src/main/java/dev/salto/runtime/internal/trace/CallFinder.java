package dev.salto.runtime.internal.trace;

import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.StackWalker.StackFrame;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/**
 * Tells the two calls in {@code add(car(a), car(b))} apart, which a line number cannot, by finding
 * them in the class file (JVMS chapter 4).
 */
final class CallFinder {
  private static final int UTF8 = 1;
  private static final int LONG = 5;
  private static final int DOUBLE = 6;
  private static final int METHOD = 10;
  private static final int INTERFACE_METHOD = 11;
  private static final int FIRST_INVOKE = 0xb6;
  private static final int LAST_INVOKE = 0xb9;

  /** The size of each kind of constant, by tag. */
  private static final int[] SIZES = {
    0, 2, 0, 4, 4, 8, 8, 2, 2, 4, 4, 4, 4, 0, 0, 3, 2, 4, 4, 2, 2
  };

  private final ByteBuffer bytes;

  /** The offset of each constant's tag. */
  private final int[] constants;

  private CallFinder(byte[] classFile) {
    bytes = ByteBuffer.wrap(classFile);
    skip(8);
    constants = new int[next()];
    int index = 1;
    while (index < constants.length) {
      constants[index] = bytes.position();
      int tag = bytes.get();
      skip(tag == UTF8 ? next() : SIZES[tag]);
      index += tag == LONG || tag == DOUBLE ? 2 : 1;
    }
  }

  /** The bytecode indexes of the calls of {@code callee} on a frame's line; empty if unknown. */
  static List<Integer> callsOnLine(StackFrame frame, String callee) {
    String resource = "/" + frame.getClassName().replace('.', '/') + ".class";
    try (InputStream in = frame.getDeclaringClass().getResourceAsStream(resource)) {
      return in == null
          ? List.of()
          : new CallFinder(in.readAllBytes()).find(frame.getLineNumber(), callee);
    } catch (IOException | RuntimeException unreadable) {
      return List.of();
    }
  }

  private List<Integer> find(int line, String callee) throws IOException {
    skip(6);
    skip(2 * next());
    List<Integer> calls = new ArrayList<>();
    // Fields and methods have one layout, and only methods have code.
    for (int table = 0; table < 2; table++) {
      for (int members = next(); members > 0; members--) {
        skip(2);
        boolean isLambda = text(next()).startsWith("lambda$");
        skip(2);
        int end = seekAttribute("Code");
        if (bytes.position() < end && !isLambda) {
          addCalls(line, callee, calls);
        }
        bytes.position(end);
      }
    }
    return calls;
  }

  /** Moves to the content of an attribute, or else past them all; gives the offset of their end. */
  private int seekAttribute(String name) throws IOException {
    int found = 0;
    for (int count = next(); count > 0; count--) {
      boolean matches = text(next()).equals(name);
      int length = bytes.getInt();
      found = matches ? bytes.position() : found;
      skip(length);
    }
    int end = bytes.position();
    bytes.position(found == 0 ? end : found);
    return end;
  }

  /** An operand could look like a call of that very name, but then the caller's count is off. */
  private void addCalls(int line, String callee, List<Integer> calls) throws IOException {
    skip(4);
    int length = bytes.getInt();
    int code = bytes.position();
    skip(length);
    skip(8 * next());
    TreeMap<Integer, Integer> lines = lineNumbers();
    for (int index = 0; index + 2 < length; index++) {
      int opcode = Byte.toUnsignedInt(bytes.get(code + index));
      if (opcode >= FIRST_INVOKE
          && opcode <= LAST_INVOKE
          && lines.floorEntry(index).getValue() == line
          && methodName(bytes.getChar(code + index + 1)).equals(callee)) {
        calls.add(index);
      }
    }
  }

  private TreeMap<Integer, Integer> lineNumbers() throws IOException {
    TreeMap<Integer, Integer> lines = new TreeMap<>();
    lines.put(0, 0);
    if (seekAttribute("LineNumberTable") > bytes.position()) {
      for (int count = next(); count > 0; count--) {
        lines.put(next(), next());
      }
    }
    return lines;
  }

  private String methodName(int constant) throws IOException {
    int tag = constant < constants.length ? bytes.get(constants[constant]) : 0;
    if (tag != METHOD && tag != INTERFACE_METHOD) {
      return "";
    }
    int nameAndType = bytes.getChar(constants[constant] + 3);
    return text(bytes.getChar(constants[nameAndType] + 1));
  }

  private String text(int constant) throws IOException {
    int start = constants[constant] + 1;
    return DataInputStream.readUTF(
        new DataInputStream(new ByteArrayInputStream(bytes.array(), start, bytes.limit() - start)));
  }

  private int next() {
    return bytes.getChar();
  }

  private void skip(int count) {
    bytes.position(bytes.position() + count);
  }
}
