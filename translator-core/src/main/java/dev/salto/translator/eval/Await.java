package dev.salto.translator.eval;

import dev.salto.runtime.Capture;

/** Evaluates one subexpression, and goes on with its result. */
final class Await extends Node {
  private final Node operand;
  private final boolean takesOneValue;
  private final Rest rest;

  private Await(Node operand, boolean takesOneValue, Rest rest) {
    this.operand = operand;
    this.takesOneValue = takesOneValue;
    this.rest = rest;
  }

  static Node oneValue(Node operand, Rest rest) {
    return new Await(operand, true, rest);
  }

  static Node anyValues(Node operand, Rest rest) {
    return new Await(operand, false, rest);
  }

  @Override
  Object step(int stack, Object[] locals) {
    Object result = takesOneValue ? operand.value(stack, locals) : operand.results(stack, locals);
    if (result instanceof Capture capture) {
      return takesOneValue
          ? capture.save(frame(locals, rest))
          : capture.saveForResults(frame(locals, rest));
    }
    return rest.resume(stack, locals, result);
  }
}
