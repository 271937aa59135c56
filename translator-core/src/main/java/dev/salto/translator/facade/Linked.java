package dev.salto.translator.facade;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.salto.runtime.Boundary;
import dev.salto.runtime.Stack;
import java.util.List;

/** A variable as its library's Link class offers it. */
record Linked(ClassName link, String name, List<Integer> directCounts) {
  CodeBlock value() {
    return CodeBlock.of("$T.$L()", link, name);
  }

  /** A call, whose result may be any signal. */
  CodeBlock call(List<CodeBlock> arguments) {
    return directCounts.contains(arguments.size())
        ? Code.call(link, name, CodeBlock.of("$T.ENTRY", Stack.class), arguments)
        : Code.call(Code.BOUNDARY, "call", value(), arguments);
  }

  /** A call with further arguments from an array of Scheme values. */
  CodeBlock apply(List<CodeBlock> arguments, CodeBlock rest) {
    return Code.call(ClassName.get(Boundary.class), "apply", value(), Code.plus(arguments, rest));
  }
}
