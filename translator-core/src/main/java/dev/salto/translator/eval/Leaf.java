package dev.salto.translator.eval;

/** A node that has one value and calls no procedure. */
abstract class Leaf extends Node {
  static Leaf constant(Object value) {
    return new Leaf() {
      @Override
      Object value(int stack, Object[] locals) {
        return value;
      }
    };
  }

  @Override
  abstract Object value(int stack, Object[] locals);

  @Override
  final Object step(int stack, Object[] locals) {
    return value(stack, locals);
  }
}
