package dev.salto.runtime;

import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A Scheme procedure in the hands of Java code. It converts its arguments and its result as an
 * untyped export does, and is the procedure itself again when it is passed back.
 *
 * @param <R> the result type
 */
public interface SchemeFunction<R extends @Nullable Object>
    extends Supplier<R>, Function<Object, R>, BiFunction<Object, Object, R> {
  /** Calls the procedure with any number of arguments. */
  R call(Object... arguments);

  @Override
  default R get() {
    return call();
  }

  @Override
  default R apply(Object argument) {
    return call(argument);
  }

  @Override
  default R apply(Object first, Object second) {
    return call(first, second);
  }

  @Override
  default <V> SchemeFunction<V> andThen(Function<? super R, ? extends V> after) {
    return arguments -> after.apply(call(arguments));
  }
}
