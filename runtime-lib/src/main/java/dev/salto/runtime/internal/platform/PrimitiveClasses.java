package dev.salto.runtime.internal.platform;

import java.util.ArrayList;
import java.util.List;

/**
 * The classes that declare primitives. They are listed by name because control, which they are
 * built on, needs the list too, and so that a minimised jar keeps only those that it calls.
 */
public final class PrimitiveClasses {
  private static final String PUBLIC =
      """
      Addition Multiplication NumberComparisons Extrema IntegerDivision NumberPredicates
      Representations Rounding Exactness Trigonometry Exponentials ComplexNumbers Bitwise Wrapping
      NumberText Equivalence Pairs Cxr Lists ListBuilding Symbols Characters Strings TextComparisons Vectors
      Bytevectors
      Ports Input Output FilePorts Host Evaluation
      Application ListMapping SequenceMapping Searching PortCalls Continuations Exceptions
      Conditions Promises ProcessContext
      Interruption Concurrency
      SyntaxObjects SyntaxCase UnboxedVectors
      """;

  private static final String PUBLIC_FOR_SRFIS =
      """
      Fixnums FixnumComparisons FixnumBits Flonums FlonumComparisons FlonumParts FlonumFunctions
      SignedVectors UnsignedVectors InexactVectors
      """;

  private static final String EXPORTED_BY_SRFIS =
      """
      CharSetProcedures EphemeronProcedures HashProcedures HashTableProcedures IpairProcedures
      RandomSourceProcedures TextProcedures
      """;

  private static final String FOR_SRFIS =
      """
      Atomics
      Automata
      BinaryFields
      CharSets
      Clocks
      Formatting
      HashFunctions
      HashTables
      HashTries
      ImmutablePairs
      RandomSources
      Substrings
      Texts
      Threads
      TypedVectors
      """;

  private PrimitiveClasses() {}

  /** Those of the standard libraries, in a fixed order. */
  public static List<String> standard() {
    return names(".primitives.", PUBLIC);
  }

  /** Those of the libraries under {@code (salto internal)}, which only some imports need. */
  public static List<String> forSrfis() {
    List<String> names = names(".internal.srfi.", FOR_SRFIS);
    names.addAll(names(".primitives.", PUBLIC_FOR_SRFIS));
    names.addAll(names(".srfi.", EXPORTED_BY_SRFIS));
    return names;
  }

  /** Those that users' generated code may call. */
  public static List<String> exported() {
    List<String> names = names(".primitives.", PUBLIC + PUBLIC_FOR_SRFIS);
    names.addAll(names(".srfi.", EXPORTED_BY_SRFIS));
    return names;
  }

  /** The classes of some of those binary names. */
  public static List<Class<?>> load(List<String> names) {
    List<Class<?>> classes = new ArrayList<>();
    for (String name : names) {
      try {
        classes.add(Class.forName(name, false, PrimitiveClasses.class.getClassLoader()));
      } catch (ClassNotFoundException e) {
        throw new IllegalStateException("salto-runtime lacks its class " + name, e);
      }
    }
    return classes;
  }

  /** Binary names, which hold also after the runtime is relocated. */
  private static List<String> names(String subpackage, String simpleNames) {
    List<String> names = new ArrayList<>();
    String here = PrimitiveClasses.class.getPackageName();
    String runtime = here.substring(0, here.lastIndexOf(".internal."));
    for (String simpleName : simpleNames.replace('\n', ' ').split(" ")) {
      names.add(runtime + subpackage + simpleName);
    }
    return names;
  }
}
