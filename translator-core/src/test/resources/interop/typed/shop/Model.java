package shop;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

public interface Model {
  enum Speed { STANDARD, NEXT_DAY }

  record Item(String name, BigDecimal unitPrice, int count, boolean taxed, Optional<Speed> speed) {}

  record Tree(String label, List<Tree> children) {}

  record Tagged<T>(String tag, T value) {}

  record Unpaired(int x) {}

  interface Rule {
    BigDecimal apply(Item item, Speed speed) throws IOException;
  }

  interface Store<K> {
    long size();

    String describe(K key);

    String describe(K key, int width);

    BigDecimal price(List<? extends Item> items);

    <T> T first(List<T> items);

    String join(String... parts);

    default String greeting() {
      return "default";
    }

    default String farewell() {
      return "default";
    }
  }
}
