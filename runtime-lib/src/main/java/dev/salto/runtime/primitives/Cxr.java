package dev.salto.runtime.primitives;

import static dev.salto.runtime.Primitive.Effect.READS;

import dev.salto.runtime.Pair;
import dev.salto.runtime.Primitive;

/** The compositions of three and four {@code car} and {@code cdr} operations. */
public final class Cxr {
  private Cxr() {}

  @Primitive(name = "caaar", library = "scheme cxr", effect = READS)
  public static Object caaar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.car instanceof Pair third) {
      return third.car;
    }
    throw Pairs.lacksPart("caaar", value);
  }

  @Primitive(name = "caadr", library = "scheme cxr", effect = READS)
  public static Object caadr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.car instanceof Pair third) {
      return third.car;
    }
    throw Pairs.lacksPart("caadr", value);
  }

  @Primitive(name = "cadar", library = "scheme cxr", effect = READS)
  public static Object cadar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.cdr instanceof Pair third) {
      return third.car;
    }
    throw Pairs.lacksPart("cadar", value);
  }

  @Primitive(name = "caddr", library = "scheme cxr", effect = READS)
  public static Object caddr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.cdr instanceof Pair third) {
      return third.car;
    }
    throw Pairs.lacksPart("caddr", value);
  }

  @Primitive(name = "cdaar", library = "scheme cxr", effect = READS)
  public static Object cdaar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.car instanceof Pair third) {
      return third.cdr;
    }
    throw Pairs.lacksPart("cdaar", value);
  }

  @Primitive(name = "cdadr", library = "scheme cxr", effect = READS)
  public static Object cdadr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.car instanceof Pair third) {
      return third.cdr;
    }
    throw Pairs.lacksPart("cdadr", value);
  }

  @Primitive(name = "cddar", library = "scheme cxr", effect = READS)
  public static Object cddar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.cdr instanceof Pair third) {
      return third.cdr;
    }
    throw Pairs.lacksPart("cddar", value);
  }

  @Primitive(name = "cdddr", library = "scheme cxr", effect = READS)
  public static Object cdddr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.cdr instanceof Pair third) {
      return third.cdr;
    }
    throw Pairs.lacksPart("cdddr", value);
  }

  @Primitive(name = "caaaar", library = "scheme cxr", effect = READS)
  public static Object caaaar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.car instanceof Pair third
        && third.car instanceof Pair fourth) {
      return fourth.car;
    }
    throw Pairs.lacksPart("caaaar", value);
  }

  @Primitive(name = "caaadr", library = "scheme cxr", effect = READS)
  public static Object caaadr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.car instanceof Pair third
        && third.car instanceof Pair fourth) {
      return fourth.car;
    }
    throw Pairs.lacksPart("caaadr", value);
  }

  @Primitive(name = "caadar", library = "scheme cxr", effect = READS)
  public static Object caadar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.cdr instanceof Pair third
        && third.car instanceof Pair fourth) {
      return fourth.car;
    }
    throw Pairs.lacksPart("caadar", value);
  }

  @Primitive(name = "caaddr", library = "scheme cxr", effect = READS)
  public static Object caaddr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.cdr instanceof Pair third
        && third.car instanceof Pair fourth) {
      return fourth.car;
    }
    throw Pairs.lacksPart("caaddr", value);
  }

  @Primitive(name = "cadaar", library = "scheme cxr", effect = READS)
  public static Object cadaar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.car instanceof Pair third
        && third.cdr instanceof Pair fourth) {
      return fourth.car;
    }
    throw Pairs.lacksPart("cadaar", value);
  }

  @Primitive(name = "cadadr", library = "scheme cxr", effect = READS)
  public static Object cadadr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.car instanceof Pair third
        && third.cdr instanceof Pair fourth) {
      return fourth.car;
    }
    throw Pairs.lacksPart("cadadr", value);
  }

  @Primitive(name = "caddar", library = "scheme cxr", effect = READS)
  public static Object caddar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.cdr instanceof Pair third
        && third.cdr instanceof Pair fourth) {
      return fourth.car;
    }
    throw Pairs.lacksPart("caddar", value);
  }

  @Primitive(name = "cadddr", library = "scheme cxr", effect = READS)
  public static Object cadddr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.cdr instanceof Pair third
        && third.cdr instanceof Pair fourth) {
      return fourth.car;
    }
    throw Pairs.lacksPart("cadddr", value);
  }

  @Primitive(name = "cdaaar", library = "scheme cxr", effect = READS)
  public static Object cdaaar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.car instanceof Pair third
        && third.car instanceof Pair fourth) {
      return fourth.cdr;
    }
    throw Pairs.lacksPart("cdaaar", value);
  }

  @Primitive(name = "cdaadr", library = "scheme cxr", effect = READS)
  public static Object cdaadr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.car instanceof Pair third
        && third.car instanceof Pair fourth) {
      return fourth.cdr;
    }
    throw Pairs.lacksPart("cdaadr", value);
  }

  @Primitive(name = "cdadar", library = "scheme cxr", effect = READS)
  public static Object cdadar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.cdr instanceof Pair third
        && third.car instanceof Pair fourth) {
      return fourth.cdr;
    }
    throw Pairs.lacksPart("cdadar", value);
  }

  @Primitive(name = "cdaddr", library = "scheme cxr", effect = READS)
  public static Object cdaddr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.cdr instanceof Pair third
        && third.car instanceof Pair fourth) {
      return fourth.cdr;
    }
    throw Pairs.lacksPart("cdaddr", value);
  }

  @Primitive(name = "cddaar", library = "scheme cxr", effect = READS)
  public static Object cddaar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.car instanceof Pair third
        && third.cdr instanceof Pair fourth) {
      return fourth.cdr;
    }
    throw Pairs.lacksPart("cddaar", value);
  }

  @Primitive(name = "cddadr", library = "scheme cxr", effect = READS)
  public static Object cddadr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.car instanceof Pair third
        && third.cdr instanceof Pair fourth) {
      return fourth.cdr;
    }
    throw Pairs.lacksPart("cddadr", value);
  }

  @Primitive(name = "cdddar", library = "scheme cxr", effect = READS)
  public static Object cdddar(Object value) {
    if (value instanceof Pair first
        && first.car instanceof Pair second
        && second.cdr instanceof Pair third
        && third.cdr instanceof Pair fourth) {
      return fourth.cdr;
    }
    throw Pairs.lacksPart("cdddar", value);
  }

  @Primitive(name = "cddddr", library = "scheme cxr", effect = READS)
  public static Object cddddr(Object value) {
    if (value instanceof Pair first
        && first.cdr instanceof Pair second
        && second.cdr instanceof Pair third
        && third.cdr instanceof Pair fourth) {
      return fourth.cdr;
    }
    throw Pairs.lacksPart("cddddr", value);
  }
}
