package dev.racelint.analysis.rules;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.order.SharedAccess;
import dev.racelint.analysis.pointsto.AbstractThread;
import dev.racelint.analysis.pointsto.HeapObject;
import dev.racelint.analysis.pointsto.Node;
import dev.racelint.analysis.roots.Entry;
import java.util.Objects;

/** What the call from outside that leads to an access is for. Only names and callers tell. */
enum Purpose {
  /** Sets a property, which callers mostly do before they share the object. */
  CONFIGURE,
  /** Begins the object's working life. */
  START,
  /** Ends it. */
  STOP,
  /** Readies the object for its next user, once the last is done with it. */
  RECYCLE,
  WORK;

  static Purpose of(SharedAccess access) {
    Entry entry = access.start().entry();
    if (entry == null || entry.role() != Entry.Role.CALLER) {
      return WORK;
    }
    // Each of many instances starts by itself, so their starts can meet in static state.
    MethodInfo method = Objects.requireNonNull(access.start().node().method());
    Node maker = access.object().node();
    boolean isStatic =
        access.object().kind() == HeapObject.Kind.STATICS
            || (maker != null && maker.thread().role() == AbstractThread.Role.CLASS_INIT);
    for (SharedAccess.Frame frame = access.frame();
        frame != null && !isStatic;
        frame = frame.caller()) {
      // A restart or a reuse is the same thing whichever call leads to it.
      String name =
          access.object().equals(frame.node().receiver())
              ? frame.node().body().method().name()
              : "";
      boolean refills = name.equals("reset") && frame.node().body().params().size() > 1;
      if (refills || (!name.isEmpty() && Entry.isVerb(name, "start", "startup", "recycle"))) {
        return name.startsWith("start") ? START : RECYCLE;
      }
    }
    boolean starts =
        isStatic
            ? method.isStatic() && entry.isInitialization()
            : entry.isStart() || entry.use() == Entry.Use.WHILE_BUILDING;
    if (starts || entry.use() == Entry.Use.WHILE_LOADING) {
      return START;
    }
    if (entry.hasVerb("stop", "close", "shutdown", "destroy", "dispose", "cleanup", "finish")) {
      return STOP;
    }
    boolean setter =
        entry.hasVerb("set", "with", "enable", "disable")
            && !entry.method().descriptor().startsWith("()");
    // A static setting is one whichever method gets round to setting it.
    String writer = access.frame().visible().node().body().method().name();
    boolean setting =
        isStatic && access.insn() instanceof Insn.Store && Entry.isVerb(writer, "set");
    return setter || setting ? CONFIGURE : WORK;
  }
}
