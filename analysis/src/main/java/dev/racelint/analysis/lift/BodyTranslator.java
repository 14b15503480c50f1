package dev.racelint.analysis.lift;

import dev.racelint.analysis.index.MethodInfo;
import dev.racelint.analysis.ir.Body;
import dev.racelint.analysis.ir.BodyBuilder;
import dev.racelint.analysis.ir.FieldRef;
import dev.racelint.analysis.ir.Insn;
import dev.racelint.analysis.ir.SyncKind;
import dev.racelint.analysis.ir.Types;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import sootup.core.jimple.common.Local;
import sootup.core.jimple.common.Value;
import sootup.core.jimple.common.constant.IntConstant;
import sootup.core.jimple.common.constant.LongConstant;
import sootup.core.jimple.common.constant.NullConstant;
import sootup.core.jimple.common.constant.StringConstant;
import sootup.core.jimple.common.expr.AbstractBinopExpr;
import sootup.core.jimple.common.expr.AbstractConditionExpr;
import sootup.core.jimple.common.expr.AbstractInvokeExpr;
import sootup.core.jimple.common.expr.AbstractUnopExpr;
import sootup.core.jimple.common.expr.JAddExpr;
import sootup.core.jimple.common.expr.JCastExpr;
import sootup.core.jimple.common.expr.JCmpExpr;
import sootup.core.jimple.common.expr.JEqExpr;
import sootup.core.jimple.common.expr.JMulExpr;
import sootup.core.jimple.common.expr.JNeExpr;
import sootup.core.jimple.common.expr.JNegExpr;
import sootup.core.jimple.common.expr.JShlExpr;
import sootup.core.jimple.common.expr.JSubExpr;
import sootup.core.jimple.common.ref.JArrayRef;
import sootup.core.jimple.common.ref.JParameterRef;
import sootup.core.jimple.common.ref.JThisRef;
import sootup.core.jimple.common.stmt.AbstractDefinitionStmt;
import sootup.core.jimple.common.stmt.JIfStmt;
import sootup.core.jimple.common.stmt.JInvokeStmt;
import sootup.core.jimple.common.stmt.JReturnStmt;
import sootup.core.jimple.common.stmt.JReturnVoidStmt;
import sootup.core.jimple.common.stmt.Stmt;
import sootup.core.jimple.javabytecode.stmt.JEnterMonitorStmt;
import sootup.core.jimple.javabytecode.stmt.JExitMonitorStmt;
import sootup.core.jimple.javabytecode.stmt.JSwitchStmt;

/** Translates one method's Jimple. */
final class BodyTranslator {
  private final MethodInfo method;
  private final Symbols symbols;
  private final BlockOrder order;
  private final BodyBuilder code;
  private final Definitions definitions;
  private final List<Insn> params = new ArrayList<>();

  /** The results of comparing two longs, which a branch then tests against zero. */
  private final Set<Insn> comparisons = new HashSet<>(0);

  private int block;

  BodyTranslator(MethodInfo method, JimpleReader.Jimple jimple) {
    this.method = method;
    symbols = jimple.symbols();
    order = new BlockOrder(jimple.graph());
    code = new BodyBuilder(Body.Kind.METHOD, method.ref(), order.size());
    definitions = new Definitions(code, order);
  }

  Body translate() {
    if (!method.isStatic()) {
      params.add(code.param("L" + method.owner().name() + ";"));
    }
    for (String descriptor : Types.parameters(method.ref().descriptor())) {
      params.add(code.param(descriptor));
    }
    for (BlockOrder.Edge edge : order.edges()) {
      code.edge(edge.from(), edge.to(), edge.exceptional());
    }
    order.timeoutHandlers().forEach(code::markTimeoutHandler);
    for (block = 0; block < order.size(); block++) {
      for (Stmt stmt : order.statements(block)) {
        code.moveTo(block, Math.max(0, stmt.getPositionInfo().getStmtPosition().getFirstLine()));
        statement(stmt);
      }
    }
    definitions.finish();
    return code.build();
  }

  private void statement(Stmt stmt) {
    if (stmt instanceof AbstractDefinitionStmt assignment) {
      Insn value = value(assignment.getRightOp());
      if (assignment.getLeftOp() instanceof JArrayRef element) {
        Insn array = value(element.getBase());
        code.effect(new Insn.Store(array, FieldRef.ELEMENT, value(element.getIndex()), value));
      } else {
        definitions.define(stmt, (Local) assignment.getLeftOp(), value);
      }
    } else if (stmt instanceof JInvokeStmt call) {
      symbol(call.getInvokeExpr().orElseThrow());
    } else if (stmt instanceof JIfStmt test) {
      branch(test.getCondition());
    } else if (stmt instanceof JSwitchStmt choice) {
      code.effect(new Insn.Branch(value(choice.getKey()), code.unknown(), false));
    } else if (stmt instanceof JReturnStmt exit) {
      code.effect(new Insn.Return(value(exit.getOp())));
    } else if (stmt instanceof JReturnVoidStmt) {
      code.effect(new Insn.Return(null));
    } else if (stmt instanceof JEnterMonitorStmt enter) {
      code.effect(new Insn.Sync(SyncKind.MONITOR_ENTER, value(enter.getOp())));
    } else if (stmt instanceof JExitMonitorStmt exit) {
      code.effect(new Insn.Sync(SyncKind.MONITOR_EXIT, value(exit.getOp())));
    }
  }

  private void branch(AbstractConditionExpr condition) {
    Insn left = value(condition.getOp1());
    Insn right = value(condition.getOp2());
    if (left instanceof Insn.Compute compared && comparisons.contains(left)) {
      left = compared.inputs.get(0);
      right = compared.inputs.get(1);
    }
    boolean equality = condition instanceof JEqExpr || condition instanceof JNeExpr;
    boolean swap = equality && left instanceof Insn.Constant;
    code.effect(new Insn.Branch(swap ? right : left, swap ? left : right, equality));
  }

  private Insn value(Value value) {
    if (value instanceof Local local) {
      return definitions.read(local, block);
    } else if (value instanceof AbstractInvokeExpr call) {
      return symbol(call);
    } else if (value instanceof JThisRef) {
      return params.get(0);
    } else if (value instanceof JParameterRef param) {
      return params.get(param.getIndex() + (method.isStatic() ? 0 : 1));
    } else if (value instanceof JArrayRef element) {
      Insn array = value(element.getBase());
      return code.effect(new Insn.Load(array, FieldRef.ELEMENT, value(element.getIndex()), false));
    } else if (value instanceof JCastExpr conversion) {
      return value(conversion.getOp());
    } else if (value instanceof AbstractBinopExpr operation) {
      return arithmetic(operation);
    } else if (value instanceof AbstractUnopExpr operation) {
      boolean negates = operation instanceof JNegExpr;
      return code.value(new Insn.Compute(List.of(value(operation.getOp())), negates));
    }
    return constant(value);
  }

  private Insn arithmetic(AbstractBinopExpr operation) {
    boolean oneToOne =
        operation instanceof JAddExpr
            || operation instanceof JSubExpr
            || operation instanceof JMulExpr
            || operation instanceof JShlExpr;
    List<Insn> inputs = List.of(value(operation.getOp1()), value(operation.getOp2()));
    Insn result = code.value(new Insn.Compute(inputs, oneToOne));
    if (operation instanceof JCmpExpr) {
      comparisons.add(result);
    }
    return result;
  }

  private Insn constant(Value value) {
    if (value instanceof IntConstant number) {
      return code.value(new Insn.Constant(number.getValue()));
    } else if (value instanceof LongConstant number) {
      return code.value(new Insn.Constant(number.getValue()));
    } else if (value instanceof StringConstant text) {
      return code.value(new Insn.Constant(text.getValue()));
    }
    return value instanceof NullConstant ? code.value(new Insn.Constant(null)) : code.unknown();
  }

  private Insn symbol(AbstractInvokeExpr call) {
    List<Insn> args = new ArrayList<>(call.getArgCount());
    for (Value arg : call.getArgs()) {
      args.add(value(arg));
    }
    Object symbol = symbols.get(call.getMethodSignature().getName());
    if (symbol instanceof Symbols.FieldUse use) {
      Insn base = use.isStatic() ? null : args.get(0);
      return use.write()
          ? code.effect(new Insn.Store(base, use.field(), null, args.get(args.size() - 1)))
          : code.effect(new Insn.Load(base, use.field(), null, false));
    } else if (symbol instanceof Symbols.CallUse use) {
      return code.effect(new Insn.Call(use.kind(), use.target(), args));
    } else if (symbol instanceof Symbols.TypeUse use) {
      return use.allocates() ? allocate(use.type(), args.size()) : cast(args.get(0), use.type());
    } else if (symbol instanceof Symbols.LambdaUse use) {
      return Lambdas.create(code, use, args);
    } else if (symbol instanceof Symbols.ClassLiteral literal) {
      return code.value(new Insn.Global(literal.type()));
    }
    boolean keepsValue = ((Symbols.Calculation) symbol).keepsValue() && args.size() == 1;
    return code.value(new Insn.Compute(args, keepsValue));
  }

  private Insn cast(Insn value, String type) {
    return code.value(
        Types.isValue(type) ? new Insn.Compute(List.of(value), true) : new Insn.Cast(value, type));
  }

  private Insn allocate(String type, int dimensions) {
    if (Types.isValue(type)) {
      return code.unknown();
    }
    Insn object = code.effect(new Insn.New(type, null));
    if (dimensions > 1) {
      Insn row = allocate(type.substring(1), dimensions - 1);
      code.effect(new Insn.Store(object, FieldRef.ELEMENT, null, row));
    }
    return object;
  }
}
