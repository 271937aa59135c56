package dev.salto.translator.java;

import com.palantir.javapoet.TypeName;

/**
 * A local variable, a parameter or a closure's field. Compared by identity: the printer settles the
 * final name within each method.
 */
public final class JVar {
  private final String name;
  private final TypeName type;

  public JVar(String name, TypeName type) {
    this.name = name;
    this.type = type;
  }

  /** The preferred name. */
  public String name() {
    return name;
  }

  public TypeName type() {
    return type;
  }

  public JExpr read() {
    return new JExpr.Local(this);
  }
}
