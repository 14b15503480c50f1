package dev.racelint.lsp.fix;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ParameterizedTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.racelint.api.Fix;
import dev.racelint.api.Rule;
import dev.racelint.workspace.LocatedFinding;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Proposes to create a thread-safe container wherever the field's class fills the field. */
final class UseConcurrentType {
  private static final String CONCURRENT = "java.util.concurrent.";

  /** Only classes with a counterpart that keeps their order of iteration. */
  private static final Map<String, String> COUNTERPARTS =
      Map.of(
          "HashMap", CONCURRENT + "ConcurrentHashMap",
          "HashSet", CONCURRENT + "ConcurrentHashMap",
          "TreeMap", CONCURRENT + "ConcurrentSkipListMap",
          "TreeSet", CONCURRENT + "ConcurrentSkipListSet",
          "LinkedHashSet", CONCURRENT + "CopyOnWriteArraySet",
          "ArrayList", CONCURRENT + "CopyOnWriteArrayList",
          "LinkedList", CONCURRENT + "ConcurrentLinkedDeque",
          "ArrayDeque", CONCURRENT + "ConcurrentLinkedDeque",
          "PriorityQueue", CONCURRENT + "PriorityBlockingQueue",
          "StringBuilder", "java.lang.StringBuffer");

  private UseConcurrentType() {}

  static List<Repair> propose(LocatedFinding located, Sources sources) {
    Node field = sources.field(located).orElse(null);
    if (field == null || located.finding().rule() != Rule.UNSAFE_SHARED_OBJECT) {
      return List.of();
    }
    List<Node> creations = creations(field, located.finding().field().name());
    List<String> created = creations.stream().map(c -> createdType(c).name()).distinct().toList();
    String counterpart = created.size() == 1 ? COUNTERPARTS.get(created.get(0)) : null;
    if (counterpart == null) {
      return List.of();
    }
    Node declared = rawType(field.child(((VariableTree) field.tree()).getType()));
    if (created.get(0).equals("LinkedList") && declared.name().equals("List")) {
      counterpart = CONCURRENT + "CopyOnWriteArrayList";
    }
    boolean advised = located.finding().fix().kind() == Fix.Kind.USE_CONCURRENT_TYPE;
    return List.of(replace(creations, declared, counterpart, advised));
  }

  private static Repair replace(
      List<Node> creations, Node declared, String counterpart, boolean advised) {
    String old = createdType(creations.get(0)).name();
    // The JDK has no concurrent hash set, only the key set of a concurrent map.
    boolean keySet = old.equals("HashSet");
    boolean qualified = createdType(creations.get(0)).tree() instanceof MemberSelectTree;
    String simple = counterpart.substring(counterpart.lastIndexOf('.') + 1);
    String name = qualified ? counterpart : simple;
    List<SourceEdit> edits = new ArrayList<>();
    for (Node creation : creations) {
      String arguments = arguments(creation, simple);
      Node type = creation.child(((NewClassTree) creation.tree()).getIdentifier());
      String typeArguments = type.text().substring(createdType(creation).text().length());
      edits.add(
          creation.replace(
              keySet
                  ? name + ".newKeySet" + arguments
                  : "new " + name + typeArguments + arguments));
    }
    if (declared.name().equals(old)) {
      String set = Imports.sees(declared.syntax(), "java.util.Set") ? "Set" : "java.util.Set";
      edits.add(declared.replace(keySet ? set : name));
    }
    if (!qualified) {
      edits.addAll(Imports.swap(declared.syntax(), counterpart, old, edits.size()));
    }
    String title = "Use " + simple + (keySet ? ".newKeySet()" : "") + " instead of " + old;
    return new Repair(title, advised, edits);
  }

  /** The argument list, without an initial capacity if the new class takes none. */
  private static String arguments(Node creation, String newClass) {
    var arguments = ((NewClassTree) creation.tree()).getArguments();
    boolean takesNoCapacity = newClass.startsWith("CopyOnWrite") || newClass.contains("Linked");
    if (takesNoCapacity
        && arguments.size() == 1
        && arguments.get(0).getKind() == Tree.Kind.INT_LITERAL) {
      return "()";
    }
    return arguments.stream()
        .map(argument -> creation.child(argument).text())
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** The {@code new} expressions that are assigned to the field. */
  private static List<Node> creations(Node field, String name) {
    return field
        .parent()
        .descendants()
        .filter(node -> node.tree() instanceof NewClassTree made && made.getClassBody() == null)
        .filter(
            node ->
                node.parent().is(field)
                    || (node.parent().tree() instanceof AssignmentTree assignment
                        && node.child(assignment.getVariable()).name().equals(name)))
        .toList();
  }

  private static Node createdType(Node creation) {
    return rawType(creation.child(((NewClassTree) creation.tree()).getIdentifier()));
  }

  private static Node rawType(Node type) {
    return type.tree() instanceof ParameterizedTypeTree generic
        ? type.child(generic.getType())
        : type;
  }
}
