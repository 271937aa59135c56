import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.function.UnaryOperator;
import shop.Odd;

public class NameChecks {
  public static void anySchemeNameGivesAMethod() {
    assertThat(List.of(Odd.toString2(), Odd.wait2(), Odd.initialize(), Odd.isSet(), Odd.isSet2()))
        .isEqualTo(List.of("string", "wait", "initialize", 1L, 2L));
    assertThat(List.of(Odd.class_(1), Odd.starU(2), Odd.lamda(3), Odd.unnamed(4), Odd.n1Plus(4)))
        .isEqualTo(List.of(1L, 2L, 3L, 4L, 5L));
    assertThat(Odd.clash(1, 2, 3, 4, 5)).isEqualTo(List.of(1L, 2L, 3L, 4L, 5L));
  }

  public static void aLibraryMayHaveNoPackageOrAWellKnownName() {
    assertThat(List.of(Bare.echo(1), shop.Boundary.echo(2), hiding.Object.echo(3)))
        .isEqualTo(List.of(1L, 2L, 3L));
    assertThat(hiding.Stack.echo(4)).isEqualTo(List.of(4L));
  }

  public static void reexportsAreReachable() {
    assertThat(Odd.plus(1, 2)).isEqualTo(3L);
    assertThat(Odd.car(List.of("a", "b"))).isEqualTo("a");
    assertThat(List.of(Odd.sum(), Odd.sum(1, 2), Odd.sum(1, 2, 3, 4, 5))).isEqualTo(List.of(0L, 3L, 15L));
    assertThat(Odd.vectorSet(new Object[] {1}, 0, 2)).isNull();
    assertThat(Odd.mapAll((UnaryOperator<String>) String::trim, List.of(" a "))).isEqualTo(List.of("a"));
    assertThatThrownBy(() -> Odd.raise("thrown")).hasMessageContaining("thrown");
  }
}
