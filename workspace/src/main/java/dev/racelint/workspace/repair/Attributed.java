package dev.racelint.workspace.repair;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import dev.racelint.workspace.classes.ClassBytes;
import dev.racelint.workspace.source.Tokens;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ErrorType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.Elements;
import javax.lang.model.util.Types;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** A draft as the compiler understood it in a round that failed. */
final class Attributed {
  final Draft draft;
  final CompilationUnitTree unit;
  final Trees trees;
  final Types types;
  final Elements elements;
  final Surroundings around;
  final Placeholders placeholders;
  private final Tokens tokens;

  Attributed(
      Draft draft,
      CompilationUnitTree unit,
      JavacTask task,
      Surroundings around,
      Placeholders placeholders) {
    this.draft = draft;
    this.unit = unit;
    this.trees = Trees.instance(task);
    this.types = task.getTypes();
    this.elements = task.getElements();
    this.around = around;
    this.placeholders = placeholders;
    this.tokens = new Tokens(draft.text());
  }

  int start(Tree tree) {
    return (int) trees.getSourcePositions().getStartPosition(unit, tree);
  }

  /** Negative for a tree that the compiler made up. */
  int end(Tree tree) {
    return (int) trees.getSourcePositions().getEndPosition(unit, tree);
  }

  /** The tree's tokens on one line. */
  String text(Tree tree) {
    StringJoiner text = new StringJoiner(" ");
    for (int at = tokens.firstFrom(start(tree)); tokens.start(at) < end(tree); at++) {
      text.add(tokens.get(at));
    }
    return text.toString();
  }

  /** The offset just past the first such token from an offset on. */
  int after(String token, int offset) {
    int at = tokens.firstFrom(offset);
    while (at < tokens.size() && !tokens.is(at, token)) {
      at++;
    }
    return tokens.end(at);
  }

  void replace(Tree tree, String text) {
    draft.edits.replace(start(tree), end(tree), text);
  }

  void wrap(Tree tree, String prefix, String suffix) {
    draft.edits.wrap(start(tree), end(tree), prefix, suffix);
  }

  /** The innermost tree that an error points at. */
  TreePath pathOf(Diagnostic<?> error) {
    long from = Math.max(0, error.getStartPosition());
    long to = Math.max(from + 1, error.getEndPosition());
    TreePath[] found = {new TreePath(unit)};
    new TreeScanner<@Nullable Void, TreePath>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, TreePath parent) {
        if (tree == null || (end(tree) >= 0 && (start(tree) > from || end(tree) < to))) {
          return null;
        }
        TreePath path = tree.equals(unit) ? parent : new TreePath(parent, tree);
        if (end(tree) >= 0 && (tree.equals(unit) || isInside(tree, found[0].getLeaf()))) {
          found[0] = path;
        }
        return super.scan(tree, path);
      }
    }.scan(unit, found[0]);
    return found[0];
  }

  private boolean isInside(Tree inner, Tree outer) {
    return outer.equals(unit)
        || (!inner.equals(outer) && end(inner) - start(inner) <= end(outer) - start(outer));
  }

  @Nullable TypeMirror typeOf(TreePath parent, Tree child) {
    return trees.getTypeMirror(new TreePath(parent, child));
  }

  /** The type that an expression had before the compiler found that it does not fit. */
  @Nullable TypeMirror foundType(TreePath path) {
    TypeMirror type = trees.getTypeMirror(path);
    return type != null && type.getKind() == TypeKind.ERROR
        ? trees.getOriginalType((ErrorType) type)
        : type;
  }

  /** The class of a type or of its bound; null for errors, primitives and arrays. */
  @Nullable TypeElement classOf(@Nullable TypeMirror type) {
    if (type == null
        || !List.of(TypeKind.DECLARED, TypeKind.TYPEVAR, TypeKind.INTERSECTION)
            .contains(type.getKind())) {
      return null;
    }
    TypeMirror erased = types.erasure(type);
    return erased.getKind() == TypeKind.DECLARED ? (TypeElement) types.asElement(erased) : null;
  }

  String internalName(TypeElement type) {
    return elements.getBinaryName(type).toString().replace('.', '/');
  }

  /** The first class among a class and its ancestors whose members are not all known. */
  @Nullable TypeElement incompleteAncestor(@Nullable TypeElement type) {
    Set<TypeElement> seen = new HashSet<>();
    Deque<TypeElement> pending = new ArrayDeque<>(type == null ? List.of() : List.of(type));
    while (!pending.isEmpty()) {
      TypeElement next = pending.remove();
      String name = internalName(next);
      if (around.isStub(name) || around.lacksMembers(ClassBytes.topLevel(name))) {
        return next;
      }
      List<TypeMirror> supertypes = new ArrayList<>(List.of(next.getSuperclass()));
      supertypes.addAll(next.getInterfaces());
      for (TypeMirror supertype : supertypes) {
        if (supertype.getKind() == TypeKind.ERROR) {
          return next;
        }
        TypeElement parent = classOf(supertype);
        if (parent != null && seen.add(parent)) {
          pending.add(parent);
        }
      }
    }
    return null;
  }

  boolean isIncomplete(@Nullable TypeMirror type) {
    return incompleteAncestor(classOf(type)) != null;
  }

  /** The classes around a path, innermost first. */
  List<TypeElement> enclosingClasses(TreePath path) {
    List<TypeElement> classes = new ArrayList<>();
    for (TreePath at = path; at != null; at = at.getParentPath()) {
      if (at.getLeaf() instanceof ClassTree && trees.getElement(at) instanceof TypeElement type) {
        classes.add(type);
      }
    }
    return classes;
  }

  List<Element> membersNamed(TypeElement type, CharSequence name) {
    List<Element> members = new ArrayList<>();
    for (Element member : elements.getAllMembers(type)) {
      if (member.getSimpleName().contentEquals(name)) {
        members.add(member);
      }
    }
    return members;
  }

  /** The innermost path, from this one outwards, whose tree is of a class. */
  static @Nullable TreePath enclosing(@Nullable TreePath path, Class<? extends Tree> kind) {
    TreePath at = path;
    while (at != null && !kind.isInstance(at.getLeaf())) {
      at = at.getParentPath();
    }
    return at;
  }

  /** Whether a path leads to the name in a method call. */
  static boolean isCalled(TreePath path) {
    return path.getParentPath().getLeaf() instanceof MethodInvocationTree call
        && call.getMethodSelect().equals(path.getLeaf());
  }

  static boolean isPlaceholder(Tree tree) {
    return tree instanceof MethodInvocationTree call
        && call.getMethodSelect() instanceof MemberSelectTree select
        && select.getExpression() instanceof MemberSelectTree owner
        && owner.getExpression() instanceof IdentifierTree root
        && root.getName().contentEquals(Placeholders.PACKAGE);
  }
}
