package dev.salto.runtime.internal.srfi;

import dev.salto.runtime.Errors;
import dev.salto.runtime.Pair;
import dev.salto.runtime.SchemeData;
import dev.salto.runtime.SchemeString;
import dev.salto.runtime.Special;
import dev.salto.runtime.internal.stored.CopyGuard;
import dev.salto.runtime.primitives.Equivalence;
import org.jspecify.annotations.Nullable;

/**
 * A chained hash table that remembers the order in which keys were added, so that programs behave
 * the same on every run even when keys hash by identity.
 *
 * <p>Threads that change it at once can tie its links into a cycle. A sound table has fewer entries
 * than buckets, so every walk counts its steps and raises an error beyond that number.
 */
@SuppressWarnings("serial")
sealed class HashTable extends SchemeData permits ThreadSafeTable {
  private static final int FIRST_CAPACITY = 8;
  private static final int GOLDEN_RATIO = 0x9e3779b9;

  /** How keys are compared. Scheme code hashes and compares {@code CUSTOM} keys. */
  enum Kind {
    EQ,
    EQV,
    EQUAL,
    STRING,
    CUSTOM
  }

  /** What to list of an entry. */
  enum Part {
    ENTRY,
    KEY,
    VALUE,
    PAIR;

    Object of(Entry entry) {
      if (this == PAIR) {
        return new Pair(entry.key, entry.value);
      }
      return this == KEY ? entry.key : this == VALUE ? entry.value : entry;
    }
  }

  /** A key and its value, in a bucket's chain and in the ring of all entries. */
  static final class Entry {
    final Object key;
    final int hash;
    Object value;
    boolean present = true;
    @Nullable Entry next;
    Entry older = this;
    Entry newer = this;

    Entry(Object key, Object value, int hash) {
      this.key = key;
      this.value = value;
      this.hash = hash;
    }
  }

  final Kind kind;
  final Object equivalence;
  final Object hashFunction;
  private final Object guard = CopyGuard.INSTANCE;

  /** No entry itself: the oldest comes after it in the ring, and the newest before. */
  final Entry anchor = new Entry(Boolean.FALSE, Boolean.FALSE, 0);

  private @Nullable Entry[] buckets = new Entry[FIRST_CAPACITY];
  private int size;

  HashTable(Kind kind, Object equivalence, Object hashFunction) {
    this.kind = kind;
    this.equivalence = equivalence;
    this.hashFunction = hashFunction;
  }

  int size() {
    return size;
  }

  int hashOf(Object key) {
    if (kind == Kind.STRING && !(key instanceof SchemeString)) {
      throw Errors.wrongType("string=?", "a string", key);
    }
    return kind == Kind.EQ || kind == Kind.EQV ? Hasher.ofIdentity(key) : Hasher.ofContents(key);
  }

  final @Nullable Entry find(Object key) {
    return find(key, hashOf(key));
  }

  @Nullable Entry find(Object key, int hash) {
    @Nullable Entry[] chains = buckets;
    Entry entry = chains[indexOf(hash, chains)];
    int steps = chains.length;
    while (entry != null && !(entry.hash == hash && areSame(key, entry.key))) {
      entry = entry.next;
      steps = step(steps);
    }
    return entry;
  }

  private boolean areSame(Object a, Object b) {
    return a == b || (a instanceof Long integer ? integer.equals(b) : areAlike(a, b));
  }

  private boolean areAlike(Object a, Object b) {
    if (kind == Kind.EQ) {
      return Equivalence.isEq(a, b);
    }
    return kind == Kind.EQV ? Equivalence.isEqv(a, b) : Equivalence.isEqual(a, b);
  }

  /** A fresh list of the entries whose keys have this hash code. */
  Object candidates(int hash) {
    @Nullable Entry[] chains = buckets;
    Object found = Special.NIL;
    int steps = chains.length;
    for (Entry entry = chains[indexOf(hash, chains)]; entry != null; entry = entry.next) {
      found = entry.hash == hash ? new Pair(entry, found) : found;
      steps = step(steps);
    }
    return found;
  }

  /** A fresh list of that part of each entry, the oldest first. */
  Object list(Part part) {
    Object entries = Special.NIL;
    int steps = buckets.length;
    for (Entry entry = anchor.older; entry != anchor; entry = entry.older) {
      entries = new Pair(part.of(entry), entries);
      steps = step(steps);
    }
    return entries;
  }

  @Nullable Entry newest() {
    Entry entry = anchor.older;
    if (entry != anchor && !entry.present) {
      throw damaged();
    }
    return entry == anchor ? null : entry;
  }

  /** The top bits of the product depend on every bit of the hash code. */
  private static int indexOf(int hash, @Nullable Entry[] chains) {
    return hash * GOLDEN_RATIO >>> Integer.numberOfLeadingZeros(chains.length - 1);
  }

  private static int step(int stepsLeft) {
    if (stepsLeft == 0) {
      throw damaged();
    }
    return stepsLeft - 1;
  }

  private static RuntimeException damaged() {
    return Errors.assertion(
        "", "several threads changed a hash table at once; make it with 'thread-safe");
  }

  /** Gives the key a value, whether it had one or not. */
  void put(Object key, Object value, int hash) {
    Entry entry = find(key, hash);
    if (entry == null) {
      add(key, value, hash);
    } else {
      set(entry, value);
    }
  }

  /** Adds a key that a lookup did not find. False if another thread has added it since. */
  boolean addIfAbsent(Object key, Object value, int hash) {
    add(key, value, hash);
    return true;
  }

  /** The same for a custom key, which was compared with the {@link #candidates} {@code seen}. */
  boolean addIfAbsent(Object key, Object value, int hash, Object seen) {
    add(key, value, hash);
    return true;
  }

  final void add(Object key, Object value, int hash) {
    @Nullable Entry[] chains = buckets;
    if (size >= chains.length - chains.length / 4) {
      chains = rehash(chains.length);
    }
    Entry entry = new Entry(key, value, hash);
    chain(entry, chains);
    entry.older = anchor.older;
    entry.newer = anchor;
    anchor.older.newer = entry;
    anchor.older = entry;
    size++;
  }

  private @Nullable Entry[] rehash(int oldCapacity) {
    @Nullable Entry[] chains = new Entry[2 * oldCapacity];
    int steps = oldCapacity;
    for (Entry old = anchor.newer; old != anchor; old = old.newer) {
      chain(old, chains);
      steps = step(steps);
    }
    buckets = chains;
    return chains;
  }

  private static void chain(Entry entry, @Nullable Entry[] chains) {
    int index = indexOf(entry.hash, chains);
    entry.next = chains[index];
    chains[index] = entry;
  }

  /** False if the entry has been removed. */
  boolean set(Entry entry, Object value) {
    if (entry.present) {
      entry.value = value;
      return true;
    }
    return false;
  }

  /** False if the entry was gone already. */
  boolean remove(Entry entry) {
    if (!entry.present) {
      return false;
    }
    @Nullable Entry[] chains = buckets;
    int index = indexOf(entry.hash, chains);
    if (chains[index] == entry) {
      chains[index] = entry.next;
    }
    int steps = chains.length;
    for (Entry other = chains[index]; other != null; other = other.next) {
      if (other.next == entry) {
        other.next = entry.next;
      }
      steps = step(steps);
    }
    entry.older.newer = entry.newer;
    entry.newer.older = entry.older;
    entry.present = false;
    size--;
    return true;
  }

  /** Never raises, so it is the way to mend a damaged table. */
  void clear() {
    int steps = buckets.length;
    for (Entry entry = anchor.newer; entry != anchor && steps-- > 0; entry = entry.newer) {
      entry.present = false;
    }
    anchor.newer = anchor;
    anchor.older = anchor;
    buckets = new Entry[FIRST_CAPACITY];
    size = 0;
  }

  HashTable emptyCopy() {
    return new HashTable(kind, equivalence, hashFunction);
  }

  HashTable copy() {
    HashTable copy = emptyCopy();
    int steps = buckets.length;
    for (Entry entry = anchor.newer; entry != anchor; entry = entry.newer) {
      copy.add(entry.key, entry.value, entry.hash);
      steps = step(steps);
    }
    return copy;
  }

  @Override
  public String toString() {
    return "#<hash-table " + size + ">";
  }
}
