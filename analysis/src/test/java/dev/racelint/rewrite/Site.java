package dev.racelint.rewrite;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.type.TypeMirror;

/** A node of an attributed syntax tree, with its source text. */
record Site(Trees trees, TreePath path, String source) {
  Tree tree() {
    return path.getLeaf();
  }

  Site child(Tree tree) {
    return new Site(trees, new TreePath(path, tree), source);
  }

  /** The nearest node around this one that is of any of the types. */
  Optional<Site> enclosing(Class<?>... types) {
    for (TreePath up = path.getParentPath(); up != null; up = up.getParentPath()) {
      for (Class<?> type : types) {
        if (type.isInstance(up.getLeaf())) {
          return Optional.of(new Site(trees, up, source));
        }
      }
    }
    return Optional.empty();
  }

  /** This node and those below it, without the ones that the compiler made up. */
  List<Site> subtree() {
    List<Site> sites = new ArrayList<>(List.of(this));
    new TreePathScanner<Void, Void>() {
      @Override
      public Void scan(Tree tree, Void unused) {
        if (tree != null) {
          Site site = new Site(trees, new TreePath(getCurrentPath(), tree), source);
          if (site.end() >= 0) {
            sites.add(site);
          }
        }
        return super.scan(tree, null);
      }
    }.scan(path, null);
    return sites;
  }

  Element element() {
    return trees.getElement(path);
  }

  TypeMirror type() {
    return trees.getTypeMirror(path);
  }

  int start() {
    return (int) trees.getSourcePositions().getStartPosition(path.getCompilationUnit(), tree());
  }

  int end() {
    return (int) trees.getSourcePositions().getEndPosition(path.getCompilationUnit(), tree());
  }

  String text() {
    return source.substring(start(), end());
  }

  /** A name that no other site uses. */
  String freshName(String stem) {
    return stem + start();
  }

  /** An edit that replaces this node, and may change other places too. */
  Edit replace(String kind, String text, Edit.Replacement... more) {
    List<Edit.Replacement> replacements = new ArrayList<>(List.of(more));
    replacements.add(new Edit.Replacement(start(), end(), text));
    int line = (int) path.getCompilationUnit().getLineMap().getLineNumber(start());
    return new Edit(kind, line, replacements);
  }

  static boolean canBeWritten(TypeMirror type) {
    return !type.toString().contains("<anonymous") && !type.toString().contains("capture#");
  }
}
