/**
 * The command line that registers, checks and removes the kernel, and copies the course.
 * It may use the libraries in the bundle, and meets the kernel only as a process.
 */
@NullMarked
package rxlab.install.internal;

import org.jspecify.annotations.NullMarked;
