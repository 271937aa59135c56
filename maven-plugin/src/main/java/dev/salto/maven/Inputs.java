package dev.salto.maven;

import dev.salto.translator.Settings;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.project.MavenProject;

/** What an execution of {@code generate} translates, left on the project for a later goal. */
record Inputs(SourceSet sources, Settings settings) {
  private static final String KEY = Inputs.class.getName();

  private record Known(Map<String, Inputs> byName) {}

  /** Notes these inputs under a name that stands for the execution's output directory. */
  void remember(MavenProject project, String name) {
    Map<String, Inputs> all = of(project);
    all.put(name, this);
    project.setContextValue(KEY, new Known(all));
  }

  static Map<String, Inputs> of(MavenProject project) {
    return project.getContextValue(KEY) instanceof Known known
        ? new TreeMap<>(known.byName())
        : new TreeMap<>();
  }
}
