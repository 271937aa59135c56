package dev.salto.translator.cli;

import dev.salto.translator.Settings;
import dev.salto.translator.Source;
import dev.salto.translator.support.Observations;
import dev.salto.translator.tools.cache.CompilerJvm;
import dev.salto.translator.tools.cache.ProgramFormat;
import dev.salto.translator.tools.compile.InMemoryCompiler;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.List;

/**
 * The entry point of the {@link CompilerJvm}. It answers with a program or with nothing. What would
 * show that it ran, or take long without the optimising compiler, it leaves to the user's JVM.
 */
final class CompilerMain {
  /** Uses what most scripts do, so that the classes for it are shared. */
  private static final String SAMPLE =
      """
      (import (scheme base) (scheme write) (srfi 1))
      (define-record-type point (make-point x y) point? (x point-x) (y point-y set-point-y!))
      (define-syntax swap! (syntax-rules () ((_ a b) (let ((t a)) (set! a b) (set! b t)))))
      (define (sum n) (do ((i 0 (+ i 1)) (total 0. (+ total i))) ((= i n) total)))
      (define (depth tree) (if (pair? tree) (+ 1 (apply max (map depth tree))) 0))
      (define (show . items) (for-each (lambda (item) (display item)) items) (newline))
      (let ((low 1) (high (make-point 2 #\\c)))
        (swap! low high)
        (guard (e ((string? e) (show e)))
          (case (point-x low)
            ((2) (show "sum" (sum 9) (depth `(a (,high))) (filter odd? (iota 5))))
            (else (raise "no")))))
      """;

  private CompilerMain() {}

  public static void main(String[] args) {
    if (args.length == 0) {
      Source sample = Source.text("sample.scm", SAMPLE);
      System.exit(
          answer(new RunRequest(List.of("."), Settings.builder().build(), sample), silent()));
    }
    if (Boolean.getBoolean(CompilerJvm.UNSHARED)) {
      InMemoryCompiler.warmUp();
    }
    RunRequest request = RunRequest.ifPlain(List.of(args));
    if (request != null) {
      answer(request, System.out);
    } else {
      Console nobody = new Console(InputStream.nullInputStream(), silent(), silent());
      Commands.execute(nobody, parsed -> answer(parsed, System.out), args);
    }
    Runtime.getRuntime().halt(Main.SUCCESS);
  }

  private static int answer(RunRequest request, PrintStream out) {
    Observations observations = new Observations(() -> Runtime.getRuntime().halt(Main.FAULT));
    out.writeBytes(ProgramFormat.encode(observations.during(request::compile)));
    // The reader need not wait for this JVM to end.
    out.close();
    return Main.SUCCESS;
  }

  private static PrintStream silent() {
    return new PrintStream(OutputStream.nullOutputStream());
  }
}
