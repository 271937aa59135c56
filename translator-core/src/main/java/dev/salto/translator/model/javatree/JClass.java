package dev.salto.translator.model.javatree;

import com.palantir.javapoet.ClassName;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/**
 * A class, final unless it is abstract, whose member lists are filled while its unit is lowered.
 *
 * @param self the variable that stands for {@code this} in its methods
 */
public record JClass(
    ClassName name,
    List<String> javadoc,
    Set<Modifier> modifiers,
    @Nullable ClassName superclass,
    List<ClassName> interfaces,
    JVar self,
    List<JField> fields,
    List<JMember> members)
    implements JMember {

  /** The superclass of a Java record, whose fields are its components. */
  public static final ClassName RECORD = TypeNames.ofClass(Record.class);

  public boolean isRecord() {
    return RECORD.equals(superclass);
  }

  public List<JMethod> methods() {
    return members(JMethod.class);
  }

  public List<JClass> nested() {
    return members(JClass.class);
  }

  private <T> List<T> members(Class<T> kind) {
    List<T> found = new ArrayList<>();
    for (JMember member : members) {
      if (kind.isInstance(member)) {
        found.add(kind.cast(member));
      }
    }
    return found;
  }

  /** A class without members. */
  public static JClass empty(
      ClassName name, List<String> javadoc, Set<Modifier> modifiers, @Nullable ClassName parent) {
    return new JClass(
        name,
        javadoc,
        modifiers,
        parent,
        new ArrayList<>(),
        new JVar("self", name),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** A top-level class of static members. */
  public static JClass utility(ClassName name, List<String> javadoc, boolean visible) {
    JClass type = empty(name, javadoc, visible ? Set.of(Modifier.PUBLIC) : Set.of(), null);
    type.members.add(JMethod.constructor(Set.of(Modifier.PRIVATE), List.of(), List.of()));
    return type;
  }

  /** The same members under another name and with other modifiers. */
  public JClass as(ClassName otherName, Set<Modifier> otherModifiers) {
    return new JClass(
        otherName, javadoc, otherModifiers, superclass, interfaces, self, fields, members);
  }
}
