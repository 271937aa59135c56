package dev.salto.translator.backend;

import dev.salto.translator.diagnostic.Diagnostic;
import java.util.List;
import java.util.Map;

/**
 * The Java for a module.
 *
 * @param programClasses the class of each program, by its path below the source root
 * @param linkClasses the Link class of each library that was translated, by its name
 */
public record Generated(
    List<GeneratedFile> files,
    List<Diagnostic> diagnostics,
    Map<String, String> programClasses,
    Map<List<String>, String> linkClasses) {}
