package dev.racelint.workspace.repair;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.racelint.workspace.classes.ClassBytes;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Finds the missing types that no import names: qualified, inherited or from a wildcard. */
final class UnknownTypes {
  private static final Pattern MISSING_CLASS_FILE =
      Pattern.compile("class file for (\\S+) not found");

  private final Attributed file;
  private final Blame blame;
  private final Set<String> found = new HashSet<>();
  private boolean newStubs;

  UnknownTypes(Attributed file) {
    this.file = file;
    this.blame = new Blame(file);
  }

  /** Repairs what it finds, and tells whether there was anything. */
  boolean repair(List<Diagnostic<?>> errors) {
    for (Diagnostic<?> error : errors) {
      Matcher classFile = MISSING_CLASS_FILE.matcher(error.getMessage(Locale.ROOT));
      if (classFile.find()) {
        String name = classFile.group(1).replace('.', '/');
        newStubs |= !file.draft.stubs().containsKey(name);
        file.draft.need(
            name, Stub.of(name.endsWith("Exception") ? Stub.Kind.EXCEPTION : Stub.Kind.ANY));
      } else if (Repairs.isUnresolved(error)) {
        unresolved(file.pathOf(error));
      }
    }
    findStubsOfOtherFiles();
    if (!found.isEmpty()) {
      TypeUses.repair(file.draft, file.unit, file.trees.getSourcePositions(), found);
    }
    return newStubs || !found.isEmpty();
  }

  private void unresolved(TreePath path) {
    TreePath first = path;
    while (first.getLeaf() instanceof MemberSelectTree select) {
      first = new TreePath(first, select.getExpression());
    }
    if (!(first.getLeaf() instanceof IdentifierTree root)
        || Attributed.enclosing(path, ImportTree.class) != null) {
      return;
    }
    Element start = file.trees.getElement(first);
    boolean rootIsKnown =
        start != null
            && start.getKind() != ElementKind.PACKAGE
            && start.asType().getKind() != TypeKind.ERROR;
    if (!rootIsKnown && namesType(first, root.getName().toString())) {
      simple(first, root.getName().toString());
    } else if (path.getLeaf() instanceof MemberSelectTree select
        && namesType(path, select.getIdentifier().toString())) {
      TypeElement owner = file.classOf(file.typeOf(path, select.getExpression()));
      TypeElement incomplete = file.incompleteAncestor(owner);
      String qualifier = select.getExpression().toString();
      if (incomplete != null
          && (TypeUses.isTypePosition(path)
              || TypeUses.looksLikeType(select.getIdentifier().toString()))) {
        String outer = file.internalName(incomplete);
        add(
            select.toString(),
            List.of(
                file.around.isStub(outer)
                    ? outer + "$" + select.getIdentifier()
                    : inOwnPackage(select.getIdentifier().toString())));
      } else if (owner == null
          && !file.around.isJdkPackage(qualifier.replace('.', '/'))
          && (qualifier.contains(".") || TypeUses.isTypePosition(path))) {
        add(select.toString(), List.of(MissingImports.internalName(select.toString())));
      }
    }
  }

  private boolean namesType(TreePath path, String name) {
    if (!Character.isUpperCase(name.charAt(0))) {
      return false;
    }
    Tree parent = path.getParentPath().getLeaf();
    boolean qualifies = parent instanceof MemberSelectTree || parent instanceof MemberReferenceTree;
    boolean mayBeConstant =
        !TypeUses.looksLikeType(name)
            && (file.draft.missingPackages.isEmpty() || blame.explainsUnresolved(path));
    return TypeUses.isTypePosition(path) || (qualifies && !mayBeConstant);
  }

  private void simple(TreePath path, String name) {
    for (String imported : file.draft.source().summary().imports()) {
      String inPackage = imported.replace('.', '/').replace("*", name);
      if (imported.endsWith("*") && file.around.isUnavailable(inPackage)) {
        add(name, List.of(inPackage));
      } else if (imported.endsWith("." + name)
          && file.around.isJdkPackage(ClassBytes.packageOf(inPackage))) {
        return;
      }
    }
    String own = inOwnPackage(name);
    if (blame.explainsUnknownType(path, own)) {
      List<String> choices =
          file.draft.missingPackages.stream()
              .sorted(Comparator.comparingInt((String candidate) -> -likelihood(candidate, name)))
              .map(candidate -> MissingImports.internalName(candidate + "." + name))
              .toList();
      add(name, choices.isEmpty() || file.around.isUnavailable(own) ? List.of(own) : choices);
    }
  }

  /** A type is likeliest in the deepest package that its name echoes, else in the shallowest. */
  private static int likelihood(String packageName, String type) {
    String last = packageName.substring(packageName.lastIndexOf('.') + 1);
    return type.toLowerCase(Locale.ROOT).contains(last)
        ? packageName.length()
        : -packageName.length();
  }

  /** A stub that another file asked for resolves here too, but may need more than it has. */
  private void findStubsOfOtherFiles() {
    Set<String> handled = new HashSet<>();
    file.draft.missingTypes.values().forEach(handled::addAll);
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitIdentifier(IdentifierTree tree, @Nullable Void unused) {
        consider(tree, tree.getName());
        return null;
      }

      @Override
      public @Nullable Void visitMemberSelect(MemberSelectTree tree, @Nullable Void unused) {
        consider(tree, tree.getIdentifier());
        return super.visitMemberSelect(tree, null);
      }

      private void consider(Tree tree, CharSequence name) {
        if (Character.isUpperCase(name.charAt(0))
            && file.end(tree) >= 0
            && file.trees.getElement(getCurrentPath()) instanceof TypeElement type
            && type.asType().getKind() == TypeKind.DECLARED) {
          String stub = file.internalName(type);
          if (file.around.isStub(stub)
              && !handled.contains(stub)
              && !file.draft.stubs().containsKey(stub)) {
            add(tree.toString(), List.of(stub));
          }
        }
      }
    }.scan(file.unit, null);
  }

  private void add(String written, List<String> choices) {
    if (file.draft.missingTypes.putIfAbsent(written, choices) == null) {
      found.add(written);
    }
  }

  private String inOwnPackage(String name) {
    String own = file.draft.source().summary().packageName();
    return own.isEmpty() ? name : own.replace('.', '/') + "/" + name;
  }
}
