package dev.salto.translator.eval;

import dev.salto.translator.model.primitive.PrimitiveProcedure;
import java.util.Set;

/**
 * Tells the primitives that a macro can use without making its expansion depend on the moment, or
 * showing outside. Files do not count, as the front end sees their use for itself.
 */
final class Repeatability {
  /** The classes whose primitives keep to their arguments. A new class is taken not to. */
  private static final Set<String> CONTAINED =
      Set.of(
          """
          Addition Multiplication NumberComparisons Extrema IntegerDivision NumberPredicates \
          Representations Rounding Exactness Trigonometry Exponentials ComplexNumbers Bitwise \
          NumberText Equivalence Pairs Cxr Lists ListBuilding Symbols Characters Strings \
          TextComparisons Vectors Bytevectors Ports Input Output FilePorts Application ListMapping \
          SequenceMapping Searching PortCalls Continuations Exceptions Conditions Promises \
          Interruption SyntaxObjects SyntaxCase Fixnums FixnumComparisons FixnumBits Flonums \
          FlonumComparisons FlonumParts FlonumFunctions SignedVectors UnsignedVectors \
          InexactVectors CharSetProcedures HashProcedures HashTableProcedures IpairProcedures \
          TextProcedures Atomics Automata BinaryFields CharSets Formatting HashFunctions HashTables \
          HashTries ImmutablePairs Substrings Texts TypedVectors"""
              .split(" "));

  private Repeatability() {}

  /** Whether the primitive is harmless however it is called. */
  static boolean ofValue(PrimitiveProcedure primitive) {
    return ofCall(primitive, leastOperands(primitive));
  }

  static boolean ofCall(PrimitiveProcedure primitive, int operands) {
    String owner = primitive.owner().getSimpleName();
    boolean usesCurrentPort =
        switch (owner) {
          case "Ports" -> primitive.name().startsWith("current-");
          case "Input", "Output" ->
              operands == leastOperands(primitive) && !primitive.name().startsWith("eof-object");
          default -> false;
        };
    return CONTAINED.contains(owner) && !usesCurrentPort;
  }

  private static int leastOperands(PrimitiveProcedure primitive) {
    return primitive.overloads().get(0).parameters().size();
  }
}
