package dev.salto.translator.back.size;

import com.palantir.javapoet.ClassName;
import dev.salto.translator.back.lower.Lowered;
import dev.salto.translator.middle.closure.Function;
import dev.salto.translator.middle.closure.Routine;
import dev.salto.translator.middle.fit.Remedies;
import dev.salto.translator.model.javatree.JClass;
import dev.salto.translator.model.javatree.JExpr;
import dev.salto.translator.model.javatree.JMethod;
import dev.salto.translator.model.javatree.Stmts;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Measures every method, and asks for remedies for the procedures whose Java is too large. */
public final class FindOversized {
  /** HotSpot compiles no longer method. */
  private static final int COMPILED_BYTES = 8000;

  /** For code that runs once, or only after a capture: half of what the JVM allows. */
  private static final int LOADED_BYTES = 32_000;

  /** So many calls that each save so many values make code that grows with their product. */
  private static final int MANY_CALLS = 8;

  private static final int MANY_VALUES = 16;
  private static final int FAR_TOO_MANY_VALUES = 40;

  private final Remedies remedies;
  private final Set<ClassName> resumeClasses;

  private FindOversized(Remedies remedies, Set<ClassName> resumeClasses) {
    this.remedies = remedies;
    this.resumeClasses = resumeClasses;
  }

  /** Whether the passes should run again, with what this has added to {@code remedies}. */
  public static boolean apply(Lowered module, Remedies remedies) {
    Set<ClassName> resumeClasses =
        module.classes().stream()
            .filter(each -> each.role() == Lowered.Role.RESUME)
            .map(each -> each.type().name())
            .collect(Collectors.toSet());
    FindOversized pass = new FindOversized(remedies, resumeClasses);
    for (Lowered.UnitClass each : module.classes()) {
      pass.measure(each.type());
      for (JClass inner : Members.classesIn(each.type())) {
        pass.measure(inner);
        if (ClassSize.of(inner).isFull()) {
          remedies.shareNoScopes();
        }
      }
    }
    return remedies.takeChanges();
  }

  private void measure(JClass type) {
    boolean resumes = resumeClasses.contains(type.name());
    for (JMethod method : type.methods()) {
      if (method.subject() instanceof Routine routine) {
        boolean cold =
            resumes || (routine.function().kind() == Function.Kind.BODY && !hasLoop(method));
        double excess = (double) CodeSize.of(method) / (cold ? LOADED_BYTES : COMPILED_BYTES);
        List<Integer> saved = resumes || resumeClasses.isEmpty() ? List.of() : savedValues(method);
        boolean crowded = exceed(saved, MANY_VALUES) && remedies.gather(routine);
        if (!crowded && exceed(saved, FAR_TOO_MANY_VALUES)) {
          remedies.shorten(routine, Double.POSITIVE_INFINITY);
        } else if (!crowded && excess > 1) {
          remedies.shorten(routine, excess);
        }
      }
    }
  }

  private static boolean hasLoop(JMethod method) {
    return Stmts.any(method.body(), statement -> Stmts.loopLabel(statement) != null);
  }

  private static boolean exceed(List<Integer> counts, int most) {
    return counts.stream().filter(count -> count > most).count() > MANY_CALLS;
  }

  /** For each call that may capture, how many values it passes to the class that resumes it. */
  private List<Integer> savedValues(JMethod method) {
    List<Integer> counts = new ArrayList<>();
    Stmts.forEachExpression(
        method.body(),
        expression -> {
          if (expression instanceof JExpr.StaticCall call && resumeClasses.contains(call.owner())) {
            counts.add(
                call.arguments().stream()
                    .mapToInt(
                        value ->
                            value instanceof JExpr.NewArray packed ? packed.elements().size() : 1)
                    .sum());
          }
        });
    return counts;
  }
}
