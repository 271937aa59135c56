package dev.salto.translator.expand;

import dev.salto.runtime.internal.syntax.Identifier;
import dev.salto.runtime.internal.syntax.Syntax;
import dev.salto.runtime.internal.syntax.SyntaxAtom;
import dev.salto.runtime.internal.syntax.SyntaxPair;
import dev.salto.runtime.internal.syntax.SyntaxVector;
import dev.salto.runtime.internal.syntax.Template;
import dev.salto.translator.source.Limit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks one template, and works out which sequences each ellipsis steps through. */
final class TemplateParser {
  private final Notation notation;
  private final Variables variables;

  /** For each ellipsis around the current place, outermost first: sequence slot to element slot. */
  private final List<Map<Integer, Integer>> ellipses = new ArrayList<>();

  private int slotCount;
  private boolean escaped;

  /** The pattern variables that a template may use. */
  interface Variables {
    PatternParser.@Nullable Slot find(Identifier name);

    /** One more than the highest slot that {@link #find} gives. */
    int count();
  }

  TemplateParser(Notation notation, Variables variables) {
    this.notation = notation;
    this.variables = variables;
    this.slotCount = variables.count();
  }

  int slotCount() {
    return slotCount;
  }

  Template parse(Syntax template) {
    notation.expander().budget.spend(Limit.EXPANSION_SIZE, template.size(), template);
    return template(template);
  }

  private Template template(Syntax template) {
    if (template instanceof Identifier name) {
      return identifier(name);
    } else if (template instanceof SyntaxAtom atom) {
      return new Template.Constant(atom);
    } else if (template instanceof SyntaxVector vector) {
      return new Template.Vector(vector.position(), list(vector.elements()));
    }
    SyntaxPair pair = (SyntaxPair) template;
    if (isEllipsis(pair.car()) && pair.length() == 2 && SyntaxPair.isList(pair)) {
      escaped = true;
      Template literal = template(SyntaxPair.items(pair).get(1));
      escaped = false;
      return literal;
    }
    return list(pair);
  }

  private boolean isEllipsis(Syntax syntax) {
    return !escaped && notation.isEllipsis(syntax);
  }

  private Template identifier(Identifier name) {
    PatternParser.Slot variable = variables.find(name);
    if (variable == null && isEllipsis(name)) {
      throw new Fault(
          name, "an ellipsis must follow a template; write (... ...) for a literal one");
    } else if (variable == null) {
      notation.expander().reach.mention(name, notation.scope());
      return new Template.Inserted(name, notation.scope());
    } else if (variable.depth() > ellipses.size()) {
      throw new Fault(
          name,
          "the pattern variable " + name.name() + " needs as many ellipses here as in its pattern",
          Fault.note(variable.name(), "it has " + variable.depth() + " here"));
    }
    int slot = variable.index();
    for (Map<Integer, Integer> ellipsis :
        Forms.from(ellipses.size() - variable.depth(), ellipses)) {
      slot = ellipsis.computeIfAbsent(slot, sequence -> slotCount++);
    }
    return new Template.Variable(slot);
  }

  private Template list(Syntax list) {
    List<Template> items = new ArrayList<>();
    Syntax rest = list;
    while (rest instanceof SyntaxPair cell) {
      int repeats = 0;
      for (rest = cell.cdr();
          rest instanceof SyntaxPair next && isEllipsis(next.car());
          rest = next.cdr()) {
        repeats++;
      }
      items.add(repeated(cell.car(), repeats));
    }
    Template tail = template(rest);
    return items.isEmpty()
        ? tail
        : new Template.Elements(list.position(), List.copyOf(items), tail);
  }

  private Template repeated(Syntax element, int repeats) {
    if (repeats == 0) {
      return template(element);
    }
    Map<Integer, Integer> steps = new LinkedHashMap<>();
    ellipses.add(steps);
    Template inner = repeated(element, repeats - 1);
    ellipses.remove(ellipses.size() - 1);
    if (steps.isEmpty()) {
      throw new Fault(
          element, "too many ellipses follow this template: it has no pattern variable to repeat");
    }
    return new Template.Repeat(
        inner,
        steps.keySet().stream().mapToInt(Integer::intValue).toArray(),
        steps.values().stream().mapToInt(Integer::intValue).toArray());
  }
}
