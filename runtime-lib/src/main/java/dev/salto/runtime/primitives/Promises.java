package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.ALLOCATES;
import static dev.salto.runtime.Primitive.Effect.TOTAL;

import dev.salto.runtime.Primitive;
import dev.salto.runtime.Procedure;
import dev.salto.runtime.internal.control.Promise;

/** Lazy evaluation. */
public final class Promises {
  private Promises() {}

  @Primitive(name = "promise?", library = "scheme lazy", effect = TOTAL)
  public static boolean isPromise(Object value) {
    return value instanceof Promise;
  }

  @Primitive(name = "make-promise", library = "scheme lazy", effect = ALLOCATES)
  public static Object makePromise(Object value) {
    return value instanceof Promise ? value : Promise.of(value);
  }

  @Primitive(name = "%delay", library = "", effect = ALLOCATES)
  public static Object delay(Object thunk) {
    return Promise.delayed((Procedure) thunk);
  }

  @Primitive(name = "%delay-force", library = "", effect = ALLOCATES)
  public static Object delayForce(Object thunk) {
    return Promise.chained((Procedure) thunk);
  }

  @Primitive(name = "force", library = "scheme lazy")
  public static Object force(int stack, Object value) {
    return value instanceof Promise promise ? promise.force(stack) : value;
  }
}
