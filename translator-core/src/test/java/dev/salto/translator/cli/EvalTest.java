package dev.salto.translator.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EvalTest {
  @Test
  void evalSharesTheCompiledInstanceOfALibrary(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("counter.sld"),
        """
        (define-library (counter)
          (export next! reset! make-ticket ticket?)
          (import (scheme base))
          (begin
            (write-string "once ")
            (define count 0)
            (define-record-type ticket (make-ticket) ticket?)
            (define (next!) (set! count (+ count 1)) count)
            (define-syntax reset! (syntax-rules () ((_ n) (set! count (+ n count)))))))
        """);
    Files.writeString(
        folder.resolve("extra.sld"),
        """
        (define-library (extra)
          (export skip!)
          (import (scheme base) (counter))
          (begin (define (skip!) (next!) (next!))))
        """);
    Path program =
        Files.writeString(
            folder.resolve("main.scm"),
            """
            (import (scheme base) (scheme eval) (scheme write) (counter))
            (define (run form) (eval form (environment '(counter) '(extra))))
            (write (list (next!) (run '(next!)) (run '(skip!)) (begin (run '(reset! 10)) (next!))
                         (ticket? (run '(make-ticket))) (eq? next! (run 'next!))))
            """);
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    PrintStream out = new PrintStream(printed);
    Main.run(new Console(InputStream.nullInputStream(), out, out), "run", program.toString());
    assertThat(printed.toString(UTF_8)).isEqualTo("once (1 2 4 15 #t #t)");
  }
}
