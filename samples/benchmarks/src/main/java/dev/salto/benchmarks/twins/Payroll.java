package dev.salto.benchmarks.twins;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The twin of {@code payroll.sld}. */
final class Payroll {
  private enum Department {
    SALES,
    SUPPORT,
    RESEARCH,
    FINANCE,
    LEGAL
  }

  private enum Skill {
    SQL,
    JAVA,
    SCHEME,
    DESIGN,
    WRITING,
    AUDIT
  }

  private record Employee(
      int id, Department department, long salary, int years, List<Skill> skills) {
    boolean isSenior() {
      return years >= 10;
    }
  }

  private static final List<Department> DEPARTMENTS = List.of(Department.values());
  private static final List<Skill> SKILLS = List.of(Skill.values());

  private Payroll() {}

  private static Employee hire(int id) {
    List<Skill> skills = SKILLS.subList(id % 4, id % 4 + 1 + id % 3);
    return new Employee(
        id, DEPARTMENTS.get(id * 7 % 5), 30000 + id * 7919L % 60000, id * 13 % 25, skills);
  }

  private static long departmentFigure(List<Employee> staff) {
    List<Employee> seniors = new ArrayList<>();
    List<Employee> juniors = new ArrayList<>();
    staff.forEach(employee -> (employee.isSenior() ? seniors : juniors).add(employee));
    long bestPaid =
        staff.stream()
            .sorted(Comparator.comparingLong(Employee::salary).reversed())
            .limit(3)
            .mapToLong(Employee::id)
            .sum();
    long skills = staff.stream().flatMap(employee -> employee.skills().stream()).distinct().count();
    boolean outlier = juniors.stream().anyMatch(employee -> employee.salary() > 89000);
    long salaries = seniors.stream().mapToLong(Employee::salary).sum();
    return salaries - juniors.size() + bestPaid + skills + (outlier ? 1 : 0);
  }

  private static long companyFigure(int firstId) {
    List<Employee> staff = IntStream.range(firstId, firstId + 200).mapToObj(Payroll::hire).toList();
    long figure =
        staff.stream()
            .filter(employee -> employee.skills().contains(Skill.SCHEME))
            .mapToLong(employee -> employee.salary() * employee.years() / 200)
            .sum();
    figure += staff.stream().filter(Employee::isSenior).count();
    for (Department department : DEPARTMENTS) {
      figure +=
          departmentFigure(staff.stream().filter(each -> each.department() == department).toList());
    }
    return figure;
  }

  static long run(int n) {
    long sum = 0;
    for (int i = 0; i < n; i++) {
      sum = (sum + companyFigure(i)) % 1000003;
    }
    return sum;
  }
}
