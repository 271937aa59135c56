package dev.salto.translator.middle.types;

import dev.salto.translator.model.core.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The type so far of each variable, field, block and result, and who has read it. A type that keeps
 * growing is widened, so that inference ends.
 */
final class Cells<R> {
  private static final int CHANGES_BEFORE_WIDENING = 3;
  private static final int CHANGES_BEFORE_COARSE = 7;

  private final Map<Object, Cell> cells = new HashMap<>();

  /** Takes the readers of a cell that has changed. */
  private final Collection<R> outdated;

  /** The keys of the cells that {@link #widenMissingValues} has yet to look at. */
  private final List<Object> perhapsMissing = new ArrayList<>();

  private final class Cell {
    /** In a fixed order, since where a range is widened depends on the order of visits. */
    final Set<R> readers = new LinkedHashSet<>();

    Type type = Type.NONE;
    int changes;
  }

  Cells(Collection<R> outdated) {
    this.outdated = outdated;
  }

  void declare(Object key) {
    cell(key);
  }

  boolean has(Object key) {
    return cells.containsKey(key);
  }

  /** The type, for whoever need not be told of a change. */
  Type peek(Object key) {
    return has(key) ? cell(key).type : Type.OBJECT;
  }

  Type read(Object key, R reader) {
    Cell cell = cell(key);
    cell.readers.add(reader);
    return cell.type;
  }

  void flow(Object receiver, Type type) {
    Cell cell = cell(receiver);
    Type joined = cell.type.join(type);
    if (joined != cell.type && !joined.equals(cell.type)) {
      cell.type =
          ++cell.changes > CHANGES_BEFORE_WIDENING
              ? joined.widened(cell.type, cell.changes > CHANGES_BEFORE_COARSE)
              : joined;
      outdated.addAll(cell.readers);
      if (cell.type == Type.FALSE && receiver instanceof Variable) {
        perhapsMissing.add(receiver);
      }
    }
  }

  /**
   * A variable that only ever gets {@code #f} is not meant as a boolean, and a record that the
   * module never makes may still be read from storage.
   */
  void widenMissingValues() {
    for (Object key : perhapsMissing) {
      if (cell(key).type == (key instanceof Field ? Type.NONE : Type.FALSE)) {
        flow(key, Type.OBJECT);
      }
    }
    perhapsMissing.clear();
  }

  private Cell cell(Object key) {
    Cell cell = cells.get(key);
    if (cell == null) {
      cell = new Cell();
      cells.put(key, cell);
      if (key instanceof Field) {
        perhapsMissing.add(key);
      }
    }
    return cell;
  }
}
