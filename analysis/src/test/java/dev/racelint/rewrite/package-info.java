/** Source rewrites that keep a program's meaning, for the property that findings do not change. */
package dev.racelint.rewrite;
