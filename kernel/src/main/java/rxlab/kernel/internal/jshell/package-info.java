/**
 * Compiles cells with JShell and loads their classes, apart from the kernel's own libraries.
 * Uses cell, syntax and ASM; nothing outside it sees JShell.
 */
@NullMarked
package rxlab.kernel.internal.jshell;

import org.jspecify.annotations.NullMarked;
