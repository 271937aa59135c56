package dev.salto.maven;

import dev.salto.translator.driver.Failures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.artifact.DependencyResolutionRequiredException;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** What all goals share: the project, skipping, and plain messages for trouble with files. */
public abstract class SaltoMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  /** Skips the goal. */
  @Parameter(property = "salto.skip", defaultValue = "false")
  private boolean skip;

  SaltoMojo() {}

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    if (skip || isSkipped()) {
      getLog().info("Skipped");
      return;
    }
    try {
      run();
    } catch (IOException | UncheckedIOException | InvalidPathException e) {
      throw new MojoExecutionException(Failures.describe(e), e);
    }
  }

  /** Whether a parameter of this goal alone turns it off. */
  boolean isSkipped() {
    return false;
  }

  abstract void run() throws IOException, MojoExecutionException, MojoFailureException;

  /** Where the plugin keeps the files that only it reads. */
  final Path workDirectory() {
    return Path.of(project.getBuild().getDirectory(), "salto");
  }

  /** One of the project's class paths, such as {@code project::getTestClasspathElements}. */
  static List<Path> classPath(ClassPathElements elements) {
    try {
      return elements.get().stream().map(Path::of).toList();
    } catch (DependencyResolutionRequiredException e) {
      throw new IllegalStateException("the goal asks Maven to resolve its dependencies", e);
    }
  }

  interface ClassPathElements {
    List<String> get() throws DependencyResolutionRequiredException;
  }
}
