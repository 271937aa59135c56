package dev.salto.benchmarks.twins;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The twin of {@code routes.sld}. */
final class Routes {
  private record Road(int target, long miles) {}

  private record Heap(
      int rank, long priority, int item, @Nullable Heap left, @Nullable Heap right) {}

  private static final int TOWNS = 500;
  private static final List<List<Road>> ROAD_MAP =
      IntStream.range(0, TOWNS).mapToObj(Routes::roadsFrom).toList();

  private Routes() {}

  private static int rank(@Nullable Heap heap) {
    return heap == null ? 0 : heap.rank();
  }

  private static Heap join(Heap top, @Nullable Heap a, @Nullable Heap b) {
    return rank(a) < rank(b)
        ? join(top, b, a)
        : new Heap(rank(b) + 1, top.priority(), top.item(), a, b);
  }

  private static @Nullable Heap meld(@Nullable Heap a, @Nullable Heap b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return a.priority() <= b.priority() ? join(a, a.left(), meld(a.right(), b)) : meld(b, a);
  }

  private static @Nullable Heap insert(@Nullable Heap heap, long priority, int item) {
    return meld(heap, new Heap(1, priority, item, null, null));
  }

  private static List<Road> roadsFrom(int town) {
    return IntStream.of(1, 3, 7, 11)
        .mapToObj(step -> new Road((town * step + 1) % TOWNS, 1 + (town + 3) * step % 40))
        .toList();
  }

  private static Map<Integer, Long> distancesFrom(int start) {
    Map<Integer, Long> settled = new HashMap<>();
    Heap queue = insert(null, 0, start);
    while (queue != null) {
      int town = queue.item();
      long miles = queue.priority();
      queue = meld(queue.left(), queue.right());
      if (!settled.containsKey(town)) {
        settled.put(town, miles);
        for (Road road : ROAD_MAP.get(town)) {
          if (!settled.containsKey(road.target())) {
            queue = insert(queue, miles + road.miles(), road.target());
          }
        }
      }
    }
    return settled;
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      long total = distancesFrom(i % TOWNS).values().stream().mapToLong(Long::longValue).sum();
      sum = (sum + total) % 1000003;
    }
    return sum;
  }
}
