package dev.salto.runtime;

import static dev.salto.runtime.Scheme.enter;
import static dev.salto.runtime.Scheme.thunk;
import static org.assertj.core.api.Assertions.assertThat;

import dev.salto.runtime.primitives.Promises;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Phaser;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PromiseRaceTest {
  private static List<Object> forceAll(List<Object> promises) {
    return promises.stream().map(each -> enter(stack -> Promises.force(stack, each))).toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Timeout(60)
  void threadsThatBothRunTheThunkGetOneResult(boolean chains) {
    Phaser bothInside = new Phaser(2);
    Procedure fresh =
        thunk(
            stack -> {
              bothInside.arriveAndAwaitAdvance();
              return chains ? Promises.delay(thunk(later -> new Object())) : new Object();
            });
    List<Object> promises =
        Stream.generate(() -> chains ? Promises.delayForce(fresh) : Promises.delay(fresh))
            .limit(500)
            .toList();

    CompletableFuture<List<Object>> other = CompletableFuture.supplyAsync(() -> forceAll(promises));

    assertThat(forceAll(promises)).isEqualTo(other.join()).isEqualTo(forceAll(promises));
  }
}
