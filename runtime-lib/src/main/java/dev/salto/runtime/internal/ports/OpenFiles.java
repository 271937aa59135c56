package dev.salto.runtime.internal.ports;

import java.util.LinkedHashSet;
import java.util.Set;

/** The output files that a program has open, so that its end loses none of their contents. */
public final class OpenFiles {
  private final Set<OutputPort> ports = new LinkedHashSet<>();

  public synchronized void add(OutputPort port) {
    ports.add(port);
    port.tracker = this;
  }

  synchronized void remove(OutputPort port) {
    ports.remove(port);
  }

  private synchronized OutputPort[] snapshot() {
    return ports.toArray(new OutputPort[0]);
  }

  public void flush() {
    for (OutputPort port : snapshot()) {
      port.flush();
    }
  }
}
