package dev.salto.spec;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.salto.runtime.FloatRecord;
import dev.salto.runtime.SchemeRecord;
import dev.salto.translator.Source;
import dev.salto.translator.Translation;
import dev.salto.translator.Translator;
import dev.salto.translator.tools.compile.InMemoryCompiler;
import java.io.InvalidClassException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** A stored record is read by a later version of its library. */
class StoredRecordsTest {
  private static byte[] stored;

  private static ClassLoader library(String definitions) {
    String text =
        "(define-library (geo points) (export example) (import (scheme base)) (begin %s))";
    Translation translation =
        new Translator()
            .translate(List.of(Source.text("geo/points.sld", text.formatted(definitions))));
    assertThat(translation.succeeded()).as("%s", translation.messages()).isTrue();
    return compile(translation.javaSources());
  }

  private static ClassLoader compile(Map<String, String> sources) {
    return InMemoryCompiler.compile(sources, List.of(), List.of("-Xlint:serial", "-Werror"))
        .newLoader();
  }

  private static String point(String fields) {
    String clauses = fields.replaceAll("\\S+", "($0 point-$0)");
    return "(define-record-type <point> (point %s) point? %s) (define (example) (point %s))"
        .formatted(fields, clauses, fields.replaceAll("\\S+", "'$0"));
  }

  private static Object example(ClassLoader library) throws Exception {
    return library.loadClass("geo.Points").getMethod("example").invoke(null);
  }

  @BeforeAll
  static void store() throws Exception {
    stored = Streams.write(example(library(point("x y"))));
  }

  @Test
  void fieldsGoByNameAndTheClassMayBeRenamed() throws Exception {
    // This type takes the class's name.
    String other = "(define-record-type <Point> (other) other?) (define kept (other))";
    SchemeRecord copy = (SchemeRecord) Streams.read(stored, library(other + point("y x")));
    assertThat(copy.recordType().name()).isEqualTo("point");
    assertThat(copy.fieldValues()).extracting(Object::toString).containsExactly("y", "x");
  }

  @Test
  void otherFieldsOrAMissingTypeAreRefused() {
    assertThatThrownBy(() -> Streams.read(stored, library(point("x z"))))
        .isInstanceOf(InvalidClassException.class)
        .hasMessageContaining("stored with the fields [x, y], but the type now has [x, z]");
    assertThatThrownBy(() -> Streams.read(stored, library("(define (example) 1)")))
        .isInstanceOf(InvalidClassException.class)
        .hasMessageContaining("no record type point");
  }

  /** Its example has a record for each list of fields; the first one holds itself. */
  private static ClassLoader gauges(String... fieldLists) {
    return library(
        """
        (define-record-type <gauge> (gauge count mean low high) gauge?
          (count count set-count!) (mean mean) (low low) (high high set-high!))
        (define (width g) (* 2 (- (high g) (low g))))
        (define (hide x) (car (list x)))
        (define (example)
          (let ((all (vector %s)) (floats (gauge 0 0.0 (* (hide 1) 0.5) (* (hide 2) 0.5))))
            (set-high! (vector-ref all 0) (vector-ref all 0))
            (set-high! floats (width (hide floats)))
            all))
        """
            .formatted("(gauge " + String.join(") (gauge ", fieldLists) + ")"));
  }

  private static byte[] storedGauge(ClassLoader library, int index) throws Exception {
    return Streams.write(((List<?>) example(library)).get(index));
  }

  private static SchemeRecord read(byte[] bytes, ClassLoader library) throws Exception {
    return (SchemeRecord) Streams.read(bytes, library);
  }

  @Test
  void unboxedFieldsTravelWithWhateverTheyHold() throws Exception {
    ClassLoader library = gauges("1 0.5 (hide #f) 2.0", "-7 -0.0 +nan.0 4.0", "0 1.0 3.0 (hide 5)");
    SchemeRecord tied = read(storedGauge(library, 0), library);
    assertThat(tied).isInstanceOf(FloatRecord.class);
    assertThat(tied.getClass().getDeclaredField("count").getType()).isEqualTo(long.class);
    assertThat(tied.fieldValues()).containsExactly(1L, 0.5, false, tied);
    FloatRecord floats = (FloatRecord) read(storedGauge(library, 1), library);
    assertThat(floats.fieldValues()).containsExactly(-7L, -0.0, Double.NaN, 4.0);
    assertThat(floats.holdsOnlyFloats()).isTrue();
    assertThat(read(storedGauge(library, 2), library).fieldValues())
        .containsExactly(0L, 1.0, 3.0, 5L);
  }

  @Test
  void fieldMayBecomeUnboxedButThenRefusesOtherValues() throws Exception {
    ClassLoader boxed =
        gauges("1 0.5 1.0 2.0", "1/2 0.5 1.0 2.0", "(expt 2 62) 0.5 1.0 2.0", "1 3 1.0 2.0");
    ClassLoader unboxed = gauges("1 0.5 1.0 2.0");
    assertThat(read(storedGauge(boxed, 0), unboxed).fieldValues()).startsWith(1L, 0.5, 1.0);
    assertThat(read(storedGauge(unboxed, 0), boxed).fieldValues()).startsWith(1L, 0.5, 1.0);
    for (int index = 1; index <= 3; index++) {
      byte[] bytes = storedGauge(boxed, index);
      assertThatThrownBy(() -> read(bytes, unboxed))
          .isInstanceOf(InvalidClassException.class)
          .hasMessageContaining("field %s of a record of type gauge", index < 3 ? "count" : "mean");
    }
  }

  @Test
  void recordWithMoreFieldsThanAConstructorTakes() throws Exception {
    String fields = IntStream.range(0, 260).mapToObj(i -> "f" + i).collect(Collectors.joining(" "));
    ClassLoader library = library(point(fields));
    SchemeRecord original = (SchemeRecord) example(library);
    SchemeRecord copy = (SchemeRecord) Streams.read(Streams.write(original), library);
    assertThat(copy.fieldValues()).hasSize(260).isEqualTo(original.fieldValues());
  }

  @Test
  void recordOfAJarOfTheFirstReleaseTravels() throws Exception {
    Map<String, String> java = new Release("0.1.0").texts("plain/generated");
    java.keySet().removeIf(path -> !path.endsWith(".java"));
    ClassLoader old = InMemoryCompiler.compile(java, List.of(), List.of()).newLoader();
    Class<?> members = old.loadClass("club.Members");
    Object member =
        members.getMethod("makeMember", Object.class, Object.class).invoke(null, "Ada", 30);
    Object copy = Streams.read(Streams.write(member), old);
    assertThat(members.getMethod("memberDues", Object.class).invoke(null, copy)).isEqualTo(30L);
  }
}
