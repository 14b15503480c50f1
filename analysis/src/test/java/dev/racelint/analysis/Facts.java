package dev.racelint.analysis;

import java.util.Set;

/**
 * What a points-to analysis says about a program's own classes, with contexts merged.
 *
 * @param methods the reachable methods, as {@code a/B.name}
 * @param calls as {@code a/B.caller -> a/C.callee}, without those that go through a lambda object
 * @param fields what reference fields may hold, as {@code a/B.field -> a/C}
 */
record Facts(Set<String> methods, Set<String> calls, Set<String> fields) {}
