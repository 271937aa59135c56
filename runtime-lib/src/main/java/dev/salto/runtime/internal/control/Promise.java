package dev.salto.runtime.internal.control;

import dev.salto.runtime.Capture;
import dev.salto.runtime.Errors;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.SchemeObject;
import dev.salto.runtime.Trampoline;
import java.util.concurrent.atomic.AtomicReferenceFieldUpdater;

/** A promise. Forcing a chain of {@code delay-force} is a loop in constant space. */
public final class Promise implements SchemeObject {
  // A VarHandle would cost milliseconds to link, and be slow until it is compiled.
  private static final AtomicReferenceFieldUpdater<Promise, Object> CONTENT =
      AtomicReferenceFieldUpdater.newUpdater(Promise.class, Object.class, "content");

  /**
   * The thunk of a {@code delay}, a {@link Note}, or else the value. As it is the whole state,
   * threads need no lock to agree on it.
   */
  private volatile Object content;

  /** The rarer contents. {@code role} is one of the constants. */
  private static final class Note {
    /** The subject is the thunk of a {@code delay-force}. */
    static final int CHAIN = 0;

    /** The subject is the promise that has taken over this one's work. */
    static final int FORWARD = 1;

    /** The subject is the value, which is a procedure. */
    static final int PROCEDURE = 2;

    final int role;
    final Object subject;

    Note(int role, Object subject) {
      this.role = role;
      this.subject = subject;
    }
  }

  @SuppressWarnings("NullAway.Init") // A volatile write would wait for memory.
  private Promise(Object first) {
    CONTENT.lazySet(this, first);
  }

  /** A promise that has its value. */
  public static Promise of(Object value) {
    return new Promise(asContent(value));
  }

  /** A promise of what the thunk gives. */
  public static Promise delayed(Procedure thunk) {
    return new Promise(thunk);
  }

  /** A promise of the value of the promise that the thunk gives. */
  public static Promise chained(Procedure thunk) {
    return new Promise(new Note(Note.CHAIN, thunk));
  }

  private static Object asContent(Object value) {
    return value instanceof Procedure ? new Note(Note.PROCEDURE, value) : value;
  }

  private static boolean is(int role, Object content) {
    return content instanceof Note note && note.role == role;
  }

  private static boolean awaitsThunk(Object content) {
    return content instanceof Procedure || is(Note.CHAIN, content);
  }

  /** The value, a pending call or a {@link Capture}. */
  public Object force(int stack) {
    Object held = content;
    return held instanceof Procedure || held instanceof Note ? evaluate(stack) : held;
  }

  private Object evaluate(int stack) {
    for (int round = 0; round < Steps.ROUNDS; round++) {
      Object held = owner().content;
      boolean chains = is(Note.CHAIN, held);
      if (chains || held instanceof Procedure) {
        Procedure thunk = (Procedure) (chains ? ((Note) held).subject : held);
        Object result = ValueCounts.one(Steps.results(stack - 1, thunk));
        if (result instanceof Capture capture) {
          return capture.save((more, resumed) -> accept(chains, resumed).force(more));
        }
        accept(chains, result);
      } else if (!is(Note.FORWARD, held)) {
        return held instanceof Note note ? note.subject : held;
      }
    }
    return Trampoline.bounce(stack, (more, promise) -> promise.force(more), this);
  }

  /** The promise whose content counts for this one. Another thread may forward that in turn. */
  private Promise owner() {
    Promise owner = this;
    while (owner.content instanceof Note note && note.role == Note.FORWARD) {
      Interruptible.poll(); // Two threads can forward an endless pair of promises to each other.
      owner = (Promise) note.subject;
    }
    return owner;
  }

  /** Takes what the thunk gave, unless the promise got its value while the thunk ran. */
  private Promise accept(boolean chains, Object result) {
    if (chains && !(result instanceof Promise)) {
      throw Errors.wrongType("delay-force", "a promise", result);
    }
    while (true) {
      Promise owner = owner();
      Object held = owner.content;
      if (!awaitsThunk(held)) {
        if (!is(Note.FORWARD, held)) {
          return this;
        }
      } else if (chains
          ? owner.adopt(held, ((Promise) result).owner())
          : CONTENT.compareAndSet(owner, held, asContent(result))) {
        return this;
      }
    }
  }

  /** Takes over the content of {@code next}. False if another thread changed either meanwhile. */
  private boolean adopt(Object held, Promise next) {
    Object taken = next.content;
    if (next == this) {
      return true;
    } else if (is(Note.FORWARD, taken) || !CONTENT.compareAndSet(this, held, taken)) {
      return false;
    }
    return !awaitsThunk(taken) || CONTENT.compareAndSet(next, taken, new Note(Note.FORWARD, this));
  }

  @Override
  public String toString() {
    return "#<promise>";
  }
}
