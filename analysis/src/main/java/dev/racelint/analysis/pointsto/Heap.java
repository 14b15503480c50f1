package dev.racelint.analysis.pointsto;

import dev.racelint.analysis.index.FieldInfo;
import dev.racelint.analysis.index.ProgramView;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.Mark;
import dev.racelint.analysis.ir.Types;
import dev.racelint.analysis.ir.ViewKind;
import dev.racelint.analysis.library.Trait;
import dev.racelint.analysis.library.TypeRow;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Makes and keeps the abstract objects of one root. */
public final class Heap {
  /** Names the one thread that runs event handlers and what is posted to them. */
  public static final String EVENT_THREAD = "@event-thread";

  private static final int DEEPEST_OWNER_CHAIN = 4;

  private static final int MOST_PER_PLACE_IN_SETUP = 6;
  private static final int MOST_PER_PLACE_IN_PROGRAM = 32;

  private final ProgramView program;
  private final List<HeapObject> objects = new ArrayList<>();
  private final Map<Key, HeapObject> known = new HashMap<>();
  private final Map<Key, List<HeapObject>> perPlace = new HashMap<>();
  private final boolean wholeProgram;
  private final HeapObject statics;

  Heap(ProgramView program, boolean wholeProgram) {
    this.wholeProgram = wholeProgram;
    this.program = program;
    statics = create(HeapObject.Kind.STATICS, Types.OBJECT);
  }

  public List<HeapObject> objects() {
    return objects;
  }

  public HeapObject statics() {
    return statics;
  }

  public HeapObject global(String name) {
    return known.computeIfAbsent(
        new Key(name, HeapObject.Kind.GLOBAL),
        unused -> {
          HeapObject object = create(HeapObject.Kind.GLOBAL, name);
          if (name.equals(EVENT_THREAD)) {
            object.marks.add(Mark.SERIAL);
          }
          return object;
        });
  }

  /** The wrapper whose monitor a view of a synchronized collection holds. */
  public HeapObject monitorOf(HeapObject view) {
    return view(view.backing, ViewKind.SYNCHRONIZED);
  }

  /** The field itself, whichever subclass the instruction names. */
  public FieldRef canonical(FieldRef field) {
    FieldInfo declared = program.field(field);
    return declared == null ? field : declared.ref();
  }

  /** The name under which an object, seen through a view, keeps a field in a thread. */
  public FieldRef cellName(HeapObject object, FieldRef field, AbstractThread thread) {
    if (!field.isSlot()) {
      return canonical(field);
    }
    if (field.equals(FieldRef.THREAD_LOCAL)) {
      return FieldRef.slot(field.name() + thread.id());
    }
    return object.is(ViewKind.KEYS) && field.equals(FieldRef.ELEMENT) ? FieldRef.KEY : field;
  }

  Pointer cell(HeapObject object, FieldRef field, AbstractThread thread) {
    return object.backing.cells.computeIfAbsent(
        cellName(object, field, thread), unused -> new Pointer());
  }

  HeapObject create(HeapObject.Kind kind, String type) {
    HeapObject object = new HeapObject(objects.size(), kind, type);
    TypeRow row = program.typeRow(type);
    if (row.has(Trait.SERIAL) || row.has(Trait.POOL)) {
      object.marks.add(row.has(Trait.SERIAL) ? Mark.SERIAL : Mark.POOL);
    }
    objects.add(object);
    return object;
  }

  HeapObject allocate(Node node, Insn.New site, String type, int distance) {
    // A model's result is one object for each call, or a chain like a stream's would never end.
    Object context = node.isModel() ? new Key(node.callers.get(0).caller(), node.site) : node;
    Key key = new Key(site, context, type, null);
    HeapObject object = known.get(key);
    if (object != null) {
      return object;
    }
    Key place = new Key(node.thread(), node.isModel() ? node.site : site, site, type);
    List<HeapObject> alike = perPlace.computeIfAbsent(place, unused -> new ArrayList<>(1));
    HeapObject last = alike.isEmpty() ? null : alike.get(alike.size() - 1);
    boolean deep = isDeep(node, site);
    if (last != null && (alike.size() >= mostPerPlace(node) || (deep && last.summary))) {
      object = last;
      object.summary = true;
    } else {
      object = made(HeapObject.Kind.ALLOCATED, type, node, site);
      object.distance = distance;
      object.summary = deep;
      alike.add(object);
    }
    known.put(key, object);
    return object;
  }

  /** An object from code that is not analyzed, as {@code site} first sees it. */
  HeapObject foreign(String type, Node node, Insn site) {
    TypeRow row = program.typeRow(type);
    // A method's argument may be another object each time; what a class keeps has an identity.
    boolean kept = site instanceof Insn.Call || node.thread().role() == AbstractThread.Role.SETUP;
    if (!kept || !(row.has(Trait.UNSAFE) || row.has(Trait.CONCURRENT) || row.has(Trait.POOL))) {
      return unknown(type);
    }
    return known.computeIfAbsent(
        new Key(
            site,
            node.thread().role() == AbstractThread.Role.SETUP ? node : node.thread(),
            type,
            null),
        unused -> made(HeapObject.Kind.FOREIGN, type, node, site));
  }

  HeapObject unknown(String type) {
    return known.computeIfAbsent(
        new Key(type, HeapObject.Kind.UNKNOWN), unused -> create(HeapObject.Kind.UNKNOWN, type));
  }

  HeapObject view(HeapObject object, ViewKind kind) {
    Set<ViewKind> kinds = EnumSet.of(kind);
    kinds.addAll(object.viewKinds);
    kinds.remove(ViewKind.VIEW);
    return view(object.backing, kinds);
  }

  /** One entry of a view of a map's entries. */
  HeapObject entry(HeapObject entries) {
    Set<ViewKind> kinds = EnumSet.copyOf(entries.viewKinds);
    kinds.remove(ViewKind.ENTRIES);
    return view(entries.backing, kinds);
  }

  private HeapObject view(HeapObject backing, Set<ViewKind> kinds) {
    return known.computeIfAbsent(
        new Key(backing, kinds),
        unused -> {
          HeapObject view = create(HeapObject.Kind.VIEW, Types.OBJECT);
          view.backing = backing;
          view.viewKinds.addAll(kinds);
          return view;
        });
  }

  private HeapObject made(HeapObject.Kind kind, String type, Node node, Insn site) {
    HeapObject object = create(kind, type);
    object.node = node;
    object.site = site;
    return object;
  }

  /** Objects that make objects would otherwise give contexts without end. */
  private static boolean isDeep(Node node, Insn.New site) {
    int depth = 0;
    for (HeapObject owner = owner(node); owner != null; owner = owner(owner.node)) {
      boolean counts = owner.lambda() == null;
      if (owner.site == site || owner.summary || (counts && ++depth > DEEPEST_OWNER_CHAIN)) {
        return true;
      }
    }
    return false;
  }

  /** The nearest receiver that the node's context depends on. */
  private static @Nullable HeapObject owner(@Nullable Node node) {
    return node == null ? null : node.contextObject;
  }

  /** The global of this name, if any code refers to it. */
  public @Nullable HeapObject existingGlobal(String name) {
    return known.get(new Key(name, HeapObject.Kind.GLOBAL));
  }

  /** Set-up runs once and makes the objects that matter most, so it may make more of them. */
  private int mostPerPlace(Node node) {
    boolean setUp = node.thread().role().compareTo(AbstractThread.Role.SETUP) <= 0;
    return wholeProgram ? MOST_PER_PLACE_IN_PROGRAM : setUp ? MOST_PER_PLACE_IN_SETUP : 1;
  }
}
