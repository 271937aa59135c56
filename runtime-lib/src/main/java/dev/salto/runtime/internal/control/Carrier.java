package dev.salto.runtime.internal.control;

/**
 * A pending call that takes another to the trampoline, and there puts back what stood around it,
 * such as a dynamic extent. Nothing may fail on the way, where handlers and after thunks would miss
 * it. So the trampoline makes this call whatever its budget, and leaves it to the innermost one to
 * grow the stack and to look for an interrupt.
 */
abstract class Carrier extends PendingCall {
  final PendingCall carried;

  Carrier(int budget, PendingCall carried) {
    super(budget);
    this.carried = carried;
  }
}
