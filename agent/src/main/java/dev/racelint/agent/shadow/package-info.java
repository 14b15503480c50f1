/** State kept beside the program's objects, and the FastTrack check on it. */
@NullMarked
package dev.racelint.agent.shadow;

import org.jspecify.annotations.NullMarked;
