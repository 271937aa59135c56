package dev.salto.runtime;

/**
 * What a procedure returns in place of one plain value: a pending tail call, zero or several
 * values, or a continuation capture in progress. One base class lets a call site rule out all three
 * with a single test.
 */
public abstract class Signal {
  /** For the runtime alone: no other class may extend this one. */
  protected Signal() {}
}
