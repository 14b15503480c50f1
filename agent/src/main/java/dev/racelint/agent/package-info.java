/**
 * The run-time race detector's start-up. It runs inside class loading and inside the JDK's linking
 * of invokedynamic, so no package of the agent uses lambdas, streams or a record's generated
 * methods.
 */
@NullMarked
package dev.racelint.agent;

import org.jspecify.annotations.NullMarked;
