package dev.salto.runtime.internal.srfi;

import static dev.salto.runtime.Primitive.Effect.ALLOCATES;
import static dev.salto.runtime.Primitive.Effect.PURE;
import static dev.salto.runtime.Primitive.Effect.READS;
import static dev.salto.runtime.Primitive.Effect.TOTAL;

import dev.salto.runtime.Errors;
import dev.salto.runtime.Primitive;
import dev.salto.runtime.Procedure2;
import dev.salto.runtime.Symbol;
import dev.salto.runtime.internal.data.ListOps;
import dev.salto.runtime.internal.numeric.Tower;
import dev.salto.runtime.internal.srfi.HashTable.Entry;
import dev.salto.runtime.internal.srfi.HashTable.Kind;
import dev.salto.runtime.internal.srfi.HashTable.Part;

/**
 * The operations on tables and entries that SRFI 125 is written with. Those that may be the first
 * to see a user's argument check it, on behalf of the symbol {@code who}; the others just cast.
 */
public final class HashTables {
  private static final String LIBRARY = "salto internal tables";

  private HashTables() {}

  @Primitive(name = "make-table", library = LIBRARY, effect = ALLOCATES)
  public static Object makeTable(
      Object kindName, Object equivalence, Object hashFunction, Object threadSafe) {
    Kind kind = kindOf(kindName);
    return threadSafe == Boolean.FALSE
        ? new HashTable(kind, equivalence, hashFunction)
        : new ThreadSafeTable(kind, equivalence, hashFunction);
  }

  private static Kind kindOf(Object name) {
    return switch (((Symbol) name).name()) {
      case "eq" -> Kind.EQ;
      case "eqv" -> Kind.EQV;
      case "equal" -> Kind.EQUAL;
      case "string" -> Kind.STRING;
      default -> Kind.CUSTOM;
    };
  }

  /** A fresh list of the items that are not the same as an earlier one. */
  @Primitive(name = "distinct-items", library = LIBRARY, effect = ALLOCATES)
  public static Object distinctItems(Object kindName, Object list) {
    HashTable seen = new HashTable(kindOf(kindName), false, false);
    for (Object item : ListOps.toArray("delete-duplicates", list)) {
      seen.put(item, true, seen.hashOf(item));
    }
    return seen.list(Part.KEY);
  }

  @Primitive(name = "table-thread-safe?", library = LIBRARY, effect = TOTAL)
  public static boolean isThreadSafeTable(Object table) {
    return table instanceof ThreadSafeTable;
  }

  public static boolean isHashTable(Object value) {
    return value instanceof HashTable;
  }

  public static long hashTableSize(Object table) {
    return table("hash-table-size", table).size();
  }

  public static Object hashTableEquivalenceFunction(Object table) {
    return table("hash-table-equivalence-function", table).equivalence;
  }

  public static Object hashTableHashFunction(Object table) {
    return table("hash-table-hash-function", table).hashFunction;
  }

  public static void hashTableClear(Object table) {
    table("hash-table-clear!", table).clear();
  }

  public static Object hashTableCopy(Object table) {
    return table("hash-table-copy", table).copy();
  }

  /** Every table is mutable, whatever is asked for. */
  public static Object hashTableCopy(Object table, Object mutable) {
    return hashTableCopy(table);
  }

  @Primitive(name = "table-custom?", library = LIBRARY, effect = PURE)
  public static boolean isCustomTable(Object who, Object table) {
    return table(who, table).kind == Kind.CUSTOM;
  }

  @Primitive(name = "table-find", library = LIBRARY, effect = READS)
  public static Object tableFind(Object table, Object key) {
    Entry entry = ((HashTable) table).find(key);
    return entry == null ? Boolean.FALSE : entry;
  }

  @Primitive(name = "table-candidates", library = LIBRARY, effect = ALLOCATES)
  public static Object tableCandidates(Object table, Object hash) {
    return ((HashTable) table).candidates(codeOf(hash));
  }

  @Primitive(name = "table-add!", library = LIBRARY)
  public static boolean tableAdd(Object table, Object key, Object value) {
    return ((HashTable) table).addIfAbsent(key, value, ((HashTable) table).hashOf(key));
  }

  public static boolean tableAdd(Object table, Object key, Object value, Object hash, Object seen) {
    return ((HashTable) table).addIfAbsent(key, value, codeOf(hash), seen);
  }

  @Primitive(name = "table-put!", library = LIBRARY)
  public static void tablePut(Object table, Object key, Object value) {
    ((HashTable) table).put(key, value, ((HashTable) table).hashOf(key));
  }

  @Primitive(name = "table-set!", library = LIBRARY)
  public static boolean tableSet(Object table, Object entry, Object value) {
    return ((HashTable) table).set((Entry) entry, value);
  }

  @Primitive(name = "table-replace!", library = LIBRARY)
  public static boolean tableReplace(Object table, Object entry, Object old, Object value) {
    return ((ThreadSafeTable) table).replace((Entry) entry, old, value);
  }

  @Primitive(name = "table-remove!", library = LIBRARY)
  public static boolean tableRemove(Object table, Object entry) {
    return ((HashTable) table).remove((Entry) entry);
  }

  @Primitive(name = "table-newest", library = LIBRARY, effect = READS)
  public static Object tableNewest(Object who, Object table) {
    Entry entry = table(who, table).newest();
    if (entry == null) {
      throw Errors.assertion(who.toString(), "the table is empty");
    }
    return entry;
  }

  @Primitive(name = "table-entries", library = LIBRARY, effect = ALLOCATES)
  public static Object tableEntries(Object who, Object table) {
    return table(who, table).list(Part.ENTRY);
  }

  @Primitive(name = "table-keys", library = LIBRARY, effect = ALLOCATES)
  public static Object tableKeys(Object table) {
    return table("hash-table-keys", table).list(Part.KEY);
  }

  @Primitive(name = "table-values", library = LIBRARY, effect = ALLOCATES)
  public static Object tableValues(Object table) {
    return table("hash-table-values", table).list(Part.VALUE);
  }

  @Primitive(name = "table->alist", library = LIBRARY, effect = ALLOCATES)
  public static Object tableToAlist(Object table) {
    return table("hash-table->alist", table).list(Part.PAIR);
  }

  @Primitive(name = "entry-key", library = LIBRARY, effect = PURE)
  public static Object entryKey(Object entry) {
    return ((Entry) entry).key;
  }

  @Primitive(name = "entry-value", library = LIBRARY, effect = READS)
  public static Object entryValue(Object entry) {
    return ((Entry) entry).value;
  }

  @Primitive(name = "takes-two-arguments?", library = LIBRARY, effect = TOTAL)
  public static boolean takesTwoArguments(Object procedure) {
    return procedure instanceof Procedure2;
  }

  static int codeOf(Object hash) {
    if (!Tower.isExactInteger(hash)) {
      throw Errors.assertion("", "a hash function must return an exact integer", hash);
    }
    return hash.hashCode();
  }

  private static HashTable table(Object who, Object value) {
    if (value instanceof HashTable table) {
      return table;
    }
    throw Errors.wrongType(who.toString(), "a hash table", value);
  }
}
