package dev.racelint.workspace.repair;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Replaces each use of an unknown field or method, and all that is chained to it. */
final class UnknownMembers extends TreePathScanner<@Nullable Void, @Nullable Void> {
  private final Attributed file;
  private final Conversions conversions;
  private final Set<Tree> unknown = Collections.newSetFromMap(new IdentityHashMap<>());

  UnknownMembers(Attributed file) {
    this.file = file;
    this.conversions = new Conversions(file);
  }

  /** Marks the name of a field or method as unknown. */
  void add(Tree name) {
    unknown.add(name);
  }

  void rewrite() {
    scan(file.unit.getTypeDecls(), new TreePath(file.unit));
  }

  private void scan(List<? extends Tree> declarations, TreePath unit) {
    declarations.forEach(declaration -> scan(new TreePath(unit, declaration), null));
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitParenthesized(ParenthesizedTree tree, @Nullable Void unused) {
    super.visitParenthesized(tree, null);
    if (unknown.contains(tree.getExpression())) {
      unknown.add(tree);
    }
    return null;
  }

  @Override
  public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
    if (unknown.contains(tree) && !Attributed.isCalled(getCurrentPath())) {
      rewriteField(getCurrentPath(), tree.getName().toString(), null);
    }
    return null;
  }

  @Override
  public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
    super.visitMemberSelect(tree, null);
    // The compiler keeps quiet about an unknown method whose arguments have errors too.
    if (unknown.contains(tree.getExpression()) || isAbsentFromIncompleteClass(tree)) {
      unknown.add(tree);
    }
    if (unknown.contains(tree) && !Attributed.isCalled(getCurrentPath())) {
      rewriteField(getCurrentPath(), tree.getIdentifier().toString(), tree.getExpression());
    }
    return null;
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    super.visitMethodInvocation(tree, null);
    ExpressionTree select = tree.getMethodSelect();
    if (unknown.contains(select) && file.end(tree) >= 0) {
      unknown.add(tree);
      ExpressionTree receiver =
          select instanceof MemberSelectTree member ? member.getExpression() : null;
      String name =
          select instanceof MemberSelectTree member
              ? member.getIdentifier().toString()
              : select.toString();
      rewriteCall(tree, name, receiver);
      tree.getArguments()
          .forEach(argument -> conversions.giveTarget(new TreePath(getCurrentPath(), argument)));
    }
    return null;
  }

  private void rewriteCall(
      MethodInvocationTree call, String name, @Nullable ExpressionTree receiver) {
    TreePath path = getCurrentPath();
    int arguments = call.getArguments().size();
    int firstArgument = file.after("(", file.end(call.getMethodSelect()));
    String comma = arguments > 0 ? ", " : "";
    String owner = ownerOf(path, name, receiver);
    boolean isStatic =
        receiver == null
            ? file.draft.missingStatics.containsValue(owner) || !hasThis(path)
            : namesClass(path, receiver);
    boolean isSuper = receiver != null && receiver.toString().matches("(.*\\.)?super");
    int opcode =
        isSuper ? Opcodes.INVOKESPECIAL : isStatic ? Opcodes.INVOKESTATIC : Opcodes.INVOKEVIRTUAL;
    String open =
        file.placeholders.open(
            new Placeholders.Member(opcode, owner, name, arguments, conversions.resultFor(path)));
    if (receiver == null || isStatic || isSuper) {
      file.draft.edits.replace(
          file.start(call),
          firstArgument,
          open + (opcode == Opcodes.INVOKESTATIC ? "" : "this" + comma));
    } else {
      file.draft.edits.prefix(file.start(call), file.end(call), open);
      file.draft.edits.replace(file.end(receiver), firstArgument, comma);
    }
  }

  private void rewriteField(TreePath path, String name, @Nullable ExpressionTree receiver) {
    Tree tree = path.getLeaf();
    Tree parent = path.getParentPath().getLeaf();
    if (file.end(tree) < 0 || rewriteStore(tree, parent)) {
      return;
    }
    // An inherited field counts as static: it is only read, and stays one object if used as a lock.
    boolean isStatic =
        receiver == null || namesClass(path, receiver) || receiver.toString().matches("this|super");
    int opcode = isStatic ? Opcodes.GETSTATIC : Opcodes.GETFIELD;
    String result =
        parent instanceof ArrayAccessTree array && array.getExpression().equals(tree)
            ? "[" + StubClasses.OBJECT
            : conversions.resultFor(path);
    String open =
        file.placeholders.open(
            new Placeholders.Member(opcode, ownerOf(path, name, receiver), name, 0, result));
    if (receiver == null || isStatic) {
      file.replace(tree, open + ")");
    } else {
      file.draft.edits.prefix(file.start(tree), file.end(tree), open);
      file.draft.edits.replace(file.end(receiver), file.end(tree), ")");
    }
  }

  /** A store to an unknown field only lets the value escape. */
  private boolean rewriteStore(Tree field, Tree parent) {
    ExpressionTree value = null;
    if (parent instanceof AssignmentTree store && store.getVariable().equals(field)) {
      value = store.getExpression();
    } else if (parent instanceof CompoundAssignmentTree store
        && store.getVariable().equals(field)) {
      value = store.getExpression();
    } else if (parent instanceof UnaryTree && parent.getKind().name().endsWith("CREMENT")) {
      file.replace(parent, file.placeholders.openOpaque(0, "I") + ")");
      return true;
    }
    if (value != null) {
      file.draft.edits.replace(file.start(parent), file.start(value), "");
      file.wrap(parent, file.placeholders.openOpaque(1, StubClasses.OBJECT), ")");
    }
    return value != null;
  }

  private String ownerOf(TreePath path, String name, @Nullable ExpressionTree receiver) {
    if (receiver != null) {
      TypeElement type =
          unknown.contains(receiver) ? null : file.classOf(file.typeOf(path, receiver));
      boolean known =
          type != null
              && !type.getQualifiedName().contentEquals("java.lang.Object")
              && !type.getSimpleName().isEmpty();
      return type != null && known ? file.internalName(type) : Placeholders.OWNER;
    }
    String imported = file.draft.missingStatics.get(name);
    if (imported != null) {
      return imported;
    }
    for (TypeElement type : file.enclosingClasses(path)) {
      TypeElement incomplete = file.incompleteAncestor(type);
      if (incomplete != null) {
        return file.internalName(incomplete);
      }
    }
    return file.draft.missingStatics.getOrDefault("*", Placeholders.OWNER);
  }

  private boolean isAbsentFromIncompleteClass(MemberSelectTree select) {
    if (!Attributed.isCalled(getCurrentPath())) {
      return false;
    }
    TypeElement type = file.classOf(file.typeOf(getCurrentPath(), select.getExpression()));
    return type != null
        && file.incompleteAncestor(type) != null
        && !select.getIdentifier().contentEquals("super")
        && file.membersNamed(type, select.getIdentifier()).isEmpty()
        && !(file.trees.getElement(getCurrentPath()) instanceof ExecutableElement);
  }

  private boolean namesClass(TreePath path, ExpressionTree receiver) {
    boolean name = receiver instanceof IdentifierTree || receiver instanceof MemberSelectTree;
    return name
        && !unknown.contains(receiver)
        && file.trees.getElement(new TreePath(path, receiver)) instanceof TypeElement;
  }

  private static boolean hasThis(TreePath path) {
    Tree member = path.getLeaf();
    for (Tree tree : path) {
      if (tree instanceof ClassTree type) {
        return member instanceof MethodTree method
            ? !method.getModifiers().getFlags().contains(Modifier.STATIC)
            : member instanceof VariableTree field
                ? type.getKind() != Tree.Kind.INTERFACE
                    && !field.getModifiers().getFlags().contains(Modifier.STATIC)
                : member instanceof BlockTree block && !block.isStatic();
      }
      if (tree instanceof MethodInvocationTree call
          && call.getMethodSelect() instanceof IdentifierTree name
          && (name.getName().contentEquals("this") || name.getName().contentEquals("super"))) {
        return false;
      }
      member = tree;
    }
    return false;
  }
}
