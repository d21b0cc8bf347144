/**
 * The one class of IJava's that notebooks name, so that they run unchanged.
 * Uses rxlab.kernel.
 */
@NullMarked
package io.github.spencerpark.ijava;

import org.jspecify.annotations.NullMarked;
