package dev.salto.translator.model.naming;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.lang.model.SourceVersion;
import org.apache.commons.lang3.CharUtils;
import org.apache.commons.lang3.StringUtils;

/** Spells Scheme names the Java way, in ASCII. Different names may come out alike. */
public final class JavaNames {
  /** Leaves room for suffixes within a file name of 255 bytes, nested classes included. */
  private static final int MAX_LENGTH = 80;

  private static final List<String> ORDINALS =
      List.of("first", "second", "third", "fourth", "fifth", "sixth");
  private static final Set<String> PREDICATE_VERBS =
      Set.of("is", "has", "can", "contains", "should", "needs", "exists", "matches", "are");

  private static final Set<String> CONTEXTUAL_KEYWORDS =
      Set.of("var", "yield", "record", "sealed", "permits");

  private static final Map<Character, String> SIGNS =
      Map.ofEntries(
          Map.entry('+', "plus"),
          Map.entry('*', "star"),
          Map.entry('<', "less"),
          Map.entry('>', "greater"),
          Map.entry('=', "equal"),
          Map.entry('&', "and"),
          Map.entry('^', "hat"),
          Map.entry('~', "tilde"),
          Map.entry('@', "at"));

  private static final Pattern HUMP = Pattern.compile("(?<=[a-z0-9])(?=[A-Z])");
  private static final Pattern THIRD_PERSON = Pattern.compile("[a-z]{3,}[^suia]s");
  private static final Map<String, String> KEYWORD_STAND_INS =
      Map.of(
          "char_",
          "character",
          "int_",
          "integer",
          "byte_",
          "octet",
          "var_",
          "variable",
          "new_",
          "fresh",
          "default_",
          "fallback",
          "record_",
          "rec",
          "return_",
          "finish",
          "continue_",
          "proceed",
          "this_",
          "current");

  private JavaNames() {}

  /** A method or variable name: {@code valid-sku?} gives {@code isValidSku}. */
  public static String member(String schemeName) {
    return camelCase(schemeName, PREDICATE_VERBS::contains);
  }

  /**
   * Like {@link #member}, for code that no caller names, whose names may therefore improve: {@code
   * outranks?} gives {@code outranks}, and {@code char} gives {@code character}.
   */
  public static String inCode(String schemeName) {
    String name =
        camelCase(
            schemeName,
            word -> PREDICATE_VERBS.contains(word) || THIRD_PERSON.matcher(word).matches());
    return name.endsWith("_") ? KEYWORD_STAND_INS.getOrDefault(name, join(name, "value")) : name;
  }

  private static String camelCase(String schemeName, Predicate<String> isVerb) {
    if (isOneWord(schemeName)) {
      return legal(schemeName, "n");
    }
    List<String> words = words(schemeName);
    if (schemeName.endsWith("?") && !isVerb.test(lower(words.get(0)))) {
      words.add(0, "is");
    }
    String first = words.get(0);
    StringBuilder name =
        new StringBuilder(
            first.equals(upper(first)) ? lower(first) : StringUtils.uncapitalize(first));
    for (String word : words.subList(1, words.size())) {
      name.append(StringUtils.capitalize(word));
    }
    return legal(name.toString(), "n");
  }

  /** A class name: {@code price-rules} gives {@code PriceRules}. */
  public static String type(String schemeName) {
    StringBuilder name = new StringBuilder();
    words(schemeName).stream().map(StringUtils::capitalize).forEach(name::append);
    return legal(name.toString(), "N");
  }

  /** A constant's name: {@code tax-rate} gives {@code TAX_RATE}. */
  public static String constant(String schemeName) {
    return legal(upper(String.join("_", words(schemeName))), "N");
  }

  /** One part of a package name: {@code my-app} gives {@code myapp}. */
  public static String packagePart(String schemeName) {
    return legal(lower(String.join("", words(schemeName))), "n");
  }

  /** Names for parameters that have none. */
  public static List<String> ordinals(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> i < ORDINALS.size() ? ORDINALS.get(i) : "argument" + (i + 1))
        .toList();
  }

  /** The words of a camel-case name, with spaces between them. */
  public static String spaced(String camelCase) {
    return HUMP.matcher(camelCase).replaceAll(" ");
  }

  /** Joins two camel-case names. */
  public static String join(String first, String second) {
    return StringUtils.left(StringUtils.stripEnd(first, "_") + StringUtils.capitalize(second), 160);
  }

  private static boolean isOneWord(String name) {
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) < 'a' || name.charAt(i) > 'z') {
        return false;
      }
    }
    return !name.isEmpty();
  }

  /** Whether it starts with a letter or digit, and has nothing that must be spelled out. */
  private static boolean isPlain(String name) {
    for (int i = 0; i < name.length(); i++) {
      char next = name.charAt(i);
      if (!CharUtils.isAsciiAlphanumeric(next) && (i == 0 || "-?!".indexOf(next) < 0)) {
        return false;
      }
    }
    return !name.isEmpty();
  }

  private static String legal(String name, String letter) {
    String legal = StringUtils.left(name, MAX_LENGTH);
    if (Character.isDigit(legal.charAt(0))) {
      return letter + legal;
    }
    boolean reserved =
        SourceVersion.isKeyword(legal, SourceVersion.RELEASE_17)
            || CONTEXTUAL_KEYWORDS.contains(legal);
    return reserved ? legal + "_" : legal;
  }

  private static List<String> words(String schemeName) {
    if (schemeName.length() <= MAX_LENGTH && isPlain(schemeName)) {
      return new ArrayList<>(List.of(StringUtils.split(schemeName, "-?!")));
    }
    String text = Normalizer.normalize(undecorated(schemeName), Normalizer.Form.NFKD);
    text = text.replace("->", "-to-").replace("\u00df", "ss");
    StringBuilder spelled = new StringBuilder();
    for (int i = 0; i < text.length() && i < 4 * MAX_LENGTH; i = text.offsetByCodePoints(i, 1)) {
      spelled.append(spell(text.codePointAt(i)));
    }
    List<String> words = new ArrayList<>(List.of(StringUtils.split(spelled.toString(), ' ')));
    if (words.isEmpty()) {
      words.add(
          switch (schemeName) {
            case "-" -> "minus";
            case "/" -> "slash";
            case "_" -> "ignored";
            default -> "unnamed";
          });
    }
    return words;
  }

  /** Drops the earmuffs and angle brackets that conventions wrap a name in. */
  private static String undecorated(String name) {
    for (String pair : List.of("**", "++", "<>")) {
      if (name.length() > 2
          && name.charAt(0) == pair.charAt(0)
          && name.charAt(name.length() - 1) == pair.charAt(1)) {
        return name.substring(1, name.length() - 1);
      }
    }
    int opening = name.lastIndexOf('*', name.length() - 3);
    boolean prefixed =
        name.endsWith("*") && opening > 0 && ".:".indexOf(name.charAt(opening - 1)) >= 0;
    return prefixed ? name.replace('*', ' ') : name;
  }

  private static String spell(int point) {
    if (point < 128) {
      String sign = SIGNS.get((char) point);
      if (sign != null) {
        return " " + sign + " ";
      }
      return Character.isLetterOrDigit(point) ? Character.toString(point) : " ";
    }
    if (Character.getType(point) == Character.NON_SPACING_MARK) {
      return "";
    }
    // Only scripts that every supported JDK names alike, so that output never depends on the JDK.
    if (point >= 0x391 && point <= 0x44f && point != 0x3a2) {
      return " " + lower(StringUtils.substringAfterLast(Character.getName(point), ' ')) + " ";
    }
    return " u" + Integer.toHexString(point) + " ";
  }

  private static String lower(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  private static String upper(String text) {
    return text.toUpperCase(Locale.ROOT);
  }
}
