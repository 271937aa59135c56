package dev.salto.runtime.internal.srfi;

import dev.salto.runtime.Pair;
import dev.salto.runtime.primitives.Equivalence;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * A hash table that threads may share. Its lock is never held while Scheme code runs, since that
 * may block or escape. An operation that calls a procedure therefore makes its change only if what
 * it saw still holds, and otherwise starts again.
 */
@SuppressWarnings("serial")
final class ThreadSafeTable extends HashTable {
  ThreadSafeTable(Kind kind, Object equivalence, Object hashFunction) {
    super(kind, equivalence, hashFunction);
  }

  @Override
  synchronized int size() {
    return super.size();
  }

  @Override
  synchronized @Nullable Entry find(Object key, int hash) {
    return super.find(key, hash);
  }

  @Override
  synchronized Object candidates(int hash) {
    return super.candidates(hash);
  }

  @Override
  synchronized Object list(Part part) {
    return super.list(part);
  }

  @Override
  synchronized @Nullable Entry newest() {
    return super.newest();
  }

  @Override
  synchronized void put(Object key, Object value, int hash) {
    super.put(key, value, hash);
  }

  @Override
  synchronized boolean addIfAbsent(Object key, Object value, int hash) {
    return find(key, hash) == null && super.addIfAbsent(key, value, hash);
  }

  @Override
  synchronized boolean addIfAbsent(Object key, Object value, int hash, Object seen) {
    Object now = candidates(hash);
    Object before = seen;
    while (now instanceof Pair a && before instanceof Pair b && a.car == b.car) {
      now = a.cdr;
      before = b.cdr;
    }
    return now == before && super.addIfAbsent(key, value, hash, seen);
  }

  @Override
  synchronized boolean set(Entry entry, Object value) {
    VarHandle.releaseFence(); // The value is read after the lookup has let go of the lock.
    return super.set(entry, value);
  }

  /** False if the entry has been removed or no longer holds {@code old}. */
  synchronized boolean replace(Entry entry, Object old, Object value) {
    return Equivalence.isEqv(entry.value, old) && set(entry, value);
  }

  @Override
  synchronized boolean remove(Entry entry) {
    return super.remove(entry);
  }

  @Override
  synchronized void clear() {
    super.clear();
  }

  @Override
  HashTable emptyCopy() {
    return new ThreadSafeTable(kind, equivalence, hashFunction);
  }

  @Override
  synchronized HashTable copy() {
    return super.copy();
  }
}
