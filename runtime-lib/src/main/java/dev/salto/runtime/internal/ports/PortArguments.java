package dev.salto.runtime.internal.ports;

import dev.salto.runtime.Errors;

/** Checks that an argument is an open port of the right kind. */
public final class PortArguments {
  private PortArguments() {}

  public static InputPort textualInput(String who, Object value) {
    if (value instanceof InputPort port && port.isTextual && port.isOpen) {
      return port;
    }
    throw Errors.wrongType(who, "an open textual input port", value);
  }

  public static InputPort binaryInput(String who, Object value) {
    if (value instanceof InputPort port && port.isBinary && port.isOpen) {
      return port;
    }
    throw Errors.wrongType(who, "an open binary input port", value);
  }

  public static OutputPort textualOutput(String who, Object value) {
    if (value instanceof OutputPort port && port.isTextual && port.isOpen) {
      return port;
    }
    throw Errors.wrongType(who, "an open textual output port", value);
  }

  public static OutputPort binaryOutput(String who, Object value) {
    if (value instanceof OutputPort port && port.isBinary && port.isOpen) {
      return port;
    }
    throw Errors.wrongType(who, "an open binary output port", value);
  }
}
