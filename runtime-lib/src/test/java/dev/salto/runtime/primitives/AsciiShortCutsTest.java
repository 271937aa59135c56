package dev.salto.runtime.primitives;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.salto.runtime.Char;
import dev.salto.runtime.SchemeString;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** The fast paths for ASCII text agree with the JDK, on both sides of their limits. */
class AsciiShortCutsTest {
  private final Random random = new Random(5);

  private static Object parse(String text) {
    return NumberText.stringToNumber(SchemeString.of(text));
  }

  private String randomText(String alphabet, int longest) {
    int[] choices = alphabet.codePoints().toArray();
    int[] text =
        random.ints(random.nextInt(longest + 1), 0, choices.length).map(i -> choices[i]).toArray();
    return new String(text, 0, text.length);
  }

  @Test
  void integersOfEveryLength() {
    List<BigInteger> integers = new ArrayList<>(NumberSamples.edgeIntegers());
    for (int digits = 0; digits <= 20; digits++) {
      BigInteger power = BigInteger.TEN.pow(digits);
      BigInteger nines = power.subtract(BigInteger.ONE);
      integers.addAll(List.of(power, power.negate(), nines, nines.negate()));
    }
    for (BigInteger integer : integers) {
      Object number = NumberSamples.scheme(integer);
      assertEquals(integer.toString(), NumberText.numberToString(number).toString());
      assertEquals(number, parse(integer.toString()));
    }
  }

  @Test
  void decimalsAreRoundedOnce() {
    List<String> texts =
        new ArrayList<>(
            List.of("-0.0", ".5", "-.5", "5.", "900719925474099.1", "900719925474099.3"));
    for (int i = 0; i < 5000; i++) {
      texts.add(randomText("-", 1) + randomText("0123456789", 10) + "." + random.nextInt(1 << 30));
    }
    texts.forEach(text -> assertEquals(Double.parseDouble(text), parse(text), text));
  }

  @Test
  void nearNumbersAreNone() {
    for (String text : List.of("", "-", ".", "-.", "--1", "1-1", "1.2.3", " 1", "1:1", "\u0663")) {
      assertEquals(false, parse(text), text);
    }
  }

  @Test
  void classesAndCase() {
    for (int c = 0; c < 0x180; c++) {
      assertEquals(Character.isAlphabetic(c), Characters.isCharAlphabetic(Char.of(c)));
      assertEquals(Character.isDigit(c), Characters.isCharNumeric(Char.of(c)));
      String text = "aZ" + (char) c;
      SchemeString string = SchemeString.of(text);
      assertEquals(text.toUpperCase(Locale.ROOT), Strings.stringUpcase(string).toString());
      assertEquals(text.toLowerCase(Locale.ROOT), Strings.stringDowncase(string).toString());
      assertEquals(text, string.toString());
    }
  }

  @Test
  void piecesAreAppendedAndCollected() {
    for (int i = 0; i < 600; i++) {
      String alphabet = List.of("a\u007f", "abcdefg\u0080\u00ff", "abcdefgé€😀").get(i % 3);
      String first = randomText(alphabet, 40);
      String second = randomText(alphabet, 200);
      SchemeString a = SchemeString.of(first);
      SchemeString b = SchemeString.of(second);
      Object port = Ports.openOutputString();
      Output.writeString(a, port);
      Output.display(Long.MIN_VALUE, port);
      Output.writeString(b, port, (long) b.length() / 2);

      String half = second.substring(second.offsetByCodePoints(0, b.length() / 2));
      assertEquals(first + Long.MIN_VALUE + half, Ports.getOutputString(port).toString());
      assertEquals(first + second, Strings.stringAppend(a, b).toString());
      assertEquals(first + "é" + second, Strings.stringAppend(a, "é", b).toString());
    }
  }

  @Test
  void linesEndAsTheyDoInJava() {
    for (int i = 0; i < 2000; i++) {
      String text = randomText("aab\r\né", 7);
      Object port = Ports.openInputString(SchemeString.of(text));
      List<String> lines = new ArrayList<>();
      while (Input.readLine(port) instanceof SchemeString line) {
        lines.add(line.toString());
      }
      assertEquals(text.lines().toList(), lines);
    }
  }
}
