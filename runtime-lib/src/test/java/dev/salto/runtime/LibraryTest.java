package dev.salto.runtime;

import static dev.salto.runtime.Scheme.beneath;
import static dev.salto.runtime.Scheme.catching;
import static dev.salto.runtime.Scheme.enter;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.salto.runtime.Methods.Method0;
import dev.salto.runtime.primitives.Exceptions;
import dev.salto.runtime.primitives.ProcessContext;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LibraryTest {
  private final AtomicInteger runs = new AtomicInteger();
  private Library library;

  private Object use(int stack) {
    library.initialize();
    return Special.UNSPECIFIED;
  }

  @Test
  void aFailureIsRememberedAndEveryUserCanCatchIt() {
    library =
        new Library(
            "(broken)",
            stack -> {
              runs.incrementAndGet();
              throw Exceptions.raise("payload");
            });
    assertThat(enter(stack -> catching(stack, this::use))).isEqualTo("payload");
    assertThat(enter(stack -> catching(stack, this::use))).isEqualTo("payload");
    Throwable thrown = catchThrowable(library::initialize);
    assertThat(((SchemeException) thrown).payload()).isEqualTo("payload");
    assertThat(runs).hasValue(1);
  }

  @Test
  void theBodyMayComeBackToItsOwnLibraryFromAGrownStack() {
    Method0 reenter = this::use;
    library =
        new Library(
            "(cyclic)",
            stack -> {
              runs.incrementAndGet();
              return beneath(stack, 2000, reenter);
            });
    library.initialize();
    library.initialize();
    assertThat(runs).hasValue(1);
  }

  @Test
  void aLibraryCannotEndItsHost() {
    library =
        new Library(
            "(rude)",
            stack -> {
              throw ProcessContext.exit(2L);
            });
    assertThat(catchThrowable(library::initialize))
        .isInstanceOf(SchemeException.class)
        .hasMessage("exit: no Scheme program is running on this thread: 2");
  }
}
