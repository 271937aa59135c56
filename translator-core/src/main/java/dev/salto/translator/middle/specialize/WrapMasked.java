package dev.salto.translator.middle.specialize;

import dev.salto.runtime.internal.facts.Numeric;
import dev.salto.runtime.internal.facts.Trait;
import dev.salto.translator.middle.types.Type;
import dev.salto.translator.middle.types.Types;
import dev.salto.translator.model.core.Variable;
import dev.salto.translator.model.ir.Children;
import dev.salto.translator.model.ir.IrUnit;
import dev.salto.translator.model.ir.Node;
import dev.salto.translator.model.ir.Nodes;
import dev.salto.translator.model.ir.Usage;
import dev.salto.translator.model.primitive.Intrinsic;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Lets integer arithmetic wrap round where a mask then drops all but its low bits, as in hashes and
 * checksums. It stays in {@code long}s however large the true result would be.
 */
final class WrapMasked {
  private final Usage usage;
  private final Types types;

  /** How many uses of each variable need only its low bits. */
  private final Map<Variable, Integer> lowUses = new HashMap<>();

  private final Set<Variable> lowOnly = new HashSet<>();

  /** Whether only the low bits are needed of some call whose result may outgrow a long. */
  private boolean mayWrap;

  private WrapMasked(Usage usage, Types types) {
    this.usage = usage;
    this.types = types;
  }

  /** The same trees if nothing that is masked could overflow. */
  static List<IrUnit> apply(List<IrUnit> module, Usage usage, Types types) {
    WrapMasked pass = new WrapMasked(usage, types);
    int known = -1;
    while (known < pass.lowOnly.size()) {
      known = pass.lowOnly.size();
      pass.lowUses.clear();
      module.forEach(unit -> pass.count(unit.top(), false));
    }
    return pass.mayWrap ? IrUnit.rewriteAll(module, tree -> pass.rewrite(tree, false)) : module;
  }

  private void count(Node node, boolean low) {
    if (low
        && node instanceof Node.Ref ref
        && !ref.variable().isGlobal()
        && lowUses.merge(ref.variable(), 1, Integer::sum) == usage.uses(ref.variable())) {
      lowOnly.add(ref.variable());
    }
    mayWrap |= low && node instanceof Node.Prim && types.of(node).kind() == Type.Kind.INTEGER;
    Node child;
    for (int i = 0; (child = Children.at(node, i)) != null; i++) {
      count(child, needsLowBits(node, i, low));
    }
  }

  /** Whether only the low bits of a child matter, given whether that is so for its parent. */
  private boolean needsLowBits(Node parent, int index, boolean low) {
    if (parent instanceof Node.Let let && index == 0) {
      return lowOnly.contains(let.variable());
    } else if (parent instanceof Node.Call call) {
      Node.Clause callee = lowOnly.isEmpty() ? null : usage.callee(call);
      // A call of a copy may yet go to its original, where other operands need not be integers.
      return callee != null
          && index > 0
          && index <= callee.formals().required().size()
          && Objects.requireNonNull(
                      usage.lambda(Objects.requireNonNull(Nodes.calledVariable(call))))
                  .origin()
              != Node.Origin.UNBOXED
          && lowOnly.contains(callee.formals().required().get(index - 1));
    } else if (parent instanceof Node.Prim prim && prim.operands().size() == 2) {
      return index == maskedOperand(prim) || (low && keepsLowBits(prim, index));
    }
    return low
        && Nodes.isTailChild(parent, index)
        && !(parent instanceof Node.Loop || parent instanceof Node.Block);
  }

  /** The position of the operand whose high bits the call drops, or -1. */
  private int maskedOperand(Node.Prim prim) {
    Numeric.Result result = prim.primitive().result();
    if ((result != Numeric.Result.MASK && result != Numeric.Result.MODULO)
        || prim.primitive().has(Trait.FIXNUMS_ONLY)) {
      return -1;
    }
    Type left = types.of(prim.operands().get(0));
    Type right = types.of(prim.operands().get(1));
    if (result == Numeric.Result.MASK) {
      // The mask itself must be left exact.
      return isConstantNatural(right) ? 0 : isConstantNatural(left) ? 1 : -1;
    }
    return left.isInteger() && isConstantNatural(right) && Long.bitCount(right.range().most()) == 1
        ? 0
        : -1;
  }

  private static boolean isConstantNatural(Type type) {
    return type.isNatural() && type.range().least() == type.range().most();
  }

  /** Whether the low bits of the result follow from the low bits of that operand. */
  private boolean keepsLowBits(Node.Prim prim, int index) {
    if (prim.primitive().has(Trait.FIXNUMS_ONLY) || !types.of(prim).isInteger()) {
      return false;
    }
    Type count = types.of(prim.operands().get(1));
    return switch (prim.primitive().operator()) {
      case ADD, SUBTRACT, MULTIPLY, AND, OR, XOR -> true;
      case SHIFT -> index == 0 && count.isLong() && count.range().isWithin(0, Long.SIZE - 1);
      default -> false;
    };
  }

  private Node rewrite(Node original, boolean low) {
    if (Nodes.isAtom(original)) {
      return original;
    }
    int[] index = {0};
    Node node =
        Nodes.map(original, child -> rewrite(child, needsLowBits(original, index[0]++, low)));
    if (!low
        || types.of(original).kind() != Type.Kind.INTEGER
        || !(node instanceof Node.Prim prim)
        || prim.operands().size() != 2
        || !keepsLowBits((Node.Prim) original, 0)) {
      return node;
    }
    Intrinsic wrapping =
        switch (prim.primitive().operator()) {
          case ADD -> Intrinsic.WRAPPING_ADD;
          case SUBTRACT -> Intrinsic.WRAPPING_SUBTRACT;
          case MULTIPLY -> Intrinsic.WRAPPING_MULTIPLY;
          case SHIFT -> Intrinsic.WRAPPING_SHIFT;
          default -> null;
        };
    return wrapping == null
        ? node
        : new Node.Prim(prim.span(), wrapping.primitive(), prim.operands());
  }
}
