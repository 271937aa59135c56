package dev.salto.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A run under GNU time, which reports the most memory that the process had resident. */
record PeakMemory(List<String> lines, double seconds, double megabytes) {
  private static final List<String> TIME = List.of("time", "--quiet", "--format=%M");

  /** Whether it can be measured here; if not, says so. */
  static boolean isAvailable(Bench bench, String part) {
    boolean available = bench.processes().works(timed(List.of("true")).toArray(String[]::new));
    if (!available) {
      System.out.println("\nSkipping " + part + ": it needs GNU time (Debian's package is time)");
    }
    return available;
  }

  static PeakMemory of(Bench bench, List<String> command, String input) throws IOException {
    Processes.Finished finished = bench.processes().run(timed(command), input);
    int last = finished.lines().size() - 1;
    double kilobytes = Double.parseDouble(finished.lines().get(last));
    return new PeakMemory(finished.lines().subList(0, last), finished.seconds(), kilobytes / 1024);
  }

  private static List<String> timed(List<String> command) {
    List<String> timed = new ArrayList<>(TIME);
    timed.addAll(command);
    return timed;
  }
}
