package dev.racelint.lsp.fix;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.VariableTree;
import dev.racelint.api.Access;
import dev.racelint.api.Finding;
import dev.racelint.api.Fix;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.lang.model.element.Modifier;

/**
 * The lock to put around a field's accesses.
 *
 * @param expression as written in the field's class, without {@code this.}
 * @param monitor false for a {@code java.util.concurrent.locks} lock
 * @param owner the class that declares the field
 */
record Guard(String expression, boolean monitor, Node owner) {
  private static final Pattern PLAIN_RECEIVER = Pattern.compile("[\\p{javaJavaIdentifierPart}.]+");

  /** The advised lock, else the one that the other access holds, else the field's own object. */
  static Guard choose(Finding finding, Node field) {
    Fix fix = finding.fix();
    Node owner = field.parent();
    boolean advised = fix.kind() == Fix.Kind.SYNCHRONIZE || fix.kind() == Fix.Kind.HOLD_LOCK;
    if (advised && fix.subject() != null) {
      return new Guard(withoutThis(fix.subject()), fix.kind() == Fix.Kind.SYNCHRONIZE, owner);
    }
    for (String held : finding.other().locks()) {
      String name = withoutThis(held);
      if (PLAIN_RECEIVER.matcher(name).matches()) {
        boolean explicit =
            Sources.member(owner, name)
                .filter(lock -> ((VariableTree) lock.tree()).getType().toString().endsWith("Lock"))
                .isPresent();
        return new Guard(name, !explicit, owner);
      }
    }
    return new Guard(isStatic(field) ? nameOf(owner) + ".class" : "this", true, owner);
  }

  Guard forWriting() {
    return new Guard(expression.replace(".readLock()", ".writeLock()"), monitor, owner);
  }

  boolean isHeldBy(Access access) {
    return holds(access, "")
        || holds(access, " (write)")
        || (!access.write() && holds(access, " (read)"));
  }

  /** A thread that holds the read lock and asks for the write lock waits forever. */
  boolean wouldUpgrade(Access access) {
    return holds(access, " (read)");
  }

  /** Whether {@code synchronized} on a method takes this lock, spelled as {@code here}. */
  boolean isMonitorOf(Node method, boolean staticMethod, String here) {
    return monitor
        && (staticMethod
            ? method.parent().is(owner) && here.equals(nameOf(owner) + ".class")
            : here.equals("this"));
  }

  /** The lock as it is spelled at an access; empty if naming it would repeat a side effect. */
  Optional<String> at(Node access, String fieldName) {
    boolean inOwner = access.ancestors().anyMatch(owner::is);
    String first = expression.split("\\.", -1)[0];
    Optional<Node> member = Sources.member(owner, first);
    if (member.isPresent() ? isStatic(member.get()) : Character.isUpperCase(first.charAt(0))) {
      return Optional.of(
          inOwner || member.isEmpty() ? expression : nameOf(owner) + "." + expression);
    }
    String receiver =
        access
            .descendants()
            .filter(node -> node.name().equals(fieldName))
            .findFirst()
            .filter(node -> node.tree() instanceof MemberSelectTree)
            .map(node -> node.child(((MemberSelectTree) node.tree()).getExpression()).text())
            .orElse("this");
    if (!receiver.equals("this") && !receiver.equals("super")) {
      return Optional.of(expression.equals("this") ? receiver : receiver + "." + expression)
          .filter(lock -> PLAIN_RECEIVER.matcher(receiver).matches());
    }
    boolean nested = inOwner && !access.closest(ClassTree.class).orElseThrow().is(owner);
    return Optional.of(nested && expression.equals("this") ? nameOf(owner) + ".this" : expression);
  }

  private boolean holds(Access access, String mode) {
    String lock = expression.replaceFirst("\\.(read|write)Lock\\(\\)$", "");
    return access.locks().stream().map(Guard::withoutThis).anyMatch((lock + mode)::equals);
  }

  private static boolean isStatic(Node field) {
    return ((VariableTree) field.tree()).getModifiers().getFlags().contains(Modifier.STATIC);
  }

  private static String nameOf(Node type) {
    return ((ClassTree) type.tree()).getSimpleName().toString();
  }

  private static String withoutThis(String lock) {
    return lock.startsWith("this.") ? lock.substring("this.".length()) : lock;
  }
}
