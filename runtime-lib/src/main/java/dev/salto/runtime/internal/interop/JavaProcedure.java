package dev.salto.runtime.internal.interop;

import dev.salto.runtime.Boundary;
import dev.salto.runtime.Errors;
import dev.salto.runtime.Procedure;

/** A Java function as a Scheme procedure. Passed back to Java, it is that very object again. */
public final class JavaProcedure extends Procedure {
  private final Object function;
  private final int arity;
  private final Boundary.JavaFunction body;

  public JavaProcedure(String name, Object function, int arity, Boundary.JavaFunction body) {
    super(name);
    this.function = function;
    this.arity = arity;
    this.body = body;
  }

  public Object function() {
    return function;
  }

  @Override
  public Object apply(int stack, Object[] arguments) {
    if (arguments.length != arity) {
      throw Errors.wrongArgumentCount(name(), Integer.toString(arity), arguments);
    }
    return Boundary.callJava(() -> body.call(arguments));
  }
}
