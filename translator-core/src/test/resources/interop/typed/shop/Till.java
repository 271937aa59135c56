package shop;

import java.io.IOException;
import java.util.List;
import shop.Model.Item;

/** Scheme calls this class, which in turn refers to a facade that does not exist at that time. */
public class Till {
  public static final ThreadLocal<String> USER = new ThreadLocal<>();
  public static final IOException JAM = new IOException("paper jam");
  public static int opened;
  public String label = "till";
  private long cents;

  public Till(long opening) {
    cents = opening;
    opened++;
  }

  public Till add(long amount) {
    cents += amount;
    return this;
  }

  public long cents() {
    return cents;
  }

  public void print() throws IOException {
    throw JAM;
  }

  public static String user() {
    return USER.get();
  }

  public static String which(int value) {
    return "int";
  }

  public static String which(Integer value) {
    return "Integer";
  }

  public static String which(Object value) {
    return "Object";
  }

  public static int gr\u00f6\u00dfe(List<Item> items) {
    return items.stream().mapToInt(Item::count).sum();
  }

  public static long viaScheme(long n) {
    return Calls.pingPong(n);
  }

  public static Typed unused() {
    return null;
  }

  @Deprecated
  public static int old() {
    return 1;
  }
}
