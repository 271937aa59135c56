package shop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.FutureTask;

public class CallChecks {
  public static void constructorsMethodsAndFieldsOfTheSameModule() {
    assertThat(Calls.useTill()).isEqualTo(List.of(123L, "front till", 11L, true, false, 1L));
    assertThat(Calls.countItems()).isEqualTo(5L);
  }

  public static void theDeclaredTypesChooseTheOverload() {
    assertThat(Calls.overloads()).isEqualTo(List.of("int", "Integer", "Object"));
  }

  public static void aDeclaredProcedureCanBeExported() {
    assertThat(Calls.tillCents(Calls.newTill(7))).isEqualTo(7L);
    assertThatThrownBy(() -> Calls.tillCents("till")).hasMessageContainingAll("till-cents", "argument 1", "shop.Till");
  }

  public static void guardGetsTheExceptionItself() {
    assertThat(Calls.guardedPrint()).isEqualTo(List.of(Till.JAM, "paper jam"));
  }

  public static void anUncaughtExceptionKeepsItsIdentityAndUnwinds() {
    List<String> notes = new ArrayList<>();
    assertThatThrownBy(() -> Calls.printTill(new Till(0))).isSameAs(Till.JAM);
    assertThatThrownBy(() -> Calls.unguardedPrint((Runnable) () -> notes.add("unwound"))).isSameAs(Till.JAM);
    assertThat(notes).containsExactly("unwound");
  }

  public static void javaRunsOnTheCallersThreadAtAnyDepth() {
    Object lock = new Object();
    Till.USER.set("ada");
    synchronized (lock) {
      assertThat(Calls.userAtDepth(200_000, () -> Thread.holdsLock(lock))).isEqualTo(List.of("ada", true));
    }
  }

  public static void javaAndSchemeMayCallEachOtherOnASmallStack() throws Exception {
    FutureTask<Long> task = new FutureTask<>(() -> Calls.pingPong(40));
    new Thread(null, task, "small", 512 * 1024).start();
    assertThat(task.get()).isEqualTo(80_000);
  }
}
