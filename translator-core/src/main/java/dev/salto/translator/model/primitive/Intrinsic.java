package dev.salto.translator.model.primitive;

/**
 * The primitives that the translator itself builds calls of, or rewrites. A name that the runtime
 * lacks stops the first translation. What holds for a whole class of primitives is declared with
 * each of them instead.
 */
public enum Intrinsic {
  ADD("+"),
  ADD_TO_LIST("%add-to-list"),
  ALLOW_INTERRUPTS("%allow-interrupts"),
  APPEND("append"),
  APPLY("apply"),
  ASSERTION_VIOLATION("assertion-violation"),
  ASSOC("assoc"),
  ASSOC_BY("%assoc-by"),
  AS_FIXNUM("%as-fixnum"),
  AS_FLONUM("%as-flonum"),
  CALL_CC("call-with-current-continuation"),
  CALL_WITH_ESCAPE("%call-with-escape"),
  CALL_WITH_VALUES("call-with-values"),
  CAR("car"),
  CDDR("cddr"),
  CDR("cdr"),
  CHECK_INTERRUPT("%check-interrupt"),
  CHECK_LIST_END("%check-list-end"),
  CONS("cons"),
  DATUM_TO_SYNTAX("datum->syntax"),
  DELAY("%delay"),
  DELAY_FORCE("%delay-force"),
  DIVIDE("/"),
  DYNAMIC_WIND("dynamic-wind"),
  END_LIST("%end-list"),
  ERROR("error"),
  FORCE("force"),
  FOR_EACH("for-each"),
  GREATER_OR_EQUAL(">="),
  GUARD("%guard"),
  IS_EQUAL("equal?"),
  IS_EQV("eqv?"),
  IS_FIXNUM("%fixnum?"),
  IS_FLONUM("%flonum?"),
  IS_NULL("null?"),
  IS_PAIR("pair?"),
  LESS("<"),
  LIST("list"),
  LIST_TAIL("list-tail"),
  LIST_TO_VECTOR("list->vector"),
  MAKE_PARAMETER("make-parameter"),
  MAKE_VARIABLE_TRANSFORMER("make-variable-transformer"),
  MAKE_VECTOR("make-vector"),
  MAP("map"),
  MEMBER("member"),
  MEMBER_BY("%member-by"),
  MEMV("memv"),
  MULTIPLY("*"),
  NOT("not"),
  NUMBER_EQUAL("="),
  PARAMETERIZE("%parameterize"),
  POLL_INTERRUPT("%poll-interrupt"),
  RAISE_CONTINUABLE("raise-continuable"),
  REVERSE("reverse"),
  SET_CAR("set-car!"),
  SET_CDR("set-cdr!"),
  START_LIST("%start-list"),
  START_RECURSIVE_LIST("%start-recursive-list"),
  STRING_FOR_EACH("string-for-each"),
  STRING_REF("string-ref"),
  STRING_SIZE("%string-size"),
  STRING_TO_LIST("string->list"),
  SUBTRACT("-"),
  SYNTAX_FILL("%syntax-fill"),
  SYNTAX_MATCH("%syntax-match"),
  SYNTAX_MISMATCH("%syntax-mismatch"),
  SYNTAX_PART("%syntax-part"),
  SYNTAX_RULES("%syntax-rules"),
  SYNTAX_SEQUENCE("%syntax-sequence"),
  SYNTAX_VIOLATION("syntax-violation"),
  UNBOUND_VARIABLE("%unbound-variable"),
  TRY_CATCH("%try-catch"),
  VALUES("values"),
  VECTOR("vector"),
  VECTOR_COPY("vector-copy"),
  VECTOR_FOR_EACH("vector-for-each"),
  VECTOR_LENGTH("vector-length"),
  VECTOR_REF("vector-ref"),
  VECTOR_SET("vector-set!"),
  VECTOR_SIZE("%vector-size"),
  WITH_EXCEPTION_HANDLER("with-exception-handler");

  private final PrimitiveProcedure primitive;

  Intrinsic(String name) {
    this.primitive = Primitives.named(name);
  }

  public PrimitiveProcedure primitive() {
    return primitive;
  }
}
