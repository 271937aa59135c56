package dev.salto.spec.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Makes a terminating program from a seed, by the templates of {@code grammar.txt}. */
final class ProgramGenerator {
  private static final String PRELUDE = resource("prelude.scm");
  private static final String REENTRY = resource("reentry.scm");
  private static final List<String> GRAMMAR =
      resource("grammar.txt").lines().filter(line -> !line.startsWith("#")).toList();
  private static final Pattern HOLE = Pattern.compile("\\{(.)([^}]*)}|@(\\w)|#(?![tf])|%");
  private static final Pattern BINDER = Pattern.compile("\\$(\\w)");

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

  private final Random random;
  private final boolean floats;
  private final boolean reentry;

  private ProgramGenerator(long seed, boolean portable) {
    random = new Random(new Random(seed).nextLong() ^ seed);
    floats = random.nextInt(3) == 0 && !portable;
    reentry = random.nextInt(3) == 0;
  }

  /** A portable program has no floats, whose mixing with exact numbers Schemes disagree on. */
  static Term generate(long seed, boolean portable) {
    return new ProgramGenerator(seed, portable).program();
  }

  private Term program() {
    List<String> texts = new ArrayList<>();
    List<Term> parts = new ArrayList<>();
    Map<String, Character> scope = new TreeMap<>(Map.of("total", 'n', "items", 'l'));
    String pending =
        PRELUDE
            + (reentry ? REENTRY : "")
            + "(define total "
            + literal()
            + ") (define items '(3 0))\n";
    for (int i = 0; i < 5; i++) {
      boolean definition = i < 2;
      Map<String, Character> inner = new TreeMap<>(scope);
      if (definition) {
        inner.put("a", 'n');
        scope.put("global" + i, 'f');
      }
      texts.add(pending + (definition ? "(define (global" + i + " a) " : "(show (lambda () "));
      parts.add(term('n', inner, 2 + random.nextInt(3)));
      pending = definition ? ")\n" : reentry ? "))\n(retry!)\n" : "))\n";
    }
    texts.add(pending + "(note (list total items))\n");
    return new Term('p', texts, parts);
  }

  private Term term(char kind, Map<String, Character> scope, int depth) {
    if (depth <= 0 || random.nextInt(8) == 0) {
      return leaf(kind, scope);
    }
    List<String> templates =
        GRAMMAR.stream()
            .filter(line -> line.startsWith(kind + " ") || (reentry && line.startsWith("!" + kind)))
            .filter(line -> !line.contains("@k") || scope.containsValue('k'))
            .filter(line -> !line.contains("@f") || scope.containsValue('f'))
            .toList();
    String line = pick(templates);
    return fill(kind, line.substring(line.indexOf(' ') + 1), scope, depth - 1);
  }

  private Term fill(char kind, String template, Map<String, Character> outer, int depth) {
    List<String> unused = new ArrayList<>(NAMES);
    Collections.shuffle(unused, random);
    Map<String, String> names = new TreeMap<>();
    String named =
        BINDER
            .matcher(template)
            .replaceAll(m -> names.computeIfAbsent(m.group(1), key -> unused.remove(0)));
    List<String> texts = new ArrayList<>();
    List<Term> parts = new ArrayList<>();
    Matcher hole = HOLE.matcher(named);
    int end = 0;
    while (hole.find()) {
      texts.add(named.substring(end, hole.start()));
      end = hole.end();
      if (hole.group(1) != null) {
        parts.add(term(hole.group(1).charAt(0), scopeOf(hole.group(2), names, outer), depth));
      } else if (hole.group(3) != null) {
        parts.add(Term.leaf('v', variable(hole.group(3).charAt(0), scopeOf("", names, outer))));
      } else {
        parts.add(
            Term.leaf(
                'v', hole.group().equals("%") ? literal() : String.valueOf(random.nextInt(4))));
      }
    }
    texts.add(named.substring(end));
    return new Term(kind, texts, parts);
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
          default -> "(note " + variable('n', scope) + ")";
        };
    return Term.leaf(kind, text);
  }

  /** {@code N} asks for a number that may be assigned. Locals are likelier than globals. */
  private String variable(char kind, Map<String, Character> scope) {
    String kinds = kind == 'n' ? "nc" : kind == 'N' ? "n" : String.valueOf(kind);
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
    return choice < 5 && floats ? pick(INEXACT) : String.valueOf(random.nextInt(9) - 2);
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String resource(String name) {
    try (InputStream in = ProgramGenerator.class.getResourceAsStream("/differential/" + name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
