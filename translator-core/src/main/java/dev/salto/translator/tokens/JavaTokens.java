package dev.salto.translator.tokens;

import dev.salto.translator.tokens.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.SourceVersion;

/** The tokens of generated Java. Only parentheses open and close. */
public final class JavaTokens {
  private static final Set<String> LITERALS = Set.of("true", "false", "null");

  /** Group n matches {@code KINDS[n - 1]}. */
  private static final Pattern TOKEN =
      Pattern.compile(
          """
          (//[^\\n]*+ | /\\*.*?\\*/)
          | ("(?:[^"\\\\]++|\\\\.)*+" | '(?:[^'\\\\]++|\\\\.)*+')
          | (\\d(?:[eE][-+]|[\\w.])*+)
          | (\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+)
          | (\\() | (\\))
          """,
          Pattern.COMMENTS | Pattern.DOTALL);

  private static final List<Kind> KINDS =
      List.of(Kind.COMMENT, Kind.STRING, Kind.CONSTANT, Kind.NAME, Kind.OPEN, Kind.CLOSE);

  private JavaTokens() {}

  public static List<Token> of(String java) {
    List<Token> tokens = new ArrayList<>();
    Matcher match = TOKEN.matcher(java);
    while (match.find()) {
      int group = 1;
      while (match.start(group) < 0) {
        group++;
      }
      Kind kind = KINDS.get(group - 1);
      tokens.add(
          new Token(
              kind == Kind.NAME ? kindOfWord(match.group()) : kind, match.start(), match.end()));
    }
    return tokens;
  }

  private static Kind kindOfWord(String word) {
    if (LITERALS.contains(word)) {
      return Kind.CONSTANT;
    }
    return SourceVersion.isKeyword(word) ? Kind.KEYWORD : Kind.NAME;
  }
}
