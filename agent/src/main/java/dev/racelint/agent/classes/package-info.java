/** What is known of classes without loading them, and which of them are watched. */
@NullMarked
package dev.racelint.agent.classes;

import org.jspecify.annotations.NullMarked;
