package branch;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import shop.Model;

public class OutletChecks {
  public static void anImportedRecordPairConverts() {
    assertThat(Outlet.cheapest(2)).isEqualTo(new Model.Item("clip", new BigDecimal("0.10"), 2, false, Optional.of(Model.Speed.STANDARD)));
  }

  public static void importedJavaProceduresRunDirectlyAndThroughMacros() {
    assertThat(Outlet.takings()).isEqualTo(List.of(5L, 9L, List.of()));
  }

  public static void aReexportKeepsItsSignatures() {
    long sum = Outlet.plus(1, 2);
    assertThat(sum).isEqualTo(3);
  }
}
