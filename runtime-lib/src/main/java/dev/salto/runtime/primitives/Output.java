package dev.salto.runtime.primitives;

import dev.salto.runtime.Char;
import dev.salto.runtime.Errors;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.internal.data.Arguments;
import dev.salto.runtime.internal.data.Range;
import dev.salto.runtime.internal.data.Sharing;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.runtime.internal.facts.Traits;
import dev.salto.runtime.internal.ports.CurrentPorts;
import dev.salto.runtime.internal.ports.OutputPort;
import dev.salto.runtime.internal.ports.PortArguments;
import dev.salto.runtime.internal.text.Printer;

/** Writing to ports. {@code display} and {@code write-string} also take a Java string. */
public final class Output {
  private Output() {}

  @Primitive(name = "display", library = "scheme write")
  @Traits(Trait.TEXT_FIRST)
  public static void display(Object value) {
    display(value, CurrentPorts.OUTPUT.get());
  }

  public static void display(Object value, Object port) {
    OutputPort output = PortArguments.textualOutput("display", port);
    if (value instanceof String literal) {
      output.writeString(literal);
    } else if (value instanceof SchemeString text) {
      output.writeString(text, 0, text.length());
    } else if (value instanceof Char character) {
      output.writeChar(character.codePoint);
    } else if (value instanceof Long integer) {
      output.writeString(integer.toString());
    } else {
      output.writeString(Printer.display(value));
    }
  }

  @Primitive(name = "write", library = "scheme write")
  public static void write(Object value) {
    write(value, CurrentPorts.OUTPUT.get());
  }

  public static void write(Object value, Object port) {
    PortArguments.textualOutput("write", port).writeString(Printer.write(value));
  }

  @Primitive(name = "write-shared", library = "scheme write")
  public static void writeShared(Object value) {
    writeShared(value, CurrentPorts.OUTPUT.get());
  }

  public static void writeShared(Object value, Object port) {
    PortArguments.textualOutput("write-shared", port).writeString(Printer.writeShared(value));
  }

  @Primitive(name = "write-simple", library = "scheme write")
  public static void writeSimple(Object value) {
    writeSimple(value, CurrentPorts.OUTPUT.get());
  }

  public static void writeSimple(Object value, Object port) {
    OutputPort output = PortArguments.textualOutput("write-simple", port);
    if (!Sharing.cycles(value).isEmpty()) {
      throw Errors.assertion("write-simple", "circular data needs datum labels", value);
    }
    output.writeString(Printer.write(value));
  }

  @Primitive(name = "newline")
  public static void newline() {
    newline(CurrentPorts.OUTPUT.get());
  }

  public static void newline(Object port) {
    PortArguments.textualOutput("newline", port).writeChar('\n');
  }

  @Primitive(name = "write-char")
  @Traits(Trait.CHARACTER_FIRST)
  public static void writeChar(Object character) {
    writeChar(character, CurrentPorts.OUTPUT.get());
  }

  public static void writeChar(Object character, Object port) {
    PortArguments.textualOutput("write-char", port)
        .writeChar(Arguments.character("write-char", character));
  }

  @Primitive(name = "write-string")
  @Traits(Trait.TEXT_FIRST)
  public static void writeString(Object string) {
    writeString(string, CurrentPorts.OUTPUT.get());
  }

  public static void writeString(Object string, Object port) {
    if (string instanceof String text) {
      PortArguments.textualOutput("write-string", port).writeString(text);
    } else {
      SchemeString text = Arguments.string("write-string", string);
      PortArguments.textualOutput("write-string", port).writeString(text, 0, text.length());
    }
  }

  public static void writeString(Object string, Object port, Object start) {
    writeString(string, port, start, Range.LAST);
  }

  public static void writeString(Object string, Object port, Object start, Object end) {
    SchemeString text = Arguments.string("write-string", string);
    Range range = Range.of("write-string", text, start, end);
    PortArguments.textualOutput("write-string", port).writeString(text, range.start, range.end);
  }

  @Primitive(name = "write-u8")
  public static void writeU8(Object octet) {
    writeU8(octet, CurrentPorts.OUTPUT.get());
  }

  public static void writeU8(Object octet, Object port) {
    PortArguments.binaryOutput("write-u8", port).writeByte(Arguments.octet("write-u8", octet));
  }

  @Primitive(name = "write-bytevector")
  public static void writeBytevector(Object bytevector) {
    writeBytevector(bytevector, CurrentPorts.OUTPUT.get());
  }

  public static void writeBytevector(Object bytevector, Object port) {
    writeBytevector(bytevector, port, Range.FIRST, Range.LAST);
  }

  public static void writeBytevector(Object bytevector, Object port, Object start) {
    writeBytevector(bytevector, port, start, Range.LAST);
  }

  public static void writeBytevector(Object bytevector, Object port, Object start, Object end) {
    byte[] bytes = Arguments.bytevector("write-bytevector", bytevector);
    Range range = Range.of("write-bytevector", bytes, start, end);
    PortArguments.binaryOutput("write-bytevector", port).writeBytes(bytes, range.start, range.end);
  }

  @Primitive(name = "flush-output-port")
  public static void flushOutputPort() {
    flushOutputPort(CurrentPorts.OUTPUT.get());
  }

  public static void flushOutputPort(Object port) {
    if (!(port instanceof OutputPort output)) {
      throw Errors.wrongType("flush-output-port", "an output port", port);
    }
    output.flush();
  }
}
