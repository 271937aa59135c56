package dev.salto.maven;

import dev.salto.translator.Message;
import dev.salto.translator.Translation;
import dev.salto.translator.Translator;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Execute;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Compiles the project and writes a site that shows its Scheme and the generated Java side by side.
 * It takes the sources and settings of {@code generate}, so it shows the very Java that is
 * compiled.
 */
@Mojo(name = "report", threadSafe = true)
@Execute(phase = LifecyclePhase.COMPILE)
public final class ReportMojo extends SaltoMojo {
  /** Where the site is written. Several executions of {@code generate} get a folder each. */
  @Parameter(
      property = "salto.reportDirectory",
      defaultValue = "${project.build.directory}/salto-report")
  private File reportDirectory;

  ReportMojo() {}

  @Override
  void run() throws IOException, MojoFailureException {
    Map<String, Inputs> executions = Inputs.of(project);
    executions.putAll(Inputs.of(project.getExecutionProject()));
    for (Inputs inputs : List.copyOf(executions.values())) {
      if (inputs.sources().names().isEmpty()) {
        executions.values().remove(inputs);
      }
    }
    if (executions.isEmpty()) {
      getLog().info("No report: the goal generate has translated no Scheme in this module");
    }
    for (Map.Entry<String, Inputs> execution : executions.entrySet()) {
      Path root = reportDirectory.toPath();
      write(execution.getValue(), executions.size() == 1 ? root : root.resolve(execution.getKey()));
    }
  }

  private void write(Inputs inputs, Path directory) throws IOException, MojoFailureException {
    Translation translation =
        new Translator(inputs.settings()).translate(inputs.sources().sources());
    for (Message message : translation.messages()) {
      if (message.isError()) {
        throw new MojoFailureException(message.formatted());
      }
    }
    translation.writeReportTo(directory);
    getLog().info("The report is at " + directory.resolve("index.html").toUri());
  }
}
