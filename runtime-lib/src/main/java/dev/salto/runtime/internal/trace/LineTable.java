package dev.salto.runtime.internal.trace;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Where the lines of one generated Java file came from. docs/debugging.md has the format. */
public final class LineTable {
  public static final String DIRECTORY = "META-INF/salto/lines/";
  public static final String EXTENSION = ".lines";
  public static final String HEADER = "salto-lines 1";

  private final List<String> files = new ArrayList<>();
  private final SortedMap<Integer, Line> lines = new TreeMap<>();

  /** A line of a Scheme file, whose name is its path below the source root. */
  public record Place(String file, int line) {
    /** Stands for a call that only carries on with the same Scheme procedure. */
    public static final Place NOWHERE = new Place("", 0);

    public String fileName() {
      return file.substring(file.lastIndexOf('/') + 1);
    }
  }

  /**
   * A line of Java.
   *
   * @param calls for each method that it calls from another place, the place of every call of that
   *     name, in the order of the bytecode
   */
  public record Line(
      String method, String procedure, Place place, Map<String, List<Place>> calls) {}

  private LineTable() {}

  /** The resource that holds the table for a class, which may be a nested one. */
  public static String resourceOf(String className) {
    int nested = className.indexOf('$');
    String outermost = nested < 0 ? className : className.substring(0, nested);
    return DIRECTORY + outermost.replace('.', '/') + EXTENSION;
  }

  /** Reads a table, or says why it cannot. */
  public static LineTable parse(String text) throws IOException {
    List<String> rows = text.lines().toList();
    if (rows.isEmpty() || !rows.get(0).equals(HEADER)) {
      throw new IOException("the first line is not '" + HEADER + "'");
    }
    LineTable table = new LineTable();
    String[] method = {};
    for (String row : rows.subList(1, rows.size())) {
      try {
        if (row.startsWith("file ")) {
          table.files.add(row.substring("file ".length()));
        } else if (row.startsWith("method ")) {
          method = row.split(" ", 3);
        } else if (!row.isEmpty() && Character.isDigit(row.charAt(0))) {
          table.addLine(row.split(" "), method[1], method[2]);
        }
      } catch (IndexOutOfBoundsException | NumberFormatException e) {
        throw new IOException("the row '" + row + "' is malformed", e);
      }
    }
    return table;
  }

  private void addLine(String[] fields, String method, String procedure) {
    Map<String, List<Place>> calls = new HashMap<>();
    for (int i = 2; i < fields.length; i++) {
      int equals = fields[i].indexOf('=');
      List<Place> places = new ArrayList<>();
      for (String place : fields[i].substring(equals + 1).split(",", -1)) {
        places.add(place(place));
      }
      calls.put(fields[i].substring(0, equals), places);
    }
    lines.put(Integer.valueOf(fields[0]), new Line(method, procedure, place(fields[1]), calls));
  }

  private Place place(String text) {
    if (text.equals("-")) {
      return Place.NOWHERE;
    }
    int colon = text.indexOf(':');
    int file = colon < 0 ? 0 : Integer.parseInt(text.substring(0, colon));
    return new Place(files.get(file), Integer.parseInt(text.substring(colon + 1)));
  }

  /** The lines that hold Scheme code, by number. */
  public SortedMap<Integer, Line> lines() {
    return Collections.unmodifiableSortedMap(lines);
  }

  /** A line of a method; null if it only connects Scheme code to the runtime. */
  @Nullable Line line(String method, int number) {
    Line line = lines.get(number);
    return line != null && line.method().equals(method) ? line : null;
  }
}
