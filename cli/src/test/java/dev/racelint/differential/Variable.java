package dev.racelint.differential;

import java.util.List;

/** Something that threads can race on. Reports name it by its field, whose name is unique. */
final class Variable {
  private enum Kind {
    NUMBER,
    ELEMENT,
    LIST,
    MAP
  }

  private final Draft draft;
  private final Kind kind;
  private final String type;

  /** The expression of the object that has the field, and its class; null for a static. */
  private final String owner;

  private final String ownerType;
  final String name;

  Variable(Draft draft) {
    this.draft = draft;
    name = draft.name("v");
    kind = draft.oneIn(2) ? Kind.NUMBER : draft.oneOf(List.of(Kind.values()));
    type =
        switch (kind) {
          case NUMBER -> "int";
          case ELEMENT -> "int[]";
          case LIST -> "List<Integer>";
          case MAP -> "Map<Integer, Integer>";
        };
    String declaration =
        switch (kind) {
          case NUMBER -> "int " + name + ";";
          case ELEMENT -> "final int[] " + name + " = new int[2];";
          case LIST -> "final " + type + " " + name + " = new ArrayList<>();";
          case MAP -> "final " + type + " " + name + " = new HashMap<>();";
        };
    int place = draft.below(3);
    ownerType = place == 0 ? null : place == 1 ? "Shared" : draft.name("Part");
    if (place == 0) {
      draft.members.add("static " + declaration);
      owner = null;
    } else if (place == 1) {
      draft.sharedMembers.add(declaration);
      owner = "shared";
    } else {
      draft.members.add("static class " + ownerType + " { " + declaration + " }");
      owner = draft.constant(ownerType, "part", "new " + ownerType + "()");
    }
  }

  /** One access, straight or through an alias, a getter or a parameter. */
  String access(boolean write) {
    String direct = owner == null ? name : owner + "." + name;
    String alias = draft.name("alias");
    int way = draft.below(6);
    if (way == 0 && owner != null) {
      return "%s %s = %s; %s".formatted(ownerType, alias, owner, on(alias + "." + name, write));
    } else if (way == 1 && owner != null) {
      draft.members.add(
          "static void %s(%s it) { %s }".formatted(alias, ownerType, on("it." + name, write)));
      return alias + "(" + owner + ");";
    } else if (way == 2 && kind != Kind.NUMBER) {
      draft.members.add("static void %s(%s it) { %s }".formatted(alias, type, on("it", write)));
      return alias + "(" + direct + ");";
    } else if (way == 3 && (kind != Kind.NUMBER || !write)) {
      draft.members.add(
          "static %s %s(Shared shared) { return %s; }".formatted(type, alias, direct));
      return on(alias + "(shared)", write);
    }
    return on(direct, write);
  }

  private String on(String it, boolean write) {
    String form =
        switch (kind) {
          case NUMBER -> write ? draft.oneOf("%s++;", "%s = 7;", "%s += 2;") : "use(%s);";
          case ELEMENT -> write ? draft.oneOf("%s[1]++;", "%s[1] = 7;") : "use(%s[1]);";
          case LIST -> write ? draft.oneOf("%s.add(1);", "%s.clear();") : "use(%s.size());";
          case MAP ->
              write ? draft.oneOf("%s.put(1, 2);", "%s.remove(1);") : "use(%s.getOrDefault(1, 0));";
        };
    // A racing list can throw, which must not keep a task from signalling.
    return kind == Kind.LIST && write
        ? "try { " + form.formatted(it) + " } catch (IndexOutOfBoundsException raced) { use(0); }"
        : form.formatted(it);
  }
}
