package dev.salto.spec.differential;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a terminating program from a seed, by the templates of {@code grammar.txt}. */
final class ProgramGenerator {
  /** A line between a library that is translated on its own and the program that imports it. */
  static final String END_OF_JAR = ";; The library above comes from a jar.\n";

  private static final List<String> GRAMMAR =
      resource("grammar.txt").lines().filter(line -> !line.startsWith("#")).toList();
  private static final Pattern HOLE = Pattern.compile("\\{(.)([^}]*)}|@(\\w)|#(?![tf\\\\])|%");
  private static final Pattern BINDER = Pattern.compile("\\$(\\w)");
  private static final Pattern CHOICE = Pattern.compile("\\[([^\\]]*)]");

  /** The kinds of variable that are not always in scope, and have no literal to stand in. */
  private static final Pattern NEEDED = Pattern.compile("@([kfgmqw])");

  /** The kinds whose templates have no holes of other kinds, and may have a depth of their own. */
  private static final String ARITHMETIC = "ix";

  /** Few names, so that they shadow each other, and some that mean something in Java. */
  private static final List<String> NAMES =
      List.of("a", "b", "c", "stack", "pair", "new", "value", "a-b", "aB", "result");

  private static final List<String> EXACT =
      List.of(
          "2147483647",
          "-2147483648",
          "4294967296",
          "1152921504606846975",
          "-1152921504606846976",
          "4611686018427387904",
          "9223372036854775807",
          "-9223372036854775808",
          "3037000500",
          "18446744073709551616",
          "1/2");
  private static final List<String> INEXACT = List.of("0.5", "-2.0", "1e300", "0.0", "3.0");

  private static final List<String> STRINGS =
      List.of("\"ab\"", "\"\"", "\"12\"", "\"x y\"", "\"*/\\\"\\\\u\"", "\"Value\"");
  private static final List<String> CHARACTERS =
      List.of("#\\a", "#\\e", "#\\Z", "#\\1", "#\\space", "#\\\"", "#\\\\", "#\\'");

  private final Random random;
  private final Set<Feature> features;
  private final List<String> texts = new ArrayList<>();
  private final List<Term> forms = new ArrayList<>();

  /** The name and parameters of each top-level procedure whose body is among the forms. */
  private final List<String> headers = new ArrayList<>();

  private ProgramGenerator(long seed, Set<Feature> with, Set<Feature> without) {
    random = new Random(new Random(seed).nextLong() ^ seed);
    features = Feature.draw(random);
    features.addAll(with);
    features.removeAll(without);
  }

  /** The seed decides about the features that are in neither set. */
  static Term generate(long seed, Set<Feature> with, Set<Feature> without) {
    return new ProgramGenerator(seed, with, without).program();
  }

  private Term program() {
    Map<String, Character> scope = new TreeMap<>(Map.of("total", 'n', "items", 'l'));
    if (features.contains(Feature.INTEGERS)) {
      define("mix", 'g', "ii", 'i', scope);
    }
    if (features.contains(Feature.FLOAT_DATA)) {
      define("measure", 'm', "qqc", 'x', scope);
    }
    define("global0", 'f', "n", 'n', scope);
    define("global1", 'f', "n", 'n', scope);
    for (int i = 0; i < 3; i++) {
      forms.add(term('n', scope, depth()));
    }
    String retry = features.contains(Feature.REENTRY) ? "(retry!)\n" : "";
    Prelude prelude =
        Prelude.of(forms.stream().map(Term::toString).collect(joining(" ")) + " show " + retry);
    surround(prelude, retry);
    Term program = new Term('p', texts, forms);
    if (!features.contains(Feature.GENERATED_NAMES)) {
      return program;
    }
    List<String> names = new ArrayList<>(prelude.names());
    names.addAll(scope.keySet());
    names.addAll(NAMES);
    Term renamed = GeneratedNames.rename(program, names, random);
    // An export may have got a name that the program also imports from elsewhere.
    return isSplit() && Ways.evaluated(renamed.toString()).startsWith(Ways.REFUSED)
        ? GeneratedNames.rename(program, NAMES, random)
        : renamed;
  }

  /** Adds a procedure of that kind to the scope; each letter is the kind of a parameter. */
  private void define(
      String name, char kind, String parameters, char result, Map<String, Character> scope) {
    Map<String, Character> inner = new TreeMap<>(scope);
    for (int i = 0; i < parameters.length(); i++) {
      inner.put(NAMES.get(i), parameters.charAt(i));
    }
    headers.add(name + " " + String.join(" ", NAMES.subList(0, parameters.length())));
    forms.add(term(result, inner, depth()));
    scope.put(name, kind);
  }

  private boolean isSplit() {
    return features.contains(Feature.JAR) || features.contains(Feature.LIBRARY);
  }

  /** Writes the text around the bodies of the procedures and three thunks. */
  private void surround(Prelude prelude, String retry) {
    boolean jar = features.contains(Feature.JAR);
    boolean split = isSplit();
    String imports =
        "(import (scheme base) (scheme case-lambda) (scheme char) (scheme lazy) (scheme write)"
            + (features.contains(Feature.SRFI_1) ? " (srfi 1)" : "")
            + (features.contains(Feature.INTEGERS) ? " (salto bitwise)" : "")
            + (features.contains(Feature.FLOAT_DATA) ? " (scheme inexact)" : "");
    String state = "(define total " + literal() + ") (define items '(3 0))\n";
    String procedures = headers.stream().map(each -> each.split(" ")[0]).collect(joining(" "));
    String exports = "(export " + procedures + " " + String.join(" ", prelude.names()) + ")\n";
    String opening =
        split ? "(define-library (parts)\n" + exports + imports + ")\n(begin\n" : imports + ")\n";
    String closing = "))\n" + (jar ? END_OF_JAR : "") + imports + " (parts))\n" + state;
    String show = "(show (lambda () ";
    for (String header : headers) {
      String before = texts.isEmpty() ? opening + prelude.text() + state : ")\n";
      texts.add(before + "(define (" + header + ") ");
    }
    texts.add(")\n" + (split ? closing : "") + show);
    texts.add("))\n" + retry + show);
    texts.add("))\n" + retry + show);
    texts.add("))\n" + retry + "(note (list total items))\n");
  }

  private int depth() {
    return 2 + random.nextInt(5) / 2;
  }

  private Term term(char kind, Map<String, Character> scope, int depth) {
    if (kind == 'D' || kind == 'C') {
      LargeConstants constants = new LargeConstants(random);
      return Term.leaf(kind, kind == 'D' ? constants.datum() : constants.clauses());
    } else if (depth <= 0 || random.nextInt(8) == 0) {
      return leaf(kind, scope);
    }
    List<String> templates = new ArrayList<>(templates(kind + " ", scope));
    List<String> favoured = new ArrayList<>();
    for (Feature feature : features) {
      (feature.isFavoured() ? favoured : templates)
          .addAll(templates(feature.mark + "" + kind, scope));
    }
    String line = pick(!favoured.isEmpty() && random.nextInt(4) == 0 ? favoured : templates);
    return fill(kind, line.substring(line.indexOf(' ') + 1), scope, depth - 1);
  }

  private static List<String> templates(String start, Map<String, Character> scope) {
    return GRAMMAR.stream()
        .filter(line -> line.startsWith(start))
        .filter(
            line ->
                NEEDED
                    .matcher(line)
                    .results()
                    .allMatch(use -> scope.containsValue(use.group(1).charAt(0))))
        .toList();
  }

  private Term fill(char kind, String template, Map<String, Character> outer, int depth) {
    List<String> unused = new ArrayList<>(NAMES);
    Collections.shuffle(unused, random);
    Map<String, String> names = new TreeMap<>();
    String named =
        BINDER
            .matcher(chosen(template))
            .replaceAll(m -> names.computeIfAbsent(m.group(1), key -> unused.remove(0)));
    List<String> around = new ArrayList<>();
    List<Term> parts = new ArrayList<>();
    Matcher hole = HOLE.matcher(named);
    int end = 0;
    while (hole.find()) {
      around.add(named.substring(end, hole.start()));
      end = hole.end();
      if (hole.group(1) != null) {
        char inner = hole.group(1).charAt(0);
        boolean starts = ARITHMETIC.indexOf(inner) >= 0 && ARITHMETIC.indexOf(kind) < 0;
        parts.add(
            term(
                inner,
                scopeOf(hole.group(2), names, outer),
                starts ? 1 + random.nextInt(2) : depth));
      } else if (hole.group(3) != null) {
        parts.add(Term.leaf('v', variable(hole.group(3).charAt(0), scopeOf("", names, outer))));
      } else {
        parts.add(
            Term.leaf(
                'v', hole.group().equals("%") ? literal() : String.valueOf(random.nextInt(4))));
      }
    }
    around.add(named.substring(end));
    return new Term(kind, around, parts);
  }

  private String chosen(String template) {
    return CHOICE
        .matcher(template)
        .replaceAll(
            choice ->
                Matcher.quoteReplacement(
                    pick(List.of(choice.group(1).split(" "))).replace('_', ' ')));
  }

  private static Map<String, Character> scopeOf(
      String sees, Map<String, String> names, Map<String, Character> outer) {
    Map<String, Character> scope = new TreeMap<>(outer);
    if (!sees.equals("^")) {
      names.values().forEach(scope::remove);
      for (String binding : sees.strip().split(" ")) {
        if (!binding.isEmpty()) {
          scope.put(names.get(binding.substring(0, 1)), binding.charAt(2));
        }
      }
    }
    return scope;
  }

  private Term leaf(char kind, Map<String, Character> scope) {
    String text =
        switch (kind) {
          case 'n' -> random.nextInt(3) == 0 ? literal() : variable('n', scope);
          case 'b' -> "(< " + variable('n', scope) + " " + literal() + ")";
          case 'l' ->
              random.nextBoolean()
                  ? variable('l', scope)
                  : "'(" + literal() + " 2 " + literal() + ")";
          case 'f' -> scope.containsValue('f') ? variable('f', scope) : "abs";
          case 't' -> variableOr('t', scope, pick(STRINGS));
          case 'h' -> variableOr('h', scope, pick(CHARACTERS));
          case 'r' -> variableOr('r', scope, "(make-range " + variable('n', scope) + " 2 \"to\")");
          case 'i' -> variableOr('i', scope, boundedInteger(scope));
          case 'x' ->
              scope.containsValue('q') && random.nextInt(3) > 0
                  ? chosen("([point-x point-y] ") + variable('q', scope) + ")"
                  : random.nextBoolean()
                      ? variable('n', scope)
                      : chosen("[0.5 -0.0 2.0 -1.5 +nan.0 0 3]");
          case 'q' ->
              variableOr('q', scope, "(make-point 1.5 (* 0.5 " + variable('n', scope) + "))");
          default -> "(note " + variable('n', scope) + ")";
        };
    return Term.leaf(kind, text);
  }

  private String boundedInteger(Map<String, Character> scope) {
    return random.nextBoolean()
        ? chosen(
            "[0 1 -1 3 -7 16 17 255 2654435761 1152921504606846975 -4611686018427387904"
                + " 9223372036854775807 -9223372036854775808]")
        : "(bitwise-and (whole "
            + variable('n', scope)
            + chosen(") [7 255 4294967295 9223372036854775807 -1])");
  }

  private String variableOr(char kind, Map<String, Character> scope, String otherwise) {
    return scope.containsValue(kind) && random.nextInt(4) > 0 ? variable(kind, scope) : otherwise;
  }

  /** {@code N} asks for a number that may be assigned. Locals are likelier than globals. */
  private String variable(char kind, Map<String, Character> scope) {
    String kinds = kind == 'n' ? "nci" : kind == 'N' ? "n" : String.valueOf(kind);
    List<String> fitting =
        scope.keySet().stream().filter(name -> kinds.indexOf(scope.get(name)) >= 0).toList();
    String name = pick(fitting);
    return NAMES.contains(name) ? name : pick(fitting);
  }

  private String literal() {
    int choice = random.nextInt(10);
    if (choice < 2) {
      return pick(EXACT);
    }
    return choice < 5 && features.contains(Feature.FLOATS)
        ? pick(INEXACT)
        : String.valueOf(random.nextInt(9) - 2);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  static String resource(String name) {
    try (InputStream in = ProgramGenerator.class.getResourceAsStream("/differential/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
